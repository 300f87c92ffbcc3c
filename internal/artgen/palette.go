package main

import (
	"image/color"
	"math"
)

// paint is a colour as 0xRRGGBBAA, so that the palette can be constants. Zero paints nothing.
type paint uint32

// The palette. Each family runs from dark to light.
const (
	ink   paint = 0x1a1226ff
	white paint = 0xffffffff
	cream paint = 0xfff3d6ff

	earth0 paint = 0x1d1727ff
	earth1 paint = 0x281d30ff
	earth2 paint = 0x3c2838ff
	earth3 paint = 0x583943ff
	earth4 paint = 0x80554eff
	earth5 paint = 0xb27e5cff
	earth6 paint = 0xe0b47eff

	moss0 paint = 0x1c3f41ff
	moss1 paint = 0x2a6449ff
	moss2 paint = 0x4b9349ff
	moss3 paint = 0x8cc451ff
	moss4 paint = 0xd9ec7eff

	amber0 paint = 0x9c3f35ff
	amber1 paint = 0xdc6b35ff
	amber2 paint = 0xfba340ff
	amber3 paint = 0xffd772ff

	berry0 paint = 0x5c1d45ff
	berry1 paint = 0xa52852ff
	berry2 paint = 0xee4a5fff
	berry3 paint = 0xff9a94ff

	water0 paint = 0x24508fff
	water1 paint = 0x3797d6ff
	water2 paint = 0x6cdcf2ff
	water3 paint = 0xc8f9ffff

	violet0 paint = 0x3b2766ff
	violet1 paint = 0x6841a3ff
	violet2 paint = 0xa074dcff
	violet3 paint = 0xdfc4fbff

	slate0 paint = 0x2b3349ff
	slate1 paint = 0x353f58ff
	slate2 paint = 0x46536fff
	slate3 paint = 0x64758fff
	slate4 paint = 0x97abc0ff
	slate5 paint = 0xdae7efff
)

func (p paint) nrgba() color.NRGBA {
	return color.NRGBA{R: uint8(p >> 24), G: uint8(p >> 16), B: uint8(p >> 8), A: uint8(p)}
}

func (p paint) opacity() float64 { return float64(p&0xff) / 255 }

func (p paint) withOpacity(opacity float64) paint {
	return p&^0xff | paint(round(255*clamp(opacity)))
}

func mix(from, to paint, t float64) paint {
	var mixed paint
	for shift := 0; shift < 32; shift += 8 {
		mixed |= paint(round(lerp(float64(from>>shift&0xff), float64(to>>shift&0xff), clamp(t)))) << shift
	}
	return mixed
}

// ramp is a run of colours.
type ramp []paint

// at returns colour i, or the nearer end when i is out of range.
func (r ramp) at(i int) paint { return r[max(0, min(len(r)-1, i))] }

// pick returns the colour whose share of 0 to 1 holds t.
func (r ramp) pick(t float64) paint { return r.at(floor(t * float64(len(r)))) }

// blend returns the colour t of the way along a smooth gradient.
func (r ramp) blend(t float64) paint {
	i, part := math.Modf(clamp(t) * float64(len(r)-1))
	return mix(r.at(int(i)), r.at(int(i)+1), part)
}
