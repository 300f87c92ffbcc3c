package main

import "math"

const (
	backdropWidth  = 512
	backdropHeight = 288
)

func dawnSky() *canvas {
	colours := ramp{0x2b4a6eff, 0x3f6485ff, 0x6a8199ff, 0xa697a2ff, 0xe0a99bff, 0xfcc896ff, 0xffe6b0ff, 0xfff8dcff}
	sun := pt(264, 150)
	c := newCanvas(backdropWidth, backdropHeight)
	c.fill(func(x, y int) paint {
		p := centreOf(x, y)
		across := math.Abs(p.x - sun.x)
		across = min(across, backdropWidth-across)
		// Both ends are flat, because they may be stretched.
		flat := ease(0, 50, p.y) * ease(backdropHeight, 230, p.y)
		warmth := 0.6 * clamp((p.y-4)/180)
		warmth += 0.46 * flat * math.Exp(-math.Pow(math.Hypot(across/135, (p.y-sun.y)/95), 1.5))
		warmth += 0.08 * flat * (noise(p.x/backdropWidth, p.y/9, 5, 3) - 0.5)
		return colours.blend(band(warmth, 36, x, y))
	})
	c.halo(sun, 44, cream, 0.7)
	c.oval(sun, 15, 15, 0xfffdf0ff)
	return c
}

func mist() *canvas {
	const height = 96
	c := newCanvas(backdropWidth, height)
	c.fill(func(x, y int) paint {
		u, v := float64(x)/backdropWidth, float64(y)
		billow := 0.55*noise(u, v/18, 4, 1) + 0.3*noise(u, v/8, 9, 2) + 0.15*noise(u, v/4, 22, 3)
		density := ease(0.2, 0.85, billow) * ease(0, 45, v) * ease(height-1, 50, v)
		return paint(0xf2dcd2ff).withOpacity(0.6 * band(density, 12, x, y))
	})
	return c
}
