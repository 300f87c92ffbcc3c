package ui

import (
	"image/color"

	"github.com/bound-engine/bound/geom"
)

// Color is 0xRRGGBBAA, not premultiplied.
type Color uint32

// The theme. Surfaces get lighter as they come forward, and amber is kept for what is chosen.
const (
	Clear   Color = 0
	Void    Color = 0x101218ff // round the level
	Well    Color = 0x151821ff // fields, which are sunk in
	Bar     Color = 0x191c26ff
	Panel   Color = 0x1f2330ff
	Raised  Color = 0x2b3042ff
	Hover   Color = 0x394058ff
	Edge    Color = 0x0c0d12ff
	Ink     Color = 0xe4e7f0ff
	Soft    Color = 0xa4acc4ff
	Faint   Color = 0x69718cff
	Accent  Color = 0xffc247ff
	Blue    Color = 0x62b0ffff
	Green   Color = 0x5fdc9aff
	Red     Color = 0xff7070ff
	Violet  Color = 0xc49bffff
	White   Color = 0xffffffff
	Black   Color = 0x000000ff
	shadow  Color = 0x00000048
	curtain Color = 0x07080c99
)

// Sizes, in the desktop's units.
const (
	RowHeight = 24
	IconSize  = 16
	fontSize  = 13
	rounding  = 4
)

// Of converts a game's colour.
func Of(c geom.Color) Color { return Color(c.R)<<24 | Color(c.G)<<16 | Color(c.B)<<8 | Color(c.A) }

// RGBA makes a Color a color.Color.
func (c Color) RGBA() (r, g, b, a uint32) {
	return color.NRGBA{R: uint8(c >> 24), G: uint8(c >> 16), B: uint8(c >> 8), A: uint8(c)}.RGBA()
}

// Fade multiplies the opacity.
func (c Color) Fade(opacity float64) Color { return c&^0xff | Color(float64(c&0xff)*opacity) }

// If returns one of two things.
func If[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
