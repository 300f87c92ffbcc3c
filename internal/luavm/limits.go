package luavm

import (
	"fmt"
	"time"

	"github.com/bound-engine/bound/internal/fault"
	lua "github.com/yuin/gopher-lua"
)

// The limits that docs/lua-language.md lists.
const (
	maxSteps          = 200_000_000 // between two Refills
	maxTime           = 10 * time.Second
	maxMemory         = 256 << 20
	maxString         = 32 << 20
	maxSource         = 4 << 20
	maxMessage        = 4 << 10
	maxCallDepth      = 16384
	maxRegisters      = 1 << 18
	maxCoroutineDepth = 4096
	maxCoroutineStack = 1 << 16
	maxGoDepth        = 600  // of calls through Go, such as pcall and metamethods; a browser's stack is small
	maxNesting        = 200  // of coroutines, and of modules that require each other
	maxValues         = 8000 // that unpack or string.byte returns
)

// What work that is done in Go counts for. Allocation is charged too, so that memory can only grow
// so much between two checks.
const (
	bytesPerStep   = 16
	callSteps      = 8
	newKeySteps    = 24
	formatSteps    = 24
	switchSteps    = 64 // to catch an error, or to resume a coroutine
	coroutineSteps = 500
)

const (
	sliceSteps      = 1 << 9  // between two looks at the clock
	slicesPerSurvey = 1 << 11 // between two looks at memory
)

const stackOverflow = "stack overflow: calls are nested too deeply; look for a function that calls itself without end"

// budget counts steps. They are handed out in slices, so that the usual charge is a subtraction.
type budget struct {
	fuel    int // left of the current slice
	reserve int // left beyond it
	slices  int // since the last look at memory

	// A few instructions, such as comparing two huge strings, take far longer than their steps say.
	// The clock is there only to stop a loop of those.
	timing     bool
	sliceStart time.Time
	elapsed    time.Duration

	// halted is the limit error that is ending the outermost call. While it is set nothing catches
	// errors, however Go functions on the way pass them on.
	halted *thrown
}

// Refill gives scripts a new budget of steps.
func (vm *VM) Refill() {
	// What is left of the slice carries over, so that memory is still checked in a game of short ticks.
	vm.reserve, vm.elapsed = maxSteps, 0
}

// Charge counts work that a Go function did for a script. It never raises an error: the script's next
// step pays for it.
func (vm *VM) Charge(steps int) { vm.fuel -= steps }

// charge counts steps, and throws when a limit has been passed.
func (vm *VM) charge(steps int) {
	if vm.fuel -= steps; vm.fuel < 0 {
		vm.nextSlice()
	}
}

// chargeString counts the making of a string, before it is made.
func (vm *VM) chargeString(length int) {
	vm.checkLength(length)
	vm.charge(callSteps + length/bytesPerStep)
}

func (vm *VM) checkLength(length int) {
	if length > maxString {
		panic(vm.limitError(fmt.Sprintf("string is too long: the limit is %d MB", maxString>>20)))
	}
}

func (vm *VM) nextSlice() {
	needed := -vm.fuel/sliceSteps + 1
	left := vm.fuel + needed*sliceSteps
	vm.fuel = 0
	if vm.halted != nil {
		panic(vm.halted)
	}
	if vm.reserve -= needed * sliceSteps; vm.reserve < 0 {
		vm.reserve = -1
		panic(vm.limitError(fmt.Sprintf(
			"script ran for more than %d million steps in one tick; look for a loop that never ends", maxSteps/1_000_000)))
	}
	if vm.slices += needed; vm.slices >= slicesPerSurvey {
		vm.slices = 0
		vm.checkMemory()
	}
	now := time.Now()
	if vm.timing {
		// One long slice is more likely a paused process or a slow Go function than a runaway script.
		vm.elapsed += min(now.Sub(vm.sliceStart), maxTime/2)
	}
	if vm.sliceStart, vm.timing = now, true; vm.elapsed > maxTime {
		panic(vm.limitError(fmt.Sprintf(
			"script ran for more than %.0f seconds in one tick; look for a loop that never ends", maxTime.Seconds())))
	}
	vm.fuel = left
}

// limitError returns an error to throw that no script can catch.
func (vm *VM) limitError(message string) *thrown {
	if vm.halted != nil {
		return vm.halted
	}
	located := fault.Error{Message: message}
	for co := vm.current; co != nil && located.File == ""; co = co.resumer {
		located.File, located.Line = Where(co.state)
	}
	vm.halted = &thrown{value: lua.LString(located.Error()), file: located.File, line: located.Line, message: message}
	vm.fuel = 0
	return vm.halted
}
