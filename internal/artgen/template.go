package main

import "math"

// heroPose is one frame of the template's hero: how far the body sinks, and where the limbs are.
type heroPose struct {
	sink     int
	legs     string
	hands    [2]point
	scarf    string
	blinks   bool
	fromRear bool
}

func heroPoses() []heroPose {
	const (
		standing = "..00..00.. ..00..00.. ..111.111."
		limp     = "... ..0 .00 .0."
		flying   = "0.. 000 ..."
		flapping = "... .00 00."
	)
	atRest := [2]point{{4, 11}, {11, 11}}
	return []heroPose{
		{legs: standing, hands: atRest, scarf: limp},
		{legs: standing, hands: atRest, scarf: flapping},
		{sink: 1, legs: standing, hands: atRest, scarf: limp},
		{sink: 1, legs: standing, hands: atRest, scarf: limp, blinks: true},
		{legs: "..00..011. .00....11. .11.......", hands: [2]point{{4, 11}, {12, 8}}, scarf: limp},
		{legs: ".00....00. .11....111 ..........", hands: [2]point{{3, 9}, {12, 9}}, scarf: "00. .00"},
		{legs: "..00..00.. ..11..00.. ......11..", hands: [2]point{{3, 9}, {12, 6}}, fromRear: true},
		{legs: "..00..00.. ..00..11.. ..11......", hands: [2]point{{3, 6}, {12, 9}}, fromRear: true},
		{legs: ".000..00.. 110....00. 1......111", hands: [2]point{{3, 10}, {12, 10}}, scarf: flying},
		{sink: 1, legs: "..00.00... .110.00... .1...111..", hands: atRest, scarf: flapping},
		{legs: "...0000... ...0011... ..111.....", hands: [2]point{{7, 11}, {10, 11}}, scarf: flying},
		{legs: "..00..000. 1100...011 1.......1.", hands: [2]point{{9, 11}, {11, 10}}, scarf: flapping},
		{sink: 1, legs: "...0000... ..1100.... ....111...", hands: [2]point{{7, 10}, {10, 10}}, scarf: flying},
		{legs: "...00.00.. ..00..11.. ..11......", hands: atRest, scarf: flapping},
	}
}

func heroSheet() *canvas {
	poses := heroPoses()
	return sheet(16, 16, 8, len(poses), func(c *canvas, frame int) {
		pose := poses[frame]
		colours := ramp{amber1, amber2, amber3, 0xffe0c2ff, ink, berry2, berry3}
		c.stamp(3, 13, ramp{water1, cream}, pose.legs)
		c.stamp(1, 8+pose.sink, ramp{berry2}, pose.scarf)
		if pose.fromRear {
			c.stamp(4, 1, colours, ".2....2. .122222. 11122222 11112222 01111221 01111111 00111110 .000000. .555555. .015110. .015111. 00111110")
		} else {
			c.stamp(4, 1+pose.sink, colours, `
				.2....2.
				.122222.
				11122222
				11222222
				01343343
				01343343
				00633336
				.003333.
				55555555
				.011121.
				.011121.
				00111111`)
		}
		if pose.blinks {
			c.box(7, 5+pose.sink, 4, 1, colours[3])
		}
		for _, hand := range pose.hands {
			c.plot(hand.plus(0, float64(pose.sink)), colours[3])
		}
		c.outline(ink)
	})
}

func slimeSheet() *canvas {
	return sheet(16, 16, 4, 4, func(c *canvas, frame int) {
		squash := wave(float64(frame) / 4)
		height := 7 - 1.3*squash
		c.ball(pt(8, 13), 6+squash, height, ramp{moss1, moss2, moss3, moss3, moss4})
		top := round(13 - height)
		c.stamp(5, top+2, ramp{ink, white}, ".1..... 1...... ...0..0 ...0..0 ....... ....00.")
		c.box(4, 15, 8, 1, moss1)
		c.outline(ink)
	})
}

