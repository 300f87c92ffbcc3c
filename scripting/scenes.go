package scripting

import (
	"errors"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/systems"
)

func sceneFunctions() []function {
	change := func(ask func(*stage.Stage, string, float64) error) func(call) int {
		return func(c call) int { c.check(ask(c.stage, c.text(1), c.secondsOr(2, 0))); return 0 }
	}
	return []function{
		{name: "scene", params: "name string; definition bound.Scene", run: defineScene,
			doc: "Defines a kind of scene. Each scene has its own entities, level and camera, and the scenes are the states of one machine."},
		{name: "switch_scene", params: "name string; fade? number", run: change((*stage.Stage).SwitchScene), repeated: keep,
			doc: "Ends every scene on the stack and begins another: when the tick ends, or in the dark middle of a fade of some seconds."},
		{name: "push_scene", params: "name string; fade? number", run: change((*stage.Stage).PushScene), repeated: keep,
			doc: "Begins a scene over the running one, which is still drawn but no longer runs."},
		{name: "pop_scene", params: "fade? number", repeated: keep, doc: "Ends the top scene. The one below runs on.",
			run: func(c call) int { c.check(c.stage.PopScene(c.secondsOr(1, 0))); return 0 }},
		{name: "hit_stop", params: "seconds number", repeated: keep, doc: "Freezes everything for a moment, to give a blow weight. Presses made meanwhile are kept.",
			run: func(c call) int { c.stage.HitStop(c.seconds(1)); return 0 }},
		{name: "quit", repeated: keep, doc: "Ends the game when the tick ends.", run: func(c call) int { c.stage.Quit = true; return 0 }},
	}
}

func sceneProperties() []property {
	number := func(read func(*stage.Stage) float64) func(*Machine) lua.LValue {
		return func(m *Machine) lua.LValue { return m.vm.Number(read(m.stage)) }
	}
	return []property{
		{name: "ticks", luaType: "integer", doc: "How many ticks the game has run, at 60 a second.",
			get: number(func(s *stage.Stage) float64 { return float64(s.Ticks) })},
		{name: "time", luaType: "number", doc: "How many seconds the scene has run, leaving out pauses and hit-stops.",
			get: number(func(s *stage.Stage) float64 { return float64(s.Top().Ticks) / systems.TickRate })},
		{name: "dt", luaType: "number", doc: "The seconds in a tick, always 1/60.", get: number(func(*stage.Stage) float64 { return systems.TickTime })},
		{name: "width", luaType: "integer", doc: "The width of the game's screen.", get: number(func(s *stage.Stage) float64 { return s.Screen().X })},
		{name: "height", luaType: "integer", doc: "Its height.", get: number(func(s *stage.Stage) float64 { return s.Screen().Y })},
		{name: "scene_name", luaType: "string", doc: "The running scene's name, which is empty in the one that a game starts in.",
			get: func(m *Machine) lua.LValue { return lua.LString(m.top().Name) }},
		{name: "root", luaType: "bound.Entity", doc: "The entity that stands for the running scene: the `self` of its functions. Its timers and sequences outlast levels.",
			get: func(m *Machine) lua.LValue { return m.handle(m.top(), m.top().Root) }},
		{name: "paused", luaType: "boolean", doc: "While true, the scene's systems, timers and sequences stop. Its own functions and `tick` hooks go on.",
			get: func(m *Machine) lua.LValue { return lua.LBool(m.top().Paused) },
			set: func(m *Machine, v lua.LValue) error {
				if v.Type() != lua.LTBool {
					return errors.New("must be true or false")
				}
				m.top().Paused = lua.LVAsBool(v)
				return nil
			}},
		{name: "speed", luaType: "number", doc: "How fast the window runs the scene's ticks: below 1 is slow motion. The ticks themselves do not change.",
			get: number(func(s *stage.Stage) float64 { return s.Top().Speed }),
			set: func(m *Machine, v lua.LValue) error {
				speed, _ := v.(lua.LNumber)
				if !(speed >= stage.MinSpeed && speed <= stage.MaxSpeed) {
					return errors.New("must be from 0.01 to 8")
				}
				m.top().Speed = float64(speed)
				return nil
			}},
	}
}

func defineScene(c call) int {
	name, t, o := c.text(1), c.table(2), c.outlineAt(c.L)
	state := c.readState(o, name, t, 0, func(s *systems.Scene, _ ecs.Entity) int { return s.Ticks }, "level", "fade", "states")
	def := stage.SceneDef{State: state.State, Level: c.optionText(t, "level"), Fade: c.optionSeconds(t, "fade")}
	for i, transition := range def.Transitions {
		def.Transitions[i].When = func(s *systems.Scene, root ecs.Entity) bool {
			if !transition.When(s, root) {
				return false
			}
			if _, err := c.stage.Definition(transition.To); err != nil {
				c.stage.Fail(fault.Locate(err, o.file, o.lineOf(state.transitionsAt)))
			}
			return true
		}
	}
	if def.Level != "" {
		if err := c.stage.Assets.Check("level", def.Level); err != nil {
			o.report(o.add("level", 0), "%v", err)
		}
	}
	if states, isTable := t.RawGetString("states").(*lua.LTable); isTable && definesStates(states) {
		def.Machine = "scene " + name
		c.tolerate(o.locate(c.addMachine(def.Machine, c.readMachine(o, states, o.add("states", 0)), nil)))
	} else if v := t.RawGetString("states"); v != lua.LNil {
		o.report(o.add("states", 0), "%s", mustBe("states", "a table of states", v))
	}
	c.tolerate(o.locate(nil))
	if was, err := c.stage.Definition(name); err == nil && c.reloading != nil {
		c.reloading.undo = append(c.reloading.undo, func() { _ = c.stage.Define(was) }) // it was defined so before
	}
	c.check(c.stage.Define(def))
	if c.checking != nil && len(def.Transitions) > 0 {
		file, _ := luavm.Where(c.L)
		c.checking.sceneLinks = append(c.checking.sceneLinks, sceneLink{def, file, o.lineOf(state.transitionsAt)})
	}
	return 0
}
