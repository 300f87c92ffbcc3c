package luavm

import (
	"fmt"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm/bytecode"
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// interpreterError receives every error that gopher-lua raises, on top of the stack, and throws it
// in Lua's own words, which name the variable at fault.
func (vm *VM) interpreterError(L *lua.LState) {
	inside := layout.OfState(L)
	value := inside.Reg.Array[inside.Reg.Top-1]
	text, ok := value.(lua.LString)
	if !ok {
		throw(value)
	}
	if strings.HasSuffix(string(text), " stack overflow") || strings.HasSuffix(string(text), " registry overflow") {
		panic(vm.limitError(stackOverflow))
	}
	frame := inside.CurrentFrame
	if frame == nil || frame.Fn.IsG {
		throw(lua.LString(strings.TrimPrefix(string(text), " ")))
	}
	message := strings.TrimPrefix(string(text), prefix(frame))
	vm.explainOperand(frame, inside.Reg.Array[frame.LocalBase:], message)
	throw(lua.LString(prefix(frame) + reword(message)))
}

// explainOperand throws if message is about an operand of the wrong type.
func (vm *VM) explainOperand(frame *layout.Frame, registers []lua.LValue, message string) {
	instruction := lastInstruction(frame)
	operand := func(field int) lua.LValue { return bytecode.Operand(frame.Fn.Proto, registers, field) }
	switch {
	case strings.HasPrefix(message, "attempt to call"):
		vm.operandError(frame, 0, "call", operand(instruction.A()))
	case strings.HasPrefix(message, "attempt to index"):
		_, rest, _ := strings.Cut(message, "(")
		kind, _, _ := strings.Cut(rest, ")")
		field := instruction.B()
		if instruction.Op() == lua.OP_SETTABLE {
			field = instruction.A()
		}
		isGlobal := instruction.Op() == lua.OP_GETGLOBAL || instruction.Op() == lua.OP_SETGLOBAL
		if isGlobal || operand(field).Type().String() != kind { // it came from __index or __newindex
			throw(lua.LString(prefix(frame) + "attempt to index a " + kind + " value"))
		}
		vm.operandError(frame, 0, "index", operand(field))
	case strings.HasPrefix(message, "cannot perform"):
		vm.arithmeticError(frame, operand(instruction.B()), operand(instruction.C()))
	case message == "__unm undefined":
		vm.arithmeticError(frame, operand(instruction.B()), lua.LNil)
	}
}

func reword(message string) string {
	if types, ok := strings.CutPrefix(message, "attempt to compare "); ok {
		left, right, _ := strings.Cut(types, " with ")
		return comparisonMessage(left, right)
	}
	if rest, ok := strings.CutPrefix(message, "for statement "); ok {
		return "'for' " + strings.Replace(rest, "init", "initial value", 1)
	}
	return strings.Replace(message, "too many recursions", "loop", 1)
}

func comparisonMessage(left, right string) string {
	if left == right {
		return "attempt to compare two " + left + " values"
	}
	return "attempt to compare " + left + " with " + right
}

func (vm *VM) arithmeticError(frame *layout.Frame, left, right lua.LValue) {
	if _, ok := asNumber(left); ok {
		vm.operandError(frame, 1, "perform arithmetic on", right)
	}
	vm.operandError(frame, 0, "perform arithmetic on", left)
}

// operandError throws an error about an operand of the instruction that frame is running. operand
// is -1 for a value that has no name.
func (vm *VM) operandError(frame *layout.Frame, operand int, action string, value lua.LValue) {
	var kind, name, owner string
	if frame != nil {
		kind, name = bytecode.OperandName(frame.Fn.Proto, frame.Pc-1, operand)
		owner = bytecode.OperandOwner(frame.Fn.Proto, frame.Pc-1, operand)
	}
	subject := fmt.Sprintf("a %s value", value.Type())
	if kind != "" {
		subject = fmt.Sprintf("%s '%s' (%s)", kind, name, subject)
	}
	failure := &thrown{value: lua.LString(prefix(frame) + "attempt to " + action + " " + subject)}
	if kind == "global" && value == lua.LNil {
		failure.hint = func() string { return vm.globalHint(name) }
	} else if table, ok := vm.globals.RawGetString(owner).(*lua.LTable); ok && value == lua.LNil {
		failure.hint = func() string { return nearestKey(table, name) }
	}
	panic(failure)
}

func (vm *VM) globalHint(name string) string {
	switch name {
	case "io", "os", "debug", "package", "dofile", "loadfile", "module", "newproxy":
		return "; game scripts have no " + name + ", so that a game is safe to run and replays agree"
	}
	return nearestKey(vm.globals, name)
}

func nearestKey(table *lua.LTable, name string) string {
	var known []string
	Each(table, func(key, _ lua.LValue) {
		if text, ok := key.(lua.LString); ok && len(known) < 1000 && len(text) < 100 {
			known = append(known, string(text))
		}
	})
	if nearest := fault.Nearest(name, known); nearest != "" && nearest != name && len(name) > 2 {
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return ""
}
