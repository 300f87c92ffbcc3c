package render

import (
	"image"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

const (
	// patchSide is that of the squares in which hidden parts of large quads are left out. The squares are
	// fixed to the world, so that a tile of ground fills one.
	patchSide = 16
	// largeQuad is the area, in pixels, from which a quad is worth cutting up.
	largeQuad = 96 * 96
)

// texelSet has a bit for each texel of a page.
type texelSet struct {
	words  []uint64
	stride int
}

func (s *texelSet) add(size image.Point, x, y int) {
	if s.words == nil {
		s.stride = size.X/64 + 1
		s.words = make([]uint64, s.stride*size.Y)
	}
	s.words[y*s.stride+x/64] |= 1 << (x % 64)
}

// meets reports whether any texel of a box is in the set.
func (s *texelSet) meets(box geom.Rect) bool {
	left, right := span(box.Min.X+2*lean, box.Max.X-2*lean, 1)
	top, bottom := span(box.Min.Y+2*lean, box.Max.Y-2*lean, 1)
	for word := max(left, 0) / 64; word*64 < right && word < s.stride; word++ {
		mask := ^uint64(0) << max(left-word*64, 0) & (^uint64(0) >> max(word*64+64-right, 0))
		for i := max(top, 0)*s.stride + word; i < min(bottom*s.stride, len(s.words)); i += s.stride {
			if s.words[i]&mask != 0 {
				return true
			}
		}
	}
	return false
}

// survey notes which texels of a picture show anything, and which let anything through.
func (p *page) survey(at image.Point, pixels *image.RGBA) {
	for y := range pixels.Rect.Dy() {
		for x := range pixels.Rect.Dx() {
			texel := pixels.RGBAAt(x, y)
			if texel.A|texel.R|texel.G|texel.B != 0 {
				p.shows.add(p.size, at.X+x, at.Y+y)
			}
			if texel.A < 255 {
				p.passes.add(p.size, at.X+x, at.Y+y)
			}
		}
	}
}

// flatQuad is an upright quad, on the target and on its page.
type flatQuad struct {
	box          geom.Rect
	first, scale geom.Vec // the texel at the top left, and the texels in a pixel
}

func flatten(q []ebiten.Vertex) (flat flatQuad, ok bool) {
	if q[0].DstY != q[1].DstY || q[0].DstX != q[3].DstX || q[2].DstX != q[1].DstX || q[2].DstY != q[3].DstY ||
		q[0].SrcY != q[1].SrcY || q[0].SrcX != q[3].SrcX || q[2].DstX-q[0].DstX < patchSide || q[2].DstY-q[0].DstY < patchSide {
		return flat, false
	}
	flat.box = geom.Rect{Min: geom.V(float64(q[0].DstX), float64(q[0].DstY)), Max: geom.V(float64(q[2].DstX), float64(q[2].DstY))}
	flat.first = geom.V(float64(q[0].SrcX), float64(q[0].SrcY))
	flat.scale = geom.V(float64(q[2].SrcX-q[0].SrcX)/flat.box.Size().X, float64(q[2].SrcY-q[0].SrcY)/flat.box.Size().Y)
	return flat, true
}

func flattenLarge(q []ebiten.Vertex) (flat flatQuad, ok bool) {
	if (q[2].DstX-q[0].DstX)*(q[2].DstY-q[0].DstY) < largeQuad {
		return flat, false
	}
	return flatten(q)
}

func boundsOf(q []ebiten.Vertex) geom.Rect {
	return geom.Rect{
		Min: geom.V(float64(min(q[0].DstX, q[1].DstX, q[2].DstX, q[3].DstX)), float64(min(q[0].DstY, q[1].DstY, q[2].DstY, q[3].DstY))),
		Max: geom.V(float64(max(q[0].DstX, q[1].DstX, q[2].DstX, q[3].DstX)), float64(max(q[0].DstY, q[1].DstY, q[2].DstY, q[3].DstY))),
	}
}

func (q *flatQuad) texel(p geom.Vec) geom.Vec {
	return q.first.Add(geom.V((p.X-q.box.Min.X)*q.scale.X, (p.Y-q.box.Min.Y)*q.scale.Y))
}

func (q *flatQuad) texels(part geom.Rect) geom.Rect {
	return between(q.texel(part.Min), q.texel(part.Max))
}

// overdraw knows which patches of the screen are wholly covered, and by what. A lit frame draws its
// backdrops twice, and most of each is empty or hidden.
type overdraw struct {
	covered       []int // for each patch, the first vertex of the last quad that covers it
	depths        []depthRange
	seen          zones
	columns, rows int
	origin        geom.Vec // on the target
}

func (o *overdraw) patches(box geom.Rect) (left, right, top, bottom int) {
	left, right = span(box.Min.X-o.origin.X, box.Max.X-o.origin.X, patchSide)
	top, bottom = span(box.Min.Y-o.origin.Y, box.Max.Y-o.origin.Y, patchSide)
	return max(left, 0), min(right, o.columns), max(top, 0), min(bottom, o.rows)
}

// part returns how much of a box is in a patch.
func (o *overdraw) part(box geom.Rect, column, row int) geom.Rect {
	return overlap(box, geom.R(o.origin.X+float64(column*patchSide), o.origin.Y+float64(row*patchSide), patchSide, patchSide))
}

func (r *Renderer) findCovered() {
	f, o := &r.lit, &r.overdraw
	o.origin = f.screen.Min.Sub(modulo(f.corner, patchSide))
	o.columns, o.rows = int(math.Ceil((f.screen.Max.X-o.origin.X)/patchSide)), int(math.Ceil((f.screen.Max.Y-o.origin.Y)/patchSide))
	o.covered = slices.Grow(o.covered[:0], o.columns*o.rows)[:o.columns*o.rows]
	clear(o.covered)
	if len(f.materials) > 0 {
		return // one may look at what is behind it
	}
	r.eachStretch(func(m *mark, in *run, first, end int) {
		for at := first; at < end && !in.multiply && !m.flat; at += 4 {
			q := r.batch.vertices[at : at+4]
			if flat, ok := flatten(q); ok && q[0].ColorA == 1 && q[0].Custom1 == 1 {
				o.cover(&flat, in.page, at)
			}
		}
	})
}

func (o *overdraw) cover(q *flatQuad, from *page, at int) {
	left, right, top, bottom := o.patches(q.box)
	for row := top; row < bottom; row++ {
		for column := left; column < right; column++ {
			if part := o.part(q.box, column, row); part.Size() == geom.V(patchSide, patchSide) && !from.passes.meets(q.texels(part)) {
				o.covered[row*o.columns+column] = at
			}
		}
	}
}

// appendSeen appends a quad, or of a large one the patches that can be seen.
func (o *overdraw) appendSeen(to, quad []ebiten.Vertex, from *page, at int) []ebiten.Vertex {
	q, large := flattenLarge(quad)
	if !large {
		return append(to, quad...)
	}
	left, right, top, bottom := o.patches(q.box)
	origin := o.origin.Add(geom.V(float64(left), float64(top)).Scale(patchSide))
	o.seen.sort(max(right-left, 0), max(bottom-top, 0), patchSide, origin, func(patch geom.Rect) bool {
		place := patch.Center().Sub(o.origin).Scale(1.0 / patchSide)
		return o.covered[int(place.Y)*o.columns+int(place.X)] <= at && from.shows.meets(q.texels(overlap(patch, q.box)))
	})
	return q.appendParts(to, quad[0], o.seen.inside)
}

func (q *flatQuad) appendParts(to []ebiten.Vertex, like ebiten.Vertex, parts []geom.Rect) []ebiten.Vertex {
	for _, part := range parts {
		for _, corner := range corners(overlap(part, q.box)) {
			to = append(to, like)
			locate(&to[len(to)-1], corner, q.texel(corner))
		}
	}
	return to
}

func overlap(a, b geom.Rect) geom.Rect {
	return geom.Rect{Min: geom.V(max(a.Min.X, b.Min.X), max(a.Min.Y, b.Min.Y)), Max: geom.V(min(a.Max.X, b.Max.X), min(a.Max.Y, b.Max.Y))}
}
