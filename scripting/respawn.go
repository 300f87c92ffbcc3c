package scripting

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/value"
)

// respawn gives an entity that a file's top level spawned the values that have been edited since.
func respawn(c call, earlier lua.LValue) {
	e, isEntity := objectOf[*entity](earlier)
	for n := 1; isEntity && !e.gone && n <= c.count(); n++ {
		if table, isTable := c.arg(n).(*lua.LTable); isTable {
			r := c.readRecipe(c.L, table, e.scene)
			_, err := c.stage.Library.Prefabs.Apply(e.scene.World, e.id, edited(e.given, r.data, 1))
			c.check(r.outline.locate(err))
			e.given = r.data
		}
	}
}

// edited returns the parts of next that differ from old, looking some depth into tables.
func edited(old, next value.Value, depth int) value.Value {
	if old.Kind != value.KindTable || next.Kind != value.KindTable {
		return next
	}
	changes := value.Value{Kind: value.KindTable, Line: next.Line}
	for _, each := range next.Members {
		if was, _ := old.Get(each.Name); !was.Equal(each.Value) {
			if len(each.Value.Members) > 0 && depth > 0 {
				each.Value = edited(was, each.Value, depth-1)
			}
			changes.Members = append(changes.Members, each)
		}
	}
	return changes
}
