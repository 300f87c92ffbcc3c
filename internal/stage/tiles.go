package stage

import (
	"fmt"
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/physics"
)

// ledgeThickness is how much of a cell a one-way floor fills. Only its top edge matters.
const ledgeThickness = 0.25

type tileKey struct {
	cell      levels.Cell
	ladderTop bool
}

func (s *Scene) buildGrid(level *levels.Level, layer *Layer) {
	source := layer.Source
	if layer.grid = nil; source == nil || len(source.Cells) == 0 {
		return
	}
	layer.tiles, layer.standIns = map[tileKey]*physics.Tile{}, nil
	s.noteLooseColliders(level, layer)
	for i, cell := range layer.Cells {
		if cell != 0 || layer.standIns[i] != 0 {
			s.placeTile(level, layer, i%source.Columns, i/source.Columns)
		}
	}
}

// Origin returns the top left of a layer's cells as they collide.
func (l *Layer) Origin() geom.Vec {
	x, _ := l.Source.Settings.Get("x")
	y, _ := l.Source.Settings.Get("y")
	return geom.V(x.Number, y.Number)
}

// CellAt returns the cell of a terrain or tiles layer that holds a point.
func (l *Layer) CellAt(point geom.Vec) (column, row int, inside bool) {
	if len(l.Cells) == 0 {
		return 0, 0, false
	}
	point = point.Sub(l.Origin())
	x, y := math.Floor(point.X/float64(l.Source.CellWidth)), math.Floor(point.Y/float64(l.Source.CellHeight))
	if !(x >= 0 && y >= 0 && x < float64(l.Source.Columns) && y < float64(l.Source.Rows)) {
		return 0, 0, false
	}
	return int(x), int(y), true
}

// Tile returns what a layer has at a point, which is 0 outside it.
func (l *Layer) Tile(point geom.Vec) levels.Cell {
	if column, row, inside := l.CellAt(point); inside {
		return l.Cells[row*l.Source.Columns+column]
	}
	return 0
}

// SetTile changes the cell that holds a point, in the picture and in collision.
func (s *Scene) SetTile(layer *Layer, point geom.Vec, cell levels.Cell) error {
	column, row, inside := layer.CellAt(point)
	switch set, _ := s.Source.TilesetOf(cell); {
	case !inside:
		return fmt.Errorf("layer %q has no cell at (%v, %v)", layer.Name, point.X, point.Y)
	case cell == 0:
	case layer.Source.Kind == levels.Terrain && !slices.Contains([]levels.Cell{'#', '-', '/', '\\', 'H', '^'}, cell):
		return fmt.Errorf(`layer %q is terrain, whose cells are # - / \ H ^ or empty`, layer.Name)
	case layer.Source.Kind == levels.Tiles && set == nil:
		return fmt.Errorf("no tileset of the level has tile %d", cell.Tile())
	}
	if !layer.ownCells {
		layer.Cells, layer.ownCells = slices.Clone(layer.Cells), true
	}
	layer.Cells[row*layer.Source.Columns+column] = cell
	delete(layer.standIns, row*layer.Source.Columns+column)
	for below := row; below < min(row+2, layer.Source.Rows); below++ {
		s.placeTile(s.Source, layer, column, below)
	}
	return nil
}

func (s *Scene) placeTile(level *levels.Level, layer *Layer, column, row int) {
	source := layer.Source
	key := tileKey{cell: layer.collider(column, row)}
	tile := s.tileFor(level, layer, key)
	if tile != nil && tile.Ladder {
		var above *physics.Tile
		if row > 0 {
			above = s.tileFor(level, layer, tileKey{cell: layer.collider(column, row-1)})
		}
		key.ladderTop = above == nil || !above.Ladder
		tile = s.tileFor(level, layer, key)
	}
	if layer.grid == nil && tile != nil {
		size := geom.V(float64(source.CellWidth), float64(source.CellHeight))
		layer.grid = s.Physics.AddGrid(layer.Origin(), size, source.Columns, source.Rows)
	}
	if layer.grid != nil {
		layer.grid.Set(column, row, tile)
	}
}

func (s *Scene) tileFor(level *levels.Level, layer *Layer, key tileKey) *physics.Tile {
	tile, known := layer.tiles[key]
	if !known && key.cell != 0 {
		var err error
		if tile, err = makeTile(level, layer.Source, key); err != nil {
			s.Stage.Warn(fault.At(level.File, layer.Source.Line, "tile %d does not collide: %v", key.cell.Tile(), err))
		}
		layer.tiles[key] = tile
	}
	return tile
}

