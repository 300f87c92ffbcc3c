package render

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// depthRange holds every depth in part of the screen, and perhaps more.
type depthRange struct{ near, far float32 }

// findDepths bounds the surfaces of each patch, so that a pass can leave out what it cannot change.
func (r *Renderer) findDepths() {
	o := &r.overdraw
	o.depths = o.depths[:0]
	for _, coveredBy := range o.covered {
		if coveredBy > 0 {
			o.depths = append(o.depths, depthRange{skyDepth, nearestDepth})
		} else {
			o.depths = append(o.depths, depthRange{skyDepth, skyDepth})
		}
	}
	r.eachStretch(func(m *mark, in *run, first, end int) {
		own := depthRange{min(m.depth, m.depth-m.height), max(m.depth, m.depth-m.height)}
		for at := first; at < end && !in.multiply && !m.flat; at += 4 {
			q := r.batch.vertices[at : at+4]
			if q[0].Custom1 == 0 {
				continue
			}
			flat, large := flattenLarge(q)
			left, right, top, bottom := o.patches(boundsOf(q))
			for row := top; row < bottom; row++ {
				for column := left; column < right; column++ {
					i := row*o.columns + column
					if o.covered[i] <= at && (!large || m.material > 0 || in.page.shows.meets(flat.texels(o.part(flat.box, column, row)))) {
						o.depths[i] = o.depths[i].with(own)
					}
				}
			}
		}
	})
}

func (d depthRange) with(other depthRange) depthRange {
	return depthRange{min(d.near, other.near), max(d.far, other.far)}
}

// depthsIn takes a box from the screen's top left. Off the screen, near is beyond far.
func (r *Renderer) depthsIn(box geom.Rect) depthRange {
	o, found := &r.overdraw, depthRange{skyDepth, nearestDepth}
	left, right, top, bottom := o.patches(box.Move(r.lit.screen.Min))
	for row := top; row < bottom; row++ {
		for column := left; column < right; column++ {
			found = found.with(o.depths[row*o.columns+column])
		}
	}
	return found
}

// appendCasting appends as much of a quad as may cast the sun's shadow on something in view.
func (r *Renderer) appendCasting(to, quad []ebiten.Vertex, box geom.Rect, from *page, with *finish) []ebiten.Vertex {
	q, large := flattenLarge(quad)
	if !large || with.material > 0 || r.shown == ViewSun {
		if r.shades(box, with.depth) || r.shown == ViewSun {
			to = append(to, quad...)
		}
		return to
	}
	const side = 2 * patchSide
	seen := r.lit.screen.Grow(lightMargin + sunSpread)
	left, right := span(max(q.box.Min.X, seen.Min.X), min(q.box.Max.X, seen.Max.X), side)
	top, bottom := span(max(q.box.Min.Y, seen.Min.Y), min(q.box.Max.Y, seen.Max.Y), side)
	r.zones.sort(max(right-left, 0), max(bottom-top, 0), side, geom.V(float64(left), float64(top)).Scale(side), func(part geom.Rect) bool {
		part = overlap(part, q.box)
		return from.shows.meets(q.texels(part)) && r.shades(part.Move(r.lit.screen.Min.Scale(-1)), with.depth)
	})
	return q.appendParts(to, quad[0], r.zones.inside)
}

// shades reports whether the shadow of a box may fall on anything in view.
func (r *Renderer) shades(box geom.Rect, depth float32) bool {
	slant, near, far := r.lit.slant()
	own := geom.Clamp(float64(depth), near, far)
	reach := func(onto float32) geom.Rect {
		shift := slant.Scale(geom.Clamp(float64(min(onto, shadedDepth)), near, far) - own)
		return box.Union(box.Move(shift)).Grow(sunSpread + 1)
	}
	// What is in reach of the longest shadow tells how long this one can be.
	behind := r.depthsIn(reach(shadedDepth)).far
	return behind > depth+1 && r.depthsIn(reach(behind)).far > depth+1
}

// zoneSide is that of the squares that are sorted into zones. They are fixed to the screen, as a GPU
// shades whole blocks of its target.
const zoneSide = 16

// zones cuts the screen into boxes that need some work and boxes that do not.
type zones struct {
	inside, outside []geom.Rect
	squares         []square
}

type square struct{ inside, taken bool }

// divide reaches a little past the screen, as coarse buffers do.
func (z *zones) divide(size geom.Vec, isInside func(geom.Rect) bool) {
	z.sort(int(math.Ceil((size.X+4)/zoneSide)), int(math.Ceil((size.Y+4)/zoneSide)), zoneSide, geom.Vec{}, func(box geom.Rect) bool {
		return isInside(geom.R(min(box.Min.X, size.X-1), min(box.Min.Y, size.Y-1), zoneSide, zoneSide))
	})
}

// sort tests each square of a grid, and joins those that are alike: pixels on a box's edges and diagonal cost double.
func (z *zones) sort(columns, rows int, side float64, origin geom.Vec, isInside func(geom.Rect) bool) {
	boxAt := func(i, width, height int) geom.Rect {
		return geom.R(origin.X+float64(i%columns)*side, origin.Y+float64(i/columns)*side, float64(width)*side, float64(height)*side)
	}
	z.inside, z.outside, z.squares = z.inside[:0], z.outside[:0], z.squares[:0]
	for i := range columns * rows {
		z.squares = append(z.squares, square{inside: isInside(boxAt(i, 1, 1))})
	}
	for i := range z.squares {
		like := z.squares[i]
		if like.taken {
			continue
		}
		differs := func(s square) bool { return s != like }
		width, height := 1, 0
		for i%columns+width < columns && z.squares[i+width] == like {
			width++
		}
		for at := i; at < len(z.squares) && !slices.ContainsFunc(z.squares[at:at+width], differs); at += columns {
			for j := range width {
				z.squares[at+j].taken = true
			}
			height++
		}
		box := boxAt(i, width, height)
		if like.inside {
			z.inside = append(z.inside, box)
		} else {
			z.outside = append(z.outside, box)
		}
	}
}
