package render

import (
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
)

const (
	// glimmerCell is the side of the squares whose particles and bullets shine as one light.
	glimmerCell = 32
	// glimmerPeak is the intensity that ever more of them approach.
	glimmerPeak = 1.6
	// glimmerShadows is how many of those lights can have shadows. Past that, none has.
	glimmerShadows = 64
)

// glimmer turns any number of shining quads into a few lights.
type glimmer struct {
	cells         []glimmerSum
	columns, rows int
	origin        geom.Vec // of the grid, which is fixed to the world
}

// glimmerSum is what a cell has gathered. All but colour and weight are sums to be divided by weight.
type glimmerSum struct {
	colour               rgb
	at                   geom.Vec
	reach, depth, weight float64
}

func (r *Renderer) gatherGlimmer() {
	f, g := &r.lit, &r.lit.glimmer
	if f.settings.Disabled || !slices.ContainsFunc(f.marks, func(m mark) bool { return m.reach > 0 }) {
		return
	}
	size := f.screen.Grow(lightMargin).Size()
	g.columns, g.rows = int(size.X)/glimmerCell+2, int(size.Y)/glimmerCell+2
	g.cells = slices.Grow(g.cells[:0], g.columns*g.rows)[:g.columns*g.rows]
	clear(g.cells)
	g.origin = geom.V(-lightMargin, -lightMargin).Sub(modulo(f.corner, glimmerCell))
	for i := range f.marks {
		m := &f.marks[i]
		hue := light(m.hue, 1)
		for at := m.first; m.reach > 0 && at < f.endOf(i); at += 4 {
			v := r.batch.vertices[at : at+4]
			first := geom.V(float64(v[0].DstX), float64(v[0].DstY)).Sub(f.screen.Min)
			across, down := geom.V(float64(v[1].DstX-v[0].DstX), float64(v[1].DstY-v[0].DstY)), geom.V(float64(v[3].DstX-v[0].DstX), float64(v[3].DstY-v[0].DstY))
			colour := rgb{float64(v[0].ColorR) * hue.r, float64(v[0].ColorG) * hue.g, float64(v[0].ColorB) * hue.b}
			g.addQuad(first, across, down, colour, &m.finish)
		}
	}
	f.lightCells()
}

// addQuad spreads a long quad, such as a beam, along its length.
func (g *glimmer) addQuad(first, across, down geom.Vec, colour rgb, with *finish) {
	if down.Dot(down) > across.Dot(across) {
		across, down = down, across
	}
	pieces := 1.0
	if long := across.Dot(across); long > glimmerCell*glimmerCell {
		pieces = min(math.Ceil(math.Sqrt(long)/(glimmerCell/2)), 256)
	}
	for piece := 0.5; piece < pieces; piece++ {
		at := first.Add(down.Scale(0.5)).Add(across.Scale(piece / pieces))
		x, y := (at.X-g.origin.X)/glimmerCell, (at.Y-g.origin.Y)/glimmerCell
		if x >= 0 && y >= 0 && x < float64(g.columns) && y < float64(g.rows) {
			sum, weight := &g.cells[int(y)*g.columns+int(x)], colour.r+colour.g+colour.b
			sum.colour, sum.at, sum.weight = sum.colour.plus(colour), sum.at.Add(at.Scale(weight)), sum.weight+weight
			sum.reach, sum.depth = sum.reach+float64(with.reach)*weight, sum.depth+float64(with.depth)*weight
		}
	}
}

func (f *litFrame) lightCells() {
	first := len(f.lamps)
	for _, sum := range f.glimmer.cells {
		if peak := sum.colour.peak(); peak > 0.004 {
			f.addLamp(lamp{
				at: sum.at.Scale(1 / sum.weight), heading: geom.V(1, 0), cone: noCone,
				colour: sum.colour.times(glimmerPeak * (1 - math.Exp(-peak/glimmerPeak)) / peak),
				radius: sum.reach / sum.weight, depth: sum.depth / sum.weight, shadow: 1, softness: 4 * f.zoom,
			})
		}
	}
	for i := first; i < len(f.lamps) && len(f.lamps)-first > glimmerShadows; i++ {
		f.lamps[i].shadow = 0
	}
}
