package main

import "math"

const playgroundAssets = "examples/playground/assets/"

// board fills a box with grained wood, lit along its top.
func (c *canvas) board(left, top, width, height, seed int) {
	for y := range height {
		for x := range width {
			shade := earth5
			switch {
			case y == 0:
				shade = earth6
			case y == height-1, hash((x+y*3)/4, y, seed) < 0.18:
				shade = earth4
			}
			c.dot(left+x, top+y, shade)
		}
	}
}

// crateSheet has a wooden crate and an iron one.
func crateSheet() *canvas {
	return sheet(16, 16, 2, 2, func(c *canvas, frame int) {
		colours := ramp{earth2, earth3, earth4, earth5, earth6}
		if frame == 1 {
			colours = ramp{slate0, slate1, slate2, slate3, slate4}
		}
		c.fill(func(x, y int) paint {
			switch edge := min(x, y, 15-x, 15-y); {
			case edge == 0:
				return ink
			case edge <= 2 && (y == 1 || x == 14):
				return colours[4]
			case edge <= 2, x+y == 15, x+y == 16:
				return colours[3]
			case x+y == 14:
				return colours[4]
			case edge == 3, x+y == 17:
				return colours[0]
			case x%3 == 0:
				return colours[1]
			}
			return colours[2]
		})
		for _, nail := range [][2]int{{2, 2}, {13, 2}, {2, 13}, {13, 13}} {
			c.dot(nail[0], nail[1], colours[1])
		}
	})
}

// blockSheet has a toy block in each of five colours.
func blockSheet() *canvas {
	colours := []ramp{
		{berry0, berry1, berry2, berry3}, {amber0, amber1, amber2, amber3}, {moss1, moss2, moss3, moss4},
		{water0, water1, water2, water3}, {violet0, violet1, violet2, violet3},
	}
	return sheet(10, 10, 5, 5, func(c *canvas, frame int) {
		c.stamp(0, 0, colours[frame], `0000000000 0333333330 0222222230 0221111230 0221222230 0221222230 0221222230 0222222230 0111111120 0000000000`)
	})
}

func plank() *canvas {
	c := newCanvas(12, 5)
	c.box(0, 0, 12, 5, ink)
	c.board(1, 0, 10, 4, 3)
	c.box(0, 1, 1, 2, cream)
	c.box(11, 1, 1, 2, cream)
	return c
}

func beam() *canvas {
	c := newCanvas(112, 6)
	c.box(0, 0, 112, 6, ink)
	c.board(1, 1, 110, 4, 5)
	for _, x := range []int{1, 105} {
		c.box(x, 1, 6, 4, berry2)
		c.box(x, 1, 6, 1, berry3)
	}
	c.box(55, 2, 2, 2, slate5)
	return c
}

func post() *canvas {
	c := newCanvas(8, 18)
	c.box(2, 1, 4, 17, earth4)
	c.box(4, 1, 2, 17, earth5)
	c.box(2, 1, 4, 1, earth6)
	for _, y := range []int{4, 6, 14} {
		c.box(1, y, 6, 1, cream)
	}
	c.outline(ink)
	return c
}

func trestle() *canvas {
	c := newCanvas(22, 20)
	c.stroke(arc{pt(3, 19), pt(7, 11), pt(11, 3)}, 1.6, 1.6, earth4)
	c.stroke(arc{pt(19, 19), pt(15, 11), pt(11, 3)}, 1.6, 1.6, earth5)
	c.board(5, 12, 12, 3, 1)
	c.outline(ink)
	return c
}

func domino() *canvas {
	c := newCanvas(5, 26)
	c.box(0, 0, 5, 26, ink)
	c.box(1, 1, 3, 24, cream)
	c.box(1, 1, 1, 24, earth6)
	c.box(1, 12, 3, 1, earth4)
	for _, y := range []int{3, 6, 9, 16, 21} {
		c.dot(2, y, berry1)
	}
	return c
}

func ironBall() *canvas {
	c := newCanvas(24, 24)
	c.ball(pt(12, 12), 11, 11, ramp{slate0, slate1, slate2, slate3, slate4, slate5})
	for _, pit := range []point{{7, 14}, {14, 18}, {17, 12}, {9, 7}} {
		c.oval(pit, 1.6, 1.2, slate1)
		c.plot(pit.plus(0, 1.5), slate3)
	}
	c.outline(ink)
	return c
}

func clacker() *canvas {
	c := newCanvas(14, 13)
	c.ball(pt(7, 7), 5.5, 5.5, ramp{slate2, slate3, slate4, slate5, white})
	c.outline(ink)
	return c
}

