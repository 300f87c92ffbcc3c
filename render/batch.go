package render

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

const (
	// lean settles a sample that falls exactly between two texels the same way wherever the quad is.
	lean = 1.0 / 1024
	// inset keeps the samples along a turned quad's edge inside its region.
	inset = 1.0 / 64
	// mostRepeats bounds the quads along each axis that a tiny repeating picture can make.
	mostRepeats = 512
)

// batch is a frame's quads in drawing order, as runs that each take one draw call.
type batch struct {
	screen     geom.Rect
	margin     float64 // how much of screen, on each side, is outside the target
	seeThrough bool    // the target has no opaque background
	vertices   []ebiten.Vertex
	indices    []uint32 // the same for every run
	runs       []run
}

type run struct {
	page     *page
	multiply bool
	first    int // vertex
}

func (b *batch) reset(screen geom.Rect) {
	b.screen, b.seeThrough, b.vertices, b.runs = screen, false, b.vertices[:0], b.runs[:0]
}

// add draws a region over a local box, if any of that is on the screen.
//
// An upright quad's edges are rounded to whole pixels. So neighbours meet exactly at any zoom, and
// every sample is half a pixel inside its region: no seams, and no bleeding.
func (b *batch) add(p *pose, local geom.Rect, from region, colour paint) {
	if p.turned {
		b.addTurned(p, local, from, colour)
		return
	}
	left, right := nearest(p.origin.X+local.Min.X*p.across.X), nearest(p.origin.X+local.Max.X*p.across.X)
	top, bottom := nearest(p.origin.Y+local.Min.Y*p.down.Y), nearest(p.origin.Y+local.Max.Y*p.down.Y)
	x := stretch{left, right, from.box.Min.X, from.box.Max.X}
	y := stretch{top, bottom, from.box.Min.Y, from.box.Max.Y}
	if from.transposed {
		x.first, x.last, y.first, y.last = y.first, y.last, x.first, x.last
	}
	if !(colour.a > 0) || !x.clip(b.screen.Min.X, b.screen.Max.X) || !y.clip(b.screen.Min.Y, b.screen.Max.Y) {
		return
	}
	v := b.next(from.page, colour)
	x0, x1, y0, y1 := float32(x.from), float32(x.to), float32(y.from), float32(y.to)
	u0, u1, v0, v1 := float32(x.first+lean), float32(x.last+lean), float32(y.first+lean), float32(y.last+lean)
	v[0].DstX, v[0].DstY, v[0].SrcX, v[0].SrcY = x0, y0, u0, v0
	v[1].DstX, v[1].DstY, v[1].SrcX, v[1].SrcY = x1, y0, u1, v0
	v[2].DstX, v[2].DstY, v[2].SrcX, v[2].SrcY = x1, y1, u1, v1
	v[3].DstX, v[3].DstY, v[3].SrcX, v[3].SrcY = x0, y1, u0, v1
	if from.transposed {
		for i := range v {
			v[i].SrcX, v[i].SrcY = v[i].SrcY, v[i].SrcX
		}
	}
}

// stretch is one axis of an upright quad: the pixels that it covers and the texels that it shows.
type stretch struct{ from, to, first, last float64 }

// clip cuts s to the screen, since a vast quad would lose its texels in float32, and reports whether
// any is left.
func (s *stretch) clip(low, high float64) bool {
	if s.from > s.to {
		*s = stretch{s.to, s.from, s.last, s.first}
	}
	if !(s.from < s.to && s.from < high && s.to > low) {
		return false
	}
	if s.from < low {
		s.first, s.from = s.first+(s.last-s.first)*(low-s.from)/(s.to-s.from), low
	}
	if s.to > high {
		s.last, s.to = s.first+(s.last-s.first)*(high-s.from)/(s.to-s.from), high
	}
	return true
}

func (b *batch) addTurned(p *pose, local geom.Rect, from region, colour paint) {
	if !(colour.a > 0) || !p.bounds(local).Overlaps(b.screen) {
		return
	}
	v, places, texels := b.next(from.page, colour), corners(local), corners(from.box.Grow(-inset))
	for i := range v {
		locate(&v[i], p.at(places[i].X, places[i].Y), texels[i])
	}
}

// addConvex fills a convex outline with the one texel of a region, as a fan of quads.
func (b *batch) addConvex(p *pose, outline []geom.Vec, from region, colour paint) {
	for second := 1; second+1 < len(outline); second += 2 {
		v := b.next(from.page, colour)
		for i, corner := range [4]int{0, second, second + 1, min(second+2, len(outline)-1)} {
			locate(&v[i], p.at(outline[corner].X, outline[corner].Y), from.box.Center())
		}
	}
}

// addRepeated fills a local box with copies of a region, one of which has its top left at (0, 0).
func (b *batch) addRepeated(p *pose, local geom.Rect, from region, colour paint) {
	seen, size := p.visible(b.screen), from.size()
	step := geom.V(max(size.X, seen.Size().X/mostRepeats), max(size.Y, seen.Size().Y/mostRepeats))
	left, right := span(max(local.Min.X, seen.Min.X), min(local.Max.X, seen.Max.X), step.X)
	top, bottom := span(max(local.Min.Y, seen.Min.Y), min(local.Max.Y, seen.Max.Y), step.Y)
	for row := top; row < bottom; row++ {
		for column := left; column < right; column++ {
			x, y := float64(column)*step.X, float64(row)*step.Y
			width, height := math.Min(step.X, local.Max.X-x), math.Min(step.Y, local.Max.Y-y)
			b.add(p, geom.R(x, y, width, height), from.part(0, 0, min(width, size.X), min(height, size.Y)), colour)
		}
	}
}

// next appends a quad, and returns its corners for placing clockwise from the top left.
func (b *batch) next(p *page, colour paint) *[4]ebiten.Vertex {
	n, multiply := len(b.vertices), colour.blend == components.BlendMultiply
	if last := len(b.runs) - 1; last < 0 || b.runs[last].page != p || b.runs[last].multiply != multiply {
		b.runs = append(b.runs, run{p, multiply, n})
	}
	// Adding is ordinary blending of a colour that hides nothing, so it needs no run of its own.
	hides := float32(1)
	if colour.blend == components.BlendAdd {
		hides = 0
	}
	b.vertices = slices.Grow(b.vertices, 4)[:n+4]
	v := (*[4]ebiten.Vertex)(b.vertices[n:])
	for i := range v {
		v[i].ColorR, v[i].ColorG, v[i].ColorB, v[i].ColorA = colour.r, colour.g, colour.b, colour.a
		v[i].Custom0, v[i].Custom1 = colour.flash, hides
	}
	return v
}

func locate(v *ebiten.Vertex, place, texel geom.Vec) {
	v.DstX, v.DstY, v.SrcX, v.SrcY = float32(place.X), float32(place.Y), float32(texel.X), float32(texel.Y)
}

func corners(r geom.Rect) [4]geom.Vec {
	return [4]geom.Vec{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}
