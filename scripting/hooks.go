package scripting

import (
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/systems"
)

// event describes something that the engine tells scripts of.
type event struct {
	name, params, doc string
	ofGame            bool // it has no entity
}

func events() []event {
	return append([]event{
		{"start", "", "main.lua has run, and the level named in game.toml is loaded.", true},
		{"tick", "tick integer", "A tick's systems have run. The first tick is 1. An entity's `on_tick` runs earlier, before anything moves.", true},
		{"enter", "level string", "A level has been loaded. A text level's name is empty.", true},
		{"leave", "level string", "A level is about to go.", true},
		{"spawn", "", "The entity has been made. In a level, all the others exist by then.", false},
		{"despawn", "", "The entity is about to go, and is still whole.", false},
		{"touch", "other bound.Entity", "A character has met a trigger, checkpoint or exit, or a player has met a character. Both hear of it.", false},
		{"part", "other bound.Entity", "That touch is over.", false},
		{"land", "speed number", "The character has come down on the ground.", false},
		{"jump", `from "ground"|"air"|"wall"|"ladder"|"tether"`, "The character has jumped.", false},
		{"dash", "", "The character has begun a dash.", false},
		{"bump", "solid? bound.Entity", "The character has hit its head.", false},
		{"crush", "by bound.Entity", "A solid has closed on the character.", false},
		{"hurt", "amount number; from? bound.Entity; cause string", "The entity has lost health. The engine's causes are `hit`, `hazard`, `crush`, `pit`, `impact`, `explosion`, `bullet`, `beam`, `bomb` and `contact`.", false},
		{"die", "", "Its health has run out.", false},
		{"respawn", "", "It is back, at its checkpoint.", false},
		{"checkpoint", "player bound.Entity", "This checkpoint has become the active one.", false},
		{"exit", "player bound.Entity", "A player has reached this exit.", false},
		{"frame", "name string", "Its animation has reached a frame with an event.", false},
		{"graze", "bullet string", "A bullet of that kind has just missed its `hurt_circle`.", false},
		{"collect", "bullet string", "It has met a bullet that is a pickup.", false},
		{"bullet_hit", "bullet string; x number; y number; target? bound.Entity", "A bullet has hit a target, or died on terrain.", true},
		{"sound", "name string; from bound.Entity", "A `sound` step of an entity's `event` has run. Bound plays nothing for it.", true},
		{"spline_end", "", "It has reached the last point of its `spline`.", false},
		{"clip_end", "clip string", "A clip that plays once has ended.", false},
	}, physicsEvents()...)
}

func hookFunctions() []function {
	return []function{
		{name: "on", params: "event bound.Event|string; hook function", returns: "bound.Task", run: on,
			doc: "Calls `hook` on every event of a name, until cancelled. For an event of an entity, the entity is the first argument."},
		{name: "emit", params: "event string; ... any", run: func(c call) int { return c.emit(c.top(), nil) }, repeated: keep,
			doc: "Sends an event of your own, at once, to the hooks from `bound.on` and to every entity with a hook `on_EVENT`."},
	}
}

func on(c call) int {
	name, fn := c.text(1), c.callback(2)
	file, line := luavm.Where(c.L)
	if strings.HasPrefix(name, "on_") {
		c.fail("leave out the \"on_\": the event is %q", name[len("on_"):])
	}
	c.checkHookName(name, "", file, func() int { return line })
	t := c.listenFor(name, nil)
	t.fn, t.origin = fn, topLevelFile(c.L)
	return c.give(t.handle())
}

// listenFor starts a task that hears of an event.
func (c call) listenFor(name string, owner *entity) *task {
	t := c.newTask("hook", owner)
	c.hooks[name] = append(c.hooks[name], t)
	t.cleanUp = func() {
		// A new list, because the old one may be being walked. Ended tasks are cleared in bulk.
		if c.endedHooks[name]++; c.endedHooks[name] > len(c.hooks[name])/2 {
			delete(c.endedHooks, name)
			if c.hooks[name] = slices.DeleteFunc(slices.Clone(c.hooks[name]), func(t *task) bool { return t.done }); len(c.hooks[name]) == 0 {
				delete(c.hooks, name)
			}
		}
	}
	return t
}

// emit sends the event named by the call to one entity, or for nil to all.
func (c call) emit(s *scene, to *entity) int {
	name, args := c.text(1), c.rest(2)
	signal := systems.Signal{Name: name, FromLua: true, Value: float64(lua.LVAsNumber(c.arg(2)))}
	if to != nil {
		signal.Entity = to.id
	}
	c.vm.Charge(taskSteps)
	ecs.Emit(s.World, signal)
	c.signal(s, name, signal.Entity, args)
	c.check(nil)
	return 0
}

func (m *Machine) signal(s *scene, name string, to ecs.Entity, args []lua.LValue) {
	if !to.IsZero() {
		m.tell(s, to, "on_"+name, args...)
		return
	}
	m.announce(name, args...)
	m.vm.Charge(len(s.scripted))
	for _, e := range s.scripted {
		if hook := e.hook("on_" + name); hook != lua.LNil && !e.gone {
			m.call(hook, append([]lua.LValue{e.handle}, args...)...)
		}
	}
}

// announce runs the hooks of an event, and wakes the sequences that wait for it.
func (m *Machine) announce(name string, args ...lua.LValue) {
	for _, t := range m.hooks[name] {
		switch {
		case t.done:
		case t.fn != nil:
			m.call(t.fn, args...)
		case t.subject == nil || len(args) > 0 && args[0] == t.subject.handle:
			t.finish(args...)
		}
	}
}

