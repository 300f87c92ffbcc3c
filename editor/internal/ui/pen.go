package ui

import (
	"bytes"
	"image"
	"math"
	"strings"

	nine "github.com/ebitenui/ebitenui/image"
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/bound-engine/bound/geom"
)

// Font is a size and weight of text.
type Font int

// The fonts.
const (
	Plain Font = iota
	Strong
	Small
	Large
)

// Pen draws in the display's own pixels. Its pictures and letters are made for one density.
type Pen struct {
	// Target is cut down to what may be drawn on.
	Target *ebiten.Image

	scale   float64
	faces   [4]*text.GoTextFace
	white   *ebiten.Image
	rounded *nine.NineSlice
	icons   map[sizedIcon]*ebiten.Image
}

type sizedIcon struct {
	icon Icon
	side int
}

func newPen(scale float64) *Pen {
	// Neither can fail: the fonts are compiled in.
	regular, _ := text.NewGoTextFaceSource(bytes.NewReader(goregular.TTF))
	medium, _ := text.NewGoTextFaceSource(bytes.NewReader(gomedium.TTF))
	p := &Pen{scale: scale, icons: map[sizedIcon]*ebiten.Image{}}
	p.faces = [...]*text.GoTextFace{
		Plain: {Source: regular, Size: fontSize * scale}, Strong: {Source: medium, Size: fontSize * scale},
		Small: {Source: regular, Size: 11 * scale}, Large: {Source: medium, Size: 17 * scale},
	}
	blank := ebiten.NewImage(3, 3)
	blank.Fill(White)
	p.white = blank.SubImage(image.Rect(1, 1, 2, 2)).(*ebiten.Image)
	corner := p.Px(rounding)
	p.rounded = nine.NewNineSliceSimple(ebiten.NewImageFromImage(Icon("d 8 8 8").paint(2*corner+1)), corner, 1)
	return p
}

// Px turns the desktop's units into pixels.
func (p *Pen) Px(units float64) int { return int(math.Round(units * p.scale)) }

// Fill paints a rectangle.
func (p *Pen) Fill(r image.Rectangle, c Color) {
	if r = r.Intersect(p.Target.Bounds()); r.Empty() || c&0xff == 0 {
		return
	}
	var options ebiten.DrawImageOptions
	options.GeoM.Scale(float64(r.Dx()), float64(r.Dy()))
	options.GeoM.Translate(float64(r.Min.X), float64(r.Min.Y))
	options.ColorScale.ScaleWithColor(c)
	p.Target.DrawImage(p.white, &options)
}

// Round paints a rectangle with round corners.
func (p *Pen) Round(r image.Rectangle, c Color) {
	if min(r.Dx(), r.Dy()) <= 2*p.Px(rounding) || c == Clear {
		p.Fill(r, c)
		return
	}
	p.rounded.Draw(p.Target, r.Dx(), r.Dy(), func(options *ebiten.DrawImageOptions) {
		options.GeoM.Translate(float64(r.Min.X), float64(r.Min.Y))
		options.ColorScale.ScaleWithColor(c)
	})
}

// Frame draws just inside a rectangle's edge.
func (p *Pen) Frame(r image.Rectangle, width float64, c Color) {
	in := r.Inset(max(p.Px(width), 1))
	p.Fill(image.Rect(r.Min.X, r.Min.Y, r.Max.X, in.Min.Y), c)
	p.Fill(image.Rect(r.Min.X, in.Max.Y, r.Max.X, r.Max.Y), c)
	p.Fill(image.Rect(r.Min.X, in.Min.Y, in.Min.X, in.Max.Y), c)
	p.Fill(image.Rect(in.Max.X, in.Min.Y, r.Max.X, in.Max.Y), c)
}

// Line draws a smooth line through points: a solid core that fades out over a pixel on each side.
func (p *Pen) Line(width float64, c Color, points ...geom.Vec) {
	core := max(width*p.scale-1, 0) / 2
	for i := 1; i < len(points); i++ {
		across := points[i].Sub(points[i-1]).Unit().Rotate(90)
		var vertices [8]ebiten.Vertex
		for j := range vertices {
			at := points[i-1+j%2].Add(across.Scale([...]float64{-core - 1, -core, core, core + 1}[j/2]))
			vertices[j] = vertex(at, If(j < 2 || j >= 6, c.Fade(0), c))
		}
		p.Target.DrawTriangles32(vertices[:], []uint32{0, 1, 2, 1, 2, 3, 2, 3, 4, 3, 4, 5, 4, 5, 6, 5, 6, 7}, p.white, nil)
	}
}

func vertex(at geom.Vec, c Color) ebiten.Vertex {
	channel := func(shift int) float32 { return float32(c>>shift&0xff) / 255 }
	return ebiten.Vertex{
		DstX: float32(at.X), DstY: float32(at.Y), SrcX: 1.5, SrcY: 1.5, ColorR: channel(24), ColorG: channel(16), ColorB: channel(8), ColorA: channel(0),
	}
}

// Dot draws a disc.
func (p *Pen) Dot(at geom.Vec, radius float64, c Color) { p.IconAt("d 8 8 7.5", at, 2*radius, c) }

