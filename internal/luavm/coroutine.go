package luavm

import (
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// gopher-lua's own coroutines cannot yield through pcall, so these only borrow its threads as
// stacks. A yield is a Go panic that leaves the Lua frames in place. The Go functions that it cuts
// short first put a continuation in their frames, which the interpreter runs in their stead.

type status uint8

const (
	suspended status = iota
	running
	normal // waiting for a coroutine that it resumed
	dead
)

const (
	initialRegisters = 128
	maxIdle          = 256 // stacks, and Threads, that are kept for reuse
)

// coroutine is the value that coroutine.create returns, and the inside of a Thread.
type coroutine struct {
	body    lua.LValue  // until it starts
	state   *lua.LState // from its start until it has handed over its last results
	status  status
	resumer *coroutine
	inner   *coroutine // the one it was resuming when their Thread was suspended
	thread  *Thread    // that it is the inside of
	nesting int        // how many coroutines are waiting for it
	beneath int        // how many frames those have
}

func (*coroutine) String() string       { return "thread" }
func (*coroutine) Type() lua.LValueType { return lua.LTThread }

// continuations finish the work of Go functions that a yield cut short.
type continuations struct {
	returning  *lua.LFunction // yield and Suspend
	protecting *lua.LFunction // pcall and xpcall
	resuming   *lua.LFunction // coroutine.resume
	unwrapping *lua.LFunction // a function from coroutine.wrap
}

func (vm *VM) openContinuations() {
	vm.continuations = continuations{
		returning:  vm.function(func(L *lua.LState) int { return L.GetTop() }),
		protecting: vm.function(func(L *lua.LState) int { return L.GetTop() - 1 }),
		resuming:   vm.function(func(L *lua.LState) int { return vm.resumeProtected(L, vm.takeInner(), 0) }),
		unwrapping: vm.function(func(L *lua.LState) int { return vm.resumeWrapped(L, vm.takeInner()) }),
	}
}

func (vm *VM) takeInner() *coroutine {
	inner := vm.current.inner
	vm.current.inner, inner.status = nil, suspended
	return inner
}

func (vm *VM) newState() *lua.LState {
	if last := len(vm.idleStates) - 1; last >= 0 {
		L := vm.idleStates[last]
		vm.idleStates[last], vm.idleStates = nil, vm.idleStates[:last]
		return L
	}
	L := lua.NewState(lua.Options{
		SkipOpenLibs: true, MinimizeStackMemory: true, CallStackSize: maxCoroutineDepth,
		RegistrySize: initialRegisters, RegistryGrowStep: 2 * initialRegisters, RegistryMaxSize: maxCoroutineStack,
	})
	L.G, L.Env = vm.main.state.G, vm.globals
	vm.adopt(L)
	return L
}

// finish ends a coroutine that is not running, with those it was waiting for.
func (vm *VM) finish(co *coroutine) {
	if co.inner != nil {
		vm.finish(co.inner)
	}
	if L := co.state; L != nil {
		inside := layout.OfState(L)
		inside.Unwind(nil, 0)
		if len(inside.Reg.Array) == initialRegisters && len(vm.idleStates) < maxIdle {
			vm.idleStates = append(vm.idleStates, L)
		}
	}
	co.status, co.state, co.body, co.inner = dead, nil, nil, nil
}

// resume runs a suspended coroutine until it yields, fails or returns, and never panics. One that
// is dead afterwards has its results on its stack, and the caller must finish it.
func (vm *VM) resume(co *coroutine, args []lua.LValue) *thrown {
	outer := vm.current
	co.nesting, co.beneath = outer.nesting+1, outer.beneath+layout.OfState(outer.state).Depth()
	if co.nesting > maxNesting || co.beneath > maxCallDepth {
		co.status = dead
		return vm.limitError(stackOverflow)
	}
	if co.state == nil {
		co.state = vm.newState()
		vm.fuel -= coroutineSteps
	}
	L := co.state
	registers := len(layout.OfState(L).Reg.Array)
	outer.status, co.status, co.resumer, vm.current = normal, running, outer, co
	failure := vm.advance(co, args, true)
	for failure != nil && vm.settleAfterYield(L, failure) {
		failure = vm.advance(co, nil, false)
	}
	if failure != nil {
		failure = vm.caught(L, failure)
		failure.addTraceback(L)
	}
	if co.status == running {
		co.status = dead
	}
	outer.status, co.resumer, vm.current = running, nil, outer
	vm.fuel -= switchSteps + len(args) + layout.OfState(L).Depth() + len(layout.OfState(L).Reg.Array) - registers
	return failure
}

// advance runs the current coroutine. When it has just been resumed, args are what it is given.
func (vm *VM) advance(co *coroutine, args []lua.LValue, resumed bool) (failure *thrown) {
	L, depth := co.state, vm.goDepth
	defer func() {
		vm.goDepth = depth
		if recovered := recover(); vm.suspending {
			vm.suspending = false
		} else if recovered != nil {
			failure = vm.caught(L, recovered)
		}
	}()
	body := co.body
	if resumed {
		if L.SetTop(0); body != nil {
			L.Push(body)
		}
		for _, arg := range args {
			L.Push(orNil(arg))
		}
	}
	if body != nil {
		co.body = nil
		vm.invoke(L, len(args), lua.MultRet)
	}
	for inside := layout.OfState(L); inside.CurrentFrame != nil; {
		inside.Continue()
	}
	return nil
}

// canPause reports whether every call on a stack can go on once its Go frames are gone.
func (vm *VM) canPause(L *lua.LState) bool {
	top := layout.OfState(L).CurrentFrame
	for frame := top.Parent; frame != nil; frame = frame.Parent {
		if frame.Fn != vm.protecting && !isCalling(frame) {
			return false
		}
	}
	return top.Fn.IsG // and not a Lua function that is using an Object
}

// pause leaves the current coroutine, which canPause, and does not return. When it is resumed,
// continuation runs in place of the running Go function.
func (vm *VM) pause(continuation *lua.LFunction, next status) {
	top := layout.OfState(vm.current.state).CurrentFrame
	for frame := top; frame.Parent != nil; frame = frame.Parent {
		// A continuation is called plainly, so a tail call must end by the return that follows it.
		if frame.Fn.IsG && !frame.Parent.Fn.IsG && lastInstruction(frame.Parent).Op() == lua.OP_TAILCALL {
			frame.ReturnBase, frame.NRet = frame.Base, lua.MultRet
		}
	}
	top.Fn, vm.current.status, vm.suspending = continuation, next, true
	panic(vm.current)
}
