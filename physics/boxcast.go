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
	if c.Shape.radius > 0 {
		gap, normal, _ := c.Shape.apartFromBox(box)
		return append(faces, face{normal, gap})
	}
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

func (s *Shape) apartFromBox(box geom.Rect) (gap float64, normal, on geom.Vec) {
	shape := upright(box)
	return apart(s, &shape, geom.Vec{})
}

// upright is Box for a rectangle that may be empty.
func upright(r geom.Rect) Shape {
	return Shape{
		count: 4, bounds: r,
		corners: [maxCorners]geom.Vec{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}},
		normals: [maxCorners]geom.Vec{{Y: -1}, {X: 1}, {Y: 1}, {X: -1}},
	}
}

// shallowest returns the face that is the shortest way out.
func shallowest(faces []face) face {
	best := faces[0]
	for _, f := range faces[1:] {
		if f.gap > best.gap {
			best = f
		}
	}
	return best
}

// CastBox slides an upright box along motion and reports the first thing that
// stops it, at any speed. Shapes that the box only grazes, or starts inside, do
// not stop it, except that it goes no deeper into a dynamic body. Of two faces
// met at once, the one more like a floor is reported.
func (w *World) CastBox(box geom.Rect, motion geom.Vec, filter Filter) (Hit, bool) {
	return w.castBox(box, motion, filter, true)
}

// castBox takes any overlap with a dynamic body for a touch if forgiving, as the solver leaves a little.
func (w *World) castBox(box geom.Rect, motion geom.Vec, filter Filter, forgiving bool) (Hit, bool) {
	best, found := Hit{Fraction: 1}, false
	length := motion.Length()
	if length == 0 {
		return best, false
	}
	tie := slop / length
	var list faceList
	w.eachAlong(box, motion, &filter, &best.Fraction, func(c Collider) {
		faces, depth := list.between(box, c), 0.0
		if forgiving && c.Dynamic {
			if depth = max(-shallowest(faces).gap, 0); c.Surface.OneWay && depth > oneWayDepth {
				return
			}
			for i := range faces {
				faces[i].gap += depth
			}
		}
		fraction, normal, ok := enter(faces, motion)
		if ok && c.Shape.radius > 0 {
			moving := upright(box)
			fraction, normal, _, ok = sweep(c.Shape, &moving, c.Origin.Scale(-1), motion, -depth)
		}
		if !ok || c.Surface.OneWay && normal.Y > oneWayNormal {
			return
		}
		nearest := min(fraction, best.Fraction)
		if !found || fraction < best.Fraction-tie || fraction <= best.Fraction+tie && normal.Y < best.Normal.Y {
			best, found = c.hit(normal), true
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

// EachWayOut calls visit with every shape that an upright box is inside, and the direction and length
// of the shortest way out of it. Visit must not change the world.
func (w *World) EachWayOut(box geom.Rect, filter Filter, visit func(c Collider, normal geom.Vec, depth float64)) {
	var list faceList
	w.EachCollider(box, filter, func(c Collider) {
		if out := shallowest(list.between(box, c)); out.gap < -slop {
			visit(c, out.normal, -out.gap)
		}
	})
}

func behindAll(faces []face) bool {
	for _, f := range faces {
		if f.gap >= -slop {
			return false
		}
	}
	return true
}
