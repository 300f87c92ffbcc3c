// Package particles is effects, such as fire and rain, and the pools that run them. Particles are only
// to be seen: they have a random stream of their own, and nothing in a game can depend on them.
//
// An entity shows an effect with components.Emitter, and Scene.Burst plays one once.
package particles

import "github.com/bound-engine/bound/geom"

// MaxParts is how many parts an effect can have.
const MaxParts = 8

// Effect is what an effect's file holds.
type Effect struct {
	// Prewarm starts an emitter as if it had already run for this long.
	Prewarm float64 `range:"0,10" unit:"s"`
	// Parts are drawn in order, the last in front.
	Parts []Part
}

// Part is one kind of particle in an effect, such as the smoke of a fire. Start from NewPart.
type Part struct {
	// Name is how other parts refer to this one.
	Name string

	// Rate is how many particles are born in a second.
	Rate float64 `range:"0,1000000"`
	// Burst is how many are born at once, at the start.
	Burst int `range:"0,1000000"`
	// Interval repeats an emitter's burst; 0 is never.
	Interval float64 `range:"0,3600" unit:"s"`
	// Delay puts off the start.
	Delay float64 `range:"0,3600" unit:"s"`
	// Duration ends the births; 0 is never.
	Duration float64 `range:"0,3600" unit:"s"`

	// Shape is where particles are born.
	Shape Shape
	// Width is that of a line or a box.
	Width float64 `range:"0,100000" unit:"px"`
	// Height is that of a box.
	Height float64 `range:"0,100000" unit:"px"`
	// Radius is that of a circle, a ring or a cone.
	Radius float64 `range:"0,100000" unit:"px"`
	// X moves the shape right of the emitter.
	X float64 `range:"-100000,100000" unit:"px"`
	// Y moves it down.
	Y float64 `range:"-100000,100000" unit:"px"`
	// Attached has particles move and turn with their emitter, rather than stay in the world.
	Attached bool

	// Life is how long a particle lasts.
	Life Range `range:"0.01,600" unit:"s"`
	// Speed is how fast it starts.
	Speed Range `range:"-100000,100000" unit:"px/s"`
	// Direction is where it heads: 0 is right and -90 up.
	Direction float64 `range:"-360,360" unit:"degrees"`
	// Spread is the width of the fan about Direction. Rings and cones send particles outward.
	Spread float64 `range:"0,360" unit:"degrees"`
	// Inherit is how much of its emitter's velocity, or its parent's, a particle starts with.
	Inherit float64 `range:"-10,10"`
	// Depth is how far behind its layer it is: at 1 it looks half the size and scrolls half as fast.
	Depth Range `range:"-0.9,100"`
	// Rotation is how it starts turned, clockwise.
	Rotation Range `range:"-360,360" unit:"degrees"`
	// Spin is how fast it turns.
	Spin Range `range:"-100000,100000" unit:"degrees/s"`
	// Scale multiplies Size, for the whole of a particle's life.
	Scale Range `range:"0,1000"`

	// Size is a particle's width over its life, in pixels.
	Size Curve
	// Color tints it over its life.
	Color Gradient
	// Opacity is from 0 to 1 over its life.
	Opacity Curve
	// Picture is what it looks like when there is no Image.
	Picture Picture
	// Image is a PNG file's path from the game's folder.
	Image string `asset:"image"`
	// FrameWidth cuts the image into a grid of frames; 0 is its whole width.
	FrameWidth int `range:"0,16384" unit:"px"`
	// FrameHeight is the height of a frame; 0 is the image's.
	FrameHeight int `range:"0,16384" unit:"px"`
	// Frame is the first and last frame to choose from.
	Frame Range `range:"0,65535"`
	// Animate plays those frames over a particle's life, rather than choose one.
	Animate bool
	// Stretch turns a particle along its motion, and lengthens it by the way it goes in this time.
	Stretch float64 `range:"0,10" unit:"s"`
	// Blend is how it mixes with what is behind it.
	Blend Blend
	// Glow makes it shine by itself in a lit scene: at 1 it has its own colours in the dark, and blooms.
	Glow float64 `range:"0,2"`
	// Light is how far it lights what is round it; 0 gives no light.
	Light float64 `range:"0,256" unit:"px"`

	// Gravity pulls down.
	Gravity float64 `range:"-100000,100000" unit:"px/s²"`
	// Wind pushes right.
	Wind float64 `range:"-100000,100000" unit:"px/s²"`
	// Drag slows a particle: at 1 it keeps about a third of its speed after a second.
	Drag float64 `range:"0,1000"`
	// Vortex drives particles clockwise round the emitter.
	Vortex float64 `range:"-100000,100000" unit:"px/s²"`
	// Turbulence pushes them about in drifting eddies.
	Turbulence float64 `range:"0,100000" unit:"px/s²"`
	// EddySize is the width of those eddies.
	EddySize float64 `range:"1,100000" unit:"px"`
	// Attractors pull particles toward points.
	Attractors []Attractor

	// Collide is what a particle does at tiles and solids.
	Collide Collision
	// Bounce is how much of its speed into a surface comes back.
	Bounce float64 `range:"0,1"`
	// Friction is how much of its speed along a surface it loses at each touch.
	Friction float64 `range:"0,1"`

	// OnDeath names a later part, whose Burst is born where a particle's life runs out.
	OnDeath string
	// OnHit names a later part, whose Burst is born where a particle hits something.
	OnHit string
	// Trail names a later part, which each particle sheds at that part's Rate.
	Trail string
}

