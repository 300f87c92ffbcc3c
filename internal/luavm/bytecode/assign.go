package bytecode

import (
	"slices"

	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
)

func (f *function) assign(s *ast.AssignStmt) {
	if len(s.Lhs) == 1 && len(s.Rhs) == 1 {
		f.assignOne(s.Lhs[0], s.Rhs[0])
		return
	}
	if len(s.Lhs) > maxRegisters {
		f.fail("too many variables in one assignment")
	}
	// Tables and keys are evaluated first, then every value, and only then is anything assigned.
	type place struct{ table, key int }
	places := make([]place, len(s.Lhs))
	for i, target := range s.Lhs {
		if field, ok := target.(*ast.AttrGetExpr); ok {
			places[i] = place{f.protected(field.Object, s.Lhs, f.register), f.protected(field.Key, s.Lhs, f.operand)}
		}
	}
	values := f.free
	f.pushExactly(s.Rhs, len(s.Lhs))
	for i, target := range slices.Backward(s.Lhs) {
		f.line = target.Line()
		switch target := target.(type) {
		case *ast.IdentExpr:
			f.storeVariable(target.Value, values+i)
		case *ast.AttrGetExpr:
			f.assignField(places[i].table, places[i].key, values+i, target)
		}
	}
}

// protected evaluates e, and copies it if it is a variable that is among the targets.
func (f *function) protected(e ast.Expr, targets []ast.Expr, evaluate func(ast.Expr) int) int {
	if variable, ok := e.(*ast.IdentExpr); ok {
		for _, target := range targets {
			if assigned, ok := target.(*ast.IdentExpr); ok && assigned.Value == variable.Value {
				return f.push(e)
			}
		}
	}
	return evaluate(e)
}

func (f *function) assignOne(target, value ast.Expr) {
	switch target := target.(type) {
	case *ast.IdentExpr:
		if register := f.findLocal(target.Value); register >= 0 {
			f.into(register, value)
			f.announceLocals([]string{target.Value})
			return
		}
		register := f.register(value)
		f.line = target.Line()
		f.storeVariable(target.Value, register)
	case *ast.AttrGetExpr:
		if !isString(target.Key) {
			f.callRuntime(f.runtime.Store, target.Line(), 0, target.Object, target.Key, value)
			return
		}
		table, key, operand := f.register(target.Object), f.operand(target.Key), f.operand(value)
		f.line = target.Line()
		f.assignField(table, key, operand, target)
	}
}

func isString(e ast.Expr) bool {
	_, ok := e.(*ast.StringExpr)
	return ok
}

func (f *function) storeVariable(name string, from int) {
	if register := f.findLocal(name); register >= 0 {
		f.move(register, from)
	} else if index := f.findUpvalue(name); index >= 0 {
		f.emit(lua.OP_SETUPVAL, from, index, 0)
	} else {
		f.announceField(-1, name)
		f.emitBx(lua.OP_SETGLOBAL, from, f.constant(lua.LString(name)))
	}
}

func (f *function) assignField(table, key, value int, target *ast.AttrGetExpr) {
	if name, ok := target.Key.(*ast.StringExpr); ok {
		f.announceField(table, name.Value)
	}
	f.storeField(table, key, value, target)
}

// storeField assigns to target, whose parts are already evaluated.
func (f *function) storeField(table, key, value int, target *ast.AttrGetExpr) {
	if isString(target.Key) {
		f.emit(lua.OP_SETTABLE, table, key, value)
	} else {
		base := f.reserve(4)
		f.loadConstant(base, f.runtime.Store)
		for i, operand := range [...]int{table, key, value} {
			if operand&ConstantBit != 0 {
				f.emitBx(lua.OP_LOADK, base+1+i, operand&^ConstantBit)
			} else {
				f.move(base+1+i, operand)
			}
		}
		f.emit(lua.OP_CALL, base, 4, 1)
		f.free = base
	}
	f.nameOperands(target.Object)
}

// pushTable compiles a table constructor.
func (f *function) pushTable(e *ast.TableExpr) {
	items, named := 0, 0
	for _, field := range e.Fields {
		if field.Key == nil {
			items++
		} else if isString(field.Key) {
			named++
		}
	}
	table := f.reserve(3)
	f.loadConstant(table, f.runtime.Table)
	f.loadConstant(table+1, lua.LNumber(items))
	f.loadConstant(table+2, lua.LNumber(named))
	f.emit(lua.OP_CALL, table, 3, 2)
	f.meter.steps += tableCost
	f.free = table + 1

	batch, waiting := 1, 0
	for i, field := range e.Fields {
		switch {
		case field.Key != nil:
			key, value := f.operand(field.Key), f.operand(field.Value)
			f.storeField(table, key, value, &ast.AttrGetExpr{Key: field.Key})
			f.meter.steps += fieldCost
			f.free = table + 1 + waiting
		case i == len(e.Fields)-1 && isMany(field.Value):
			f.pushMany(field.Value, lua.MultRet)
			f.storeItems(table, 0, batch)
			return
		default:
			f.push(field.Value)
			if waiting++; waiting == lua.FieldsPerFlush {
				f.storeItems(table, waiting, batch)
				batch, waiting = batch+1, 0
			}
		}
	}
	if waiting > 0 {
		f.storeItems(table, waiting, batch)
	}
}

// storeItems moves count registers above a table into it, or all of them for 0.
func (f *function) storeItems(table, count, batch int) {
	if batch <= maxBC {
		f.emit(lua.OP_SETLIST, table, count, batch)
	} else {
		f.emit(lua.OP_SETLIST, table, count, 0)
		f.emitWord(uint32(batch))
	}
	f.free = table + 1
}
