package scripting

import (
	"cmp"
	"errors"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/systems"
)

// machineDef is a `states` table.
type machineDef struct {
	start   string
	startAt int // in the outline, as are the other places here
	states  []stateDef
}

type stateDef struct {
	systems.State
	transitionsAt int
}

func definesStates(t *lua.LTable) (found bool) {
	luavm.Each(t, func(_, v lua.LValue) { found = found || v.Type() == lua.LTTable })
	return found
}

func (m *Machine) readMachine(o *outline, t *lua.LTable, at int) *machineDef {
	def := &machineDef{}
	luavm.Each(t, func(key, v lua.LValue) {
		name := key.String()
		place := o.add(name, at)
		switch table, isTable := v.(*lua.LTable); {
		case isTable && key.Type() == lua.LTString:
			def.states = append(def.states, m.readState(o, name, table, place, timeInState))
		case name == "start":
			def.start, def.startAt = v.String(), place
		default:
			o.report(place, "%s", mustBe("state "+describe(key), "a named table", v))
		}
	})
	return def
}

func timeInState(s *systems.Scene, e ecs.Entity) int {
	if states := ecs.Get[components.States](s.World, e); states != nil {
		return states.Ticks
	}
	return 0
}

// readState reads a state or a scene. It leaves the keys in others to its caller.
func (m *Machine) readState(o *outline, name string, t *lua.LTable, at int, age func(*systems.Scene, ecs.Entity) int, others ...string) stateDef {
	def := stateDef{State: systems.State{Name: name}}
	hooks := map[string]*func(*systems.Scene, ecs.Entity){"on_begin": &def.Begin, "on_tick": &def.Tick, "on_end": &def.End}
	luavm.Each(t, func(k, v lua.LValue) {
		key := k.String()
		place := o.add(key, at)
		fn, isFunction := v.(*lua.LFunction)
		list, isTable := v.(*lua.LTable)
		switch {
		case slices.Contains(others, key):
		case hooks[key] != nil && isFunction:
			m.stateFunctions[fn.Proto] = fn
			*hooks[key] = func(s *systems.Scene, e ecs.Entity) { m.callOn(fn, s, e) }
		case hooks[key] != nil:
			o.report(place, "%s", mustBe(key, "a function", v))
		case key == "transitions" && isTable:
			def.transitionsAt = place
			luavm.Each(list, func(_, each lua.LValue) {
				def.Transitions = append(def.Transitions, m.readTransition(o, each, place, age))
			})
		case key == "transitions":
			o.report(place, "%s", mustBe(key, "a list", v))
		default:
			o.report(place, "%q has no field %.60q; %s", name, key, stateKeyHint(key, append([]string{"on_begin", "on_tick", "on_end", "transitions"}, others...)))
		}
	})
	def.Transitions = slices.DeleteFunc(def.Transitions, func(t systems.Transition) bool { return t.When == nil })
	return def
}

func (m *Machine) readTransition(o *outline, v lua.LValue, at int, age func(*systems.Scene, ecs.Entity) int) systems.Transition {
	pair, isTable := v.(*lua.LTable)
	if !isTable || pair.RawGetInt(2).Type() != lua.LTString {
		o.report(at, `each transition must be a condition and a target, as in transitions = { { sees_hero, "chase" } }`)
		return systems.Transition{}
	}
	transition := systems.Transition{To: pair.RawGetInt(2).String()}
	switch when := pair.RawGetInt(1).(type) {
	case *lua.LFunction:
		m.stateFunctions[when.Proto] = when
		transition.When = func(s *systems.Scene, e ecs.Entity) bool { return lua.LVAsBool(m.callOn(when, s, e)) }
	case lua.LNumber:
		ticks := stage.TicksIn(float64(when))
		transition.When = func(s *systems.Scene, e ecs.Entity) bool { return age(s, e) >= ticks }
	default:
		o.report(at, "%s", mustBe("the condition that leads to "+describe(pair.RawGetInt(2)), "a function or a number of seconds", when))
	}
	return transition
}

// callOn runs a state's function for an entity.
func (m *Machine) callOn(fn *lua.LFunction, s *systems.Scene, e ecs.Entity) lua.LValue {
	m.lastCalled = fn
	return m.call(fn, m.handle(m.scenes[s], e))
}

// over returns a machine with base's states too, except where def has its own.
func (def *machineDef) over(base *machineDef) *machineDef {
	if def == nil || base == nil {
		return cmp.Or(def, base)
	}
	merged := &machineDef{start: cmp.Or(def.start, base.start, base.states[0].Name), startAt: def.startAt, states: slices.Clone(def.states)}
	for _, state := range base.states {
		if !slices.ContainsFunc(def.states, func(own stateDef) bool { return own.Name == state.Name }) {
			merged.states = append(merged.states, stateDef{State: state.State})
		}
	}
	return merged
}

func (m *Machine) addMachine(name string, def, base *machineDef) error {
	def = def.over(base)
	var names []string
	for _, state := range def.states {
		names = append(names, state.Name)
	}
	var problems []error
	known := func(target string, at int) bool {
		if !slices.Contains(names, target) {
			problem := fault.Unknown("state", target, names)
			problem.Line, problems = at, append(problems, problem)
		}
		return slices.Contains(names, target)
	}
	var states []systems.State
	for _, each := range def.states {
		state := each.State
		// Without its faulty transitions the machine still exists, so that its uses are not faults too.
		state.Transitions = slices.DeleteFunc(slices.Clone(state.Transitions), func(t systems.Transition) bool { return !known(t.To, each.transitionsAt) })
		if state.Name == def.start {
			states = slices.Insert(states, 0, state)
		} else {
			states = append(states, state)
		}
	}
	if def.start != "" {
		known(def.start, def.startAt)
	}
	if len(problems) == 0 || m.checking != nil {
		problems = append(problems, m.stage.Library.AddMachine(name, states...))
	}
	return errors.Join(problems...)
}
