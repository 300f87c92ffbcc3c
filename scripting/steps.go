package scripting

import (
	"math"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/systems"
)

// smooth is how a move starts and stops unless told otherwise.
const smooth = geom.Ease("in_out")

// stuckTicks is how long a walk may get nowhere before it gives up.
const stuckTicks = 30

func stepFunctions() []function {
	return []function{
		{name: "pan", params: "x number; y number; seconds number; ease? bound.Ease", returns: "bound.Task?", run: pan, repeated: keep,
			doc: "Moves the middle of the view to a point, and leaves it there until `bound.camera.follow = true`. A sequence waits for it."},
		{name: "fade", params: "amount number; seconds? number; color? string", returns: "bound.Task?", run: fade, repeated: keep,
			doc: "Covers the picture with a colour, at first black: 1 hides it and 0 clears it. A sequence waits for it."},
	}
}

// step has a sequence wait for something just started. Elsewhere it returns the task.
func (c call) step(started *task) int {
	if t := c.current(); t != nil && c.vm.CanSuspend(c.L) == nil {
		return c.await(t, started, true)
	}
	return c.give(started.handle())
}

func (c call) glide(e *entity, to geom.Vec, seconds float64, ease geom.Ease) int {
	goals := c.L.CreateTable(0, 2)
	goals.RawSetString("x", luavm.Number(to.X))
	goals.RawSetString("y", luavm.Number(to.Y))
	return c.step(c.startTween(e.handle, goals, seconds, ease, nil))
}

func moveTo(c call) int { return c.glide(c.self, c.point(1), c.seconds(3), c.ease(4, smooth)) }

func pan(c call) int {
	s, to, seconds, ease := c.top(), c.point(1), c.seconds(3), c.ease(4, smooth)
	ecs.Add[components.Camera](s.World, s.Camera).Follow = false
	return c.glide(c.Machine.entity(s, s.Camera), to, seconds, ease)
}

func fade(c call) int {
	amount, seconds, cover := c.between(1, 0, 1), c.secondsOr(2, 0), &c.stage.Fade
	if c.given(3) {
		color, err := geom.ParseColor(c.text(3))
		c.check(err)
		cover.Color = color
	}
	cover.To(amount, seconds)
	t := c.sleep(c.owner(), seconds)
	t.kind, t.hurry = "fade", func() {
		if cover.Target() == amount {
			cover.To(amount, 0)
		}
		t.finish()
	}
	return c.step(t)
}

func walkTo(c call) int { return c.walk(c.between(1, -farthest, farthest)) }

func (c call) walk(goal float64) int {
	e := c.self
	w := e.scene.World
	ignored := c.character().IgnoreInput
	c.character().IgnoreInput = true
	last, stuck := math.Inf(1), 0
	t := c.poll("walk", e, func() bool {
		character, at := ecs.Get[components.Character](w, e.id), ecs.Get[components.Transform](w, e.id)
		if character == nil {
			return true
		}
		if stuck++; at.X != last {
			last, stuck = at.X, 0
		}
		gap := goal - at.X
		if math.Abs(gap) <= max(math.Abs(character.VX)/systems.TickRate, 0.5) {
			at.X, character.VX = goal, 0
			return true
		}
		character.MoveX = geom.Sign(gap)
		return stuck > stuckTicks
	})
	t.cleanUp = func() {
		if character := ecs.Get[components.Character](w, e.id); character != nil {
			character.MoveX, character.IgnoreInput = 0, ignored
		}
	}
	t.hurry = func() {
		e.scene.Teleport(e.id, geom.V(goal, ecs.Get[components.Transform](w, e.id).Y))
		t.finish()
	}
	return c.step(t)
}

func (c call) character() *components.Character {
	character := ecs.Get[components.Character](c.self.scene.World, c.self.id)
	if character == nil {
		c.fail("%v has no character", c.self)
	}
	return character
}

func cameraFunctions() []function {
	return []function{
		{name: "shake", params: "pixels number; seconds? number", repeated: keep, doc: "Makes the picture tremble, and settle. It cannot affect play.",
			run: func(c call) int {
				camera := ecs.Add[components.Camera](c.top().World, c.top().Camera)
				camera.Shake, camera.ShakeTime = max(camera.Shake, c.between(1, 0, 1000)), geom.Clamp(c.secondsOr(2, 0.3), 0.01, 60)
				return 0
			}},
		{name: "snap_camera", doc: "Has the camera jump to its target, rather than glide.",
			run: func(c call) int { c.top().SnapCamera(); return 0 }},
		{name: "view", returns: "number x, number y, number width, number height", doc: "Returns the part of the world that the camera sees.",
			run: func(c call) int { return c.giveRect(c.top().View()) }},
	}
}

func cameraProperties() []property {
	return []property{
		{name: "camera", luaType: "bound.CameraEntity", doc: "The scene's camera: an entity at the middle of the view, which shows the fields of its `camera` component as its own.",
			get: func(m *Machine) lua.LValue { return m.handle(m.top(), m.top().Camera) }},
	}
}

func (c call) giveRect(r geom.Rect) int { return c.givePoint(r.Min) + c.givePoint(r.Size()) }
