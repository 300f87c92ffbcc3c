package syntax

import "github.com/yuin/gopher-lua/ast"

const unaryPriority = 8

// priority says how tightly a binary operator binds on each side, or 0 for any other token.
func priority(kind string) (left, right int) {
	switch kind {
	case "or":
		return 1, 1
	case "and":
		return 2, 2
	case "<", ">", "<=", ">=", "==", "~=":
		return 3, 3
	case "..":
		return 5, 4
	case "+", "-":
		return 6, 6
	case "*", "/", "%":
		return 7, 7
	case "^":
		return 10, 9
	}
	return 0, 0
}

func (p *parser) expression() ast.Expr { return p.tighterThan(0) }

func (p *parser) expressions() []ast.Expr {
	list := []ast.Expr{p.expression()}
	for p.accept(",") {
		list = append(list, p.expression())
	}
	return list
}

func (p *parser) tighterThan(limit int) ast.Expr {
	p.enter()
	defer p.leave()
	result := p.unary()
	for {
		operator := p.token
		left, right := priority(operator.kind)
		if left <= limit {
			return result
		}
		p.advance()
		result = at(operator.line, binary(operator.kind, result, p.tighterThan(right)))
	}
}

func binary(operator string, left, right ast.Expr) ast.Expr {
	switch operator {
	case "and", "or":
		return &ast.LogicalOpExpr{Operator: operator, Lhs: left, Rhs: right}
	case "..":
		return &ast.StringConcatOpExpr{Lhs: left, Rhs: right}
	case "+", "-", "*", "/", "%", "^":
		return &ast.ArithmeticOpExpr{Operator: operator, Lhs: left, Rhs: right}
	}
	return &ast.RelationalOpExpr{Operator: operator, Lhs: left, Rhs: right}
}

func (p *parser) unary() ast.Expr {
	first := p.token
	line := first.line
	switch {
	case p.accept("not"):
		return at(line, &ast.UnaryNotOpExpr{Expr: p.tighterThan(unaryPriority)})
	case p.accept("-"):
		return at(line, &ast.UnaryMinusOpExpr{Expr: p.tighterThan(unaryPriority)})
	case p.accept("#"):
		return at(line, &ast.UnaryLenOpExpr{Expr: p.tighterThan(unaryPriority)})
	case p.accept(numberToken):
		return at(line, &ast.NumberExpr{Value: first.text})
	case p.accept(stringToken):
		return at(line, &ast.StringExpr{Value: first.value})
	case p.accept("nil"):
		return at(line, &ast.NilExpr{})
	case p.accept("true"):
		return at(line, &ast.TrueExpr{})
	case p.accept("false"):
		return at(line, &ast.FalseExpr{})
	case p.accept("function"):
		return p.function(line, nil)
	case first.kind == "{":
		return p.table()
	case first.kind == "...":
		if !p.varargs {
			p.fail("cannot use '...' outside a vararg function")
		}
		p.advance()
		return at(line, &ast.Comma3Expr{})
	}
	result, _ := p.suffixed()
	return result
}

// suffixed reads a name or a bracketed expression, and the indexes and calls that follow it.
// bracketed is true when it was in brackets and none followed.
func (p *parser) suffixed() (result ast.Expr, bracketed bool) {
	switch line := p.token.line; {
	case p.token.kind == nameToken:
		result = at(line, &ast.IdentExpr{Value: p.name()})
	case p.accept("("):
		result, bracketed = p.expression(), true
		p.expectClosing(")", "(", line)
		switch many := result.(type) {
		case *ast.FuncCallExpr:
			many.AdjustRet = true
		case *ast.Comma3Expr:
			many.AdjustRet = true
		}
	default:
		p.fail("unexpected symbol")
	}
	for ; ; bracketed = false {
		switch line := p.token.line; {
		case p.accept("."):
			result = p.field(result)
		case p.accept("["):
			result = at(line, &ast.AttrGetExpr{Object: result, Key: p.expression()})
			p.expect("]")
		case p.accept(":"):
			result = p.arguments(&ast.FuncCallExpr{Receiver: result, Method: p.name()})
		case p.token.kind == "(" || p.token.kind == "{" || p.token.kind == stringToken:
			result = p.arguments(&ast.FuncCallExpr{Func: result})
		default:
			return result, bracketed
		}
	}
}

func (p *parser) nameAsString() ast.Expr {
	line := p.token.line
	return at(line, &ast.StringExpr{Value: p.name()})
}

func (p *parser) field(object ast.Expr) ast.Expr {
	key := p.nameAsString()
	return at(key.Line(), &ast.AttrGetExpr{Object: object, Key: key})
}

func (p *parser) arguments(call *ast.FuncCallExpr) ast.Expr {
	line := p.token.line
	switch p.token.kind {
	case "(":
		if line != p.lastLine {
			p.fail("ambiguous syntax (function call x new statement)")
		}
		if p.advance(); p.token.kind != ")" {
			call.Args = p.expressions()
		}
		p.expectClosing(")", "(", line)
	case "{", stringToken:
		call.Args = []ast.Expr{p.unary()}
	default:
		p.fail("function arguments expected")
	}
	return at(line, call)
}

func (p *parser) table() ast.Expr {
	table := at(p.token.line, &ast.TableExpr{})
	p.expect("{")
	for p.token.kind != "}" {
		field := &ast.Field{}
		if p.accept("[") {
			field.Key = p.expression()
			p.expect("]")
			p.expect("=")
		} else if p.token.kind == nameToken && p.lookAhead() == "=" {
			field.Key = p.nameAsString()
			p.advance()
		}
		field.Value = p.expression()
		table.Fields = append(table.Fields, field)
		if !p.accept(",") && !p.accept(";") {
			break
		}
	}
	p.expectClosing("}", "{", table.Line())
	return table
}

func (p *parser) function(line int, implied []string) ast.Expr {
	parameters := &ast.ParList{Names: implied}
	p.expect("(")
	for more := p.token.kind != ")"; more; more = !parameters.HasVargs && p.accept(",") {
		switch {
		case p.token.kind == nameToken:
			parameters.Names = append(parameters.Names, p.name())
		case p.accept("..."):
			parameters.HasVargs = true
		default:
			p.fail("<name> or '...' expected")
		}
	}
	p.expect(")")
	outer := p.varargs
	p.varargs = parameters.HasVargs
	function := at(line, &ast.FunctionExpr{ParList: parameters, Stmts: p.blockToEnd("function", line)})
	function.SetLastLine(p.lastLine)
	p.varargs = outer
	return function
}
