// Package geom holds the vectors, rectangles, easings and random numbers that
// gameplay is built on. All of it gives the same bits on every platform.
//
// Units are pixels, y points down, and angles are degrees, clockwise on screen.
package geom

import "math"

// Vec is a point or a displacement.
type Vec struct{ X, Y float64 }

// V returns the vector (x, y).
func V(x, y float64) Vec { return Vec{x, y} }

// Add returns v + o.
func (v Vec) Add(o Vec) Vec { return Vec{v.X + o.X, v.Y + o.Y} }

// Sub returns v - o.
func (v Vec) Sub(o Vec) Vec { return Vec{v.X - o.X, v.Y - o.Y} }

// Scale returns v times s. Here and throughout the simulation a product is
// wrapped in float64(), which forbids the compiler to fuse it with an addition.
func (v Vec) Scale(s float64) Vec { return Vec{float64(v.X * s), float64(v.Y * s)} }

// Dot returns the dot product.
func (v Vec) Dot(o Vec) float64 { return float64(v.X*o.X) + float64(v.Y*o.Y) }

// Cross returns the cross product, positive when o lies clockwise of v.
func (v Vec) Cross(o Vec) float64 { return float64(v.X*o.Y) - float64(v.Y*o.X) }

// Length returns the distance from the origin.
func (v Vec) Length() float64 { return math.Sqrt(v.Dot(v)) }

// Unit returns v scaled to length 1, or zero for the zero vector.
func (v Vec) Unit() Vec {
	length := v.Length()
	if length == 0 {
		return Vec{}
	}
	return Vec{v.X / length, v.Y / length}
}

// Lerp returns the point a fraction t of the way from v to o.
func (v Vec) Lerp(o Vec, t float64) Vec { return Vec{Lerp(v.X, o.X, t), Lerp(v.Y, o.Y, t)} }

// Rotate returns v turned clockwise about the origin.
func (v Vec) Rotate(degrees float64) Vec {
	if degrees == 0 {
		return v
	}
	d := Direction(degrees)
	return Vec{float64(v.X*d.X) - float64(v.Y*d.Y), float64(v.X*d.Y) + float64(v.Y*d.X)}
}
