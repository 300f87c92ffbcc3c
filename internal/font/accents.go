package font

import (
	"image"
	"slices"
	"strings"
)

// accent is a mark and the letters that carry it. It has two pictures, rows separated by spaces, so
// that it can be centred over a letter of odd or of even width.
type accent struct {
	odd, even      string
	letters, bases string
	below          bool
}

func addAccented(glyphs map[rune]glyph) {
	for _, a := range []accent{
		{odd: "#.. .#.", even: "#. .#", letters: "ÀÈÌÒÙàèìòù", bases: "AEIOUaeıou"},
		{odd: "..# .#.", even: ".# #.", letters: "ÁÉÍÓÚÝáéíóúý", bases: "AEIOUYaeıouy"},
		{odd: ".#. #.#", even: ".##. #..#", letters: "ÂÊÎÔÛâêîôû", bases: "AEIOUaeıou"},
		{odd: ".##.# #..#.", even: ".#.# #.#.", letters: "ÃÑÕãñõ", bases: "ANOano"},
		{odd: "#.#", even: "#..#", letters: "ÄËÏÖÜäëïöüÿ", bases: "AEIOUaeıouy"},
		{odd: ".#. #.# .#.", even: ".##. #..# .##.", letters: "Åå", bases: "Aa"},
		{odd: ".#. ##.", even: "..#. .##.", letters: "Çç", bases: "Cc", below: true},
	} {
		bases := []rune(a.bases)
		for i, letter := range []rune(a.letters) {
			glyphs[letter] = a.on(glyphs[bases[i]])
		}
	}
}

func (a accent) on(base glyph) glyph {
	rows := strings.Fields(a.odd)
	if base.width%2 == 0 {
		rows = strings.Fields(a.even)
	}
	// Leave a blank row over the letter where there is room. Dots are in reading order.
	top := max(0, base.dots[0].Y-1-len(rows))
	if a.below {
		top = accentRows + capitalRows
	}
	dots := slices.Clone(base.dots)
	for y, row := range rows {
		dots = appendDots(dots, row, image.Pt((base.width-len(row))/2, top+y))
	}
	return glyph{width: base.width, dots: dots}
}
