package scripting

import lua "github.com/yuin/gopher-lua"

// holdings shows the Lua machine the values that only Go refers to, so that they count toward the
// limit on memory, and a reload reaches them.
type holdings struct{ m *Machine }

// EachValue visits prefabs, hooks and entities.
func (h holdings) EachValue(visit func(lua.LValue)) {
	for _, p := range h.m.prefabs {
		visit(p.fields)
	}
	for _, list := range h.m.hooks {
		visitTasks(list, visit)
	}
	for _, fn := range h.m.stateFunctions {
		visit(fn)
	}
	for _, s := range h.m.scenes {
		for _, e := range s.entities {
			if e != nil && !e.gone {
				visit(e.handle)
			}
		}
	}
}

// EachValue visits the script's fields and the functions of its timers.
func (e *entity) EachValue(visit func(lua.LValue)) {
	if e.own != nil {
		visit(e.own)
	}
	visitTasks(e.tasks, visit)
}

func visitTasks(tasks []*task, visit func(lua.LValue)) {
	for _, t := range tasks {
		if t.fn != nil {
			visit(t.fn)
		}
	}
}
