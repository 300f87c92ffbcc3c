package procedural

import (
	"image"
	"math"

	"github.com/bound-engine/bound/geom"
)

// thinnest is the least radius whose line has no gaps.
const thinnest = 0.55

// figure is a shape as plain geometry: a skyline, strokes, or the inside of a ring of strokes.
type figure struct {
	lines   []stroke
	filled  bool
	skyline []float64 // the ground's y in each column
	hanging bool
	bevel   float64
}

// stroke is a line with round ends.
type stroke struct {
	from, to knot
	piece    float32
}

type knot struct {
	at            geom.Vec
	radius, along float64
}

// spot is what a shape is like at one pixel.
type spot struct {
	depth        float32 // pixels inside its edge; negative outside
	along, piece float32
	leanX, leanY float32 // of its surface's normal
}

// nearest returns how far along a stroke a point is, and the way from there to it.
func (s *stroke) nearest(p geom.Vec) (share float64, away geom.Vec) {
	way := s.to.at.Sub(s.from.at)
	share = geom.Clamp(p.Sub(s.from.at).Dot(way)/max(way.Dot(way), 1e-9), 0, 1)
	return share, p.Sub(s.from.at.Add(way.Scale(share)))
}

// reach returns the pixels that a stroke may touch. They pass the edges that wrap.
func (s *stroke) reach(c *canvas, rough float64) image.Rectangle {
	margin := max(s.from.radius, s.to.radius) + rough + 2
	box := image.Rect(int(s.from.at.X), int(s.from.at.Y), int(s.to.at.X), int(s.to.at.Y)).Inset(-int(margin) - 1)
	if !c.WrapX {
		box.Min.X, box.Max.X = max(box.Min.X, 0), min(box.Max.X, c.Width)
	}
	if !c.WrapY {
		box.Min.Y, box.Max.Y = max(box.Min.Y, 0), min(box.Max.Y, c.Height)
	}
	return box
}

func (f *figure) work(c *canvas, rough float64) (work float64) {
	if f.filled {
		return float64(c.Width*c.Height) * float64(len(f.lines)) / 3
	}
	for i := range f.lines {
		box := f.lines[i].reach(c, rough)
		work += float64(max(box.Dx(), 0)) * float64(max(box.Dy(), 0)) / 3
	}
	return work
}

// stencil fills in the painter's spots for a layer.
func (p *painter) stencil(l *layer) {
	f := l.figure
	fray := func(x, y int) float64 {
		if l.Rough == 0 {
			return 0
		}
		return float64(p.values[y*p.Width+x])
	}
	for y := 0; y < p.Height && p.advance(0); y++ {
		for x := range p.Width {
			i := y*p.Width + x
			if f != nil && l.Rough > 0 {
				p.values[i] = float32(l.Rough * geom.Clamp(l.edge.noise(middle(x, y)), -1, 1))
			}
			switch {
			case f == nil:
				p.spots[i] = spot{depth: 1}
			case f.skyline != nil:
				p.spots[i] = f.underSkyline(x, y, p.Height, fray(x, y))
			case f.filled:
				p.spots[i] = f.insideRing(middle(x, y), fray(x, y))
			default:
				p.spots[i] = spot{depth: -1}
			}
		}
		if f != nil && f.filled {
			p.advance(f.work(&p.canvas, 0) / float64(p.Height))
		}
	}
	if f == nil || f.filled {
		return
	}
	for i := range f.lines {
		box := f.lines[i].reach(&p.canvas, l.Rough)
		for y := box.Min.Y; y < box.Max.Y && p.advance(float64(max(box.Dx(), 0))/3); y++ {
			for x := box.Min.X; x < box.Max.X; x++ {
				column, row := wrap(x, p.Width), wrap(y, p.Height)
				f.lines[i].press(&p.spots[row*p.Width+column], middle(x, y), fray(column, row))
			}
		}
	}
}

func middle(x, y int) geom.Vec { return geom.V(float64(x)+0.5, float64(y)+0.5) }

// press joins a stroke smoothly to the rest of its piece, and lays it over other pieces.
func (s *stroke) press(on *spot, at geom.Vec, fray float64) {
	share, away := s.nearest(at)
	radius, distance := max(geom.Lerp(s.from.radius, s.to.radius, share), thinnest), away.Length()
	depth := float32(radius - distance + fray)
	if depth > on.depth || depth > 0.25 && on.piece != s.piece {
		lean := away.Scale(0.95 / max(radius, distance))
		*on = spot{depth, float32(geom.Lerp(s.from.along, s.to.along, share)), s.piece, float32(lean.X), float32(lean.Y)}
	}
}

func (f *figure) underSkyline(x, y, height int, fray float64) spot {
	count, top := len(f.skyline), f.skyline[x]
	// The slope is taken over a wider stretch further down, or a peak would leave a crease below it.
	depth, room := float64(y)+0.5-top, float64(height)-top
	reach := 1 + int(min(math.Abs(depth), f.bevel)/2)
	outward := geom.V((f.skyline[wrap(x+reach, count)]-f.skyline[wrap(x-reach, count)])/float64(2*reach), -1).Unit()
	if f.hanging {
		depth, room, outward = -depth, top, outward.Scale(-1)
	}
	return f.bevelled(depth+fray, depth/max(room, 1), outward)
}

func (f *figure) insideRing(at geom.Vec, fray float64) spot {
	var outward geom.Vec
	least, along, inside := math.Inf(1), 0.0, false
	for i := range f.lines {
		s := &f.lines[i]
		if share, away := s.nearest(at); away.Dot(away) < least {
			least, outward, along = away.Dot(away), away, geom.Lerp(s.from.along, s.to.along, share)
		}
		if a, b := s.from.at, s.to.at; a.Y > at.Y != (b.Y > at.Y) && at.X < a.X+(at.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	if inside {
		return f.bevelled(math.Sqrt(least)+fray, along, outward.Unit().Scale(-1))
	}
	return f.bevelled(fray-math.Sqrt(least), along, outward.Unit())
}

func (f *figure) bevelled(depth, along float64, outward geom.Vec) spot {
	lean := outward.Scale(0.95 * geom.Clamp(1-depth/f.bevel, 0, 1))
	return spot{depth: float32(depth), along: float32(along), leanX: float32(lean.X), leanY: float32(lean.Y)}
}
