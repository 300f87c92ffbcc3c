package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// Tile is what a cell of a Grid collides as. Many cells share one.
type Tile struct {
	Shapes  []Shape // from the cell's top left
	Surface Surface
	Ladder  bool
	Hazard  geom.Rect // the part that hurts, from the cell's top left; empty for none
}

// Grid is a layer of tiles. A query costs the same however large it is.
type Grid struct {
	origin, cell  geom.Vec
	columns, rows int
	tiles         []*Tile
	overhang      float64 // how far any tile's shapes reach out of their cell
	world         *World
	chunks        []chunk // made when a body first comes near
}

// AddGrid adds an empty grid with its top left at origin.
func (w *World) AddGrid(origin, cellSize geom.Vec, columns, rows int) *Grid {
	g := &Grid{world: w, origin: origin, cell: cellSize, columns: columns, rows: rows, tiles: make([]*Tile, columns*rows)}
	w.grids = append(w.grids, g)
	return g
}

// ClearGrids removes every grid.
func (w *World) ClearGrids() {
	for _, g := range w.grids {
		for i := range g.chunks {
			w.dropEdges(&g.chunks[i])
		}
		g.world = nil
	}
	w.grids, w.changed = nil, geom.Rect{}
}

// Set puts a tile in a cell, or empties the cell for nil. The tile must not
// change afterwards. A cell outside the grid is ignored.
func (g *Grid) Set(column, row int, tile *Tile) {
	if column < 0 || row < 0 || column >= g.columns || row >= g.rows {
		return
	}
	at := &g.tiles[row*g.columns+column]
	if *at == tile {
		return
	}
	if *at = tile; tile != nil {
		for i := range tile.Shapes {
			b := tile.Shapes[i].bounds
			g.overhang = max(g.overhang, -b.Min.X, -b.Min.Y, b.Max.X-g.cell.X, b.Max.Y-g.cell.Y)
		}
	}
	if g.world != nil {
		g.world.tilesChanged(g.cellAt(column, row).Grow(g.overhang))
	}
}

func (g *Grid) cellAt(column, row int) geom.Rect {
	at := g.origin.Add(geom.V(mul(float64(column), g.cell.X), mul(float64(row), g.cell.Y)))
	return geom.Rect{Min: at, Max: at.Add(g.cell)}
}

// bounds returns a rectangle round everything in the grid.
func (g *Grid) bounds() geom.Rect {
	return geom.Rect{Min: g.origin, Max: g.cellAt(g.columns, g.rows).Min}.Grow(g.overhang)
}

// EachTile calls visit with every tile that may reach into area, and the top left of its cell.
func (w *World) EachTile(area geom.Rect, visit func(tile *Tile, cell geom.Rect)) {
	for _, g := range w.grids {
		g.each(area, visit)
	}
}

func (g *Grid) each(area geom.Rect, visit func(tile *Tile, cell geom.Rect)) {
	left, right, top, bottom := g.cover(area, 1, g.columns, g.rows)
	for row := top; row < bottom; row++ {
		for column := left; column < right; column++ {
			if tile := g.tiles[row*g.columns+column]; tile != nil {
				visit(tile, g.cellAt(column, row))
			}
		}
	}
}

// cover returns which square blocks of cells, of so many across and down, may reach into area.
func (g *Grid) cover(area geom.Rect, block float64, across, down int) (left, right, top, bottom int) {
	near := area.Grow(g.overhang)
	left, right = span(near.Min.X-g.origin.X, near.Max.X-g.origin.X, g.cell.X*block, across)
	top, bottom = span(near.Min.Y-g.origin.Y, near.Max.Y-g.origin.Y, g.cell.Y*block, down)
	return left, right, top, bottom
}

// span returns the cells that cover low to high. It clamps before converting,
// because processors disagree on what an overflowing conversion gives.
func span(low, high, cell float64, count int) (first, end int) {
	if !(low <= high) {
		return 0, 0
	}
	limit := float64(count)
	return int(geom.Clamp(math.Floor(low/cell), 0, limit)), int(geom.Clamp(math.Floor(high/cell)+1, 0, limit))
}
