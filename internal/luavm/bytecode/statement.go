package bytecode

import (
	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
)

// statements compiles a list in the current block. endsScope is false when an "until" follows.
func (f *function) statements(list []ast.Stmt, endsScope bool) {
	trailingLabels := len(list)
	for endsScope && trailingLabels > 0 {
		if _, ok := list[trailingLabels-1].(*ast.LabelStmt); !ok {
			break
		}
		trailingLabels--
	}
	var chain meterChain
	for i, statement := range list {
		f.line = statement.Line()
		if label, ok := statement.(*ast.LabelStmt); ok {
			f.placeLabel(label.Name, i >= trailingLabels)
			chain.renew(f) // a label may head a loop
			continue
		}
		if f.meter.steps >= meterSpan {
			chain.renew(f)
		}
		f.statement(statement)
		f.free = len(f.locals)
	}
	chain.finish(f)
}

func (f *function) scoped(list []ast.Stmt, locals ...string) {
	f.openBlock()
	f.declare(locals...)
	f.statements(list, true)
	f.closeBlock()
}

func (f *function) statement(statement ast.Stmt) {
	switch s := statement.(type) {
	case *ast.LocalAssignStmt:
		f.pushExactly(s.Exprs, len(s.Names))
		f.declare(s.Names...)
		f.announceLocals(s.Names)
	case *ast.AssignStmt:
		f.assign(s)
	case *ast.FuncCallStmt:
		f.pushMany(s.Expr, 0)
	case *ast.DoBlockStmt:
		f.scoped(s.Stmts)
	case *ast.IfStmt:
		f.ifStatement(s)
	case *ast.WhileStmt:
		f.loop(func() { f.whileLoop(s) })
	case *ast.RepeatStmt:
		f.loop(func() { f.repeatLoop(s) })
	case *ast.NumberForStmt:
		f.loop(func() { f.numericFor(s) })
	case *ast.GenericForStmt:
		f.loop(func() { f.genericFor(s) })
	case *ast.ReturnStmt:
		f.returnStatement(s)
	case *ast.BreakStmt:
		f.breakLoop()
	case *ast.GotoStmt:
		f.gotoLabel(s.Label)
	}
}

func (f *function) ifStatement(s *ast.IfStmt) {
	var exits []int
	longest := 0
	for {
		skips := f.jumpIf(s.Condition, false)
		before := f.meter.steps
		f.scoped(s.Then)
		if len(s.Else) > 0 {
			exits = append(exits, f.jump())
		}
		longest, f.meter.steps = max(longest, f.meter.steps), before
		f.land(skips...)
		if len(s.Else) != 1 {
			break
		}
		next, ok := s.Else[0].(*ast.IfStmt)
		if !ok {
			break
		}
		s = next
	}
	f.scoped(s.Else)
	f.meter.steps = max(longest, f.meter.steps)
	f.land(exits...)
}

func (f *function) loop(compile func()) {
	f.openBlock()
	f.block.isLoop = true
	compile()
	f.closeBlock()
}

func (f *function) whileLoop(s *ast.WhileStmt) {
	start := f.pc()
	f.metered(func() {
		exits := f.jumpIf(s.Condition, false)
		f.scoped(s.Stmts)
		f.aim(f.jump(), start)
		f.land(exits...)
	})
}

func (f *function) repeatLoop(s *ast.RepeatStmt) {
	start := f.pc()
	f.metered(func() {
		f.openBlock()
		f.statements(s.Stmts, false)
		exits := f.jumpIf(s.Condition, true)
		f.detach()
		f.aim(f.jump(), start)
		f.land(exits...)
		f.closeBlock()
	})
}

func (f *function) numericFor(s *ast.NumberForStmt) {
	base := f.push(s.Init)
	f.push(s.Limit)
	if s.Step != nil {
		f.push(s.Step)
	} else {
		f.loadConstant(f.reserve(1), lua.LNumber(1))
	}
	f.declare("(for index)", "(for limit)", "(for step)")
	f.line = s.Line()
	prepare := f.emitBx(lua.OP_FORPREP, base, 0)
	f.forBody(s.Stmts, []string{s.Name}, func() {
		f.line = s.Line()
		f.land(prepare)
		f.aim(f.emitBx(lua.OP_FORLOOP, base, 0), prepare+1)
	})
}

func (f *function) genericFor(s *ast.GenericForStmt) {
	base := f.free
	f.pushExactly(s.Exprs, 3)
	f.declare("(for generator)", "(for state)", "(for control)")
	f.reserve(3) // to call the generator in
	f.line = s.Line()
	enter := f.jump()
	f.forBody(s.Stmts, s.Names, func() {
		f.line = s.Line()
		f.land(enter)
		f.emit(lua.OP_TFORLOOP, base, 0, len(s.Names))
		f.aim(f.jump(), enter+1)
	})
}

func (f *function) forBody(body []ast.Stmt, variables []string, again func()) {
	f.openBlock()
	f.declare(variables...)
	f.metered(func() {
		f.statements(body, true)
		f.closeBlock()
		again()
	})
}

func (f *function) returnStatement(s *ast.ReturnStmt) {
	if len(s.Exprs) == 1 {
		if !isMany(s.Exprs[0]) {
			f.emit(lua.OP_RETURN, f.register(s.Exprs[0]), 2, 0)
			return
		}
		if call, ok := s.Exprs[0].(*ast.FuncCallExpr); ok {
			// The return is reached when the callee is a Go function that yields.
			f.emit(lua.OP_RETURN, f.call(call, lua.OP_TAILCALL, lua.MultRet), 0, 0)
			return
		}
	}
	base := f.free
	f.emit(lua.OP_RETURN, base, f.pushAll(s.Exprs)+1, 0)
}
