package luavm

import (
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// Call calls fn and returns its first result. Go functions that Lua called may use it too.
//
// errors.As finds a *fault.Error in every error, with a traceback. A Go panic becomes one as well.
func (vm *VM) Call(fn lua.LValue, args ...lua.LValue) (result lua.LValue, err error) {
	L := vm.current.state
	inside := layout.OfState(L)
	frame, top, depth := inside.CurrentFrame, inside.Reg.Top, vm.goDepth
	vm.enter()
	defer func() {
		if result == nil {
			failure := vm.caught(L, recover())
			failure.addTraceback(L)
			inside.Unwind(frame, top)
			vm.goDepth = depth
			result, err = lua.LNil, vm.report(failure, fn)
		}
		vm.leave()
	}()

	L.Push(orNil(fn))
	for _, arg := range args {
		L.Push(orNil(arg))
	}
	vm.invoke(L, len(args), lua.MultRet)
	registers := inside.Reg
	if registers.Top == top {
		return lua.LNil, nil
	}
	result = orNil(registers.Array[top])
	clear(registers.Array[top:registers.Top])
	registers.Top = top
	return result, nil
}

func orNil(value lua.LValue) lua.LValue {
	if value == nil {
		return lua.LNil
	}
	return value
}

func (vm *VM) enter() { vm.entries++ }

func (vm *VM) leave() {
	if vm.entries--; vm.entries == 0 {
		vm.halted, vm.timing = nil, false
	}
}

// invoke is LState.Call, with Lua's message for a value that cannot be called.
func (vm *VM) invoke(L *lua.LState, arguments, results int) {
	callee := L.Get(-arguments - 1)
	if callee.Type() != lua.LTFunction && vm.metamethod(callee, "__call").Type() != lua.LTFunction {
		throw(lua.LString("attempt to call a " + callee.Type().String() + " value"))
	}
	L.Call(arguments, results)
}

// apply calls fn, unprotected, for one result.
func (vm *VM) apply(L *lua.LState, fn lua.LValue, args ...lua.LValue) lua.LValue {
	vm.charge(callSteps)
	L.Push(fn)
	for _, arg := range args {
		L.Push(arg)
	}
	vm.invoke(L, len(args), 1)
	result := L.Get(-1)
	L.Pop(1)
	return result
}

// protected runs Go code that uses the Lua stack under the protection of Call.
func (vm *VM) protected(body func(L *lua.LState)) error {
	_, err := vm.Call(vm.function(func(L *lua.LState) int {
		body(L)
		return 0
	}))
	return err
}

// give returns values from a Go function.
func give(L *lua.LState, values ...lua.LValue) int {
	for _, value := range values {
		L.Push(value)
	}
	return len(values)
}
