package render

import (
	"image"
	"image/color"
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/particles"
)

// A built-in picture is painted at every size up to exactSizes, so that small particles are clean
// pixel art. Larger ones are scaled from the next of a few more.
const (
	exactSizes = 32
	sizeStep   = 24
	largeSizes = 4
)

// pictureSizes is a built-in picture of a particle, from small to large.
type pictureSizes [exactSizes + largeSizes]region

func pictureSide(index int) int {
	return min(index+1, exactSizes) + max(index+1-exactSizes, 0)*sizeStep
}

func (p *pictureSizes) nearest(width float64) *region {
	if width < exactSizes+0.5 {
		return &p[int(width+0.5)-1]
	}
	return &p[exactSizes+int(min((width-exactSizes)/sizeStep, largeSizes-1))]
}

// picture returns a built-in picture, painting it the first time.
func (a *atlas) picture(name particles.Picture) *pictureSizes {
	if known := a.pictures[name]; known != nil {
		return known
	}
	if a.pictures == nil {
		a.pictures = map[particles.Picture]*pictureSizes{}
	}
	sizes := new(pictureSizes)
	for i := range sizes {
		if sizes[i] = a.white; name != particles.Square {
			sizes[i] = a.add(paintPicture(name, pictureSide(i)))
		}
	}
	a.pictures[name] = sizes
	return sizes
}

func paintPicture(name particles.Picture, side int) *image.RGBA {
	pixels, radius := image.NewRGBA(image.Rect(0, 0, side, side)), float64(side)/2
	for y := range side {
		for x := range side {
			light, cover := shadePicture(name, geom.V(float64(x)+0.5-radius, float64(y)+0.5-radius).Scale(1/radius), 1/radius)
			cover = geom.Clamp(cover, 0, 1)
			grey := uint8(255*light*cover + 0.5)
			pixels.SetRGBA(x, y, color.RGBA{grey, grey, grey, uint8(255*cover + 0.5)})
		}
	}
	return pixels
}

// shadePicture returns the brightness and opacity at a point, where the picture reaches from -1 to 1.
func shadePicture(name particles.Picture, at geom.Vec, pixel float64) (light, cover float64) {
	distance := at.Length()
	fade := max(1-distance*distance, 0)
	inside := distance <= 1-pixel/8
	switch name {
	case particles.Glow:
		return 1, fade * fade / (1 + 3*distance*distance)
	case particles.Mote:
		return 1, max(0.4*fade*fade*fade, 1.5-distance/max(0.2, pixel*0.9))
	case particles.Puff:
		return shadePuff(at, pixel)
	case particles.Hoop:
		if inside && distance > 1-max(1.2*pixel, 0.05) {
			return 1, 1
		} else if inside {
			return 1, 0.3 * math.Pow(distance, 8)
		}
		return 1, 0
	case particles.Star:
		x, y := max(math.Abs(at.X)-pixel/2, 0), max(math.Abs(at.Y)-pixel/2, 0)
		return 1, 4 * (1 - math.Sqrt(x) - math.Sqrt(y))
	}
	if inside {
		return 1, 1
	}
	return 1, 0
}

// shadePuff is a heap of balls, lit from the top left in three tones.
func shadePuff(at geom.Vec, pixel float64) (light, cover float64) {
	if pixel > 0.3 { // too small for lumps
		return shadePicture(particles.Disc, at, pixel)
	}
	for _, ball := range [...]struct{ x, y, radius float64 }{{0.38, 0.3, 0.58}, {-0.4, 0.28, 0.58}, {0, 0.45, 0.54}, {0.32, -0.28, 0.58}, {-0.22, -0.26, 0.7}} {
		from := at.Sub(geom.V(ball.x, ball.y)).Scale(1 / ball.radius)
		if from.Length() > 1 {
			continue
		}
		light, cover = 0.76, 1
		if away := from.Add(at).Add(geom.V(0.5, 0.7)).Length(); away < 1.25 {
			light = 1
		} else if away < 2 {
			light = 0.88
		}
	}
	return light, cover
}
