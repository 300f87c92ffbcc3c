package luavm

import (
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

func (vm *VM) openString() {
	library := vm.defineLibrary("string", []builtin{
		{"byte", vm.stringByte},
		{"char", vm.stringChar},
		{"find", vm.stringFind},
		{"format", vm.stringFormat},
		{"gmatch", vm.stringGmatch},
		{"gsub", vm.stringGsub},
		{"len", func(L *lua.LState) int { return vm.giveNumber(L, float64(len(checkString(L, 1)))) }},
		{"lower", vm.rewriting(func(text []byte) { changeCase(text, 'A') })},
		{"match", vm.stringMatch},
		{"rep", vm.stringRep},
		{"reverse", vm.rewriting(slices.Reverse)},
		{"sub", vm.stringSub},
		{"upper", vm.rewriting(func(text []byte) { changeCase(text, 'a') })},
	})
	vm.stringMetatable.RawSetString("__index", library)
}

// part returns a copy of a piece of a string, which would otherwise keep all of it alive.
func (vm *VM) part(text string) lua.LValue {
	vm.chargeString(len(text))
	return lua.LString(strings.Clone(text))
}

// fromEnd turns a negative position into one that counts from the start.
func fromEnd(position int, text string) int {
	if position < 0 {
		return max(position+len(text)+1, 0)
	}
	return position
}

// between returns the characters from first to last, which count from 1 and may be out of range.
func between(text string, first, last int) string {
	first, last = max(fromEnd(first, text), 1), min(fromEnd(last, text), len(text))
	if first > last {
		return ""
	}
	return text[first-1 : last]
}

func (vm *VM) stringSub(L *lua.LState) int {
	return give(L, vm.part(between(checkString(L, 1), vm.checkInt(L, 2), vm.optionalInt(L, 3, -1))))
}

func (vm *VM) stringByte(L *lua.LState) int {
	text, first := checkString(L, 1), vm.optionalInt(L, 2, 1)
	text = between(text, first, vm.optionalInt(L, 3, first))
	if len(text) > maxValues {
		fail(L, "stack overflow (string slice too long)")
	}
	vm.charge(len(text))
	for i := range len(text) {
		L.Push(Number(float64(text[i])))
	}
	return len(text)
}

func (vm *VM) stringChar(L *lua.LState) int {
	vm.charge(callSteps + L.GetTop())
	text := make([]byte, L.GetTop())
	for i := range text {
		code := vm.checkInt(L, i+1)
		if code < 0 || code > 255 {
			argumentError(L, i+1, "invalid value")
		}
		text[i] = byte(code)
	}
	return give(L, lua.LString(text))
}

func (vm *VM) stringRep(L *lua.LState) int {
	text, count := checkString(L, 1), max(vm.checkInt(L, 2), 0)
	vm.chargeString(len(text) * count)
	return give(L, lua.LString(strings.Repeat(text, count)))
}

func (vm *VM) rewriting(rewrite func(text []byte)) lua.LGFunction {
	return func(L *lua.LState) int {
		original := checkString(L, 1)
		vm.charge(callSteps + len(original)/4)
		text := []byte(original)
		rewrite(text)
		return give(L, lua.LString(text))
	}
}

// changeCase gives the other case to the 26 letters from first on.
func changeCase(text []byte, first byte) {
	for i, c := range text {
		if c-first < 26 {
			text[i] = c ^ 0x20
		}
	}
}

// write adds to a string that is being built.
func (vm *VM) write(built *strings.Builder, text string) {
	vm.checkLength(built.Len() + len(text))
	vm.charge(1 + 2*len(text)/bytesPerStep)
	built.WriteString(text)
}
