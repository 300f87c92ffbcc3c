package window

import (
	"image"
	"image/color"
	"unicode"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

const (
	// The sheet has room for every glyph of the font.
	sheetColumns, sheetRows = 40, 20
	// overhang is how many pixels a glyph may reach into its neighbours' columns.
	overhang = 2
)

// typeface is Go Mono at one size, drawn into a sheet as letters are first used. The sheet's first
// cell is plain white.
type typeface struct {
	size, advance, baseline int
	cell                    image.Point
	face                    font.Face
	sheet                   *ebiten.Image
	places                  map[rune]image.Point
}

func newTypeface(size int) *typeface {
	// Neither can fail: the font is compiled in.
	parsed, _ := opentype.Parse(gomono.TTF)
	face, _ := opentype.NewFace(parsed, &opentype.FaceOptions{Size: float64(size), DPI: 72, Hinting: font.HintingFull})
	advance, _ := face.GlyphAdvance('m')
	t := &typeface{size: size, advance: advance.Round(), face: face, places: map[rune]image.Point{}}
	t.cell = image.Pt(t.advance+2*overhang, size*3/2)
	t.baseline = (t.cell.Y + face.Metrics().CapHeight.Round()) / 2
	if face.Metrics().CapHeight <= 0 {
		t.baseline = (t.cell.Y + size*3/4) / 2
	}
	t.sheet = ebiten.NewImage(t.cell.X*sheetColumns, t.cell.Y*sheetRows)
	t.sheet.SubImage(image.Rectangle{Max: t.cell}).(*ebiten.Image).Fill(color.White)
	return t
}

// glyph returns the top left of a letter's cell.
func (t *typeface) glyph(letter rune) image.Point {
	if at, known := t.places[letter]; known {
		return at
	}
	slot := len(t.places) + 1
	if _, has := t.face.GlyphAdvance(letter); letter != unicode.ReplacementChar && (!has || slot >= sheetColumns*sheetRows-1) {
		return t.glyph(unicode.ReplacementChar)
	}
	at := image.Pt(slot%sheetColumns*t.cell.X, slot/sheetColumns*t.cell.Y)
	pixels := image.NewRGBA(image.Rectangle{Max: t.cell})
	drawer := font.Drawer{Dst: pixels, Src: image.White, Face: t.face, Dot: fixed.P(overhang, t.baseline)}
	drawer.DrawString(string(letter))
	t.sheet.SubImage(pixels.Rect.Add(at)).(*ebiten.Image).WritePixels(pixels.Pix)
	t.places[letter] = at
	return at
}
