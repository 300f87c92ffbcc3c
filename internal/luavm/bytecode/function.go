// Package bytecode compiles a syntax tree for gopher-lua's interpreter.
//
// It stands in for gopher-lua's own compiler, which miscompiles some assignments. It also counts
// steps, and turns the operators that the interpreter gets wrong into calls to Go. Those Go
// functions are constants of the compiled code, so no script can see or replace them.
package bytecode

import (
	"fmt"
	"math"
	"sort"

	"github.com/bound-engine/bound/internal/luavm/layout"
	"github.com/bound-engine/bound/internal/luavm/syntax"
	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
)

const (
	maxLocals   = 200
	maxUpvalues = 255
	// maxDepth bounds chains such as a+b+c+..., which parse in a loop but compile by recursion.
	maxDepth = 2000
)

// Runtime holds the Go functions that compiled code calls.
type Runtime struct {
	Concat *lua.LFunction // a .. b .. c
	Modulo *lua.LFunction // a % b
	Power  *lua.LFunction // a ^ b
	Length *lua.LFunction // #a
	Store  *lua.LFunction // a[b] = c, unless b is a literal string
	Spread *lua.LFunction // charges for the values of the "..." that follows it
	Table  *lua.LFunction // begins a constructor, given how many items and named fields it has
	// Declared is given a function whose upvalues are top-level locals that have just got a value.
	Declared *lua.LFunction
	// Assigning is given the name and, unless it is a global, the table that the top level will assign.
	Assigning *lua.LFunction
	// Charge returns a function that counts so many steps.
	Charge func(steps int) *lua.LFunction
}

// Info is what the compiler knows of a function beyond its prototype.
type Info struct {
	// Charges has the steps that each constant counts, which is 0 unless it came from Runtime.Charge.
	// Such a constant is only ever loaded to be called by the next instruction.
	Charges []int

	names []operandName
}

type operandName struct {
	pc, operand int
	kind, name  string
	owner       string // the global that a field belongs to
}

// String makes Info a lua.LValue, so that it can travel as a prototype's first constant.
func (*Info) String() string { return "function info" }

// Type is the rest of lua.LValue.
func (*Info) Type() lua.LValueType { return lua.LTUserData }

// InfoOf returns the Info of a prototype made by Compile, and nil for any other.
func InfoOf(proto *lua.FunctionProto) *Info {
	if proto == nil || len(proto.Constants) == 0 {
		return nil
	}
	info, _ := proto.Constants[0].(*Info)
	return info
}

// OperandName says where an operand of the instruction at pc came from: kind is "local", "global",
// "upvalue", "field" or "method", or empty for a computed value. Operand 0 is the value indexed or
// called, or the left one. For a call to the Runtime, operands are the arguments.
func OperandName(proto *lua.FunctionProto, pc, operand int) (kind, name string) {
	entry := findOperand(proto, pc, operand)
	return entry.kind, entry.name
}

// OperandOwner returns the name of the global that an operand is a field of, or "".
func OperandOwner(proto *lua.FunctionProto, pc, operand int) string {
	return findOperand(proto, pc, operand).owner
}

func findOperand(proto *lua.FunctionProto, pc, operand int) operandName {
	if info := InfoOf(proto); info != nil {
		i := sort.Search(len(info.names), func(i int) bool { return info.names[i].pc >= pc })
		for ; i < len(info.names) && info.names[i].pc == pc; i++ {
			if info.names[i].operand == operand {
				return info.names[i]
			}
		}
	}
	return operandName{}
}

// function is the state of compiling one function.
type function struct {
	runtime   *Runtime
	outer     *function
	proto     *lua.FunctionProto
	info      *Info
	constants []lua.LValue
	indexOf   map[lua.LValue]int
	locals    []local // in scope, by register
	upvalues  []upvalue
	inScope   map[string]int // how many locals have each name, in this function and all around it
	block     *block
	meter     meter
	free      int // the first register not in use
	line      int
	depth     int
}

