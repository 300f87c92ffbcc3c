package schema

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"unsafe"

	"github.com/bound-engine/bound/internal/fault"
)

// maxWhole is the largest whole number that Lua holds exactly.
const maxWhole = 1 << 53

// Number reads the Number or Integer at p.
func (t *Type) Number(p unsafe.Pointer) float64 {
	switch t.storage {
	case reflect.Float64:
		return *(*float64)(p)
	case reflect.Int:
		return float64(*(*int)(p))
	}
	switch v := t.at(p); {
	case v.CanFloat():
		return v.Float()
	case v.CanInt():
		return float64(v.Int())
	default:
		return float64(v.Uint())
	}
}

// SetNumber writes the Number or Integer at p, or says what it must be. Limits may be nil.
func (t *Type) SetNumber(p unsafe.Pointer, n float64, limits *Field) error {
	switch {
	case n-n != 0:
		return fmt.Errorf("must be a finite number, not %v", n)
	case limits != nil && (n < limits.Min || n > limits.Max):
		return fmt.Errorf("must be %s, not %v", limits.Range(), n)
	case t.storage == reflect.Float64:
		*(*float64)(p) = n
		return nil
	case t.Kind == Integer && (n != math.Trunc(n) || math.Abs(n) > maxWhole):
		return fmt.Errorf("must be a whole number, not %v", n)
	}
	switch v := t.at(p); {
	case v.CanFloat() && !v.OverflowFloat(n):
		v.SetFloat(n)
	case v.CanInt() && !v.OverflowInt(int64(n)):
		v.SetInt(int64(n))
	case v.CanUint() && n >= 0 && !v.OverflowUint(uint64(n)):
		v.SetUint(uint64(n))
	default:
		return fmt.Errorf("must fit a Go %v, and %v does not", t.storage, n)
	}
	return nil
}

// SetText writes the Text at p, or says what it must be.
func (t *Type) SetText(p unsafe.Pointer, text string) error {
	if t.Choices != nil && !slices.Contains(t.Choices, text) {
		return fmt.Errorf("cannot be %.60q; %s", text, fault.Hint(text, t.Choices))
	}
	*(*string)(p) = text
	return nil
}

// Range describes a number's limits, or returns "" when it has none.
func (f *Field) Range() string {
	low, high := strconv.FormatFloat(f.Min, 'f', -1, 64), strconv.FormatFloat(f.Max, 'f', -1, 64)
	switch noLow, noHigh := math.IsInf(f.Min, 0), math.IsInf(f.Max, 0); {
	case noLow && noHigh:
		return ""
	case noLow:
		return "at most " + high
	case noHigh:
		return "at least " + low
	}
	return "from " + low + " to " + high
}

// Wanted describes the values that a type takes, for an error message.
func (t *Type) Wanted() string {
	return [...]string{
		Number: "a number", Integer: "a whole number", Bool: "true or false", Text: "text",
		Color: `a colour such as "#f0c040"`, Entity: "an entity or its name", Struct: "a table", List: "a list", Map: "a table",
	}[t.Kind]
}
