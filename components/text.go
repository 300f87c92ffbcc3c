package components

import "github.com/bound-engine/bound/geom"

// Text draws words in the built-in font, with the top of the first line at its entity.
type Text struct {
	// Text is what to say. "{}" in it stands for value, so that a score needs no new string a tick.
	Text string
	// Value is the number shown in place of "{}".
	Value float64
	// Decimals is how many digits of value follow the point.
	Decimals int `range:"0,9"`
	// Digits is the least number before the point, padded with zeros.
	Digits int `range:"0,20"`
	// Color is that of the letters.
	Color geom.Color `default:"#ffffff"`
	// Outline is the colour of a one-pixel edge round them.
	Outline geom.Color `default:"#00000000"`
	// Opacity is 0 for invisible.
	Opacity float64 `default:"1" range:"0,1"`
	// Align says which part of each line is at the entity.
	Align Align `default:"left"`
	// Wrap breaks lines between words at this width; 0 never does.
	Wrap float64 `range:"0,100000" unit:"px"`
	// OffsetX moves the text right.
	OffsetX float64 `unit:"px"`
	// OffsetY moves the text down.
	OffsetY float64 `unit:"px"`
	// Hidden stops it being drawn.
	Hidden bool
}

// Align is a side of a line of text.
type Align string

// The alignments. The empty Align is AlignLeft.
const (
	AlignLeft   Align = "left"
	AlignCenter Align = "center"
	AlignRight  Align = "right"
)

// Choices lists the alignments by name.
func (Align) Choices() []string { return []string{"left", "center", "right"} }
