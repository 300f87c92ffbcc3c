package main

import "math"

const caveHeight = 368

// boulders is a wall of rounded stones that repeats across. It returns how high a point stands, from 0
// in a crack to 1, and a number that is the same all over one stone.
func boulders(p point, width, height float64, seed int) (rise, stone float64) {
	columns := round(backdropWidth / width)
	u, v := p.x/backdropWidth*float64(columns), p.y/height
	nearest, second := 9.0, 9.0
	for i := range 9 {
		x, y := floor(u)+i%3-1, floor(v)+i/3-1
		jitterX, jitterY := hash(wrap(x, columns), y, seed), hash(wrap(x, columns), y, seed+1)
		if d := math.Hypot(float64(x)+0.1+0.8*jitterX-u, float64(y)+0.1+0.8*jitterY-v); d < nearest {
			nearest, second, stone = d, nearest, jitterX
		} else {
			second = min(second, d)
		}
	}
	return ease(0, 0.34, second-nearest) * (1 - 0.45*nearest), stone
}

// caveWallRise is the height of the back wall, and below 0 in the gaps that open on the cavern.
func caveWallRise(x, y int) (rise, stone float64) {
	p := centreOf(x, y)
	u := p.x / backdropWidth
	rise, stone = boulders(p.plus(5*noise(u, p.y/11, 40, 3), 5*noise(u, p.y/13, 36, 4)), 30, 19, 7)
	open := 0.7*noise(u, p.y/150, 5, 12) + 0.3*noise(u, p.y/34, 17, 13) + 0.04*(1-rise)
	open -= 0.5 * (ease(110, 30, p.y) + ease(250, 330, p.y))
	if open > 0.53 {
		return -1, stone
	}
	return rise*(0.75+0.25*stone)*ease(0.535, 0.5, open) + 0.08*noise(u, p.y/3, 150, 5), stone
}

func caveWall() *canvas {
	c := newCanvas(backdropWidth, caveHeight)
	c.fill(func(x, y int) paint {
		rise, stone := caveWallRise(x, y)
		if rise < 0 {
			return 0
		}
		return ramp{0x3c3c58ff, 0x4c4e6cff, 0x595d7cff, 0x646a88ff, 0x707692ff}.pick(rise*0.8 + stone*0.3)
	})
	return c
}

func caveWallHeight() *canvas {
	c := newCanvas(backdropWidth, caveHeight)
	c.fill(func(x, y int) paint {
		rise, _ := caveWallRise(x, y)
		return mix(0x000000ff, white, math.Floor(rise*12)/12)
	})
	return c
}

// spikes hangs stalactites from the top of a repeating picture and stands stalagmites on its floor.
func (c *canvas) spikes(d *dice, count int, width, length, floorTop float64, shade func(across, y float64) paint) {
	for i := range count {
		x, half := (float64(i)+d.between(0, 0.9))*backdropWidth/float64(count), width*d.between(0.5, 1)
		down, up := length*d.between(0.35, 1), length*d.between(0.1, 0.75)
		for y := range c.Rect.Dy() {
			v := float64(y)
			reach := half * math.Pow(max(1-v/down, min(1-(floorTop-v)/up, 1.4), 0), 1.3)
			reach *= 0.75 + 0.5*noise(0, v/7, 1, i)
			for column := round(x - reach); column < round(x+reach); column++ {
				c.dot(column, y, shade((float64(column)-x)/reach, v))
			}
		}
	}
}

// cavern is the far side of the cave, lit by its own pools.
func cavern() *canvas {
	c := newRepeatingCanvas(backdropWidth, caveHeight)
	air := ramp{0x080a1cff, 0x0c1430ff, 0x122850ff, 0x174a70ff, 0x2a8494ff}
	glow := func(x, y float64) float64 {
		return math.Exp(-(y-190)*(y-190)/(105*105)) * (0.55 + 0.45*noise(x/backdropWidth, 0, 4, 2))
	}
	c.fill(func(x, y int) paint { return air.blend(band(glow(float64(x), float64(y)), 24, x, y)) })
	d := dice{seed: 8}
	c.spikes(&d, 26, 15, 190, 270, func(_, y float64) paint { return air.blend(0.62 * glow(0, y)) })
	c.spikes(&d, 11, 26, 220, 310, func(across, y float64) paint { return air.blend((0.36 + 0.14*ease(0.5, 0.6, across)) * glow(0, y)) })
	for range 90 {
		c.plot(pt(d.between(0, backdropWidth), d.between(30, 200)), water2.withOpacity(d.between(0.2, 0.9)))
	}
	return c
}

