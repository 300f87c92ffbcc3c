package bytecode

import lua "github.com/yuin/gopher-lua"

// What an instruction's fields can hold.
const (
	maxRegisters = 250
	maxBC        = 1<<9 - 1
	maxBx        = 1<<18 - 1
	maxJump      = maxBx >> 1
)

// ConstantBit is set in a B or C operand that names a constant.
const ConstantBit = 1 << 8

// Instruction is one word of gopher-lua's bytecode.
type Instruction uint32

// Op returns one of the lua.OP_ constants.
func (i Instruction) Op() int { return int(i >> 26) }

// A returns the first operand.
func (i Instruction) A() int { return int(i>>18) & 0xff }

// B returns the second operand.
func (i Instruction) B() int { return int(i) & maxBC }

// C returns the third operand.
func (i Instruction) C() int { return int(i>>9) & maxBC }

// Bx returns the second and third operands as one.
func (i Instruction) Bx() int { return int(i) & maxBx }

// Jump returns how far a jump goes from the next instruction.
func (i Instruction) Jump() int { return i.Bx() - maxJump }

// Operand returns the register or constant that a B or C operand names.
func Operand(proto *lua.FunctionProto, registers []lua.LValue, operand int) lua.LValue {
	if operand&ConstantBit != 0 {
		return proto.Constants[operand&^ConstantBit]
	}
	return registers[operand]
}

func encode(op, a, bx int) uint32 { return uint32(op)<<26 | uint32(a)<<18 | uint32(bx) }

func (f *function) pc() int { return len(f.proto.Code) }

func (f *function) emitWord(word uint32) int {
	f.proto.Code = append(f.proto.Code, word)
	f.proto.DbgSourcePositions = append(f.proto.DbgSourcePositions, f.line)
	return f.pc() - 1
}

func (f *function) emitBx(op, a, bx int) int {
	f.meter.steps += cost(op)
	return f.emitWord(encode(op, a, bx))
}

func (f *function) emit(op, a, b, c int) int { return f.emitBx(op, a, c<<9|b) }

func (f *function) move(to, from int) {
	if to != from {
		f.emit(lua.OP_MOVE, to, from, 0)
	}
}

func (f *function) jump() int { return f.emitBx(lua.OP_JMP, 0, 0) }

func (f *function) aim(jump, target int) {
	distance := target - (jump + 1)
	if distance > maxJump || distance < -maxJump {
		f.fail("control structure too long")
	}
	f.proto.Code[jump] |= uint32(distance + maxJump)
}

// land aims jumps at the next instruction.
func (f *function) land(jumps ...int) {
	for _, jump := range jumps {
		f.aim(jump, f.pc())
	}
}
