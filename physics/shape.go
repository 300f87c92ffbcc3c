package physics

import (
	"errors"
	"fmt"
	"math"

	"github.com/bound-engine/bound/geom"
)

const (
	maxCorners = 8
	// thinnest is the least size of a shape, in pixels.
	thinnest = 1e-3
)

// Shape is a convex polygon, a circle, a capsule or one link of a chain. Make one with Box, Outline,
// Circle, Capsule or Chain.
type Shape struct {
	count   int
	radius  float64 // the shape is everything within this of its corners' hull
	bounds  geom.Rect
	link    link
	corners [maxCorners]geom.Vec // clockwise on screen
	normals [maxCorners]geom.Vec // outward, of the edge that starts at each corner
}

// link is how a segment joins its neighbours, so that what slides over a joint meets no corner there.
type link struct {
	linked   bool
	oneSided bool
	onward   [2]geom.Vec // the direction in which the line goes on from each end; zero at a loose end
}

// Box returns the shape of an upright rectangle, which must not be empty.
func Box(r geom.Rect) Shape {
	return convex([]geom.Vec{r.Min, geom.V(r.Max.X, r.Min.Y), r.Max, geom.V(r.Min.X, r.Max.Y)})
}

// Circle returns the shape of a disc.
func Circle(center geom.Vec, radius float64) Shape { return Capsule(center, center, radius) }

// Capsule returns the shape of everything within radius of the line between two points.
func Capsule(from, to geom.Vec, radius float64) Shape {
	corners := []geom.Vec{from, to}
	if to.Sub(from).Length() < thinnest {
		corners = corners[:1]
	}
	s := convex(corners)
	s.radius, s.bounds = radius, s.bounds.Grow(radius)
	return s
}

// Chain returns a line through some points, which has no thickness and is solid from both sides. It
// is a loop if it ends where it starts. It refuses a line that has no length, crosses itself, has more
// than 1,024 points or has a coordinate that is not a number.
func Chain(points []geom.Vec) ([]Shape, error) {
	if err := checkPoints("chain", points); err != nil {
		return nil, err
	}
	var shapes []Shape
	for from, to := 0, 1; to < len(points); to++ {
		if points[to].Sub(points[from]).Length() < thinnest {
			continue
		}
		for i := range shapes {
			if segmentsCross(shapes[i].corners[0], shapes[i].corners[1], points[from], points[to]) {
				return nil, errors.New("the chain crosses itself")
			}
		}
		shapes, from = append(shapes, segment(points[from], points[to])), to
	}
	if len(shapes) == 0 {
		return nil, errors.New("the chain has no length: it needs two points that differ")
	}
	for i := range shapes {
		if s, next := &shapes[i], &shapes[(i+1)%len(shapes)]; s.corners[1] == next.corners[0] {
			s.link.onward[1], next.link.onward[0] = next.along(), s.along().Scale(-1)
		}
	}
	return shapes, nil
}

func segment(from, to geom.Vec) Shape {
	s := convex([]geom.Vec{from, to})
	s.link.linked = true
	return s
}

// along returns the direction of the first edge.
func (s *Shape) along() geom.Vec { return quarter(s.normals[0]) }

func convex(corners []geom.Vec) Shape {
	s := Shape{count: len(corners), bounds: geom.Rect{Min: corners[0], Max: corners[0]}}
	for i, corner := range corners {
		edge := corners[(i+1)%len(corners)].Sub(corner).Unit()
		s.corners[i], s.normals[i] = corner, geom.V(edge.Y, -edge.X)
		s.bounds = s.bounds.Union(geom.Rect{Min: corner, Max: corner})
	}
	return s
}

// Corners returns a polygon's outline, clockwise on screen, the middle of a circle, or the two ends of
// a capsule's axis or of a link. Do not change it.
func (s *Shape) Corners() []geom.Vec { return s.corners[:s.count] }

// Radius returns how far a circle or capsule reaches beyond its Corners. It is 0 for other shapes.
func (s *Shape) Radius() float64 { return s.radius }

// Bounds returns the smallest upright rectangle round the shape.
func (s *Shape) Bounds() geom.Rect { return s.bounds }

// Turned returns the shape rotated clockwise about the origin.
func (s *Shape) Turned(degrees float64) Shape {
	var turned Shape
	s.turnInto(&turned, rotationOf(degrees))
	return turned
}

