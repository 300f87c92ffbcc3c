package document

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// Layer is a sheet of a level. Its Entities are always empty: ask the Level.
type Layer struct {
	levels.Layer
	// Locked refuses edits to its cells and entities, and Concealed hides it in the editor alone. Neither
	// is saved or undone. Set them with Level.Lock and Level.Conceal.
	Locked, Concealed bool
}

// HasCells reports whether it is a layer to paint on.
func (y *Layer) HasCells() bool {
	return y.Kind == levels.Terrain || y.Kind == levels.Tiles || y.Kind == levels.Values
}

// Origin returns the top left of its cells, and what is added to the places of its entities.
func (y *Layer) Origin() geom.Vec { return (&stage.Layer{Source: &y.Layer}).Origin() }

// CellSize returns that of a cell, in pixels.
func (y *Layer) CellSize() geom.Vec { return geom.V(float64(y.CellWidth), float64(y.CellHeight)) }

// Grid returns the columns and rows that it has.
func (y *Layer) Grid() image.Rectangle { return image.Rect(0, 0, y.Columns, y.Rows) }

// CellAt returns the column and row that hold a point of the world. They may be outside the Grid.
func (y *Layer) CellAt(point geom.Vec) image.Point {
	along := func(pixels float64, size int) int {
		return int(geom.Clamp(math.Floor(pixels/float64(max(size, 1))), -4*maxSide, 4*maxSide))
	}
	point = point.Sub(y.Origin())
	return image.Pt(along(point.X, y.CellWidth), along(point.Y, y.CellHeight))
}

// Box returns where some cells are in the world.
func (y *Layer) Box(cells image.Rectangle) geom.Rect {
	w, h := y.CellWidth, y.CellHeight
	return geom.R(float64(cells.Min.X*w), float64(cells.Min.Y*h), float64(cells.Dx()*w), float64(cells.Dy()*h)).Move(y.Origin())
}

// Cell returns what is in a cell, which is 0 outside the Grid.
func (y *Layer) Cell(at image.Point) levels.Cell {
	if !at.In(y.Grid()) {
		return 0
	}
	return y.Cells[at.Y*y.Columns+at.X]
}

// Layer returns one by name, or nil.
func (l *Level) Layer(name string) *Layer {
	if i := slices.IndexFunc(l.Layers, func(y *Layer) bool { return y.Name == name }); i >= 0 {
		return l.Layers[i]
	}
	return nil
}

// Has reports whether a layer is in the level. After an undo, the one that was being edited may not be.
func (l *Level) Has(layer *Layer) bool { return slices.Contains(l.Layers, layer) }

var errNoLayer = errors.New("choose a layer first")

func (l *Level) editable(layer *Layer) error {
	if !l.Has(layer) {
		return errNoLayer
	}
	if layer.Locked {
		return fmt.Errorf("layer %q is locked", layer.Name)
	}
	return nil
}

// Lock sets a layer's Locked.
func (l *Level) Lock(layer *Layer, locked bool) {
	layer.Locked = locked
	l.revision++
}

// Conceal sets a layer's Concealed.
func (l *Level) Conceal(layer *Layer, concealed bool) {
	layer.Concealed = concealed
	l.revision++
	l.notify(Change{Layer: layer})
}

// AddLayer puts a layer in front of the others. A name that is empty or taken is made unique. One with
// cells covers the level with squares of cellSize pixels.
func (l *Level) AddLayer(name string, kind levels.Kind, cellSize int) (*Layer, error) {
	if name = strings.ToValidUTF8(name, ""); name == "" {
		name = string(kind)
	}
	name = unique(name, func(name string) bool { return l.Layer(name) != nil })
	layer := &Layer{Layer: levels.Layer{Name: name, Kind: kind, Settings: value.Table()}}
	switch {
	case len(l.Layers) >= maxLayers:
		return nil, fmt.Errorf("a level can have %d layers", maxLayers)
	case kind == levels.Entities || kind == levels.Image:
	case !layer.HasCells():
		return nil, fmt.Errorf("there is no layer of kind %q", kind)
	case cellSize < 1 || cellSize > maxCellSize:
		return nil, fmt.Errorf("a cell is from 1 to %d pixels, not %d", maxCellSize, cellSize)
	default:
		cells := 0
		for _, other := range l.Layers {
			cells += len(other.Cells)
		}
		layer.CellWidth, layer.CellHeight = cellSize, cellSize
		if origin := l.Header.Origin; origin != (geom.Vec{}) {
			layer.Settings = with(with(layer.Settings, "x", value.Number(origin.X)), "y", value.Number(origin.Y))
		}
		if err := fitGrid(&layer.Layer, l.Header.Bounds().Size(), &cells); err != nil {
			return nil, err
		}
	}
	l.setLayers("Add layer", append(slices.Clone(l.Layers), layer))
	return layer, nil
}

