package bytecode

import (
	"strings"

	"github.com/bound-engine/bound/internal/luavm/syntax"
	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
)

// literal returns the value of a constant expression, or nil.
func literal(e ast.Expr) lua.LValue {
	switch e := e.(type) {
	case *ast.NilExpr:
		return lua.LNil
	case *ast.TrueExpr:
		return lua.LTrue
	case *ast.FalseExpr:
		return lua.LFalse
	case *ast.StringExpr:
		return lua.LString(e.Value)
	case *ast.NumberExpr:
		number, _ := syntax.ParseNumber(e.Value)
		return lua.LNumber(number)
	case *ast.UnaryMinusOpExpr:
		if number, ok := literal(e.Expr).(lua.LNumber); ok {
			return -number
		}
	}
	return nil
}

func (f *function) loadConstant(register int, value lua.LValue) {
	f.emitBx(lua.OP_LOADK, register, f.constant(value))
}

func (f *function) localRegister(e ast.Expr) int {
	if variable, ok := e.(*ast.IdentExpr); ok {
		return f.findLocal(variable.Value)
	}
	return -1
}

// push evaluates e into the next register.
func (f *function) push(e ast.Expr) int {
	register := f.free
	f.into(register, e)
	return f.reserve(1)
}

// register returns a register that holds e: its own, if e is a local.
func (f *function) register(e ast.Expr) int {
	if register := f.localRegister(e); register >= 0 {
		return register
	}
	return f.push(e)
}

// operand is register, but may return a constant.
func (f *function) operand(e ast.Expr) int {
	if value := literal(e); value != nil {
		return f.constantOperand(value)
	}
	return f.register(e)
}

func (f *function) constantOperand(value lua.LValue) int {
	if index := f.constant(value); index < ConstantBit {
		return index | ConstantBit
	}
	register := f.reserve(1)
	f.loadConstant(register, value)
	return register
}

func (f *function) descend(e ast.Expr) {
	f.line = e.Line()
	if f.depth++; f.depth > maxDepth {
		f.fail("function or expression too complex")
	}
}

// into evaluates e into target, which is a local or the first free register. A local is written
// only by the last instruction, since e may read it or fail half way.
func (f *function) into(target int, e ast.Expr) {
	f.descend(e)
	scratch := f.free
	if value := literal(e); value != nil {
		f.loadConstant(target, value)
	} else {
		f.compute(target, e)
	}
	f.free = scratch
	f.depth--
}

func (f *function) compute(target int, e ast.Expr) {
	scratch := f.free
	switch e := e.(type) {
	case *ast.IdentExpr:
		f.loadVariable(target, e.Value)
	case *ast.AttrGetExpr:
		// The instructions that are meant for string keys allocate a copy of the key for each metamethod.
		table, key := f.register(e.Object), f.operand(e.Key)
		f.line = e.Line()
		f.emit(lua.OP_GETTABLE, target, table, key)
		f.nameOperands(e.Object)
	case *ast.ArithmeticOpExpr:
		f.arithmetic(target, e)
	case *ast.UnaryMinusOpExpr:
		f.emit(lua.OP_UNM, target, f.register(e.Expr), 0)
		f.nameOperands(e.Expr)
	case *ast.UnaryNotOpExpr:
		f.emit(lua.OP_NOT, target, f.register(e.Expr), 0)
	case *ast.UnaryLenOpExpr:
		f.move(target, f.callRuntime(f.runtime.Length, e.Line(), 1, e.Expr))
	case *ast.StringConcatOpExpr:
		f.move(target, f.callRuntime(f.runtime.Concat, e.Line(), 1, concatenated(e)...))
	case *ast.RelationalOpExpr:
		whenTrue := f.compare(e, true)
		f.emit(lua.OP_LOADBOOL, target, 0, 1)
		f.land(whenTrue)
		f.emit(lua.OP_LOADBOOL, target, 1, 0)
	case *ast.LogicalOpExpr:
		f.into(scratch, e.Lhs)
		decided := f.test(scratch, e.Operator == "or")
		f.into(scratch, e.Rhs)
		f.land(decided)
		f.move(target, f.reserve(1))
	case *ast.FunctionExpr:
		f.closure(target, e)
	case *ast.TableExpr:
		f.pushTable(e)
		f.move(target, scratch)
	default:
		f.pushMany(e, 1)
		f.move(target, scratch)
	}
}

