// Package limit holds the sizes that no level may pass. The importers share them with the level
// format, so that whatever is imported can be saved and read again.
package limit

import "fmt"

// The limits of one level.
const (
	Side     = 16_384     // columns or rows of a layer
	Cells    = 16_777_216 // over all layers
	Layers   = 1_024
	Tilesets = 256
	Entities = 100_000
	CellSize = 4_096     // pixels on a side of a cell or a tile
	Tile     = 1<<28 - 1 // the highest tile number; Tiled keeps four bits for flags
	Distance = 1e9       // pixels from the origin
	Seconds  = 3_600     // of an animated tile's frame
	Problems = 50        // reported at once

	Neighbours = 256
	Meanings   = 1_024     // in the legend of a layer
	Properties = 256       // of one object, tile, layer or level
	Values     = 1_000_000 // properties and points, over all of a level's objects
	Loose      = 1_000_000 // tiles that are in no cell
)

// The limits of all the levels of a world or a project together.
const (
	Levels     = 4_096
	WorldCells = 4 * Cells
)

// Grids counts the cells of a level's layers.
type Grids struct {
	// World counts those of all the levels that are read together. It may be nil.
	World *int
	cells int
}

// Add counts a layer, or says which limit it passes. Call it before allocating the cells.
func (g *Grids) Add(columns, rows int) error {
	if columns > Side || rows > Side {
		return fmt.Errorf("the layer is %d by %d cells, and the limit is %d on a side; split the level", columns, rows, Side)
	}
	if g.cells+columns*rows > Cells {
		return fmt.Errorf("with this layer of %d by %d, the level passes the limit of %d cells; split the level", columns, rows, Cells)
	}
	if g.World != nil {
		if *g.World += columns * rows; *g.World > WorldCells {
			return fmt.Errorf("with this layer, the levels together pass the limit of %d cells; split the world", WorldCells)
		}
	}
	g.cells += columns * rows
	return nil
}