// RemoveLayer deletes a layer, with its entities.
func (l *Level) RemoveLayer(layer *Layer) error {
	if err := l.editable(layer); err != nil {
		return err
	}
	defer l.group("Remove layer")()
	for _, e := range l.Entities() {
		if e.Layer == layer {
			l.put("", Entity{ID: e.ID})
		}
	}
	l.setLayers("", slices.DeleteFunc(slices.Clone(l.Layers), func(y *Layer) bool { return y == layer }))
	return nil
}

// MoveLayer gives a layer another index in Layers.
func (l *Level) MoveLayer(layer *Layer, to int) {
	if from := slices.Index(l.Layers, layer); from >= 0 && to >= 0 && to < len(l.Layers) && to != from {
		l.setLayers("Reorder layers", moved(l.Layers, from, to))
	}
}

// RenameLayer renames a layer, in the entities that name it too.
func (l *Level) RenameLayer(layer *Layer, name string) error {
	switch other := l.Layer(name); {
	case !l.Has(layer):
		return errNoLayer
	case other == layer:
		return nil
	case name == "" || other != nil || !utf8.ValidString(name):
		return fmt.Errorf("a layer needs a name of its own, and %q is not one", name)
	}
	defer l.group("Rename layer")()
	for _, e := range l.Entities() {
		if drawnIn, _ := e.Values.Get("layer"); drawnIn.Text == layer.Name {
			e.Values = with(e.Values, "layer", value.Text(name))
			l.put("", e)
		}
	}
	next := layer.Layer
	next.Name = name
	l.setLayer("", layer, next, Change{})
	return nil
}

// SetLayerCollision says what the tiles of a layer are, unless they say otherwise. Terrain takes only
// Inherit, and None for scenery.
func (l *Level) SetLayerCollision(layer *Layer, collision levels.Collision) error {
	if !l.Has(layer) {
		return errNoLayer
	}
	allowed := layer.Kind == levels.Tiles && slices.Contains(Collisions(), collision) ||
		layer.Kind == levels.Terrain && (collision == levels.Inherit || collision == levels.None)
	if !allowed {
		return fmt.Errorf("a layer of %s cannot have the collision %q", layer.Kind, collision)
	}
	if next := layer.Layer; next.Collision != collision {
		next.Collision = collision
		l.setLayer("Set collision", layer, next, Change{})
	}
	return nil
}

// SetSkin chooses the image that terrain is drawn with; "" is the built-in one.
func (l *Level) SetSkin(layer *Layer, skin string) error {
	if !l.Has(layer) || layer.Kind != levels.Terrain {
		return errors.New("only a layer of terrain has a skin")
	}
	if err := l.project.Game.Stage.CheckScenery(&levels.Level{Layers: []levels.Layer{{Skin: skin, Settings: value.Table()}}}); err != nil {
		return err
	}
	if next := layer.Layer; next.Skin != skin {
		next.Skin = skin
		l.setLayer("Set skin", layer, next, Change{Layer: layer})
	}
	return nil
}

func (l *Level) setLayers(name string, layers []*Layer) {
	l.apply(name, func() {
		l.Layers, layers = layers, l.Layers
		l.notify(Change{})
	})
}

func (l *Level) setLayer(name string, layer *Layer, next levels.Layer, change Change) {
	l.apply(name, func() {
		layer.Layer, next = next, layer.Layer
		l.notify(change)
	})
}

// unique returns a name, or else the same with the first number that is not taken.
func unique(name string, taken func(string) bool) string {
	stem := name
	if cut := strings.TrimRight(name, "0123456789"); cut != name && strings.HasSuffix(cut, "_") {
		stem = cut[:len(cut)-1]
	}
	for n := 2; taken(name); n++ {
		name = fmt.Sprintf("%s_%d", stem, n)
	}
	return name
}

// moved returns a copy of a list with one item at another index.
func moved[T any](list []T, from, to int) []T {
	return slices.Insert(slices.Delete(slices.Clone(list), from, from+1), to, list[from])
}