func (f *function) loadVariable(target int, name string) {
	if register := f.findLocal(name); register >= 0 {
		f.move(target, register)
	} else if index := f.findUpvalue(name); index >= 0 {
		f.emit(lua.OP_GETUPVAL, target, index, 0)
	} else {
		f.emitBx(lua.OP_GETGLOBAL, target, f.constant(lua.LString(name)))
	}
}

func concatenated(e ast.Expr) []ast.Expr {
	var parts []ast.Expr
	for {
		pair, ok := e.(*ast.StringConcatOpExpr)
		if !ok {
			return append(parts, e)
		}
		parts, e = append(parts, pair.Lhs), pair.Rhs
	}
}

func (f *function) arithmetic(target int, e *ast.ArithmeticOpExpr) {
	switch e.Operator {
	case "%":
		f.move(target, f.callRuntime(f.runtime.Modulo, e.Line(), 1, e.Lhs, e.Rhs))
	case "^":
		f.move(target, f.callRuntime(f.runtime.Power, e.Line(), 1, e.Lhs, e.Rhs))
	default:
		left, right := f.operand(e.Lhs), f.operand(e.Rhs)
		f.line = e.Line()
		f.emit(lua.OP_ADD+strings.Index("+-*/", e.Operator), target, left, right)
		f.nameOperands(e.Lhs, e.Rhs)
	}
}

func (f *function) closure(target int, e *ast.FunctionExpr) {
	inner := f.compileInner(e)
	if len(f.proto.FunctionPrototypes) > maxBx {
		f.fail("function holds too many functions")
	}
	f.emitBx(lua.OP_CLOSURE, target, len(f.proto.FunctionPrototypes))
	f.proto.FunctionPrototypes = append(f.proto.FunctionPrototypes, inner.proto)
	for _, source := range inner.upvalues {
		if source.isLocal {
			f.emit(lua.OP_MOVE, 0, source.index, 0)
		} else {
			f.emit(lua.OP_GETUPVAL, 0, source.index, 0)
		}
	}
}

// jumpIf returns the jumps that are taken when the truth of e is when. Otherwise control goes on.
func (f *function) jumpIf(e ast.Expr, when bool) []int {
	f.descend(e)
	scratch := f.free
	defer func() { f.free, f.depth = scratch, f.depth-1 }()
	if value := literal(e); value != nil {
		if lua.LVAsBool(value) == when {
			return []int{f.jump()}
		}
		return nil
	}
	switch e := e.(type) {
	case *ast.UnaryNotOpExpr:
		return f.jumpIf(e.Expr, !when)
	case *ast.RelationalOpExpr:
		return []int{f.compare(e, when)}
	case *ast.LogicalOpExpr:
		decisive := e.Operator == "or"
		early, late := f.jumpIf(e.Lhs, decisive), f.jumpIf(e.Rhs, when)
		if decisive == when {
			return append(early, late...)
		}
		f.land(early...)
		return late
	}
	return []int{f.test(f.register(e), when)}
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}

func (f *function) test(register int, when bool) (jump int) {
	f.emit(lua.OP_TEST, register, 0, bit(when))
	return f.jump()
}

func (f *function) compare(e *ast.RelationalOpExpr, when bool) (jump int) {
	left, right := f.operand(e.Lhs), f.operand(e.Rhs)
	f.line = e.Line()
	switch e.Operator {
	case "==":
		f.emit(lua.OP_EQ, bit(when), left, right)
	case "~=":
		f.emit(lua.OP_EQ, bit(!when), left, right)
	case "<":
		f.emit(lua.OP_LT, bit(when), left, right)
	case "<=":
		f.emit(lua.OP_LE, bit(when), left, right)
	case ">":
		f.emit(lua.OP_LT, bit(when), right, left)
	case ">=":
		f.emit(lua.OP_LE, bit(when), right, left)
	}
	return f.jump()
}
