package luavm

import (
	"slices"

	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// maxArray is the highest key in a table's array part. gopher-lua gives every whole number up to it
// a slot, used or not, so it bounds what one sparse key can cost: 256 kB. Scripts do key
// tables by tick or by id, and longer lists are only slower.
const maxArray = 1 << 14

// gopher-lua has one such setting for the whole process. Nothing changes it again.
func init() { lua.MaxArrayIndex = maxArray + 1 }

func newTable() *lua.LTable { return &lua.LTable{Metatable: lua.LNil} }

// arrayIndex returns the slot of a key that belongs to the array part, or -1.
func arrayIndex(key lua.LValue) int {
	if number, ok := key.(lua.LNumber); ok && number >= 1 && number <= maxArray {
		if index := int(number); lua.LNumber(index) == number {
			return index - 1
		}
	}
	return -1
}

// Each visits a table in the order of pairs: the keys 1, 2, 3 and so on, then the others in the order
// they were added. visit may change or remove fields.
func Each(t *lua.LTable, visit func(key, value lua.LValue)) {
	inside := layout.OfTable(t)
	for i := 0; i < len(inside.Array); i++ {
		if value := inside.Array[i]; value != lua.LNil {
			visit(Number(float64(i+1)), value)
		}
	}
	for _, key := range inside.Keys {
		if value := t.RawGetH(key); value != lua.LNil {
			visit(key, value)
		}
	}
}

// Put is rawset for a key that is neither nil nor NaN. Unlike LTable.RawSet, it reclaims the room of
// removed keys.
func Put(t *lua.LTable, key, value lua.LValue) { put(t, key, value) }

// put returns the steps that it took.
func put(t *lua.LTable, key, value lua.LValue) (steps int) {
	inside := layout.OfTable(t)
	if index := arrayIndex(key); index >= 0 {
		return putItem(inside, index, value)
	}
	live := len(inside.Strdict) + len(inside.Dict)
	if text, ok := key.(lua.LString); ok {
		steps = len(text) / (4 * bytesPerStep)
		assign(&inside.Strdict, string(text), value)
	} else {
		assign(&inside.Dict, key, value)
	}
	if len(inside.Strdict)+len(inside.Dict) <= live {
		return steps + 2
	}
	if _, listed := inside.K2i[key]; !listed {
		// Adding a key is the one change that Lua forbids during a traversal, so the list may shift.
		if len(inside.Keys) > 2*live+16 {
			dropRemovedKeys(t)
		}
		if inside.K2i == nil {
			inside.K2i = map[lua.LValue]int{}
		}
		inside.K2i[key] = len(inside.Keys)
		inside.Keys = append(inside.Keys, key)
	}
	return steps + newKeySteps
}

func assign[Key comparable](fields *map[Key]lua.LValue, key Key, value lua.LValue) {
	switch {
	case value == lua.LNil:
		delete(*fields, key)
	case *fields == nil:
		*fields = map[Key]lua.LValue{key: value}
	default:
		(*fields)[key] = value
	}
}

// dropRemovedKeys also replaces the maps, which never shrink.
func dropRemovedKeys(t *lua.LTable) {
	inside := layout.OfTable(t)
	keys := slices.DeleteFunc(slices.Clone(inside.Keys), func(key lua.LValue) bool { return t.RawGetH(key) == lua.LNil })
	inside.Keys, inside.K2i = keys, make(map[lua.LValue]int, len(keys))
	for i, key := range keys {
		inside.K2i[key] = i
	}
	inside.Strdict, inside.Dict = refit(inside.Strdict), refit(inside.Dict)
}

func refit[Key comparable](fields map[Key]lua.LValue) map[Key]lua.LValue {
	fitted := make(map[Key]lua.LValue, len(fields))
	for key, value := range fields {
		fitted[key] = value
	}
	return fitted
}

// putItem stores in the array part. An array that skips keys ends in a nil, which tells Length to
// search from the start: #t is then 0 after t = {}; t[5] = true, as it is in Lua.
func putItem(inside *layout.Table, index int, value lua.LValue) (steps int) {
	array := inside.Array
	switch {
	case index < len(array):
		if array[index] = value; value == lua.LNil && index >= len(array)-2 {
			return trim(inside)
		}
		if index == len(array)-1 && index > 0 && array[index-1] == lua.LNil && len(array) < maxArray {
			inside.Array = append(array, lua.LNil)
		}
	case value == lua.LNil:
	case index == len(array):
		if array == nil {
			array = make([]lua.LValue, 0, 4)
		}
		inside.Array = append(array, value)
		return 2
	default:
		size := min(index+2, maxArray)
		inside.Array = slices.Grow(array, size-len(array))[:size]
		for i := len(array); i < size; i++ {
			inside.Array[i] = lua.LNil
		}
		inside.Array[index] = value
		return size - len(array)
	}
	return 0
}

func trim(inside *layout.Table) (steps int) {
	array := inside.Array
	size := len(array)
	for size > 0 && array[size-1] == lua.LNil {
		size--
	}
	if size > 0 && size < len(array)-1 {
		size++
	}
	if inside.Array = array[:size]; cap(array) > 4*size+64 {
		inside.Array = append([]lua.LValue(nil), inside.Array...)
	}
	return (len(array) - size) / 4
}

func item(t *lua.LTable, index int) lua.LValue {
	if array := layout.OfTable(t).Array; index >= 1 && index <= len(array) {
		return array[index-1]
	}
	return t.RawGet(lua.LNumber(index))
}

func (vm *VM) setItem(t *lua.LTable, index int, value lua.LValue) {
	if index >= 1 && index <= maxArray {
		vm.charge(1 + putItem(layout.OfTable(t), index-1, value))
	} else {
		vm.charge(callSteps + put(t, lua.LNumber(index), value))
	}
}

// Length returns #t. LTable.Len stops at the end of the array part.
func Length(t *lua.LTable) int {
	array := layout.OfTable(t).Array
	low := len(array)
	if low > 0 && array[low-1] == lua.LNil {
		low = 0
	} else if low < maxArray {
		return low
	} else if guess := low + len(layout.OfTable(t).Dict); item(t, guess) != lua.LNil && item(t, guess+1) == lua.LNil {
		return guess // a list that has outgrown the array part
	}
	high := low + 1
	for item(t, high) != lua.LNil && high < 1<<30 {
		low, high = high, 2*high
	}
	for high-low > 1 {
		if middle := (low + high) / 2; item(t, middle) == lua.LNil {
			high = middle
		} else {
			low = middle
		}
	}
	return low
}

// following returns the field after key, or nil and nil.
func (vm *VM) following(t *lua.LTable, key lua.LValue) (next, value lua.LValue) {
	inside := layout.OfTable(t)
	position := 0
	if index := arrayIndex(key); index >= 0 || key == lua.LNil {
		for i := index + 1; i < len(inside.Array); i++ {
			if value := inside.Array[i]; value != lua.LNil {
				vm.fuel -= (i - index) / 8
				return vm.Number(float64(i + 1)), value
			}
		}
		vm.fuel -= max(len(inside.Array)-index, 0) / 8
	} else if last, listed := inside.K2i[key]; listed {
		position = last + 1
	} else {
		throw(lua.LString("invalid key to 'next'"))
	}
	for _, key := range inside.Keys[position:] {
		vm.fuel -= 2
		if value := t.RawGetH(key); value != lua.LNil {
			return key, value
		}
	}
	return lua.LNil, lua.LNil
}

// rawSet is put for any key that a script may try.
func (vm *VM) rawSet(frame *layout.Frame, t *lua.LTable, key, value lua.LValue) {
	if key == lua.LNil {
		throw(lua.LString(prefix(frame) + "table index is nil"))
	}
	if isNaNValue(key) {
		throw(lua.LString(prefix(frame) + "table index is NaN"))
	}
	vm.charge(put(t, key, value))
}
