package main

import "math"

func lanternSheet() *canvas {
	return sheet(24, 32, 8, 8, func(c *canvas, frame int) {
		open := min(1, float64(frame)/4)
		pulse := open * wave(float64(frame)/4)
		bloom := pt(12, 14-2*open)
		c.halo(bloom.plus(0, -1), 12, amber3, open*(0.75+0.15*pulse))
		c.outlined(ink, func(c *canvas) {
			c.stroke(arc{pt(12, 32), pt(9, 23), bloom.plus(0, 3)}, 1, 1, moss1, moss2)
			c.leaf(arc{pt(11, 30), pt(7, 24), pt(2, 25)}, 1.8, moss2, moss3)
			c.leaf(arc{pt(12, 29), pt(16, 22), pt(21, 23)}, 1.8, moss2, moss3)
		})
		petals := ramp{mix(violet1, amber1, open), mix(violet2, amber2, open), mix(violet3, amber3, open)}
		base := bloom.plus(0, 4)
		c.outlined(mix(ink, amber0, open*0.7), func(c *canvas) {
			petal := func(side, height float64, colours ...paint) {
				tip := base.plus(side*open*(9+pulse*0.6), -lerp(12, height, open))
				c.leaf(arc{base, base.plus(side*(4+2*open), -4+3*open), tip}, 2.3, colours...)
			}
			petal(0, 13, petals[0], petals[1])
			petal(-0.6, 11, petals[0], petals[1])
			petal(0.6, 11, petals[0], petals[1])
			if frame > 1 {
				c.ball(bloom.plus(0, -1), 3.8*open, 4*open, ramp{amber3, cream, white})
			}
			petal(-1, 5, petals[0], petals[1], petals[2])
			petal(1, 5, petals[1], petals[2], petals[2])
			c.oval(base, 3, 1.5, moss2)
		})
		if frame >= 4 {
			c.plot(pt(3, float64(12-frame*3/2+1)), cream)
			c.plot(pt(20, float64(7-(frame+2)%4*2)), cream)
		}
	})
}

// leaf is widest in the middle and pointed at the tip. Its colours run from stalk to tip.
func (c *canvas) leaf(spine arc, halfWidth float64, colours ...paint) {
	for i := range 33 {
		t := float64(i) / 32
		radius := 0.4 + (halfWidth-0.4)*math.Sin(t*math.Pi)
		c.oval(spine.at(t), radius, radius, ramp(colours).pick(t))
	}
}

func webSheet() *canvas {
	const spokes = 8
	hub := pt(24.5, 22.5)
	knot := func(spoke int, radius float64) point { return hub.around(float64(spoke)/spokes, radius) }
	return sheet(48, 48, 4, 4, func(c *canvas, frame int) {
		c.halo(hub, 23, water0, 0.6)
		silk := newCanvas(48, 48)
		for i, length := range [spokes]float64{19, 25, 24, 24, 20, 24, 18, 23} {
			silk.line(hub, knot(i, length), white)
			for _, radius := range []float64{6, 11, 17} {
				silk.line(knot(i, radius), knot(i+1, radius), mix(water3, water2, radius/34))
			}
		}
		// A shadow under each thread keeps the web visible against a bright sky.
		c.fill(func(x, y int) paint {
			if silk.solid(x, y-1) {
				return water0.withOpacity(0.55)
			}
			return 0
		})
		c.paste(silk, 0, 0)
		c.outlined(ink, webStems)
		for i := range spokes {
			at := knot(i, [2]float64{17, 11}[i%2])
			c.stamp(floor(at.x)-1, floor(at.y)-1, ramp{water1, water2, white}, ".1. 121 010")
			if i*3%4 == frame {
				c.sparkle(at, 3, cream)
			}
		}
		c.sparkle(hub, 1, amber3)
	})
}

func webStems(c *canvas) {
	c.stroke(arc{pt(9, 48), pt(0, 18), pt(8, 5)}, 1.6, 0.9, moss1, moss2, moss3)
	c.stroke(arc{pt(40, 48), pt(48, 18), pt(40, 5)}, 1.6, 0.9, moss1, moss2, moss3)
	c.leaf(arc{pt(8, 5), pt(14, 0), pt(24, 4)}, 2, moss2, moss3, moss4)
	c.leaf(arc{pt(40, 5), pt(36, 1), pt(28, 3)}, 1.8, moss2, moss3, moss4)
	c.leaf(arc{pt(9, 47), pt(12, 42), pt(18, 43)}, 1.6, moss2, moss3)
	c.leaf(arc{pt(40, 47), pt(37, 42), pt(31, 44)}, 1.6, moss2, moss3)
	for _, at := range []point{{5, 7}, {42, 8}} {
		c.blossom(at, berry3)
	}
}

func (c *canvas) blossom(at point, petal paint) {
	c.stamp(floor(at.x)-2, floor(at.y)-2, ramp{mix(petal, violet1, 0.3), petal, amber3}, ".1.1. 11111 .121. 01110 .0.0.")
}

func signpost() *canvas {
	c := newCanvas(16, 16)
	c.stamp(1, 1, ramp{earth3, earth4, earth5, earth6, moss2, moss3}, `
		.555..21......
		55443333333333
		43222222222221
		32000200002021
		32222222222221
		32002000020221
		22222222222221
		.1111111111111
		......00......
		......21......
		......21......
		......21......
		......21.5....
		....5.215.....
		....44214.....`)
	c.outline(ink)
	return c
}
