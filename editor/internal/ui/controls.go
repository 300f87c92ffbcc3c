package ui

import (
	"image"
	"strings"
)

// Label is a line of text.
func (k *Kit) Label(words string, font Font, ink Color) *Control {
	c := k.Control("", k.units(words, font), RowHeight)
	c.Paint = func(r image.Rectangle, _ bool) { k.Text(words, font, r, 0, ink) }
	return c
}

// Heading names a part of a panel.
func (k *Kit) Heading(words string, tools ...Node) Node {
	return k.Row(2, append([]Node{Grow(k.Label(strings.ToUpper(words), Small, Soft))}, tools...)...)
}

// Paragraph is text wrapped to a width.
func (k *Kit) Paragraph(words string, width float64, ink Color) *Control {
	const leading = 18
	lines := k.wrap(words, Plain, k.Px(width))
	c := k.Control("", width, float64(len(lines)*leading))
	c.Paint = func(r image.Rectangle, _ bool) {
		r.Max.Y = r.Min.Y + k.Px(leading)
		for i, line := range lines {
			k.Text(line, Plain, r.Add(image.Pt(0, i*r.Dy())), 0, ink)
		}
	}
	return c
}

// Style is how a button stands out.
type Style int

// The styles.
const (
	Flat Style = iota
	Solid
	Chosen
	Primary
	Dim
)

// Button has an icon, words or both. With no click it is disabled.
func (k *Kit) Button(id string, icon Icon, words string, style Style, click func()) *Control {
	content := If(icon == "", 0.0, IconSize) + If(icon == "" || words == "", 0.0, 6) + If(words == "", 0, k.units(words, Plain))
	c := k.Control(id, content+If(words == "", 8.0, 18), RowHeight)
	c.Click = click
	c.Paint = func(r image.Rectangle, hot bool) {
		back := [...]Color{Flat: Clear, Solid: Raised, Chosen: Accent.Fade(0.16), Primary: Accent, Dim: Clear}[style]
		ink := [...]Color{Flat: If(words == "", Soft, Ink), Solid: Ink, Chosen: Accent, Primary: Edge, Dim: Faint}[style]
		if c.Click == nil {
			back, ink = If(style == Primary, Raised, back.Fade(0.4)), Faint.Fade(0.8)
		} else if hot {
			back, ink = If(style == Primary, 0xffd47dff, Hover), If(style == Chosen || style == Primary, ink, White)
		}
		k.Round(r, back)
		_, rest := Cut(r, max((r.Dx()-k.Px(content))/2, 0))
		if icon != "" {
			left, right := Cut(rest, k.Px(IconSize))
			k.Icon(icon, left, ink)
			_, rest = Cut(right, k.Px(6))
		}
		if words != "" {
			k.Text(words, Plain, rest, 0, ink)
		}
	}
	return c
}

// Tool is a button with only an icon.
func (k *Kit) Tool(id string, icon Icon, tip string, click func()) *Control {
	return k.Button(id, icon, "", Flat, click).Tipped(tip)
}

// Check is a switch.
func (k *Kit) Check(id string, on bool, set func(bool)) *Control {
	c := k.Control(id, RowHeight, RowHeight)
	c.Click = func() { set(!on) }
	c.Paint = func(r image.Rectangle, hot bool) {
		box, _ := Cut(r, r.Dy())
		box = box.Inset(k.Px(3)).Sub(image.Pt(k.Px(3), 0))
		if k.paintWell(box, hot); on {
			k.Round(box, Blue)
			k.IconAt(IconCheck, Middle(box), 14, Edge)
		}
	}
	return c
}

// Choice shows what is chosen, and opens a list of the rest.
func (k *Kit) Choice(id, words string, items func() []Item) *Control {
	c := k.Control(id, k.units(words, Plain)+34, RowHeight)
	c.Click = func() { k.Menu(c.Rect(), items()) }
	c.Paint = func(r image.Rectangle, hot bool) {
		k.Round(r, If(hot, Hover, Raised))
		left, right := Cut(r, -k.Px(22))
		_, left = Cut(left, k.Px(7))
		k.Text(If(words == "", "None", words), Plain, left, 0, If(words == "", Faint, Ink))
		k.Icon(IconDown, right, Soft)
	}
	return c
}

// Entry is a row of a list.
func (k *Kit) Entry(id string, item Item, chosen bool) *Control {
	c := k.Control(id, 46+k.units(item.Label, Plain)+If(item.Note == "", 0, 24+k.units(item.Note, Small)), entryHeight)
	c.Click, c.Tip = item.Run, item.Tip
	c.Paint = func(r image.Rectangle, hot bool) {
		k.Round(r, If(chosen, Accent.Fade(0.16), If(hot && item.Run != nil, Hover, Clear)))
		ink := If(item.Run == nil, Faint, If(chosen, Accent, Ink))
		icon, rest := Cut(r, k.Px(30))
		if item.Picture != nil {
			item.Picture(icon.Inset(k.Px(3)))
		} else {
			k.Icon(If(item.Checked, IconCheck, item.Icon), icon, If(item.Tint != Clear, item.Tint, If(ink == Ink, Soft, ink)))
		}
		rest.Max.X -= k.Px(8)
		k.Text(item.Note, Small, rest, 1, If(item.Run == nil, Faint, Soft))
		rest.Max.X -= k.Width(item.Note, Small) + If(item.Note == "", 0, k.Px(8))
		k.Text(item.Label, Plain, rest, 0, ink)
	}
	return c
}
