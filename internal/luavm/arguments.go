package luavm

import (
	"math"

	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// gopher-lua's own checks convert between strings and numbers by Go's rules, not Lua's.

func argumentError(L *lua.LState, position int, problem string) {
	kind, name := calledAs(layout.OfState(L).CurrentFrame)
	if kind == "method" {
		if position--; position == 0 {
			fail(L, "calling '%s' on bad self (%s)", name, problem)
		}
	}
	fail(L, "bad argument #%d to '%s' (%s)", position, name, problem)
}

func typeError(L *lua.LState, position int, expected string) {
	got := L.Get(position).Type().String()
	if position > L.GetTop() {
		got = "no value"
	}
	argumentError(L, position, expected+" expected, got "+got)
}

func checkAny(L *lua.LState, position int) lua.LValue {
	if position > L.GetTop() {
		argumentError(L, position, "value expected")
	}
	return L.Get(position)
}

func checkTable(L *lua.LState, position int) *lua.LTable {
	table, ok := L.Get(position).(*lua.LTable)
	if !ok {
		typeError(L, position, "table")
	}
	return table
}

func checkFunction(L *lua.LState, position int) *lua.LFunction {
	function, ok := L.Get(position).(*lua.LFunction)
	if !ok {
		typeError(L, position, "function")
	}
	return function
}

func checkString(L *lua.LState, position int) string {
	text, ok := asString(L.Get(position))
	if !ok {
		typeError(L, position, "string")
	}
	return text
}

func optionalString(L *lua.LState, position int, otherwise string) string {
	if L.Get(position) == lua.LNil {
		return otherwise
	}
	return checkString(L, position)
}

func (vm *VM) checkNumber(L *lua.LState, position int) float64 {
	number, ok := vm.coerce(L.Get(position))
	if !ok {
		typeError(L, position, "number")
	}
	return number
}

// checkInt returns an argument cut to a whole number within 32 bits.
func (vm *VM) checkInt(L *lua.LState, position int) int {
	return int(min(max(truncate(vm.checkNumber(L, position)), -math.MaxInt32), math.MaxInt32))
}

func (vm *VM) optionalInt(L *lua.LState, position, otherwise int) int {
	if L.Get(position) == lua.LNil {
		return otherwise
	}
	return vm.checkInt(L, position)
}
