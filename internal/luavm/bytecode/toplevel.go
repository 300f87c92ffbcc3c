package bytecode

import (
	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
)

// The statements that a file runs once, outside its functions and loops, tell the Runtime what they
// define. That is how a reload knows which variables the file gave a first value.

func (f *function) atTopLevel() bool {
	for b := f.block; b != nil; b = b.outer {
		if b.isLoop {
			return false
		}
	}
	return f.outer.outer == nil
}

func (f *function) announceLocals(names []string) {
	if !f.atTopLevel() {
		return
	}
	uses := &ast.ReturnStmt{}
	for _, name := range names {
		uses.Exprs = append(uses.Exprs, &ast.IdentExpr{Value: name})
	}
	base := f.reserve(2)
	f.loadConstant(base, f.runtime.Declared)
	f.closure(base+1, &ast.FunctionExpr{ParList: &ast.ParList{}, Stmts: []ast.Stmt{uses}})
	f.emit(lua.OP_CALL, base, 2, 1)
	f.free = base
}

// announceField comes before an assignment to a field of the table in a register, or to a global if
// table is -1.
func (f *function) announceField(table int, name string) {
	if !f.atTopLevel() {
		return
	}
	base := f.reserve(3)
	f.loadConstant(base, f.runtime.Assigning)
	f.loadConstant(base+1, lua.LString(name))
	if table >= 0 {
		f.move(base+2, table)
	}
	f.emit(lua.OP_CALL, base, 2+bit(table >= 0), 1)
	f.free = base
}
