package geom

import (
	"encoding/hex"
	"fmt"
	"strings"
)

// Color is a colour with straight, not premultiplied, opacity. Lua and files write it as "#rrggbb".
type Color struct{ R, G, B, A uint8 }

// ParseColor reads "#rgb", "#rgba", "#rrggbb" or "#rrggbbaa".
func ParseColor(text string) (Color, error) {
	digits, marked := strings.CutPrefix(text, "#")
	wide := [8]byte{6: 'f', 7: 'f'}
	switch len(digits) {
	case 3, 4:
		for i := range len(digits) {
			wide[2*i], wide[2*i+1] = digits[i], digits[i]
		}
	case 6, 8:
		copy(wide[:], digits)
	}
	var c [4]byte
	if _, err := hex.Decode(c[:], wide[:]); err != nil || !marked {
		return Color{}, fmt.Errorf(`%.40q is not a colour; write one as "#rrggbb" or "#rrggbbaa"`, text)
	}
	return Color{c[0], c[1], c[2], c[3]}, nil
}

// String returns "#rrggbb", with "aa" added when the colour is not opaque.
func (c Color) String() string {
	if c.A == 255 {
		return "#" + hex.EncodeToString([]byte{c.R, c.G, c.B})
	}
	return "#" + hex.EncodeToString([]byte{c.R, c.G, c.B, c.A})
}

// Lerp returns the colour a fraction t of the way from c to o.
func (c Color) Lerp(o Color, t float64) Color {
	mix := func(a, b uint8) uint8 { return uint8(Clamp(Lerp(float64(a), float64(b), t), 0, 255) + 0.5) }
	return Color{mix(c.R, o.R), mix(c.G, o.G), mix(c.B, o.B), mix(c.A, o.A)}
}
