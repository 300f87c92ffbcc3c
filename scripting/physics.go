package scripting

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/physics"
	"github.com/bound-engine/bound/systems"
)

// strongest is the largest force, impulse or torque that a script can give.
const strongest = 1e15

func physicsFunctions() []function {
	const line, filter = "x number; y number; to_x number; to_y number", "; filter? bound.Filter"
	return []function{
		{name: "raycast", params: line + filter, returns: "bound.Hit?", run: raycast,
			doc: "Returns where a line first meets a tile, a solid or a body. One-way floors stop it only from above."},
		{name: "shapecast", params: "shape bound.Shape; " + line + filter, returns: "bound.Hit?", run: shapecast,
			doc: "Slides a shape's middle along a line, and returns where it first touches something. The `distance` is how far it got."},
		{name: "overlapping", params: "shape bound.Shape; x number; y number" + filter, returns: "bound.Entity[], boolean tiles", run: overlapping,
			doc: "Returns the bodies and solids that a shape overlaps with its middle at a point, and whether it overlaps any tile."},
		{name: "body_at", params: "x number; y number; reach? number" + filter, returns: "bound.Entity?", run: bodyAt,
			doc: "Returns the dynamic body at a point, or the nearest within `reach` pixels of it."},
		{name: "solid_at", params: "x number; y number" + filter, returns: "boolean", run: solidAt,
			doc: "Says whether a point is inside a tile, a solid or a body that is not one-way."},
		{name: "explode", params: "x number; y number; radius? number; speed? number; damage? number", run: explode, repeated: keep,
			doc: "Throws bodies and characters away from a point, as the component `explosion` does and with its defaults."},
	}
}

func physicsMethods() []function {
	const at = "; at_x? number; at_y? number"
	return []function{
		{name: "apply_impulse", params: "x number; y number" + at, repeated: keep,
			doc: "Strikes its dynamic body, at its middle or at a point of the world. An impulse is a mass times a speed.",
			run: func(c call) int { c.self.scene.ApplyImpulse(c.self.id, c.force(1), c.pointOnBody(3)); return 0 }},
		{name: "apply_force", params: "x number; y number" + at, doc: "Pushes its dynamic body for one tick. A mass of 1 weighs 900.",
			run: func(c call) int { c.self.scene.Physics.ApplyForce(c.body(), c.force(1), c.pointOnBody(3)); return 0 }},
		{name: "apply_torque", params: "torque number", doc: "Turns its dynamic body clockwise for one tick. A torque is a force times pixels.",
			run: func(c call) int {
				c.self.scene.Physics.ApplyTorque(c.body(), c.between(1, -strongest, strongest))
				return 0
			}},
		{name: "mass", returns: "number", doc: "Returns the mass of its dynamic body.",
			run: func(c call) int { return c.give(luavm.Number(c.self.scene.Physics.State(c.body()).Mass)) }},
		{name: "parts", returns: "bound.Entity[]", doc: "Returns the links of its rope or the planks of its bridge, from the near end.",
			run: func(c call) int { return c.give(c.listOf(c.self.scene, c.self.scene.PartsOf(c.self.id))) }},
		{name: "tether_to", params: "x number; y number; to? bound.Entity", run: tetherTo, repeated: keep,
			doc: "Attaches a character's line to a point of the world, or of the body or solid of `to`."},
		{name: "shoot_tether", params: "toward_x number; toward_y number", returns: "boolean", run: shootTether, repeated: keep,
			doc: "Attaches a character's line to the first thing in a direction, such as (1, -1), and says whether any was in reach."},
		{name: "let_go", doc: "Releases a character's line. It keeps its speed.", repeated: keep,
			run: func(c call) int { c.self.scene.LetGo(c.self.id); return 0 }},
	}
}

func physicsEvents() []event {
	return []event{
		{"collide", "other? bound.Entity", "A dynamic body has met something, or something has entered a sensor. Both hear of it. `other` is nil for tiles, and once it is despawned.", false},
		{"separate", "other? bound.Entity", "That meeting is over.", false},
		{"impact", "other? bound.Entity; speed number; x number; y number", "A dynamic body and something else have hit at 30 px/s or more. Both hear of it.", false},
		{"snap", "", "Its joint, rope or bridge has given way under its load.", false},
		{"splash", "water bound.Entity; speed number", "The body or character has come into water.", false},
		{"explode", "", "Its explosion has gone off.", false},
	}
}

