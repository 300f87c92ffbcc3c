package luavm

import (
	"fmt"
	"io"
	"strings"

	"github.com/bound-engine/bound/internal/luavm/layout"
	"github.com/bound-engine/bound/internal/luavm/syntax"
	lua "github.com/yuin/gopher-lua"
)

// printSteps is the charge for a line, which keeps a runaway loop from filling a disk.
const printSteps = 400

func (vm *VM) openBase() {
	vm.globals.RawSetString("_G", vm.globals)
	vm.globals.RawSetString("_VERSION", lua.LString("Lua 5.1"))
	next, nextItem := vm.function(vm.next), vm.function(vm.nextItem)
	vm.globals.RawSetString("next", next)
	var typeNames [lua.LTChannel + 1]lua.LValue
	for kind := range typeNames {
		typeNames[kind] = lua.LString(lua.LValueType(kind).String())
	}
	vm.define(vm.globals, []builtin{
		{"assert", assert},
		{"collectgarbage", vm.collectGarbage},
		{"error", vm.raise},
		{"getfenv", vm.getfenv},
		{"getmetatable", vm.getMetatable},
		{"ipairs", func(L *lua.LState) int { return give(L, nextItem, checkTable(L, 1), Number(0)) }},
		{"load", vm.load},
		{"loadstring", vm.loadString},
		{"pairs", func(L *lua.LState) int { return give(L, next, checkTable(L, 1), lua.LNil) }},
		{"pcall", vm.pcall},
		{"print", vm.print},
		{"rawequal", func(L *lua.LState) int { return give(L, lua.LBool(checkAny(L, 1) == checkAny(L, 2))) }},
		{"rawget", func(L *lua.LState) int { return give(L, checkTable(L, 1).RawGet(checkAny(L, 2))) }},
		{"rawset", func(L *lua.LState) int {
			vm.rawSet(nil, checkTable(L, 1), checkAny(L, 2), checkAny(L, 3))
			return give(L, L.Get(1))
		}},
		{"select", vm.selectArguments},
		{"setfenv", vm.setfenv},
		{"setmetatable", vm.setMetatable},
		{"tonumber", vm.toNumber},
		{"tostring", func(L *lua.LState) int { return give(L, vm.show(L, checkAny(L, 1))) }},
		{"type", func(L *lua.LState) int { return give(L, typeNames[checkAny(L, 1).Type()]) }},
		{"unpack", vm.unpack},
		{"xpcall", vm.xpcall},
	})
}

func assert(L *lua.LState) int {
	if lua.LVIsFalse(checkAny(L, 1)) {
		fail(L, "%s", optionalString(L, 2, "assertion failed!"))
	}
	return L.GetTop()
}

// collectGarbage collects nothing. Its count is that of a census, so every machine agrees on it.
func (vm *VM) collectGarbage(L *lua.LState) int {
	switch option := optionalString(L, 1, "collect"); option {
	case "count":
		bytes := vm.takeCensus()
		vm.charge(bytes / bytesPerStep)
		return vm.giveNumber(L, float64(bytes)/1024)
	case "step":
		return give(L, lua.LTrue)
	case "collect", "stop", "restart", "setpause", "setstepmul":
	default:
		argumentError(L, 1, fmt.Sprintf("invalid option '%.40s'", option))
	}
	return vm.giveNumber(L, 0)
}

// frameAt returns the frame so many calls out from the running Go function. A level that a tail call
// has replaced exists, but has no frame.
func (vm *VM) frameAt(L *lua.LState, level int) (frame *layout.Frame, exists bool) {
	for frame = layout.OfState(L).CurrentFrame; frame != nil && level > 0; frame = frame.Parent {
		vm.fuel--
		if level -= 1 + frame.TailCall; level < 0 {
			return nil, true
		}
	}
	return frame, frame != nil
}

func (vm *VM) raise(L *lua.LState) int {
	value, level := L.Get(1), vm.optionalInt(L, 2, 1)
	if text, ok := asString(value); ok && level > 0 {
		vm.chargeString(len(text))
		frame, _ := vm.frameAt(L, level)
		value = lua.LString(prefix(frame) + text)
	}
	throw(value)
	return 0
}

func (vm *VM) getMetatable(L *lua.LState) int {
	metatable := vm.metatable(checkAny(L, 1))
	if metatable == nil {
		return give(L, lua.LNil)
	}
	if shown := metatable.RawGetString("__metatable"); shown != lua.LNil {
		return give(L, shown)
	}
	return give(L, metatable)
}

func (vm *VM) setMetatable(L *lua.LState) int {
	table, metatable := checkTable(L, 1), L.Get(2)
	if L.GetTop() < 2 || metatable != lua.LNil && metatable.Type() != lua.LTTable {
		argumentError(L, 2, "nil or table expected")
	}
	if vm.metamethod(table, "__metatable") != lua.LNil {
		fail(L, "cannot change a protected metatable")
	}
	table.Metatable = metatable
	return give(L, table)
}

func (vm *VM) next(L *lua.LState) int {
	key, value := vm.following(checkTable(L, 1), L.Get(2))
	if key == lua.LNil {
		return give(L, lua.LNil)
	}
	return give(L, key, value)
}

func (vm *VM) nextItem(L *lua.LState) int {
	index := vm.checkInt(L, 2) + 1
	if value := item(checkTable(L, 1), index); value != lua.LNil {
		return give(L, vm.Number(float64(index)), value)
	}
	return 0
}

func (vm *VM) print(L *lua.LState) int {
	var line strings.Builder
	for i := 1; i <= L.GetTop(); i++ {
		text, ok := asString(vm.show(L, L.Get(i)))
		if !ok {
			fail(L, "'tostring' must return a string to 'print'")
		}
		if i > 1 {
			line.WriteByte('\t')
		}
		vm.checkLength(line.Len() + len(text))
		line.WriteString(text)
	}
	line.WriteByte('\n')
	vm.charge(printSteps + 4*line.Len())
	_, _ = io.WriteString(vm.options.Print, line.String()) // a closed output must not change the game
	return 0
}

func (vm *VM) selectArguments(L *lua.LState) int {
	count := L.GetTop()
	vm.charge(count)
	if text, ok := L.Get(1).(lua.LString); ok && strings.HasPrefix(string(text), "#") {
		return vm.giveNumber(L, float64(count-1))
	}
	index := min(vm.checkInt(L, 1), count)
	if index < 0 {
		index += count
	}
	if index < 1 {
		argumentError(L, 1, "index out of range")
	}
	return count - index
}

func (vm *VM) toNumber(L *lua.LState) int {
	var number float64
	var ok bool
	if base := vm.optionalInt(L, 2, 10); base == 10 {
		number, ok = vm.coerce(checkAny(L, 1))
	} else {
		text := checkString(L, 1)
		if base < 2 || base > 36 {
			argumentError(L, 2, "base out of range")
		}
		vm.charge(len(text))
		number, ok = syntax.ParseInteger(text, base)
	}
	if !ok {
		return give(L, lua.LNil)
	}
	return vm.giveNumber(L, number)
}

func (vm *VM) unpack(L *lua.LState) int {
	table := checkTable(L, 1)
	first, last := vm.optionalInt(L, 2, 1), vm.optionalInt(L, 3, Length(table))
	count := max(last-first+1, 0)
	if count > maxValues {
		fail(L, "too many results to unpack")
	}
	vm.charge(count)
	for i := range count {
		L.Push(item(table, first+i))
	}
	return count
}
