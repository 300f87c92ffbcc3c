package window

import (
	"image"
	"math"
	"unicode/utf8"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// shade is a colour as 0xrrggbbaa, not premultiplied.
type shade uint32

// The tools' palette.
const (
	night  shade = 0x0d1017ff
	panel  shade = 0x171b26ff
	rule   shade = 0x2c3345ff
	muted  shade = 0x8590a8ff
	soft   shade = 0xbcc4d6ff
	bright shade = 0xf2f4f8ff
	red    shade = 0xff6b7aff
	amber  shade = 0xffc861ff
	green  shade = 0x7ee08aff
	cyan   shade = 0x62d6e8ff
	blue   shade = 0x7aa2ffff
	violet shade = 0xd092ffff
)

func (s shade) faded(opacity float64) shade { return s&^0xff | shade(opacity*255) }

// pen draws the tools' boxes, lines and words in one batch.
type pen struct {
	size geom.Vec
	// column and line are the room that a letter takes, and hair the width of the thinnest line.
	column, line, hair float64

	face     *typeface
	vertices []ebiten.Vertex
	indices  []uint32
}

// letterSize returns the height of the tools' letters in a window's pixels.
func letterSize(window image.Point, density float64) int {
	return int(geom.Clamp(min(float64(window.Y)/46, float64(window.X)/70), 12*density, 22*density))
}

func (p *pen) begin(size image.Point, letters int) {
	if p.face == nil || p.face.size != letters {
		if p.face != nil {
			p.face.sheet.Deallocate()
		}
		p.face = newTypeface(letters)
	}
	p.size = geom.V(float64(size.X), float64(size.Y))
	p.column, p.line, p.hair = float64(p.face.advance), float64(p.face.cell.Y), max(1, math.Floor(float64(letters)/12))
	p.vertices, p.indices = p.vertices[:0], p.indices[:0]
}

// surface is an image, or the window itself.
type surface interface {
	DrawTriangles32([]ebiten.Vertex, []uint32, *ebiten.Image, *ebiten.DrawTrianglesOptions)
}

func (p *pen) end(target surface) { target.DrawTriangles32(p.vertices, p.indices, p.face.sheet, nil) }

func (p *pen) quad(places, texels [4]geom.Vec, s shade) {
	first := uint32(len(p.vertices))
	p.indices = append(p.indices, first, first+1, first+2, first, first+2, first+3)
	for i, at := range places {
		p.vertices = append(p.vertices, ebiten.Vertex{
			DstX: float32(at.X), DstY: float32(at.Y), SrcX: float32(texels[i].X), SrcY: float32(texels[i].Y),
			ColorR: float32(s>>24) / 255, ColorG: float32(s>>16&0xff) / 255, ColorB: float32(s>>8&0xff) / 255, ColorA: float32(s&0xff) / 255,
		})
	}
}

func (p *pen) solid(places [4]geom.Vec, s shade) { p.quad(places, corners(geom.R(1, 1, 1, 1)), s) }

func (p *pen) fill(r geom.Rect, s shade) {
	if r.Overlaps(geom.Rect{Max: p.size}) {
		p.solid(corners(geom.Rect{Min: whole(r.Min), Max: whole(r.Max)}), s)
	}
}

// frame draws a line of thickness h just inside a box.
func (p *pen) frame(r geom.Rect, h float64, s shade) {
	size := r.Size()
	p.fill(geom.R(r.Min.X, r.Min.Y, size.X, h), s)
	p.fill(geom.R(r.Min.X, r.Max.Y-h, size.X, h), s)
	p.fill(geom.R(r.Min.X, r.Min.Y+h, h, size.Y-2*h), s)
	p.fill(geom.R(r.Max.X-h, r.Min.Y+h, h, size.Y-2*h), s)
}

// edge draws a line just inside one side of a clockwise outline.
func (p *pen) edge(from, to geom.Vec, thickness float64, s shade) {
	from, to = whole(from), whole(to)
	along := to.Sub(from).Unit()
	inward := geom.V(-along.Y, along.X).Scale(thickness)
	p.solid([4]geom.Vec{from, to, to.Add(inward), from.Add(inward)}, s)
}

// polygon fills a convex outline.
func (p *pen) polygon(points []geom.Vec, s shade) {
	for i := 1; i+1 < len(points); i += 2 {
		p.solid([4]geom.Vec{whole(points[0]), whole(points[i]), whole(points[i+1]), whole(points[min(i+2, len(points)-1)])}, s)
	}
}

// card is a panel with an edge.
func (p *pen) card(r geom.Rect, opacity float64) {
	p.fill(r, panel.faded(opacity))
	p.frame(r, p.hair, rule)
}

// write draws one line with its top left at (x, y), and returns where it ends.
func (p *pen) write(x, y float64, words string, s shade) float64 {
	at, cell := whole(geom.V(x, y)), geom.V(float64(p.face.cell.X), p.line)
	for _, letter := range words {
		if letter != ' ' && at.X < p.size.X {
			from := p.face.glyph(letter)
			p.quad(corners(geom.R(at.X-overhang, at.Y, cell.X, cell.Y)), corners(geom.R(float64(from.X), float64(from.Y), cell.X, cell.Y)), s)
		}
		at.X += p.column
	}
	return at.X
}

func (p *pen) width(words string) float64 { return float64(utf8.RuneCountInString(words)) * p.column }

// label draws words on a dark ground, the middle of whose bottom edge is at (x, y).
func (p *pen) label(x, y float64, words string, s shade) {
	box := geom.Standing(geom.V(x, y), p.width(words)+p.column, p.line)
	p.fill(box, night.faded(0.8))
	p.write(box.Min.X+p.column/2, box.Min.Y, words, s)
}

func whole(v geom.Vec) geom.Vec { return geom.V(math.Floor(v.X+0.5), math.Floor(v.Y+0.5)) }

func corners(r geom.Rect) [4]geom.Vec {
	return [4]geom.Vec{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}
