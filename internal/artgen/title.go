package main

// letter is a set of pen strokes placed along the logo.
type letter struct {
	left    float64
	strokes []arc
}

// path joins points into curves: start, bend, end, bend, end and so on.
func path(points ...point) []arc {
	var arcs []arc
	for i := 0; i+2 < len(points); i += 2 {
		arcs = append(arcs, arc{points[i], points[i+1], points[i+2]})
	}
	return arcs
}

func silkLetters() []letter {
	return []letter{
		{6, path([]point{{21, 15}, {22, 9}, {14, 9}, {4, 9}, {4, 17}, {4, 22}, {13, 26}, {22, 30}, {22, 36}, {22, 44}, {11, 44}, {1, 44}, {2, 36}}...)},
		{37, path([]point{{0, 25}, {0, 32}, {0, 39}, {0, 46}, {5, 42}}...)},
		{49, path([]point{{1, 9}, {0, 24}, {0, 39}, {0, 46}, {5, 42}}...)},
		{61, path([]point{{1, 9}, {0, 24}, {0, 43}}...)},
		{61, path([]point{{13, 24}, {9, 31}, {2, 33}, {7, 32}, {10, 39}, {13, 46}, {17, 42}}...)},
	}
}

func dewLetters() []letter {
	return []letter{
		{115, path([]point{{4, 11}, {4, 26}, {3, 43}}...)},
		{115, path([]point{{-2, 13}, {2, 9}, {9, 9}, {26, 10}, {26, 27}, {26, 44}, {9, 44}, {3, 44}, {-1, 43}}...)},
		{149, path([]point{{1, 35}, {13, 35}, {13, 29}, {13, 24}, {8, 24}, {0, 25}, {0, 35}, {0, 44}, {7, 44}, {11, 44}, {14, 41}}...)},
		{170, path([]point{{0, 25}, {-1, 44}, {5, 44}, {10, 44}, {11, 29}, {11, 44}, {16, 44}, {25, 41}, {22, 24}}...)},
	}
}

func ampersand() []letter {
	return []letter{{87, path([]point{{17, 42}, {12, 40}, {6, 31}, {1, 22}, {8, 21}, {14, 22}, {9, 28}, {7, 30}, {4, 32}, {-3, 40}, {5, 42}, {13, 42}, {16, 31}}...)}}
}

func title() *canvas {
	c := newCanvas(200, 56)
	c.lettering(silkLetters(), 2.6, ramp{cream, cream, amber3, amber3, amber2}, amber1)
	c.lettering(ampersand(), 1.4, ramp{moss4, moss4, moss4, moss3}, moss2)
	c.lettering(dewLetters(), 2.6, ramp{white, water3, water3, water2, water2}, water1)
	c.stamp(34, 10, ramp{water1, water2, white}, "...1... ...1... ..111.. .12111. 1221110 1211110 .11100. ..000..")
	c.outline(ink)
	c.outline(ink)

	logo := newCanvas(200, 56)
	logo.fill(func(x, y int) paint {
		if c.solid(x, y-2) {
			return ink.withOpacity(0.6)
		}
		return 0
	})
	thread := arc{pt(50, 8), pt(84, 20), pt(116, 10)}
	logo.stroke(arc{thread.from.plus(0, 1), thread.bend.plus(0, 1), thread.to.plus(0, 1)}, 0, 0, violet0)
	logo.stroke(thread, 0, 0, white)
	for _, t := range []float64{0.36, 0.55, 0.8} {
		at := thread.at(t)
		logo.stamp(floor(at.x)-1, floor(at.y)+1, ramp{water1, water2, white}, ".1. 211 110 .0.")
	}
	logo.paste(c, 0, 0)
	logo.sparkle(pt(136, 12), 4, white)
	logo.sparkle(pt(194, 22), 3, white)
	logo.sparkle(pt(10, 12), 3, white)
	return logo
}

// lettering writes with a broad nib, which makes upright strokes thicker than level ones.
func (c *canvas) lettering(letters []letter, nib float64, face ramp, shade paint) {
	shape := newCanvas(c.Rect.Dx(), c.Rect.Dy())
	for _, l := range letters {
		for _, stroke := range l.strokes {
			for i := range 65 {
				shape.oval(stroke.at(float64(i)/64).plus(l.left, 0), nib+0.2, nib*0.72, white)
			}
		}
	}
	c.fill(func(x, y int) paint {
		switch {
		case !shape.solid(x, y) && shape.solid(x, y-1):
			return shade
		case !shape.solid(x, y):
			return 0
		case !shape.solid(x, y-1):
			return white
		}
		return face.blend(band(float64(y-8)/38, 6, x, y))
	})
}
