package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

const (
	radians = math.Pi / 180 // in a degree
	degrees = 180 / math.Pi // in a radian
)

// mul is a product that the compiler may not fuse with an addition, which some processors would round
// differently.
func mul(a, b float64) float64 { return float64(a * b) }

// lesser and greater are min and max without the cost of caring for NaN and the sign of zero.
func lesser(a, b float64) float64 {
	if b < a {
		return b
	}
	return a
}

func greater(a, b float64) float64 {
	if b > a {
		return b
	}
	return a
}

// reciprocal returns 1/x, or 0 for what cannot move.
func reciprocal(x float64) float64 {
	if x > 0 {
		return 1 / x
	}
	return 0
}

func finite(numbers ...float64) bool {
	for _, x := range numbers {
		if !(math.Abs(x) <= 1e30) {
			return false
		}
	}
	return true
}

// quarter turns a vector a quarter turn clockwise.
func quarter(v geom.Vec) geom.Vec { return geom.V(-v.Y, v.X) }

// stride is a cheap bound on a vector's length.
func stride(v geom.Vec) float64 { return math.Abs(v.X) + math.Abs(v.Y) }

type rotation struct{ cos, sin float64 }

// rotationOf is geom.Direction at a tenth of the cost, and wrong in the last bit or two.
func rotationOf(angle float64) rotation {
	quarters := math.Floor(angle/90 + 0.5)
	x := mul(angle-mul(quarters, 90), radians)
	y := mul(x, x)
	sin := 1.0/6227020800 - mul(y, 1.0/1307674368000)
	sin = 1.0/362880 - mul(y, 1.0/39916800-mul(y, sin))
	sin = x - mul(x*y, 1.0/6-mul(y, 1.0/120-mul(y, 1.0/5040-mul(y, sin))))
	cos := 1.0/479001600 - mul(y, 1.0/87178291200-mul(y, 1.0/20922789888000))
	cos = 1.0/40320 - mul(y, 1.0/3628800-mul(y, cos))
	cos = 1 - mul(y, 0.5-mul(y, 1.0/24-mul(y, 1.0/720-mul(y, cos))))
	switch quarters - mul(4, math.Floor(mul(quarters, 0.25))) {
	case 0:
		return rotation{cos, sin}
	case 1:
		return rotation{-sin, cos}
	case 2:
		return rotation{-cos, -sin}
	}
	return rotation{sin, -cos}
}

func (r rotation) apply(v geom.Vec) geom.Vec {
	return geom.V(mul(v.X, r.cos)-mul(v.Y, r.sin), mul(v.X, r.sin)+mul(v.Y, r.cos))
}

func (r rotation) undo(v geom.Vec) geom.Vec { return rotation{r.cos, -r.sin}.apply(v) }

// meets reports whether two rectangles overlap or touch.
func meets(a, b *geom.Rect) bool {
	return a.Min.X <= b.Max.X && b.Min.X <= a.Max.X && a.Min.Y <= b.Max.Y && b.Min.Y <= a.Max.Y
}

func covers(outer, inner *geom.Rect) bool {
	return outer.Min.X <= inner.Min.X && outer.Min.Y <= inner.Min.Y && inner.Max.X <= outer.Max.X && inner.Max.Y <= outer.Max.Y
}

func union(a, b *geom.Rect) geom.Rect {
	return geom.Rect{
		Min: geom.V(lesser(a.Min.X, b.Min.X), lesser(a.Min.Y, b.Min.Y)),
		Max: geom.V(greater(a.Max.X, b.Max.X), greater(a.Max.Y, b.Max.Y)),
	}
}

// swept returns a rectangle round all that r passes over.
func swept(r geom.Rect, motion geom.Vec) geom.Rect {
	moved := r.Move(motion)
	return union(&r, &moved)
}

// girth is half a rectangle's perimeter.
func girth(r geom.Rect) float64 { return r.Max.X - r.Min.X + r.Max.Y - r.Min.Y }

// crossing returns the part of a motion, from 0 to 1, during which a box meets an area. It never does
// if from is greater than to.
func crossing(box, area *geom.Rect, motion geom.Vec) (from, to float64) {
	to = 1
	clip := func(moved, near, far float64) {
		if moved != 0 {
			from, to = greater(from, lesser(near/moved, far/moved)), lesser(to, greater(near/moved, far/moved))
		} else if near > 0 || far < 0 {
			to = -1
		}
	}
	clip(motion.X, area.Min.X-box.Max.X, area.Max.X-box.Min.X)
	clip(motion.Y, area.Min.Y-box.Max.Y, area.Max.Y-box.Min.Y)
	return from, to
}

// pool hands out numbered items and takes them back. Item 0 is never handed out, and stands for none.
type pool[T any] struct {
	all  []T
	free []int32
}

// take returns the number of an item, which still holds what it last did.
func (p *pool[T]) take() int32 {
	if last := len(p.free) - 1; last >= 0 {
		index := p.free[last]
		p.free = p.free[:last]
		return index
	}
	var zero T
	if len(p.all) == 0 {
		p.all = append(p.all, zero)
	}
	// The free list grows in step, so that giving back never allocates.
	if p.all = append(p.all, zero); cap(p.free) < cap(p.all) {
		p.free = make([]int32, 0, cap(p.all))
	}
	return int32(len(p.all) - 1)
}

func (p *pool[T]) give(index int32) { p.free = append(p.free, index) }
