// Package digest folds simulation state into the 64-bit hash that replays check.
package digest

import (
	"math"
	"math/bits"
)

// Hash is a running hash. It detects accidents, not forgery.
type Hash uint64

// Uint folds in a number.
func (h *Hash) Uint(v uint64) {
	high, low := bits.Mul64(uint64(*h)^v^0x9e3779b97f4a7c15, 0xd6e8feb86659fd93)
	*h = Hash(high ^ low + bits.RotateLeft64(uint64(*h), 23))
}

// Int folds in a signed number.
func (h *Hash) Int(v int) { h.Uint(uint64(v)) }

// Float folds in a float. Processors disagree on the bits of NaN, so all count as one.
func (h *Hash) Float(v float64) {
	if math.IsNaN(v) {
		h.Uint(0x7ff8 << 48)
		return
	}
	h.Uint(math.Float64bits(v))
}

// Bool folds in a flag.
func (h *Hash) Bool(v bool) {
	if v {
		h.Uint(1)
	} else {
		h.Uint(0)
	}
}

// Text folds in a string.
func (h *Hash) Text(s string) {
	h.Int(len(s))
	var word uint64
	for i := range len(s) {
		word = word<<8 | uint64(s[i])
		if i%8 == 7 || i == len(s)-1 {
			h.Uint(word)
		}
	}
}