func (m *Machine) relayPhysics(s *scene) {
	w, number := s.World, luavm.Number
	pair := func(e ecs.Entity, key string, other ecs.Entity) {
		if m.hears(s, e, key) {
			m.tell(s, e, key, m.handle(s, other))
		}
	}
	ecs.On(w, func(e systems.Collided) { pair(e.Entity, "on_collide", e.Other) })
	ecs.On(w, func(e systems.Separated) { pair(e.Entity, "on_separate", e.Other) })
	ecs.On(w, func(e systems.JointBroke) { m.tell(s, e.Entity, "on_snap") })
	ecs.On(w, func(e systems.Exploded) { m.tell(s, e.Entity, "on_explode") })
	ecs.On(w, func(e systems.Impacted) {
		if m.hears(s, e.Entity, "on_impact") {
			m.tell(s, e.Entity, "on_impact", m.handle(s, e.Other), number(e.Speed), number(e.Point.X), number(e.Point.Y))
		}
	})
	ecs.On(w, func(e systems.Splashed) {
		if m.hears(s, e.Entity, "on_splash") && w.Alive(e.Water) {
			m.tell(s, e.Entity, "on_splash", m.handle(s, e.Water), number(e.Speed))
		}
	})
}

// body returns the dynamic body of a method's entity.
func (c call) body() physics.Body {
	if body := ecs.Get[components.Body](c.self.scene.World, c.self.id); body == nil || !body.IsDynamic() {
		c.fail("%v has no dynamic body", c.self)
	}
	return c.self.scene.BodyOf(c.self.id)
}

func (c call) force(n int) geom.Vec {
	return geom.V(c.between(n, -strongest, strongest), c.between(n+1, -strongest, strongest))
}

func (c call) pointOnBody(n int) geom.Vec {
	if center := c.self.scene.Physics.State(c.body()).Center; !c.given(n) {
		return center
	}
	return c.point(n)
}

func (c call) listOf(s *scene, entities []ecs.Entity) *lua.LTable {
	list := c.L.CreateTable(0, 0)
	for i, e := range entities {
		luavm.Put(list, lua.LNumber(i+1), c.handle(s, e))
	}
	return list
}

func tetherTo(c call) int {
	c.character()
	s, point := c.self.scene, c.point(1)
	var to ecs.Entity
	if c.given(3) {
		if to = c.entity(3).id; s.BodyOf(to) == (physics.Body{}) {
			c.fail("%v has no body or solid to hold", c.entity(3))
		}
	}
	s.Tether(c.self.id, point, to)
	return 0
}

func shootTether(c call) int {
	c.character()
	return c.give(lua.LBool(c.self.scene.ShootTether(c.self.id, c.point(1))))
}

func explode(c call) int {
	explosion := *(*components.Explosion)(c.builtIn("Explosion").Type.Defaults())
	if c.given(3) {
		explosion.Radius = c.between(3, 0.01, fastest)
	}
	if c.given(4) {
		explosion.Speed = c.between(4, -fastest, fastest)
	}
	explosion.Damage = c.secondsOr(5, 0)
	c.vm.Charge(c.top().World.Len() * stepsPerEntity)
	c.top().Explode(c.point(1), explosion, ecs.Entity{})
	return 0
}

// filter reads the optional table that narrows a query.
func (c call) filter(n int) (filter physics.Filter) {
	if !c.given(n) {
		return filter
	}
	options := c.options(n, "ignore", "ignores", "sensors")
	filter.Sensors = lua.LVAsBool(options.RawGetString("sensors"))
	if ignore := options.RawGetString("ignore"); ignore != lua.LNil {
		e, ok := objectOf[*entity](ignore)
		if !ok {
			c.fail("%s", mustBe("ignore", "an entity", ignore))
		}
		filter.IgnoreOwner = e.id
	}
	switch ignores := options.RawGetString("ignores").(type) {
	case *lua.LNilType:
	case *lua.LTable:
		luavm.Each(ignores, func(_, name lua.LValue) {
			if name.Type() != lua.LTString {
				c.fail("%s", mustBe("each of ignores", "the name of a collision layer", name))
			}
			layer, err := c.top().Physics.Layers(name.String())
			c.check(err)
			if slip := c.top().Driver().MisspeltLayer(name.String()); slip != nil {
				file, line := luavm.Where(c.L)
				c.stage.Warn(fault.Locate(slip, file, line))
			}
			filter.Skip |= layer
		})
	default:
		c.fail("%s", mustBe("ignores", `a list of collision layers, such as { "body" }`, ignores))
	}
	return filter
}

