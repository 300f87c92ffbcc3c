package detmath

import "math"

// atanTail holds Taylor coefficients from x^3.
var atanTail = [...]float64{-1.0 / 3, 1.0 / 5, -1.0 / 7, 1.0 / 9, -1.0 / 11, 1.0 / 13, -1.0 / 15}

// Atan returns the arctangent of x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Atan2 returns the angle of the point (x, y), from -π to π.
func Atan2(y, x float64) float64 {
	if math.IsNaN(x) || math.IsNaN(y) {
		return math.NaN()
	}
	rise, run := math.Abs(y), math.Abs(x)
	var angle wide
	switch {
	case rise == 0:
	case rise == run:
		angle = atanOfEighths[8]
	case rise/run < 0x1p-60:
		angle.hi = rise / run
	case run/rise < 0x1p-60:
		angle = halfPi.plus(-run / rise)
	default:
		fraction, exponent := math.Frexp(run)
		angle = firstQuadrantAngle(wide{math.Ldexp(rise, -exponent), 0}, wide{fraction, 0})
	}
	if math.Signbit(x) {
		angle = pi.add(angle.neg())
	}
	return math.Copysign(angle.hi, y)
}

// Asin returns the arcsine of x, or NaN outside [-1, 1].
func Asin(x float64) float64 {
	size := math.Abs(x)
	if size < tinyAngle {
		return x
	}
	if size > 1 || math.IsNaN(x) {
		return math.NaN()
	}
	return math.Copysign(firstQuadrantAngle(wide{size, 0}, otherLeg(size)).hi, x)
}

// Acos returns the arccosine of x, or NaN outside [-1, 1].
func Acos(x float64) float64 {
	size := math.Abs(x)
	if size > 1 || math.IsNaN(x) {
		return math.NaN()
	}
	angle := firstQuadrantAngle(otherLeg(size), wide{size, 0})
	if x < 0 {
		angle = pi.add(angle.neg())
	}
	return angle.hi
}

// otherLeg returns √(1-x²).
func otherLeg(x float64) wide { return exactSum(1, -x).mul(exactSum(1, x)).sqrt() }

func firstQuadrantAngle(rise, run wide) wide {
	if rise.hi > run.hi {
		return halfPi.add(firstQuadrantAngle(run, rise).neg())
	}
	// Rotating back by the nearest tabled angle leaves a slope below 1/16.
	eighths := int(float64(rise.hi/run.hi*8) + 0.5)
	tabled := float64(float64(eighths) * 0.125)
	slope := rise.add(run.times(-tabled)).div(run.add(rise.times(tabled)))
	z := float64(slope.hi * slope.hi)
	return atanOfEighths[eighths].add(slope.plus(float64(float64(slope.hi*z) * polynomial(z, atanTail[:]))))
}
