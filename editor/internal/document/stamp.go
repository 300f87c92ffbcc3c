package document

import (
	"image"

	"github.com/bound-engine/bound/levels"
)

// The cells of terrain. The renderer joins them up by itself, with the layer's skin.
const (
	Ground    levels.Cell = '#'
	Ledge     levels.Cell = '-'
	SlopeUp   levels.Cell = '/'
	SlopeDown levels.Cell = '\\'
	Ladder    levels.Cell = 'H'
	Spikes    levels.Cell = '^'
)

// Stamp is a block of cells to paint with. Its empty cells leave what is under them, unless all are
// empty: then it erases.
type Stamp struct {
	Size  image.Point
	Cells []levels.Cell // row by row
	// Terrain says that the cells are terrain's, and so cannot be flipped as tiles are.
	Terrain bool
}

// TileStamp returns a stamp of one tile, or of one number for a layer of values.
func TileStamp(cell levels.Cell) Stamp { return Stamp{image.Pt(1, 1), []levels.Cell{cell}, false} }

// TerrainStamp returns a stamp of one cell of terrain.
func TerrainStamp(cell levels.Cell) Stamp { return Stamp{image.Pt(1, 1), []levels.Cell{cell}, true} }

// Eraser returns a square stamp that empties the cells of any layer.
func Eraser(side int) Stamp {
	side = max(side, 1)
	return Stamp{Size: image.Pt(side, side), Cells: make([]levels.Cell, side*side)}
}

// PaletteStamp returns a block of a tileset's image, by column and row.
func PaletteStamp(set *levels.Tileset, block image.Rectangle) Stamp {
	return stampOf(block, func(at image.Point) levels.Cell {
		if id := at.Y*set.Columns + at.X; at.X >= 0 && at.X < set.Columns && id >= 0 && id < set.Count {
			return levels.Cell(set.First + id)
		}
		return 0
	})
}

// Copy returns the cells of a layer that are in a block: the picker, and the first half of copy and paste.
func (y *Layer) Copy(block image.Rectangle) Stamp {
	stamp := stampOf(block.Intersect(y.Grid()), y.Cell)
	stamp.Terrain = y.Kind == levels.Terrain
	return stamp
}

// Span returns the block with two cells at opposite corners, both included.
func Span(a, b image.Point) image.Rectangle {
	block := image.Rectangle{a, b}.Canon()
	block.Max = block.Max.Add(image.Pt(1, 1))
	return block
}

// SlopeFor returns the slope that leans on the ground beside a cell, for a slope tool that needs no choice.
func (y *Layer) SlopeFor(at image.Point) levels.Cell {
	has := func(right, down int, cell levels.Cell) bool { return y.Cell(at.Add(image.Pt(right, down))) == cell }
	if has(-1, 0, Ground) && !has(1, 0, Ground) || has(-1, -1, SlopeDown) || has(1, 1, SlopeDown) {
		return SlopeDown
	}
	return SlopeUp
}

func stampOf(block image.Rectangle, cell func(image.Point) levels.Cell) Stamp {
	stamp := Stamp{Size: block.Size()}
	for at := range points(block) {
		stamp.Cells = append(stamp.Cells, cell(at))
	}
	return stamp
}

// At returns a cell of the stamp, repeated without end in every direction.
func (s Stamp) At(at image.Point) levels.Cell {
	at = at.Mod(image.Rectangle{Max: s.Size})
	return s.Cells[at.Y*s.Size.X+at.X]
}

// FlipX returns the stamp mirrored left to right.
func (s Stamp) FlipX() Stamp {
	return s.mapped(s.Size, func(at image.Point) levels.Cell {
		switch cell := s.At(image.Pt(s.Size.X-1-at.X, at.Y)); {
		case s.Terrain && (cell == SlopeUp || cell == SlopeDown):
			return SlopeUp + SlopeDown - cell
		default:
			return s.flipped(cell, levels.FlipX)
		}
	})
}

// FlipY returns the stamp upside down.
func (s Stamp) FlipY() Stamp {
	return s.mapped(s.Size, func(at image.Point) levels.Cell {
		return s.flipped(s.At(image.Pt(at.X, s.Size.Y-1-at.Y)), levels.FlipY)
	})
}

// Turn returns the stamp a quarter turn clockwise.
func (s Stamp) Turn() Stamp {
	return s.mapped(image.Pt(s.Size.Y, s.Size.X), func(at image.Point) levels.Cell {
		cell := s.At(image.Pt(at.Y, at.X))
		if (cell&levels.FlipX != 0) != (cell&levels.FlipY != 0) {
			cell ^= levels.FlipX | levels.FlipY
		}
		return s.flipped(cell, levels.FlipDiagonal)
	}).FlipX()
}

func (s Stamp) mapped(size image.Point, cell func(image.Point) levels.Cell) Stamp {
	next := stampOf(image.Rectangle{Max: size}, cell)
	next.Terrain = s.Terrain
	return next
}

func (s Stamp) flipped(cell, flips levels.Cell) levels.Cell {
	if cell == 0 || s.Terrain {
		return cell
	}
	return cell ^ flips
}
