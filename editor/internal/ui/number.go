package ui

import (
	"image"
	"math"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// Range is what a number may be.
type Range struct {
	Min, Max float64
	Whole    bool
	Unit     string
}

// slides reports whether the range is short enough to be shown as a slider.
func (r Range) slides() bool { return r.Max-r.Min <= If(r.Unit == "degrees", 720.0, 64) }

// step returns how much a number changes for each unit that the pointer moves.
func (r Range) step(from float64) float64 {
	switch {
	case r.Whole:
		return 0.2
	case r.Max-r.Min <= 10:
		return 0.01
	case r.Unit == "s" || r.slides() && r.Unit != "degrees" || r.Unit == "" && math.Abs(from) < 10:
		return 0.05
	}
	return 1
}

func (r Range) hold(n float64) float64 {
	return geom.Clamp(If(r.Whole, math.Round(n), n), r.Min, r.Max)
}

// Digits writes a number briefly.
func Digits(n float64) string { return strconv.FormatFloat(math.Round(n*1e4)/1e4+0, 'f', -1, 64) }

// Number is changed by dragging across it, or by typing after a click. Mixed shows a dash for the value.
func (k *Kit) Number(id string, n float64, mixed bool, limits Range, set func(float64)) *Control {
	c := k.Control(id, 40, RowHeight)
	c.Cursor = ebiten.CursorShapeEWResize
	c.focus = func() {
		k.Type(id, If(mixed, "", Digits(n)), false, func(words string) {
			typed, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(words), ",", "."), 64)
			if err == nil && !math.IsNaN(typed) && !math.IsInf(typed, 0) {
				set(limits.hold(typed))
			}
		})
	}
	c.Press = func(press Press) *Drag {
		if k.typingIn(id) {
			return k.dragCaret(c.Rect())
		}
		exact, last := n, press.At.X
		return &Drag{Lazy: true, Move: func(at image.Point) {
			step := limits.step(n) * If(Shift(), 0.1, 1)
			exact, last = geom.Clamp(exact+float64(at.X-last)/k.scale*step, limits.Min, limits.Max), at.X
			set(limits.hold(math.Round(math.Round(exact/step)*step*1e4) / 1e4))
		}, Done: func(moved bool) {
			if !moved {
				c.focus()
			}
		}}
	}
	c.Paint = func(r image.Rectangle, hot bool) {
		if k.typingIn(id) {
			k.paintTyping(r, "")
			return
		}
		if k.paintWell(r, hot); limits.slides() && !mixed {
			track := r.Inset(k.Px(1))
			filled, _ := Cut(track, int(float64(track.Dx())*geom.Clamp((n-limits.Min)/(limits.Max-limits.Min), 0, 1)))
			k.Within(filled, func() { k.Round(track, Blue.Fade(0.26)) })
		}
		words, unit, inner := If(mixed, "—", Digits(n)), strings.ReplaceAll(limits.Unit, "degrees", "°"), k.padded(r, 7)
		if k.Text(words, Plain, inner, 0, Ink); k.Width(words+unit, Plain) < inner.Dx() {
			k.Text(unit, Small, inner, 1, Faint)
		}
	}
	return c
}
