package stage

import (
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// looseBlock is the side in pixels of the squares by which loose tiles are found.
const looseBlock = 256

type looseIndex struct {
	blocks map[[2]int][]int32
	found  []int32
}

func blockOf(point geom.Vec) [2]int {
	axis := func(n float64) int { return int(math.Floor(geom.Clamp(n, -1e9, 1e9) / looseBlock)) }
	return [2]int{axis(point.X), axis(point.Y)}
}

// LooseNear returns the indices, in order, of at least the Source's loose tiles whose places are in an
// area. The next call reuses the slice.
func (l *Layer) LooseNear(area geom.Rect) []int32 {
	index := &l.loose
	if index.blocks == nil {
		index.blocks, index.found = map[[2]int][]int32{}, make([]int32, 0, len(l.Source.Loose))
		for i, tile := range l.Source.Loose {
			index.blocks[blockOf(tile.At)] = append(index.blocks[blockOf(tile.At)], int32(i))
		}
	}
	index.found = index.found[:0]
	low, high := blockOf(area.Min), blockOf(area.Max)
	if float64(high[0]-low[0]+1)*float64(high[1]-low[1]+1) > float64(len(l.Source.Loose)) {
		for i := range l.Source.Loose {
			index.found = append(index.found, int32(i))
		}
		return index.found
	}
	for y := low[1]; y <= high[1]; y++ {
		for x := low[0]; x <= high[0]; x++ {
			index.found = append(index.found, index.blocks[[2]int{x, y}]...)
		}
	}
	slices.Sort(index.found)
	return index.found
}

// noteLooseColliders has a loose tile collide in place of the nearest cell's, where that one does not.
func (s *Scene) noteLooseColliders(level *levels.Level, layer *Layer) {
	source := layer.Source
	half := geom.V(float64(source.CellWidth), float64(source.CellHeight)).Scale(0.5).Add(layer.Origin())
	for _, tile := range source.Loose {
		if s.tileFor(level, layer, tileKey{cell: tile.Cell}) == nil {
			continue
		}
		if column, row, inside := layer.CellAt(tile.At.Add(half)); inside && s.tileFor(level, layer, tileKey{cell: layer.collider(column, row)}) == nil {
			if layer.standIns == nil {
				layer.standIns = map[int]levels.Cell{}
			}
			layer.standIns[row*source.Columns+column] = tile.Cell
		}
	}
}

// collider returns the tile that a cell collides as.
func (l *Layer) collider(column, row int) levels.Cell {
	if cell, stands := l.standIns[row*l.Source.Columns+column]; stands {
		return cell
	}
	return l.Cells[row*l.Source.Columns+column]
}
