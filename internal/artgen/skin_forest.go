package main

import "math"

func forestSkin() *canvas {
	return skin{
		ground:     forestGround,
		rounding:   4,
		ladder:     vineLadder,
		hazard:     thorns,
		platform:   branchPlatform,
		inlay:      buriedThings,
		overgrowth: tufts,
		hanging:    roots,
	}.sheet()
}

func forestGround(x, y int, d depths, variant int) paint {
	// Every fringe starts and ends at the same depth, so that the variants join.
	fringe := float64([3]string{"3455433456654432", "3456665434554332", "3344323455665432"}[variant][x] - '0')
	switch {
	case d.top < 1:
		return moss4
	case d.top < fringe-2 || d.top < 2 && fringe > 2:
		if hash(x, y, variant) < 0.2 && d.top < 2 {
			return moss4
		}
		return moss3
	case d.top < fringe:
		return moss2
	case d.top < fringe+1:
		return moss1
	case d.top < fringe+2:
		return earth0
	}
	edge := min(d.side, d.bottom+1)
	relief := clodRelief(x, y)
	switch {
	case relief < 0:
		return earth0
	case edge < 2:
		return ramp{earth3, earth4, earth5}.at(relief)
	case edge < 5 || d.top < 8:
		return ramp{earth2, earth3, earth4}.at(relief)
	case edge < 8:
		return ramp{earth1, earth2, mix(earth2, earth3, 0.5)}.at(relief)
	}
	return ramp{mix(earth0, earth1, 0.5), earth1, mix(earth1, earth2, 0.3)}.at(relief)
}

// clodRelief is a pattern of rounded clods that repeats every cell: -1 in a gap, then 0 to 2 from a
// clod's shaded side to its lit one.
func clodRelief(x, y int) int {
	return int([cellSize]string{
		"1110..0000..2221",
		"100..222...21111",
		"0...211122.01111",
		"...2111111..0110",
		"22.0111111...00.",
		"112.011110.22...",
		"111..0000.2112.2",
		"110.......0110.1",
		"00..22222..00..0",
		"...2111112...22.",
		"2..11111112.2112",
		"1..01111111.0111",
		"0.2.0111110..000",
		"..0..00000.22...",
		"22........2110..",
		"112..2222..0..22",
	}[y][x]) - '0'
}

func buriedThings(c *canvas, variant int) {
	switch variant {
	case 0:
		c.outlined(earth0, func(c *canvas) {
			c.ball(pt(7, 9), 4.5, 3.2, ramp{earth1, 0x302a42ff, 0x3a3550ff})
		})
	case 1:
		c.stroke(arc{pt(2, 4), pt(9, 3), pt(13, 12)}, 1, 0, earth2)
		c.stroke(arc{pt(7, 5), pt(8, 9), pt(5, 12)}, 0, 0, earth2)
	case 2:
		c.stamp(5, 8, ramp{earth2, earth3}, ".11..... 0001.... .00...1. ......0.")
	}
}

func vineLadder(c *canvas) {
	c.fill(func(x, y int) paint {
		if x < 2 || x > 13 {
			return 0
		}
		return ramp{0, earth6, earth5, earth1, 0, 0, 0, 0}[y%8]
	})
	for _, x := range []int{1, 11} {
		for y := 0; y < cellSize; y += 4 {
			c.stamp(x, y, ramp{moss0, moss1, moss2, moss3}, "0230 0330 0320 0120")
		}
	}
	c.stamp(0, 5, ramp{moss2, moss4}, "1. 01")
	c.stamp(14, 12, ramp{moss2, moss4}, ".1 10")
}

func thorns(c *canvas) {
	c.repeats = true
	c.stamp(0, 7, ramp{berry0, berry1, berry2, berry3, cream}, `
		........4.......
		..4.....3.......
		..3....32.....4.
		..32...321...3..
		..221..221..32..
		.3221.32210.221.
		.2210.221102210.
		1111011110011101
		0001100001100010`)
	c.outline(ink)
}

func branchPlatform(c *canvas) {
	const length = 3 * cellSize
	c.outlined(ink, func(c *canvas) {
		for x := 1; x < length-1; x++ {
			top, bottom := 0, 5
			if x == 1 || x == length-2 {
				top, bottom = 1, 4
			}
			for y := top; y < bottom; y++ {
				p := ramp{earth6, earth5, earth5, earth4, earth3}[y]
				if y == 2 && x%8 < 3 {
					p = earth4
				}
				if moss := int("0123321000122100"[x%cellSize] - '0'); y < moss {
					p = ramp{moss4, moss3, moss2}[y]
				}
				c.dot(x, y, p)
			}
		}
		c.stamp(5, 5, ramp{earth3, moss2, moss3}, "..0. .12. 122. 11..")
		c.stamp(39, 5, ramp{earth3, moss2, moss3}, "0... .21. .122")
	})
}

func tufts(c *canvas, variant int) {
	d := dice{seed: 40 + variant}
	for x := 2.0; x < 14; x += d.between(1, 3.4) {
		height, lean := d.between(1, 6-math.Abs(x-8)/2), d.between(-2, 2)
		colours := ramp{moss3, moss4}
		if height > 3 {
			colours = ramp{moss2, moss3, moss3}
		}
		c.stroke(arc{pt(x, 15.5), pt(x, 16-height), pt(x+lean, 15.5-height)}, 0, 0, colours...)
	}
	switch variant {
	case 1:
		c.stamp(4, 7, ramp{moss2, cream, amber2}, ".1. 121 .1. .0. .0. ..0 ..0 ..0 ..0")
		c.stamp(10, 11, ramp{moss2, cream, amber2}, ".1. 121 .1. .0. .0.")
	case 3:
		c.stamp(6, 7, ramp{moss2, violet2, violet3}, "..00. .0.21 .0.11 20... 10... .0... .0... .0... .0...")
	}
}

func roots(c *canvas, variant int) {
	d := dice{seed: 70 + variant}
	for x := d.between(2, 4); x < 14; x += d.between(3, 6) {
		length := d.between(3, 14)
		strand := arc{pt(x, 0), pt(x+d.between(-3, 3), length/2), pt(x+d.between(-1, 1), length)}
		if variant%2 == 0 {
			c.stroke(strand, 1.1, 0, earth2, earth3, earth4)
			continue
		}
		c.oval(pt(x, 0), 2.4, 2, moss1)
		c.stroke(strand, 0, 0, moss1, moss1, moss2)
		for i := 1; 3*float64(i) < length; i++ {
			c.plot(strand.at(3*float64(i)/length).plus(float64(i%2*2-1), 0), ramp{moss1, moss2, moss2, moss3}.at(i))
		}
	}
}
