package luavm

import (
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

func (vm *VM) openCoroutine() {
	vm.defineLibrary("coroutine", []builtin{
		{"create", func(L *lua.LState) int { return give(L, vm.newCoroutine(L)) }},
		{"resume", func(L *lua.LState) int { return vm.resumeProtected(L, checkCoroutine(L), 1) }},
		{"running", vm.coroutineRunning},
		{"status", func(L *lua.LState) int { return give(L, checkCoroutine(L).status.name()) }},
		{"wrap", vm.coroutineWrap},
		{"yield", vm.coroutineYield},
	})
}

func (s status) name() lua.LValue {
	return [...]lua.LValue{lua.LString("suspended"), lua.LString("running"), lua.LString("normal"), lua.LString("dead")}[s]
}

func checkCoroutine(L *lua.LState) *coroutine {
	co, ok := L.Get(1).(*coroutine)
	if !ok {
		argumentError(L, 1, "coroutine expected")
	}
	return co
}

func (vm *VM) newCoroutine(L *lua.LState) *coroutine {
	if L.Get(1).Type() != lua.LTFunction {
		argumentError(L, 1, "Lua function expected")
	}
	vm.charge(callSteps)
	return &coroutine{body: L.Get(1)}
}

// inCoroutine reports whether a script's own coroutine is running. To scripts, a Thread is like the
// main thread: they cannot get hold of one, since it will be reused.
func (vm *VM) inCoroutine() bool { return vm.current != &vm.main && vm.current.thread == nil }

func (vm *VM) coroutineRunning(L *lua.LState) int {
	if vm.inCoroutine() {
		return give(L, vm.current)
	}
	return give(L, lua.LNil)
}

func (vm *VM) coroutineYield(L *lua.LState) int {
	if !vm.inCoroutine() {
		throw(lua.LString("attempt to yield from outside a coroutine"))
	}
	if !vm.canPause(L) {
		throw(lua.LString("attempt to yield across metamethod/C-call boundary"))
	}
	vm.pause(vm.returning, suspended)
	return 0
}

func (vm *VM) coroutineWrap(L *lua.LState) int {
	co := vm.newCoroutine(L)
	// The upvalue shows the coroutine to a census.
	return give(L, L.NewClosure(func(L *lua.LState) int { return vm.resumeWrapped(L, co) }, co))
}

func (vm *VM) resumeProtected(L *lua.LState, co *coroutine, skip int) int {
	if failure := vm.transfer(L, co, skip, vm.resuming); failure != nil {
		return give(L, lua.LFalse, failure.value)
	}
	L.Insert(lua.LTrue, 1)
	return L.GetTop()
}

func (vm *VM) resumeWrapped(L *lua.LState, co *coroutine) int {
	failure := vm.transfer(L, co, 0, vm.unwrapping)
	if failure == nil {
		return L.GetTop()
	}
	if text, ok := asString(failure.value); ok {
		if failure.message == "" {
			failure.placeByMessage(text)
		}
		vm.chargeString(len(text))
		failure.value = lua.LString(prefix(layout.OfState(L).CurrentFrame.Parent) + text)
	}
	panic(failure)
}

// transfer resumes co with L's arguments but the first skip, and replaces them all with what it
// yields or returns.
func (vm *VM) transfer(L *lua.LState, co *coroutine, skip int, continuation *lua.LFunction) *thrown {
	if co.status != suspended {
		return &thrown{value: lua.LString("cannot resume " + co.status.name().String() + " coroutine")}
	}
	failure := vm.resume(co, layout.OfState(L).Arguments()[skip:])
	if co.status == normal {
		vm.current.inner = co
		vm.pause(continuation, normal)
	}
	if L.SetTop(0); failure == nil {
		vm.fuel -= co.state.GetTop()
		co.state.XMoveTo(L, co.state.GetTop())
	}
	if co.status == dead {
		vm.finish(co)
	}
	if vm.halted != nil {
		panic(vm.halted)
	}
	return failure
}
