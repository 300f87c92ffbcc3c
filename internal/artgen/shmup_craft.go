package main

import (
	"math"
	"slices"
)

func pearl() ramp   { return ramp{slate2, slate3, slate4, slate5, white} }
func steel() ramp   { return ramp{0x23233aff, 0x3a3a58ff, 0x565a7cff, 0x8088a8ff, 0xc0c8e0ff} }
func brass() ramp   { return ramp{0x5a2c28ff, amber0, 0xc8783cff, 0xeeb058ff, cream} }
func crimson() ramp { return ramp{0x3c1436ff, berry0, berry1, berry2, berry3} }
func plum() ramp    { return ramp{0x241844ff, violet0, 0x55358cff, 0x7d55c0ff, violet3} }
func jade() ramp    { return ramp{0x14303cff, 0x1c5458ff, 0x26887cff, 0x4cc49cff, 0xc8ffd8ff} }
func azure() ramp   { return ramp{0x1a2c60ff, water0, water1, water2, water3} }

// mirrored returns a whole outline from its right half, which is measured from an upright axis.
func mirrored(axis float64, half ...point) []point {
	var whole []point
	for _, p := range half {
		whole = append(whole, pt(axis+p.x, p.y))
	}
	for _, p := range slices.Backward(half) {
		whole = append(whole, pt(axis-p.x, p.y))
	}
	return whole
}

func encloses(outline []point, p point) (inside bool) {
	for i, a := range outline {
		if b := outline[(i+1)%len(outline)]; (a.y > p.y) != (b.y > p.y) && p.x < lerp(a.x, b.x, (p.y-a.y)/(b.y-a.y))+0.001 {
			inside = !inside
		}
	}
	return inside
}

// plate fills an outline with bevelled metal, lit from above, that shades what it lies on.
func (c *canvas) plate(metal ramp, outline ...point) {
	top, bottom := math.Inf(1), math.Inf(-1)
	for _, p := range outline {
		top, bottom = min(top, p.y), max(bottom, p.y)
	}
	in := func(x, y int) bool { return encloses(outline, centreOf(x, y)) }
	c.each(func(x, y int) {
		switch {
		case float64(y) < top-1 || float64(y) > bottom+2:
		case !in(x, y):
			if c.solid(x, y) && (in(x, y-1) || in(x, y-2) || in(x-1, y) || in(x+1, y)) {
				c.dot(x, y, ink.withOpacity(0.55))
			}
		case !in(x, y-1):
			c.dot(x, y, metal[4])
		case !in(x, y+1):
			c.dot(x, y, metal[0])
		case !in(x+1, y) || !in(x-1, y):
			c.dot(x, y, metal[2])
		default:
			c.dot(x, y, metal.blend(band(lerp(0.85, 0.25, (float64(y)-top)/(bottom-top)), 8, x, y)))
		}
	})
}

// pair draws a plate on each side of an axis.
func (c *canvas) pair(metal ramp, axis float64, outline ...point) {
	both := mirrored(axis, outline...)
	c.plate(metal, both[:len(outline)]...)
	c.plate(metal, both[len(outline):]...)
}

// lens is a lamp in a socket.
func (c *canvas) lens(at point, radius float64, colours ramp) {
	c.oval(at, radius+1, radius+1, ink)
	c.shadedOval(at, radius, radius, func(u, v float64) paint { return colours.pick(1.15 - math.Hypot(u, v+0.2)*0.85) })
}

// shipSheet has the ship level, then banking left and right.
func shipSheet() *canvas {
	return sheet(34, 34, 3, 3, func(c *canvas, frame int) {
		bank := [3]float64{0, -1, 1}[frame]
		for _, side := range []float64{-1, 1} {
			span := side * (1 - 0.16*math.Abs(bank) - 0.12*bank*side)
			at := func(x, y float64) point { return pt(17+x*span, y) }
			c.plate(steel(), at(7, 9), at(9, 9), at(9, 22), at(7, 22))
			c.plate(pearl(), at(2, 13), at(14, 22), at(15, 28), at(9, 26), at(2, 27))
			c.plate(azure(), at(12, 15), at(15, 20), at(15.8, 30), at(12, 27))
			c.plate(steel(), at(2, 22), at(7, 22), at(6, 31), at(3, 31))
		}
		c.plate(pearl(), mirrored(17, pt(0.8, 1), pt(3, 8), pt(4.6, 17), pt(4, 26), pt(1, 29))...)
		c.plate(brass(), mirrored(17, pt(1, 21), pt(1, 28))...)
		c.ball(pt(17+bank*0.7, 14), 2.4, 5, azure())
		c.outline(ink)
	})
}

func gnatSheet() *canvas {
	return sheet(26, 24, 2, 2, func(c *canvas, frame int) {
		beat := float64(frame) * 3
		c.pair(crimson(), 13, pt(2, 8), pt(9, 1+beat), pt(12, 3+beat), pt(11, 11+beat/2), pt(3, 15))
		c.pair(brass(), 13, pt(2, 14), pt(6, 15), pt(5, 22), pt(3, 20))
		c.plate(steel(), mirrored(13, pt(1, 2), pt(4, 8), pt(4.5, 15), pt(1, 19))...)
		c.lens(pt(13, 13), 2.4, shotColours()[1])
		c.outline(ink)
	})
}

