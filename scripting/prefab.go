package scripting

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/value"
)

const maxEntities = 150_000

// prefabDef is a prefab that a script defined.
type prefabDef struct {
	name   string
	parent *prefabDef  // nil if it extends none, or one made in Go
	fields *lua.LTable // its hooks and the script's own values
	recipe

	tick      lua.LValue
	tickKnown int // the tick on which that was looked up, plus 1
}

// recipe is a table for an entity, taken apart.
type recipe struct {
	outline *outline
	extends string
	data    value.Value // for the components
	own     []ownField
	states  *machineDef
}

type ownField struct {
	name  string
	value lua.LValue
}

func spawnFunctions() []function {
	return []function{
		{name: "prefab", params: "name string; definition bound.Prefab", returns: "bound.Prefab", run: definePrefab,
			doc: "Defines a kind of entity: its components, hooks such as `on_tick`, `states` and the script's own fields. With `extends` it starts as a copy of another prefab. Returns its hooks and fields, for adding to or for a child to call."},
		{name: "spawn", params: "prefab string|bound.Prefab; x? number|bound.Prefab; y? number; values? bound.Prefab", returns: "bound.Entity", run: spawn, repeated: respawn,
			doc: "Makes an entity from a prefab, or from a table of components alone. `values` overrides the prefab's, and may stand in place of `x` and `y`. Its `on_spawn` has run when this returns."},
	}
}

func (p *prefabDef) field(key string) lua.LValue {
	for ; p != nil; p = p.parent {
		if v := p.fields.RawGetString(key); v != lua.LNil {
			return v
		}
	}
	return lua.LNil
}

func (p *prefabDef) tickHook(tick int) lua.LValue {
	if p == nil {
		return lua.LNil
	}
	if p.tickKnown != tick+1 {
		if p.tick, p.tickKnown = p.field("on_tick"), tick+1; p.tick.Type() != lua.LTFunction {
			p.tick = lua.LNil
		}
	}
	return p.tick
}

// readRecipe takes apart the table of a prefab, for which s is nil, or of one entity.
func (m *Machine) readRecipe(L *lua.LState, t *lua.LTable, s *scene) recipe {
	r := recipe{outline: m.outlineAt(L), data: value.Table()}
	luavm.Each(t, func(k, v lua.LValue) {
		key, named := k.(lua.LString)
		name, known := string(key), m.members[string(key)]
		inner, isTable := v.(*lua.LTable)
		switch {
		case !named:
			r.outline.report(0, "%s has no name; write it as name = value", describe(v))
		case name == "extends" && s == nil:
			r.extends = v.String()
		case name == "fields" && isTable:
			luavm.Each(inner, func(k, v lua.LValue) { r.own = append(r.own, ownField{k.String(), v}) })
		case name == "states" && isTable && definesStates(inner) && s != nil:
			r.outline.report(r.outline.add(name, 0), "states are defined in a prefab; here only `start` can be given")
		case name == "states" && isTable && definesStates(inner):
			r.states = m.readMachine(r.outline, inner, r.outline.add(name, 0))
		case isTable || known != nil && known.kind != nil:
			r.data.Members = append(r.data.Members, value.Member{Name: name, Value: r.outline.convert(v, name, 0, s)})
		default:
			m.checkOwnName(name, r.outline.file, func() int { return r.outline.lineOf(r.outline.add(name, 0)) })
			r.own = append(r.own, ownField{name, v})
		}
	})
	return r
}

func definePrefab(c call) int {
	name, r := c.text(1), c.readRecipe(c.L, c.table(2), nil)
	c.vm.Charge(definitionSteps + callSteps*len(c.prefabs))
	p := c.prefabs[name]
	if p == nil {
		p = &prefabDef{name: name, fields: c.L.NewTable()}
	} else if was := p.outline; c.reloading == nil && c.loading && (was.file != r.outline.file || was.line != r.outline.line) {
		c.stage.Warn(fault.At(r.outline.file, r.outline.line, "prefab %q replaces the one at %s:%d", name, was.file, was.line))
	} else if c.reloading != nil {
		was := p.recipe
		was.own = nil
		luavm.Each(p.fields, func(k, v lua.LValue) { was.own = append(was.own, ownField{k.String(), v}) })
		c.reloading.undo = append(c.reloading.undo, func() { _ = c.setPrefab(p, was) }) // it was defined so before
	}
	c.tolerate(c.setPrefab(p, r))
	return c.give(p.fields)
}

