package luavm

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	lua "github.com/yuin/gopher-lua"
)

// script is a file that has been run or required.
type script struct {
	file     string
	name     string     // that it was required by, or "" if it was run
	value    lua.LValue // what require returns for it; nil until it has run to its end
	baseline *baseline
	code     *lua.FunctionProto
}

func (s *script) adopt(run *recording) {
	s.value, s.baseline, s.code = run.result, run.baseline(nil), run.chunk.Proto
}

type modules struct {
	libraries map[string]lua.LValue
	scripts   map[string]*script // by file
	required  map[string]*script // by name
	loading   []*recording
}

func (m *modules) eachModuleValue(visit func(lua.LValue)) {
	for _, s := range m.scripts {
		if s.baseline != nil {
			visit(s.value)
			for _, local := range s.baseline.locals {
				visit(local.cell.Value())
			}
		}
	}
}

func (vm *VM) openModules() {
	vm.modules = modules{libraries: map[string]lua.LValue{}, scripts: map[string]*script{}, required: map[string]*script{}}
	vm.define(vm.globals, []builtin{{"require", vm.require}})
}

// Run reads and runs a file such as main.lua, and remembers it for Reload, even if it fails.
func (vm *VM) Run(file string) error {
	s := &script{file: file}
	vm.scripts[file] = s
	chunk, err := vm.read(file)
	if err != nil {
		return err
	}
	run := vm.newRecording(s, chunk)
	if err := vm.protected(func(L *lua.LState) { vm.execute(L, run) }); err != nil {
		return err
	}
	s.adopt(run)
	return nil
}

func (vm *VM) read(file string) (*lua.LFunction, error) {
	source, err := vm.options.ReadFile(file)
	if err != nil {
		return nil, unreadable(file, err)
	}
	return vm.Load(file, source)
}

func unreadable(file string, err error) error {
	return &raised{fault.Locate(err, file, 0), err}
}

// execute runs a script's chunk, unprotected.
func (vm *VM) execute(L *lua.LState, run *recording) {
	vm.loading = append(vm.loading, run)
	defer vm.stopRecording(run)
	if name := run.script.name; name == "" {
		run.result = vm.apply(L, run.chunk)
	} else {
		run.result = vm.apply(L, run.chunk, lua.LString(name))
	}
	if run.result == lua.LNil {
		run.result = lua.LTrue
	}
}

func (vm *VM) loadingIndex(s *script) int {
	return slices.IndexFunc(vm.loading, func(r *recording) bool { return r.script == s })
}

func (vm *VM) require(L *lua.LState) int {
	name := checkString(L, 1)
	if library, ok := vm.libraries[name]; ok {
		return give(L, library)
	}
	s := vm.required[name]
	if s == nil || s.value == nil {
		var source string
		if s, source = vm.findModule(L, name); s.value == nil {
			vm.refuseCircle(L, s)
			vm.charge(len(source) * compileSteps / 4)
			chunk, err := vm.Load(s.file, source)
			if err != nil {
				Raise(L, err)
			}
			run := vm.newRecording(s, chunk)
			vm.execute(L, run)
			s.adopt(run)
		}
		vm.required[name] = s
	}
	return give(L, s.value)
}

func (vm *VM) refuseCircle(L *lua.LState, s *script) {
	if len(vm.loading) >= maxNesting {
		panic(vm.limitError(stackOverflow))
	}
	if first := vm.loadingIndex(s); first >= 0 {
		var circle []string
		for _, each := range vm.loading[first:] {
			circle = append(circle, each.script.file)
		}
		fail(L, "modules require each other in a circle: %s -> %s; move one require into the function that needs it",
			strings.Join(circle, " -> "), s.file)
	}
}

// searchSteps is the charge for looking for a module's file.
const searchSteps = 20_000

func (vm *VM) findModule(L *lua.LState, name string) (s *script, source string) {
	base := strings.ReplaceAll(name, ".", "/")
	if len(name) > 200 || !fs.ValidPath(base) || strings.ContainsAny(name, "\\:\x00") {
		fail(L, `%.60q is not a module name: write "enemies.bat" for scripts/enemies/bat.lua`, name)
	}
	vm.charge(searchSteps)
	files := []string{"scripts/" + base + ".lua", base + ".lua", "scripts/" + base + "/init.lua", base + "/init.lua"}
	for _, file := range files {
		source, err := vm.options.ReadFile(file)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err != nil {
			Raise(L, unreadable(file, err))
		}
		if vm.scripts[file] == nil {
			vm.scripts[file] = &script{file: file, name: name}
		}
		return vm.scripts[file], source
	}
	file, line := Where(L)
	missing := fault.At(file, line, "module %q not found: there is no %s or %s", name, files[0], files[1])
	panic(&thrown{value: lua.LString(missing.Error()), hint: func() string { return vm.moduleHint(name) }})
}

func (vm *VM) moduleHint(name string) string {
	var known []string
	wanted := strings.ReplaceAll(strings.TrimSuffix(name, ".lua"), "/", ".")
	for _, file := range slices.Sorted(slices.Values(vm.options.Modules())) {
		module := strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(file, "scripts/"), ".lua"), "/init")
		known = append(known, strings.ReplaceAll(module, "/", "."))
		if path.Base(module) == wanted {
			wanted = known[len(known)-1] // the name lacks only its folder
		}
	}
	if nearest := fault.Nearest(wanted, known); nearest != "" {
		return `; did you mean "` + nearest + `"?`
	}
	return ""
}
