package luavm

import (
	"fmt"
	"maps"
	"strconv"
	"strings"
	"weak"

	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// identities numbers values in the order that they are first shown, in place of their addresses,
// without keeping them alive.
type identities struct {
	numbers map[weakValue]int
	last    int
	sweepAt int
}

type weakValue interface{ gone() bool }

type weakTo[T any] struct{ pointer weak.Pointer[T] }

func (w weakTo[T]) gone() bool { return w.pointer.Value() == nil }

func weaken[T any](pointer *T) weakValue { return weakTo[T]{weak.Make(pointer)} }

func (ids *identities) of(value weakValue) int {
	if number, known := ids.numbers[value]; known {
		return number
	}
	if len(ids.numbers) >= ids.sweepAt {
		maps.DeleteFunc(ids.numbers, func(value weakValue, _ int) bool { return value.gone() })
		ids.numbers = maps.Collect(maps.All(ids.numbers))
		ids.sweepAt = 2*len(ids.numbers) + 64
	}
	ids.last++
	ids.numbers[value] = ids.last
	return ids.last
}

// ToText returns v as tostring does. If its __tostring fails, it returns what it would without one.
func (vm *VM) ToText(v lua.LValue) string {
	if method := vm.metamethod(v, "__tostring"); method != lua.LNil {
		result, _ := vm.Call(method, v)
		if text, ok := asString(result); ok {
			return text
		}
	}
	return vm.plainText(orNil(v))
}

func (vm *VM) plainText(value lua.LValue) string {
	var identity weakValue
	switch value := value.(type) {
	case lua.LNumber:
		text, _ := asString(value)
		return text
	case *lua.LTable:
		identity = weaken(value)
	case *lua.LFunction:
		identity = weaken(value)
	case *coroutine:
		identity = weaken(value)
	case *lua.LState:
		identity = weaken(value)
	case *lua.LUserData:
		if object, ok := value.Value.(Object); ok {
			return object.String()
		}
		identity = weaken(value)
	default:
		return value.String()
	}
	vm.fuel -= 4 * switchSteps
	return fmt.Sprintf("%s: 0x%08x", value.Type(), vm.names.of(identity))
}

// show is tostring, whose result may be of any type.
func (vm *VM) show(L *lua.LState, value lua.LValue) lua.LValue {
	if method := vm.metamethod(value, "__tostring"); method != lua.LNil {
		return vm.apply(L, method, value)
	}
	if value.Type() == lua.LTString {
		return value
	}
	vm.charge(formatSteps)
	return lua.LString(vm.plainText(value))
}

// brief describes a value in a line, opening tables to the given depth. It runs no Lua code.
func (vm *VM) brief(value lua.LValue, depth int) string {
	const mostFields, longestString = 12, 60
	if text, ok := value.(lua.LString); ok {
		if len(text) > longestString {
			text = text[:longestString] + "..."
		}
		return strconv.Quote(string(text))
	}
	table, ok := value.(*lua.LTable)
	if !ok {
		if value.Type() == lua.LTFunction || value.Type() == lua.LTThread {
			return value.Type().String() // numbering it would change what scripts print later
		}
		return vm.plainText(value)
	}
	if inside := layout.OfTable(table); len(inside.Array)+len(inside.Strdict)+len(inside.Dict) == 0 {
		return "{}"
	} else if depth == 0 {
		return "{...}"
	}
	var fields []string
	count := 0
	Each(table, func(key, field lua.LValue) {
		if count++; count > mostFields {
			return
		}
		label := "[" + vm.brief(key, 0) + "] = "
		if name, ok := key.(lua.LString); ok && len(name) <= longestString && isName(string(name)) {
			label = string(name) + " = "
		} else if key == lua.LNumber(count) {
			label = ""
		}
		fields = append(fields, label+vm.brief(field, depth-1))
	})
	if count > mostFields {
		fields = append(fields, fmt.Sprintf("... %d more", count-mostFields))
	}
	return "{ " + strings.Join(fields, ", ") + " }"
}

func isName(text string) bool {
	return text != "" && (text[0] < '0' || text[0] > '9') && !strings.ContainsFunc(text, func(c rune) bool {
		return c != '_' && (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z')
	})
}
