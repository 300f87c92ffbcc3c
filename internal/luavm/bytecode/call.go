package bytecode

import (
	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
)

// isMany reports whether e can give any number of values.
func isMany(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.FuncCallExpr:
		return !e.AdjustRet
	case *ast.Comma3Expr:
		return !e.AdjustRet
	}
	return false
}

// pushMany puts count values of a call or "..." in the next registers, or all for lua.MultRet.
func (f *function) pushMany(e ast.Expr, count int) {
	base := f.free
	f.reserve(max(count, 1))
	f.free = base
	if call, ok := e.(*ast.FuncCallExpr); ok {
		f.call(call, lua.OP_CALL, count)
	} else {
		if count == lua.MultRet {
			f.loadConstant(base, f.runtime.Spread)
			f.emit(lua.OP_CALL, base, 1, 1)
		}
		f.emit(lua.OP_VARARG, base, count+1, 0)
	}
	f.free = base + max(count, 0)
}

// pushAll puts a list in the next registers and returns its length, or lua.MultRet if that varies.
func (f *function) pushAll(list []ast.Expr) int {
	for i, e := range list {
		if i == len(list)-1 && isMany(e) {
			f.pushMany(e, lua.MultRet)
			return lua.MultRet
		}
		f.push(e)
	}
	return len(list)
}

// pushExactly puts a list in the next count registers, cut short or padded with nil.
func (f *function) pushExactly(list []ast.Expr, count int) {
	end := f.free + count
	for i, e := range list {
		if i == len(list)-1 && isMany(e) {
			f.pushMany(e, max(count-i, 0))
		} else {
			f.push(e)
		}
	}
	if f.free < end {
		f.emit(lua.OP_LOADNIL, f.reserve(end-f.free), end-1, 0)
	}
	f.free = end
}

// call compiles a call in the next registers and returns the first, where its results go.
func (f *function) call(e *ast.FuncCallExpr, op, results int) int {
	base := f.free
	kind, name := "method", e.Method
	if e.Receiver != nil {
		receiver := f.register(e.Receiver)
		f.free = base
		f.reserve(2)
		key := f.constantOperand(lua.LString(e.Method))
		f.line = e.Line()
		f.move(base+1, receiver)
		f.emit(lua.OP_GETTABLE, base, base+1, key)
		f.nameOperands(e.Receiver)
		f.free = base + 2
	} else {
		f.push(e.Func)
		kind, name = f.describe(e.Func)
	}
	size := 0
	if f.pushAll(e.Args) != lua.MultRet {
		size = f.free - base
	}
	f.line = e.Line()
	pc := f.emit(op, base, size, results+1)
	if kind == "" {
		name = "?"
	} else {
		f.info.names = append(f.info.names, operandName{pc, 0, kind, name, f.owner(e.Func)})
	}
	f.proto.DbgCalls = append(f.proto.DbgCalls, lua.DbgCall{Name: "'" + name + "'", Pc: pc})
	return base
}

// callRuntime calls one of the Runtime's operators in the next registers and returns the first.
func (f *function) callRuntime(operator *lua.LFunction, line, results int, operands ...ast.Expr) int {
	base := f.reserve(1)
	f.loadConstant(base, operator)
	// An instruction reads a local when it runs, after its other operands are evaluated. Only
	// concatenation copies its operands as it goes.
	isLate := func(e ast.Expr) bool { return operator != f.runtime.Concat && f.localRegister(e) >= 0 }
	for _, operand := range operands {
		if isLate(operand) {
			f.reserve(1)
		} else {
			f.push(operand)
		}
	}
	f.line = line
	for i, operand := range operands {
		if isLate(operand) {
			f.move(base+1+i, f.localRegister(operand))
		}
	}
	f.emit(lua.OP_CALL, base, len(operands)+1, results+1)
	f.nameOperands(operands...)
	f.free = base + results
	return base
}
