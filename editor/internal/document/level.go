package document

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/levels"
)

// The level format's limits, which no edit may pass.
const (
	maxSide     = 16_384
	maxCells    = 16_777_216
	maxLayers   = 1_024
	maxTilesets = 256
	maxEntities = 100_000
	maxCellSize = 4_096
)

// Level is an open level.
type Level struct {
	File
	contents
	lastID   ID
	watchers []*func(Change)
}

type contents struct {
	// Header is the level's size, tilesets and settings. Its Layers are always empty.
	Header levels.Level
	// Layers are back to front. A pointer stands for its layer through every edit but Reload.
	Layers   []*Layer
	entities map[ID]Entity
}

// Change is what an edit, undo or redo has touched. The zero Change is anything at all.
type Change struct {
	// Layer has had its Cells set, by index, or with none its settings.
	Layer    *Layer
	Cells    []int
	Entity   ID // has been added, changed or removed
	Lighting bool
}

// Watch has notify called after each change, until stop is. It must not edit.
func (l *Level) Watch(notify func(Change)) (stop func()) {
	l.watchers = append(l.watchers, &notify)
	return func() { l.watchers = slices.DeleteFunc(l.watchers, func(w *func(Change)) bool { return w == &notify }) }
}

func (l *Level) notify(change Change) {
	for _, watcher := range l.watchers {
		(*watcher)(change)
	}
}

// Name is what exits and scripts call the level.
func (l *Level) Name() string { return assets.LevelName(l.Path) }

// Project returns the one that the level is open in.
func (l *Level) Project() *Project { return l.project }

// Scenery returns the level without its entities. It shares the layers' cells.
func (l *Level) Scenery() *levels.Level {
	level := l.Header
	for _, layer := range l.Layers {
		level.Layers = append(level.Layers, layer.Layer)
	}
	return &level
}

func (l *Level) encode() []byte {
	level := l.Scenery()
	for _, e := range l.Entities() {
		layer := &level.Layers[slices.Index(l.Layers, e.Layer)]
		layer.Entities = append(layer.Entities, e.Entity)
	}
	return level.Encode(nil)
}

func parseLevel(path string, data []byte) (*levels.Level, error) {
	text, err := textOf(path, data)
	if err != nil {
		return nil, err
	}
	return levels.Parse(path, text)
}

func (l *Level) decode(data []byte) (func(), error) {
	parsed, err := parseLevel(l.Path, data)
	if err != nil {
		return nil, err
	}
	other := contents{Header: *parsed, entities: map[ID]Entity{}}
	other.Header.Layers = nil
	for _, source := range parsed.Layers {
		layer := &Layer{Layer: source}
		layer.Entities, other.Layers = nil, append(other.Layers, layer)
		if was := l.Layer(source.Name); was != nil {
			layer.Locked, layer.Concealed = was.Locked, was.Concealed
		}
		for _, record := range source.Entities {
			l.lastID++
			other.entities[l.lastID] = Entity{record, l.lastID, layer}
		}
	}
	return func() {
		l.contents, other = other, l.contents
		l.notify(Change{})
	}, nil
}

func (l *Level) setHeader(name string, header levels.Level, change Change) {
	l.apply(name, func() {
		l.Header, header = header, l.Header
		l.notify(change)
	})
}

// SetBackground sets the colour behind everything. The zero colour is the game's.
func (l *Level) SetBackground(color geom.Color) {
	if header := l.Header; header.Background != color {
		header.Background = color
		l.setHeader("Set background", header, Change{Lighting: true})
	}
}

// Resize makes the level a box of its present coordinates, cutting or adding cells on any side. All that
// is in it shifts so that the top left keeps its coordinates. Entities left outside are kept.
func (l *Level) Resize(box geom.Rect) error {
	size, shift := box.Size(), l.Header.Origin.Sub(box.Min)
	if !(size.X >= 1 && size.Y >= 1 && max(size.X, size.Y, math.Abs(shift.X), math.Abs(shift.Y)) <= maxSide*maxCellSize) {
		return fmt.Errorf("a level cannot be %v by %v pixels", size.X, size.Y)
	}
	if box == l.Header.Bounds() {
		return nil
	}
	next, cells := make([]levels.Layer, len(l.Layers)), 0
	for i, layer := range l.Layers {
		if next[i] = layer.Layer; !layer.HasCells() {
			continue
		}
		cell := layer.CellSize()
		if math.Mod(shift.X, cell.X) != 0 || math.Mod(shift.Y, cell.Y) != 0 {
			return fmt.Errorf("the left and top edges must move by whole cells of layer %q, which are %v by %v", layer.Name, cell.X, cell.Y)
		}
		if err := fitGrid(&next[i], l.Header.Origin.Add(size).Sub(layer.Origin()), &cells); err != nil {
			return err
		}
		copyShifted(&next[i], &layer.Layer, shift)
	}
	defer l.group("Resize level")()
	header := l.Header
	header.Width, header.Height, header.Neighbours = size.X, size.Y, slices.Clone(header.Neighbours)
	for i := range header.Neighbours {
		header.Neighbours[i].At = header.Neighbours[i].At.Add(shift)
	}
	l.setHeader("", header, Change{})
	for i, layer := range l.Layers {
		l.setLayer("", layer, next[i], Change{})
	}
	for _, id := range slices.Sorted(maps.Keys(l.entities)) {
		e := l.entities[id]
		e.X, e.Y = e.X+shift.X, e.Y+shift.Y
		l.put("", e)
	}
	return nil
}

// fitGrid gives a layer empty cells that cover a size, and counts them toward the level's limit.
func fitGrid(layer *levels.Layer, size geom.Vec, cells *int) error {
	columns, rows := max(math.Ceil(size.X/float64(layer.CellWidth)), 1), max(math.Ceil(size.Y/float64(layer.CellHeight)), 1)
	if !(columns <= maxSide && rows <= maxSide && float64(*cells)+columns*rows <= maxCells) {
		return fmt.Errorf("layer %q would be %v by %v cells; the limits are %d on a side and %d in a level", layer.Name, columns, rows, maxSide, maxCells)
	}
	layer.Columns, layer.Rows = int(columns), int(rows)
	layer.Cells = make([]levels.Cell, layer.Columns*layer.Rows)
	*cells += len(layer.Cells)
	return nil
}

func copyShifted(to, from *levels.Layer, shift geom.Vec) {
	right, down := int(shift.X)/from.CellWidth, int(shift.Y)/from.CellHeight
	for row := max(down, 0); row < min(from.Rows+down, to.Rows); row++ {
		for column := max(right, 0); column < min(from.Columns+right, to.Columns); column++ {
			to.Cells[row*to.Columns+column] = from.Cells[(row-down)*from.Columns+column-right]
		}
	}
	to.Loose = slices.Clone(from.Loose)
	for i := range to.Loose {
		to.Loose[i].At = to.Loose[i].At.Add(shift)
	}
}
