package detmath

import "math"

// oneSided is the size beyond which e^-x is lost beside e^x.
const oneSided = 24

// Sinh returns the hyperbolic sine of x.
func Sinh(x float64) float64 {
	size := math.Abs(x)
	if size < tinyAngle {
		return x
	}
	if size < oneSided {
		excess := expMinusOne(size)
		return math.Copysign(float64(excess.add(excess.div(excess.plus(1))).hi*0.5), x)
	}
	return math.Copysign(halfExp(size), x)
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x float64) float64 {
	size := math.Abs(x)
	if size < oneSided {
		growth := expMinusOne(size).plus(1)
		return float64(growth.add(wide{1, 0}.div(growth)).hi * 0.5)
	}
	return halfExp(size)
}

// Tanh returns the hyperbolic tangent of x.
func Tanh(x float64) float64 {
	size := math.Abs(x)
	if size < tinyAngle || math.IsNaN(x) {
		return x
	}
	if size < oneSided {
		excess := expMinusOne(size + size)
		return math.Copysign(excess.div(excess.plus(2)).hi, x)
	}
	return math.Copysign(1, x)
}

func expMinusOne(x float64) wide {
	excess, exponent := expParts(wide{x, 0})
	if exponent == 0 {
		return excess
	}
	return excess.plus(1).ldexp(exponent).plus(-1)
}

// halfExp returns e^x/2, which is finite for some x where e^x is not.
func halfExp(x float64) float64 {
	if x < expRange {
		return exp(ln2.neg().plus(x))
	}
	return Exp(x)
}