func hornet() *canvas {
	c := newCanvas(44, 48)
	c.pair(plum(), 22, pt(4, 18), pt(17, 2), pt(20, 6), pt(19, 20), pt(6, 28))
	c.pair(steel(), 22, pt(5, 15), pt(11, 19), pt(11, 32), pt(6, 46), pt(4, 44), pt(5, 30))
	c.pair(brass(), 22, pt(15, 10), pt(20, 12), pt(20.5, 28), pt(16, 22))
	for i := range 4 {
		y, width := 2+float64(i)*5, 3.5+float64(i)*1.1
		c.plate([2]ramp{brass(), steel()}[i%2], mirrored(22, pt(width-1.5, y), pt(width, y+6))...)
	}
	c.plate(steel(), mirrored(22, pt(5, 21), pt(7.5, 26), pt(3, 36))...)
	c.lens(pt(22, 28), 3.4, shotColours()[0])
	c.outline(ink)
	return c
}

func scarab() *canvas {
	c := newCanvas(72, 60)
	for i := range 3 {
		y := 12 + float64(i)*11
		c.pair(steel(), 36, pt(16, y), pt(31, y-5+float64(i)*3), pt(35, y+6+float64(i)*3), pt(29, y+1+float64(i)*3), pt(16, y+6))
	}
	c.pair(brass(), 36, pt(5, 42), pt(14, 42), pt(15, 51), pt(7, 59), pt(9, 50))
	c.plate(steel(), mirrored(36, pt(8, 2), pt(18, 10), pt(18, 38), pt(8, 50))...)
	c.pair(jade(), 36, pt(1, 5), pt(13, 3), pt(23, 13), pt(25, 30), pt(17, 41), pt(9, 33), pt(1, 22))
	c.pair(jade(), 36, pt(5, 8), pt(12, 7), pt(18, 14), pt(15, 21), pt(5, 17))
	c.pair(brass(), 36, pt(17, 25), pt(22, 23), pt(22, 44), pt(18, 44))
	c.plate(brass(), mirrored(36, pt(4, 24), pt(10, 31), pt(10, 39), pt(4, 46))...)
	c.lens(pt(36, 35), 5.4, shotColours()[3])
	c.outline(ink)
	return c
}

func ironMothBody() *canvas {
	c := newCanvas(80, 124)
	for _, side := range []float64{-1, 1} {
		feeler := arc{pt(40+side*5, 98), pt(40+side*12, 122), pt(40+side*36, 114)}
		for t := 0.2; t < 1.01; t += 0.1 {
			c.line(feeler.at(t), feeler.at(t).plus(side*3, -9*wave(t*0.42)), amber1)
		}
		c.stroke(feeler, 1.6, 0.8, amber2, amber3)
	}
	for i := range 6 {
		y, width := 2+float64(i)*8, 6+12*wave(float64(i)/22)
		c.plate([2]ramp{steel(), plum()}[i%2], mirrored(40, pt(width-4, y), pt(width, y+4), pt(width, y+10), pt(2, y+12))...)
		c.box(39, int(y)+3, 2, 3, 0xff2e88ff)
	}
	c.pair(brass(), 40, pt(14, 46), pt(27, 40), pt(31, 54), pt(28, 76), pt(16, 82))
	c.pair(steel(), 40, pt(19, 58), pt(27, 56), pt(26, 92), pt(21, 92))
	c.plate(steel(), mirrored(40, pt(10, 44), pt(21, 52), pt(22, 72), pt(12, 88))...)
	c.plate(pearl(), mirrored(40, pt(6, 82), pt(13, 87), pt(12, 98), pt(3, 108))...)
	c.plate(brass(), mirrored(40, pt(6, 50), pt(15, 58), pt(15, 71), pt(6, 80))...)
	c.lens(pt(40, 65), 10, shotColours()[0])
	c.lens(pt(33, 94), 3.6, shotColours()[1])
	c.lens(pt(47, 94), 3.6, shotColours()[1])
	c.outline(ink)
	return c
}

// ironMothWing is the right one, with its root at the left edge.
func ironMothWing() *canvas {
	c := newCanvas(112, 116)
	root := pt(4, 66)
	fan := func(metals []ramp, edge ...point) {
		for i := 1; i < len(edge); i++ {
			a, b := edge[i-1], edge[i]
			tip := root.towards(a.towards(b, 0.5), 1.09)
			for layer, reach := range []float64{1, 0.88, 0.8, 0.42} {
				c.plate(metals[layer], root, root.towards(a, reach), root.towards(tip, reach), root.towards(b, reach))
			}
		}
		for _, end := range edge {
			c.line(root.plus(0, 1), end.plus(0, 1), ink)
			c.line(root, end, steel()[3])
		}
	}
	fan([]ramp{brass(), steel(), crimson(), steel()}, pt(14, 14), pt(34, 6), pt(54, 12), pt(66, 28), pt(68, 48))
	fan([]ramp{brass(), crimson(), plum(), steel()}, pt(74, 40), pt(88, 54), pt(97, 71), pt(103, 89), pt(106, 108))
	c.plate(steel(), pt(1, 62), pt(40, 76), pt(104, 104), pt(110, 114), pt(56, 96), pt(1, 76))
	c.plate(brass(), pt(22, 74), pt(52, 86), pt(50, 99), pt(44, 92), pt(36, 94), pt(24, 84))
	for _, spot := range []struct {
		at     point
		radius float64
	}{{pt(56, 68), 8}, {pt(38, 32), 4.5}} {
		c.oval(spot.at, spot.radius+5, spot.radius+5, ink)
		c.ball(spot.at, spot.radius+4, spot.radius+4, brass())
		c.lens(spot.at, spot.radius, shotColours()[2])
	}
	c.outline(ink)
	return c
}
