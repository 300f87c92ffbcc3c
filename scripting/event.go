package scripting

import (
	"cmp"
	"fmt"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/systems"
)

// stepLoop is the sequence of every event. Each step is a function that Lua calls, so that it may wait.
const stepLoop = `local next_step, self, by = ... for step in next_step do step(self, by) end`

func eventFunctions() []function {
	return []function{
		{name: "say", params: "text string; options? {speaker: string?, seconds: number?}", returns: "bound.Task?", run: say, repeated: keep,
			doc: "Types words into a box, and holds the players until one presses jump or fire. With `seconds`, each page stays that long while play goes on. A sequence waits for it."},
		{name: "flag", params: "name string", returns: "number?", doc: "Returns a number that lasts through every level and scene, or nil while it is 0 or was never set.",
			run: func(c call) int {
				if n := c.stage.Flag(c.text(1)); n != 0 {
					return c.give(luavm.Number(n))
				}
				return c.give(lua.LNil)
			}},
		{name: "set_flag", params: "name string; value? number|boolean", run: setFlag, repeated: keep, doc: "Sets a flag: to 1 for true or no value, and to 0 for false."},
		{name: "run_event", params: "entity bound.Entity; by? bound.Entity", returns: "bound.Task?", run: runEvent, repeated: keep,
			doc: "Runs the steps of an entity's `event` as a sequence, and returns that, or nil if they are running already."},
	}
}

func setFlag(c call) int {
	n := 1.0
	if c.arg(2) == lua.LFalse {
		n = 0
	} else if c.arg(2) != lua.LTrue {
		n = c.numberOr(2, 1)
	}
	c.check(c.stage.SetFlag(c.text(1), n))
	return 0
}

// performance is one run of an entity's event.
type performance struct {
	self   *entity
	by     ecs.Entity
	steps  []components.Step
	next   int
	panned bool // it has taken a camera that was following
}

func runEvent(c call) int {
	p := &performance{self: c.entity(1)}
	if c.given(2) {
		p.by = c.entity(2).id
	}
	s := p.self.scene
	event := ecs.Get[components.Event](s.World, p.self.id)
	if event == nil {
		c.fail("%v has no event", p.self)
	} else if event.Running {
		return c.give(lua.LNil)
	}
	if c.stepLoop == nil {
		var err error
		c.stepLoop, err = c.vm.Load("the steps of an event", stepLoop)
		c.check(err)
	}
	t, holds := c.newSequence(c.stepLoop, p.self), event.Hold
	if p.steps, event.Running = event.Steps, true; holds {
		s.hold()
	}
	t.cleanUp = func() {
		if t.release(); holds {
			s.letGo()
		}
		if event := ecs.Get[components.Event](s.World, p.self.id); event != nil {
			event.Running = false
		}
		if p.panned {
			ecs.Add[components.Camera](s.World, s.Camera).Follow = true
		}
	}
	t.resume(c.native(p.nextStep), p.self.handle, c.handle(s, p.by))
	c.check(nil)
	return c.give(t.handle())
}

// native returns a Lua function that scripts cannot name.
func (m *Machine) native(run func(call) int) *lua.LFunction {
	f := &function{name: "event"}
	return m.vm.State().NewFunction(func(L *lua.LState) int { return run(call{Machine: m, L: L, function: f}) })
}

// relayCues starts events when their time comes.
func (m *Machine) relayCues(s *scene) {
	w := s.World
	start := func(e, by ecs.Entity) {
		if event := ecs.Get[components.Event](w, e); event != nil && !event.Running {
			m.call(m.native(runEvent), m.handle(s, e), m.handle(s, by))
		}
	}
	ecs.On(w, func(asked systems.RunEvent) { start(asked.Entity, asked.By) })
	ecs.On(w, func(touch systems.Touched) {
		if event := ecs.Get[components.Event](w, touch.Entity); event != nil && cmp.Or(event.When, components.OnTouch) == components.OnTouch {
			start(touch.Entity, touch.Other)
		}
	})
	ecs.On(w, func(signal systems.Signal) {
		ecs.Each(w, func(e ecs.Entity, event *components.Event) {
			if event.When == components.OnEvent && event.On == signal.Name && (signal.Entity.IsZero() || signal.Entity == e) {
				ecs.Emit(w, systems.RunEvent{Entity: e})
			}
		})
	})
	s.Driver().OnSpawn(func(e ecs.Entity) {
		if event := ecs.Get[components.Event](w, e); event != nil && event.When == components.OnSpawn {
			s.After(e, 0, func() { start(e, ecs.Entity{}) })
		}
	})
}

