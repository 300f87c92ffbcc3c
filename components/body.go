package components

import (
	"cmp"
	"errors"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// Body is a rigid body: it falls, tumbles, and is pushed by characters and other bodies. A box, circle
// or capsule stands on the entity's position as any other box does, and turns about its own middle.
type Body struct {
	BodySettings
	// Points are the outline of a polygon, concave or not, or the line of a chain. They are measured from
	// the entity, and turn about it.
	Points []geom.Vec `unit:"px"`
	// Ignores names the collision layers that it passes through.
	Ignores []string
	// Damage is the health that it takes from whatever it flies or falls into.
	Damage float64 `range:"0,"`
	// DamageSpeed is how fast it must be going to do so.
	DamageSpeed float64 `default:"150" range:"0,100000" unit:"px/s"`

	// VX is its speed to the right.
	VX float64 `bound:"state" range:"-100000,100000" unit:"px/s"`
	// VY is its speed downward.
	VY float64 `bound:"state" range:"-100000,100000" unit:"px/s"`
	// Spin is how fast it turns clockwise.
	Spin float64 `bound:"state" range:"-100000,100000" unit:"degrees/s"`
	// Asleep is true while a dynamic body is at rest, and costs next to nothing.
	Asleep bool `bound:"readonly"`
}

// BodySettings is what a Body is made of.
type BodySettings struct {
	// Kind says what moves it: physics, its own velocity and scripts, or nothing.
	Kind BodyKind `default:"dynamic"`
	// Shape of "auto" is a polygon if there are points, a circle if there is a radius, and else a box.
	Shape BodyShape `default:"auto"`
	// Width is that of a box or capsule.
	Width float64 `default:"16" range:"0.01,1000000" unit:"px"`
	// Height is that of a box or capsule.
	Height float64 `default:"16" range:"0.01,1000000" unit:"px"`
	// Radius is that of a circle; 0 is half the width.
	Radius float64 `range:"0,1000000" unit:"px"`
	// Density is the mass of each 16-pixel square of it. Below 1.5 it floats in ordinary water.
	Density float64 `default:"1" range:"0.001,1000000"`
	// Mass is used in place of density, unless it is 0.
	Mass float64 `range:"0,1000000"`
	// Friction is 0 for ice and 1 for rubber.
	Friction float64 `default:"0.6" range:"0,100"`
	// Bounce is the share of its speed that a collision gives back. Above 1 it adds speed, as a bumper does.
	Bounce float64 `range:"0,10"`
	// Damping is the rate at which its speed dies away.
	Damping float64 `range:"0,1000" unit:"1/s"`
	// SpinDamping is the same for its spin. Without it a ball rolls for ever.
	SpinDamping float64 `range:"0,1000" unit:"1/s"`
	// GravityScale multiplies gravity: 0 floats and -1 rises.
	GravityScale float64 `default:"1" range:"-100,100"`
	// FixedRotation keeps it from turning.
	FixedRotation bool
	// CanSleep lets it stop being simulated while it is at rest.
	CanSleep bool `default:"true"`
	// Sensor stops nothing, and reports the dynamic bodies and characters that are inside it.
	Sensor bool
	// OneWay stops only what lands on it from above.
	OneWay bool
	// Conveyor moves whatever rests on it to the right.
	Conveyor float64 `range:"-100000,100000" unit:"px/s"`
	// Layer names its collision layer. Empty is "body" for a dynamic one, and "terrain" for others.
	Layer string
	// Disabled takes it out of the simulation.
	Disabled bool
}

// BodyKind says what moves a body.
type BodyKind string

// The kinds of body. The empty BodyKind is Dynamic.
const (
	Dynamic   BodyKind = "dynamic"
	Kinematic BodyKind = "kinematic"
	Static    BodyKind = "static"
)

// Choices lists the kinds of body by name.
func (BodyKind) Choices() []string { return []string{"dynamic", "kinematic", "static"} }

// BodyShape is the shape of a body.
type BodyShape string

// The shapes. The empty BodyShape is ShapeAuto.
const (
	ShapeAuto    BodyShape = "auto"
	ShapeBox     BodyShape = "box"
	ShapeCircle  BodyShape = "circle"
	ShapeCapsule BodyShape = "capsule"
	ShapePolygon BodyShape = "polygon"
	ShapeChain   BodyShape = "chain"
)

// Choices lists the shapes by name.
func (BodyShape) Choices() []string {
	return []string{"auto", "box", "circle", "capsule", "polygon", "chain"}
}

// IsDynamic reports whether physics moves the body.
func (b *Body) IsDynamic() bool { return b.Kind != Kinematic && b.Kind != Static }

func (b *Body) shape() BodyShape {
	switch {
	case b.Shape != ShapeAuto && b.Shape != "":
		return b.Shape
	case len(b.Points) > 0:
		return ShapePolygon
	case b.Radius != 0:
		return ShapeCircle
	}
	return ShapeBox
}

// Size returns the width and height of a box, circle or capsule, and zero for a shape of points.
func (b *Body) Size() geom.Vec {
	switch b.shape() {
	case ShapePolygon, ShapeChain:
		return geom.Vec{}
	case ShapeCircle:
		across := cmp.Or(b.Radius+b.Radius, b.Width)
		return geom.V(across, across)
	}
	return geom.V(b.Width, b.Height)
}

// Pivot returns the point that the body turns about, from its entity's position.
func (b *Body) Pivot() geom.Vec { return geom.V(0, float64(b.Size().Y*-0.5)) }

// AppendShapes appends the body's convex pieces, upright and about its Pivot.
func (b *Body) AppendShapes(shapes []physics.Shape) ([]physics.Shape, error) {
	half := b.Size().Scale(0.5)
	switch b.shape() {
	case ShapePolygon:
		pieces, err := physics.Outline(b.Points)
		return append(shapes, pieces...), err
	case ShapeChain:
		links, err := physics.Chain(b.Points)
		return append(shapes, links...), err
	case ShapeBox:
		return append(shapes, physics.Box(geom.Rect{Min: half.Scale(-1), Max: half})), nil
	}
	radius := min(half.X, half.Y)
	end := half.Sub(geom.V(radius, radius))
	return append(shapes, physics.Capsule(end.Scale(-1), end, radius)), nil
}

// Validate reports points that have no area or cross themselves, and a chain that would have to fall.
func (b *Body) Validate() error {
	if b.shape() == ShapeChain && b.IsDynamic() {
		return errors.New(`a chain has no mass; give it kind = "static" or "kinematic"`)
	}
	var room [1]physics.Shape
	_, err := b.AppendShapes(room[:0])
	return err
}
