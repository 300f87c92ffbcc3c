package render

import (
	"image"
	"math"

	"github.com/bound-engine/bound/geom"
)

// pose maps the pixels of a layer, sprite or text to those of the target.
type pose struct {
	origin       geom.Vec
	across, down geom.Vec // where one step along x, and along y, leads
	turned       bool
}

func upright(origin, scale geom.Vec) pose {
	return pose{origin: origin, across: geom.V(scale.X, 0), down: geom.V(0, scale.Y)}
}

func (p *pose) at(x, y float64) geom.Vec {
	return geom.V(p.origin.X+x*p.across.X+y*p.down.X, p.origin.Y+x*p.across.Y+y*p.down.Y)
}

// bounds returns the box on the target round a local one.
func (p *pose) bounds(local geom.Rect) geom.Rect {
	box := between(p.at(local.Min.X, local.Min.Y), p.at(local.Max.X, local.Max.Y))
	if p.turned {
		box = box.Union(between(p.at(local.Max.X, local.Min.Y), p.at(local.Min.X, local.Max.Y)))
	}
	return box
}

// visible returns a local box round all that lands on the screen.
func (p *pose) visible(screen geom.Rect) geom.Rect {
	scale := 1 / p.across.Cross(p.down)
	inverse := pose{
		across: geom.V(p.down.Y, -p.across.Y).Scale(scale),
		down:   geom.V(-p.down.X, p.across.X).Scale(scale),
		turned: p.turned,
	}
	return inverse.bounds(screen.Move(p.origin.Scale(-1)))
}

func between(a, b geom.Vec) geom.Rect {
	if a.X > b.X {
		a.X, b.X = b.X, a.X
	}
	if a.Y > b.Y {
		a.Y, b.Y = b.Y, a.Y
	}
	return geom.Rect{Min: a, Max: b}
}

// nearest rounds halves up on both sides of zero, so that whole steps stay whole. It leans a little,
// so that the last bit of a product cannot decide a half.
func nearest(x float64) float64 { return math.Floor(x + (0.5 + 1e-6)) }

func round(v geom.Vec) geom.Vec { return geom.V(nearest(v.X), nearest(v.Y)) }

func vec(p image.Point) geom.Vec { return geom.V(float64(p.X), float64(p.Y)) }

func rect(r image.Rectangle) geom.Rect { return geom.Rect{Min: vec(r.Min), Max: vec(r.Max)} }

// span returns which cells of a size, from first up to but not including end, meet a stretch.
func span(from, to, size float64) (first, end int) {
	const far = 1 << 29
	if !(from < to && size > 0) {
		return 0, 0
	}
	return int(geom.Clamp(math.Floor(from/size), -far, far)), int(geom.Clamp(math.Ceil(to/size), -far, far))
}
