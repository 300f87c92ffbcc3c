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
)

// Grids counts the cells of a level's layers.
type Grids struct{ cells int }

// Add counts a layer, or says which limit it passes. Call it before allocating the cells.
func (g *Grids) Add(columns, rows int) error {
	if columns > Side || rows > Side {
		return fmt.Errorf("the layer is %d by %d cells, and the limit is %d on a side; split the level", columns, rows, Side)
	}
	if g.cells+columns*rows > Cells {
		return fmt.Errorf("with this layer of %d by %d, the level passes the limit of %d cells; split the level", columns, rows, Cells)
	}
	g.cells += columns * rows
	return nil
}
