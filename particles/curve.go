package particles

import "github.com/bound-engine/bound/geom"

// Range is one number, or the least and the most that each particle picks its own from. Empty is 0.
type Range []float64

// Curve is a number that changes over a particle's life, in straight lines between keys.
type Curve []Key

// Key is a point of a Curve. Time is 0 at birth and 1 at death.
type Key struct {
	Time  float64 `range:"0,1"`
	Value float64 `range:"0,16384"`
}

// Gradient is a colour that changes over a particle's life.
type Gradient []ColorKey

// ColorKey is a point of a Gradient.
type ColorKey struct {
	Time  float64    `range:"0,1"`
	Value geom.Color `default:"#ffffff"`
}

// At returns the curve's value at a time, or 0 if it has no keys.
func (c Curve) At(time float64) float64 {
	if len(c) == 0 {
		return 0
	}
	from, to, share := between(len(c), func(i int) float64 { return c[i].Time }, time)
	return geom.Lerp(c[from].Value, c[to].Value, share)
}

// At returns the gradient's colour at a time, or white if it has no keys.
func (g Gradient) At(time float64) geom.Color {
	if len(g) == 0 {
		return white()
	}
	from, to, share := between(len(g), func(i int) float64 { return g[i].Time }, time)
	return g[from].Value.Lerp(g[to].Value, share)
}

// between finds the keys on either side of a time, and how far it is from one to the other.
func between(keys int, timeOf func(int) float64, time float64) (from, to int, share float64) {
	for to < keys && timeOf(to) <= time {
		to++
	}
	if to == 0 || to == keys {
		return max(to-1, 0), max(to-1, 0), 0
	}
	return to - 1, to, (time - timeOf(to-1)) / (timeOf(to) - timeOf(to-1))
}

// span is a Range ready to pick from.
type span struct{ least, width float32 }

func (r Range) span(unit float64) span {
	if len(r) == 0 {
		return span{}
	}
	return span{float32(r[0] * unit), float32((r[len(r)-1] - r[0]) * unit)}
}

// pick uses the low 16 of some random bits.
func (s span) pick(bits uint64) float32 { return s.least + float32(s.width*chance(bits)) }

// chance turns the low 16 of some random bits into a number from 0 up to 1.
func chance(bits uint64) float32 { return float32(float32(int32(uint16(bits))) * 0x1p-16) }
