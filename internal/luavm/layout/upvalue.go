package layout

import (
	"unsafe"

	lua "github.com/yuin/gopher-lua"
)

// upvalue is a lua.Upvalue.
type upvalue struct {
	next   *upvalue
	reg    *Registers
	index  int
	value  lua.LValue
	closed bool
}

func ofUpvalue(u *lua.Upvalue) *upvalue { return (*upvalue)(unsafe.Pointer(u)) }

// isShared tells the registers that Share makes from a thread's, which can grow.
func (u *upvalue) isShared() bool { return !u.closed && u.reg != nil && u.reg.maxSize == 0 }

// OnStack reports whether an upvalue is still a local of a function that has not returned.
func OnStack(u *lua.Upvalue) bool { return !u.IsClosed() && !ofUpvalue(u).isShared() }

// Share makes joining the same variable as existing for good. Neither may be OnStack. It points
// both at a stack of one value that belongs to no thread.
func Share(existing, joining *lua.Upvalue) {
	first := ofUpvalue(existing)
	if !first.isShared() {
		*first = upvalue{reg: &Registers{Array: []lua.LValue{existing.Value()}, Top: 1}}
	}
	*ofUpvalue(joining) = *first
}
