package main

func beetleSheet() *canvas {
	return sheet(24, 16, 8, 8, func(c *canvas, frame int) {
		if frame >= 6 {
			squashedBeetle(c, float64(frame-6))
			return
		}
		for n := range 3 {
			phase := float64(frame)/6 + float64(n)/2
			x := 6.5 + 4*float64(n)
			c.line(pt(x+1, 11), pt(x+1-1.6*wave(phase), 15.5-max(0, -wave(phase+0.25))), ink)
			c.outlined(ink, func(c *canvas) {
				c.line(pt(x, 11), pt(x+1.6*wave(phase), 14.5-max(0, wave(phase+0.25))), violet2)
			})
		}
		bob := frame % 3 / 2
		c.outlined(ink, func(c *canvas) {
			c.stamp(15, 2+bob, ramp{violet0, violet1, cream, amber3, ink, earth6}, `
				......2
				......2
				.....22
				....52.
				111155.
				144111.
				123411.
				133411.
				01110..
				0000...`)
			beetleShell(c, pt(10, float64(10+bob)), 7, 7.5)
		})
	})
}

func beetleShell(c *canvas, at point, rx, ry float64) {
	c.shadedOval(at, rx, ry, func(u, v float64) paint {
		switch {
		case v > 0.25:
			return 0
		case v > 0.1:
			return violet0
		}
		return ramp{berry0, berry0, berry1, berry1, berry2, berry2, berry3}.pick(lit(u, v))
	})
	for _, spot := range []point{{-0.5, -0.35}, {0, -0.15}, {0.55, -0.25}, {-0.1, -0.7}} {
		c.oval(at.plus(spot.x*rx, spot.y*ry), 1.1, ry/7, berry0)
	}
	c.line(at.plus(1, -ry*0.72), at.plus(2, -ry*0.72), cream)
}

func squashedBeetle(c *canvas, flatness float64) {
	c.outlined(ink, func(c *canvas) {
		c.line(pt(5, 14), pt(1, 11+3*flatness), violet2)
		c.stamp(18, 11+int(flatness), ramp{violet1, cream}, "0000. 10101 01000")
		beetleShell(c, pt(10.5, 14), 8+flatness, 5-1.5*flatness)
	})
}

func mothSheet() *canvas {
	return sheet(20, 16, 6, 6, func(c *canvas, frame int) {
		spread := [6]float64{1, 0.7, 0.1, -0.75, -0.4, 0.5}[frame]
		body := pt(10, 8.5+float64(round(spread)))
		wing := func(c *canvas, tip point, radius float64, colours ...paint) {
			c.stroke(arc{body, body.towards(tip, 0.5), tip}, 1, radius, colours...)
		}
		c.outlined(ink, func(c *canvas) {
			wing(c, body.plus(0.5, -5.5*spread), 2.2, violet1)
			c.oval(body.plus(-2, 1), 4, 1.8, violet1)
			c.ball(body.plus(3, 0), 3, 2.7, ramp{violet2, violet3, cream})
			c.stamp(13, floor(body.y)-5, ramp{amber3}, ".0.00 0.0.. 00...")
			c.stamp(13, floor(body.y)-1, ramp{berry1, berry2}, "01 00")
		})
		c.outlined(violet0, func(c *canvas) {
			radius := 2 + 1.2*max(spread, -spread)
			tip := body.plus(-3, -5*spread)
			wing(c, body.plus(-6, -1.5*spread), radius*0.7, violet1, violet2)
			wing(c, tip, radius, violet2, violet3, violet3)
			c.oval(tip, 1.6, radius/2, berry2)
			c.plot(tip, ink)
		})
	})
}

func fireflySheet() *canvas {
	return sheet(8, 8, 4, 4, func(c *canvas, frame int) {
		brightness := [4]float64{0.35, 0.7, 1, 0.65}[frame]
		c.halo(pt(4, 4), 4.4, moss4, brightness*0.8)
		c.box(3, 3, 2, 2, mix(moss4, white, brightness*0.8))
		c.dot(3+frame%2, 2, white.withOpacity(0.5))
	})
}
