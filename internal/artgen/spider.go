package main

type expression int

const (
	watching expression = iota
	squinting
	blinking
	wincing
	beaming
)

// leg is a knee and a foot. Every hip is hidden under the body.
type leg struct{ knee, foot point }

// spiderPose is one frame. Offsets are in pixels from the standing pose.
type spiderPose struct {
	x, y     int
	tailY    int
	face     expression
	fromRear bool
	legs     []leg // the first four are on the near side
}

func spiderSheet() *canvas {
	poses := append(spiderIdle(), spiderRun()...)
	poses = append(poses, spiderMoves()...)
	poses = append(poses, spiderClimb()...)
	poses = append(poses, spiderFeelings()...)
	return sheet(24, 20, 8, len(poses), func(c *canvas, frame int) { poses[frame].draw(c) })
}

// legs pairs up knee and foot coordinates.
func legs(joints ...[4]float64) []leg {
	all := make([]leg, len(joints))
	for i, j := range joints {
		all[i] = leg{pt(j[0], j[1]), pt(j[2], j[3])}
	}
	return all
}

func standingLegs() []leg {
	return legs([][4]float64{{4, 15, 3, 18}, {8, 16, 7, 18}, {15, 16, 16, 18}, {19, 15, 20, 18}, {11, 16, 10, 19}, {13, 16, 13, 19}}...)
}

func spiderIdle() []spiderPose {
	poses := make([]spiderPose, 8)
	for i := range poses {
		poses[i] = spiderPose{y: i / 2 % 2, tailY: (i + 7) / 2 % 2, legs: standingLegs()}
	}
	poses[6].face = blinking
	return poses
}

func spiderRun() []spiderPose {
	poses := make([]spiderPose, 8)
	for i := range poses {
		pose := spiderPose{x: 1, y: -(i / 2 % 2), tailY: -((i + 7) / 2 % 2), legs: standingLegs()}
		for n, l := range pose.legs {
			phase := float64(i)/8 + [6]float64{0, 0.5, 0, 0.5, 0.25, 0.75}[n]
			reach, lift := 1.9*wave(phase), 2.2*max(0, wave(phase+0.25))
			pose.legs[n] = leg{l.knee.plus(0.5+reach*0.6, 0.5-lift*0.6), l.foot.plus(0.5+reach, 0.5-lift)}
		}
		poses[i] = pose
	}
	return poses
}

// spiderMoves is two frames each of jumping, falling, sliding down a wall and dashing.
func spiderMoves() []spiderPose {
	return []spiderPose{
		{y: -3, legs: legs([][4]float64{{6, 14, 5, 17}, {9, 15, 9, 18}, {14, 15, 13, 18}, {18, 13, 17, 16}}...)},
		{y: -3, tailY: -1, legs: legs([][4]float64{{5, 14, 3, 16}, {9, 15, 7, 17}, {15, 15, 15, 17}, {19, 12, 20, 15}}...)},
		{y: -1, tailY: -3, legs: legs([][4]float64{{3, 12, 1, 10}, {6, 16, 3, 17}, {17, 16, 20, 17}, {20, 12, 22, 9}}...)},
		{y: -1, tailY: -4, legs: legs([][4]float64{{3, 13, 1, 13}, {7, 16, 5, 18}, {16, 16, 18, 18}, {20, 13, 22, 12}}...)},
		{x: -2, y: -1, tailY: 2, face: squinting, legs: legs([][4]float64{{15, 4, 17, 2}, {15, 8, 17, 7}, {15, 13, 17, 14}, {13, 16, 17, 18}}...)},
		{x: -2, y: -1, tailY: 1, face: squinting, legs: legs([][4]float64{{15, 4, 17, 3}, {15, 8, 17, 8}, {15, 13, 17, 13}, {13, 16, 17, 17}}...)},
		{x: 2, face: squinting, legs: legs([][4]float64{{6, 13, 1, 12}, {7, 15, 2, 16}, {11, 17, 7, 18}, {16, 17, 13, 18}}...)},
		{x: 2, tailY: 1, face: squinting, legs: legs([][4]float64{{6, 13, 2, 13}, {7, 15, 1, 17}, {11, 17, 6, 18}, {16, 17, 12, 18}}...)},
	}
}