func chainLink() *canvas {
	c := newCanvas(11, 5)
	c.stamp(0, 0, ramp{ink, slate3, slate5}, `..0000000.. 00022222000 2221...1222 00011111000 ..0000000..`)
	return c
}

func berrySheet() *canvas {
	colours := []ramp{{berry1, berry2, berry2, berry3}, {amber1, amber2, amber2, amber3}, {water0, water1, water2, water3}, {violet1, violet2, violet2, violet3}}
	return sheet(10, 10, 4, 4, func(c *canvas, frame int) {
		c.ball(pt(5, 5), 4, 4, colours[frame])
		c.dot(6, 3, white)
		c.outline(ink)
	})
}

func bombSheet() *canvas {
	return sheet(14, 16, 2, 2, func(c *canvas, frame int) {
		c.ball(pt(7, 10), 5, 5, []ramp{{slate0, slate1, slate2, slate4}, {berry1, berry2, berry3, white}}[frame])
		c.box(6, 3, 3, 2, slate3)
		c.outline(ink)
		c.line(pt(7, 2), pt(9, 1), cream)
		c.dot(10, 0, amber3)
	})
}

// spoked draws a wooden wheel that fills a square canvas.
func (c *canvas) spoked(radius float64, spokes int, thickness float64) {
	middle := pt(float64(c.Rect.Dx())/2, float64(c.Rect.Dx())/2)
	for i := range spokes {
		tip := middle.around(float64(i)/float64(spokes), radius-1)
		c.stroke(arc{middle, middle.towards(tip, 0.5), tip}, thickness, thickness, earth4)
	}
	c.shadedOval(middle, radius, radius, func(u, v float64) paint {
		switch depth := (1 - math.Hypot(u, v)) * radius; {
		case depth < 1.2:
			return earth6
		case depth < 2.6:
			return earth5
		}
		return 0
	})
	c.ball(middle, 1+radius/7, 1+radius/7, ramp{slate2, slate4, slate5})
}

func cartWheel() *canvas {
	c := newCanvas(18, 18)
	c.spoked(8, 6, 0.7)
	c.outline(ink)
	return c
}

func cart() *canvas {
	c := newCanvas(48, 12)
	c.box(0, 4, 48, 8, ink)
	c.board(1, 5, 46, 3, 7)
	c.box(1, 8, 46, 3, berry1)
	c.box(1, 8, 46, 1, berry2)
	for _, x := range []int{0, 44} {
		c.box(x, 0, 4, 6, ink)
		c.board(x+1, 1, 2, 5, 2)
	}
	for x := 6; x < 44; x += 7 {
		c.dot(x, 9, amber3)
	}
	return c
}

// millWheel has eight paddles, which reach 34 pixels.
func millWheel() *canvas {
	c := newCanvas(72, 72)
	middle := pt(36, 36)
	c.spoked(20, 8, 1.1)
	for i := range 8 {
		way := float64(i) / 8
		c.stroke(arc{middle.around(way, 21), middle.around(way, 27), middle.around(way, 33)}, 1.7, 1.7, earth5, earth6)
	}
	c.outline(ink)
	return c
}

func paperLamp() *canvas {
	c := newCanvas(14, 14)
	c.ball(pt(7, 7), 6, 5, ramp{amber1, amber2, amber3, cream})
	for _, x := range []int{4, 9} {
		c.box(x, 3, 1, 8, amber1.withOpacity(0.5))
	}
	c.box(5, 1, 4, 1, berry1)
	c.box(5, 12, 4, 1, berry1)
	c.outline(ink)
	return c
}

func leaf() *canvas {
	c := newCanvas(14, 7)
	c.ball(pt(7, 3.5), 6, 2.5, ramp{moss2, moss3, moss4})
	c.line(pt(1, 3), pt(10, 3), moss1)
	c.outline(moss0)
	return c
}

func bumper() *canvas {
	c := newCanvas(22, 22)
	middle := pt(11, 11)
	c.ball(middle, 10, 10, ramp{berry0, berry1, berry2, berry2, berry3})
	for i := range 6 {
		c.oval(middle.around(float64(i)/6+0.04, 6.5), 1.5, 1.5, cream)
	}
	c.ball(middle, 3, 3, ramp{amber2, amber3, white})
	c.outline(ink)
	return c
}

func flipper() *canvas {
	c := newCanvas(40, 8)
	c.stroke(arc{pt(4, 4), pt(20, 4), pt(36, 4)}, 3, 3, amber2)
	c.box(4, 1, 32, 1, amber3)
	c.box(4, 6, 32, 1, amber1)
	c.box(19, 3, 2, 2, amber0)
	c.outline(ink)
	return c
}
