package luavm

import (
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// compileSteps is the charge for compiling a byte.
const compileSteps = 32

func (vm *VM) loadString(L *lua.LState) int {
	source := checkString(L, 1)
	return vm.giveChunk(L, source, optionalString(L, 2, source))
}

func (vm *VM) load(L *lua.LState) int {
	reader, name := checkFunction(L, 1), optionalString(L, 2, "=(load)")
	var source strings.Builder
	for source.Len() <= maxSource {
		piece := vm.apply(L, reader)
		text, ok := asString(piece)
		if !ok && piece != lua.LNil {
			return give(L, lua.LNil, lua.LString("reader function must return a string"))
		}
		if text == "" {
			break
		}
		source.WriteString(text)
	}
	return vm.giveChunk(L, source.String(), name)
}

func (vm *VM) giveChunk(L *lua.LState, source, name string) int {
	if strings.HasPrefix(source, "\x1b") {
		return give(L, lua.LNil, lua.LString("precompiled chunks cannot be loaded"))
	}
	vm.charge(coroutineSteps + compileSteps*min(len(source), maxSource))
	chunk, err := vm.Load(chunkName(name), source)
	if err != nil {
		return give(L, lua.LNil, lua.LString(err.Error()))
	}
	return give(L, chunk)
}

// chunkName returns what error messages call a chunk.
func chunkName(name string) string {
	const longest = 43
	if strings.HasPrefix(name, "=") || strings.HasPrefix(name, "@") {
		return strings.Clone(name[1:min(len(name), 60)])
	}
	shown := name[:min(len(name), longest)]
	if end := strings.IndexAny(shown, "\r\n"); end >= 0 {
		shown = shown[:end]
	}
	if shown != name {
		shown += "..."
	}
	return `[string "` + shown + `"]`
}

// functionAt returns the function that getfenv or setfenv means: its first argument, or the one at
// that level of calls.
func (vm *VM) functionAt(L *lua.LState) *lua.LFunction {
	if function, ok := L.Get(1).(*lua.LFunction); ok {
		return function
	}
	level := vm.optionalInt(L, 1, 1)
	if level < 0 {
		argumentError(L, 1, "level must be non-negative")
	}
	frame, exists := vm.frameAt(L, level)
	if !exists {
		argumentError(L, 1, "invalid level")
	}
	if frame == nil {
		fail(L, "no function environment for tail call at level %d", level)
	}
	return frame.Fn
}

func (vm *VM) getfenv(L *lua.LState) int {
	if function := vm.functionAt(L); !function.IsG {
		return give(L, function.Env)
	}
	return give(L, vm.globals)
}

func (vm *VM) setfenv(L *lua.LState) int {
	environment, function := checkTable(L, 2), vm.functionAt(L)
	if function.IsG {
		fail(L, "'setfenv' cannot change environment of given object")
	}
	function.Env = environment
	return give(L, function)
}
