package luavm

import (
	"errors"

	"github.com/bound-engine/bound/internal/fault"
	lua "github.com/yuin/gopher-lua"
)

// Thread is a coroutine that Go resumes and a Go function suspends. It takes its stack when it first
// runs and gives it back when it ends.
type Thread struct {
	vm        *VM
	coroutine coroutine
	entry     lua.LValue
	index     int // in vm.threads, or -1
	resuming  bool
	released  bool
}

// NewThread returns a Thread that will run fn. Release it when it is no longer needed.
func (vm *VM) NewThread(fn *lua.LFunction) *Thread {
	var t *Thread
	if last := len(vm.idleThreads) - 1; last >= 0 {
		t = vm.idleThreads[last]
		vm.idleThreads[last], vm.idleThreads = nil, vm.idleThreads[:last]
	} else {
		t = new(Thread)
	}
	*t = Thread{vm: vm, coroutine: coroutine{body: fn, thread: t}, entry: fn, index: len(vm.threads)}
	vm.threads = append(vm.threads, t)
	return t
}

// Resume runs the Thread until it is suspended or done. The first time, args are its function's
// arguments, and after that the results of the Go function that suspended it. An error is as from
// Call and ends the Thread. Resuming a Thread that is done does nothing.
func (t *Thread) Resume(args ...lua.LValue) (done bool, err error) {
	vm, co := t.vm, &t.coroutine
	if t.resuming {
		file, line := Where(vm.current.state)
		return false, fault.At(file, line, "cannot resume a sequence from inside itself")
	}
	if co.status == dead {
		return true, nil
	}
	t.resuming = true
	vm.enter()
	if failure := vm.resume(co, args); failure != nil {
		err = vm.report(failure, t.entry)
	}
	vm.leave()
	t.resuming = false
	done = co.status == dead || t.released
	if t.released {
		t.recycle()
	} else if done {
		t.end()
	}
	return done, err
}

// Release ends the Thread, which must not be used again. One that is running goes on until it is
// next suspended, and its Resume then reports that it is done.
func (t *Thread) Release() {
	if t.released {
		return
	}
	if t.released = true; !t.resuming {
		t.recycle()
	}
}

func (t *Thread) end() {
	vm := t.vm
	vm.finish(&t.coroutine)
	if t.index >= 0 {
		last := len(vm.threads) - 1
		vm.threads[t.index] = vm.threads[last]
		vm.threads[t.index].index = t.index
		vm.threads[last], vm.threads = nil, vm.threads[:last]
		t.index, t.entry = -1, nil
	}
}

func (t *Thread) recycle() {
	if t.end(); len(t.vm.idleThreads) < maxIdle {
		t.vm.idleThreads = append(t.vm.idleThreads, t)
	}
}

// Running returns the Thread that L, the state given to a Go function, belongs to, or nil. A script's
// own coroutine belongs to the Thread that resumed it.
func (vm *VM) Running(L *lua.LState) *Thread {
	co := vm.current
	for co != nil && co.state != L {
		co = co.resumer
	}
	for ; co != nil; co = co.resumer {
		if co.thread != nil {
			return co.thread
		}
	}
	return nil
}

// CanSuspend returns the error that Suspend would raise, so that a Go function can ask before it
// arranges to be woken.
func (vm *VM) CanSuspend(L *lua.LState) error {
	thread := vm.Running(L)
	if thread == nil {
		return errors.New("cannot wait here: only a sequence can wait")
	}
	for co := vm.current; co != thread.coroutine.resumer; co = co.resumer {
		if !vm.canPause(co.state) {
			return errors.New("cannot wait inside a callback, a metamethod, a for loop's iterator or a module that is loading")
		}
	}
	return nil
}

// Suspend pauses the running Thread, through pcall and through a script's own coroutines. A Go
// function calls it last, as "return vm.Suspend(L)". It raises an error where CanSuspend has one.
func (vm *VM) Suspend(L *lua.LState) int {
	if err := vm.CanSuspend(L); err != nil {
		Raise(L, err)
	}
	vm.charge(callSteps)
	vm.pause(vm.returning, normal)
	return 0
}
