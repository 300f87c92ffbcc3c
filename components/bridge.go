package components

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Bridge slings planks from its entity to a far end, with their tops level with both. Each plank is an
// entity with a body and a joint. The built-in prefab "bridge" has only this.
type Bridge struct {
	// ToX is where the far end is, right of the entity.
	ToX float64 `default:"96" range:"-10000,10000" unit:"px"`
	// ToY is the same, downward.
	ToY float64 `range:"-10000,10000" unit:"px"`
	// Sag is how far the middle hangs down.
	Sag float64 `default:"6" range:"0,10000" unit:"px"`
	// From is the body or solid that the near end is tied to, if it is not the world.
	From ecs.Entity
	// To is the same for the far end.
	To ecs.Entity
	// Planks is how many there are; 0 is one for every 12 pixels.
	Planks int `range:"0,1000"`
	// Thickness is that of a plank.
	Thickness float64 `default:"4" range:"0.5,256" unit:"px"`
	// Mass is that of a plank.
	Mass float64 `default:"0.4" range:"0.001,1000000"`
	// BreakForce is the pull that snaps it; 0 never does. The less it sags, the harder a load pulls.
	BreakForce float64 `range:"0,1e15"`
	// Color is that of the planks.
	Color geom.Color `default:"#a8743c"`
	// Plank names a prefab for the planks, to give them a sprite or hooks.
	Plank string
}
