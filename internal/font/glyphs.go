package font

import (
	_ "embed"
	"image"
	"strings"
)

// glyphText is a series of blocks: a line of characters, then their pictures side by side, from the
// top of a capital to the bottom of a descender.
//
//go:embed glyphs.txt
var glyphText string

const spaceWidth = 2

// glyph is the inked pixels of one character, measured from the top left of its cell.
type glyph struct {
	width int
	dots  []image.Point
}

func parseGlyphs(text string) map[rune]glyph {
	glyphs := map[rune]glyph{' ': {width: spaceWidth}, '\u00a0': {width: spaceWidth}}
	var names []rune
	y := 0
	for line := range strings.Lines(text) {
		fields := strings.Fields(line)
		switch {
		case len(fields) == 0:
			names = nil
		case names == nil:
			names, y = []rune(strings.Join(fields, "")), accentRows
		default:
			for i, row := range fields {
				dots := appendDots(glyphs[names[i]].dots, row, image.Pt(0, y))
				glyphs[names[i]] = glyph{width: len(row), dots: dots}
			}
			y++
		}
	}
	return glyphs
}

func appendDots(dots []image.Point, row string, start image.Point) []image.Point {
	for x, pixel := range row {
		if pixel == '#' {
			dots = append(dots, start.Add(image.Pt(x, 0)))
		}
	}
	return dots
}
