package geom

import "math/bits"

// Random is a SplitMix64 generator. Its value is its whole state, so Random(seed)
// seeds one and copying it forks it. The sequence is the same in every release.
type Random uint64

// Uint64 returns the next 64 random bits.
func (r *Random) Uint64() uint64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Float returns a number from 0 up to, but not including, 1.
func (r *Random) Float() float64 { return float64(float64(r.Uint64()>>11) * 0x1p-53) }

// Between returns a number from low up to high.
func (r *Random) Between(low, high float64) float64 { return Lerp(low, high, r.Float()) }

// Int returns a whole number from 0 to n-1, or 0 when n is not positive.
func (r *Random) Int(n int) int {
	high, _ := bits.Mul64(r.Uint64(), uint64(max(n, 0)))
	return int(high)
}
