package geom

// Rect is an upright rectangle: Min is its top left and Max its bottom right.
type Rect struct{ Min, Max Vec }

// R returns the rectangle with its top left at (x, y).
func R(x, y, width, height float64) Rect { return Rect{Vec{x, y}, Vec{x + width, y + height}} }

// Standing returns the rectangle whose bottom edge is centred on feet, which is
// how every box sits on its entity.
func Standing(feet Vec, width, height float64) Rect {
	half := float64(width * 0.5)
	return Rect{Vec{feet.X - half, feet.Y - height}, Vec{feet.X + half, feet.Y}}
}

// Size returns the width and height.
func (r Rect) Size() Vec { return r.Max.Sub(r.Min) }

// Center returns the middle.
func (r Rect) Center() Vec { return r.Min.Add(r.Max).Scale(0.5) }

// Move returns r displaced by v.
func (r Rect) Move(v Vec) Rect { return Rect{r.Min.Add(v), r.Max.Add(v)} }

// Grow returns r with every side pushed outward by margin.
func (r Rect) Grow(margin float64) Rect {
	return Rect{r.Min.Sub(Vec{margin, margin}), r.Max.Add(Vec{margin, margin})}
}

// Union returns the smallest rectangle that holds both.
func (r Rect) Union(o Rect) Rect {
	return Rect{
		Vec{min(r.Min.X, o.Min.X), min(r.Min.Y, o.Min.Y)},
		Vec{max(r.Max.X, o.Max.X), max(r.Max.Y, o.Max.Y)},
	}
}

// Overlaps reports whether the interiors meet. Sharing an edge is not enough.
func (r Rect) Overlaps(o Rect) bool {
	return r.Min.X < o.Max.X && o.Min.X < r.Max.X && r.Min.Y < o.Max.Y && o.Min.Y < r.Max.Y
}

// Contains reports whether p lies inside r or on its edge.
func (r Rect) Contains(p Vec) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}
