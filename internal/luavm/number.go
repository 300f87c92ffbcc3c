package luavm

import (
	"math"
	"strconv"

	"github.com/bound-engine/bound/internal/luavm/syntax"
	lua "github.com/yuin/gopher-lua"
)

// wholeNumbers holds the values from -256 up, ready made. It is never written to again.
var wholeNumbers = func() (values [2304]lua.LValue) {
	for i := range values {
		values[i] = lua.LNumber(i - 256)
	}
	return values
}()

func readyMade(f float64) lua.LValue {
	if f >= -256 && f < 2048 {
		if whole := int(f); math.Float64bits(float64(whole)) == math.Float64bits(f) {
			return wholeNumbers[whole+256]
		}
	}
	return nil
}

// Number returns f as a value. It allocates 8 bytes unless f is a small whole number.
func Number(f float64) lua.LValue {
	if value := readyMade(f); value != nil {
		return value
	}
	return lua.LNumber(f)
}

// Number is like the function Number, but allocates only once for 32 values.
func (vm *VM) Number(f float64) lua.LValue {
	if value := readyMade(f); value != nil {
		return value
	}
	return vm.numbers.Box(f)
}

func (vm *VM) giveNumber(L *lua.LState, f float64) int {
	L.Push(vm.Number(f))
	return 1
}

func isNaNValue(value lua.LValue) bool {
	number, ok := value.(lua.LNumber)
	return ok && math.IsNaN(float64(number))
}

func asNumber(value lua.LValue) (float64, bool) {
	switch value := value.(type) {
	case lua.LNumber:
		return float64(value), true
	case lua.LString:
		return syntax.ParseNumber(string(value))
	}
	return 0, false
}

// coerce is asNumber, charging for a string.
func (vm *VM) coerce(value lua.LValue) (float64, bool) {
	if number, ok := value.(lua.LNumber); ok {
		return float64(number), true
	}
	if text, ok := value.(lua.LString); ok {
		vm.charge(callSteps + len(text))
	}
	return asNumber(value)
}

// truncate drops the fraction. Go leaves the result to the CPU when it is out of range.
func truncate(f float64) int64 {
	switch {
	case math.IsNaN(f):
		return 0
	case f >= 0x1p63:
		return math.MaxInt64
	case f <= -0x1p63:
		return math.MinInt64
	}
	return int64(f)
}

// appendNumber writes as C's %.14g, but never gives NaN a sign, which would differ between CPUs.
func appendNumber(text []byte, f float64) []byte {
	switch {
	case math.IsNaN(f):
		return append(text, "nan"...)
	case math.IsInf(f, 1):
		return append(text, "inf"...)
	case math.IsInf(f, -1):
		return append(text, "-inf"...)
	case f != 0 && math.Abs(f) < 1e14 && f == math.Trunc(f):
		return strconv.AppendInt(text, int64(f), 10)
	}
	return strconv.AppendFloat(text, f, 'g', 14, 64)
}

func asString(value lua.LValue) (string, bool) {
	switch value := value.(type) {
	case lua.LString:
		return string(value), true
	case lua.LNumber:
		var digits [32]byte
		return string(appendNumber(digits[:0], float64(value))), true
	}
	return "", false
}
