package components

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Rope hangs a string of links from its entity. Each link is an entity with a body and a joint, and
// despawning one cuts the rope. The built-in prefab "rope" has only this.
type Rope struct {
	// Length of 0 just reaches the far end, or with none is 64.
	Length float64 `range:"0,10000" unit:"px"`
	// ToX is where the far end is tied, right of the entity. With to_y also 0 it is tied to the nearest
	// part of `to`, or hangs loose.
	ToX float64 `range:"-10000,10000" unit:"px"`
	// ToY is the same, downward.
	ToY float64 `range:"-10000,10000" unit:"px"`
	// From is the body or solid that the near end is tied to, if it is not the world.
	From ecs.Entity
	// To is the body or solid that the far end is tied to.
	To ecs.Entity
	// Links is how many there are; 0 is one for every 8 pixels.
	Links int `range:"0,1000"`
	// Thickness is that of a link.
	Thickness float64 `default:"2" range:"0.5,256" unit:"px"`
	// Mass is that of a link.
	Mass float64 `default:"0.05" range:"0.001,1000000"`
	// BreakForce is the pull that snaps it; 0 never does. A mass of 1 weighs 900.
	BreakForce float64 `range:"0,1e15"`
	// Collide lets other bodies bump into it. Characters always pass.
	Collide bool
	// Color is that of the links.
	Color geom.Color `default:"#c8a060"`
	// Link names a prefab for the links, to give them a sprite or hooks.
	Link string
}
