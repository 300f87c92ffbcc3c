package window

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// viewport is where the game's picture is in the window.
type viewport struct {
	origin geom.Vec
	scale  float64
}

// fit centres a picture in a window, as large as it can be. Unless smooth, that is a whole multiple,
// where there is room for one.
func fit(picture, window image.Point, smooth bool) viewport {
	scale := min(float64(window.X)/float64(picture.X), float64(window.Y)/float64(picture.Y))
	if !smooth && scale >= 1 {
		scale = math.Floor(scale)
	}
	margin := func(outer, inner int) float64 { return math.Floor((float64(outer)-float64(inner)*scale)/2 + 1e-6) }
	return viewport{geom.V(margin(window.X, picture.X), margin(window.Y, picture.Y)), scale}
}

func (v viewport) draw(screen ebiten.FinalScreen, picture *ebiten.Image) {
	options := ebiten.DrawImageOptions{Blend: ebiten.BlendCopy}
	options.GeoM.Scale(v.scale, v.scale)
	options.GeoM.Translate(v.origin.X, v.origin.Y)
	switch {
	case v.scale < 1:
		options.Filter = ebiten.FilterLinear
	case v.scale != math.Floor(v.scale):
		options.Filter = ebiten.FilterPixelated // sharp, and blended only where two pixels meet
	}
	screen.DrawImage(picture, &options)
}

func (v viewport) toWindow(p geom.Vec) geom.Vec { return v.origin.Add(p.Scale(v.scale)) }

// pointer returns the game's pixel under a point of the window. It may be off the game's screen.
func (v viewport) pointer(at geom.Vec) (x, y int16) {
	axis := func(distance float64) int16 {
		if math.IsNaN(distance) || v.scale == 0 { // before the first frame
			return 0
		}
		return int16(geom.Clamp(math.Floor(distance/v.scale), math.MinInt16, math.MaxInt16))
	}
	return axis(at.X - v.origin.X), axis(at.Y - v.origin.Y)
}

// startSize returns a window, in the desktop's units, that is a whole multiple of the picture in the
// display's pixels and leaves some of the desktop showing.
func startSize(picture, desktop image.Point, density float64) image.Point {
	if desktop.X <= 0 || desktop.Y <= 0 {
		desktop = image.Pt(1600, 900)
	}
	const share = 0.8
	room := image.Pt(int(float64(desktop.X)*density*share), int(float64(desktop.Y)*density*share))
	scale := fit(picture, room, false).scale / density
	return image.Pt(int(math.Ceil(float64(picture.X)*scale-1e-6)), int(math.Ceil(float64(picture.Y)*scale-1e-6)))
}