func spiderClimb() []spiderPose {
	poses := make([]spiderPose, 4)
	for i := range poses {
		poses[i].fromRear = true
		for n, l := range legs([][4]float64{{6, 6, 6, 3}, {4, 9, 2, 7}, {4, 12, 2, 14}, {6, 15, 5, 17}}...) {
			step := float64(round(wave(float64(i)/4 + float64(n)/2)))
			poses[i].legs = append(poses[i].legs,
				leg{l.knee.plus(0, step), l.foot.plus(0, step)},
				leg{pt(23-l.knee.x, l.knee.y-step), pt(23-l.foot.x, l.foot.y-step)})
		}
	}
	return poses
}

// spiderFeelings is two frames of hurt, then two of cheering.
func spiderFeelings() []spiderPose {
	return []spiderPose{
		{x: -1, y: -2, tailY: -1, face: wincing, legs: legs([][4]float64{{3, 12, 1, 10}, {6, 15, 3, 17}, {16, 15, 19, 17}, {19, 10, 21, 7}}...)},
		{x: -1, y: -1, tailY: -2, face: wincing, legs: legs([][4]float64{{3, 13, 2, 15}, {7, 16, 8, 18}, {15, 16, 14, 18}, {19, 12, 21, 13}}...)},
		{face: beaming, legs: legs([][4]float64{{3, 13, 1, 10}, {8, 16, 7, 18}, {15, 16, 16, 18}, {20, 12, 22, 9}}...)},
		{y: -3, tailY: -2, face: beaming, legs: legs([][4]float64{{3, 9, 1, 4}, {8, 14, 7, 17}, {15, 14, 16, 17}, {20, 8, 21, 3}}...)},
	}
}

func (p spiderPose) draw(c *canvas) {
	hip := pt(float64(12+p.x), float64(12+p.y))
	for _, l := range p.legs[4:] {
		c.line(hip, l.knee, berry0)
		c.line(l.knee, l.foot, berry0)
	}
	c.outlined(ink, func(c *canvas) {
		for n, l := range p.legs {
			if n < 4 || p.fromRear {
				c.line(hip.towards(l.knee, 0.4), l.knee, amber1)
				c.line(l.knee, l.foot, amber2)
				c.plot(l.foot, cream)
			}
		}
		if p.fromRear {
			spiderBack(c)
			return
		}
		p.drawBody(c)
	})
}

func spiderFur() ramp { return ramp{amber0, amber1, amber2, amber3, cream} }

func (p spiderPose) drawBody(c *canvas) {
	c.stamp(4+p.x, 7+p.tailY, spiderFur(), `
		..2.2..
		.23222.
		2242210
		.224210
		1242110
		.111100
		..1000.`)
	c.stamp(5+p.x, 4+p.y, spiderFur(), `
		.....3.44.4...
		...22333444...
		....2333333344
		..12233333333.
		...22333333333
		..122333333333
		..122333333333
		.1122333333333
		..112234444433
		...1123444422.
		....11111111..`)
	c.stamp(8+p.x, 7+p.y, ramp{ink, white, violet1, berry3, berry1}, [...]string{
		watching: `
			..00...00.
			.0010.0010
			.0000.0000
			.0200.0200
			..00...00.
			33........`,
		squinting: `
			..........
			.00.....00
			.0100.0010
			.0000.0000
			..02...02.
			33........`,
		blinking: `
			..........
			..........
			..........
			.0..0.0..0
			..00...00.
			33........`,
		wincing: `
			..........
			..0.....0.
			...00.00..
			..0.....0.
			.....4....
			33...4....`,
		beaming: `
			..........
			...0...0..
			..0.0.0.0.
			..........
			33..444..3
			.....4....`,
	}[p.face])
}

func spiderBack(c *canvas) {
	c.stamp(7, 4, spiderFur(), `
		...3..3...
		..233333..
		.22333332.
		1222222222
		.11222211.
		.10233201.
		1122442221
		.12422421.
		1122442221
		.11222211.
		..111111..
		....00....`)
}
