package components

import "github.com/bound-engine/bound/geom"

// Area is an upright box that stands on its entity's position.
type Area struct {
	// Width is centred on the entity.
	Width float64 `default:"16" range:"0.01,1000000" unit:"px"`
	// Height reaches up from the entity.
	Height float64 `default:"16" range:"0.01,1000000" unit:"px"`
	// OffsetX moves the box right.
	OffsetX float64 `range:"-1000000,1000000" unit:"px"`
	// OffsetY moves the box down.
	OffsetY float64 `range:"-1000000,1000000" unit:"px"`
}

// At returns the box of an entity at a position.
func (a Area) At(position geom.Vec) geom.Rect {
	return geom.Standing(position.Add(geom.V(a.OffsetX, a.OffsetY)), a.Width, a.Height)
}

// Reach is an Area that follows a character: it takes its size, and turns round with it.
type Reach struct {
	// Width of 0 takes the character's or body's, or else 16.
	Width float64 `range:"0,1000000" unit:"px"`
	// Height of 0 takes the character's or body's, or else 16.
	Height float64 `range:"0,1000000" unit:"px"`
	// OffsetX moves the box the way that the character, or the one it is attached to, faces.
	OffsetX float64 `range:"-1000000,1000000" unit:"px"`
	// OffsetY moves the box down.
	OffsetY float64 `range:"-1000000,1000000" unit:"px"`
	// Disabled switches the box off.
	Disabled bool
}
