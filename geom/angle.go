package geom

import (
	"math"

	"github.com/bound-engine/bound/internal/detmath"
)

// Direction returns the unit vector at an angle, that is its cosine and sine:
// 0 points right and 90 down. Multiples of 90 are exact.
func Direction(degrees float64) Vec {
	degrees = math.Mod(degrees, 360)
	switch degrees {
	case 0:
		return Vec{1, 0}
	case 90, -270:
		return Vec{0, 1}
	case 180, -180:
		return Vec{-1, 0}
	case 270, -90:
		return Vec{0, -1}
	}
	sin, cos := detmath.SinCos(float64(degrees * (math.Pi / 180)))
	return Vec{cos, sin}
}

// Angle returns the direction of v, from -180 to 180 degrees.
func (v Vec) Angle() float64 { return float64(detmath.Atan2(v.Y, v.X) * (180 / math.Pi)) }
