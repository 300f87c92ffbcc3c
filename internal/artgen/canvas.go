package main

import (
	"image"
	"math"
	"slices"
	"strings"
)

// canvas is an image with hard-edged drawing tools. Pixel (0, 0) covers points (0, 0) to (1, 1).
type canvas struct {
	*image.NRGBA
	repeats bool // what leaves one side comes back on the other
}

type point struct{ x, y float64 }

func pt(x, y float64) point             { return point{x, y} }
func centreOf(x, y int) point           { return pt(float64(x)+0.5, float64(y)+0.5) }
func (p point) plus(x, y float64) point { return pt(p.x+x, p.y+y) }

func (p point) towards(q point, t float64) point { return pt(lerp(p.x, q.x, t), lerp(p.y, q.y, t)) }

// around returns the point at a distance from p, a fraction of a turn clockwise from the right.
func (p point) around(turns, distance float64) point {
	return p.plus(distance*wave(turns+0.25), distance*wave(turns))
}

// arc is a quadratic Bézier curve.
type arc struct{ from, bend, to point }

func (a arc) at(t float64) point {
	return a.from.towards(a.bend, t).towards(a.bend.towards(a.to, t), t)
}

func newCanvas(width, height int) *canvas {
	return &canvas{NRGBA: image.NewNRGBA(image.Rect(0, 0, width, height))}
}

func newRepeatingCanvas(width, height int) *canvas {
	c := newCanvas(width, height)
	c.repeats = true
	return c
}

// sheet lays frames out in a grid. Each has its own canvas, so none can spill into the next.
func sheet(width, height, columns, frames int, draw func(c *canvas, frame int)) *canvas {
	grid := newCanvas(width*columns, height*((frames+columns-1)/columns))
	for frame := range frames {
		c := newCanvas(width, height)
		draw(c, frame)
		grid.paste(c, frame%columns*width, frame/columns*height)
	}
	return grid
}

func (c *canvas) each(visit func(x, y int)) {
	for y := range c.Rect.Dy() {
		for x := range c.Rect.Dx() {
			visit(x, y)
		}
	}
}

func (c *canvas) get(x, y int) paint {
	if c.repeats {
		x = wrap(x, c.Rect.Dx())
	}
	p := c.NRGBAAt(x, y)
	return paint(p.R)<<24 | paint(p.G)<<16 | paint(p.B)<<8 | paint(p.A)
}

func (c *canvas) solid(x, y int) bool { return c.get(x, y)&0xff == 0xff }

// dot paints one pixel over what is there.
func (c *canvas) dot(x, y int, p paint) {
	if p&0xff == 0 {
		return
	}
	if c.repeats {
		x = wrap(x, c.Rect.Dx())
	}
	opacity := p.opacity() + c.get(x, y).opacity()*(1-p.opacity())
	c.SetNRGBA(x, y, mix(c.get(x, y), p, p.opacity()/opacity).withOpacity(opacity).nrgba())
}

func (c *canvas) plot(at point, p paint) { c.dot(floor(at.x), floor(at.y), p) }

// fill paints every pixel with the colour that shade gives it.
func (c *canvas) fill(shade func(x, y int) paint) {
	c.each(func(x, y int) { c.dot(x, y, shade(x, y)) })
}

func (c *canvas) paste(src *canvas, left, top int) {
	src.each(func(x, y int) { c.dot(left+x, top+y, src.get(x, y)) })
}

func (c *canvas) box(left, top, width, height int, p paint) {
	for i := range width * height {
		c.dot(left+i%width, top+i/width, p)
	}
}

// shadedOval fills an ellipse. The shade function's u and v run from -1 to 1 across it.
func (c *canvas) shadedOval(at point, rx, ry float64, shade func(u, v float64) paint) {
	for y := floor(at.y - ry); y <= floor(at.y+ry); y++ {
		for x := floor(at.x - rx); x <= floor(at.x+rx); x++ {
			p := centreOf(x, y)
			if u, v := (p.x-at.x)/rx, (p.y-at.y)/ry; u*u+v*v <= 1+nudge {
				c.dot(x, y, shade(u, v))
			}
		}
	}
}

func (c *canvas) oval(at point, rx, ry float64, p paint) {
	c.shadedOval(at, rx, ry, func(_, _ float64) paint { return p })
}

// lit is how much light, 0 to 1, falls from the upper right on a ball's surface at (u, v).
func lit(u, v float64) float64 { return 1 - math.Hypot(u-0.3, v+0.55)/1.7 }

func (c *canvas) ball(at point, rx, ry float64, colours ramp) {
	c.shadedOval(at, rx, ry, func(u, v float64) paint { return colours.pick(lit(u, v)) })
}

func (c *canvas) halo(at point, radius float64, p paint, opacity float64) {
	c.shadedOval(at, radius, radius, func(u, v float64) paint {
		return p.withOpacity(opacity * ease(1, 0, math.Hypot(u, v)))
	})
}

// line is one pixel wide.
func (c *canvas) line(from, to point, p paint) {
	start, end := centreOf(floor(from.x), floor(from.y)), centreOf(floor(to.x), floor(to.y))
	steps := max(math.Abs(end.x-start.x), math.Abs(end.y-start.y))
	for i := 0.0; i <= steps; i++ {
		c.plot(start.towards(end, i/max(1, steps)), p)
	}
}

// stroke follows a curve with a round brush whose radius and colour change along the way.
func (c *canvas) stroke(a arc, startRadius, endRadius float64, colours ...paint) {
	steps := 2 + math.Ceil(math.Hypot(a.bend.x-a.from.x, a.bend.y-a.from.y)+math.Hypot(a.to.x-a.bend.x, a.to.y-a.bend.y))
	for i := 0.0; i <= steps; i++ {
		t := i / steps
		radius, p := lerp(startRadius, endRadius, t), ramp(colours).pick(t)
		c.plot(a.at(t), p)
		if radius > 0.5 {
			c.oval(a.at(t), radius, radius, p)
		}
	}
}

// sparkle is a four-pointed star with a white heart.
func (c *canvas) sparkle(at point, reach float64, p paint) {
	c.line(at.plus(-reach, 0), at.plus(reach, 0), p)
	c.line(at.plus(0, -reach), at.plus(0, reach), p)
	c.plot(at, white)
}

// stamp paints rows of text, separated by white space. Digit n is colours[n]; all else is clear.
func (c *canvas) stamp(left, top int, colours ramp, rows string) {
	for y, row := range strings.Fields(rows) {
		for x, digit := range row {
			if digit >= '0' && digit <= '9' {
				c.dot(left+x, top+y, colours[digit-'0'])
			}
		}
	}
}

func (c *canvas) clone() *canvas {
	pixels := *c.NRGBA
	pixels.Pix = slices.Clone(c.Pix)
	return &canvas{NRGBA: &pixels, repeats: c.repeats}
}

// outline rings everything opaque, so that it reads against any backdrop.
func (c *canvas) outline(p paint) {
	shape := c.clone()
	c.each(func(x, y int) {
		touches := shape.solid(x-1, y) || shape.solid(x+1, y) || shape.solid(x, y-1) || shape.solid(x, y+1)
		if touches && !shape.solid(x, y) {
			c.dot(x, y, p)
		}
	})
}

// outlined draws a part with its own outline over what is there.
func (c *canvas) outlined(p paint, draw func(part *canvas)) {
	part := newCanvas(c.Rect.Dx(), c.Rect.Dy())
	draw(part)
	part.outline(p)
	c.paste(part, 0, 0)
}
