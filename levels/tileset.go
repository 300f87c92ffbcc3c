package levels

import (
	"sort"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// Cell is one square of a layer; 0 is empty. In terrain it is the text level's character. In a
// tiles layer it is a tile number, counted across the tilesets from 1, plus flip flags.
type Cell uint32

// The flips of a tile, with Tiled's bits and meaning: FlipDiagonal swaps x and y, and comes first.
const (
	FlipX        Cell = 1 << 31
	FlipY        Cell = 1 << 30
	FlipDiagonal Cell = 1 << 29
)

// Tile returns the tile number without its flags.
func (c Cell) Tile() int { return int(c &^ (FlipX | FlipY | FlipDiagonal)) }

// Tileset is an image cut into equal tiles, or a collection of tiles with an image each. A tile
// larger than its cell keeps the cell's bottom left corner.
type Tileset struct {
	Name  string
	Image string // a path from the game's root; empty in a collection
	// The set has the Count tile numbers from First, Columns to a row of the image.
	First, Count, Columns int
	TileWidth, TileHeight int      // in a collection, the largest
	Margin, Spacing       int      // pixels around all the tiles, and between them
	Offset                geom.Vec // added to where a tile is drawn
	Tiles                 []Tile   // only those with something to say, by ID
	Fit                   Fit
	Fields                value.Value // a table for scripts, or nothing
	Line                  int
}

// Fit is how tiles are scaled to the cells that they are in.
type Fit string

// The fits.
const (
	OwnSize Fit = ""
	Stretch Fit = "stretch"
	Contain Fit = "contain" // as large as fits with its proportions, in the middle
)

// Tile returns what is said of a tile, or nil.
func (s *Tileset) Tile(id int) *Tile {
	at := sort.Search(len(s.Tiles), func(i int) bool { return s.Tiles[i].ID >= id })
	if at == len(s.Tiles) || s.Tiles[at].ID != id {
		return nil
	}
	return &s.Tiles[at]
}

// Size returns that of a tile's picture.
func (s *Tileset) Size(id int) geom.Vec {
	if tile := s.Tile(id); tile != nil && tile.Image != "" {
		return geom.V(float64(tile.Width), float64(tile.Height))
	}
	return geom.V(float64(s.TileWidth), float64(s.TileHeight))
}

// Place returns where a point of a tile of some size is from the top left of a cell of some size,
// given the cell's flips.
func (s *Tileset) Place(point, size, cell geom.Vec, flips Cell) geom.Vec {
	if flips&FlipDiagonal != 0 {
		point, size = geom.V(point.Y, point.X), geom.V(size.Y, size.X)
	}
	if flips&FlipX != 0 {
		point.X = size.X - point.X
	}
	if flips&FlipY != 0 {
		point.Y = size.Y - point.Y
	}
	if point = point.Add(s.Offset); s.Fit == OwnSize {
		return point.Add(geom.V(0, cell.Y-size.Y))
	}
	scale := geom.V(cell.X/size.X, cell.Y/size.Y)
	if s.Fit == Contain {
		scale = geom.V(min(scale.X, scale.Y), min(scale.X, scale.Y))
	}
	point = point.Sub(size.Scale(0.5))
	return geom.V(float64(point.X*scale.X), float64(point.Y*scale.Y)).Add(cell.Scale(0.5))
}

// Tile is what one tile of a set has of its own.
type Tile struct {
	ID        int // from 0 in its tileset
	Collision Collision
	// Outlines are polygons measured from the tile's top left. None means the whole tile.
	Outlines       [][]geom.Vec
	Slip, Conveyor float64
	Frames         []TileFrame
	// Image is the whole picture of a tile in a collection, and is Width by Height.
	Image         string
	Width, Height int
	Fields        value.Value // a table for scripts, or nothing
}

// TileFrame is one picture of an animated tile, from the same tileset.
type TileFrame struct {
	ID      int
	Seconds float64
}

// TilesetOf returns the tileset of a tiles layer's cell and the tile's ID in it, or nil when the
// cell is empty or in no set. It does not allocate.
func (l *Level) TilesetOf(c Cell) (set *Tileset, id int) {
	for i := range l.Tilesets {
		set = &l.Tilesets[i]
		if id = c.Tile() - set.First; id >= 0 && id < set.Count {
			return set, id
		}
	}
	return nil, 0
}
