// Package detmath has elementary functions that return the same bits on every CPU.
//
// Package math does not: it uses assembly on some CPUs, and the compiler fuses its multiplications
// and additions on others. Here every product is rounded by a float64 conversion, which forbids
// fusing. Angles are radians. Results are within one unit in the last place, and special cases
// follow package math.
package detmath

import "math"

// wide is the unevaluated sum hi+lo, which carries about 106 bits.
type wide struct{ hi, lo float64 }

// exactSum returns a+b with its rounding error.
func exactSum(a, b float64) wide {
	sum := a + b
	fromB := sum - a
	return wide{sum, (a - (sum - fromB)) + (b - fromB)}
}

// orderedSum is exactSum for |a| >= |b|.
func orderedSum(a, b float64) wide {
	sum := a + b
	return wide{sum, b - (sum - a)}
}

// split cuts a into halves short enough to multiply without rounding.
func split(a float64) (hi, lo float64) {
	scaled := float64(a * (1<<27 + 1))
	hi = scaled - (scaled - a)
	return hi, a - hi
}

// exactProduct returns a*b with its rounding error. Both must be below 2^995 in size.
func exactProduct(a, b float64) wide {
	product := float64(a * b)
	aHi, aLo := split(a)
	bHi, bLo := split(b)
	return wide{product, float64(aHi*bHi) - product + float64(aHi*bLo) + float64(aLo*bHi) + float64(aLo*bLo)}
}

func (a wide) neg() wide { return wide{-a.hi, -a.lo} }

func (a wide) add(b wide) wide {
	sum := exactSum(a.hi, b.hi)
	return orderedSum(sum.hi, sum.lo+(a.lo+b.lo))
}

func (a wide) plus(b float64) wide {
	sum := exactSum(a.hi, b)
	return orderedSum(sum.hi, sum.lo+a.lo)
}

func (a wide) mul(b wide) wide {
	product := exactProduct(a.hi, b.hi)
	return orderedSum(product.hi, product.lo+(float64(a.hi*b.lo)+float64(a.lo*b.hi)))
}

func (a wide) times(b float64) wide {
	product := exactProduct(a.hi, b)
	return orderedSum(product.hi, product.lo+float64(a.lo*b))
}

func (a wide) div(b wide) wide {
	quotient := a.hi / b.hi
	rest := a.add(b.times(-quotient))
	return orderedSum(quotient, rest.hi/b.hi)
}

func (a wide) sqrt() wide {
	if a.hi == 0 {
		return wide{}
	}
	root := math.Sqrt(a.hi)
	rest := a.add(exactProduct(root, -root))
	return orderedSum(root, rest.hi/(root+root))
}

func (a wide) ldexp(exponent int) wide {
	return wide{math.Ldexp(a.hi, exponent), math.Ldexp(a.lo, exponent)}
}

// polynomial evaluates at x the polynomial with these coefficients, constant term first.
func polynomial(x float64, coefficients []float64) float64 {
	sum := coefficients[len(coefficients)-1]
	for i := len(coefficients) - 2; i >= 0; i-- {
		sum = float64(sum*x) + coefficients[i]
	}
	return sum
}
