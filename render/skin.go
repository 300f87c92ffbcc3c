package render

import (
	_ "embed"
	"image"
	"image/draw"
	"image/png"
	"strings"
)

//go:embed default_skin.png
var defaultSkinFile string

const skinColumns, skinRows = 8, 4

// piece is a cell of a terrain skin, counted along the rows. The first three of the first three rows
// are a block of ground.
type piece int

const (
	groundTop    piece = 1
	innerCorners piece = 3
	ladder       piece = 4
	hazard       piece = 5
	otherTops    piece = 6 // two of them
	groundMiddle piece = 9
	risingSlope  piece = 11
	fallingSlope piece = 12
	platformLeft piece = 13
	platformSpan piece = 14
	platformEnd  piece = 15
	underRising  piece = 19
	underFalling piece = 20
	inlays       piece = 21 // three
	overgrowth   piece = 24 // four
	hangings     piece = 28 // four
)

// blockPiece returns the cell of the block that has an edge on the sides given: -1 for left or top, 1
// for right or bottom, 0 for neither.
func blockPiece(x, y int) piece { return groundMiddle + piece(x+y*skinColumns) }

func defaultSkin() *image.RGBA {
	decoded, err := png.Decode(strings.NewReader(defaultSkinFile))
	if err != nil {
		panic(err) // the file is ours, and every test of a frame decodes it
	}
	return toRGBA(decoded)
}

func toRGBA(source image.Image) *image.RGBA {
	pixels := image.NewRGBA(source.Bounds())
	draw.Draw(pixels, pixels.Rect, source, pixels.Rect.Min, draw.Src)
	return pixels
}
