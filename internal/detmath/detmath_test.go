package detmath

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

var functions = []struct {
	name            string
	ours, reference func(float64) float64
	span            float64
}{
	{"Sin", Sin, math.Sin, 1e7}, {"Cos", Cos, math.Cos, 1e7}, {"Tan", Tan, math.Tan, 1.5},
	{"Asin", Asin, math.Asin, 0.99}, {"Acos", Acos, math.Acos, 0.99}, {"Atan", Atan, math.Atan, 50},
	{"Exp", Exp, math.Exp, 700}, {"Log", Log, math.Log, 1e9}, {"Log10", Log10, math.Log10, 1e9},
	{"Sinh", Sinh, math.Sinh, 40}, {"Cosh", Cosh, math.Cosh, 40}, {"Tanh", Tanh, math.Tanh, 30},
	{"Pow", func(x float64) float64 { return Pow(1.7, x) }, func(x float64) float64 { return math.Pow(1.7, x) }, 9},
	{"Atan2", func(x float64) float64 { return Atan2(-3, x) }, func(x float64) float64 { return math.Atan2(-3, x) }, 40},
}

func sample(random *rand.Rand, span float64) float64 {
	return math.Ldexp(float64((float64(random.Float64())-0.5)*span), 1-random.IntN(20))
}

func agree(got, want float64) bool {
	if math.IsNaN(want) {
		return math.IsNaN(got)
	}
	if want == 0 || math.IsInf(want, 0) {
		return math.Float64bits(got) == math.Float64bits(want)
	}
	return math.Abs(got-want) <= 1e-14*math.Abs(want)+1e-16
}

func TestAgreesWithPackageMath(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, f := range functions {
		for range 20000 {
			if x := sample(random, f.span); !agree(f.ours(x), f.reference(x)) {
				t.Fatalf("%s(%v) = %v, want %v", f.name, x, f.ours(x), f.reference(x))
			}
		}
	}
}

func TestSpecialValues(t *testing.T) {
	values := []float64{0, math.Copysign(0, -1), 1, -1, 0.5, -0.5, 2, -2, 3, -3, 1e300, -1e300,
		math.Inf(1), math.Inf(-1), math.NaN()}
	for _, x := range values {
		for _, f := range functions {
			if !agree(f.ours(x), f.reference(x)) {
				t.Errorf("%s(%v) = %v, want %v", f.name, x, f.ours(x), f.reference(x))
			}
		}
		for _, y := range values {
			if !agree(Pow(x, y), math.Pow(x, y)) {
				t.Errorf("Pow(%v, %v) = %v, want %v", x, y, Pow(x, y), math.Pow(x, y))
			}
			if !agree(Atan2(x, y), math.Atan2(x, y)) {
				t.Errorf("Atan2(%v, %v) = %v, want %v", x, y, Atan2(x, y), math.Atan2(x, y))
			}
		}
	}
}

func TestExactCases(t *testing.T) {
	for n := -1074; n <= 1023; n++ {
		if got := Pow(2, float64(n)); got != math.Ldexp(1, n) {
			t.Errorf("2^%d = %v", n, got)
		}
	}
	for n := -22; n <= 22; n++ {
		power, _ := strconv.ParseFloat("1e"+strconv.Itoa(n), 64)
		if Pow(10, float64(n)) != power || Log10(power) != float64(n) {
			t.Errorf("10^%d = %v, and its logarithm is %v", n, Pow(10, float64(n)), Log10(power))
		}
	}
	for root := 1.0; root < 5000; root++ {
		if Pow(root*root, 0.5) != root || Pow(root*root, 1.5) != root*root*root {
			t.Errorf("powers of %v squared are inexact", root)
		}
	}
}

func TestSameBitsOnEveryCPU(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var hash uint64
	for _, f := range functions {
		for range 20000 {
			x := sample(random, f.span)
			if y := f.ours(x); !math.IsNaN(y) {
				hash = (hash ^ math.Float64bits(y)) * 0x100000001b3
				hash ^= hash >> 32
			}
			if sin, cos := SinCos(x); sin != Sin(x) || cos != Cos(x) {
				t.Fatalf("SinCos(%v) differs from Sin and Cos", x)
			}
		}
	}
	if want := uint64(0xc3185ea1126f1337); hash != want {
		t.Errorf("hash = %#x, want %#x", hash, want)
	}
}
