package sprites

import (
	"image"
	"math"
)

// blendMode is a layer's, numbered as in an Aseprite file.
type blendMode int

const (
	blendNormal blendMode = iota
	blendMultiply
	blendScreen
	blendOverlay
	blendDarken
	blendLighten
	blendDodge
	blendBurn
	blendHardLight
	blendSoftLight
	blendDifference
	blendExclusion
	blendHue
	blendSaturation
	blendColor
	blendLuminosity
	blendAddition
	blendSubtract
	blendDivide
)

// pixel is red, green, blue and alpha, not premultiplied.
type pixel = [4]uint8

// scale multiplies by a fraction of 255, with Aseprite's rounding.
func scale(a, b int) int {
	product := a*b + 128
	return (product>>8 + product) >> 8
}

// ratio returns a over b as a fraction of 255, and at most that.
func ratio(a, b int) int {
	if a == 0 {
		return 0
	} else if a >= b {
		return 255
	}
	return (a*255 + b/2) / b
}

func blendPicture(canvas, picture *image.NRGBA, at image.Point, mode blendMode, opacity int) {
	box := picture.Rect.Add(at).Intersect(canvas.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		blendRow(canvas.Pix[canvas.PixOffset(box.Min.X, y):], picture.Pix[picture.PixOffset(box.Min.X-at.X, y-at.Y):][:4*box.Dx()], mode, opacity)
	}
}

func blendRow(below, above []byte, mode blendMode, opacity int) {
	for i := 0; i+4 <= len(above); i += 4 {
		switch top, under := pixel(above[i:]), (*pixel)(below[i:]); {
		case top[3] == 0:
		case top[3] == 255 && opacity == 255 && mode == blendNormal:
			*under = top
		default:
			*under = mode.blend(*under, top, opacity)
		}
	}
}

func (m blendMode) blend(below, above pixel, opacity int) pixel {
	alpha := scale(int(above[3]), opacity)
	plain := over(below, above, alpha)
	if m == blendNormal || below[3] == 0 {
		return plain
	}
	// Aseprite eases from the plain result to the mode's in two steps, as what is below grows opaque.
	full := over(below, m.mix(below, above), alpha)
	for _, share := range [...]int{int(below[3]), scale(int(below[3]), alpha)} {
		for i := range 3 {
			plain[i] += uint8(scale(int(full[i])-int(plain[i]), share))
		}
	}
	return plain
}

func over(below, above pixel, alpha int) pixel {
	if below[3] == 0 {
		return pixel{above[0], above[1], above[2], uint8(alpha)}
	}
	total := alpha + int(below[3]) - scale(int(below[3]), alpha)
	for i := range 3 {
		below[i] += uint8((int(above[i]) - int(below[i])) * alpha / total)
	}
	below[3] = uint8(total)
	return below
}

func (m blendMode) mix(below, above pixel) (mixed pixel) {
	if m < blendHue || m > blendLuminosity {
		for i := range 3 {
			mixed[i] = uint8(m.mixChannel(int(below[i]), int(above[i])))
		}
		return mixed
	}
	b, a := shadeOf(below), shadeOf(above)
	var result shade
	switch m {
	case blendHue:
		result = a.withSaturation(b.saturation()).withLuma(b.luma())
	case blendSaturation:
		result = b.withSaturation(a.saturation()).withLuma(b.luma())
	case blendColor:
		result = a.withLuma(b.luma())
	default:
		result = b.withLuma(a.luma())
	}
	for i, channel := range result {
		mixed[i] = uint8(min(max(255*channel, 0), 255))
	}
	return mixed
}

func (m blendMode) mixChannel(below, above int) int {
	switch m {
	case blendMultiply:
		return scale(below, above)
	case blendScreen:
		return below + above - scale(below, above)
	case blendOverlay:
		return blendHardLight.mixChannel(above, below)
	case blendDarken:
		return min(below, above)
	case blendLighten:
		return max(below, above)
	case blendDodge:
		return ratio(below, 255-above)
	case blendBurn:
		return 255 - ratio(255-below, above)
	case blendHardLight:
		if above < 128 {
			return scale(below, 2*above)
		}
		return blendScreen.mixChannel(below, 2*above-255)
	case blendSoftLight:
		return int(softLight(float64(below)/255, float64(above)/255)*255 + 0.5)
	case blendDifference:
		return max(below-above, above-below)
	case blendExclusion:
		return below + above - 2*scale(below, above)
	case blendAddition:
		return min(below+above, 255)
	case blendSubtract:
		return max(below-above, 0)
	case blendDivide:
		return ratio(below, above)
	}
	return above
}

// softLight and shade follow the W3C's Compositing and Blending.
func softLight(below, above float64) float64 {
	target := math.Sqrt(below)
	if above <= 0.5 {
		return below - (1-2*above)*below*(1-below)
	} else if below <= 0.25 {
		target = ((16*below-12)*below + 4) * below
	}
	return below + (2*above-1)*(target-below)
}

// shade is red, green and blue from 0 to 1.
type shade [3]float64

func shadeOf(p pixel) shade {
	return shade{float64(p[0]) / 255, float64(p[1]) / 255, float64(p[2]) / 255}
}

func (s shade) luma() float64       { return 0.3*s[0] + 0.59*s[1] + 0.11*s[2] }
func (s shade) least() float64      { return min(s[0], s[1], s[2]) }
func (s shade) saturation() float64 { return max(s[0], s[1], s[2]) - s.least() }

func (s shade) withSaturation(wanted float64) (result shade) {
	if has := s.saturation(); has > 0 {
		for i := range s {
			result[i] = (s[i] - s.least()) * wanted / has
		}
	}
	// Where red and green, or green and blue, tie for least, Aseprite leaves the first as it was. The
	// artist chose the colours by what it showed.
	if s[0] == s[1] && s[1] <= s[2] {
		result[0] = s[0]
	} else if s[1] == s[2] && s[2] < s[0] {
		result[1] = s[1]
	}
	return result
}

func (s shade) withLuma(wanted float64) shade {
	shift := wanted - s.luma()
	s = shade{s[0] + shift, s[1] + shift, s[2] + shift}
	luma, low, high := s.luma(), s.least(), max(s[0], s[1], s[2])
	for i := range s {
		if low < 0 && luma > low {
			s[i] = luma + (s[i]-luma)*luma/(luma-low)
		}
		if high > 1 && high > luma {
			s[i] = luma + (s[i]-luma)*(1-luma)/(high-luma)
		}
	}
	return s
}
