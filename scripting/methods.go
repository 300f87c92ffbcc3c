package scripting

import (
	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/systems"
)

const fastest = 100_000

func entityMethods() []function {
	return append([]function{
		{name: "despawn", run: despawn, repeated: keep, doc: "Ends the entity, with its children, timers and sequences. Doing so twice is harmless."},
		{name: "is", params: "name string", returns: "boolean", doc: "Says whether it has that name, or was made from that prefab or one that extends it.",
			run: func(c call) int { return c.give(lua.LBool(c.self.scene.Is(c.self.id, c.text(1)))) }},
		{name: "emit", params: "event string; ... any", repeated: keep, doc: "Calls its hook `on_EVENT` at once, then those from `bound.on` with the entity first.",
			run: func(c call) int { return c.emit(c.self.scene, c.self) }},
		{name: "set_state", params: "state string", repeated: keep, doc: "Runs the `on_end` of its state, and the `on_begin` of another. `entity.state = name` does the same.",
			run: func(c call) int { c.check(c.self.scene.Driver().SetState(c.self.id, c.text(1))); return 0 }},
		{name: "play", params: "clip string", doc: "Starts an animation clip from its first frame.",
			run: func(c call) int { c.check(c.self.scene.Driver().Play(c.self.id, c.text(1))); return 0 }},
		{name: "slice", params: "name string", returns: "number? x, number y, number width, number height", run: sliceBox,
			doc: "Returns where a slice of its sprite's file is in the frame shown, or nil if that frame lacks it."},
		{name: "teleport", params: "x number; y number", repeated: keep, doc: "Puts it somewhere without gliding there, or carrying anyone.",
			run: func(c call) int { c.self.scene.Teleport(c.self.id, c.point(1)); return 0 }},
		{name: "attach_to", params: "parent bound.Entity", doc: "Makes it follow another from where it is now, and despawn with it.",
			run: func(c call) int { c.self.scene.Attach(c.self.id, c.entity(1).id); return 0 }},
		{name: "jump", doc: "Has a character make a whole jump at its next chance.",
			run: func(c call) int { c.character(); c.self.scene.Jump(c.self.id); return 0 }},
		{name: "launch", params: "vx number; vy number", doc: "Throws a character as a spring does, and gives back its air jumps and dashes.",
			run: func(c call) int { c.character(); c.self.scene.Launch(c.self.id, c.velocity(1)); return 0 }},
		{name: "knock", params: "vx number; vy number", doc: "Throws a character, and takes away its steering for a quarter of a second.",
			run: func(c call) int { c.character(); c.self.scene.Knock(c.self.id, c.velocity(1)); return 0 }},
		{name: "hurt", params: "amount number; from? bound.Entity; cause? string", returns: "boolean", run: hurt,
			doc: "Takes health, and says whether it did: not when the entity is invincible, dead or was just hit."},
		{name: "respawn", doc: "Restores its health, and puts a player at the last checkpoint.",
			run: func(c call) int { c.self.scene.Respawn(c.self.id); return 0 }},
		{name: "touching", params: "other bound.Entity", returns: "boolean", doc: "Says whether a `touch` between the two has begun and not ended.",
			run: func(c call) int { return c.give(lua.LBool(c.self.scene.Touching(c.self.id, c.entity(1).id))) }},
		{name: "distance_to", params: "other bound.Entity", returns: "number", doc: "Returns the distance between their positions.",
			run: func(c call) int { return c.give(luavm.Number(c.entity(1).position().Sub(c.self.position()).Length())) }},
		{name: "can_see", params: "other bound.Entity", returns: "boolean", run: canSee, doc: "Says whether nothing solid lies between the middles of the two."},
		{name: "box", returns: "number x, number y, number width, number height", doc: "Returns its box: its character's, solid's or trigger's. With none, it is a point.",
			run: func(c call) int { return c.giveRect(c.self.scene.boxOf(c.self.id)) }},
		{name: "after", params: "seconds number; run fun(self: bound.Entity)", returns: "bound.Task", run: after, repeated: retime, doc: "`bound.after`, ending with the entity."},
		{name: "every", params: "seconds number; run fun(self: bound.Entity)", returns: "bound.Task", run: every, repeated: retime, doc: "`bound.every`, ending with the entity."},
		{name: "tween", params: tweenParams, returns: "bound.Task", repeated: keep, doc: "`bound.tween` on this entity.",
			run: func(c call) int { return c.give(c.tween(c.self.handle, 1).handle()) }},
		{name: "sequence", params: "steps fun(self: bound.Entity)", returns: "bound.Task", run: startSequence, repeated: keep, doc: "`bound.sequence`, ending with the entity."},
		{name: "move_to", params: "x number; y number; seconds number; ease? bound.Ease", returns: "bound.Task?", run: moveTo, repeated: keep,
			doc: "Glides to a point. A sequence waits for it."},
		{name: "shoot", params: "pattern string", returns: "bound.Task?", run: shoot, repeated: keep,
			doc: "Fires a pattern once, from the muzzle of its `gun` if it has one. A sequence waits for it."},
		{name: "walk_to", params: "x number", returns: "bound.Task?", run: walkTo, repeated: keep,
			doc: "Has a character walk until it gets there or is stuck. Its player has no say meanwhile. A sequence waits for it."},
	}, physicsMethods()...)
}

func (c call) velocity(n int) geom.Vec {
	return geom.V(c.between(n, -fastest, fastest), c.between(n+1, -fastest, fastest))
}

func (e *entity) position() geom.Vec {
	return ecs.Add[components.Transform](e.scene.World, e.id).Position()
}

func despawn(c call) int {
	if s, id := c.self.scene, c.self.id; !c.self.gone && (id == s.Root || id == s.Camera || id == s.Level) {
		c.fail("a scene's root and camera last as long as it does")
	}
	c.self.scene.World.Despawn(c.self.id)
	c.check(nil)
	return 0
}

func hurt(c call) int {
	damage := systems.Damage{Amount: c.seconds(1), Cause: c.textOr(3, "hit")}
	if c.given(2) {
		damage.From = c.entity(2).id
	}
	if ecs.Get[components.Health](c.self.scene.World, c.self.id) == nil {
		c.fail("%v has no health", c.self)
	}
	return c.give(lua.LBool(c.self.scene.Hurt(c.self.id, damage)))
}
