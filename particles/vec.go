package particles

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// vec is a geom.Vec in a pool's precision.
type vec struct{ x, y float32 }

func toVec(v geom.Vec) vec { return vec{float32(v.X), float32(v.Y)} }

func (v vec) wide() geom.Vec      { return geom.V(float64(v.x), float64(v.y)) }
func (v vec) plus(o vec) vec      { return vec{v.x + o.x, v.y + o.y} }
func (v vec) minus(o vec) vec     { return vec{v.x - o.x, v.y - o.y} }
func (v vec) times(s float32) vec { return vec{float32(v.x * s), float32(v.y * s)} }
func (v vec) dot(o vec) float32   { return float32(v.x*o.x) + float32(v.y*o.y) }
func (v vec) length() float32     { return float32(math.Sqrt(float64(v.dot(v)))) }

// turned rotates v by the angle of a unit vector.
func (v vec) turned(by vec) vec {
	return vec{float32(v.x*by.x) - float32(v.y*by.y), float32(v.x*by.y) + float32(v.y*by.x)}
}

func (v vec) unturned(by vec) vec { return v.turned(vec{by.x, -by.y}) }

// space is an origin and a direction for the x axis.
type space struct{ origin, facing vec }

func (s space) toWorld(v vec) vec   { return v.turned(s.facing).plus(s.origin) }
func (s space) fromWorld(v vec) vec { return v.minus(s.origin).unturned(s.facing) }

// wave is the sine of some turns to a thousandth, and exact at each quarter: plenty for the eye, at a
// fraction of the cost.
func wave(turns float32) float32 {
	const rounder = 3 << 22 // adding it leaves no bits for a fraction
	t := turns - (float32(turns+rounder) - rounder)
	y := float32(t * (8 - float32(16*abs(t))))
	return float32(y * (0.775 + float32(0.225*abs(y))))
}

func abs(x float32) float32 { return math.Float32frombits(math.Float32bits(x) &^ (1 << 31)) }

func heading(turns float32) vec { return vec{wave(turns + 0.25), wave(turns)} }
