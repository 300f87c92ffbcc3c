package ui

import (
	"image"
	"image/color"
	"math"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
)

// Icon is strokes on a square of 16, parted by semicolons. A stroke is the points of a line, or starts
// with a letter: z closes the line, f also fills it, o is a ring (x y radius) and d a disc.
type Icon string

// The icons.
const (
	IconArrow     Icon = "z 3.5 2 13 8 8.5 9.3 6 13.8"
	IconBrush     Icon = "z 13 1.8 14.2 3 8.6 9.6 6.4 7.4;f 5 9.5 6.6 11 5.5 13.3 2 14 3 11"
	IconLine      Icon = "3 13 13 3;d 3 13 2;d 13 3 2"
	IconRectangle Icon = "z 2.5 3.5 13.5 3.5 13.5 12.5 2.5 12.5"
	IconFill      Icon = "z 7 3 12 8 7 13.5 1.8 8.3;5 1.5 7 3;f 2.6 8.6 11 8.6 7 13;d 13.7 12.3 1.7"
	IconEraser    Icon = "z 9.5 2.5 14 7 7.5 13.5 4.5 13.5 1.8 10.5;5.7 6.5 10 11;7 13.5 14 13.5"
	IconPicker    Icon = "9 5 3 11 2 14 5 13 11 7;7.7 3.7 12.3 8.3;f 9.5 5 12.3 2 14 3.7 11 6.5"
	IconMarquee   Icon = "2.5 5 2.5 2.5 5 2.5;11 2.5 13.5 2.5 13.5 5;13.5 11 13.5 13.5 11 13.5;5 13.5 2.5 13.5 2.5 11;d 8 2.5 .9;d 8 13.5 .9;d 2.5 8 .9;d 13.5 8 .9"
	IconEntity    Icon = "o 8 4.3 2.5;z 3 14 3.6 11 6 9.4 10 9.4 12.4 11 13 14"
	IconPlay      Icon = "f 4.5 2.8 13 8 4.5 13.2"
	IconPlayHere  Icon = "f 7 3 14 7.5 7 12;2.5 2.5 2.5 13.5"
	IconStop      Icon = "f 4 4 12 4 12 12 4 12"
	IconUndo      Icon = "5.5 3 2.5 6 5.5 9;2.5 6 10 6 12.5 7 13.5 9.5 12.5 12 10 13 7 13"
	IconRedo      Icon = "10.5 3 13.5 6 10.5 9;13.5 6 6 6 3.5 7 2.5 9.5 3.5 12 6 13 9 13"
	IconSave      Icon = "z 2.5 2.5 11 2.5 13.5 5 13.5 13.5 2.5 13.5;5.5 2.5 5.5 5.5 9.5 5.5;5.5 13.5 5.5 9.5 10.5 9.5 10.5 13.5"
	IconGrid      Icon = "5.5 2 5.5 14;10.5 2 10.5 14;2 5.5 14 5.5;2 10.5 14 10.5"
	IconMagnet    Icon = "z 2.5 2.5 6 2.5 6 8.5 7 10 9 10 10 8.5 10 2.5 13.5 2.5 13.5 9 12 12.3 8 13.8 4 12.3 2.5 9;2.5 5.5 6 5.5;10 5.5 13.5 5.5"
	IconSun       Icon = "o 8 8 2.8;8 1.3 8 2.6;8 13.4 8 14.7;1.3 8 2.6 8;13.4 8 14.7 8;3.2 3.2 4.1 4.1;11.9 11.9 12.8 12.8;3.2 12.8 4.1 11.9;11.9 4.1 12.8 3.2"
	IconBulb      Icon = "z 6 11 5.5 9.5 3.8 7 4 4.2 6 2.2 8 1.8 10 2.2 12 4.2 12.2 7 10.5 9.5 10 11;6.5 14 9.5 14"
	IconArc       Icon = "d 2.5 13 1.5;d 3.6 8.6 1;d 5.3 5 1;d 8 3.3 1;d 10.7 5 1;d 12.4 8.6 1;d 13.5 13 1.5"
	IconEye       Icon = "z 1.3 8 4 4.8 8 3.5 12 4.8 14.7 8 12 11.2 8 12.5 4 11.2;d 8 8 2.2"
	IconEyeShut   Icon = "1.8 6.5 4.5 9.3 8 10.3 11.5 9.3 14.2 6.5;4.5 9.5 3.3 11.8;8 10.5 8 13;11.5 9.5 12.7 11.8"
	IconLock      Icon = "f 3.8 7.8 12.2 7.8 12.2 13.4 3.8 13.4;5.3 7.5 5.3 4.5 6.6 2.6 9.4 2.6 10.7 4.5 10.7 7.5"
	IconUnlock    Icon = "z 3.5 7.5 12.5 7.5 12.5 13.5 3.5 13.5;5.3 7.5 5.3 4 6.6 2.2 9.4 2.2 10.7 4"
	IconPlus      Icon = "8 3 8 13;3 8 13 8"
	IconCross     Icon = "4 4 12 12;12 4 4 12"
	IconCheck     Icon = "3.3 8.5 6.5 11.7 12.7 4.7"
	IconTrash     Icon = "2.5 4.5 13.5 4.5;6 4.5 6.5 2 9.5 2 10 4.5;4 4.5 4.7 13.8 11.3 13.8 12 4.5"
	IconUp        Icon = "4.5 10 8 6.3 11.5 10"
	IconDown      Icon = "4.5 6.3 8 10 11.5 6.3"
	IconRight     Icon = "6.3 4.5 10 8 6.3 11.5"
	IconSearch    Icon = "o 6.8 6.8 4.3;10 10 13.8 13.8"
	IconTerrain   Icon = "f 2 13 2 10.5 5 10.5 10 5 14 5 14 13"
	IconTiles     Icon = "f 3 3 6.3 3 6.3 6.3 3 6.3;z 9.5 3 13 3 13 6.5 9.5 6.5;z 3 9.5 6.5 9.5 6.5 13 3 13;f 9.7 9.7 13 9.7 13 13 9.7 13"
	IconImage     Icon = "z 1.8 3 14.2 3 14.2 13 1.8 13;2 12 6 8 9 11 11 9.3 14 12;d 10.5 6.2 1.2"
	IconMap       Icon = "z 1.8 4 6 2.5 10 4 14.2 2.5 14.2 12 10 13.5 6 12 1.8 13.5;6 2.5 6 12;10 4 10 13.5"
	IconSpark     Icon = "f 6.5 4 7.6 7.9 11.5 9 7.6 10.1 6.5 14 5.4 10.1 1.5 9 5.4 7.9;d 12.5 3.5 1.5;d 13.3 13 1"
	IconBullets   Icon = "d 8 3 2;d 3 8 1.3;d 5.5 11.5 1.3;d 10.5 11.5 1.3;d 13 8 1.3;d 8 8 1.1"
	IconBolt      Icon = "z 9.5 1.5 3.5 9 7.5 9 6.5 14.5 12.5 7 8.5 7"
	IconFlag      Icon = "3.5 14.5 3.5 2;z 3.5 2.5 13 2.5 10.7 5.7 13 9 3.5 9"
	IconCamera    Icon = "z 1.8 4.5 10.5 4.5 10.5 12 1.8 12;10.5 7.3 14.2 5 14.2 11.5 10.5 9.2"
	IconWarning   Icon = "z 8 2 14.5 13.5 1.5 13.5;8 6.3 8 9;d 8 11.3 .9"
	IconTarget    Icon = "o 8 8 4.3;8 1.3 8 5;8 11 8 14.7;1.3 8 5 8;11 8 14.7 8"
	IconReset     Icon = "3 2.8 3 6.3 6.5 6.3;3.2 6 5.5 3.7 9 3.2 12 5 13 8.3 11.8 11.6 8.5 13.2 5 12.3"
	IconCode      Icon = "5 4.5 1.7 8 5 11.5;11 4.5 14.3 8 11 11.5;9.2 3 6.8 13"
	IconFlipX     Icon = "f 5.5 4.5 5.5 12 1.8 12;z 10.5 4.5 10.5 12 14.2 12;8 2 8 14"
	IconFlipY     Icon = "f 4.5 5.5 12 5.5 12 1.8;z 4.5 10.5 12 10.5 12 14.2;2 8 14 8"
	IconCopy      Icon = "z 5.5 5.5 13.5 5.5 13.5 13.5 5.5 13.5;2.5 10.5 2.5 2.5 10.5 2.5"
	IconBox       Icon = "z 8 1.8 13.6 4.8 13.6 11.2 8 14.2 2.4 11.2 2.4 4.8;2.4 4.8 8 8 13.6 4.8;8 8 8 14"
	IconPath      Icon = "2.5 12.5 6 4.5 10 11 13.5 3.5;d 2.5 12.5 1.8;d 13.5 3.5 1.8"
	IconScale     Icon = "3 13 13 3;8 3 13 3 13 8;3 8 3 13 8 13"
)

