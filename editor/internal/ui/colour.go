package ui

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// hsv is a colour as the picker holds it, so that grey does not forget its hue. All run from 0 to 1.
type hsv struct{ hue, saturation, value, alpha float64 }

func hsvOf(c geom.Color) hsv {
	r, g, b := float64(c.R)/255, float64(c.G)/255, float64(c.B)/255
	high, spread := max(r, g, b), max(r, g, b)-min(r, g, b)
	if spread == 0 {
		return hsv{value: high, alpha: float64(c.A) / 255}
	}
	sixths := If(high == r, (g-b)/spread+6, If(high == g, (b-r)/spread+2, (r-g)/spread+4))
	return hsv{math.Mod(sixths, 6) / 6, spread / high, high, float64(c.A) / 255}
}

func (h hsv) color() geom.Color {
	channel := func(offset float64) uint8 {
		at := math.Mod(offset+h.hue*6, 6)
		return uint8(math.Round(255 * h.value * (1 - h.saturation*geom.Clamp(min(at, 4-at), 0, 1))))
	}
	return geom.Color{R: channel(5), G: channel(3), B: channel(1), A: uint8(math.Round(255 * h.alpha))}
}

// Swatch shows a colour, and opens a picker.
func (k *Kit) Swatch(id string, colour geom.Color, set func(geom.Color)) *Control {
	c := k.Control(id, 40, RowHeight)
	c.Click = func() { k.pickColour(c.Rect(), hsvOf(colour), set) }
	c.Paint = func(r image.Rectangle, hot bool) {
		k.paintWell(r, hot)
		chip, rest := Cut(r, k.Px(34))
		k.Round(chip.Inset(k.Px(3)), Of(colour))
		k.Text(colour.String(), Plain, k.padded(rest, 2), 0, Soft)
	}
	return c
}

func (k *Kit) pickColour(anchor image.Rectangle, h hsv, set func(geom.Color)) {
	pad := func(id string, height float64, mark geom.Vec, shade func(x, y float64) hsv, choose func(x, y float64)) Node {
		c := k.Control(id, 200, height)
		c.Press = func(Press) *Drag {
			r := c.Rect()
			return &Drag{Move: func(at image.Point) {
				from := Vec(at.Sub(r.Min))
				choose(geom.Clamp(from.X/float64(r.Dx()), 0, 1), geom.Clamp(from.Y/float64(r.Dy()), 0, 1))
				set(h.color())
			}}
		}
		c.Paint = func(r image.Rectangle, _ bool) {
			k.Shade(r, func(x, y float64) geom.Color { return shade(x, y).color() })
			at := Vec(r.Min).Add(geom.V(mark.X*float64(r.Dx()), mark.Y*float64(r.Dy())))
			k.Dot(at, 6, Edge)
			k.Dot(at, 4.5, White)
		}
		return c
	}
	k.Popup(anchor, func() Node {
		return k.Box(Clear, 6, 6, k.Column(8,
			pad("colour/shade", 130, geom.V(h.saturation, 1-h.value), func(x, y float64) hsv { return hsv{h.hue, x, 1 - y, 1} },
				func(x, y float64) { h.saturation, h.value, h.alpha = x, 1-y, If(h.alpha == 0, 1, h.alpha) }),
			pad("colour/hue", 14, geom.V(h.hue, 0.5), func(x, _ float64) hsv { return hsv{x, 1, 1, 1} }, func(x, _ float64) { h.hue = x }),
			pad("colour/alpha", 14, geom.V(h.alpha, 0.5), func(x, _ float64) hsv { return hsv{h.hue, h.saturation, h.value, x} },
				func(x, _ float64) { h.alpha = x }),
			k.Field("colour/text", h.color().String(), "", func(words string) {
				if typed, err := geom.ParseColor(If(len(words) > 0 && words[0] != '#', "#", "") + words); err == nil {
					h = hsvOf(typed)
					set(typed)
				}
			}),
		))
	})
}

// Shade fills a rectangle with colours that vary smoothly, as x and y run from 0 to 1.
func (p *Pen) Shade(r image.Rectangle, at func(x, y float64) geom.Color) {
	const across, down = 24, 6
	var vertices []ebiten.Vertex
	var indices []uint32
	for i := range uint32((across + 1) * (down + 1)) {
		x, y := float64(i%(across+1))/across, float64(i/(across+1))/down
		vertices = append(vertices, vertex(Vec(r.Min).Add(geom.V(x*float64(r.Dx()), y*float64(r.Dy()))), Of(at(x, y))))
		if x < 1 && y < 1 {
			indices = append(indices, i, i+1, i+across+1, i+1, i+across+2, i+across+1)
		}
	}
	p.Target.DrawTriangles32(vertices, indices, p.white, nil)
}
