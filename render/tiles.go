package render

import (
	"math"
	"sort"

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
	for row := max(top, 0); row < min(bottom, grid.Rows); row++ {
		for column := max(left, 0); column < min(right, grid.Columns); column++ {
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
}

// tileReach returns a box, from a cell's top left, round any tile that could be in it.
func tileReach(level *levels.Level, cell geom.Vec) geom.Rect {
	reach := geom.Rect{Max: cell}
	for i := range level.Tilesets {
		set := &level.Tilesets[i]
		side := float64(max(set.TileWidth, set.TileHeight)) // either way round, for a diagonal flip
		reach = reach.Union(geom.R(0, cell.Y-side, side, side).Move(set.Offset))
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
	whole, size := r.atlas.image(set.Image), geom.V(float64(set.TileWidth), float64(set.TileHeight))
	x := float64(set.Margin + id%set.Columns*(set.TileWidth+set.Spacing))
	y := float64(set.Margin + id/set.Columns*(set.TileHeight+set.Spacing))
	// Past the edge of its image a tile would show whatever is packed there.
	shown := geom.V(min(size.X, whole.size().X-x), min(size.Y, whole.size().Y-y))
	if shown.X <= 0 || shown.Y <= 0 {
		return region{}, geom.Rect{}
	}
	picture, box := whole.part(x, y, shown.X, shown.Y), geom.Rect{Max: shown}
	if tile&levels.FlipDiagonal != 0 {
		picture.transposed, size, box.Max = true, geom.V(size.Y, size.X), geom.V(shown.Y, shown.X)
	}
	if tile&levels.FlipX != 0 {
		box.Min.X, box.Max.X = size.X, size.X-box.Max.X
	}
	if tile&levels.FlipY != 0 {
		box.Min.Y, box.Max.Y = size.Y, size.Y-box.Max.Y
	}
	return picture, box.Move(set.Offset.Add(geom.V(0, cell.Y-size.Y)))
}

func tileFrame(set *levels.Tileset, id int, seconds float64) int {
	at := sort.Search(len(set.Tiles), func(i int) bool { return set.Tiles[i].ID >= id })
	if at == len(set.Tiles) || set.Tiles[at].ID != id {
		return id
	}
	frames, length := set.Tiles[at].Frames, 0.0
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
