package layout

import (
	"unsafe"

	lua "github.com/yuin/gopher-lua"
)

// Numbers turns numbers into values with one allocation for a block of them.
type Numbers struct {
	block *[32]float64
	left  int
}

// Box returns number as a value.
func (n *Numbers) Box(number float64) lua.LValue {
	if n.left == 0 {
		n.block = new([32]float64)
		n.left = len(n.block)
	}
	n.left--
	slot := &n.block[n.left]
	*slot = number
	var value lua.LValue = lua.LNumber(0)
	(*[2]unsafe.Pointer)(unsafe.Pointer(&value))[1] = unsafe.Pointer(slot)
	return value
}
