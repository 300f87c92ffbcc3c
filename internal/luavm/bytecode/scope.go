package bytecode

import (
	"slices"

	lua "github.com/yuin/gopher-lua"
)

type local struct {
	name     string
	captured bool
}

// upvalue says where a closure finds a variable in the function around it.
type upvalue struct {
	isLocal bool
	index   int
}

type block struct {
	outer      *block
	firstLocal int
	labels     map[string]int // to their instructions
	gotos      []pendingGoto
	isLoop     bool
	breaks     []int
	// captures is set when a closure uses a local of this block or of a finished block inside it.
	captures bool
}

type pendingGoto struct {
	label  string
	jump   int
	locals int // how many were in scope
	line   int
}

// declare brings the registers after the last local into scope.
func (f *function) declare(names ...string) {
	for _, name := range names {
		f.locals = append(f.locals, local{name: name})
		f.inScope[name]++
	}
	if len(f.locals) > maxLocals {
		f.fail("function has more than %d local variables", maxLocals)
	}
	f.free = 0
	f.reserve(len(f.locals))
}

// forget takes the locals from first on out of scope.
func (f *function) forget(first int) {
	for _, variable := range f.locals[first:] {
		f.inScope[variable.name]--
	}
	f.locals, f.free = f.locals[:first], first
}

func (f *function) findLocal(name string) int {
	for register, variable := range slices.Backward(f.locals) {
		if variable.name == name {
			return register
		}
	}
	return -1
}

// findUpvalue returns the index of a variable of an outer function, or -1 for a global.
func (f *function) findUpvalue(name string) int {
	if index := slices.Index(f.proto.DbgUpvalues, name); index >= 0 || f.inScope[name] == 0 {
		return index
	}
	source := upvalue{isLocal: true, index: f.outer.findLocal(name)}
	if source.index >= 0 {
		f.outer.locals[source.index].captured = true
	} else if source = (upvalue{index: f.outer.findUpvalue(name)}); source.index < 0 {
		return -1
	}
	if len(f.upvalues) == maxUpvalues {
		f.fail("function has more than %d upvalues", maxUpvalues)
	}
	f.upvalues = append(f.upvalues, source)
	f.proto.DbgUpvalues = append(f.proto.DbgUpvalues, name)
	return len(f.upvalues) - 1
}

func (f *function) openBlock() { f.block = &block{outer: f.block, firstLocal: len(f.locals)} }

// detach gives closures their own copies of the current block's locals, and reports if any need it.
func (f *function) detach() bool {
	first := f.block.firstLocal
	captured := slices.ContainsFunc(f.locals[first:], func(variable local) bool { return variable.captured })
	if captured {
		f.emit(lua.OP_CLOSE, first, 0, 0)
	}
	return captured
}

func (f *function) closeBlock() {
	closed := f.block
	closed.captures = f.detach() || closed.captures
	f.block = closed.outer
	f.forget(closed.firstLocal)
	f.block.captures = f.block.captures || closed.captures
	for _, pending := range closed.gotos {
		pending.locals = closed.firstLocal
		f.await(pending)
	}
	f.land(closed.breaks...)
	if len(closed.breaks) > 0 && closed.captures {
		f.emit(lua.OP_CLOSE, closed.firstLocal, 0, 0)
	}
}

func (f *function) breakLoop() {
	for b := f.block; b != nil; b = b.outer {
		if b.isLoop {
			b.breaks = append(b.breaks, f.jump())
			return
		}
	}
	f.fail("no loop to break")
}

// maxGotos bounds the gotos that wait for their labels, each of which searches them all.
const maxGotos = 1000

func (f *function) gotoLabel(label string) {
	for b := f.block; b != nil; b = b.outer {
		if target, ok := b.labels[label]; ok {
			f.aim(f.jump(), target)
			return
		}
	}
	f.await(pendingGoto{label, f.jump(), len(f.locals), f.line})
}

func (f *function) await(pending pendingGoto) {
	if f.block.gotos = append(f.block.gotos, pending); len(f.block.gotos) > maxGotos {
		f.fail("block has more than %d gotos", maxGotos)
	}
}

// placeLabel defines a label. One that ends its block is outside the scope of the block's locals.
func (f *function) placeLabel(label string, endsBlock bool) {
	for b := f.block; b != nil; b = b.outer {
		if _, taken := b.labels[label]; taken {
			f.fail("label '%s' already defined", label)
		}
	}
	if f.block.labels == nil {
		f.block.labels = map[string]int{}
	}
	f.block.labels[label] = f.pc()
	locals := len(f.locals)
	if endsBlock {
		locals = f.block.firstLocal
	}
	f.block.gotos = slices.DeleteFunc(f.block.gotos, func(pending pendingGoto) bool {
		if pending.label != label {
			return false
		}
		if pending.locals < locals {
			f.line = pending.line
			f.fail("goto %s jumps into the scope of local '%s'", label, f.locals[pending.locals].name)
		}
		f.land(pending.jump)
		return true
	})
	f.emit(lua.OP_CLOSE, locals, 0, 0)
}