const strokeRadius = 0.72

// paint returns the icon in white, from each pixel's distance to its strokes, so it is sharp at any size.
func (icon Icon) paint(side int) *image.RGBA {
	pixels, scale := image.NewRGBA(image.Rect(0, 0, side, side)), float64(side)/IconSize
	for stroke := range strings.SplitSeq(string(icon), ";") {
		var numbers []float64
		for word := range strings.FieldsSeq(stroke) {
			if n, err := strconv.ParseFloat(word, 64); err == nil {
				numbers = append(numbers, n)
			}
		}
		for y := range side {
			for x := range side {
				distance := strokeDistance(stroke[0], numbers, geom.V(float64(x)+0.5, float64(y)+0.5).Scale(1/scale))
				cover := max(uint8(255*geom.Clamp(0.5-distance*scale, 0, 1)), pixels.RGBAAt(x, y).A)
				pixels.SetRGBA(x, y, color.RGBA{cover, cover, cover, cover})
			}
		}
	}
	return pixels
}

func strokeDistance(kind byte, n []float64, p geom.Vec) float64 {
	switch kind {
	case 'o':
		return math.Abs(p.Sub(geom.V(n[0], n[1])).Length()-n[2]) - strokeRadius
	case 'd':
		return p.Sub(geom.V(n[0], n[1])).Length() - n[2]
	case 'z', 'f':
		n = append(n[:len(n):len(n)], n[0], n[1])
	}
	nearest, inside := math.Inf(1), false
	for i := 0; i+3 < len(n); i += 2 {
		a, b := geom.V(n[i], n[i+1]), geom.V(n[i+2], n[i+3])
		along := geom.Clamp(p.Sub(a).Dot(b.Sub(a))/b.Sub(a).Dot(b.Sub(a)), 0, 1)
		nearest = min(nearest, p.Sub(a.Lerp(b, along)).Length())
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < geom.Lerp(a.X, b.X, (p.Y-a.Y)/(b.Y-a.Y)) {
			inside = !inside
		}
	}
	return If(kind == 'f' && inside, -nearest, nearest) - strokeRadius
}
