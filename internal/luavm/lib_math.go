package luavm

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/detmath"
	lua "github.com/yuin/gopher-lua"
)

// seriesSteps is the charge for a function that is worked out by a series.
const seriesSteps = 12

// What comes from package math here has exactly one right answer, so every CPU gives it.
func (vm *VM) openMath() {
	const radiansPerDegree = float64(math.Pi) / 180
	one := func(steps int, f func(float64) float64) lua.LGFunction {
		return func(L *lua.LState) int {
			vm.fuel -= steps
			return vm.giveNumber(L, f(vm.checkNumber(L, 1)))
		}
	}
	two := func(f func(a, b float64) float64) lua.LGFunction {
		return func(L *lua.LState) int {
			vm.fuel -= seriesSteps
			return vm.giveNumber(L, f(vm.checkNumber(L, 1), vm.checkNumber(L, 2)))
		}
	}
	library := vm.defineLibrary("math", []builtin{
		{"abs", one(0, math.Abs)},
		{"acos", one(seriesSteps, detmath.Acos)},
		{"asin", one(seriesSteps, detmath.Asin)},
		{"atan", one(seriesSteps, detmath.Atan)},
		{"atan2", two(detmath.Atan2)},
		{"ceil", one(0, math.Ceil)},
		{"cos", one(seriesSteps, detmath.Cos)},
		{"cosh", one(seriesSteps, detmath.Cosh)},
		{"deg", one(0, func(x float64) float64 { return x / radiansPerDegree })},
		{"exp", one(seriesSteps, detmath.Exp)},
		{"floor", one(0, math.Floor)},
		{"fmod", two(math.Mod)},
		{"frexp", vm.frexp},
		{"ldexp", func(L *lua.LState) int { return vm.giveNumber(L, math.Ldexp(vm.checkNumber(L, 1), vm.checkInt(L, 2))) }},
		{"log", one(seriesSteps, detmath.Log)},
		{"log10", one(seriesSteps, detmath.Log10)},
		{"max", vm.extreme(func(a, b float64) bool { return a > b })},
		{"min", vm.extreme(func(a, b float64) bool { return a < b })},
		{"modf", vm.modf},
		{"pow", two(detmath.Pow)},
		{"rad", one(0, func(x float64) float64 { return x * radiansPerDegree })},
		{"random", vm.random},
		{"randomseed", func(L *lua.LState) int {
			*vm.options.Random = geom.Random(truncate(vm.checkNumber(L, 1)))
			return 0
		}},
		{"sin", one(seriesSteps, detmath.Sin)},
		{"sinh", one(seriesSteps, detmath.Sinh)},
		{"sqrt", one(0, math.Sqrt)},
		{"tan", one(seriesSteps, detmath.Tan)},
		{"tanh", one(seriesSteps, detmath.Tanh)},
	})
	library.RawSetString("huge", lua.LNumber(math.Inf(1)))
	library.RawSetString("pi", lua.LNumber(math.Pi))
}

func (vm *VM) frexp(L *lua.LState) int {
	fraction, exponent := math.Frexp(vm.checkNumber(L, 1))
	return give(L, vm.Number(fraction), vm.Number(float64(exponent)))
}

func (vm *VM) modf(L *lua.LState) int {
	x := vm.checkNumber(L, 1)
	whole, fraction := math.Trunc(x), 0.0
	if !math.IsInf(x, 0) {
		fraction = x - whole
	}
	return give(L, vm.Number(whole), vm.Number(math.Copysign(fraction, x)))
}

func (vm *VM) extreme(beats func(a, b float64) bool) lua.LGFunction {
	return func(L *lua.LState) int {
		vm.fuel -= L.GetTop()
		best := vm.checkNumber(L, 1)
		for i := 2; i <= L.GetTop(); i++ {
			if number := vm.checkNumber(L, i); beats(number, best) {
				best = number
			}
		}
		return vm.giveNumber(L, best)
	}
}

func (vm *VM) random(L *lua.LState) int {
	count := L.GetTop()
	if count == 0 {
		return vm.giveNumber(L, vm.options.Random.Float())
	}
	if count > 2 {
		fail(L, "wrong number of arguments")
	}
	// Beyond 2^53, not every whole number can be returned.
	limit := func(position int) int64 { return min(max(truncate(vm.checkNumber(L, position)), -1<<53), 1<<53) }
	low := int64(1)
	if count == 2 {
		low = limit(1)
	}
	high := limit(count)
	if low > high {
		argumentError(L, count, "interval is empty")
	}
	return vm.giveNumber(L, float64(low+int64(vm.options.Random.Int(int(high-low+1)))))
}
