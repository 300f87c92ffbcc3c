package main

import "math"

const spaceWidth, spaceHeight = 360, 640

// clouds is layered noise that repeats down the picture.
func clouds(x, y float64, seed int) (sum float64) {
	for octave, share := range []float64{0.48, 0.26, 0.14, 0.08, 0.04} {
		cells := 4 << octave
		sum += share * noise(y/spaceHeight, x/spaceHeight*float64(cells)+8, cells, seed+octave)
	}
	return sum
}

func nebula() *canvas {
	c := newCanvas(spaceWidth, spaceHeight)
	warm := ramp{0x07061aff, 0x100c2cff, 0x21134aff, 0x3c1a60ff, 0x66286eff, 0x9a4478ff}
	cool := ramp{0x07061aff, 0x0a1230ff, 0x0d244aff, 0x114064ff, 0x1c687eff, 0x3c9896ff}
	c.fill(func(x, y int) paint {
		u, v := float64(x), float64(y)
		u, v = u+150*(clouds(u, v, 11)-0.5), v+150*(clouds(u, v, 23)-0.5)
		density := ease(0.2, 0.95, clouds(u, v, 3)) * (0.55 + 0.6*ease(0.02, 0.14, math.Abs(clouds(u, v, 41)-0.5)))
		density = band(density, 16, x, y)
		return mix(warm.blend(density), cool.blend(density), band(ease(0.42, 0.62, clouds(u*0.7, v, 57)), 6, x, y))
	})
	d := dice{seed: 5}
	for range 700 {
		c.plot(pt(d.between(0, spaceWidth), d.between(0, spaceHeight)), water3.withOpacity(d.between(0.08, 0.45)))
	}
	return c
}

func starField() *canvas {
	c, d := newCanvas(spaceWidth, spaceHeight), dice{seed: 9}
	for i := range 150 {
		at, tint := pt(d.between(6, spaceWidth-6), d.between(6, spaceHeight-6)), ramp{water2, white, violet3, amber3}.pick(d.between(0, 1))
		if i%19 == 0 {
			c.halo(centreOf(floor(at.x), floor(at.y)), 5, tint, 0.25)
			c.sparkle(at, 2, tint.withOpacity(0.55))
		} else {
			c.plot(at, tint.withOpacity(d.between(0.3, 0.85)))
		}
	}
	return c
}

func ringedPlanet() *canvas {
	const radius = 92
	c, middle := newCanvas(380, 220), pt(190, 110)
	tilted := func(x, y float64) (u, v float64) { return x*0.94 - y*0.34, x*0.34 + y*0.94 }
	rings := func(front bool) {
		c.fill(func(x, y int) paint {
			u, v := tilted(float64(x)-middle.x, float64(y)-middle.y)
			distance := math.Hypot(u, v*4.2) / radius
			if (v > 0) != front || distance < 1.3 || distance > 2 {
				return 0
			}
			grain := noise(0, distance*26, 1, 4)
			light := mix(0x2a2450ff, 0x9c84a8ff, ease(-150, 170, u)*(0.4+0.6*grain))
			return light.withOpacity(ease(0.12, 0.4, grain) * ease(2, 1.9, distance) * 0.85)
		})
	}
	rings(false)
	c.shadedOval(middle, radius+12, radius+12, func(u, v float64) paint {
		return paint(0x6c8cf0ff).withOpacity(0.7 * ease(1, 0.8, math.Hypot(u, v)) * ease(-0.9, 0.9, u-v))
	})
	c.shadedOval(middle, radius, radius, func(u, v float64) paint {
		x, y, z := round(u*radius+200.25), round(v*radius+200.25), math.Sqrt(max(1-u*u-v*v, 0))
		along, latitude := tilted(u, v)
		latitude += 0.2*(clouds(along*260+400, latitude*900+900, 7)-0.5) - 0.18*z
		stripe := ramp{0x3a3a8cff, 0x6450a0ff, 0xa8709cff, 0xd8a098ff}.blend(band(noise(0, latitude*9+20, 1, 2), 7, x, y))
		light := band(ease(-0.15, 1.1, 0.66*u-0.5*v+0.5*z), 12, x, y)
		return mix(mix(0x0a0820ff, stripe, light*0.9), 0x9cc0ffff, ease(0.4, 0, z)*light*0.8)
	})
	rings(true)
	return c
}

// station is a wall of the boss's dock, for the left of the screen. It repeats downward.
func station() *canvas {
	const height = 256
	c, d := newCanvas(76, height), dice{seed: 3}
	dark, hull := ramp{0x0c0c1eff, 0x13142aff, 0x1a1c36ff, 0x222644ff, 0x303858ff}, ramp{0x121228ff, 0x1c1e38ff, 0x272b4aff, 0x343c60ff, 0x56648cff}
	for y := 0.0; y < height; y += 32 {
		c.stroke(arc{pt(30, y), pt(43, y+8), pt(56, y+16)}, 1.2, 1.2, dark[3])
		c.stroke(arc{pt(56, y+16), pt(43, y+24), pt(30, y+32)}, 1.2, 1.2, dark[2])
	}
	c.box(55, 0, 4, height, dark[2])
	c.box(58, 0, 1, height, dark[4])
	c.box(0, 0, 30, height, dark[1])
	for y := 0.0; y < height; y += 64 {
		reach := math.Round(d.between(30, 48))
		c.plate(dark, pt(0, y+40), pt(66, y+44), pt(72, y+49), pt(66, y+54), pt(0, y+58))
		c.plate(hull, pt(-2, y+1), pt(reach-10, y+1), pt(reach, y+11), pt(reach, y+36), pt(reach-8, y+44), pt(-2, y+44))
		c.plate(hull, pt(4, y+8), pt(reach-16, y+8), pt(reach-11, y+13), pt(reach-11, y+22), pt(4, y+22))
		c.plate(hull, pt(-2, y+47), pt(20, y+47), pt(20, y+62), pt(-2, y+62))
		for i := range 18 {
			if x := 3 + i%9*4; float64(x) < reach-8 {
				c.box(x, int(y)+28+i/9*5, 2, 2, ramp{dark[0], dark[0], 0x3c88a8ff, 0xa88848ff}.pick(d.between(0, 1)))
			}
		}
		c.halo(pt(67, y+49), 7, water1, 0.5)
		c.box(66, int(y)+48, 2, 2, water2)
	}
	return c
}

func rockSheet() *canvas {
	return sheet(40, 40, 4, 4, func(c *canvas, frame int) {
		stone := ramp{0x0e0c22ff, 0x181630ff, 0x262242ff, 0x3a3256ff, 0x584a70ff}
		c.fill(func(x, y int) paint {
			u, v := (float64(x)-19.5)/19, (float64(y)-19.5)/19
			edge := (0.6 + 0.4*noise(math.Atan2(v, u)/turn+1, 0, 7, frame)) * (1 - 0.17*float64(frame))
			if math.Hypot(u, v) > edge {
				return 0
			}
			pits := func(shift float64) float64 { return noise(u/2+1+shift, v*4+9-shift*8, 8, frame+9) }
			return stone.pick(lit(u/edge, v/edge)*0.95 - 0.1 + 0.7*(pits(0)-pits(0.04)))
		})
	})
}
