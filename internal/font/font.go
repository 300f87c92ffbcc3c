// Package font is Bound's built-in proportional pixel font. It covers ASCII, the Latin-1 letters and
// a few symbols, and needs no display.
package font

import (
	"image"
	"image/color"
	"maps"
	"slices"
	"unicode"
)

// LineHeight is the height of every glyph's cell in pixels: 3 rows for accents, 7 for capitals and
// 2 for descenders.
const LineHeight = accentRows + capitalRows + descenderRows

const (
	accentRows    = 3
	capitalRows   = 7
	descenderRows = 2
	letterSpacing = 1
	sheetWidth    = 128
	sheetGap      = 1
)

// Font is a sheet of glyphs and the place of each. It is safe for concurrent use.
type Font struct {
	sheet *image.NRGBA
	cells map[rune]image.Rectangle
}

// New builds the font.
func New() *Font {
	glyphs := parseGlyphs(glyphText)
	addAccented(glyphs)

	cells := make(map[rune]image.Rectangle, len(glyphs))
	x, y := sheetGap, sheetGap
	for _, r := range slices.Sorted(maps.Keys(glyphs)) {
		width := glyphs[r].width
		if x+width+sheetGap > sheetWidth {
			x, y = sheetGap, y+LineHeight+sheetGap
		}
		cells[r] = image.Rect(x, y, x+width, y+LineHeight)
		x += width + sheetGap
	}

	sheet := image.NewNRGBA(image.Rect(0, 0, sheetWidth, y+LineHeight+sheetGap))
	for r, cell := range cells {
		for _, dot := range glyphs[r].dots {
			sheet.Set(cell.Min.X+dot.X, cell.Min.Y+dot.Y, color.White)
		}
	}
	return &Font{sheet: sheet, cells: cells}
}

// Sheet returns every glyph, white on transparent, with 1 pixel between cells. The image is the
// font's own: do not change it.
func (f *Font) Sheet() *image.NRGBA { return f.sheet }

// Glyph returns r's cell in the sheet, and how far the pen moves after drawing it. A rune that the
// font lacks gets an empty box. Glyph does not allocate.
func (f *Font) Glyph(r rune) (cell image.Rectangle, advance int) {
	cell, ok := f.cells[r]
	if !ok {
		cell = f.cells[unicode.ReplacementChar]
	}
	return cell, cell.Dx() + letterSpacing
}
