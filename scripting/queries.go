package scripting

import (
	"math"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/physics"
)

// stepsPerEntity is what a query is charged for each entity that it looks at.
const stepsPerEntity = 4

func queryFunctions() []function {
	return []function{
		{name: "find", params: "name string", returns: "bound.Entity?", run: find,
			doc: "Returns the oldest entity with a name, or else the oldest made from the prefab of that name or one that extends it."},
		{name: "all", params: "name string", returns: "bound.Entity[]", doc: "Returns every entity that `is` the name, oldest first.",
			run: func(c call) int { return c.giveAll(c.named(1)) }},
		{name: "count", params: "name string", returns: "integer", doc: "Returns how many there are.", run: count},
		{name: "with", params: "component string", returns: "bound.Entity[]", run: with, doc: "Returns every entity that has a component, oldest first."},
		{name: "within", params: "x number; y number; width number; height number; name? string", returns: "bound.Entity[]", run: within,
			doc: "Returns the entities whose box meets a rectangle: those that `is` the name, or all that have a name or a prefab."},
		{name: "nearest", params: "x number; y number; name string", returns: "bound.Entity?, number distance", run: nearest,
			doc: "Returns the entity nearest to a point that `is` the name."},
	}
}

func find(c call) int {
	s, name := c.top(), c.text(1)
	e := s.Find(name)
	if e.IsZero() {
		c.vm.Charge(s.World.Len() * stepsPerEntity)
		c.missed = miss{key: name}
	}
	return c.give(c.handle(s, e))
}

func (c call) named(n int) func(ecs.Entity) bool {
	s, name := c.top(), c.text(n)
	return func(e ecs.Entity) bool { return s.Is(e, name) }
}

func (c call) each(wanted func(ecs.Entity) bool, visit func(ecs.Entity)) {
	w := c.top().World
	c.vm.Charge(w.Len() * stepsPerEntity)
	for e := range w.All() {
		if wanted(e) {
			visit(e)
		}
	}
}

func (c call) giveAll(wanted func(ecs.Entity) bool) int {
	list, s, n := c.L.CreateTable(0, 0), c.top(), 0
	c.each(wanted, func(e ecs.Entity) {
		n++
		luavm.Put(list, lua.LNumber(n), c.handle(s, e))
	})
	return c.give(list)
}

func count(c call) int {
	n := 0.0
	c.each(c.named(1), func(ecs.Entity) { n++ })
	return c.give(luavm.Number(n))
}

func with(c call) int {
	kinds, s := c.stage.Library.Prefabs.Kinds, c.top()
	kind := kinds.Named(c.text(1))
	if kind == nil {
		c.check(fault.Unknown("component", c.text(1), schema.Names(kinds)))
	}
	return c.giveAll(func(e ecs.Entity) bool { return s.store.Get(kind, e) != nil })
}

// boxOf returns an entity's box, or the point where it is.
func (s *scene) boxOf(e ecs.Entity) geom.Rect {
	box, has := s.Box(e)
	if t := ecs.Get[components.Transform](s.World, e); !has && t != nil {
		box = geom.Rect{Min: t.Position(), Max: t.Position()}
	}
	return box
}

func within(c call) int {
	s, area := c.top(), geom.Rect{Min: c.point(1), Max: c.point(1).Add(geom.V(c.seconds(3), c.seconds(4)))}
	wanted := func(e ecs.Entity) bool {
		identity := ecs.Get[components.Identity](s.World, e)
		return identity != nil && (identity.Name != "" || identity.Prefab != "")
	}
	if c.given(5) {
		wanted = c.named(5)
	}
	return c.giveAll(func(e ecs.Entity) bool {
		if !wanted(e) {
			return false
		}
		box := s.boxOf(e)
		return box.Overlaps(area) || box.Min == box.Max && area.Contains(box.Min)
	})
}

func nearest(c call) int {
	s, from, least := c.top(), c.point(1), math.Inf(1)
	var best ecs.Entity
	c.each(c.named(3), func(e ecs.Entity) {
		if distance := ecs.Add[components.Transform](s.World, e).Position().Sub(from).Length(); distance < least {
			best, least = e, distance
		}
	})
	return c.give(c.handle(s, best), luavm.Number(least))
}

func canSee(c call) int {
	s, other := c.self.scene, c.entity(1)
	hit, blocked := c.castRay(s, s.boxOf(c.self.id).Center(), s.boxOf(other.id).Center(), physics.Filter{SkipOneWay: true})
	return c.give(lua.LBool(!blocked || hit.Owner == other.id))
}
