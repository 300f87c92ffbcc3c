package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

const (
	// slop is the overlap, in pixels, that still counts as touching. Because a
	// touch is no collision, a box slides over the seams between shapes.
	slop = 1e-5
	// parallel is how far a motion may dip into a face and still run along it.
	parallel = 1e-9
	// oneWayNormal is how far upward a face of a one-way shape must look to block.
	oneWayNormal = -0.1
)

// face is one side of a shape grown by a box: the box is clear of the shape
// when any face has a gap that is not negative.
type face struct {
	normal geom.Vec
	gap    float64
}

type faceList [maxCorners + 4]face

func (list *faceList) between(box geom.Rect, c Collider) []face {
	box = box.Move(c.Origin.Scale(-1))
	b := c.Shape.bounds
	faces := append(list[:0],
		face{geom.V(0, -1), b.Min.Y - box.Max.Y}, face{geom.V(-1, 0), b.Min.X - box.Max.X},
		face{geom.V(1, 0), box.Min.X - b.Max.X}, face{geom.V(0, 1), box.Min.Y - b.Max.Y})
	for i, normal := range c.Shape.normals[:c.Shape.count] {
		if normal.X == 0 || normal.Y == 0 {
			continue
		}
		nearest := box.Min
		if normal.X < 0 {
			nearest.X = box.Max.X
		}
		if normal.Y < 0 {
			nearest.Y = box.Max.Y
		}
		faces = append(faces, face{normal, normal.Dot(nearest.Sub(c.Shape.corners[i]))})
	}
	return faces
}

// CastBox slides an upright box along motion and reports the first thing that
// stops it, at any speed. Shapes that the box only grazes, or starts inside, do
// not stop it. Of two faces met at once, the one more like a floor is reported.
func (w *World) CastBox(box geom.Rect, motion geom.Vec, filter Filter) (Hit, bool) {
	best, found := Hit{Fraction: 1}, false
	length := motion.Length()
	if length == 0 {
		return best, false
	}
	tie := slop / length
	var list faceList
	w.EachCollider(box.Union(box.Move(motion)), filter, func(c Collider) {
		fraction, normal, ok := enter(list.between(box, c), motion)
		if !ok || c.Surface.OneWay && normal.Y > oneWayNormal {
			return
		}
		nearest := min(fraction, best.Fraction)
		if !found || fraction < best.Fraction-tie || fraction <= best.Fraction+tie && normal.Y < best.Normal.Y {
			best, found = Hit{Normal: normal, Surface: c.Surface, Body: c.Body, Owner: c.Owner}, true
		}
		best.Fraction = nearest
	})
	return best, found
}

// enter clips a motion against faces, and returns when and where it gets behind all of them.
func enter(faces []face, motion geom.Vec) (fraction float64, normal geom.Vec, ok bool) {
	in, out := -1.0, math.Inf(1)
	for _, f := range faces {
		closing := -f.normal.Dot(motion)
		switch gap := max(f.gap, 0); {
		case f.gap >= -slop && closing-gap <= parallel:
			return 0, normal, false
		case f.gap >= -slop:
			in = max(in, gap/closing)
		case closing < 0:
			out = min(out, (f.gap+slop)/closing)
		}
	}
	if in < 0 || in >= out {
		return 0, normal, false
	}
	normal.Y = 2
	for _, f := range faces {
		closing := -f.normal.Dot(motion)
		if closing > parallel && f.gap-float64(closing*in) >= -slop && f.normal.Y < normal.Y {
			normal = f.normal
		}
	}
	return in, normal, true
}

// OverlapsBox reports whether an upright box is inside anything. Touching is not inside.
func (w *World) OverlapsBox(box geom.Rect, filter Filter) bool {
	inside := false
	var list faceList
	w.EachCollider(box, filter, func(c Collider) { inside = inside || behindAll(list.between(box, c)) })
	return inside
}

func behindAll(faces []face) bool {
	for _, f := range faces {
		if f.gap >= -slop {
			return false
		}
	}
	return true
}
