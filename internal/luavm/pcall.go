package luavm

import (
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// maxHandlerErrors is how often xpcall's handler may be given its own error.
const maxHandlerErrors = 20

func (vm *VM) pcall(L *lua.LState) int {
	checkAny(L, 1)
	L.Insert(lua.LTrue, 1)
	L.Insert(lua.LNil, 1)
	return vm.protect(L)
}

func (vm *VM) xpcall(L *lua.LState) int {
	handler := checkAny(L, 2)
	if handler == lua.LNil {
		handler = lua.LFalse // nil would mean pcall
	}
	L.Replace(2, L.Get(1))
	L.Replace(1, lua.LTrue)
	L.Insert(handler, 1)
	return vm.protect(L)
}

// protect expects a handler or nil, true, a function and its arguments on the stack. It marks its
// frame, so that the call is still protected after a yield has thrown this Go function away.
func (vm *VM) protect(L *lua.LState) int {
	vm.charge(callSteps + L.GetTop())
	frame := layout.OfState(L).CurrentFrame
	frame.Fn = vm.protecting
	if failure := vm.try(L, L.GetTop()-3, lua.MultRet); failure != nil && !vm.settle(L, frame, failure) {
		panic(vm.caught(L, failure))
	}
	return L.GetTop() - 1
}

// try calls the function on the stack. It leaves the stack as it is after an error.
func (vm *VM) try(L *lua.LState, arguments, results int) (failure *thrown) {
	returned, depth := false, vm.goDepth
	defer func() {
		if !returned && !vm.suspending {
			failure, vm.goDepth = vm.caught(L, recover()), depth
		}
	}()
	vm.invoke(L, arguments, results)
	returned = true
	return nil
}

// settle unwinds to the frame of a protected call and gives it false and the error as its results.
// It returns false for an error that must not be caught.
func (vm *VM) settle(L *lua.LState, frame *layout.Frame, failure *thrown) bool {
	inside := layout.OfState(L)
	handler := inside.Reg.Array[frame.LocalBase]
	frame.Fn = vm.returning // a handler cannot yield
	for attempts := 0; vm.halted == nil; attempts++ {
		vm.fuel -= switchSteps
		inside.Unwind(frame, frame.LocalBase+1)
		L.Push(lua.LFalse)
		switch {
		case handler == lua.LNil:
			L.Push(failure.value)
		case attempts == maxHandlerErrors || handler.Type() != lua.LTFunction:
			L.Push(lua.LString("error in error handling"))
		default:
			give(L, handler, failure.value)
			if failure = vm.try(L, 1, 1); failure != nil {
				continue
			}
		}
		frame.Fn = vm.protecting
		return true
	}
	return false
}

// settleAfterYield hands an error to the innermost protected call that began before the last yield.
func (vm *VM) settleAfterYield(L *lua.LState, failure *thrown) bool {
	for frame := layout.OfState(L).CurrentFrame; frame != nil; frame = frame.Parent {
		if frame.Fn == vm.protecting {
			return vm.settle(L, frame, failure)
		}
	}
	return false
}
