package main

import "math"

const (
	shmupAssets         = "examples/shmup/assets/"
	shmupTemplateAssets = "internal/templates/shmup/assets/"
)

func shmupPictures() map[string]func() *canvas {
	return map[string]func() *canvas{
		shmupAssets + "nebula.png":  nebula,
		shmupAssets + "stars.png":   starField,
		shmupAssets + "planet.png":  ringedPlanet,
		shmupAssets + "station.png": station,
		shmupAssets + "rocks.png":   rockSheet,
		shmupAssets + "ship.png":    shipSheet,
		shmupAssets + "gnat.png":    gnatSheet,
		shmupAssets + "hornet.png":  hornet,
		shmupAssets + "scarab.png":  scarab,
		shmupAssets + "body.png":    ironMothBody,
		shmupAssets + "wing.png":    ironMothWing,
		shmupAssets + "orbs.png":    func() *canvas { return orbSheet(12) },
		shmupAssets + "suns.png":    func() *canvas { return orbSheet(22) },
		shmupAssets + "darts.png":   dartSheet,
		shmupAssets + "gem.png":     gemSheet,
		shmupAssets + "icons.png":   iconSheet,
		shmupAssets + "title.png":   ironMothTitle,

		shmupTemplateAssets + "stars.png": starField,
		shmupTemplateAssets + "ship.png":  shipSheet,
		shmupTemplateAssets + "gnat.png":  gnatSheet,
		shmupTemplateAssets + "boss.png":  scarab,
	}
}

// shotColours are those of the frames of orbSheet and dartSheet.
func shotColours() []ramp {
	return []ramp{
		{0x6a0a48ff, 0xff2e88ff, 0xff9ad0ff, white},
		{0x7a2408ff, 0xff7a1cff, 0xffd772ff, white},
		{0x2e1080ff, 0x9a55ffff, 0xdfc4fbff, white},
		{0x085038ff, 0x2ee88aff, 0xc0ffd0ff, white},
	}
}

// orbSheet has two frames of each colour.
func orbSheet(side int) *canvas {
	return sheet(side, side, 8, 8, func(c *canvas, frame int) {
		colours, half := shotColours()[frame/2], float64(side)/2
		middle, radius := pt(half, half), half*0.68
		c.halo(middle, half+0.5, colours[1], 1)
		c.oval(middle, radius+0.6, radius+0.6, colours[0])
		for i, share := range []float64{0.9, 0.66, 0.42} {
			r := radius * (share + 0.08*float64(frame%2*i))
			c.oval(middle, r, r, colours[i+1])
		}
	})
}

// dartSheet has a dart of each colour, then the ship's bolt and its missile.
func dartSheet() *canvas {
	return sheet(20, 10, 6, 6, func(c *canvas, frame int) {
		if frame < 4 {
			colours := shotColours()[frame]
			c.oval(pt(10, 5), 9, 4.4, colours[1].withOpacity(0.25))
			c.oval(pt(10, 5), 7.4, 3.2, colours[0])
			c.oval(pt(10.3, 5), 6.3, 2.3, colours[1])
			c.oval(pt(11, 5), 4.4, 1.2, white)
			return
		}
		tint := [2]paint{0x38b8ffff, 0x40ffd0ff}[frame-4]
		c.fill(func(x, y int) paint {
			along := ease(-2, 15, float64(x)) * ease(20.5, 15, float64(x))
			heat := along * ease(4.5-float64(frame-4), 0, math.Abs(float64(y)-4.5))
			return mix(tint, white, ease(0.6, 1, heat)).withOpacity(heat * 1.3)
		})
	})
}

func gemSheet() *canvas {
	return sheet(12, 12, 4, 4, func(c *canvas, frame int) {
		width := [4]float64{3.6, 2.6, 1.2, 2.6}[frame]
		c.halo(pt(6, 6), 6, amber2, 0.5)
		c.fill(func(x, y int) paint {
			u, v := (float64(x)-5.5)/width, (float64(y)-5.5)/4.8
			if math.Abs(u)+math.Abs(v) > 1 {
				return 0
			}
			return ramp{amber1, amber2, amber3, cream}.pick(0.5 + 0.3*math.Copysign(1, -v) + 0.15*math.Copysign(1, u))
		})
	})
}

// iconSheet has a life, a bomb, and the mark of the ship's heart.
func iconSheet() *canvas {
	return sheet(12, 12, 3, 3, func(c *canvas, frame int) {
		switch frame {
		case 0:
			c.plate(pearl(), mirrored(6, pt(0, 0.5), pt(2, 5), pt(5, 8), pt(5, 11), pt(0, 9))...)
			c.box(5, 4, 2, 3, water1)
		case 1:
			c.ball(pt(6, 6), 4.4, 4.4, ramp{water0, water1, water2, water3})
			c.sparkle(pt(6, 5), 2, white)
		default:
			c.halo(pt(6, 6), 6, berry2, 1)
			c.oval(pt(6, 6), 3.2, 3.2, berry2)
			c.oval(pt(6, 6), 2.2, 2.2, white)
			return
		}
		c.outline(ink)
	})
}

func ironMothTitle() *canvas {
	strokes := func(left float64, lines ...[]point) letter {
		l := letter{left: left}
		for _, line := range lines {
			for i := 1; i < len(line); i++ {
				l.strokes = append(l.strokes, arc{line[i-1], line[i-1].towards(line[i], 0.5), line[i]})
			}
		}
		return l
	}
	o := []point{{5, 10}, {15, 10}, {20, 15}, {20, 39}, {15, 44}, {5, 44}, {0, 39}, {0, 15}, {5, 10}}
	c := newCanvas(264, 56)
	c.lettering([]letter{
		strokes(8, []point{{0, 10}, {0, 44}}),
		strokes(21, []point{{0, 44}, {0, 10}, {14, 10}, {19, 15}, {19, 23}, {14, 28}, {0, 28}}, []point{{10, 28}, {19, 44}}),
		strokes(52, o),
		strokes(84, []point{{0, 44}, {0, 10}, {20, 44}, {20, 10}}),
	}, 3.4, ramp{white, slate5, slate4, slate5, slate3}, slate1)
	c.lettering([]letter{
		strokes(128, []point{{0, 44}, {0, 10}, {15, 32}, {30, 10}, {30, 44}}),
		strokes(170, o),
		strokes(199, []point{{0, 10}, {24, 10}}, []point{{12, 10}, {12, 44}}),
		strokes(234, []point{{0, 10}, {0, 44}}, []point{{20, 10}, {20, 44}}, []point{{0, 27}, {20, 27}}),
	}, 3.4, ramp{cream, amber3, amber2, berry2, berry2}, berry0)
	c.outline(ink)
	c.outline(ink)
	return c
}
