package render

import (
	"image"
	"image/color"

	"github.com/bound-engine/bound/internal/font"
)

// letters is the built-in font in the atlas.
type letters struct {
	font  *font.Font
	sheet region
	// edges are the outlines of glyphs, by their place in the font's sheet.
	edges map[image.Point]region
	words []byte // the text being drawn, with its number written in
}

func (l *letters) pack(a *atlas) {
	if l.font == nil {
		l.font = font.New()
	}
	l.sheet, l.edges = a.add(toRGBA(l.font.Sheet())), map[image.Point]region{}
	// A score must not allocate the first time that it shows a 7.
	for r := ' '; r <= '~'; r++ {
		cell, _ := l.font.Glyph(r)
		l.edge(a, cell)
	}
}

// edge returns the pixels that touch a glyph, in a region one pixel larger all round.
func (l *letters) edge(a *atlas, cell image.Rectangle) region {
	if known, ok := l.edges[cell.Min]; ok {
		return known
	}
	inked := func(p image.Point) bool { return p.In(cell) && l.font.Sheet().NRGBAAt(p.X, p.Y).A != 0 }
	pixels := image.NewRGBA(image.Rect(0, 0, cell.Dx()+2, cell.Dy()+2))
	for y := range pixels.Rect.Dy() {
		for x := range pixels.Rect.Dx() {
			at := cell.Min.Add(image.Pt(x-1, y-1))
			for around := range 9 {
				if !inked(at) && inked(at.Add(image.Pt(around%3-1, around/3-1))) {
					pixels.SetRGBA(x, y, color.RGBA{255, 255, 255, 255})
				}
			}
		}
	}
	l.edges[cell.Min] = a.add(pixels)
	return l.edges[cell.Min]
}
