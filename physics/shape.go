package physics

import (
	"github.com/bound-engine/bound/geom"
)

const maxCorners = 8

// Shape is a convex polygon. Make one with Box or Outline.
type Shape struct {
	corners [maxCorners]geom.Vec // clockwise on screen
	normals [maxCorners]geom.Vec // outward, of the edge that starts at each corner
	count   int
	bounds  geom.Rect
}

// Box returns the shape of an upright rectangle, which must not be empty.
func Box(r geom.Rect) Shape {
	return convex([]geom.Vec{r.Min, geom.V(r.Max.X, r.Min.Y), r.Max, geom.V(r.Min.X, r.Max.Y)})
}

func convex(corners []geom.Vec) Shape {
	s := Shape{count: len(corners), bounds: geom.Rect{Min: corners[0], Max: corners[0]}}
	for i, corner := range corners {
		edge := corners[(i+1)%len(corners)].Sub(corner).Unit()
		s.corners[i], s.normals[i] = corner, geom.V(edge.Y, -edge.X)
		s.bounds = s.bounds.Union(geom.Rect{Min: corner, Max: corner})
	}
	return s
}

// Corners returns the outline, clockwise on screen. Do not change it.
func (s *Shape) Corners() []geom.Vec { return s.corners[:s.count] }

// Bounds returns the smallest upright rectangle round the shape.
func (s *Shape) Bounds() geom.Rect { return s.bounds }

// turned returns the shape rotated about the origin.
func (s *Shape) turned(degrees float64) Shape {
	if degrees == 0 {
		return *s
	}
	var corners [maxCorners]geom.Vec
	for i, corner := range s.Corners() {
		corners[i] = corner.Rotate(degrees)
	}
	return convex(corners[:s.count])
}

// Surface says how the outside of a body or tile treats a character.
type Surface struct {
	OneWay   bool    // stops only what lands on it from above
	Slip     float64 // 0 for ordinary ground, toward 1 for ice
	Conveyor float64 // pixels a second to the right
}
