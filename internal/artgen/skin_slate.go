package main

func slateSkin() *canvas {
	return skin{
		ground:     slateGround,
		rounding:   2,
		ladder:     slateLadder,
		hazard:     slateSpikes,
		platform:   slatePlatform,
		inlay:      slateInlay,
		overgrowth: slatePebbles,
		hanging:    func(*canvas, int) {},
	}.sheet()
}

func slateGround(x, y int, d depths, variant int) paint {
	edge := min(d.side, d.bottom)
	switch {
	case d.top < 1:
		return slate5
	case d.top < 4 && variant > 0 && x == variant*6-1-int(d.top)/2:
		return slate3
	case d.top < 3:
		return slate4
	case d.top < 4 || d.side < 1:
		return slate3
	case d.bottom < 1:
		return mix(slate2, slate3, 0.4)
	case d.top < 5:
		return slate0
	}
	face := slate1
	if edge < 3 {
		face = slate2
	}
	along := (x + 4 + y/8*8) % cellSize
	switch {
	case y%8 == 7 || along == 0:
		return mix(face, slate0, 0.85)
	case y%8 == 0 || along == 1:
		return mix(face, slate3, 0.18)
	}
	return face
}

func slateInlay(c *canvas, variant int) {
	c.stamp(5, 2, ramp{slate0, slate2}, [3]string{
		"..0... ..01.. .0.0.. .1..0.",
		"...... ...... ...... ...... ...... ...... ...... ...... 11.... 00..1. ....0.",
		"....1. ....0.",
	}[variant])
}

func slateLadder(c *canvas) {
	for y := 1; y < cellSize; y += 4 {
		c.box(4, y, 8, 1, earth6)
		c.box(4, y+1, 8, 1, earth4)
	}
	for _, x := range []int{2, 12} {
		c.box(x, 0, 1, cellSize, earth5)
		c.box(x+1, 0, 1, cellSize, earth4)
	}
}

func slateSpikes(c *canvas) {
	for x := 0; x < cellSize; x += 8 {
		c.stamp(x, 8, ramp{berry1, berry2, berry3, slate2}, `
			...2....
			...21...
			..221...
			..2110..
			.22110..
			.211100.
			2211100.
			33333333`)
	}
}

func slatePlatform(c *canvas) {
	for y, p := range (ramp{slate5, slate4, slate3, slate2}) {
		inset := [4]int{1, 0, 0, 1}[y]
		c.box(inset, y, 3*cellSize-2*inset, 1, p)
	}
	for x := 3; x < 3*cellSize; x += 8 {
		c.box(x, 2, 2, 1, slate1)
	}
	for _, x := range []int{3, 3*cellSize - 7} {
		c.stamp(x, 4, ramp{slate1, slate2}, "0110 .00.")
	}
}

func slatePebbles(c *canvas, variant int) {
	if variant == 3 {
		c.stamp(6, 14, ramp{slate2, slate3}, ".11... 0001.1")
	}
}
