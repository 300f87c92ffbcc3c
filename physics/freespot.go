package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// FreeSpot returns a short displacement, no longer than reach, that takes an
// upright box out of everything solid. Among equals, upward wins.
func (w *World) FreeSpot(box geom.Rect, reach float64, filter Filter) (geom.Vec, bool) {
	filter.SkipOneWay = true
	var best geom.Vec
	shortest, found := reach+slop+slop, false
	for _, way := range [...]geom.Vec{{Y: -1}, {X: -1}, {X: 1}, {Y: 1}, {X: -1, Y: -1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: 1, Y: 1}} {
		shift, ok := w.leave(box, way, reach, filter)
		if !ok {
			continue
		}
		// Leaving an inner corner diagonally overshoots along one of its walls.
		if back := geom.V(-shift.X, 0); way.X != 0 && way.Y != 0 {
			hit, _ := w.CastBox(box.Move(shift), back, filter)
			shift = shift.Add(back.Scale(hit.Fraction))
			back = geom.V(0, -shift.Y)
			hit, _ = w.CastBox(box.Move(shift), back, filter)
			shift = shift.Add(back.Scale(hit.Fraction))
		}
		if length := shift.Length(); length < shortest-slop {
			best, shortest, found = shift, length, true
		}
	}
	return best, found
}

// leave moves a box along way until it is inside nothing.
func (w *World) leave(box geom.Rect, way geom.Vec, reach float64, filter Filter) (geom.Vec, bool) {
	var list faceList
	for travelled := 0.0; travelled <= reach; {
		here, step := box.Move(way.Scale(travelled)), 0.0
		w.EachCollider(here, filter, func(c Collider) {
			faces := list.between(here, c)
			if !behindAll(faces) {
				return
			}
			exit := math.Inf(1)
			for _, f := range faces {
				if opening := f.normal.Dot(way); opening > 0 {
					exit = min(exit, -f.gap/opening)
				}
			}
			step = max(step, exit)
		})
		if step == 0 {
			return way.Scale(travelled), true
		}
		travelled += step
	}
	return geom.Vec{}, false
}
