package detmath

import "math"

var (
	// expTail holds Taylor coefficients from x^3.
	expTail = [...]float64{1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880,
		1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800, 1.0 / 87178291200,
		1.0 / 1307674368000}
	// atanhTail holds Taylor coefficients from x^7.
	atanhTail = [...]float64{1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19, 1.0 / 21,
		1.0 / 23, 1.0 / 25, 1.0 / 27}
)

// expRange bounds the arguments whose exponential is neither zero nor infinite, with room to spare.
const expRange = 800

// Exp returns e^x.
func Exp(x float64) float64 { return exp(wide{x, 0}) }

func exp(x wide) float64 {
	switch {
	case math.IsNaN(x.hi):
		return math.NaN()
	case x.hi > expRange:
		return math.Inf(1)
	case x.hi < -expRange:
		return 0
	}
	excess, exponent := expParts(x)
	return math.Ldexp(excess.plus(1).hi, exponent)
}

// expParts writes e^x as (1+excess)·2^exponent.
func expParts(x wide) (excess wide, exponent int) {
	n := math.Floor(float64(x.hi*math.Log2E) + 0.5)
	r := x.add(ln2.times(-n))
	square := r.mul(r)
	tail := float64(float64(square.hi*r.hi) * polynomial(r.hi, expTail[:]))
	return r.add(wide{float64(square.hi * 0.5), float64(square.lo * 0.5)}).plus(tail), int(n)
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if result, special := specialLog(x); special {
		return result
	}
	return log(x).hi
}

// Log10 returns the decimal logarithm of x. It is exact for powers of ten.
func Log10(x float64) float64 {
	if result, special := specialLog(x); special {
		return result
	}
	return log(x).mul(log10E).hi
}

func specialLog(x float64) (result float64, special bool) {
	switch {
	case x == 0:
		return math.Inf(-1), true
	case x < 0 || math.IsNaN(x):
		return math.NaN(), true
	}
	return x, math.IsInf(x, 1)
}

// log is good to about 70 bits, since Pow magnifies its error by up to 2^10.
func log(x float64) wide {
	m, exponent := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, exponent = m+m, exponent-1
	}
	// log m = 2·atanh s.
	s := wide{m - 1, 0}.div(exactSum(m, 1))
	z := s.mul(s)
	series := fifth.plus(float64(z.hi * polynomial(z.hi, atanhTail[:]))).mul(z).add(third).mul(z)
	atanh := s.add(s.mul(series))
	return ln2.times(float64(exponent)).add(wide{atanh.hi + atanh.hi, atanh.lo + atanh.lo})
}

// Pow returns x^y. It is exact whenever a float64 can hold the result.
func Pow(x, y float64) float64 {
	switch {
	case y == 0 || x == 1:
		return 1
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	case y == 2:
		return float64(x * x)
	case y == 0.5 && x > 0:
		return math.Sqrt(x)
	case !math.Signbit(x):
		return positivePow(x, y)
	case y == math.Floor(y):
		if half := float64(y * 0.5); half != math.Floor(half) {
			return -positivePow(-x, y)
		}
	case x != 0 && !math.IsInf(x, -1):
		return math.NaN()
	}
	return positivePow(-x, y)
}

func positivePow(x, y float64) float64 {
	switch {
	case x == 1:
		return 1
	case x == 0 || math.IsInf(x, 1) || math.Abs(y) > 0x1p70:
		if (x > 1) == (y > 0) {
			return math.Inf(1)
		}
		return 0
	case y >= 1 && y <= 64 && y == math.Floor(y) && x > 0x1p-12 && x < 0x1p12:
		return smallPower(x, int(y))
	}
	return exp(log(x).times(y))
}

func smallPower(x float64, n int) float64 {
	result, square := wide{1, 0}, wide{x, 0}
	for ; n > 1; n >>= 1 {
		if n&1 != 0 {
			result = result.mul(square)
		}
		square = square.mul(square)
	}
	return result.mul(square).hi
}