// makeTile returns what a cell collides as, or nil for scenery.
func makeTile(level *levels.Level, layer *levels.Layer, key tileKey) (*physics.Tile, error) {
	slip, _ := layer.Settings.Get("slip")
	conveyor, _ := layer.Settings.Get("conveyor")
	tile := &physics.Tile{Surface: physics.Surface{Slip: slip.Number, Conveyor: conveyor.Number}}
	width, height := float64(layer.CellWidth), float64(layer.CellHeight)
	collision, outlines := terrainOutlines(layer, key.cell)
	switch layer.Kind {
	case levels.Tiles:
		collision, outlines = tileOutlines(level, layer, key.cell, &tile.Surface)
	case levels.Values:
		if collision, outlines = levels.None, rectangle(geom.R(0, 0, width, height)); layer.MeaningOf(key.cell) != nil {
			collision = layer.MeaningOf(key.cell).Collision
		}
	}
	switch collision {
	case levels.Inherit, levels.None:
		return nil, nil
	case levels.Ladder:
		if tile.Ladder, tile.Surface.OneWay = true, true; key.ladderTop {
			tile.Shapes = []physics.Shape{physics.Box(geom.R(0, 0, width, float64(height*ledgeThickness)))}
		}
		return tile, nil
	}
	tile.Surface.OneWay = collision == levels.OneWay
	for _, outline := range outlines {
		shapes, err := physics.Outline(outline)
		if err != nil {
			return nil, err
		}
		tile.Shapes = append(tile.Shapes, shapes...)
	}
	if collision == levels.Hazard {
		tile.Hazard = tile.Shapes[0].Bounds()
		for i := range tile.Shapes {
			tile.Hazard = tile.Hazard.Union(tile.Shapes[i].Bounds())
		}
		tile.Shapes = nil
	}
	return tile, nil
}

func rectangle(r geom.Rect) [][]geom.Vec {
	return [][]geom.Vec{{r.Min, geom.V(r.Max.X, r.Min.Y), r.Max, geom.V(r.Min.X, r.Max.Y)}}
}

func terrainOutlines(layer *levels.Layer, cell levels.Cell) (levels.Collision, [][]geom.Vec) {
	w, h := float64(layer.CellWidth), float64(layer.CellHeight)
	switch {
	case layer.Collision == levels.None:
		return levels.None, nil
	case cell == '-':
		return levels.OneWay, rectangle(geom.R(0, 0, w, float64(h*ledgeThickness)))
	case cell == '/':
		return levels.Solid, [][]geom.Vec{{geom.V(0, h), geom.V(w, 0), geom.V(w, h)}}
	case cell == '\\':
		return levels.Solid, [][]geom.Vec{{geom.V(0, 0), geom.V(w, h), geom.V(0, h)}}
	case cell == 'H':
		return levels.Ladder, nil
	case cell == '^':
		// Smaller than the cell, as the spikes are, so that a near miss is a miss.
		return levels.Hazard, rectangle(geom.R(float64(w/8), float64(h/2), float64(w*0.75), float64(h/2)))
	}
	return levels.Solid, rectangle(geom.R(0, 0, w, h))
}

// tileOutlines returns a tile's outlines from its cell's top left, flipped as its picture is.
func tileOutlines(level *levels.Level, layer *levels.Layer, cell levels.Cell, surface *physics.Surface) (levels.Collision, [][]geom.Vec) {
	set, id := level.TilesetOf(cell)
	if set == nil {
		return levels.None, nil
	}
	size, cellSize := set.Size(id), geom.V(float64(layer.CellWidth), float64(layer.CellHeight))
	collision, outlines := layer.Collision, rectangle(geom.Rect{Max: size})
	if own := set.Tile(id); own != nil {
		if own.Collision != levels.Inherit && layer.Collision != levels.None {
			collision = own.Collision
		}
		if len(own.Outlines) > 0 {
			outlines = own.Outlines
		}
		if own.Slip != 0 || own.Conveyor != 0 {
			surface.Slip, surface.Conveyor = own.Slip, own.Conveyor
		}
	}
	flipped := make([][]geom.Vec, len(outlines))
	for i, outline := range outlines {
		for _, p := range outline {
			flipped[i] = append(flipped[i], set.Place(p, size, cellSize, cell))
		}
	}
	return collision, flipped
}