func coinSheet() *canvas {
	return sheet(16, 16, 6, 6, func(c *canvas, frame int) {
		half := [6]float64{5, 4, 2.4, 1, 2.4, 4}[frame]
		edge := [6]float64{0, -0.5, -0.8, 0, 0.8, 0.5}[frame]
		c.oval(pt(8+edge, 8), half, 5.3, amber1)
		c.shadedOval(pt(8-edge, 8), half, 5.3, func(u, v float64) paint {
			switch distance := math.Hypot(u, v); {
			case distance > 0.72 && u+v < -0.5:
				return cream
			case distance > 0.72 && u+v > 0.7:
				return amber1
			case distance > 0.72 || math.Abs(u) < 0.26 && math.Abs(v) < 0.4:
				return amber3
			}
			return amber2
		})
		c.outline(berry0)
	})
}

func flagSheet() *canvas {
	return sheet(16, 32, 4, 4, func(c *canvas, frame int) {
		for x := range 11 {
			phase := float64(x)/10 - float64(frame)/4
			middle := 9.5 + wave(phase)*min(1.3, float64(x)/3)
			half := 4.6 - float64(x)*0.36
			cloth := ramp{berry1, berry2, berry2, berry2}.pick(0.5 + 0.5*wave(phase+0.25))
			c.line(pt(float64(4+x), middle-half), pt(float64(4+x), middle+half-1), cloth)
			c.plot(pt(float64(4+x), middle-half), berry3)
			if x == 2 || x == 3 {
				c.box(4+x, floor(middle)-1, 1, 2, cream)
			}
		}
		c.box(2, 4, 1, 28, slate5)
		c.box(3, 4, 1, 28, slate3)
		c.stamp(1, 1, ramp{amber2, amber3}, ".11. 0111 .00.")
		c.stamp(1, 30, ramp{slate3, slate4}, "1111 0000")
		c.outline(ink)
	})
}

func duskHills() *canvas {
	const width, height = 320, 180
	sky := ramp{0x171b30ff, 0x24264aff, 0x43356aff, 0x86507eff, 0xd6838aff}
	c := newRepeatingCanvas(width, height)
	c.fill(func(x, y int) paint {
		cloud := 0.12 * ease(20, 60, float64(y)) * (noise(float64(x)/width, float64(y)/6, 4, 8) - 0.5)
		return sky.blend(band(float64(y-2)/108+cloud, 22, x, y))
	})
	d := dice{seed: 9}
	for range 60 {
		c.plot(pt(d.between(0, width), d.between(2, 70)), slate5.withOpacity(d.between(0.15, 0.8)))
	}
	c.halo(pt(236, 36), 30, violet3, 0.16)
	c.shadedOval(pt(236, 36), 10, 10, func(u, v float64) paint {
		if math.Hypot(u+0.5, v+0.25) < 0.9 {
			return 0
		}
		return cream
	})
	for layer, crest := range (ramp{0x6a477aff, 0x473665ff, 0x2c2a4cff, 0x1c1e35ff}) {
		duskRidge(c, layer, crest)
	}
	return c
}

func duskRidge(c *canvas, layer int, crest paint) {
	width, height := c.Rect.Dx(), c.Rect.Dy()
	base := 108 + 14*float64(layer)
	ridge := func(x float64) float64 {
		u := x / float64(width)
		return base - (30-4*float64(layer))*(noise(u, 0, 6-layer, 20+layer)-0.4) - 5/float64(1+layer)*noise(u, 0, 23, layer)
	}
	c.fill(func(x, y int) paint {
		if float64(y) < ridge(float64(x)) {
			return 0
		}
		return mix(crest, 0x86507eff, 0.3/float64(1+layer)*band(ease(base, min(base+30, float64(height-2)), float64(y)), 3, x, y))
	})
	if layer < 2 {
		return
	}
	d := dice{seed: layer}
	for x := 0.0; x < float64(width); x += d.between(3, 26) {
		tall := int(d.between(3, 6)) * layer
		for y := range tall + 3 {
			half := float64(y)*0.22 + float64(y%3)*0.3
			at := pt(math.Floor(x)+0.5, ridge(x)-float64(tall-y))
			c.line(at.plus(-half, 0), at.plus(half, 0), crest)
		}
	}
}
