package main

import "math"

func mushroomSheet() *canvas {
	return sheet(24, 16, 5, 5, func(c *canvas, frame int) {
		shape := [5]struct{ rim, rx, ry float64 }{{10, 10, 7}, {13, 11, 5}, {8, 8, 7.4}, {9, 9.4, 7.4}, {11, 10.6, 6.4}}[frame]
		c.box(9, int(shape.rim), 6, 16, cream)
		c.box(9, int(shape.rim), 2, 16, earth6)
		c.box(9, int(shape.rim), 6, 2, earth5)
		c.box(8, 15, 8, 1, earth6)
		c.toadstoolCap(pt(12, shape.rim), shape.rx, shape.ry, ramp{0xa02c86ff, 0xa02c86ff, 0xde4fa6ff, 0xde4fa6ff, 0xff94c8ff}, cream)
		c.outline(ink)
	})
}

func (c *canvas) toadstoolCap(rim point, rx, ry float64, colours ramp, spots paint) {
	c.shadedOval(rim.plus(0, -1), rx, ry-1, func(u, v float64) paint {
		switch {
		case v*(ry-1) > 2 || v*(ry-1) > 1 && math.Abs(u) > 0.8:
			return 0
		case v*(ry-1) > 1:
			return mix(colours[0], ink, 0.4)
		}
		for _, spot := range []point{{-0.55, -0.25}, {0.05, -0.65}, {0.6, -0.15}} {
			if math.Hypot(u-spot.x, (v-spot.y)*0.7) < 0.18 {
				return spots
			}
		}
		return colours.pick(lit(u, v))
	})
}

func floatingLog() *canvas {
	c := newCanvas(48, 12)
	c.fill(func(x, y int) paint {
		if inset := 1 + max(0, 2-min(y, 10-y)); x < inset || x > 43 || y > 10 {
			return 0
		}
		moss := 6*noise(float64(x)/48, 0, 11, 4) - 0.6
		if float64(y) < moss {
			return ramp{moss4, moss3, moss2, moss2, moss1}.at(y)
		}
		shade := 4 - y*4/10
		if noise(float64(x)/48, float64(y), 7, 9) > 0.66 {
			shade--
		}
		return ramp{earth2, earth3, earth4, earth5, earth6}.at(shade)
	})
	c.shadedOval(pt(43, 5.5), 4, 5.6, func(u, v float64) paint {
		return ramp{earth4, earth6, earth5, earth6, earth4}.pick(math.Hypot(u, v))
	})
	c.outline(ink)
	return c
}

// slabInset is how far a pixel lies inside a rectangle whose corners are cut by chamfer.
func slabInset(x, y, width, height, chamfer int) int {
	across, down := min(x, width-1-x), min(y, height-1-y)
	return min(across, down, across+down-chamfer)
}

// crusherStone is a boulder carved as a stern owl.
func crusherStone() *canvas {
	c := newCanvas(32, 32)
	c.fill(func(x, y int) paint {
		inset := slabInset(x, y, 32, 32, 2)
		switch {
		case inset < 0:
			return 0
		case inset == 0:
			return ink
		case float64(y) < 2+6*noise(float64(x)/32, 0, 9, 2):
			return ramp{0, moss4, moss3, moss3, moss2, moss2, moss1}.at(y)
		case inset < 3 && x > y:
			return mix(slate4, slate5, 0.5)
		case inset < 3:
			return slate3
		}
		return mix(slate4, slate3, band(0.7*noise(float64(x)/32, float64(y)/4, 6, 5)+float64(y-16)/60, 3, x, y))
	})
	carving := ramp{ink, slate2, slate5, amber2, amber3}
	c.stamp(5, 8, carving, `
		22..................22
		1122..............2211
		.11122..........22111.
		.1000122......2210001.
		.03300012....21000330.
		.034400012..210004430.
		.034400401..104004430.
		.03344430122103444330.
		..0333301.22.1033330..
		...0000...21...0000...
		....222...21...222....
		..........1...........
		......................
		....1..1..11..1..1....
		.....11........11.....
		........1....1........
		.........1111.........`)
	return c
}

func iceSlab() *canvas {
	c := newCanvas(64, 16)
	c.fill(func(x, y int) paint {
		inset := slabInset(x, y, 64, 16, 1)
		switch gleam := (x + y) % 23; {
		case inset < 0:
			return 0
		case inset == 0 && y > 0:
			return water0
		case float64(y) < 1.3+3*noise(float64(x)/64, 0, 20, 6):
			return ramp{white, white, water3}.at(y)
		case inset == 1:
			return mix(water2, water3, 0.4)
		case gleam > 11 && gleam < 15 || gleam == 17:
			return mix(water3, water2, float64(y)/14)
		}
		return mix(water2, water1, band(float64(y-4)/10, 3, x, y))
	})
	for _, at := range []point{{20, 8}, {41, 10}, {57, 7}} {
		c.sparkle(at, 1, water3)
	}
	return c
}

func sapSheet() *canvas {
	return sheet(64, 16, 4, 4, func(c *canvas, frame int) {
		c.fill(func(x, y int) paint {
			flow := wrap(x-4*frame, 16)
			inset := slabInset(x, y, 64, 16, 1)
			chevron := wrap(flow+max(y-6, 6-y), 16)
			switch ripple := wave(float64(flow) / 16); {
			case inset < 0:
				return 0
			case inset == 0 && y > 0:
				return ink
			case y > 12:
				if x%9 == y%3 {
					return earth2
				}
				return ramp{earth4, earth3}.at(y - 13)
			case y == 0 || y == 1 && ripple > 0:
				return mix(amber3, cream, ripple)
			case y > 2 && y < 10 && chevron >= 9 && chevron < 12:
				return ramp{amber3, amber3, cream}[chevron-9]
			case y == 12:
				return amber0
			case float64(y) > 8+1.5*ripple:
				return amber1
			case flow == 1 && y == 4:
				return amber3
			}
			return amber2
		})
	})
}
