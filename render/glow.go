package render

import (
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// blockSide is how finely a blocks knows where things are.
const blockSide = 8

// blocks marks the parts of a page, or of the screen, that shine.
type blocks struct {
	marked        []bool
	columns, rows int
}

func (b *blocks) reset(size image.Point) {
	b.columns, b.rows = size.X/blockSide+1, size.Y/blockSide+1
	b.marked = slices.Grow(b.marked[:0], b.columns*b.rows)[:b.columns*b.rows]
	clear(b.marked)
}

// touch reports whether any of a box was marked, and marks it if asked to.
func (b *blocks) touch(box geom.Rect, mark bool) bool {
	left, right := span(box.Min.X, box.Max.X, blockSide)
	top, bottom := span(box.Min.Y, box.Max.Y, blockSide)
	for row := max(top, 0); row < min(bottom, b.rows); row++ {
		for column := max(left, 0); column < min(right, b.columns); column++ {
			if mark {
				b.marked[row*b.columns+column] = true
			} else if b.marked[row*b.columns+column] {
				return true
			}
		}
	}
	return mark
}

// markEmission notes where an emissive map that has been put on a page is not black.
func (p *page) markEmission(at image.Point, pixels *image.RGBA) {
	if p.emits.marked == nil {
		p.emits.reset(p.size)
	}
	for i := 0; i < len(pixels.Pix); i += 4 {
		if pixels.Pix[i]|pixels.Pix[i+1]|pixels.Pix[i+2] != 0 {
			texel := at.Add(image.Pt(i/4%pixels.Rect.Dx(), i/4/pixels.Rect.Dx()))
			p.emits.marked[texel.Y/blockSide*p.emits.columns+texel.X/blockSide] = true
		}
	}
}

// matters reports whether a quad, which covers a box of the screen, belongs in the glow buffer: it
// shines, or it may hide something that does.
func (r *Renderer) matters(quad []ebiten.Vertex, box geom.Rect, from *page, with *finish) bool {
	shines := with.glow > 0 || quad[0].Custom0 > 0 || quad[0].Custom1 < 1
	if !shines && from.emission != nil {
		texels := between(geom.V(float64(quad[0].SrcX), float64(quad[0].SrcY)), geom.V(float64(quad[2].SrcX), float64(quad[2].SrcY)))
		shines = from.emits.touch(texels.Grow(-2*lean), false)
	}
	return r.shining.touch(box, shines)
}

// drawGlow leaves the buffer undrawn when nothing in view shines.
func (r *Renderer) drawGlow() {
	r.shining.reset(image.Pt(int(r.lit.screen.Size().X), int(r.lit.screen.Size().Y)))
	r.replay(nil, forGlow)
}

// glowTarget clears the buffer the first time that a frame wants it.
func (r *Renderer) glowTarget() *ebiten.Image {
	if r.gpu.latest(glowBuffer) == nil {
		r.gpu.fill(r.full(glowBuffer), r.lit.whole(), ebiten.Vertex{})
	}
	return r.gpu.latest(glowBuffer)
}
