package components

import "github.com/bound-engine/bound/geom"

// LayerStyle is how a layer is drawn. Each layer of a level is an entity with one, which Lua gets
// from `bound.layer(name)`.
type LayerStyle struct {
	// X moves the layer right. Tiles collide where the level first put them.
	X float64 `range:"-10000000,10000000" unit:"px"`
	// Y moves the layer down.
	Y float64 `range:"-10000000,10000000" unit:"px"`
	// ParallaxX is how much the layer scrolls with the camera: 0 not at all, 1 as the world does.
	ParallaxX float64 `default:"1" range:"-100,100"`
	// ParallaxY is the same, vertically.
	ParallaxY float64 `default:"1" range:"-100,100"`
	// Depth is the distance behind the action. Deeper layers are drawn first, equal ones in order.
	Depth float64
	// Tint multiplies every colour in the layer.
	Tint geom.Color `default:"#ffffff"`
	// Opacity is 0 for invisible.
	Opacity float64 `default:"1" range:"0,1"`
	// Blend is how the layer mixes with those behind it.
	Blend Blend `default:"alpha"`
	// Hidden stops it being drawn. Its tiles still collide.
	Hidden bool
	// Screen fixes the layer to the screen, with no scrolling, zoom or shake, as "hud" is.
	Screen bool
	// Image is a picture that the layer shows, its top left at x and y.
	Image string `asset:"image"`
	// RepeatX repeats the image across.
	RepeatX bool
	// RepeatY repeats the image up and down.
	RepeatY bool
	// ScrollX drifts the image to the right.
	ScrollX float64 `range:"-100000,100000" unit:"px/s"`
	// ScrollY drifts the image down.
	ScrollY float64 `range:"-100000,100000" unit:"px/s"`
	// Lit says whether it takes light. With "auto" it does unless it is a distant backdrop.
	Lit Lit `default:"auto"`
	// Relief is how strongly its normals tilt under light: 0 is flat.
	Relief float64 `default:"1" range:"0,4"`
	// Glow makes its pictures and tiles shine by themselves: at 1 they have their own colours in the dark.
	Glow float64 `range:"0,2"`
	// Slip makes the layer's tiles icy, from 0 to 1. It is read when the level loads.
	Slip float64 `range:"0,1"`
	// Conveyor makes them carry to the right. It is read when the level loads.
	Conveyor float64 `range:"-100000,100000" unit:"px/s"`
}
