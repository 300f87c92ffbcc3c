package main

func dewSheet() *canvas {
	return sheet(16, 16, 8, 16, func(c *canvas, frame int) {
		if frame < 8 {
			dewdrop(c, frame)
		} else {
			splash(c, float64(frame-8)/7)
		}
	})
}

func dewdrop(c *canvas, frame int) {
	top := 2 + [8]int{1, 1, 0, 0, 0, 1, 1, 1}[frame]
	c.halo(pt(8, 8.5), 8, water2, 0.7+0.2*wave(float64(frame)/8))
	c.outlined(water0, func(c *canvas) {
		c.stamp(4, top, ramp{water1, water2, water3, white}, `
			....2...
			...22...
			...221..
			..2211..
			.231111.
			23311110
			23111110
			11111120
			01111220
			.022220.
			..0000..`)
		shape := c.clone()
		c.each(func(x, y int) {
			if gleam := x + y - top - frame*3; shape.solid(x, y) && gleam >= 3 && gleam < 5 {
				c.dot(x, y, white.withOpacity(0.7))
			}
		})
	})
	if frame >= 5 {
		c.sparkle(pt(12, 4), float64(2-frame%2), water3)
	}
}

func splash(c *canvas, t float64) {
	centre, spread := pt(8, 8), 1-(1-t)*(1-t)
	if radius := 3.5 + 5*spread; t < 0.5 {
		c.shadedOval(centre, radius, radius, func(u, v float64) paint {
			if u*u+v*v < t*4-t*t*5 {
				return 0
			}
			return mix(white, water2, t*2).withOpacity(1 - t)
		})
	}
	for i := range 6 {
		at := centre.around(float64(i)/6+0.08, 3+3.6*spread)
		if t > 0.1 && t < 0.6+0.25*float64(i%2) {
			c.sparkle(at, 1, water2)
		} else {
			c.plot(at, water3.withOpacity(1.5-t))
		}
	}
}

func dustSheet() *canvas {
	return sheet(16, 16, 6, 6, func(c *canvas, frame int) {
		t := float64(frame) / 5
		size := [6]float64{2, 3, 3.1, 2.5, 1.7, 0.9}[frame]
		for _, puff := range []struct{ drift, rise, scale float64 }{{0.2, 7, 1.1}, {-1, 3, 0.85}, {1, 4, 0.75}} {
			at := pt(8+puff.drift*(2+4.5*t), 14-puff.rise*(0.1+t))
			c.ball(at, size*puff.scale, size*puff.scale, ramp{0xc9b7b0ff, 0xeadcc8ff, cream})
		}
		c.each(func(x, y int) {
			if c.solid(x, y) {
				c.SetNRGBA(x, y, c.get(x, y).withOpacity(0.95-0.45*t).nrgba())
			}
		})
	})
}

func heartSheet() *canvas {
	return sheet(10, 9, 2, 2, func(c *canvas, frame int) {
		colours := [2]ramp{{berry1, berry2, berry3, white}, {slate1, slate2, slate3, slate4}}[frame]
		c.stamp(1, 1, colours, `
			.22..11.
			23211111
			22111110
			11111110
			.111110.
			..1100..
			...00...`)
		c.outline(ink)
	})
}