// shape reads a table that describes a box, a circle or, with a radius and a size, a capsule.
func (c call) shape(n int) physics.Shape {
	table := c.table(n)
	c.check(onlyKeys(table, "field of a shape", []string{"width", "height", "radius", "rotation"}))
	read := func(key string, least float64) float64 {
		v := table.RawGetString(key)
		x, ok := v.(lua.LNumber)
		if v != lua.LNil && !(ok && float64(x) >= least && x <= farthest/10) {
			c.fail("%s", mustBe("the shape's "+key, "a number within a million, and a size above 0", v))
		}
		return float64(x)
	}
	half, radius := geom.V(read("width", 0.01), read("height", 0.01)).Scale(0.5), read("radius", 0.01)
	shape := physics.Box(geom.Rect{Min: half.Scale(-1), Max: half})
	switch end := geom.V(max(half.X-radius, 0), max(half.Y-radius, 0)); {
	case radius > 0 && (end.X == 0 || end.Y == 0):
		shape = physics.Capsule(end.Scale(-1), end, radius)
	case radius > 0 || half.X == 0 || half.Y == 0:
		c.fail("a shape is { width, height } for a box, { radius } for a circle, or a radius and one of the two for a capsule")
	}
	return shape.Turned(read("rotation", -farthest/10))
}

func (c call) castRay(s *scene, from, to geom.Vec, filter physics.Filter) (physics.Hit, bool) {
	c.vm.Charge(int(min(to.Sub(from).Length(), 1e5)))
	return s.Physics.CastRay(from, to.Sub(from), filter)
}

func raycast(c call) int {
	from, to := c.point(1), c.point(3)
	hit, found := c.castRay(c.top(), from, to, c.filter(5))
	hit.Point = from.Lerp(to, hit.Fraction)
	return c.giveHit(hit, found, hit.Point.Sub(from).Length())
}

func shapecast(c call) int {
	shape, from, to := c.shape(1), c.point(2), c.point(4)
	c.vm.Charge(int(min(float64((to.Sub(from).Length()+16)*(1+float64(shape.Bounds().Size().Length()/16))), 1e7)))
	hit, found := c.top().Physics.CastShape(shape, from, to.Sub(from), c.filter(6))
	return c.giveHit(hit, found, to.Sub(from).Length()*hit.Fraction)
}

func (c call) giveHit(hit physics.Hit, found bool, distance float64) int {
	if !found {
		return c.give(lua.LNil)
	}
	result := c.L.CreateTable(0, 6)
	result.RawSetString("x", luavm.Number(hit.Point.X))
	result.RawSetString("y", luavm.Number(hit.Point.Y))
	result.RawSetString("normal_x", luavm.Number(hit.Normal.X+0))
	result.RawSetString("normal_y", luavm.Number(hit.Normal.Y+0))
	result.RawSetString("distance", luavm.Number(distance))
	luavm.Put(result, lua.LString("entity"), c.handle(c.top(), hit.Owner))
	return c.give(result)
}

func overlapping(c call) int {
	var found []ecs.Entity
	tiles, shapes := false, 0
	c.top().Physics.EachOverlap(c.shape(1), c.point(2), c.filter(4), func(each physics.Collider) {
		if shapes++; each.Body == (physics.Body{}) {
			tiles = true
		} else if !each.Owner.IsZero() {
			found = append(found, each.Owner)
		}
	})
	c.vm.Charge(shapes * stepsPerEntity)
	slices.SortFunc(found, func(a, b ecs.Entity) int { return a.Index() - b.Index() })
	return c.give(c.listOf(c.top(), slices.Compact(found)), lua.LBool(tiles))
}

func bodyAt(c call) int {
	filter := c.filter(4)
	filter.OnlyDynamic = true
	hit, _ := c.top().Physics.Nearest(c.point(1), max(c.secondsOr(3, 0), 1e-6), filter)
	return c.give(c.handle(c.top(), hit.Owner))
}

func solidAt(c call) int {
	filter := c.filter(3)
	filter.SkipOneWay = true
	return c.give(lua.LBool(c.top().Physics.OverlapsBox(geom.Rect{Min: c.point(1), Max: c.point(1).Add(geom.V(0.001, 0.001))}, filter)))
}
