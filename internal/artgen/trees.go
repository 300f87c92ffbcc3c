package main

import "math"

// A grove is drawn in these stand-in colours, then coloured by height and distance.
const (
	barkTone    paint = 0x000000ff
	grooveTone  paint = 0x100000ff
	leafTone    paint = 0x200000ff
	litLeafTone paint = 0x300000ff
)

// grove is one layer of the forest backdrop.
type grove struct {
	*canvas
	dice
	scale    float64 // of branches and leaves
	floorTop float64
}

func newGrove(seed int, scale, floorTop float64) *grove {
	return &grove{newRepeatingCanvas(backdropWidth, backdropHeight), dice{seed: seed}, scale, floorTop}
}

func farTrees() *canvas {
	horizon := newGrove(5, 0.35, 192)
	for x := 0.0; x < backdropWidth; x += horizon.between(6, 15) {
		horizon.fir(x, horizon.between(16, 44))
	}
	for x := 12.0; x < backdropWidth; x += horizon.between(26, 52) {
		horizon.tree(x, horizon.between(1.3, 2.4), 2)
	}
	horizon.undergrowth()
	c := horizon.coloured(ramp{0x426485ff, 0x6c809aff, 0xa095a4ff, 0xc29c9eff, 0xa596a4ff, 0x7f8ca0ff}, 0xffd9a8ff, 0.12)

	g := newGrove(11, 0.5, 208)
	for _, x := range []float64{18, 66, 104, 160, 204, 318, 362, 418, 470} {
		g.tree(x, g.between(2.8, 4.6), 3)
	}
	g.undergrowth()
	c.paste(g.coloured(ramp{0x365879ff, 0x4c6a88ff, 0x6a7c97ff, 0x80879eff, 0x74869cff, 0x5c7c93ff}, 0xffd0a0ff, 0.25), 0, 0)
	return c
}

func middleTrees() *canvas {
	g := newGrove(23, 0.8, 226)
	for _, x := range []float64{44, 132, 186, 346, 440} {
		g.tree(x, g.between(5.5, 9), 3)
	}
	for _, x := range []float64{88, 102, 290, 392} {
		g.toadstool(x, g.between(22, 42))
	}
	g.undergrowth()
	return g.coloured(ramp{0x264763ff, 0x2e516cff, 0x3e6078ff, 0x506f85ff, 0x52758aff, 0x42697fff}, 0xf5c096ff, 0.32)
}

func nearTrees() *canvas {
	g := newGrove(38, 1.2, 243)
	g.tree(14, 17, 3)
	g.tree(150, 11, 2)
	g.tree(398, 14, 3)
	g.undergrowth()
	return g.coloured(ramp{0x183148ff, 0x1b384eff, 0x214156ff, 0x284b5fff, 0x2b5064ff, 0x234458ff}, 0xd9b48aff, 0.3)
}

func (g *grove) floorAt(x float64) float64 {
	return g.floorTop + 4 - 18*noise(x/backdropWidth, 0, 6, g.seed)
}

func (g *grove) tree(x, radius float64, branches int) {
	phase, sway, base := g.between(0, 1), g.between(4, 10)*g.scale, g.floorAt(x)
	middle := func(y float64) float64 { return x + sway*wave(phase+y/330)*ease(-10, 70, y) }
	for y := range backdropHeight {
		v := float64(y)
		half := radius * (0.8 + v/700 + 1.3*math.Exp(min(0, v-base)/(9+radius*0.6)))
		half += g.scale * (noise(0, v/13, 1, int(x)) - 0.5) * 1.6
		for column := round(middle(v) - half); column < round(middle(v)+half); column++ {
			across := (float64(column) - middle(v)) / half
			tone := barkTone
			if radius > 5 && y > 0 && noise(across/2, v/38, int(radius*1.1), int(x)) > 0.66-0.2*across {
				tone = grooveTone
			}
			g.dot(column, y, tone)
		}
	}
	side := math.Copysign(1, g.between(-1, 1))
	for i := range branches {
		y := 62 + 18*g.scale + float64(i)*g.between(16, 26)
		g.branch(pt(middle(y), y), side, radius*0.36)
		side = -side
	}
}

func (g *grove) branch(from point, side, radius float64) {
	reach := side * g.between(38, 62) * g.scale
	to := from.plus(reach, -g.between(24, 40)*g.scale)
	limb := arc{from, from.plus(reach*0.75, -6*g.scale), to}
	g.stroke(limb, radius, 0.6, barkTone)
	fork := limb.at(0.45)
	twig := fork.plus(reach*0.05, -g.between(20, 28)*g.scale)
	g.stroke(arc{fork, fork.plus(reach*0.2, -10*g.scale), twig}, radius*0.5, 0.5, barkTone)
	for range 3 {
		g.vine(limb.at(g.between(0.35, 1)), g.between(12, 52)*g.scale)
	}
	g.foliage(twig, g.between(14, 20)*g.scale)
	g.foliage(to, g.between(20, 30)*g.scale)
}