func (s *Shape) turnInto(out *Shape, by rotation) {
	out.count, out.radius, out.link = s.count, s.radius, s.link
	if s.link.linked {
		out.link.onward = [2]geom.Vec{by.apply(s.link.onward[0]), by.apply(s.link.onward[1])}
	}
	first := by.apply(s.corners[0])
	low, high := first, first
	for i, corner := range s.Corners() {
		p := by.apply(corner)
		out.corners[i], out.normals[i] = p, by.apply(s.normals[i])
		low, high = geom.V(lesser(low.X, p.X), lesser(low.Y, p.Y)), geom.V(greater(high.X, p.X), greater(high.Y, p.Y))
	}
	out.bounds = geom.Rect{Min: low, Max: high}.Grow(s.radius)
}

// AppendOutline appends a polygon that follows the shape, clockwise on screen. Each half circle has
// that many sides.
func (s *Shape) AppendOutline(outline []geom.Vec, sides int) []geom.Vec {
	if s.radius == 0 {
		return append(outline, s.Corners()...)
	}
	spoke, step := geom.V(0, s.radius), rotationOf(180/float64(max(sides, 1)))
	if s.count == 2 {
		spoke = s.normals[1].Scale(s.radius)
	}
	for _, end := range [...]geom.Vec{s.corners[0], s.corners[s.count-1]} {
		for range sides {
			outline, spoke = append(outline, end.Add(spoke)), step.apply(spoke)
		}
		if s.count == 2 {
			outline = append(outline, end.Add(spoke))
		}
	}
	return outline
}

// middle returns a point well inside the shape.
func (s *Shape) middle() geom.Vec {
	var sum geom.Vec
	for _, corner := range s.Corners() {
		sum = sum.Add(corner)
	}
	return sum.Scale(1 / float64(s.count))
}

// thickness returns the radius of a circle about the middle that fits inside.
func (s *Shape) thickness() float64 {
	if s.count < 3 {
		return s.radius
	}
	middle, least := s.middle(), math.Inf(1)
	for i, corner := range s.Corners() {
		least = min(least, s.normals[i].Dot(corner.Sub(middle)))
	}
	return least
}

// check refuses a shape that would poison a world.
func (s *Shape) check() error {
	if err := checkPoints("shape", s.Corners()); err != nil {
		return err
	}
	switch {
	case !(math.Abs(s.radius) <= maxCoordinate):
		return fmt.Errorf("the shape's radius, %v, is not a number within ten million pixels", s.radius)
	case s.link.linked:
	case s.count == 0, s.count < 3 && s.radius < thinnest, !(s.thickness() > 0):
		return errors.New("the shape has no area")
	}
	return nil
}

// spread returns the area, its middle, and its second moment about the origin.
func (s *Shape) spread() (area float64, center geom.Vec, moment float64) {
	if s.count > 2 {
		area, center, moment = polygonSpread(s.Corners())
	} else {
		// A rectangle, and two half discs whose own middles lie 4r/3π beyond its ends.
		r, length := s.radius, s.corners[s.count-1].Sub(s.corners[0]).Length()
		disc, bar := mul(math.Pi*r, r), mul(2*r, length)
		ends := mul(r*r, 0.5) + mul(length*length, 0.25) + mul(length*r, 4/(3*math.Pi))
		area, center = disc+bar, s.middle()
		moment = mul(disc, ends) + mul(bar, (mul(4*r, r)+mul(length, length))/12)
	}
	return area, center, moment + mul(area, center.Dot(center))
}

// polygonSpread returns a convex outline's area, its middle, and its second moment about that.
func polygonSpread(ring []geom.Vec) (area float64, center geom.Vec, moment float64) {
	for i := 2; i < len(ring); i++ {
		a, b := ring[i-1].Sub(ring[0]), ring[i].Sub(ring[0])
		triangle := mul(a.Cross(b), 0.5)
		area, center = area+triangle, center.Add(a.Add(b).Scale(triangle/3))
		moment += mul(triangle/6, a.Dot(a)+a.Dot(b)+b.Dot(b))
	}
	if area <= 0 {
		return 0, geom.Vec{}, 0
	}
	center = center.Scale(1 / area)
	return area, center.Add(ring[0]), moment - mul(area, center.Dot(center))
}

// Surface says how the outside of a body or tile treats what touches it.
type Surface struct {
	OneWay   bool    // stops only what lands on it from above
	Slip     float64 // 0 for ordinary ground, toward 1 for ice
	Conveyor float64 // pixels a second to the right
}
