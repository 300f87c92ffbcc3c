// Package syntax parses Lua 5.1, with goto, into gopher-lua's syntax tree.
//
// Unlike gopher-lua's parser it says what it expected, as the reference implementation does, bounds
// nesting, and tells "local function f" from "local f = function".
package syntax

import (
	"fmt"
	"strings"

	"github.com/yuin/gopher-lua/ast"
)

const (
	maxNesting = 200
	maxTokens  = 1_000_000 // each takes up to 400 bytes while it is compiled
)

// Error is a fault in source text.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// Catch turns a panic with an *Error into a returned one, when it is deferred.
func Catch(err **Error) {
	if recovered := recover(); recovered != nil {
		fault, ok := recovered.(*Error)
		if !ok {
			panic(recovered)
		}
		*err = fault
	}
}

type parser struct {
	lexer    lexer
	token    token
	lastLine int // of the token before this one
	nesting  int
	tokens   int
	varargs  bool
}

// Parse returns a chunk as the function that runs it. It skips a byte-order mark and a "#!" line.
func Parse(source string) (chunk *ast.FunctionExpr, err *Error) {
	defer Catch(&err)
	p := parser{lexer: lexer{source: strings.TrimPrefix(source, "\ufeff"), line: 1}, varargs: true}
	if strings.HasPrefix(p.lexer.source, "#!") {
		p.lexer.skipLine()
	}
	p.advance()
	body := p.block()
	p.expect(endToken)
	chunk = &ast.FunctionExpr{ParList: &ast.ParList{HasVargs: true}, Stmts: body}
	chunk.SetLastLine(p.lastLine)
	return chunk, nil
}

func at[Node ast.PositionHolder](line int, node Node) Node {
	node.SetLine(line)
	return node
}

func (p *parser) advance() {
	p.lastLine, p.token = p.token.line, p.lexer.next()
	if p.tokens++; p.tokens > maxTokens {
		panic(&Error{Line: p.token.line, Message: "the script has more than a million words and symbols; split it into modules"})
	}
}

func (p *parser) lookAhead() string {
	ahead := p.lexer
	return ahead.next().kind
}

func (p *parser) fail(message string) {
	problem := errorNear(p.token.line, message, p.token.text)
	if hint := habitHint(p.lexer.source[max(p.lexer.offset-len(p.token.text), 0):]); hint != "" && p.token.kind != endToken {
		problem.Message += "; " + hint
	}
	panic(problem)
}

// habitHint explains source that begins with an operator of another language.
func habitHint(source string) string {
	switch operator := source[:min(len(source), 2)]; operator {
	case "!=":
		return `Lua writes "not equal" as ~=`
	case "&&", "||":
		return `Lua writes && as "and" and || as "or"`
	case "+=", "-=", "*=", "/=":
		return "Lua has no " + operator + ": write x = x " + operator[:1] + " 1"
	case "//", "/*":
		return "a comment in Lua starts with --"
	}
	return ""
}

