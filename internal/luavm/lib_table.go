package luavm

import (
	"strings"

	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

func (vm *VM) openTable() {
	vm.defineLibrary("table", []builtin{
		{"concat", vm.tableConcat},
		{"getn", func(L *lua.LState) int { return vm.giveNumber(L, float64(Length(checkTable(L, 1)))) }},
		{"insert", vm.tableInsert},
		{"maxn", vm.tableMaxn},
		{"remove", vm.tableRemove},
		{"sort", vm.tableSort},
	})
}

func (vm *VM) tableConcat(L *lua.LState) int {
	separator, table := optionalString(L, 2, ""), checkTable(L, 1)
	first, last := vm.optionalInt(L, 3, 1), vm.optionalInt(L, 4, Length(table))
	var built strings.Builder
	for i := first; i <= last; i++ {
		value := item(table, i)
		text, ok := asString(value)
		if !ok {
			fail(L, "invalid value (%s) at index %d in table for 'concat'", value.Type(), i)
		}
		if value.Type() == lua.LTNumber {
			vm.fuel -= formatSteps
		}
		if vm.write(&built, text); i < last {
			vm.write(&built, separator)
		}
	}
	return give(L, lua.LString(built.String()))
}

func (vm *VM) tableMaxn(L *lua.LState) int {
	table, highest := checkTable(L, 1), 0.0
	inside := layout.OfTable(table)
	vm.charge(len(inside.Array) + 4*len(inside.Keys))
	Each(table, func(key, _ lua.LValue) {
		if number, ok := key.(lua.LNumber); ok {
			highest = max(highest, float64(number))
		}
	})
	return vm.giveNumber(L, highest)
}

func (vm *VM) tableInsert(L *lua.LState) int {
	table := checkTable(L, 1)
	end := Length(table) + 1
	position := end
	if L.GetTop() == 3 {
		position = vm.checkInt(L, 2)
	} else if L.GetTop() != 2 {
		fail(L, "wrong number of arguments to 'insert'")
	}
	if position < end {
		vm.setItem(table, end, item(table, end-1))
		vm.shift(table, position, position+1, end-1-position)
	}
	vm.setItem(table, position, L.Get(-1))
	return 0
}

func (vm *VM) tableRemove(L *lua.LState) int {
	table := checkTable(L, 1)
	last := Length(table)
	position := vm.optionalInt(L, 2, last)
	if position < 1 || position > last {
		return 0
	}
	removed := item(table, position)
	vm.shift(table, position+1, position, last-position)
	vm.setItem(table, last, lua.LNil)
	return give(L, removed)
}

// shift moves count items one place up or down.
func (vm *VM) shift(table *lua.LTable, from, to, count int) {
	if array := layout.OfTable(table).Array; min(from, to) >= 1 && max(from, to)+count-1 <= len(array) {
		vm.charge(count / 16)
		copy(array[to-1:], array[from-1:from-1+count])
		return
	}
	for i := range count {
		if to > from {
			i = count - 1 - i
		}
		vm.setItem(table, to+i, item(table, from+i))
	}
}

func (vm *VM) tableSort(L *lua.LState) int {
	table := checkTable(L, 1)
	less := func(a, b lua.LValue) bool { return vm.lessThan(L, a, b) }
	if L.Get(2) != lua.LNil {
		order := checkFunction(L, 2)
		less = func(a, b lua.LValue) bool { return lua.LVAsBool(vm.apply(L, order, a, b)) }
	}
	// A table with holes may have a length far beyond its size, so the copy grows as it is paid for.
	var items []lua.LValue
	for i := range Length(table) {
		vm.charge(4 * callSteps)
		items = append(items, item(table, i+1))
	}
	mergeSort(items, make([]lua.LValue, len(items)/2), less)
	for i, value := range items {
		vm.setItem(table, i+1, value)
	}
	return 0
}

// mergeSort is stable, and ends whatever less answers. The order of its comparisons is visible to
// scripts, so it must not change with the version of Go, as that of package slices may.
func mergeSort(items, scratch []lua.LValue, less func(a, b lua.LValue) bool) {
	if len(items) < 2 {
		return
	}
	half := len(items) / 2
	mergeSort(items[:half], scratch, less)
	mergeSort(items[half:], scratch, less)
	left, right := scratch[:copy(scratch, items[:half])], items[half:]
	for i := 0; len(left) > 0; i++ {
		if len(right) > 0 && less(right[0], left[0]) {
			items[i], right = right[0], right[1:]
		} else {
			items[i], left = left[0], left[1:]
		}
	}
}

func (vm *VM) lessThan(L *lua.LState, a, b lua.LValue) bool {
	vm.charge(3)
	if a.Type() == b.Type() {
		switch a := a.(type) {
		case lua.LNumber:
			return a < b.(lua.LNumber)
		case lua.LString:
			return a < b.(lua.LString)
		}
		if method := vm.metamethod(a, "__lt"); method != lua.LNil && method == vm.metamethod(b, "__lt") {
			return lua.LVAsBool(vm.apply(L, method, a, b))
		}
	}
	throw(lua.LString(comparisonMessage(a.Type().String(), b.Type().String())))
	return false
}
