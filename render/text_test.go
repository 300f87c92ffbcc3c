package render_test

import (
	"bytes"
	"image"
	"math"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/internal/font"
)

func written(t *testing.T, change func(*components.Text)) *image.RGBA {
	r := newRig(t, 200, 60)
	_, text := spawn[components.Text](r, 100, 4)
	change(text)
	return r.draw(1)
}

func TestTextIsTheFontWithAnOutline(t *testing.T) {
	pixels := written(t, func(text *components.Text) { text.Text, text.Outline = "Hé", tint('R') })
	f, want, pen := font.New(), map[image.Point]bool{}, image.Pt(100, 4)
	for _, letter := range "Hé" {
		cell, advance := f.Glyph(letter)
		for i := range cell.Dx() * cell.Dy() {
			at := image.Pt(i%cell.Dx(), i/cell.Dx())
			want[pen.Add(at)] = f.Sheet().NRGBAAt(cell.Min.X+at.X, cell.Min.Y+at.Y).A > 0
		}
		pen.X += advance
	}
	for i := range 200 * 60 {
		at, letter := image.Pt(i%200, i/200), byte('K')
		for around := range 9 {
			if want[at.Add(image.Pt(around%3-1, around/3-1))] {
				letter = 'R'
			}
		}
		if want[at] {
			letter = 'W'
		}
		if got := pixels.RGBAAt(at.X, at.Y); got != colourOf(letter) {
			t.Fatalf("pixel %v is %v, want %c", at, got, letter)
		}
	}
}

func TestTextIsAligned(t *testing.T) {
	box := func(align components.Align) image.Rectangle {
		return extent(written(t, func(text *components.Text) { text.Text, text.Align = "HHH\nH", align }), 'W')
	}
	left := box(components.AlignLeft)
	if centre, right := box(components.AlignCenter), box(components.AlignRight); left.Min.X != 100 ||
		centre != left.Sub(image.Pt(left.Dx()/2, 0)) || right != left.Sub(image.Pt(left.Dx(), 0)) {
		t.Errorf("left %v, centre %v, right %v", left, centre, right)
	}
}

func TestNumbersAndWrappingMatchTheTextTypedOut(t *testing.T) {
	cell, advance := font.New().Glyph('H')
	three := float64(2*advance + cell.Dx())
	for _, c := range []struct {
		text components.Text
		want string
	}{
		{components.Text{Text: "a{}b{}", Value: 12}, "a12b12"},
		{components.Text{Text: "{}", Value: -3.14159, Decimals: 2, Digits: 3}, "-003.14"},
		{components.Text{Text: "{}", Value: -0.004, Decimals: 2}, "0.00"},
		{components.Text{Text: "{}", Value: 9.99, Digits: 2}, "10"},
		{components.Text{Text: "{}", Value: math.Inf(-1)}, "-Inf"},
		{components.Text{Text: "HHH HH HH", Wrap: three}, "HHH\nHH\nHH"},
		{components.Text{Text: "HHHHHHH\n\nH", Wrap: three}, "HHH\nHHH\nH\n\nH"},
		{components.Text{Text: "HH", Wrap: 1}, "H\nH"},
	} {
		got := written(t, func(text *components.Text) {
			c.text.Color, c.text.Opacity, c.text.Align = text.Color, 1, components.AlignRight
			*text = c.text
		})
		want := written(t, func(text *components.Text) { text.Text, text.Align = c.want, components.AlignRight })
		if !bytes.Equal(got.Pix, want.Pix) || extent(got, 'W').Empty() {
			t.Errorf("%+v does not look like %q", c.text, c.want)
		}
	}
}
