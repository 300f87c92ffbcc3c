package procedural

import (
	"image"
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
)

// Picture is a recipe, painted.
type Picture struct {
	Color *image.RGBA
	// Normal has red to the right and green up. It is nil for a picture with no shape and no bump.
	Normal *image.RGBA
	// Emissive is nil for one that does not glow.
	Emissive *image.RGBA
}

// painter holds a picture while its layers are laid on.
type painter struct {
	*Recipe
	report  func(work float64) bool
	stopped bool

	spots    []spot
	values   []float32
	colours  []tint
	surfaces []surface
}

// surface is premultiplied by its pixel's alpha.
type surface struct{ leanX, leanY, glow float32 }

// Paint makes the picture. It tells report of each bit of work, which together come to Work, and
// returns nil as soon as that answers false.
func (r *Recipe) Paint(report func(work float64) bool) *Picture {
	count := r.Width * r.Height
	p := &painter{r, report, false, make([]spot, count), make([]float32, count), make([]tint, count), make([]surface, count)}
	for _, l := range r.layers {
		p.stencil(l)
		p.sample(l)
		if p.lay(l); p.stopped {
			return nil
		}
	}
	return p.picture()
}

func (p *painter) advance(work float64) bool {
	p.stopped = p.stopped || !p.report(work)
	return !p.stopped
}

// sample works out the pattern wherever the layer shows.
func (p *painter) sample(l *layer) {
	for y := 0; y < p.Height && p.advance(float64(p.Width)*(1+l.pattern.cost())); y++ {
		for x := range p.Width {
			if i := y*p.Width + x; p.spots[i].depth > -1 {
				p.values[i] = float32(l.pattern.at(middle(x, y), &p.spots[i]))
			}
		}
	}
}

// slope returns how much the pattern rises over one step from a pixel.
func (p *painter) slope(x, y, dx, dy int) float64 {
	rise, run := float32(0), 0
	for _, side := range [...]int{-1, 1} {
		column, row := x+side*dx, y+side*dy
		if p.WrapX {
			column = wrap(column, p.Width)
		}
		if p.WrapY {
			row = wrap(row, p.Height)
		}
		if i := row*p.Width + column; uint(column) < uint(p.Width) && uint(row) < uint(p.Height) && p.spots[i].depth > -1 {
			rise, run = rise+float32(side)*(p.values[i]-p.values[y*p.Width+x]), run+1
		}
	}
	return float64(rise) / float64(max(run, 1))
}

func (p *painter) lay(l *layer) {
	sun := geom.Direction(p.Light)
	for y := 0; y < p.Height && p.advance(float64(p.Width)*(1+l.mask.cost())); y++ {
		for x := range p.Width {
			i := y*p.Width + x
			on, threshold := &p.spots[i], geom.Lerp(0.5, bayer(x, y), l.Dither)
			cover := geom.Clamp(float64(on.depth)+0.5, 0, 1)
			if !p.Smooth {
				cover = math.Round(cover)
			}
			if cover > 0 && l.mask != nil {
				masked := geom.Clamp(l.mask.at(middle(x, y), on), 0, 1)
				if l.Bands {
					masked = math.Floor(masked + 1 - threshold)
				}
				cover *= masked
			}
			if cover == 0 {
				continue
			}
			lean := geom.V(float64(on.leanX), float64(on.leanY)).Scale(l.Round)
			if l.Bump != 0 {
				tilted := lean.Sub(geom.V(p.slope(x, y, 1, 0), p.slope(x, y, 0, 1)).Scale(l.Bump))
				lean = tilted.Scale(1 / math.Sqrt(tilted.Dot(tilted)+1-lean.Dot(lean)))
			}
			level := float64(p.values[i])
			if l.pattern == nil {
				level = 0.5
			}
			colour := l.ramp.at(level+l.Shade*lean.Dot(sun), l.Bands, threshold).times(float32(cover * l.Opacity))
			p.blend(i, l, colour, lean)
		}
	}
}

func (p *painter) blend(i int, l *layer, colour tint, lean geom.Vec) {
	below, facing := &p.colours[i], &p.surfaces[i]
	keep := 1 - colour[3]
	switch l.Blend {
	case "add":
		*below = below.plus(tint{colour[0], colour[1], colour[2], colour[3] * (1 - below[3])})
		facing.glow += float32(l.Glow) * colour[3]
		return
	case "multiply":
		for c := range 3 {
			below[c] *= keep + colour[c]
		}
		return
	case "inside":
		colour = colour.times(below[3])
	case "erase":
		colour = tint{}
	}
	*below = below.times(keep).plus(colour)
	*facing = surface{
		facing.leanX*keep + float32(lean.X)*colour[3], facing.leanY*keep + float32(lean.Y)*colour[3], facing.glow*keep + float32(l.Glow)*colour[3],
	}
}

func (p *painter) picture() *Picture {
	box := image.Rectangle{Max: p.Size()}
	made := &Picture{Color: image.NewRGBA(box)}
	if slices.ContainsFunc(p.layers, func(l *layer) bool { return l.figure != nil || l.Bump != 0 }) {
		made.Normal = image.NewRGBA(box)
	}
	if slices.ContainsFunc(p.layers, func(l *layer) bool { return l.Glow > 0 }) {
		made.Emissive = image.NewRGBA(box)
	}
	for i, colour := range p.colours {
		put(made.Color, i, colour)
		facing, alpha := p.surfaces[i], max(colour[3], 1e-6)
		if made.Normal != nil {
			x, y := facing.leanX/alpha, facing.leanY/alpha
			z := float32(math.Sqrt(float64(max(1-x*x-y*y, 0))))
			put(made.Normal, i, tint{0.5 + x/2, 0.5 - y/2, 0.5 + z/2, 1})
		}
		if made.Emissive != nil {
			put(made.Emissive, i, colour.times(min(facing.glow/alpha, 1)))
		}
	}
	return made
}

func put(to *image.RGBA, i int, colour tint) {
	for c, channel := range colour {
		to.Pix[4*i+c] = uint8(max(min(channel, colour[3], 1), 0)*255 + 0.5)
	}
}
