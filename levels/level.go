// Package levels is a level as plain data, and the two ways to write one: Bound's JSON format and
// text levels. It carries what components and the renderer need without knowing them.
package levels

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// Level is layers of terrain, tiles, images and entities.
type Level struct {
	File, Name    string
	Width, Height float64    // in pixels
	Background    geom.Color // zero for the game's
	Tilesets      []Tileset  // by First
	Layers        []Layer    // back to front
	// Extra is a table of every other top-level key of the file, which Encode writes back.
	Extra value.Value
	// Warnings are the problems that did not stop the level from loading.
	Warnings []error
}

// Kind says what a layer holds.
type Kind string

// The kinds of layer.
const (
	Terrain  Kind = "terrain"  // the characters of a text level, drawn with a skin
	Tiles    Kind = "tiles"    // tiles from the level's tilesets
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
	Cells                 []Cell // row by row, in terrain and tiles layers
	// Skin is the image that terrain is drawn with; "" is the built-in one.
	Skin string
	// Collision is what a tile is unless it says otherwise. For terrain, Inherit means what its
	// characters say, and None makes it scenery.
	Collision Collision

	Entities []Entity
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

// Counts returns the number of cells that are not empty and of entities, hidden layers included.
func (l *Level) Counts() (tiles, entities int) {
	for i := range l.Layers {
		entities += len(l.Layers[i].Entities)
		for _, c := range l.Layers[i].Cells {
			if c != 0 {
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
