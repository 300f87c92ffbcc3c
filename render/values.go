package render

import (
	"github.com/bound-engine/bound/geom"
)

// drawValues fills each cell with the colour that the legend gives its value.
func (r *Renderer) drawValues(s *sheet) {
	grid := s.layer.Source
	cell, seen := geom.V(float64(grid.CellWidth), float64(grid.CellHeight)), s.pose.visible(r.batch.screen)
	left, right := span(seen.Min.X, seen.Max.X, cell.X)
	top, bottom := span(seen.Min.Y, seen.Max.Y, cell.Y)
	for row := max(top, 0); row < min(bottom, grid.Rows); row++ {
		for column := max(left, 0); column < min(right, grid.Columns); column++ {
			if meaning := grid.MeaningOf(s.layer.Cells[row*grid.Columns+column]); meaning != nil {
				r.batch.add(&s.pose, geom.R(float64(column)*cell.X, float64(row)*cell.Y, cell.X, cell.Y), r.atlas.white, s.paint.times(meaning.Color, 1))
			}
		}
	}
}
