package render

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// terrain dresses a layer's cells in a skin, choosing each piece from the cells around it. Nothing is
// kept between frames, so a changed cell needs no telling and a large level costs no more.
type terrain struct {
	batch       *batch
	sheet       *sheet
	grid        *levels.Layer
	skin        region
	cell, patch geom.Vec // the size of a cell in the layer, and in the skin
	column, row int
}

func (r *Renderer) drawTerrain(s *sheet, shake geom.Vec) {
	grid := s.layer.Source
	t := terrain{batch: &r.batch, sheet: s, grid: grid, skin: r.atlas.skin}
	if grid.Skin != "" {
		t.skin = r.atlas.image(grid.Skin)
	}
	t.cell = geom.V(float64(grid.CellWidth), float64(grid.CellHeight))
	t.patch = geom.V(t.skin.size().X/skinColumns, t.skin.size().Y/skinRows)

	seen, steady := s.pose.visible(r.batch.screen), s.pose.visible(r.batch.screen.Grow(-r.batch.margin).Move(shake.Scale(-1)))
	left, right := cellsToDraw(seen.Min.X, seen.Max.X, steady.Min.X, steady.Max.X, t.cell.X, grid.Columns)
	top, bottom := cellsToDraw(seen.Min.Y, seen.Max.Y, steady.Min.Y, steady.Max.Y, t.cell.Y, grid.Rows)
	for t.row = top; t.row < bottom; t.row++ {
		for t.column = left; t.column < right; t.column++ {
			t.drawCell()
		}
	}
}

// cellsToDraw keeps to the grid, except on a side where only a shake looks past its edge.
func cellsToDraw(from, to, steadyFrom, steadyTo, size float64, count int) (first, end int) {
	first, end = span(from, to, size)
	steadyFirst, steadyEnd := span(steadyFrom+1e-6, steadyTo-1e-6, size)
	if steadyFirst < 0 {
		first = max(first, 0)
	}
	if steadyEnd > count {
		end = min(end, count)
	}
	return first, end
}

// near returns a cell relative to the one being drawn. The edge of the grid goes on for ever.
func (t *terrain) near(x, y int) levels.Cell {
	column, row := min(max(t.column+x, 0), t.grid.Columns-1), min(max(t.row+y, 0), t.grid.Rows-1)
	return t.sheet.layer.Cells[row*t.grid.Columns+column]
}

// joins reports whether a neighbour is ground where it touches the cell being drawn.
func (t *terrain) joins(x, y int) bool {
	switch t.near(x, y) {
	case '#':
		return true
	case '/':
		return x <= 0 && y <= 0
	case '\\':
		return x >= 0 && y <= 0
	}
	return false
}

// pick returns a number below n that depends only on the cell's place.
func (t *terrain) pick(n int) piece {
	random := geom.Random(uint64(t.column)<<32 ^ uint64(t.row))
	return piece(random.Int(n))
}

func (t *terrain) drawCell() {
	switch t.near(0, 0) {
	case '#':
		t.drawGround()
	case '/':
		t.drawSlope(risingSlope, 1)
	case '\\':
		t.drawSlope(fallingSlope, -1)
	case '-':
		t.drawPlatform()
	case 'H':
		t.draw(ladder)
	case '^':
		t.draw(hazard)
	default:
		if t.near(0, -1) == '#' {
			t.drawVariant(hangings, 4, 8)
		}
		if t.near(0, 1) == '#' {
			t.drawVariant(overgrowth, 4, 6)
		}
	}
}

// drawVariant draws one of count pieces, in count cells of every so many.
func (t *terrain) drawVariant(first, count piece, every int) {
	if variant := t.pick(every); variant < count {
		t.draw(first + variant)
	}
}

