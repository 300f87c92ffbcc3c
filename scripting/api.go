package scripting

import (
	"fmt"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
)

// function is a function of the API. The annotations and the reference are written from these.
type function struct {
	name    string
	params  string // "name type" each, with "; " between; "name?" may be left out
	returns string // types, with ", " between
	doc     string
	run     func(call) int
	owner   string // what a call starts with, such as "bound."
	// repeated, if set, stands in for run when a reloaded file's top level makes a call that it made
	// before. It gets the earlier call's result, which is returned again.
	repeated func(c call, earlier lua.LValue)
}

// property is a field of `bound` that the engine computes.
type property struct {
	name, luaType, doc string
	get                func(*Machine) lua.LValue
	set                func(*Machine, lua.LValue) error // nil if read-only
}

// section is a part of the reference.
type section struct {
	title      string
	functions  []function
	properties []property
}

func sections() []section {
	return []section{
		{"Prefabs and entities", spawnFunctions(), nil},
		{"Hooks", hookFunctions(), nil},
		{"Queries", queryFunctions(), nil},
		{"Physics", physicsFunctions(), nil},
		{"Input", inputFunctions(), nil},
		{"Levels", append(levelFunctions(), levelFieldFunctions()...), levelProperties()},
		{"Scenes and time", sceneFunctions(), sceneProperties()},
		{"Camera", cameraFunctions(), cameraProperties()},
		{"Bullets and waves", bulletFunctions(), bulletProperties()},
		{"Particles", particleFunctions(), particleProperties()},
		{"Lighting", lightingFunctions(), nil},
		{"Procedural art", imageFunctions(), nil},
		{"Timers and tweens", timerFunctions(), nil},
		{"Sequences", sequenceFunctions(), nil},
		{"Speech, flags and events", eventFunctions(), nil},
		{"Tests", testFunctions(), nil},
	}
}

type parameter struct{ name, luaType string }

func (f *function) title() string { return f.owner + f.name }

func (f *function) parameters() []parameter {
	var all []parameter
	for each := range strings.SplitSeq(f.params, "; ") {
		if name, luaType, ok := strings.Cut(each, " "); ok {
			all = append(all, parameter{name, luaType})
		}
	}
	return all
}

// keep is the repeated of a function whose work, once done, stands.
func keep(call, lua.LValue) {}

func apiNames() []string {
	var names []string
	for _, part := range sections() {
		for _, f := range part.functions {
			names = append(names, f.name)
		}
		for _, p := range part.properties {
			names = append(names, p.name)
		}
	}
	return names
}

func (m *Machine) install() {
	L := m.vm.State()
	api, properties := L.NewTable(), map[string]property{}
	for _, part := range sections() {
		for _, f := range part.functions {
			f.owner = "bound."
			api.RawSetString(f.name, L.NewFunction(func(L *lua.LState) int {
				c := call{Machine: m, L: L, function: &f}
				if L.Get(1) == api {
					c.fail("call it with a dot, not a colon")
				}
				return m.invoke(c)
			}))
		}
		for _, p := range part.properties {
			properties[p.name] = p
		}
	}
	find := func(L *lua.LState) property {
		p, known := properties[L.Get(2).String()]
		if !known {
			luavm.Raise(L, noSuchAPI(L.Get(2).String()))
		}
		return p
	}
	meta := L.NewTable()
	meta.RawSetString("__index", L.NewFunction(func(L *lua.LState) int {
		L.Push(find(L).get(m))
		return 1
	}))
	meta.RawSetString("__newindex", L.NewFunction(func(L *lua.LState) int {
		p := find(L)
		if p.set == nil {
			luavm.Raise(L, fmt.Errorf("bound.%s is read-only", p.name))
		} else if err := p.set(m, L.Get(3)); err != nil {
			luavm.Raise(L, fmt.Errorf("bound.%s %w, not %s", p.name, err, describe(L.Get(3))))
		}
		return 0
	}))
	api.Metatable = meta
	L.SetGlobal("bound", api)
	m.installMembers()
	m.taskCalls = bindMethods[*task](m, "task", taskMethods())
}

func noSuchAPI(name string) error {
	return fmt.Errorf("bound has no %.60q; %s", name, fault.Hint(name, apiNames()))
}

// bindMethods makes the Lua functions for the methods of one type of object.
func bindMethods[T luavm.Object](m *Machine, noun string, methods []function) map[string]lua.LValue {
	bound := map[string]lua.LValue{}
	for _, f := range methods {
		f.owner = noun + ":"
		bound[f.name] = m.vm.State().NewFunction(func(L *lua.LState) int {
			c := call{Machine: m, L: L, function: &f, skipped: 1}
			if _, ok := objectOf[T](L.Get(1)); !ok {
				c.fail("call it with a colon, as in %s(...)", f.title())
			}
			if c.self, _ = objectOf[*entity](L.Get(1)); c.self != nil && f.name != "despawn" {
				c.self.mustLive(L)
			}
			return m.invoke(c)
		})
	}
	return bound
}

func namesOf(functions []function) []string {
	names := make([]string, len(functions))
	for i, f := range functions {
		names[i] = f.name
	}
	return slices.Clip(names)
}
