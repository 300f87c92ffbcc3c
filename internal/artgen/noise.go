package main

import "math"

const turn = 2 * math.Pi

// nudge keeps values that land exactly on a pixel boundary on one side of it on every processor.
const nudge = 1e-7

func floor(v float64) int          { return int(math.Floor(v + nudge)) }
func round(v float64) int          { return floor(v + 0.5) }
func clamp(v float64) float64      { return max(0, min(1, v)) }
func lerp(a, b, t float64) float64 { return a + (b-a)*t }
func wrap(v, period int) int       { return (v%period + period) % period }

// wave is a sine that repeats when t grows by 1.
func wave(t float64) float64 { return math.Sin(t * turn) }

// ease rises smoothly from 0 at from to 1 at to.
func ease(from, to, v float64) float64 {
	t := clamp((v - from) / (to - from))
	return t * t * (3 - 2*t)
}

// hash gives each lattice point a fixed value from 0 up to 1.
func hash(x, y, seed int) float64 {
	h := uint32(x)*0x9e3779b1 + uint32(y)*0x85ebca77 + uint32(seed)*0xc2b2ae3d + 1
	h = (h ^ h>>15) * 0x2c1b3c6d
	h = (h ^ h>>12) * 0x297a2d39
	return float64(h^h>>15) / (1 << 32)
}

// noise is smooth, runs from 0 to 1, and repeats when u grows by 1, having crossed that many cells.
func noise(u, v float64, cells, seed int) float64 {
	u *= float64(cells)
	x, y := floor(u), floor(v)
	across := func(y int) float64 {
		return lerp(hash(wrap(x, cells), y, seed), hash(wrap(x+1, cells), y, seed), ease(0, 1, u-float64(x)))
	}
	return lerp(across(y), across(y+1), ease(0, 1, v-float64(y)))
}

// band cuts a gradient into steps, with a narrow chequered seam between them.
func band(v, steps float64, x, y int) float64 {
	threshold := [4]float64{0.26, 0.58, 0.74, 0.42}[x&1+y&1*2]
	return float64(floor(v*steps+threshold)) / steps
}

// dice is a repeatable stream of random numbers.
type dice struct{ seed, rolls int }

func (d *dice) between(low, high float64) float64 {
	d.rolls++
	return lerp(low, high, hash(d.rolls, 0, d.seed))
}