// tell runs an entity's own hook, such as "on_land", and then announces the event.
func (m *Machine) tell(s *scene, id ecs.Entity, key string, args ...lua.LValue) {
	if !m.hears(s, id, key) {
		return
	}
	e := m.entity(s, id)
	var room [4]lua.LValue
	all := append(append(room[:0], e.handle), args...)
	if hook := e.hook(key); hook != lua.LNil {
		m.call(hook, all...)
	}
	if !e.gone {
		m.announce(key[len("on_"):], all...)
	}
}

// hears reports whether any script would notice an entity's event. Those that Go alone runs then
// cost Lua nothing.
func (m *Machine) hears(s *scene, id ecs.Entity, key string) bool {
	if !s.World.Alive(id) {
		return false
	}
	e := s.known(id)
	return len(m.hooks[key[len("on_"):]]) > 0 || e != nil && e.hook(key) != lua.LNil
}

func (m *Machine) listen() {
	hooks := &m.stage.Hooks
	hooks.Open, hooks.Close = append(hooks.Open, m.openScene), append(hooks.Close, m.closeScene)
	hooks.Start = append(hooks.Start, func(*stage.Scene) { m.announce("start") })
	hooks.Enter = append(hooks.Enter, func(s *stage.Scene) { m.announce("enter", lua.LString(s.Source.Name)) })
	hooks.Leave = append(hooks.Leave, func(s *stage.Scene) { m.announce("leave", lua.LString(s.Source.Name)) })
	hooks.Tick = append(hooks.Tick, func(*stage.Scene) {
		if len(m.hooks["tick"]) > 0 {
			m.announce("tick", luavm.Number(float64(m.stage.Ticks)))
		}
	})
	hooks.Adopt = func(s *stage.Scene, id ecs.Entity, own []value.Member) {
		for _, each := range own {
			if file := s.Source.File; strings.HasPrefix(file, "levels/") && strings.HasSuffix(file, ".json") {
				m.checkOwnName(each.Name, file, func() int { return each.Value.Line })
			}
			m.entity(m.scenes[s.Scene], id).setField(each.Name, m.toLua(each.Value))
		}
	}
}

func (m *Machine) begin(s *scene, id ecs.Entity) {
	identity := ecs.Get[components.Identity](s.World, id)
	if id == s.Root || identity == nil || s.known(id) == nil && m.prefabs[identity.Prefab] == nil && (identity.Prefab == "" || len(m.hooks["spawn"])+len(m.hooks["despawn"]) == 0) {
		return
	}
	e := m.entity(s, id)
	if e.begun = true; e.prefab != nil {
		e.list()
	}
	m.tell(s, id, "on_spawn")
}

func (m *Machine) end(s *scene, id ecs.Entity) {
	e := s.known(id)
	if e == nil {
		return
	}
	if e.begun {
		m.tell(s, id, "on_despawn")
	}
	if e.label = s.Describe(id); e.label[0] == '"' {
		e.label = "entity " + e.label
	}
	for len(e.tasks) > 0 {
		e.tasks[len(e.tasks)-1].cancel()
	}
	e.gone, e.own, e.views = true, nil, nil
}

func (m *Machine) relayEvents(s *scene) {
	m.relayPhysics(s)
	w, number := s.World, luavm.Number
	pair := func(e ecs.Entity, key string, other ecs.Entity) {
		if m.hears(s, e, key) {
			m.tell(s, e, key, m.handle(s, other))
		}
	}
	text := func(e ecs.Entity, key, text string) {
		if m.hears(s, e, key) {
			m.tell(s, e, key, lua.LString(text))
		}
	}
	// The first of the two to hear may have despawned the other.
	meeting := func(e ecs.Entity, key string, other ecs.Entity) {
		if w.Alive(other) {
			pair(e, key, other)
		}
	}
	ecs.On(w, func(e systems.Touched) { meeting(e.Entity, "on_touch", e.Other) })
	ecs.On(w, func(e systems.Parted) { meeting(e.Entity, "on_part", e.Other) })
	ecs.On(w, func(e systems.Jumped) { text(e.Entity, "on_jump", e.From) })
	ecs.On(w, func(e systems.Dashed) { m.tell(s, e.Entity, "on_dash") })
	ecs.On(w, func(e systems.Bumped) { pair(e.Entity, "on_bump", e.Solid) })
	ecs.On(w, func(e systems.Crushed) { pair(e.Entity, "on_crush", e.By) })
	ecs.On(w, func(e systems.Died) { m.tell(s, e.Entity, "on_die") })
	ecs.On(w, func(e systems.Respawned) { m.tell(s, e.Entity, "on_respawn") })
	ecs.On(w, func(e systems.CheckpointReached) { pair(e.Entity, "on_checkpoint", e.Player) })
	ecs.On(w, func(e systems.ExitReached) { pair(e.Entity, "on_exit", e.Player) })
	ecs.On(w, func(e systems.FrameReached) { text(e.Entity, "on_frame", e.Name) })
	ecs.On(w, func(e systems.ClipEnded) { text(e.Entity, "on_clip_end", e.Clip) })
	ecs.On(w, func(e systems.Landed) {
		if m.hears(s, e.Entity, "on_land") {
			m.tell(s, e.Entity, "on_land", number(e.Speed))
		}
	})
	ecs.On(w, func(e systems.Hurt) {
		if m.hears(s, e.Entity, "on_hurt") {
			m.tell(s, e.Entity, "on_hurt", number(e.Amount), m.handle(s, e.From), lua.LString(e.Cause))
		}
	})
	ecs.On(w, func(e systems.Signal) {
		if !e.FromLua {
			m.signal(s, e.Name, e.Entity, []lua.LValue{number(e.Value)})
		}
	})
}
