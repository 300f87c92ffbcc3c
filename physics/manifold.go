package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// graze is how far, in pixels, two sharp corners can overlap and still slide past each other. It is
// why a crate crosses from one flush solid to the next, and drops into a hole of its own width.
const graze = 0.25

// manifold is where two shapes touch or soon may: up to two points, in order along the surface.
type manifold struct {
	normal geom.Vec
	count  int
	at     [2]geom.Vec // halfway between the shapes
	gap    [2]float64
}

func (m *manifold) least() float64 {
	if m.count == 2 {
		return lesser(m.gap[0], m.gap[1])
	}
	return m.gap[0]
}

// collide returns the manifold of two shapes that are within margin of each other. Only a may be a link.
func collide(a, b *Shape, offset geom.Vec, margin float64) manifold {
	m, far := collideConvex(a, b, offset, margin)
	if a.link.linked && !far {
		m = smooth(m, a, b, offset)
	}
	if m.least() > margin {
		m.count = 0
	}
	return m
}

func collideConvex(a, b *Shape, offset geom.Vec, margin float64) (m manifold, far bool) {
	if a.count == 1 || b.count == 1 {
		m = nearestPoint(a, b, offset)
		return m, m.gap[0] > margin
	}
	radius, back := a.radius+b.radius, offset.Scale(-1)
	faceA, gapA := widestFace(a, b, offset)
	faceB, gapB := widestFace(b, a, back)
	gap := greater(gapA, gapB)
	if gap-radius > margin {
		return m, true
	}
	// The bias keeps the choice from flickering between two faces that are as good.
	if gapB > gapA+0.01 {
		m = clipFace(b, a, back, faceB)
		m.normal = m.normal.Scale(-1)
		m.at, m.gap = [2]geom.Vec{m.at[1].Add(offset), m.at[0].Add(offset)}, [2]float64{m.gap[1], m.gap[0]}
	} else {
		m = clipFace(a, b, offset, faceA)
	}
	if radius > 0 && gap > -slop && (m.count == 0 || m.least() > gap-radius+0.01) {
		if corner := nearestPoint(a, b, offset); m.count == 0 || m.least() > corner.gap[0]+0.05 {
			return corner, corner.gap[0] > margin
		}
	}
	return m, false
}

func nearestPoint(a, b *Shape, offset geom.Vec) manifold {
	gap, normal, on := apart(a, b, offset)
	return manifold{normal: normal, count: 1, at: [2]geom.Vec{on.Add(normal.Scale(mul(gap, 0.5)))}, gap: [2]float64{gap}}
}

// clipFace cuts the edge of b that faces one of a's down to the length of that.
func clipFace(a, b *Shape, offset geom.Vec, face int) manifold {
	start, m := a.corners[face], manifold{normal: a.normals[face]}
	along := quarter(m.normal)
	length := a.corners[(face+1)%a.count].Sub(start).Dot(along)
	offset = offset.Sub(start)
	facing, low, high := 0, math.MaxFloat64, -math.MaxFloat64
	for i, corner := range b.Corners() {
		if b.normals[i].Dot(m.normal) < b.normals[facing].Dot(m.normal) {
			facing = i
		}
		x := corner.Add(offset).Dot(along)
		low, high = lesser(low, x), greater(high, x)
	}
	if slack := lesser(graze, mul(0.25, lesser(length, high-low))); a.radius+b.radius == 0 && (high < slack || low > length-slack) {
		return m
	}
	// The facing edge runs the other way.
	p, q := b.corners[(facing+1)%b.count].Add(offset), b.corners[facing].Add(offset)
	x, y := [2]float64{p.Dot(along), q.Dot(along)}, [2]float64{p.Dot(m.normal), q.Dot(m.normal)}
	if x[1] < 0 || x[0] > length {
		return m
	}
	m.count = min(b.count, 2)
	for i := range m.count {
		across, height := geom.Clamp(x[i], 0, length), y[i]
		if across != x[i] && x[1]-x[0] > slop {
			height = y[0] + mul(y[1]-y[0], (across-x[0])/(x[1]-x[0]))
		}
		m.gap[i] = height - a.radius - b.radius
		m.at[i] = start.Add(along.Scale(across)).Add(m.normal.Scale(a.radius + mul(m.gap[i], 0.5)))
	}
	return m
}

// smooth corrects a manifold with one link of a line for the links beside it. Only a corner that
// sticks out may give a normal other than the link's own.
func smooth(m manifold, a, b *Shape, offset geom.Vec) manifold {
	const tolerance = 1e-3
	face, facing := 0, m.normal.Dot(a.normals[0])
	behind := b.middle().Add(offset).Sub(a.corners[0]).Dot(a.normals[0]) < 0
	switch {
	case a.link.oneSided && behind:
		return manifold{}
	case a.link.oneSided:
	case math.Abs(facing) > 0.5 && m.count > 0 && facing < 0, (math.Abs(facing) <= 0.5 || m.count == 0) && behind:
		face = 1
	}
	normal := a.normals[face]
	if m.count == 0 {
		return clipFace(a, b, offset, face)
	}
	lean := m.normal.Dot(a.along())
	if math.Abs(lean) < tolerance && m.normal.Dot(normal) > 0 {
		return m
	}
	onward := a.link.onward[0]
	if lean > 0 {
		onward = a.link.onward[1]
	}
	switch {
	case onward == (geom.Vec{}):
		return m
	case onward.Dot(normal) > -tolerance:
		return clipFace(a, b, offset, face)
	case m.normal.Dot(onward) > 0.05:
		return manifold{} // it is the next link's to meet
	}
	return m
}
