package main

import "math"

const (
	cellSize = 16
	buried   = 99.0 // the depth of a pixel with no edge in reach
)

// depths is how many pixels lie between a pixel and the open air in each direction.
type depths struct{ top, side, bottom float64 }

// skin is the parts from which a terrain sheet is laid out.
type skin struct {
	// ground colours pixel (x, y) of a solid cell. Variant 0 is the plain cell.
	ground     func(x, y int, d depths, variant int) paint
	rounding   float64 // radius of the outer corners
	ladder     func(c *canvas)
	hazard     func(c *canvas)
	platform   func(c *canvas) // three cells wide
	inlay      func(c *canvas, variant int)
	overgrowth func(c *canvas, variant int)
	hanging    func(c *canvas, variant int)
}

func (s skin) sheet() *canvas {
	platform := newCanvas(3*cellSize, cellSize)
	s.platform(platform)
	return sheet(cellSize, cellSize, 8, 32, func(c *canvas, frame int) {
		column, row := frame%8, frame/8
		switch {
		case row == 3 && column < 4:
			s.overgrowth(c, column)
		case row == 3:
			s.hanging(c, column-4)
		case column < 3:
			s.block(c, column, row, 0)
		case row == 0 && column == 3:
			s.innerCorners(c)
		case row == 0 && column == 4:
			s.ladder(c)
		case row == 0 && column == 5:
			s.hazard(c)
		case row == 0:
			s.block(c, 1, 0, column-5)
		case column < 5:
			s.slope(c, column == 3, row-1)
		case row == 1:
			c.paste(platform, (5-column)*cellSize, 0)
		default:
			s.block(c, 1, 1, 0)
			s.inlay(c, column-5)
		}
	})
}

// block draws one cell of a square of ground three cells wide.
func (s skin) block(c *canvas, column, row, variant int) {
	const last = 3*cellSize - 1
	depth := func(pixels int) float64 {
		if pixels >= cellSize/2 {
			return buried
		}
		return float64(pixels)
	}
	c.fill(func(x, y int) paint {
		across, down := column*cellSize+x, row*cellSize+y
		d := depths{top: depth(down), side: depth(min(across, last-across)), bottom: depth(last - down)}
		if vertical := min(d.top, d.bottom); vertical < s.rounding && d.side < s.rounding {
			inside := s.rounding - math.Hypot(s.rounding-vertical, s.rounding-d.side)
			switch {
			case inside < -0.5:
				return 0
			case d.top < d.bottom:
				d.top = max(0, inside)
			default:
				d.bottom = max(0, inside)
			}
		}
		return s.ground(x, y, d, variant)
	})
}

func (s skin) innerCorners(c *canvas) {
	c.fill(func(x, y int) paint {
		const last = cellSize - 1
		corner := math.Hypot(float64(min(x, last-x)), float64(min(y, last-y)))
		d := depths{buried, buried, buried}
		switch {
		case corner >= cellSize/2:
		case y < cellSize/2:
			d.top = corner
		default:
			d.bottom = corner
		}
		return s.ground(x, y, d, 0)
	})
}

// slope draws a 45° floor, or the cell that many rows under it.
func (s skin) slope(c *canvas, rising bool, rowsUnder int) {
	c.fill(func(x, y int) paint {
		surface := x
		if rising {
			surface = cellSize - 1 - x
		}
		depth := rowsUnder*cellSize + y - surface
		if depth < 0 {
			return 0
		}
		// A diagonal band looks thinner than a flat one of the same height.
		return s.ground(x, y, depths{float64(depth) * 0.8, buried, buried}, 0)
	})
}
