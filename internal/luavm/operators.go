package luavm

import (
	"math"
	"strings"

	"github.com/bound-engine/bound/internal/detmath"
	"github.com/bound-engine/bound/internal/luavm/bytecode"
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// maxMetaChain is how many __newindex tables an assignment may pass through.
const maxMetaChain = 100

func (vm *VM) openOperators() {
	meters := map[int]*lua.LFunction{}
	vm.runtime = bytecode.Runtime{
		Concat:    vm.function(vm.concat),
		Modulo:    vm.function(vm.arithmetic("__mod", 2, modulo)),
		Power:     vm.function(vm.arithmetic("__pow", 16, detmath.Pow)),
		Length:    vm.function(vm.length),
		Store:     vm.function(vm.store),
		Table:     vm.function(vm.constructTable),
		Declared:  vm.function(vm.noteLocals),
		Assigning: vm.function(vm.noteAssignment),
		Spread: vm.function(func(L *lua.LState) int {
			vm.charge(caller(L).NArgs)
			return 0
		}),
		Charge: func(steps int) *lua.LFunction {
			if meters[steps] == nil {
				meters[steps] = vm.function(func(*lua.LState) int {
					vm.charge(steps)
					return 0
				})
			}
			return meters[steps]
		},
	}
	// Left to itself, the interpreter would read "010" + 1 as 9.
	vm.stringMetatable = vm.define(newTable(), []builtin{
		{"__add", vm.arithmetic("__add", 0, func(a, b float64) float64 { return a + b })},
		{"__sub", vm.arithmetic("__sub", 0, func(a, b float64) float64 { return a - b })},
		{"__mul", vm.arithmetic("__mul", 0, func(a, b float64) float64 { return a * b })},
		{"__div", vm.arithmetic("__div", 0, func(a, b float64) float64 { return a / b })},
		{"__unm", func(L *lua.LState) int {
			number, ok := vm.coerce(L.Get(1))
			if !ok {
				vm.arithmeticError(caller(L), L.Get(1), lua.LNil)
			}
			return vm.giveNumber(L, -number)
		}},
	})
	vm.State().SetMetatable(lua.LString(""), vm.stringMetatable)
}

// caller returns the frame that called the running Go function.
func caller(L *lua.LState) *layout.Frame { return layout.OfState(L).CurrentFrame.Parent }

func (vm *VM) metatable(value lua.LValue) *lua.LTable {
	var metatable lua.LValue
	switch value := value.(type) {
	case *lua.LTable:
		metatable = value.Metatable
	case *lua.LUserData:
		metatable = value.Metatable
	case lua.LString:
		return vm.stringMetatable
	}
	table, _ := metatable.(*lua.LTable)
	return table
}

func (vm *VM) metamethod(value lua.LValue, event string) lua.LValue {
	if metatable := vm.metatable(value); metatable != nil {
		return metatable.RawGetString(event)
	}
	return lua.LNil
}

func modulo(a, b float64) float64 { return a - float64(math.Floor(a/b)*b) }

func (vm *VM) arithmetic(event string, steps int, operate func(a, b float64) float64) lua.LGFunction {
	isBuiltIn := event != "__mod" && event != "__pow" // into the strings' metatable
	return func(L *lua.LState) int {
		vm.fuel -= steps
		left, right := L.Get(1), L.Get(2)
		if a, ok := vm.coerce(left); ok {
			if b, ok := vm.coerce(right); ok {
				return vm.giveNumber(L, operate(a, b))
			}
		}
		for _, operand := range [...]lua.LValue{left, right} {
			if method := vm.metamethod(operand, event); method != lua.LNil && (operand.Type() != lua.LTString || !isBuiltIn) {
				return give(L, vm.apply(L, method, left, right))
			}
		}
		vm.arithmeticError(caller(L), left, right)
		return 0
	}
}

func (vm *VM) length(L *lua.LState) int {
	switch value := L.Get(1).(type) {
	case *lua.LTable:
		return vm.giveNumber(L, float64(Length(value)))
	case lua.LString:
		return vm.giveNumber(L, float64(len(value)))
	}
	method := vm.metamethod(L.Get(1), "__len")
	if method == lua.LNil {
		vm.operandError(caller(L), 0, "get length of", L.Get(1))
	}
	return give(L, vm.apply(L, method, L.Get(1)))
}

func (vm *VM) store(L *lua.LState) int {
	args := layout.OfState(L).Arguments()
	target, key, value := args[0], args[1], args[2]
	for link := range maxMetaChain {
		table, isTable := target.(*lua.LTable)
		method := vm.metamethod(target, "__newindex")
		switch {
		case isTable && (method == lua.LNil || table.RawGet(key) != lua.LNil):
			vm.rawSet(caller(L), table, key, value)
			return 0
		case method == lua.LNil:
			vm.operandError(caller(L), -link, "index", target)
		case isTable && (key == lua.LNil || isNaNValue(key)):
			vm.rawSet(caller(L), table, key, value) // which refuses the key
		case method.Type() == lua.LTFunction:
			vm.apply(L, method, target, key, value)
			return 0
		}
		target = method
	}
	fail(L, "loop in settable")
	return 0
}

// concat joins its arguments from the right, each run of strings and numbers at once.
func (vm *VM) concat(L *lua.LState) int {
	for count := L.GetTop(); count > 1; count = L.GetTop() {
		args := layout.OfState(L).Arguments()
		first := count
		for first > 0 && lua.LVCanConvToString(args[first-1]) {
			first--
		}
		var joined lua.LValue
		if first <= count-2 {
			joined = vm.join(args[first:])
		} else {
			first = count - 2
			joined = vm.concatByMetamethod(L, first, args[first], args[first+1])
		}
		L.SetTop(first)
		L.Push(joined)
	}
	return 1
}

func (vm *VM) concatByMetamethod(L *lua.LState, position int, left, right lua.LValue) lua.LValue {
	for _, operand := range [...]lua.LValue{left, right} {
		if method := vm.metamethod(operand, "__concat"); method != lua.LNil {
			return vm.apply(L, method, left, right)
		}
	}
	if lua.LVCanConvToString(left) {
		position, left = position+1, right
	}
	vm.operandError(caller(L), position, "concatenate", left)
	return nil
}

func (vm *VM) join(parts []lua.LValue) lua.LValue {
	size := 0
	for _, part := range parts {
		if text, ok := part.(lua.LString); ok {
			size += len(text)
		} else {
			size += 8
			vm.fuel -= formatSteps
		}
	}
	vm.chargeString(size)
	var joined strings.Builder
	joined.Grow(size)
	var digits [32]byte
	for _, part := range parts {
		if number, ok := part.(lua.LNumber); ok {
			joined.Write(appendNumber(digits[:0], float64(number)))
		} else {
			joined.WriteString(string(part.(lua.LString)))
		}
	}
	return lua.LString(joined.String())
}
