package systems_test

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

// traced is a machine of the states a, b and c that logs each call. Every state leads to the other
// two, in order of name, by a condition named such as "a>b".
type traced struct {
	actor
	log   []string
	open  map[string]bool
	hooks map[string]func()
}

func newTraced(t *testing.T) *traced {
	r := newRig(t, "")
	m := &traced{open: map[string]bool{}, hooks: map[string]func(){}}
	call := func(name string) func(*systems.Scene, ecs.Entity) {
		return func(*systems.Scene, ecs.Entity) {
			if m.log = append(m.log, name); m.hooks[name] != nil {
				m.hooks[name]()
			}
		}
	}
	var states []systems.State
	for _, from := range []string{"a", "b", "c"} {
		state := systems.State{Name: from, Begin: call(from + ".begin"), Tick: call(from + ".tick"), End: call(from + ".end")}
		for to := range strings.SplitSeq(strings.Replace("abc", from, "", 1), "") {
			state.Transitions = append(state.Transitions, systems.Transition{To: to, When: func(s *systems.Scene, e ecs.Entity) bool {
				call(from+">"+to)(s, e)
				return m.open[from+">"+to]
			}})
		}
		states = append(states, state)
	}
	r.must(r.library.AddMachine("abc", states...))
	r.must(r.library.Prefabs.Define("thinker", "", func(w *ecs.World, e ecs.Entity) error {
		ecs.Add[components.States](w, e).Machine = "abc"
		return nil
	}))
	m.actor = actor{r.Spawn("thinker", geom.Vec{}), r}
	m.expect("a.begin")
	return m
}

func (m *traced) expect(want string) {
	m.rig.t.Helper()
	got := strings.Join(m.log, " ")
	m.rig.expect(got == want, "calls are %q, want %q", got, want)
	m.log = nil
}

func TestConditionsComeBeforeTickAndChainWithinIt(t *testing.T) {
	m := newTraced(t)
	m.rig.run(1)
	m.expect("a>b a>c a.tick")
	m.open = map[string]bool{"a>b": true, "a>c": true, "b>c": true}
	m.rig.run(1)
	m.expect("a>b a.end b.begin b>a b>c b.end c.begin c>a c>b c.tick")
	m.rig.run(29)
	states := part[components.States](m.actor)
	m.rig.expect(states.Current == "c" && states.Ticks == 30 && states.Time == 0.5, "states: %+v", *states)
}

func TestAStateCanBeSetFromAnywhere(t *testing.T) {
	for from, want := range map[string]string{
		"a>b":     "a>b a.end c.begin c>a c>b c.tick",
		"a.end":   "a>b a.end c.begin c>a c>b c.tick",
		"b.begin": "a>b a.end b.begin b.end c.begin c>a c>b c.tick",
		"b>a":     "a>b a.end b.begin b>a b.end c.begin c>a c>b c.tick",
		"b.tick":  "a>b a.end b.begin b>a b>c b.tick b.end c.begin",
	} {
		m := newTraced(t)
		m.rig.label, m.open["a>b"], m.hooks[from] = from, true, func() { m.rig.SetState(m.Entity, "c") }
		m.rig.run(1)
		m.expect(want)
	}
	m := newTraced(t)
	m.rig.SetState(m.Entity, "a")
	m.expect("a.end a.begin")
}

func TestEndRunsOnceWhereverTheEntityIsDespawned(t *testing.T) {
	for from, want := range map[string]string{
		"a>b":     "a>b a.end",
		"a.end":   "a>b a.end",
		"b.begin": "a>b a.end b.begin b.end",
		"b.tick":  "a>b a.end b.begin b>a b>c b.tick b.end",
	} {
		m := newTraced(t)
		m.rig.label, m.open["a>b"], m.hooks[from] = from, true, func() { m.rig.World.Despawn(m.Entity) }
		m.rig.run(3)
		m.expect(want)
	}
	m := newTraced(t)
	m.hooks["a.end"] = func() { m.rig.SetState(m.Entity, "b") }
	m.rig.World.Despawn(m.Entity)
	m.expect("a.end")
}

func TestACycleIsAnErrorThatNamesItsStates(t *testing.T) {
	for name, knot := range map[string]func(*traced){
		"conditions": func(m *traced) { m.open = map[string]bool{"a>b": true, "b>c": true, "c>b": true} },
		"begin": func(m *traced) {
			m.open["a>b"] = true
			m.hooks["b.begin"], m.hooks["c.begin"] = func() { m.rig.SetState(m.Entity, "c") }, func() { m.rig.SetState(m.Entity, "b") }
		},
		"set in conditions": func(m *traced) {
			m.open["a>b"] = true
			m.hooks["b>a"], m.hooks["c>a"] = func() { m.rig.SetState(m.Entity, "c") }, func() { m.rig.SetState(m.Entity, "b") }
		},
	} {
		m := newTraced(t)
		knot(m)
		err := m.rig.step()
		m.rig.expect(err != nil && strings.Contains(err.Error(), `"thinker" never settle`) &&
			strings.Contains(err.Error(), "b -> c") && strings.Contains(err.Error(), "c -> b"), "%s: %v", name, err)
	}
}

func TestFaultyMachinesAndStatesAreRefused(t *testing.T) {
	m := newTraced(t)
	always := func(*systems.Scene, ecs.Entity) bool { return true }
	for want, states := range map[string][]systems.State{
		"no states":           nil,
		"a name of its own":   {{Name: "a"}, {Name: "a"}},
		`did you mean "walk"`: {{Name: "walk", Transitions: []systems.Transition{{When: always, To: "wlak"}}}},
		"no condition":        {{Name: "a", Transitions: []systems.Transition{{To: "a"}}}},
	} {
		err := m.rig.library.AddMachine("bad", states...)
		m.rig.expect(err != nil && strings.Contains(err.Error(), want), "error %v, want %q", err, want)
	}
	for _, state := range []string{"zzz", ""} {
		err := m.rig.driver.SetState(m.Entity, state)
		m.rig.expect(err != nil && strings.Contains(err.Error(), "unknown state"), "error: %v", err)
	}
	m.expect("")
}
