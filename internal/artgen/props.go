package main

// Props have no outline and muted colours, so that nobody takes them for something to touch.
func propSheet() *canvas {
	props := []func(*canvas){tallFern, fiddleheads, tanToadstools, blueToadstools, boulder, cairn, bellflowers, daisies}
	return sheet(32, 32, 8, len(props), func(c *canvas, frame int) { props[frame](c) })
}

func tallFern(c *canvas) {
	root := pt(16, 32)
	c.frond(root, -0.4, 25, moss2, moss1)
	c.frond(root, 0.3, 28, moss2, moss1)
	c.frond(root, -0.85, 17, moss3, moss2)
	c.frond(root, 0.85, 17, moss3, moss2)
}

func fiddleheads(c *canvas) {
	for _, curl := range []struct {
		at   point
		side float64
	}{{pt(11, 17), -1}, {pt(20, 10), 1}} {
		last := curl.at.plus(-4*curl.side, 0)
		c.stroke(arc{pt(16, 32), pt(last.x, 24), last}, 1, 0.6, moss1, moss2)
		for i := range 22 {
			next := curl.at.around(0.25+curl.side*(0.25+float64(i)/16), 4-float64(i)/7)
			c.line(last, next, moss3)
			last = next
		}
	}
	c.frond(pt(16, 32), -1, 12, moss2, moss1)
	c.frond(pt(16, 32), 1, 13, moss2, moss1)
}

func toadstools(c *canvas, colours ramp, spots paint, rims ...point) {
	for _, rim := range rims {
		size := 2 + (32-rim.y)*0.26
		c.stroke(arc{pt(lerp(rim.x, 16, 0.4), 32), pt(rim.x, 28), rim}, size*0.27, 0.9, mix(spots, colours[0], 0.3), mix(spots, colours[0], 0.55))
		c.toadstoolCap(rim, size, size*0.85+0.5, colours, spots)
	}
}

func tanToadstools(c *canvas) {
	toadstools(c, ramp{earth3, earth4, earth5, earth5}, earth6, pt(14, 20), pt(22, 26), pt(7, 28))
}

func blueToadstools(c *canvas) {
	toadstools(c, ramp{violet0, water0, 0x3a7fa6ff, 0x4fa6b8ff}, water3, pt(18, 17), pt(9, 24), pt(25, 27))
}

func mossyRock(c *canvas, at point, rx, ry, mossiness float64) {
	c.shadedOval(at, rx, ry, func(u, v float64) paint {
		light := lit(u, v) + 0.3*(noise(u/2, v*3, 6, int(rx))-0.5)
		if v+0.6*noise(u/2, 0, 9, int(rx)) < mossiness-0.7 {
			return ramp{moss0, moss1, moss2, moss3}.pick(light)
		}
		return ramp{slate0, slate1, slate2, slate3, slate3}.pick(light)
	})
}

func boulder(c *canvas) {
	mossyRock(c, pt(14, 28), 11, 11, 0.6)
	mossyRock(c, pt(25, 30), 5, 4.5, 0.2)
}

func cairn(c *canvas) {
	mossyRock(c, pt(16, 29.5), 8.5, 4, 0)
	mossyRock(c, pt(15, 24), 6, 3, 0)
	mossyRock(c, pt(16.5, 19.5), 3.8, 2.5, 0.8)
	mossyRock(c, pt(5, 31), 2.6, 2, 0)
}

func basalLeaves(c *canvas) {
	c.leaf(arc{pt(16, 32), pt(12, 24), pt(6, 26)}, 1.5, moss1, moss2)
	c.leaf(arc{pt(16, 32), pt(20, 24), pt(26, 27)}, 1.5, moss1, moss2)
}

func bellflowers(c *canvas) {
	for _, stem := range []arc{{pt(16, 32), pt(14, 2), pt(25, 9)}, {pt(15, 32), pt(14, 12), pt(6, 15)}} {
		c.stroke(stem, 0, 0, moss1, moss2)
		for _, t := range []float64{0.68, 1} {
			at := stem.at(t)
			c.stamp(floor(at.x)-2, floor(at.y)+1, ramp{violet1, violet2, violet3}, ".012. .012. 01122 1.1.2")
		}
	}
	basalLeaves(c)
}

func daisies(c *canvas) {
	for i, head := range []point{{9, 20}, {16, 14}, {23, 19}} {
		c.stroke(arc{pt(14+2*float64(i), 32), pt(head.x, 26), head}, 0, 0, moss1, moss2)
		c.blossom(head, ramp{berry3, cream}[i%2])
	}
	basalLeaves(c)
}