// NewPart returns a part with every field at its default. It needs a Rate or a Burst.
func NewPart() Part {
	return Part{
		Shape: Point, Direction: -90, Spread: 360, Life: Range{1}, Speed: Range{30}, Scale: Range{1},
		Size: Curve{{0, 4}}, Color: Gradient{{0, white()}}, Opacity: Curve{{0, 1}},
		Picture: Disc, Blend: Alpha, EddySize: 48, Collide: Pass, Bounce: 0.4, Friction: 0.2,
	}
}

func white() geom.Color { return geom.Color{R: 255, G: 255, B: 255, A: 255} }

// Attractor is a point that pulls particles. It is measured from the emitter, or from its target.
type Attractor struct {
	X float64 `range:"-100000,100000" unit:"px"`
	Y float64 `range:"-100000,100000" unit:"px"`
	// Pull pushes away when it is negative.
	Pull float64 `default:"200" range:"-100000,100000" unit:"px/s²"`
	// Reach is the distance at which the pull has faded to nothing; 0 is no limit.
	Reach float64 `range:"0,100000" unit:"px"`
	// Absorb ends the life of a particle that comes this near.
	Absorb float64 `range:"0,100000" unit:"px"`
}

// Shape is where particles are born.
type Shape string

// The shapes. A Cone is the fan of Direction and Spread, out to Radius.
const (
	Point  Shape = "point"
	Line   Shape = "line"
	Circle Shape = "circle"
	Ring   Shape = "ring"
	Box    Shape = "box"
	Cone   Shape = "cone"
)

// Choices lists the shapes by name.
func (Shape) Choices() []string { return []string{"point", "line", "circle", "ring", "box", "cone"} }

// Picture is a built-in look for a particle.
type Picture string

// The pictures.
const (
	Square Picture = "square"
	Disc   Picture = "disc"
	Glow   Picture = "glow"
	Mote   Picture = "mote"
	Puff   Picture = "puff"
	Hoop   Picture = "hoop"
	Star   Picture = "star"
)

// Choices lists the pictures by name.
func (Picture) Choices() []string {
	return []string{"square", "disc", "glow", "mote", "puff", "hoop", "star"}
}

// Blend is a way of mixing particles with what is behind them.
type Blend string

// The blends.
const (
	Alpha Blend = "alpha"
	Add   Blend = "add"
)

// Choices lists the blends by name.
func (Blend) Choices() []string { return []string{"alpha", "add"} }

// Collision is what a particle does at a surface.
type Collision string

// The collisions.
const (
	Pass   Collision = "pass"
	Bounce Collision = "bounce"
	Die    Collision = "die"
)

// Choices lists the collisions by name.
func (Collision) Choices() []string { return []string{"pass", "bounce", "die"} }
