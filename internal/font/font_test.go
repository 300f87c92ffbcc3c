package font

import (
	"image"
	"testing"
	"unicode"
)

func TestEveryPromisedRuneHasItsOwnPicture(t *testing.T) {
	runes := []rune("…°×←→↑↓♥•–—‘’“”\ufffd")
	for r := ' '; r <= 'ÿ'; r++ {
		if r <= '~' || r >= 'À' {
			runes = append(runes, r)
		}
	}
	f := New()
	seen := map[string]rune{}
	for _, r := range runes {
		cell, advance := f.Glyph(r)
		if cell.Dy() != LineHeight || advance <= cell.Dx() || !cell.In(f.Sheet().Rect) {
			t.Errorf("%q has cell %v and advance %d", r, cell, advance)
		}
		picture := ""
		for y := cell.Min.Y; y < cell.Max.Y; y++ {
			picture += string(f.Sheet().Pix[f.Sheet().PixOffset(cell.Min.X, y):][:4*cell.Dx()])
		}
		if other, ok := seen[picture]; ok && other != r {
			t.Errorf("%q looks the same as %q", r, other)
		}
		seen[picture] = r
	}
}

func TestInkStaysInItsCellAndCellsStayApart(t *testing.T) {
	glyphs := parseGlyphs(glyphText)
	addAccented(glyphs)
	f := New()
	for r, g := range glyphs {
		for _, dot := range g.dots {
			if !dot.In(image.Rect(0, 0, g.width, LineHeight)) {
				t.Errorf("%q has ink outside its cell at %v", r, dot)
			}
		}
		for other, cell := range f.cells {
			if other != r && cell.Overlaps(f.cells[r].Inset(-1)) {
				t.Errorf("%q touches %q", r, other)
			}
		}
	}
}

func TestDigitsShareOneWidth(t *testing.T) {
	f := New()
	_, want := f.Glyph('0')
	for r := '1'; r <= '9'; r++ {
		if _, got := f.Glyph(r); got != want {
			t.Errorf("%q advances %d, want %d", r, got, want)
		}
	}
}

func TestMissingRunesGetTheBox(t *testing.T) {
	f := New()
	box, _ := f.Glyph(unicode.ReplacementChar)
	for _, r := range []rune{'語', -1, 0} {
		if cell, _ := f.Glyph(r); cell != box || cell.Empty() {
			t.Errorf("%q has cell %v, want %v", r, cell, box)
		}
	}
}

func TestGlyphDoesNotAllocate(t *testing.T) {
	f := New()
	if n := testing.AllocsPerRun(100, func() { f.Glyph('é'); f.Glyph('語') }); n != 0 {
		t.Errorf("Glyph allocates %v times", n)
	}
}
