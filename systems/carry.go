package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Carry puts an entity somewhere in a level that it has walked into. Unlike with Arrive, a character
// goes on with its run, jump or climb.
func (d Driver) Carry(e ecs.Entity, to geom.Vec) {
	d.scene.Teleport(e, to)
	if ecs.Get[components.Character](d.scene.World, e) != nil {
		d.SetHome(e, to)
	}
}

// SetHome sets where a character respawns until it reaches a checkpoint.
func (d Driver) SetHome(e ecs.Entity, at geom.Vec) {
	d.scene.memoryOf(e, ecs.Add[components.Transform](d.scene.World, e)).home = at
}