func (p *parser) accept(kind string) bool {
	if p.token.kind != kind {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(kind string) {
	if !p.accept(kind) {
		p.fail("'" + kind + "' expected")
	}
}

func (p *parser) expectClosing(kind, opener string, line int) {
	if p.token.kind != kind && line != p.token.line {
		p.fail(fmt.Sprintf("'%s' expected (to close '%s' at line %d)", kind, opener, line))
	}
	p.expect(kind)
}

func (p *parser) name() string {
	text := p.token.text
	p.expect(nameToken)
	return strings.Clone(text) // so that compiled code does not keep the source alive
}

func (p *parser) names() []string {
	names := []string{p.name()}
	for p.accept(",") {
		names = append(names, p.name())
	}
	return names
}

func (p *parser) enter() {
	if p.nesting++; p.nesting > maxNesting {
		panic(&Error{Line: p.token.line, Message: "chunk has too many syntax levels"})
	}
}

func (p *parser) leave() { p.nesting-- }

func (p *parser) atBlockEnd() bool {
	switch p.token.kind {
	case "else", "elseif", "end", "until", endToken:
		return true
	}
	return false
}

func (p *parser) block() []ast.Stmt {
	p.enter()
	defer p.leave()
	var block []ast.Stmt
	for last := false; !last && !p.atBlockEnd(); p.accept(";") {
		last = p.token.kind == "return" || p.token.kind == "break" && p.lookAhead() != "::"
		if line := p.token.line; p.accept("local") {
			block = append(block, p.local(line)...)
		} else {
			block = append(block, at(line, p.statement(line)))
		}
	}
	return block
}

func (p *parser) blockToEnd(opener string, line int) []ast.Stmt {
	block := p.block()
	p.expectClosing("end", opener, line)
	return block
}

func (p *parser) statement(line int) ast.Stmt {
	switch {
	case p.accept("if"):
		return p.ifStatement(line)
	case p.accept("while"):
		condition := p.expression()
		p.expect("do")
		return &ast.WhileStmt{Condition: condition, Stmts: p.blockToEnd("while", line)}
	case p.accept("do"):
		return &ast.DoBlockStmt{Stmts: p.blockToEnd("do", line)}
	case p.accept("for"):
		return p.forStatement(line)
	case p.accept("repeat"):
		body := p.block()
		p.expectClosing("until", "repeat", line)
		return &ast.RepeatStmt{Stmts: body, Condition: p.expression()}
	case p.accept("function"):
		return p.functionStatement(line)
	case p.accept("return"):
		if p.atBlockEnd() || p.token.kind == ";" {
			return &ast.ReturnStmt{}
		}
		return &ast.ReturnStmt{Exprs: p.expressions()}
	case p.accept("break"):
		return &ast.BreakStmt{}
	case p.accept("::"):
		label := p.name()
		p.expect("::")
		return &ast.LabelStmt{Name: label}
	case p.token.text == "goto" && p.lookAhead() == nameToken:
		// Lua 5.1 programs may use goto as a name, so it is not a keyword.
		p.advance()
		return &ast.GotoStmt{Label: p.name()}
	}
	return p.callOrAssignment()
}

func (p *parser) ifStatement(line int) ast.Stmt {
	first := &ast.IfStmt{}
	for clause := first; ; {
		clause.Condition = p.expression()
		p.expect("then")
		clause.Then = p.block()
		if !p.accept("elseif") {
			if p.accept("else") {
				clause.Else = p.block()
			}
			p.expectClosing("end", "if", line)
			return first
		}
		next := at(p.lastLine, &ast.IfStmt{})
		clause.Else, clause = []ast.Stmt{next}, next
	}
}

func (p *parser) forStatement(line int) ast.Stmt {
	names := p.names()
	if len(names) == 1 && p.accept("=") {
		loop := &ast.NumberForStmt{Name: names[0], Init: p.expression()}
		p.expect(",")
		loop.Limit = p.expression()
		if p.accept(",") {
			loop.Step = p.expression()
		}
		p.expect("do")
		loop.Stmts = p.blockToEnd("for", line)
		return loop
	}
	if len(names) == 1 && p.token.kind != "in" {
		p.fail("'=' or 'in' expected")
	}
	p.expect("in")
	loop := &ast.GenericForStmt{Names: names, Exprs: p.expressions()}
	p.expect("do")
	loop.Stmts = p.blockToEnd("for", line)
	return loop
}

func (p *parser) functionStatement(line int) ast.Stmt {
	var target ast.Expr = at(line, &ast.IdentExpr{Value: p.name()})
	for p.accept(".") {
		target = p.field(target)
	}
	var parameters []string
	if p.accept(":") {
		target, parameters = p.field(target), []string{"self"}
	}
	return &ast.AssignStmt{Lhs: []ast.Expr{target}, Rhs: []ast.Expr{p.function(line, parameters)}}
}

// local returns two statements for a local function, which is in scope in its own body.
func (p *parser) local(line int) []ast.Stmt {
	if p.accept("function") {
		name := p.name()
		return []ast.Stmt{
			at(line, &ast.LocalAssignStmt{Names: []string{name}}),
			at(line, &ast.AssignStmt{
				Lhs: []ast.Expr{at(line, &ast.IdentExpr{Value: name})},
				Rhs: []ast.Expr{p.function(line, nil)},
			}),
		}
	}
	declaration := at(line, &ast.LocalAssignStmt{Names: p.names()})
	if p.accept("=") {
		declaration.Exprs = p.expressions()
	}
	return []ast.Stmt{declaration}
}

func (p *parser) callOrAssignment() ast.Stmt {
	var targets []ast.Expr
	for {
		target, bracketed := p.suffixed()
		switch target.(type) {
		case *ast.FuncCallExpr:
			if targets == nil && !bracketed {
				return &ast.FuncCallStmt{Expr: target}
			}
		case *ast.IdentExpr, *ast.AttrGetExpr:
			if bracketed {
				break
			}
			if targets = append(targets, target); p.accept(",") {
				continue
			}
			p.expect("=")
			return &ast.AssignStmt{Lhs: targets, Rhs: p.expressions()}
		}
		p.fail("syntax error")
	}
}