// foliage is a flattened cloud of single leaves, lit from above.
func (g *grove) foliage(at point, radius float64) {
	g.oval(at, radius*0.85, radius*0.3, leafTone)
	for range int(radius * 7) {
		offset := pt(0, 0).around(g.between(0, 1), math.Sqrt(g.between(0, 1)))
		p := at.plus(offset.x*radius, offset.y*radius*(0.38-0.12*offset.y))
		tone := leafTone
		if offset.x*0.4-offset.y > g.between(0.2, 0.9) {
			tone = litLeafTone
		}
		tip := p.around(0.25-offset.x*0.2+g.between(-0.06, 0.06), 4.5*g.scale)
		// The top row holds only trunks, because it may be stretched.
		if p.y > 4 {
			g.stroke(arc{p, p.towards(tip, 0.5), tip}, 0.7+g.scale, 0, tone)
		}
	}
}

func (g *grove) vine(from point, length float64) {
	strand := arc{from, from.plus(g.between(-2, 2), length/2), from.plus(0, length)}
	g.stroke(strand, 0, 0, leafTone)
	if g.scale < 0.6 {
		return
	}
	for y, side := 4.0, 1.0; y < length; y, side = y+g.between(3, 6), -side {
		g.oval(strand.at(y/length).plus(side*1.2, 0), 1.3*g.scale, g.scale, leafTone)
	}
}

func (g *grove) fir(x, height float64) {
	top := g.floorAt(x) - height
	for y := 0; y < int(height)+8; y++ {
		half := float64(y)*0.2 + float64(y%4)*0.45
		g.line(pt(x-half, top+float64(y)), pt(x+half, top+float64(y)), barkTone)
	}
}

func (g *grove) toadstool(x, height float64) {
	base := pt(x, g.floorAt(x)+2)
	top := base.plus(g.between(-5, 5), -height)
	g.stroke(arc{base, base.plus(0, -height/2), top}, 3, 1.6, barkTone)
	g.shadedOval(top, height*0.42, height*0.26, func(u, v float64) paint {
		switch {
		case v > 0.2:
			return 0
		case lit(u, v) > 0.72:
			return litLeafTone
		}
		return barkTone
	})
}

func (g *grove) undergrowth() {
	for x := range backdropWidth {
		top := round(g.floorAt(float64(x)) - 4*g.scale*math.Pow(hash(x, 0, g.seed), 3))
		g.box(x, top, 1, backdropHeight-top, barkTone)
	}
	for x := 0.0; x < backdropWidth; x += g.between(22, 60) * g.scale {
		root := pt(x, g.floorAt(x)+2)
		if g.scale < 0.6 || g.between(0, 1) < 0.35 {
			g.foliage(root.plus(0, -3), g.between(12, 22)*g.scale)
			continue
		}
		size := g.between(16, 27) * g.scale
		for _, lean := range []float64{-1, -0.5, 0.15, 0.65, 1.05} {
			g.frond(root, lean, size*g.between(0.8, 1.1), leafTone, leafTone)
		}
	}
}

// coloured turns the stand-in tones into a top-to-bottom gradient with sunlit right-hand edges.
func (g *grove) coloured(haze ramp, sunlight paint, rim float64) *canvas {
	c := newRepeatingCanvas(backdropWidth, backdropHeight)
	c.fill(func(x, y int) paint {
		if !g.solid(x, y) {
			return 0
		}
		p := haze.blend(band(float64(y)/(backdropHeight-8), 40, x, y))
		light := rim * (0.25 + 0.75*ease(20, 150, float64(y)))
		switch tone := g.get(x, y); {
		case !g.solid(x+1, y) && g.solid(x-1, y) && g.solid(x-2, y):
			return mix(p, sunlight, light)
		case tone == litLeafTone:
			return mix(p, 0x8fc4a0ff, rim*0.45)
		case tone == grooveTone:
			return mix(p, sunlight, light*0.2)
		case tone == barkTone && !g.solid(x+3, y) && g.solid(x-4, y):
			return mix(p, sunlight, light*0.4)
		}
		return p
	})
	return c
}

// frond is one arching fern leaf. A lean of -1 or 1 reaches as far sideways as its size.
func (c *canvas) frond(root point, lean, size float64, rib, leaf paint) {
	spine := arc{root, root.plus(lean*size*0.3, -size*1.1), root.plus(lean*size, -size*(1.05-0.6*math.Abs(lean)))}
	for t := 0.25; t < 1; t += 1.9 / size {
		p, next := spine.at(t), spine.at(t+0.01)
		heading := math.Atan2(next.y-p.y, next.x-p.x) / turn
		length := (1.5 + size*0.15) * (1.15 - t)
		c.line(p, p.around(heading+0.19, length), leaf)
		c.line(p, p.around(heading-0.19, length), leaf)
	}
	c.stroke(spine, 0, 0, rib)
}
