package render

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

func (r *Renderer) drawTiles(s *sheet, level *levels.Level, seconds float64) {
	grid := s.layer.Source
	cell := geom.V(float64(grid.CellWidth), float64(grid.CellHeight))
	seen, reach := s.pose.visible(r.batch.screen), tileReach(level, cell)
	left, right := span(seen.Min.X-reach.Max.X+cell.X, seen.Max.X-reach.Min.X, cell.X)
	top, bottom := span(seen.Min.Y-reach.Max.Y+cell.Y, seen.Max.Y-reach.Min.Y, cell.Y)

	var last levels.Cell // neighbours are often alike
	var picture region
	var box geom.Rect
	left, right, top, bottom = max(left, 0), min(right, grid.Columns), max(top, 0), min(bottom, grid.Rows)
	for y := top; y < bottom; y++ {
		row := inOrder(y, top, bottom, grid.Upward)
		for x := left; x < right; x++ {
			column := inOrder(x, left, right, grid.Leftward)
			tile := s.layer.Cells[row*grid.Columns+column]
			if tile == 0 {
				continue
			}
			if tile != last {
				last = tile
				picture, box = r.tilePicture(level, tile, cell, seconds)
			}
			if picture.page != nil {
				r.batch.add(&s.pose, box.Move(geom.V(float64(column)*cell.X, float64(row)*cell.Y)), picture, s.paint)
			}
		}
	}
	if len(grid.Loose) == 0 {
		return
	}
	for _, i := range s.layer.LooseNear(geom.Rect{Min: seen.Min.Sub(reach.Max), Max: seen.Max.Sub(reach.Min)}) {
		tile := &grid.Loose[i]
		if picture, box := r.tilePicture(level, tile.Cell, cell, seconds); picture.page != nil {
			r.batch.add(&s.pose, box.Move(tile.At), picture, s.paint.times(geom.Color{R: 255, G: 255, B: 255, A: 255}, tile.Opacity))
		}
	}
}

// inOrder returns the index that comes at a step from first up to end, or from the other side.
func inOrder(step, first, end int, reversed bool) int {
	if reversed {
		return first + end - 1 - step
	}
	return step
}

// tileReach returns a box, from a cell's top left, round any tile that could be in it.
func tileReach(level *levels.Level, cell geom.Vec) geom.Rect {
	reach := geom.Rect{Max: cell}
	for i := range level.Tilesets {
		set := &level.Tilesets[i]
		side := float64(max(set.TileWidth, set.TileHeight)) // either way round, for a diagonal flip
		if set.Fit == levels.OwnSize {
			reach = reach.Union(geom.R(0, cell.Y-side, side, side).Move(set.Offset))
		} else {
			reach = reach.Union(geom.Rect{Max: cell}.Grow(set.Offset.Length() * max(cell.X, cell.Y)))
		}
	}
	return reach
}

// tilePicture returns what a tile shows now and its box from its cell's top left, or no page.
func (r *Renderer) tilePicture(level *levels.Level, tile levels.Cell, cell geom.Vec, seconds float64) (region, geom.Rect) {
	set, id := level.TilesetOf(tile)
	if set == nil || set.Columns < 1 {
		return region{}, geom.Rect{}
	}
	id = tileFrame(set, id, seconds)
	image, size := set.Image, set.Size(id)
	x := float64(set.Margin + id%set.Columns*(set.TileWidth+set.Spacing))
	y := float64(set.Margin + id/set.Columns*(set.TileHeight+set.Spacing))
	if own := set.Tile(id); own != nil && own.Image != "" {
		image, x, y = own.Image, 0, 0
	} else if image == "" {
		return region{}, geom.Rect{}
	}
	whole := r.atlas.image(image)
	// Past the edge of its image a tile would show whatever is packed there.
	shown := geom.V(min(size.X, whole.size().X-x), min(size.Y, whole.size().Y-y))
	if shown.X <= 0 || shown.Y <= 0 {
		return region{}, geom.Rect{}
	}
	picture := whole.part(x, y, shown.X, shown.Y)
	picture.transposed = tile&levels.FlipDiagonal != 0
	return picture, geom.Rect{Min: set.Place(geom.Vec{}, size, cell, tile), Max: set.Place(shown, size, cell, tile)}
}

func tileFrame(set *levels.Tileset, id int, seconds float64) int {
	tile := set.Tile(id)
	if tile == nil {
		return id
	}
	frames, length := tile.Frames, 0.0
	for _, frame := range frames {
		length += frame.Seconds
	}
	seconds = math.Mod(seconds+1e-9, length)
	for _, frame := range frames {
		if seconds -= frame.Seconds; !(seconds >= 0) {
			return frame.ID
		}
	}
	return id
}
