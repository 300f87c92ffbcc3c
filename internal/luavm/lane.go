package luavm

import (
	"github.com/bound-engine/bound/internal/luavm/bytecode"
	"github.com/bound-engine/bound/internal/luavm/layout"
	lua "github.com/yuin/gopher-lua"
)

// gopher-lua reaches a field of an Object by calling a metamethod, which takes several times as long
// as the field itself, and an entity's hook does little else. So each function that Go enters starts
// in a fast lane, which runs the simple instructions and goes to Objects directly. At the first other
// instruction, or an operand of another type, gopher-lua takes over for the rest of the call. Scripts
// cannot tell: results, errors and steps are the same.

// maxLaneDepth keeps plain recursion, which the lane does on Go's stack, far from maxGoDepth.
const maxLaneDepth = 16

// interpret stands in front of gopher-lua's main loop.
func (vm *VM) interpret(L *lua.LState, last *layout.Frame) {
	if vm.goDepth++; vm.goDepth > maxGoDepth {
		panic(vm.limitError(stackOverflow))
	}
	if frame := layout.OfState(L).CurrentFrame; !frame.Fn.IsG && vm.goDepth < maxLaneDepth {
		if info := bytecode.InfoOf(frame.Fn.Proto); info != nil {
			vm.fastLane(L, frame, info)
		}
	}
	vm.interpreter(L, last)
	vm.goDepth--
}

// fastLane leaves frame.Pc at the first instruction that it has not run.
func (vm *VM) fastLane(L *lua.LState, frame *layout.Frame, info *bytecode.Info) {
	stack, base := layout.OfState(L).Reg, frame.LocalBase
	code, constants := frame.Fn.Proto.Code, frame.Fn.Proto.Constants
	operand := func(field int) lua.LValue {
		if field >= bytecode.ConstantBit {
			return constants[field-bytecode.ConstantBit]
		}
		return stack.Array[base+field]
	}
	for {
		instruction := bytecode.Instruction(code[frame.Pc])
		frame.Pc++
		target := base + instruction.A()
		var result lua.LValue
		switch op := instruction.Op(); op {
		case lua.OP_MOVE:
			result = stack.Array[base+instruction.B()]
		case lua.OP_LOADK:
			if steps := info.Charges[instruction.Bx()]; steps > 0 {
				frame.Pc++
				vm.charge(steps)
				continue
			}
			result = constants[instruction.Bx()]
		case lua.OP_GETUPVAL:
			result = frame.Fn.Upvalues[instruction.B()].Value()
		case lua.OP_SETUPVAL:
			frame.Fn.Upvalues[instruction.B()].SetValue(stack.Array[target])
			continue
		case lua.OP_GETGLOBAL:
			result = L.GetTable(frame.Fn.Env, constants[instruction.Bx()])
		case lua.OP_GETTABLE:
			holder, key := stack.Array[base+instruction.B()], operand(instruction.C())
			if object, name := vm.asField(holder, key); object != nil {
				result = orNil(object.Get(L, name))
			} else {
				result = L.GetTable(holder, key)
			}
		case lua.OP_SETTABLE:
			holder, key, value := stack.Array[target], operand(instruction.B()), operand(instruction.C())
			if object, name := vm.asField(holder, key); object != nil {
				object.Set(L, name, value)
			} else {
				L.SetTable(holder, key, value)
			}
			continue
		case lua.OP_ADD, lua.OP_SUB, lua.OP_MUL, lua.OP_DIV, lua.OP_LT, lua.OP_LE:
			a, isNumber := operand(instruction.B()).(lua.LNumber)
			b, bothAre := operand(instruction.C()).(lua.LNumber)
			if !isNumber || !bothAre {
				frame.Pc--
				return
			}
			if op >= lua.OP_LT {
				skipUnless(frame, a < b || op == lua.OP_LE && a == b, instruction.A())
				continue
			}
			result = vm.Number(calculate(op, float64(a), float64(b)))
		case lua.OP_EQ:
			skipUnless(frame, L.Equal(operand(instruction.B()), operand(instruction.C())), instruction.A())
			continue
		case lua.OP_TEST:
			skipUnless(frame, lua.LVAsBool(stack.Array[target]), instruction.C())
			continue
		case lua.OP_JMP:
			frame.Pc += instruction.Jump()
			continue
		case lua.OP_CALL:
			if stack.Array[target].Type() != lua.LTFunction || instruction.B() == 0 {
				frame.Pc--
				return
			}
			clear(stack.Array[target+instruction.B() : stack.Top])
			stack.Top = target + instruction.B()
			L.Call(instruction.B()-1, instruction.C()-1)
			continue
		default:
			frame.Pc--
			return
		}
		stack.Array[target], stack.Top = result, max(stack.Top, target+1)
	}
}

// asField returns nil unless holder[key] is a field of an Object.
func (vm *VM) asField(holder, key lua.LValue) (Object, string) {
	data, isUserData := holder.(*lua.LUserData)
	name, isName := key.(lua.LString)
	if !isUserData || !isName {
		return nil, ""
	}
	if metatable, _ := data.Metatable.(*lua.LTable); metatable != vm.objectMetatable {
		return nil, ""
	}
	return data.Value.(Object), string(name)
}

// skipUnless passes over the jump that follows a test, unless the test came out as wanted.
func skipUnless(frame *layout.Frame, outcome bool, wanted int) {
	if outcome != (wanted != 0) {
		frame.Pc++
	}
}

// calculate returns 0 for -0, as gopher-lua does.
func calculate(op int, a, b float64) float64 {
	switch op {
	case lua.OP_ADD:
		a += b
	case lua.OP_SUB:
		a -= b
	case lua.OP_MUL:
		a *= b
	default:
		a /= b
	}
	if a == 0 {
		return 0
	}
	return a
}
