package bytecode

import lua "github.com/yuin/gopher-lua"

// meterSpan is the most steps that one meter charges in advance, give or take a statement. It keeps
// an early return from paying for all of a long function.
const meterSpan = 64

// A meter is a call that charges for the longest way through the code from it to the next meter.
// One starts every function and every turn of a loop.
type meter struct {
	pc    int
	steps int
}

// cost returns the steps that an instruction counts for, roughly in proportion to its time.
func cost(op int) int {
	switch op {
	case lua.OP_CLOSURE:
		return 12
	case lua.OP_TFORLOOP:
		return 6
	case lua.OP_CALL, lua.OP_TAILCALL, lua.OP_SETTABLE, lua.OP_SETGLOBAL:
		return 4
	case lua.OP_GETTABLE, lua.OP_GETGLOBAL:
		return 2
	}
	return 1
}

// The extra steps for a table constructor, and for each key that it adds.
const (
	tableCost = 12
	fieldCost = 16
)

func (f *function) startMeter() {
	f.meter = meter{pc: f.pc()}
	register := f.reserve(1)
	f.emitBx(lua.OP_LOADK, register, 0)
	f.emit(lua.OP_CALL, register, 1, 1)
	f.free = register
}

func (f *function) stopMeter() {
	index := f.constant(f.runtime.Charge(f.meter.steps))
	f.proto.Code[f.meter.pc] |= uint32(index)
	f.info.Charges[index] = f.meter.steps
}

// metered compiles code under a meter of its own.
func (f *function) metered(compile func()) {
	outer := f.meter
	f.startMeter()
	compile()
	f.stopMeter()
	f.meter = outer
}

// meterChain runs the later parts of a long block under further meters.
type meterChain struct {
	outer   meter
	started bool
}

func (c *meterChain) renew(f *function) {
	if c.started {
		f.stopMeter()
	} else {
		c.outer, c.started = f.meter, true
	}
	f.startMeter()
}

func (c *meterChain) finish(f *function) {
	if c.started {
		f.stopMeter()
		f.meter = c.outer
	}
}
