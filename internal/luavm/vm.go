// Package luavm is Lua 5.1 for games: gopher-lua's interpreter under a compiler and a library that
// make it correct, sandboxed, bounded and the same on every machine. docs/lua-language.md describes
// the language that results.
//
// A VM belongs to one goroutine at a time. Go code must enter Lua through Call or a Thread, never
// through gopher-lua's PCall, Resume, Load or DoString.
package luavm

import (
	"io"
	"io/fs"
	"slices"
	"weak"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm/bytecode"
	"github.com/bound-engine/bound/internal/luavm/layout"
	"github.com/bound-engine/bound/internal/luavm/syntax"
	lua "github.com/yuin/gopher-lua"
)

// Options connects a VM to its game. Every field may be left out.
type Options struct {
	Print  io.Writer
	Random *geom.Random
	// ReadFile returns a file's decoded text, or an error that matches fs.ErrNotExist.
	ReadFile func(path string) (string, error)
	// Modules returns the paths of the game's Lua files, for suggesting a name.
	Modules func() []string
	// Held is the values that only Go refers to.
	Held Holder
}

// VM is one Lua world: its globals, modules, coroutines and budget.
type VM struct {
	options Options
	globals *lua.LTable
	runtime bytecode.Runtime
	numbers layout.Numbers
	names   identities
	budget
	memory

	main        coroutine
	current     *coroutine
	interpreter layout.Interpreter
	entries     int  // how many Calls and Resumes are under way
	goDepth     int  // nested runs of the interpreter; whoever recovers from a panic restores it
	suspending  bool // while the panic that suspends a coroutine is in flight
	continuations

	threads     []*Thread // those that can still run
	idleThreads []*Thread
	idleStates  []*lua.LState
	states      []weak.Pointer[lua.LState] // every stack, for a reload to find calls on

	objectMetatable *lua.LTable
	stringMetatable *lua.LTable
	modules
}

// New returns a VM with the sandboxed library and a full budget.
func New(options Options) (*VM, error) {
	if err := layout.Check(); err != nil {
		return nil, err
	}
	if options.Print == nil {
		options.Print = io.Discard
	}
	if options.Random == nil {
		options.Random = new(geom.Random)
	}
	if options.ReadFile == nil {
		options.ReadFile = func(string) (string, error) { return "", fs.ErrNotExist }
	}
	if options.Modules == nil {
		options.Modules = func() []string { return nil }
	}
	L := lua.NewState(lua.Options{
		SkipOpenLibs: true, CallStackSize: maxCallDepth,
		RegistrySize: 1 << 10, RegistryGrowStep: 1 << 13, RegistryMaxSize: maxRegisters,
	})
	L.G.MainThread, L.G.CurrentThread = L, L
	vm := &VM{options: options, globals: L.G.Global, main: coroutine{state: L, status: running}}
	vm.current, vm.interpreter = &vm.main, layout.OfState(L).Interpreter()
	vm.adopt(L)
	vm.Refill()

	vm.openOperators()
	vm.openContinuations()
	vm.openObjects()
	vm.openBase()
	vm.openModules()
	vm.openCoroutine()
	vm.openString()
	vm.openTable()
	vm.openMath()
	return vm, nil
}

func (vm *VM) adopt(L *lua.LState) {
	L.Panic = vm.interpreterError
	layout.OfState(L).KeepUpvaluesOnError()
	layout.OfState(L).SetInterpreter(vm.interpret)
	if len(vm.states) == cap(vm.states) {
		live := slices.DeleteFunc(vm.states, func(state weak.Pointer[lua.LState]) bool { return state.Value() == nil })
		vm.states = append(make([]weak.Pointer[lua.LState], 0, 2*len(live)+64), live...)
	}
	vm.states = append(vm.states, weak.Make(L))
}

// State returns the main thread.
func (vm *VM) State() *lua.LState { return vm.main.state }

// Load compiles source without running it. An error is a *fault.Error with file and line.
func (vm *VM) Load(file, source string) (*lua.LFunction, error) {
	if len(source) > maxSource {
		return nil, fault.At(file, 1, "the script is larger than %d MB; split it into modules", maxSource>>20)
	}
	chunk, problem := syntax.Parse(source)
	if problem == nil {
		var proto *lua.FunctionProto
		if proto, problem = bytecode.Compile(chunk, file, &vm.runtime); problem == nil {
			return &lua.LFunction{Env: vm.globals, Proto: proto}, nil
		}
	}
	return nil, fault.At(file, problem.Line, "%s", problem.Message)
}

type builtin struct {
	name string
	body lua.LGFunction
}

func (vm *VM) function(body lua.LGFunction) *lua.LFunction {
	return &lua.LFunction{IsG: true, Env: vm.globals, GFunction: body}
}

func (vm *VM) define(table *lua.LTable, builtins []builtin) *lua.LTable {
	for _, each := range builtins {
		table.RawSetString(each.name, vm.function(each.body))
	}
	return table
}

func (vm *VM) defineLibrary(name string, builtins []builtin) *lua.LTable {
	library := vm.define(newTable(), builtins)
	vm.globals.RawSetString(name, library)
	vm.libraries[name] = library
	return library
}
