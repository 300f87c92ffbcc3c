// Package levels is a level as plain data, and the two ways to write one: Bound's JSON format and
// text levels. It carries what components and the renderer need without knowing them.
package levels

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// Level is layers of terrain, tiles, images and entities.
type Level struct {
	File, Name string
	// Address loads the level: its file, or "project.ldtk#Name" for one of several in a file.
	Address       string
	Origin        geom.Vec   // the top left, which is seldom other than (0, 0)
	Width, Height float64    // in pixels
	Background    geom.Color // zero for the game's
	Tilesets      []Tileset  // by First
	Layers        []Layer    // back to front
	// Overhang is added to the corners of a picture of the whole level, for layers that stick out.
	Overhang   geom.Rect
	World      string // its name, where a project has several
	Neighbours []Neighbour
	Fields     value.Value // a table for scripts, or nothing
	// Extra is a table of every other top-level key of the file, which Encode writes back.
	Extra value.Value
	// Warnings are the problems that did not stop the level from loading.
	Warnings []error
	// Uses lists the files that an imported level names, and Names what it looked for in its Naming.
	Uses, Names []string
}

// Neighbour is a level that players can walk into.
type Neighbour struct {
	Level string   // its name or address
	At    geom.Vec // where its (0, 0) is in this level
	Line  int
}

// Bounds returns the level's box.
func (l *Level) Bounds() geom.Rect { return geom.R(l.Origin.X, l.Origin.Y, l.Width, l.Height) }

// Kind says what a layer holds.
type Kind string

// The kinds of layer.
const (
	Terrain  Kind = "terrain"  // the characters of a text level, drawn with a skin
	Tiles    Kind = "tiles"    // tiles from the level's tilesets
	Values   Kind = "values"   // numbers that mean what the layer's legend says
	Entities Kind = "entities" // things to spawn
	Image    Kind = "image"    // one picture, named in Settings
)

// Layer is one sheet of a level.
type Layer struct {
	Name string // unique in its level
	Kind Kind
	Line int
	// Settings is a table of every other key of the layer, such as parallax_x and tint. The engine
	// checks and applies it.
	Settings value.Value

	CellWidth, CellHeight int
	Columns, Rows         int
	Cells                 []Cell // row by row, in terrain, tiles and values layers
	// Skin is the image that terrain is drawn with; "" is the built-in one.
	Skin string
	// Collision is what a tile is unless it says otherwise. For terrain, Inherit means what its
	// characters say, and None makes it scenery.
	Collision Collision

	// Loose tiles are drawn over the cells, in order.
	Loose []LooseTile
	// Leftward and Upward reverse the order in which cells are drawn, which shows where tiles overlap.
	Leftward, Upward bool
	Legend           []Meaning

	// Scale stretches the layer's picture, but not what collides. Zero is its own size.
	Scale geom.Vec
	// ParallaxOrigin, if set, is where the middle of the view is when the layer has not shifted.
	// Otherwise that is so when the view's top left is at (0, 0).
	ParallaxOrigin *geom.Vec
	Fields         value.Value // a table for scripts, or nothing

	Entities []Entity
}

// LooseTile is a tile that is stacked on another, off the grid or translucent.
type LooseTile struct {
	Cell    Cell
	At      geom.Vec // it is drawn as in a cell with this top left
	Opacity float64
}

// Meaning is what a number stands for in a layer of values.
type Meaning struct {
	Value     Cell
	Name      string
	Collision Collision
	Color     geom.Color
}

// MeaningOf returns what the legend says of a value, or nil.
func (l *Layer) MeaningOf(cell Cell) *Meaning {
	for i := range l.Legend {
		if l.Legend[i].Value == cell {
			return &l.Legend[i]
		}
	}
	return nil
}

// Entity is something to spawn when the level starts.
type Entity struct {
	Prefab, Name string // either may be empty
	X, Y         float64
	// Values is a table of every other key: rotation, components and the script's own fields.
	Values value.Value
	Line   int
	// Foreign marks an imported entity, whose unknown prefab or property is only a warning.
	Foreign bool
	// Fallback is a table of the components that it has if there is no such prefab, or nothing. Its
	// picture is also used for a prefab that has none.
	Fallback value.Value
}

// Collision is how a tile stops or affects what touches it.
type Collision string

// The kinds of collision.
const (
	Inherit Collision = "" // for a tile, its layer's
	None    Collision = "none"
	Solid   Collision = "solid"
	OneWay  Collision = "one_way"
	Ladder  Collision = "ladder"
	Hazard  Collision = "hazard"
)

// Counts returns the number of tiles, terrain cells included, and of entities, in hidden layers too.
func (l *Level) Counts() (tiles, entities int) {
	for i := range l.Layers {
		layer := &l.Layers[i]
		tiles, entities = tiles+len(layer.Loose), entities+len(layer.Entities)
		for _, c := range layer.Cells {
			if c != 0 && layer.Kind != Values {
				tiles++
			}
		}
	}
	return tiles, entities
}

// gridSize returns the size of the level that its terrain and tiles layers imply.
func (l *Level) gridSize() (width, height float64) {
	for i := range l.Layers {
		layer := &l.Layers[i]
		width = max(width, float64(layer.Columns*layer.CellWidth))
		height = max(height, float64(layer.Rows*layer.CellHeight))
	}
	return width, height
}
