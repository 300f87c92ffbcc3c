package levels

import "github.com/bound-engine/bound/geom"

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

// Tileset is an image cut into equal tiles. A tile larger than its cell keeps the cell's bottom
// left corner.
type Tileset struct {
	Name  string
	Image string // a path from the game's root
	// The set has the Count tile numbers from First, Columns to a row of the image.
	First, Count, Columns int
	TileWidth, TileHeight int
	Margin, Spacing       int      // pixels around all the tiles, and between them
	Offset                geom.Vec // added to where a tile is drawn
	Tiles                 []Tile   // only those with something to say, by ID
	Line                  int
}

// Tile is what one tile of a set has beyond its picture.
type Tile struct {
	ID        int // from 0 in its tileset
	Collision Collision
	// Outlines are polygons measured from the tile's top left. None means the whole tile.
	Outlines       [][]geom.Vec
	Slip, Conveyor float64
	Frames         []TileFrame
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
