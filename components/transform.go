package components

import "github.com/bound-engine/bound/geom"

// Transform is where an entity is. Every entity has one, and Lua reads its fields from the entity
// itself, as `e.x`.
type Transform struct {
	// X is the middle of a character's feet, and of the bottom edge of any other box.
	X float64 `range:"-10000000,10000000" unit:"px"`
	// Y grows downward.
	Y float64 `range:"-10000000,10000000" unit:"px"`
	// Rotation turns the sprite, a solid, a body and attached entities clockwise. Other boxes stay upright.
	Rotation float64 `unit:"degrees"`
	// ScaleX stretches the sprite, the text and the places of attached entities.
	ScaleX float64 `default:"1"`
	// ScaleY is the same, vertically.
	ScaleY float64 `default:"1"`
	// Layer names the layer that the entity is drawn in. "main" and "hud" are always there.
	Layer string `default:"main"`
	// Z orders entities within a layer: higher is in front.
	Z float64

	before         geom.Vec
	rotationBefore float64
	snapped        bool
}

// Position returns X and Y.
func (t *Transform) Position() geom.Vec { return geom.V(t.X, t.Y) }

// SetPosition sets X and Y.
func (t *Transform) SetPosition(p geom.Vec) { t.X, t.Y = p.X, p.Y }

// Snap makes the present pose the one that the tick started from, so that the picture does not
// glide to it. Every tick starts with one.
func (t *Transform) Snap() { t.before, t.rotationBefore, t.snapped = t.Position(), t.Rotation, true }

// Between returns the pose a fraction of the way through the last tick.
func (t *Transform) Between(fraction float64) (position geom.Vec, rotation float64) {
	if !t.snapped {
		return t.Position(), t.Rotation
	}
	rotation = t.Rotation
	// A larger step is an angle wrapping round, and no turn.
	if turn := t.Rotation - t.rotationBefore; turn > -180 && turn < 180 {
		rotation = geom.Lerp(t.rotationBefore, t.Rotation, fraction)
	}
	return t.before.Lerp(t.Position(), fraction), rotation
}
