package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// The functions here take shape a at the origin and shape b at an offset, and their normals point from
// a to b. A shape's core is the hull of its corners, without its radius.

// widestFace returns the face of a that b's core is farthest outside, and how far. A circle has none.
func widestFace(a, b *Shape, offset geom.Vec) (face int, gap float64) {
	gap = -math.MaxFloat64
	if a.count == 1 {
		return 0, gap
	}
	others := b.Corners()
	for i, corner := range a.Corners() {
		normal := a.normals[i]
		least := normal.Dot(others[0])
		for _, other := range others[1:] {
			least = lesser(least, normal.Dot(other))
		}
		if least += normal.Dot(offset.Sub(corner)); least > gap {
			face, gap = i, least
		}
	}
	return face, gap
}

// farthest returns the corner that lies farthest in a direction.
func (s *Shape) farthest(way geom.Vec) geom.Vec {
	best := s.corners[0]
	for _, corner := range s.Corners()[1:] {
		if corner.Dot(way) > best.Dot(way) {
			best = corner
		}
	}
	return best
}

// nearestOnRim returns the point of a core's outline that is nearest to another.
func (s *Shape) nearestOnRim(point geom.Vec) geom.Vec {
	best, from := s.corners[0], s.corners[s.count-1]
	if s.count == 1 {
		return best
	}
	least := math.MaxFloat64
	for _, to := range s.Corners() {
		edge, on := to.Sub(from), from
		if along := point.Sub(from).Dot(edge); along > 0 {
			on = from.Add(edge.Scale(lesser(along/edge.Dot(edge), 1)))
		}
		if away := point.Sub(on); away.Dot(away) < least {
			best, least = on, away.Dot(away)
		}
		from = to
	}
	return best
}

// apart returns the distance between two shapes, which is negative for an overlap, the direction in
// which it is measured, and the point on a that it is measured from.
func apart(a, b *Shape, offset geom.Vec) (gap float64, normal, on geom.Vec) {
	const tiny = 1e-9
	faceA, gap := widestFace(a, b, offset)
	faceB, gapB := widestFace(b, a, offset.Scale(-1))
	switch {
	case gapB > gap:
		gap, normal = gapB, b.normals[faceB].Scale(-1)
		on = a.farthest(normal)
	case a.count > 1:
		normal = a.normals[faceA]
		on = b.farthest(normal.Scale(-1)).Add(offset).Sub(normal.Scale(gap))
	default:
		gap, normal, on = 0, geom.V(0, -1), a.corners[0]
	}
	if gap > -tiny {
		between, least := geom.Vec{}, math.MaxFloat64
		consider := func(onA, onB geom.Vec) {
			if d := onB.Sub(onA); d.Dot(d) < least {
				on, between, least = onA, d, d.Dot(d)
			}
		}
		for _, corner := range b.Corners() {
			consider(a.nearestOnRim(corner.Add(offset)), corner.Add(offset))
		}
		for _, corner := range a.Corners() {
			consider(corner, b.nearestOnRim(corner.Sub(offset)).Add(offset))
		}
		// A face's own normal is exact however small the gap.
		if distance := math.Sqrt(least); distance > max(gap, 0)+tiny {
			gap, normal = distance, between.Scale(1/distance)
		}
	}
	return gap - a.radius - b.radius, normal, on.Add(normal.Scale(a.radius))
}

// sweep returns when, in a motion of b, the gap closes to a target. It reports false if it never
// does, or is past that already. Each advance stops at a plane that separates the two, so none goes
// too far.
func sweep(a, b *Shape, offset, motion geom.Vec, target float64) (fraction float64, normal, on geom.Vec, ok bool) {
	for range 32 {
		var gap float64
		gap, normal, on = apart(a, b, offset.Add(motion.Scale(fraction)))
		gap -= target
		closing := -normal.Dot(motion)
		if closing <= parallel || fraction == 0 && gap < -slop {
			return 1, normal, on, false
		}
		if gap < slop/100 {
			break
		}
		if fraction += gap / closing; fraction >= 1 {
			return 1, normal, on, false
		}
	}
	return fraction, normal, on, true
}