func (t *terrain) drawGround() {
	quarters := [4]piece{t.quarter(-1, -1), t.quarter(1, -1), t.quarter(-1, 1), t.quarter(1, 1)}
	if quarters == [4]piece{groundMiddle, groundMiddle, groundMiddle, groundMiddle} {
		if variant := t.pick(20); variant < 3 {
			t.draw(inlays + variant)
		} else {
			t.draw(groundMiddle)
		}
		return
	}
	// The variants of the top meet one another only at the cell's sides.
	if quarters[0] == groundTop && quarters[1] == groundTop {
		if variant := t.pick(3); variant < 2 {
			quarters[0], quarters[1] = otherTops+variant, otherTops+variant
		}
	}
	t.drawQuarters(quarters)
	// Where a slope ends at a cliff, the cliff's edge goes up to meet it.
	if quarters[0] == underRising && !t.joins(-1, 0) {
		t.drawPart(blockPiece(-1, 0), geom.R(0, 0.25, 0.25, 0.25))
	}
	if quarters[1] == underFalling && !t.joins(1, 0) {
		t.drawPart(blockPiece(1, 0), geom.R(0.75, 0.25, 0.25, 0.25))
	}
}

// drawQuarters draws two that are of one piece as one quad.
func (t *terrain) drawQuarters(quarters [4]piece) {
	if quarters[0] == quarters[2] && quarters[1] == quarters[3] {
		t.drawPart(quarters[0], geom.R(0, 0, 0.5, 1))
		t.drawPart(quarters[1], geom.R(0.5, 0, 0.5, 1))
		return
	}
	for row := range 2 {
		if left, right, y := quarters[2*row], quarters[2*row+1], float64(row)/2; left == right {
			t.drawPart(left, geom.R(0, y, 1, 0.5))
		} else {
			t.drawPart(left, geom.R(0, y, 0.5, 0.5))
			t.drawPart(right, geom.R(0.5, y, 0.5, 0.5))
		}
	}
}

// quarter chooses the piece for the corner of a ground cell that lies toward (x, y).
func (t *terrain) quarter(x, y int) piece {
	beside, beyond := t.joins(x, 0), t.joins(0, y)
	switch above := t.near(0, -1); {
	// A slope's surface reaches down into the cell below it, at its low end.
	case above == '/' && x < 0 && y < 0:
		return underRising
	case above == '\\' && x > 0 && y < 0:
		return underFalling
	case beside && beyond && t.joins(x, y):
		return groundMiddle
	case beside && beyond:
		return innerCorners
	case beside:
		return blockPiece(0, y)
	case beyond:
		return blockPiece(x, 0)
	}
	return blockPiece(x, y)
}

// drawSlope borrows the block's edges for a tall side or an underside that is in the open.
func (t *terrain) drawSlope(slope piece, tallSide int) {
	t.draw(slope)
	right := float64(tallSide+1) / 2
	if t.near(0, 1) != '#' && t.row+1 < t.grid.Rows {
		t.drawPart(blockPiece(0, 1), geom.R(right/2, 0.75, 0.5, 0.25))
	}
	if !t.joins(tallSide, 0) {
		t.drawPart(blockPiece(tallSide, 0), geom.R(right*0.75, 0.5, 0.25, 0.5))
	}
}

func (t *terrain) drawPlatform() {
	left, right := t.near(-1, 0) == '-' || t.joins(-1, 0), t.near(1, 0) == '-' || t.joins(1, 0)
	switch {
	case left && right:
		t.draw(platformSpan)
	case right:
		t.draw(platformLeft)
	case left:
		t.draw(platformEnd)
	default:
		t.drawPart(platformLeft, geom.R(0, 0, 0.5, 1))
		t.drawPart(platformEnd, geom.R(0.5, 0, 0.5, 1))
	}
}

func (t *terrain) draw(p piece) { t.drawPart(p, geom.R(0, 0, 1, 1)) }

// drawPart draws part of a piece over the same part of the cell. A whole cell is 1 by 1.
func (t *terrain) drawPart(p piece, part geom.Rect) {
	x, y, size := part.Min.X, part.Min.Y, part.Size()
	from := t.skin.part((float64(p%skinColumns)+x)*t.patch.X, (float64(p/skinColumns)+y)*t.patch.Y, size.X*t.patch.X, size.Y*t.patch.Y)
	to := geom.R((float64(t.column)+x)*t.cell.X, (float64(t.row)+y)*t.cell.Y, size.X*t.cell.X, size.Y*t.cell.Y)
	t.batch.add(&t.sheet.pose, to, from, t.sheet.paint)
}