// nextStep gives the function for the next step, or nil after the last.
func (p *performance) nextStep(c call) int {
	if p.next >= len(p.steps) || p.self.gone {
		return c.give(lua.LNil)
	}
	step := p.steps[p.next]
	p.next++
	err := lacking(step)
	var run lua.LValue
	switch {
	case err != nil:
	case step.Action == components.StepCall:
		run, err = c.calledBy(p.self, step.Name)
	default:
		var act func(call) int
		act, err = p.prepare(c.Machine, step)
		run = c.native(act)
	}
	if err != nil {
		file, line := p.self.scene.PlaceOf(p.self.id)
		c.stage.Fail(fault.At(file, line, "step %d of the event of %s: %v", p.next, p.self.scene.Describe(p.self.id), fault.Locate(err, "", 0).Message))
		return c.give(lua.LNil)
	}
	return c.give(run)
}

// prepare finds what a step names, and returns what does it.
func (p *performance) prepare(m *Machine, step components.Step) (act func(call) int, err error) {
	s, seconds := p.self.scene, cmp.Or(step.Seconds, 1)
	instant := func(do func()) func(call) int {
		return func(c call) int { do(); c.check(nil); return 0 }
	}
	switch step.Action {
	case components.StepMove:
		return p.move(m, step)
	case components.StepPan:
		to, err := p.place(step, p.self.id)
		return func(c call) int {
			camera := ecs.Add[components.Camera](s.World, s.Camera)
			p.panned, camera.Follow = p.panned || camera.Follow, false
			return c.glide(m.entity(s, s.Camera), to, seconds, smooth)
		}, err
	case components.StepSpawn:
		at, err := p.place(step, p.self.id)
		return instant(func() { s.Spawn(step.Prefab, at) }), cmp.Or(m.needPrefab(step.Prefab), err)
	case components.StepSound:
		return instant(func() {
			ecs.Emit(s.World, systems.Sound{Name: step.Name, Entity: p.self.id})
			m.signal(s, "sound", ecs.Entity{}, []lua.LValue{lua.LString(step.Name), p.self.handle})
		}), nil
	case components.StepWait:
		return func(c call) int { return c.step(c.sleep(p.self, seconds)) }, nil
	case components.StepSetFlag:
		return instant(func() { m.stage.Fail(m.stage.SetFlag(step.Name, step.Value)) }), nil
	case components.StepAddFlag:
		return instant(func() { m.stage.Fail(m.stage.SetFlag(step.Name, m.stage.Flag(step.Name)+step.Value)) }), nil
	case components.StepTestFlag:
		return instant(func() {
			if !passes(m.stage.Flag(step.Name), step) {
				p.next += cmp.Or(max(step.Skip, 0), len(p.steps))
			}
		}), nil
	case components.StepSend:
		return instant(func() {
			ecs.Emit(s.World, systems.Signal{Name: step.Name, Value: step.Value, FromLua: true})
			m.signal(s, step.Name, ecs.Entity{}, []lua.LValue{luavm.Number(step.Value)})
		}), nil
	case components.StepGoTo:
		level, err := m.stage.Assets.Level(step.Level)
		return instant(func() {
			p.next = len(p.steps)
			m.stage.Fail(m.stage.FadeToLevel(level, step.Entrance, seconds))
		}), err
	}
	return func(c call) int { return c.say(step.Text, step.Speaker, step.Seconds) }, nil
}

func (p *performance) move(m *Machine, step components.Step) (act func(call) int, err error) {
	s, who := p.self.scene, p.by
	if step.Who != "" {
		who, err = s.Driver().Need(step.Who)
	} else if !s.World.Alive(who) {
		if who = s.firstPlayer(); who.IsZero() {
			err = fmt.Errorf("there is no player to move; name an entity in %q", "who")
		}
	}
	if err != nil {
		return nil, err
	}
	to, err := p.place(step, who)
	return func(c call) int {
		if c.self = m.entity(s, who); step.Seconds == 0 && ecs.Get[components.Character](s.World, who) != nil {
			return c.walk(to.X)
		}
		return c.glide(c.self, to, cmp.Or(step.Seconds, 1), smooth)
	}, err
}

// place returns the point that a step leads to.
func (p *performance) place(step components.Step, from ecs.Entity) (at geom.Vec, err error) {
	if step.To != "" {
		from, err = p.self.scene.Driver().Need(step.To)
	}
	return ecs.Add[components.Transform](p.self.scene.World, from).Position().Add(geom.V(step.X, step.Y)), err
}

func passes(flag float64, step components.Step) bool {
	switch step.Test {
	case components.Below:
		return flag < step.Value
	case components.Exactly:
		return flag == step.Value
	}
	return flag >= step.Value
}
