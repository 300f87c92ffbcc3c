package scripting

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/digest"
	"github.com/bound-engine/bound/internal/luavm"
)

// Hash folds in the fields that scripts keep on entities.
func (m *Machine) Hash(h *digest.Hash) {
	seen := map[*lua.LTable]bool{}
	for _, opened := range m.stage.Scenes {
		s := m.scenes[opened.Scene]
		for id := range s.World.All() {
			var fields digest.Hash
			if e := s.known(id); e != nil && e.own != nil {
				fields = hashValue(e.own, seen, 0)
			}
			h.Uint(uint64(fields))
		}
	}
}

// hashValue leaves out functions, and the order of a table's keys.
func hashValue(v lua.LValue, seen map[*lua.LTable]bool, depth int) (h digest.Hash) {
	switch v := v.(type) {
	case lua.LNumber:
		h.Float(float64(v))
	case lua.LString:
		h.Text(string(v))
	case lua.LBool:
		h.Bool(bool(v))
	case *lua.LTable:
		if seen[v] || depth > maxTableDepth {
			break
		}
		seen[v] = true
		luavm.Each(v, func(key, item lua.LValue) {
			if pair := hashValue(item, seen, depth+1); pair != 0 {
				pair.Uint(uint64(hashValue(key, seen, depth+1)))
				h += pair
			}
		})
	}
	return h
}
