package render

import (
	"bytes"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/font"
)

func (r *Renderer) drawText(v *view, on *sheet, e ecs.Entity) {
	w, zoom := v.scene.World, on.pose.across.X
	t, text := ecs.Get[components.Transform](w, e), ecs.Get[components.Text](w, e)
	scale := geom.V(t.ScaleX, t.ScaleY).Scale(zoom)
	if scale.X == 0 || scale.Y == 0 || presence(w, e) == 0 {
		return
	}
	at, _ := r.landing(v, e, zoom, 0)
	p := upright(round(at.Add(geom.V(text.OffsetX*scale.X, text.OffsetY*scale.Y))).Add(on.pose.origin), scale)
	r.letters.words = appendWords(r.letters.words[:0], text)
	// All the edges first, or one would cover the letter before it.
	if text.Outline.A > 0 {
		r.drawLines(&p, text, on.paint.times(text.Outline, text.Opacity), true)
	}
	r.drawLines(&p, text, on.paint.times(text.Color, text.Opacity), false)
}

func (r *Renderer) drawLines(p *pose, text *components.Text, colour paint, edges bool) {
	l, seen := &r.letters, p.visible(r.batch.screen).Grow(1)
	for rest, y := l.words, 0.0; len(rest) > 0 && y < seen.Max.Y; y += font.LineHeight {
		var line []byte
		var width int
		if line, width, rest = l.firstLine(rest, text.Wrap); y+font.LineHeight <= seen.Min.Y {
			continue
		}
		x := 0
		switch text.Align {
		case components.AlignCenter:
			x = -width / 2
		case components.AlignRight:
			x = -width
		}
		for len(line) > 0 && float64(x) < seen.Max.X && float64(x+width) > seen.Min.X {
			letter, size := utf8.DecodeRune(line)
			cell, advance := l.font.Glyph(letter)
			box := geom.R(float64(x), y, float64(cell.Dx()), float64(cell.Dy()))
			switch {
			case letter == ' ':
			case edges:
				r.batch.add(p, box.Grow(1), l.edge(&r.atlas, cell), colour)
			default:
				r.batch.add(p, box, region{page: l.sheet.page, box: rect(cell).Move(l.sheet.box.Min)}, colour)
			}
			line, x, width = line[size:], x+advance, width-advance
		}
	}
}

// firstLine ends a line at a newline, or else at the last space that keeps it within wrap. A word
// longer than that is cut.
func (l *letters) firstLine(words []byte, wrap float64) (line []byte, width int, rest []byte) {
	pen, space, widthAtSpace := 0, 0, 0
	for i := 0; i < len(words); {
		letter, size := utf8.DecodeRune(words[i:])
		if letter == '\n' {
			return words[:i], width, words[i+1:]
		}
		cell, advance := l.font.Glyph(letter)
		switch {
		case letter == ' ':
			space, widthAtSpace = i, width
		case wrap <= 0 || i == 0 || float64(pen+cell.Dx()) <= wrap:
			width = pen + cell.Dx()
		case space > 0:
			return words[:space], widthAtSpace, words[space+1:]
		default:
			return words[:i], width, words[i:]
		}
		i, pen = i+size, pen+advance
	}
	return words, width, nil
}

// appendWords writes a text with its value in place of each "{}".
func appendWords(out []byte, text *components.Text) []byte {
	for rest, found := text.Text, true; found; {
		var before string
		before, rest, found = strings.Cut(rest, "{}")
		if out = append(out, before...); found {
			out = appendNumber(out, text)
		}
	}
	return out
}

func appendNumber(out []byte, text *components.Text) []byte {
	var room [48]byte
	digits := strconv.AppendFloat(room[:0], math.Abs(text.Value), 'f', min(max(text.Decimals, 0), 9), 64)
	// A small negative number that rounds to zero has no sign.
	if text.Value < 0 && len(bytes.Trim(digits, "0.")) > 0 {
		out = append(out, '-')
	}
	whole, _, _ := bytes.Cut(digits, []byte{'.'})
	for range min(text.Digits, 20) - len(whole) {
		out = append(out, '0')
	}
	return append(out, bytes.TrimPrefix(digits, []byte{'+'})...)
}
