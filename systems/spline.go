package systems

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// SplineEnded is emitted when an entity reaches the last point of its spline.
type SplineEnded struct{ Entity ecs.Entity }

// splineSteps is how many straight steps stand for the curve between two points.
const splineSteps = 32

type splineProgress struct {
	points    *geom.Vec // the list that this is progress along
	origin    geom.Vec
	step      int
	travelled float64 // along the step
}

func followSplines(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, spline *components.Spline, t *components.Transform) {
		if len(spline.Points) == 0 {
			return
		}
		progress := ecs.Add[splineProgress](s.World, e)
		if progress.points != &spline.Points[0] {
			*progress, spline.Finished = splineProgress{points: &spline.Points[0], origin: t.Position()}, false
		}
		if spline.Finished {
			if spline.Despawn {
				s.World.Despawn(e)
			}
			return
		}
		at, way := progress.advance(spline)
		if spline.Mirror {
			at.X, way.X = -at.X, -way.X
		}
		if t.SetPosition(progress.origin.Add(at)); spline.Face && way != (geom.Vec{}) {
			t.Rotation = way.Angle() - spline.Nose
		}
		if spline.Finished {
			ecs.Emit(s.World, SplineEnded{e})
		}
	})
}

// advance moves on by a tick, and returns the place from the start and the way of travel.
func (p *splineProgress) advance(spline *components.Spline) (at, way geom.Vec) {
	p.travelled += perTick(spline.Speed)
	from := splinePoint(spline, p.step)
	// The bound ends a loop whose points are all in one place.
	for range (len(spline.Points) + 8) * splineSteps {
		if spline.Finished = !spline.Loop && p.step >= len(spline.Points)*splineSteps; spline.Finished {
			return spline.Points[len(spline.Points)-1], way
		}
		to := splinePoint(spline, p.step+1)
		way = to.Sub(from)
		length := way.Length()
		if p.travelled < length {
			return from.Lerp(to, p.travelled/length), way
		}
		p.step, p.travelled, from = p.step+1, p.travelled-length, to
	}
	p.travelled = 0
	return from, way
}

// splinePoint is on a centripetal Catmull-Rom spline, which makes no loop or cusp between two points
// however unevenly they are spaced.
func splinePoint(spline *components.Spline, step int) geom.Vec {
	leg, t := step/splineSteps, float64(step%splineSteps)/splineSteps
	p0, p1, p2, p3 := knot(spline, leg-1), knot(spline, leg), knot(spline, leg+1), knot(spline, leg+2)
	span := math.Sqrt(p2.Sub(p1).Length())
	handle := func(before, at, after geom.Vec) geom.Vec {
		a, b := math.Sqrt(at.Sub(before).Length()), math.Sqrt(after.Sub(at).Length())
		if a == 0 || b == 0 {
			return p2.Sub(p1).Scale(1.0 / 3)
		}
		return at.Sub(before).Scale(1 / a).Sub(after.Sub(before).Scale(1 / (a + b))).Add(after.Sub(at).Scale(1 / b)).Scale(span / 3)
	}
	c1, c2 := p1.Add(handle(p0, p1, p2)), p2.Sub(handle(p1, p2, p3))
	middle := c1.Lerp(c2, t)
	return p1.Lerp(c1, t).Lerp(middle, t).Lerp(middle.Lerp(c2.Lerp(p2, t), t), t)
}

// knot returns a spline's nth point, counting its start as 0.
func knot(spline *components.Spline, n int) geom.Vec {
	if count := len(spline.Points) + 1; spline.Loop {
		n = (n + count) % count
	}
	if n <= 0 {
		return geom.Vec{}
	}
	return spline.Points[min(n, len(spline.Points))-1]
}
