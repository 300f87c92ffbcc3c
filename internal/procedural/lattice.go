package procedural

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// lattice is a grid of random numbers. A whole number of its cells fit the picture, so that whatever
// is made from it repeats with no seam.
type lattice struct {
	columns, rows int
	scale         geom.Vec // cells to a pixel
	seed          uint64
}

func (d *decoder) lattice(size, stretch float64, seed uint64) lattice {
	fit := func(side int, size float64) int {
		return int(geom.Clamp(math.Round(float64(side)/size), 1, float64(side)))
	}
	columns, rows := fit(d.Width, size*stretch), fit(d.Height, size)
	return lattice{columns, rows, geom.V(float64(columns)/float64(d.Width), float64(rows)/float64(d.Height)), seed}
}

func (l lattice) finer() lattice {
	return lattice{2 * l.columns, 2 * l.rows, l.scale.Scale(2), l.seed + 0x632be59bd9b4e019}
}

func wrap(n, period int) int {
	if uint(n) < uint(period) {
		return n
	}
	return (n%period + period) % period
}

// random returns three numbers from 0 to 1 for a cell.
func (l *lattice) random(column, row int) (a, b, c float64) {
	stream := geom.Random(l.seed + uint64(wrap(column, l.columns))<<32 + uint64(wrap(row, l.rows)))
	bits := stream.Uint64()
	const mask = 1<<20 - 1
	return float64(bits&mask) / mask, float64(bits>>20&mask) / mask, float64(bits>>40&mask) / mask
}

// locate returns the cell that a pixel is in, and how far across it.
func (l *lattice) locate(at geom.Vec) (column, row int, within geom.Vec) {
	// Shifted, or every octave would pass through zero at the same points.
	x, y := at.X*l.scale.X+float64(l.seed&255)/256, at.Y*l.scale.Y+float64(l.seed>>8&255)/256
	left, top := math.Floor(x), math.Floor(y)
	return int(left), int(top), geom.V(x-left, y-top)
}

// noise is Perlin's gradient noise, from about -1 to 1.
func (l *lattice) noise(at geom.Vec) float64 {
	column, row, p := l.locate(at)
	corner := func(dx, dy int) float64 {
		a, b, _ := l.random(column+dx, row+dy)
		return (a-0.5)*(p.X-float64(dx)) + (b-0.5)*(p.Y-float64(dy))
	}
	ease := func(t float64) float64 { return t * t * t * (t*(6*t-15) + 10) }
	u, v := ease(p.X), ease(p.Y)
	return 4 * geom.Lerp(geom.Lerp(corner(0, 0), corner(1, 0), u), geom.Lerp(corner(0, 1), corner(1, 1), u), v)
}

// cells is Worley's noise: the distances, in cells, to the nearest two of a scatter of points, and a
// random number for the nearest.
func (l *lattice) cells(at geom.Vec, jitter float64) (first, second, own float64) {
	column, row, p := l.locate(at)
	first, second = 9, 9
	for dy := -1; dy <= 1; dy++ {
		for dx := -1; dx <= 1; dx++ {
			a, b, c := l.random(column+dx, row+dy)
			to := geom.V(float64(dx)+0.5+(a-0.5)*jitter, float64(dy)+0.5+(b-0.5)*jitter).Sub(p)
			if squared := to.Dot(to); squared < first {
				first, second, own = squared, first, c
			} else {
				second = min(second, squared)
			}
		}
	}
	return math.Sqrt(first), math.Sqrt(second), own
}
