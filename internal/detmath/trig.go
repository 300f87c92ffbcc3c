package detmath

import (
	"math"
	"math/bits"
)

// Taylor coefficients, from x^5 for the sine and from x^4 for the cosine.
var (
	sinTail = [...]float64{1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800, 1.0 / 6227020800,
		-1.0 / 1307674368000, 1.0 / 355687428096000}
	cosTail = [...]float64{1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800, 1.0 / 479001600,
		-1.0 / 87178291200, 1.0 / 20922789888000, -1.0 / 6402373705728000}
)

// tinyAngle is the size below which sin, tan and their inverses round to their argument.
const tinyAngle = 0x1p-27

// Sin returns the sine of x.
func Sin(x float64) float64 {
	if math.Abs(x) < tinyAngle {
		return x
	}
	angle, quadrant := reduce(x)
	return sinInQuadrant(angle, quadrant).hi
}

// Cos returns the cosine of x.
func Cos(x float64) float64 {
	angle, quadrant := reduce(x)
	return sinInQuadrant(angle, quadrant+1).hi
}

// SinCos returns Sin(x) and Cos(x).
func SinCos(x float64) (sin, cos float64) {
	if math.Abs(x) < tinyAngle {
		return x, 1
	}
	angle, quadrant := reduce(x)
	return sinInQuadrant(angle, quadrant).hi, sinInQuadrant(angle, quadrant+1).hi
}

// Tan returns the tangent of x.
func Tan(x float64) float64 {
	if math.Abs(x) < tinyAngle {
		return x
	}
	angle, quadrant := reduce(x)
	return sinInQuadrant(angle, quadrant).div(sinInQuadrant(angle, quadrant+1)).hi
}

// sinInQuadrant returns sin(angle + quadrant·π/2) for |angle| up to about π/4.
func sinInQuadrant(angle wide, quadrant int) wide {
	x := angle.hi
	if math.IsNaN(x) {
		return wide{math.NaN(), 0}
	}
	square := exactProduct(x, x)
	z := square.hi
	var result wide
	if quadrant&1 == 0 {
		cube := square.times(x)
		tail := float64(float64(cube.hi*z)*polynomial(z, sinTail[:])) + float64(angle.lo*(1-float64(z*0.5)))
		result = orderedSum(x, cube.hi/-6)
		result.lo += tail + cube.lo/-6
	} else {
		tail := float64(float64(z*z)*polynomial(z, cosTail[:])) - float64(x*angle.lo)
		result = orderedSum(1, float64(z*-0.5))
		result.lo += tail - float64(square.lo*0.5)
	}
	result = orderedSum(result.hi, result.lo)
	if quadrant&2 != 0 {
		return result.neg()
	}
	return result
}

// reduce writes x as angle + quadrant·π/2. Only the low two bits of quadrant mean anything.
func reduce(x float64) (angle wide, quadrant int) {
	switch size := math.Abs(x); {
	case size <= math.Pi/4:
		return wide{x, 0}, 0
	case size < 1<<20:
		n := math.Floor(float64(x*(2/math.Pi)) + 0.5)
		angle = exactSum(x-float64(n*halfPi1), -float64(n*halfPi2))
		return angle.plus(-float64(n * halfPi3)).plus(-float64(n * halfPi4)), int(n)
	case size <= math.MaxFloat64:
		angle, quadrant = reduceLarge(size)
		if x < 0 {
			return angle.neg(), -quadrant
		}
		return angle, quadrant
	}
	return wide{math.NaN(), 0}, 0
}

// reduceLarge is Payne and Hanek's reduction: x times those 192 digits of 2/π that decide the
// product modulo 4.
func reduceLarge(x float64) (angle wide, quadrant int) {
	raw := math.Float64bits(x)
	mantissa := raw&(1<<52-1) | 1<<52
	first := uint(raw>>52) - 1075 + 62
	digits := func(i uint) uint64 {
		word, shift := first/64+i, first%64
		return twoOverPi[word]<<shift | twoOverPi[word+1]>>(64-shift)
	}
	carryLow, low := bits.Mul64(mantissa, digits(2))
	carryMiddle, middle := bits.Mul64(mantissa, digits(1))
	middle, carry := bits.Add64(middle, carryLow, 0)
	high := mantissa*digits(0) + carryMiddle + carry

	// The top two bits count quadrants; the rest is a signed fraction of one.
	quadrant = int((high + 1<<61) >> 62)
	high, middle = high<<2|middle>>62, middle<<2|low>>62
	fraction := exactSum(float64(float64(int32(high>>32))*0x1p-32), float64(float64(uint32(high))*0x1p-64)).
		plus(float64(float64(middle>>32) * 0x1p-96)).
		plus(float64(float64(uint32(middle)) * 0x1p-128))
	return fraction.mul(halfPi), quadrant
}