// Compile returns the prototype of a parsed chunk.
func Compile(chunk *ast.FunctionExpr, file string, runtime *Runtime) (proto *lua.FunctionProto, err *syntax.Error) {
	defer syntax.Catch(&err)
	outside := &function{runtime: runtime, inScope: map[string]int{}, proto: &lua.FunctionProto{SourceName: file}}
	return outside.compileInner(chunk).proto, nil
}

func (f *function) compileInner(source *ast.FunctionExpr) *function {
	inner := &function{
		runtime: f.runtime, outer: f, inScope: f.inScope, info: &Info{}, indexOf: map[lua.LValue]int{},
		line: max(source.Line(), 1), depth: f.depth,
		proto: &lua.FunctionProto{
			SourceName: f.proto.SourceName, LineDefined: source.Line(), LastLineDefined: source.LastLine(),
		},
	}
	inner.compileBody(source)
	return inner
}

func (f *function) compileBody(source *ast.FunctionExpr) {
	f.constant(f.info)
	f.openBlock()
	f.declare(source.ParList.Names...)
	f.proto.NumParameters = uint8(len(f.locals))
	if source.ParList.HasVargs {
		f.proto.IsVarArg = lua.VarArgIsVarArg
	}
	f.startMeter()
	f.statements(source.Stmts, true)
	f.line = source.LastLine()
	f.emit(lua.OP_RETURN, 0, 1, 0)
	f.stopMeter()
	for _, stray := range f.block.gotos {
		f.line = stray.line
		f.fail("no visible label '%s' for goto", stray.label)
	}

	f.forget(0)
	f.proto.NumUpvalues = uint8(len(f.upvalues))
	layout.SetConstants(f.proto, f.constants)
}

func (f *function) fail(format string, arguments ...any) {
	panic(&syntax.Error{Line: f.line, Message: fmt.Sprintf(format, arguments...)})
}

// reserve takes the next count registers and returns the first.
//
// Registers must be used as a stack: a call, a loop or "..." makes the interpreter drop every
// register above its results.
func (f *function) reserve(count int) int {
	first := f.free
	if f.free += count; f.free > maxRegisters {
		f.fail("function or expression too complex")
	}
	// A tail call loses the callee's last register, so keep one spare.
	f.proto.NumUsedRegisters = max(f.proto.NumUsedRegisters, uint8(f.free+1))
	return first
}

func (f *function) constant(value lua.LValue) int {
	key := value
	if number, ok := value.(lua.LNumber); ok && number == 0 && math.Signbit(float64(number)) {
		key = nil // as a map key, -0 is 0
	}
	index, known := f.indexOf[key]
	if !known {
		if index = len(f.constants); index > maxBx {
			f.fail("function has too many constants")
		}
		f.indexOf[key] = index
		f.constants, f.info.Charges = append(f.constants, value), append(f.info.Charges, 0)
	}
	return index
}

// nameOperands records, for error messages, where the last instruction's operands came from.
func (f *function) nameOperands(operands ...ast.Expr) {
	for i, operand := range operands {
		if kind, name := f.describe(operand); kind != "" {
			f.info.names = append(f.info.names, operandName{f.pc() - 1, i, kind, name, f.owner(operand)})
		}
	}
}

func (f *function) owner(e ast.Expr) string {
	if field, ok := e.(*ast.AttrGetExpr); ok {
		if kind, name := f.describe(field.Object); kind == "global" {
			return name
		}
	}
	return ""
}

func (f *function) describe(e ast.Expr) (kind, name string) {
	switch e := e.(type) {
	case *ast.IdentExpr:
		if f.findLocal(e.Value) >= 0 {
			return "local", e.Value
		}
		if f.findUpvalue(e.Value) >= 0 {
			return "upvalue", e.Value
		}
		return "global", e.Value
	case *ast.AttrGetExpr:
		if key, ok := e.Key.(*ast.StringExpr); ok {
			return "field", key.Value
		}
		return "field", "?"
	}
	return "", ""
}
