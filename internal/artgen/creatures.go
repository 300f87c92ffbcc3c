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
				.11155.
				.141111
				.134111
				.133111
				.01110.
				.0000..`)
			beetleShell(c, pt(9.5, float64(10+bob)), 7, 7.3)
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
		lift := [6]float64{1, 0.55, -0.2, -1, -0.5, 0.4}[frame]
		body := pt(10, 8+float64(round(lift*0.8)))
		for _, side := range []float64{-1, 1} {
			c.outlined(ink, func(c *canvas) {
				hind := body.plus(side*(4+lift*0.6), 4.2-lift*1.4)
				c.stroke(arc{body, body.towards(hind, 0.5), hind}, 1, 2.1, violet1, violet2)
				tip := body.plus(side*(8.2-1.6*lift*lift), -2-4.6*lift)
				heel := body.plus(side*(7-max(0, -lift)*2), 1.5-2.4*lift)
				for i := range 9 {
					edge := tip.towards(heel, float64(i)/8)
					c.stroke(arc{body, body.towards(edge, 0.5).plus(0, -1), edge}, 0.8, 1, violet1, violet2, violet3, violet3)
				}
				c.oval(body.towards(tip.towards(heel, 0.45), 0.78), 1.2, 1.2, berry2)
			})
		}
		c.outlined(ink, func(c *canvas) {
			c.stamp(8, floor(body.y)-3, ramp{earth5, earth6, cream, berry1}, ".22. 2323 2323 1222 .11. .00. .11. .00.")
		})
		c.stamp(7, floor(body.y)-6, ramp{amber3}, "0....0 .0..0. .0..0.")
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
