package ui

import (
	"image"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
)

// typing is the text of the field that has the keyboard.
type typing struct {
	id            string
	letters       []rune
	caret, anchor int
	was           string
	set           func(string)
	live          bool // set is told of every letter
}

func (t *typing) selection() (from, to int) { return min(t.caret, t.anchor), max(t.caret, t.anchor) }

func (t *typing) insert(words string) {
	from, to := t.selection()
	t.letters = slices.Replace(t.letters, from, to, []rune(words)...)
	t.caret = from + len([]rune(words))
	if t.anchor = t.caret; t.live {
		t.set(string(t.letters))
	}
}

// Type gives a field the keyboard, with all its text selected. A live one is set at every letter.
func (k *Kit) Type(id, words string, live bool, set func(string)) {
	k.typing = &typing{id: id, letters: []rune(words), caret: len([]rune(words)), was: words, set: set, live: live}
	k.stale = true
}

// Typing returns the text of the field that has the keyboard, if one has.
func (k *Kit) Typing() (words string, active bool) {
	if k.typing == nil {
		return "", false
	}
	return string(k.typing.letters), true
}

// Commit ends typing, and keeps what was typed.
func (k *Kit) Commit() {
	if t := k.typing; t != nil {
		if k.typing, k.stale = nil, true; !t.live && string(t.letters) != t.was {
			t.set(string(t.letters))
		}
	}
}

func (k *Kit) typeKey(name string) (taken bool) {
	t := k.typing
	from, to := t.selection()
	switch plain := strings.Replace(name, "Shift+", "", 1); plain {
	case "Left", "Right", "Home", "End":
		t.caret = map[string]int{"Left": max(t.caret-1, 0), "Right": min(t.caret+1, len(t.letters)), "End": len(t.letters)}[plain]
		if plain == name {
			t.anchor = t.caret
		}
	case "Backspace", "Delete":
		if from == to {
			t.anchor = If(plain == "Delete", min(to+1, len(t.letters)), max(from-1, 0))
		}
		t.insert("")
	case "Ctrl+A":
		t.anchor, t.caret = 0, len(t.letters)
	case "Ctrl+C", "Ctrl+X":
		if k.clipboard = string(t.letters[from:to]); plain == "Ctrl+X" {
			t.insert("")
		}
	case "Ctrl+V":
		t.insert(k.clipboard)
	case "Escape", "Ctrl+Z":
		k.typing = nil
	case "Enter":
		k.Commit()
	case "Tab":
		k.Commit()
		k.focusNext(t.id, If(plain == name, 1, -1))
	case "Ctrl+S", "Ctrl+P", "Ctrl+Q", "F5":
		k.Commit()
		return false
	}
	return true
}

func (k *Kit) focusNext(id string, step int) {
	var fields []spot
	for _, s := range k.spots {
		if s.ID == backdropID { // those behind a popup are out of reach
			fields = nil
		} else if s.focus != nil {
			fields = append(fields, s)
		}
	}
	if at := slices.IndexFunc(fields, func(s spot) bool { return s.ID == id }); at >= 0 && at+step >= 0 && at+step < len(fields) {
		fields[at+step].focus()
	}
}

func (k *Kit) typingIn(id string) bool { return k.typing != nil && k.typing.id == id }

// letterX returns where a letter of the typed text starts. Long text slides to keep the caret in view.
func (k *Kit) letterX(r image.Rectangle, index int) int {
	t, pad := k.typing, k.Px(7)
	slide := max(k.Width(string(t.letters[:t.caret]), Plain)-(r.Dx()-2*pad), 0)
	return r.Min.X + pad - slide + k.Width(string(t.letters[:index]), Plain)
}

func (k *Kit) paintTyping(r image.Rectangle, hint string) {
	k.Round(r, Accent)
	k.Round(r.Inset(k.Px(1)), Well)
	k.Within(r.Inset(k.Px(3)), func() {
		from, to := k.typing.selection()
		k.Fill(image.Rect(k.letterX(r, from), r.Min.Y, k.letterX(r, to), r.Max.Y), Blue.Fade(0.4))
		line, empty := image.Rect(k.letterX(r, 0), r.Min.Y, 1<<20, r.Max.Y), len(k.typing.letters) == 0
		k.Text(If(empty, hint, string(k.typing.letters)), Plain, line, 0, If(empty, Faint, Ink))
		caret := k.letterX(r, k.typing.caret)
		k.Fill(image.Rect(caret, r.Min.Y+k.Px(5), caret+k.Px(1), r.Max.Y-k.Px(5)), Accent)
	})
}

func (k *Kit) dragCaret(r image.Rectangle) *Drag {
	t, first := k.typing, true
	return &Drag{Passive: true, Move: func(at image.Point) {
		if k.typing != t {
			return
		}
		index := 0
		for index < len(t.letters) && (k.letterX(r, index)+k.letterX(r, index+1))/2 < at.X {
			index++
		}
		t.caret, t.anchor, first = index, If(first, index, t.anchor), false
	}}
}

// Field is a line of text, which is set on Enter or on leaving it. The hint shows while it is empty.
func (k *Kit) Field(id, words, hint string, set func(string)) *Control {
	return k.field(id, words, hint, false, set)
}

// Search is a Field that is set at every letter.
func (k *Kit) Search(id, words, hint string, set func(string)) *Control {
	return k.field(id, words, hint, true, set)
}

func (k *Kit) field(id, words, hint string, live bool, set func(string)) *Control {
	c := k.Control(id, 40, RowHeight)
	c.Cursor, c.focus = ebiten.CursorShapeText, func() { k.Type(id, words, live, set) }
	c.Press = func(press Press) *Drag {
		if k.typingIn(id) && !press.Double {
			return k.dragCaret(c.Rect())
		}
		k.Commit()
		c.focus()
		return nil
	}
	c.Paint = func(r image.Rectangle, hot bool) {
		if k.typingIn(id) {
			k.paintTyping(r, hint)
			return
		}
		k.paintWell(r, hot)
		k.Text(If(words == "", hint, words), Plain, k.padded(r, 7), 0, If(words == "", Faint, Ink))
	}
	return c
}

func (k *Kit) paintWell(r image.Rectangle, hot bool) {
	k.Round(r, If(hot, Faint, Raised))
	k.Round(r.Inset(k.Px(1)), Well)
}