// Icon draws an icon in the middle of a rectangle.
func (p *Pen) Icon(icon Icon, r image.Rectangle, c Color) { p.IconAt(icon, Middle(r), IconSize, c) }

// IconAt draws an icon of any size round a point.
func (p *Pen) IconAt(icon Icon, at geom.Vec, size float64, c Color) {
	if icon == "" {
		return
	}
	key := sizedIcon{icon, max(p.Px(size), 1)}
	if p.icons[key] == nil {
		p.icons[key] = ebiten.NewImageFromImage(icon.paint(key.side))
	}
	var options ebiten.DrawImageOptions
	options.GeoM.Translate(math.Round(at.X-float64(key.side)/2), math.Round(at.Y-float64(key.side)/2))
	options.ColorScale.ScaleWithColor(c)
	p.Target.DrawImage(p.icons[key], &options)
}

// Picture stretches a picture over a rectangle, keeping its pixels sharp.
func (p *Pen) Picture(picture *ebiten.Image, r image.Rectangle, c Color) {
	size := picture.Bounds().Size()
	options := ebiten.DrawImageOptions{Filter: If(r.Dx() < size.X, ebiten.FilterLinear, ebiten.FilterNearest)}
	options.GeoM.Scale(float64(r.Dx())/float64(size.X), float64(r.Dy())/float64(size.Y))
	options.GeoM.Translate(float64(r.Min.X), float64(r.Min.Y))
	options.ColorScale.ScaleWithColor(c)
	p.Target.DrawImage(picture, &options)
}

// Width measures a line of text.
func (p *Pen) Width(words string, font Font) int {
	width, _ := text.Measure(words, p.faces[font], 0)
	return int(math.Ceil(width))
}

// Text writes a line in a rectangle, cut short if need be. Align is 0 for left and 1 for right.
func (p *Pen) Text(words string, font Font, r image.Rectangle, align float64, c Color) {
	words, _, _ = strings.Cut(words, "\n")
	width := p.Width(words, font)
	for letters := []rune(words); width > r.Dx() && len(letters) > 0; width = p.Width(words, font) {
		letters = letters[:max(min(len(letters)-1, len(letters)*r.Dx()/width+1), 0)]
		words = string(letters) + "…"
	}
	face := p.faces[font]
	baseline := math.Round(Middle(r).Y + face.Size*0.36)
	var options text.DrawOptions
	options.GeoM.Translate(float64(r.Min.X)+math.Round(float64(r.Dx()-width)*align), baseline-face.Metrics().HAscent)
	options.ColorScale.ScaleWithColor(c)
	text.Draw(p.Target, words, face, &options)
}

// Tag writes a few words on a dark plate. Align places the plate as it does Text.
func (p *Pen) Tag(words string, at geom.Vec, align float64, c Color) {
	r := image.Rect(0, 0, p.Width(words, Small)+p.Px(12), p.Px(18))
	r = r.Add(image.Pt(int(at.X-float64(r.Dx())*align), int(at.Y)-r.Dy()/2))
	p.Round(r, Edge.Fade(0.82))
	p.Text(words, Small, r, 0.5, c)
}

func (p *Pen) wrap(words string, font Font, width int) (lines []string) {
	for paragraph := range strings.SplitSeq(words, "\n") {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			if line != "" && p.Width(line+" "+word, font) > width {
				lines, line = append(lines, line), ""
			}
			line = strings.TrimSpace(line + " " + word)
		}
		lines = append(lines, line)
	}
	return lines
}

// Within runs draw with the pen kept to a rectangle, if any of that can be drawn on.
func (p *Pen) Within(r image.Rectangle, draw func()) {
	if whole := p.Target; r.Overlaps(whole.Bounds()) {
		p.Target = whole.SubImage(r).(*ebiten.Image)
		draw()
		p.Target = whole
	}
}

// Vec converts a pixel's place.
func Vec(p image.Point) geom.Vec { return geom.V(float64(p.X), float64(p.Y)) }

// Middle returns a rectangle's centre.
func Middle(r image.Rectangle) geom.Vec { return Vec(r.Min.Add(r.Max)).Scale(0.5) }

// Fit returns the largest rectangle of some proportions in the middle of another. It magnifies by whole numbers.
func Fit(size image.Point, in image.Rectangle) image.Rectangle {
	scale := min(float64(in.Dx())/float64(size.X), float64(in.Dy())/float64(size.Y))
	scale = If(scale > 1, math.Floor(scale), scale)
	size = image.Pt(max(int(float64(size.X)*scale), 1), max(int(float64(size.Y)*scale), 1))
	return image.Rectangle{Max: size}.Add(in.Min).Add(in.Size().Sub(size).Div(2))
}

// Cut parts a rectangle some pixels from its left, or if they are negative, from its right.
func Cut(r image.Rectangle, at int) (left, right image.Rectangle) {
	left, right = r, r
	left.Max.X = If(at < 0, r.Max.X, r.Min.X) + at
	right.Min.X = left.Max.X
	return left, right
}
