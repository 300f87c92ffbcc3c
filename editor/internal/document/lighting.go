package document

import (
	"unsafe"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/value"
)

// Lighting returns the settings that the game's scripts give to levels that have none, or nil.
func (p *Project) Lighting() *components.Lighting {
	scene := p.Game.Stage.Scenes[0]
	return ecs.Get[components.Lighting](scene.World, scene.Root)
}

// gameLighting is Lighting as a level would have it, with the defaults left out.
func (p *Project) gameLighting() value.Value {
	settings, shape := p.Lighting(), builtIn[components.Lighting](p)
	if settings == nil {
		return value.Table()
	}
	return difference(shape.Encode(unsafe.Pointer(settings)), shape.Encode(shape.Defaults()))
}

func difference(table, base value.Value) value.Value {
	differing := value.Table()
	for _, m := range table.Members {
		if inherited, _ := base.Get(m.Name); !m.Value.Equal(inherited) {
			if m.Value.Kind == value.KindTable {
				m.Value = difference(m.Value, inherited)
			}
			differing.Members = append(differing.Members, m)
		}
	}
	return differing
}