func (m *Machine) setPrefab(p *prefabDef, r recipe) error {
	err := m.buildPrefab(p.name, r)
	if err != nil && m.checking == nil && m.prefabs[p.name] != nil {
		return err
	}
	if !m.stage.Library.Prefabs.Is(r.extends, p.name) {
		p.parent = m.prefabs[r.extends]
	}
	m.prefabs[p.name], p.recipe, p.tickKnown = p, r, 0
	var stale []lua.LValue
	luavm.Each(p.fields, func(key, _ lua.LValue) { stale = append(stale, key) })
	for _, key := range stale {
		luavm.Put(p.fields, key, lua.LNil)
	}
	for _, own := range r.own {
		luavm.Put(p.fields, lua.LString(own.name), own.value)
	}
	if p.fields.Metatable = lua.LNil; p.parent != nil {
		meta := m.vm.State().NewTable()
		meta.RawSetString("__index", p.parent.fields)
		p.fields.Metatable = meta
	}
	return errors.Join(err, m.rebuildChildren(p))
}

func (m *Machine) rebuildChildren(parent *prefabDef) error {
	var problems []error
	for _, name := range slices.Sorted(maps.Keys(m.prefabs)) {
		if child := m.prefabs[name]; child.parent == parent {
			problems = append(problems, m.buildPrefab(name, child.recipe), m.rebuildChildren(child))
		}
	}
	return errors.Join(problems...)
}

func (m *Machine) buildPrefab(name string, r recipe) error {
	var live []*ecs.World
	for _, s := range m.stage.Scenes {
		live = append(live, s.World)
	}
	prefabs, extends := m.stage.Library.Prefabs, r.extends
	var problems []error
	if extends != "" && prefabs.Named(extends) == nil {
		problem := fault.Unknown("prefab", extends, prefabs.Names())
		problem.Line, extends = r.outline.add("extends", 0), ""
		problems = append(problems, problem)
	}
	return r.outline.locate(prefabs.Define(name, extends, func(w *ecs.World, e ecs.Entity) error {
		if r.states != nil {
			problems = append(problems, m.addMachine(name, r.states, m.prefabs[extends].machine()))
			ecs.Add[components.States](w, e).Machine, ecs.Add[components.States](w, e).Start = name, ""
		}
		_, err := prefabs.Apply(w, e, r.data)
		if states := ecs.Get[components.States](w, e); states != nil && err == nil && r.states == nil {
			err = m.stage.Library.CheckState(states.Machine, states.Start)
		}
		return errors.Join(slices.Concat(problems, r.outline.problems, []error{err})...)
	}, live...))
}

// machine returns the states that a prefab has, its own and inherited.
func (p *prefabDef) machine() *machineDef {
	if p == nil {
		return nil
	}
	return p.states.over(p.parent.machine())
}

func spawn(c call) int {
	s, name, valuesAt := c.top(), "", 1
	if c.arg(1).Type() != lua.LTTable {
		name, valuesAt = c.text(1), 2
	}
	var at geom.Vec
	placed := c.arg(2).Type() == lua.LTNumber
	if placed {
		if at = c.point(2); valuesAt == 2 {
			valuesAt = 4
		}
	}
	var r recipe
	if c.given(valuesAt) {
		r = c.readRecipe(c.L, c.table(valuesAt), s)
	}
	if s.World.Len() >= maxEntities {
		c.fail("a scene can hold %d entities; despawn those that are no longer needed", maxEntities)
	}
	c.vm.Charge(spawnSteps)
	prefabs := c.stage.Library.Prefabs
	id, err := prefabs.Create(s.World, name)
	c.check(err)
	if placed {
		ecs.Get[components.Transform](s.World, id).SetPosition(at)
	}
	if r.outline != nil {
		_, err = prefabs.Apply(s.World, id, r.data)
		err = r.outline.locate(err)
	}
	if states := ecs.Get[components.States](s.World, id); states != nil && err == nil {
		err = c.stage.Library.CheckState(states.Machine, states.Start)
	}
	if err == nil {
		s.Driver().NoteOrigin(id, func() (string, int) { return luavm.Where(c.L) })
		err = s.Driver().Prepare(id)
	}
	if err != nil {
		s.World.Despawn(id)
		c.check(err)
	}
	e := c.Machine.entity(s, id)
	if c.loading {
		e.given = r.data
	}
	for _, own := range r.own {
		e.setField(own.name, own.value)
	}
	s.Driver().Begin(id)
	c.check(nil)
	return c.give(e.handle)
}

// tolerate raises an error in a definition, unless the game is being checked: then it is noted, so
// that those after it are found too.
func (c call) tolerate(err error) {
	if c.checking == nil {
		c.check(err)
		return
	}
	file, line := luavm.Where(c.L)
	for _, problem := range fault.Split(err) {
		c.checking.Problems = append(c.checking.Problems, fault.Locate(problem, file, line))
	}
}

func mustBe(what, wanted string, v lua.LValue) string {
	return fmt.Sprintf("%s must be %s, not %s", what, wanted, describe(v))
}