// caveFringe is the rock that passes in front of the camera.
func caveFringe() *canvas {
	c := newRepeatingCanvas(backdropWidth, 96)
	c.spikes(&dice{seed: 3}, 7, 17, 96, 400, func(_, _ float64) paint { return 0x0c0c1cff })
	return c
}

func caveSkin() *canvas {
	return skin{
		ground:     caveGround,
		rounding:   4,
		ladder:     vineLadder,
		hazard:     thorns,
		platform:   slatePlatform,
		inlay:      func(c *canvas, variant int) { c.stamp(3+4*variant, 4+3*variant, ramp{violet1, violet2}, ".1 10") },
		overgrowth: caveSprouts,
		hanging:    caveDrips,
	}.sheet()
}

func caveGround(x, y int, d depths, variant int) paint {
	relief := clodRelief(x, y)
	switch edge := min(d.side, d.bottom); {
	case d.top < 1:
		return 0xb4dcdcff
	case d.top < 2+2*hash(x/2, 0, variant):
		return 0x62a0acff
	case relief < 0:
		return 0x1c1c30ff
	case d.top < 7 || edge < 3:
		return ramp{slate2, slate3, slate4}.at(relief)
	}
	return ramp{slate0, slate1, slate2}.at(relief)
}

func caveSprouts(c *canvas, variant int) {
	d := dice{seed: 90 + variant}
	for x := d.between(1, 5); x < 14; x += d.between(3, 7) {
		top := pt(x+d.between(-1, 1), 15-d.between(1, 4))
		c.line(pt(x, 15.5), top, moss1)
		c.plot(top, water2)
	}
}

func caveDrips(c *canvas, variant int) {
	d := dice{seed: 60 + variant}
	for x := d.between(3, 6); x < 13; x += d.between(4, 8) {
		length := d.between(5, 14)
		c.stroke(arc{pt(x, 0), pt(x, length/2), pt(x, length)}, length/5, 0, slate2, slate3, slate4)
		if variant%2 == 0 {
			c.plot(pt(x, length+1), water2)
		}
	}
}

// emissiveOf keeps only some of a picture's colours.
func emissiveOf(draw func() *canvas, shining ...paint) func() *canvas {
	return func() *canvas {
		whole := draw()
		c := newCanvas(whole.Rect.Dx(), whole.Rect.Dy())
		c.fill(func(x, y int) paint {
			for _, p := range shining {
				if whole.get(x, y) == p {
					return p
				}
			}
			return 0
		})
		return c
	}
}

// crystalSheet is grey, to be tinted.
func crystalSheet() *canvas {
	return sheet(32, 32, 3, 3, func(c *canvas, frame int) {
		d := dice{seed: 20 + frame}
		for _, lean := range []float64{-0.62, 0.55, -0.25, 0.3, 0.02} {
			length, half := d.between(22, 30)*(1-math.Abs(lean)*0.85), d.between(2.4, 3.6)
			foot := pt(16+lean*8, 33)
			c.fill(func(x, y int) paint {
				p := centreOf(x, y).plus(-foot.x, -foot.y)
				along, across := p.x*math.Sin(lean)-p.y*math.Cos(lean), p.x*math.Cos(lean)+p.y*math.Sin(lean)
				if math.Abs(across) > min(half, (length-along)*0.7) {
					return 0
				}
				facet := ramp{0x8890b8ff, white, 0xb8c0dcff}.pick(across/half/2 + 0.5)
				return mix(0x384068ff, facet, 0.35+0.65*band(along/length*1.4, 4, x, y))
			})
		}
	})
}

func glowcapSheet() *canvas {
	return sheet(32, 32, 2, 2, func(c *canvas, frame int) {
		rims := [][]point{{{16, 13}, {7, 24}, {25, 26}}, {{20, 19}, {10, 23}}}[frame]
		toadstools(c, ramp{moss1, moss2, moss3, moss4}, cream, rims...)
	})
}

// burrow is the way down from the forest.
func burrow() *canvas {
	c := newCanvas(64, 48)
	mossyRock(c, pt(32, 46), 30, 42, 0.35)
	c.shadedOval(pt(32, 48), 14, 31, func(u, v float64) paint {
		return ramp{water2, water1, water0, violet0, ink, ink}.pick(math.Hypot(u, v))
	})
	mossyRock(c, pt(9, 45), 8, 7, 0.5)
	mossyRock(c, pt(55, 46), 7, 5, 0.3)
	return c
}
