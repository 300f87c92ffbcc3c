package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

const (
	// roundSides is how many sides stand for half a circle where a polygon is needed.
	roundSides      = 8
	maxRoundCorners = 2*roundSides + 2
	// maxLift is the most buoyancy that a body gets, in times its weight.
	maxLift = 10
)

// Fluid is a rectangle of water or moving air.
type Fluid struct {
	Area    geom.Rect
	Density float64  // a body of less floats; 0 lifts nothing
	Flow    geom.Vec // its velocity
	// Drag is the rate, per second, at which a body of density 1 that is wholly inside takes on the flow.
	Drag float64
	// Wind is true for a fluid that drags only along its flow, and so does not slow a fall across it.
	Wind bool
}

// Immerse has a fluid act on the dynamic bodies in it during the next step, of so many seconds. Only
// one that flows wakes them.
func (w *World) Immerse(fluid Fluid, seconds float64) {
	if !finite(fluid.Density, fluid.Drag, seconds) || !inRange(fluid.Flow) || fluid.Drag < 0 {
		return
	}
	w.trees[looseTree].each(fluid.Area, func(f int32) {
		index := w.fixtures.all[f].body
		b := &w.bodies.all[index]
		if b.slot == 0 && fluid.Flow == (geom.Vec{}) {
			return
		}
		// Forces taken from where the step starts would feed a light body's bobbing.
		ahead := w.shapes[f].local.Turned(b.angle + mul(b.spin*seconds, degrees))
		area, center, moment := ahead.within(fluid.Area.Move(b.position.Add(b.velocityAt(b.position).Scale(seconds)).Scale(-1)))
		if area <= 0 {
			return
		}
		if fluid.Flow != (geom.Vec{}) {
			w.wake(index)
		}
		size, at := area/unitArea, center.Add(b.position)
		b.press(w.gravity.Scale(-min(fluid.Density*size, maxLift*b.mass)*b.gravityScale), at)
		// Each force is eased so that in one step it cannot do more than match the flow.
		arm, drag, slip := at.Sub(b.center), mul(fluid.Drag, size), fluid.Flow.Sub(b.velocityAt(at))
		if fluid.Wind {
			way := fluid.Flow.Unit()
			slip = way.Scale(slip.Dot(way))
		} else {
			twist := mul(fluid.Drag, moment/unitArea)
			b.torque -= mul(b.spin, twist/(1+mul(twist*seconds, reciprocal(b.inertia))))
		}
		give := 1/b.mass + mul(arm.Dot(arm), reciprocal(b.inertia))
		b.press(slip.Scale(drag/(1+mul(drag*seconds, give))), at)
	})
}

// WakeWithin wakes the dynamic bodies in an area.
func (w *World) WakeWithin(area geom.Rect) {
	w.trees[looseTree].each(area, func(f int32) { w.wake(w.fixtures.all[f].body) })
}

// within returns the area of a shape that is inside a rectangle, its middle, and its second moment
// about that.
func (s *Shape) within(r geom.Rect) (area float64, center geom.Vec, moment float64) {
	var rooms [2][maxRoundCorners + 8]geom.Vec
	ring, scale := s.AppendOutline(rooms[0][:0], roundSides), 1.0
	if s.radius > 0 {
		whole, _, _ := s.spread()
		polygon, _, _ := polygonSpread(ring)
		scale = whole / polygon
	}
	sides := upright(r)
	for side := range 4 {
		kept, normal := rooms[1-side&1][:0], sides.normals[side]
		for i, a := range ring {
			b := ring[(i+1)%len(ring)]
			outA, outB := a.Sub(sides.corners[side]).Dot(normal), b.Sub(sides.corners[side]).Dot(normal)
			if outA <= 0 {
				kept = append(kept, a)
			}
			if (outA <= 0) != (outB <= 0) {
				kept = append(kept, a.Lerp(b, outA/(outA-outB)))
			}
		}
		ring = kept
	}
	area, center, moment = polygonSpread(ring)
	return mul(area, scale), center, mul(moment, scale)
}

// Explode throws the dynamic bodies within a radius away from a point, unless terrain shelters them.
// Speed is what a 16-pixel crate at the point gets. It falls to nothing at the radius, and is less for
// what is heavier for its size.
func (w *World) Explode(at geom.Vec, radius, speed float64) {
	if !inRange(at) || !finite(radius, speed) || radius <= 0 {
		return
	}
	dot := Shape{count: 1}
	w.trees[looseTree].each(geom.Rect{Min: at, Max: at}.Grow(radius), func(f int32) {
		index := w.fixtures.all[f].body
		b, shape := &w.bodies.all[index], w.turned(f)
		gap, _, on := apart(shape, &dot, at.Sub(b.position))
		middle := shape.middle().Add(b.position)
		way := middle.Sub(at).Unit()
		if gap >= radius || w.sheltered(at, middle) {
			return
		}
		if way == (geom.Vec{}) {
			way = geom.V(0, -1)
		}
		across := quarter(way)
		width := shape.farthest(across).Sub(shape.farthest(across.Scale(-1))).Dot(across) + mul(2, shape.radius)
		caught := math.Min(mul(width, 1.0/16), mul(2, b.mass))
		// Striking between the near side and the middle makes things tumble, and not spin wildly.
		b.strike(way.Scale(speed*caught*(1-max(gap, 0)/radius)), middle.Lerp(on.Add(b.position), 0.5))
		w.wake(index)
	})
}

// sheltered reports whether terrain, other than one-way floors, lies between two points.
func (w *World) sheltered(from, to geom.Vec) bool {
	_, blocked := w.CastRay(from, to.Sub(from), Filter{SkipOneWay: true, SkipDynamic: true})
	return blocked
}
