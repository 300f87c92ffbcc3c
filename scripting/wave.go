package scripting

import (
	"math"
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/stage"
)

func formations() []string { return []string{"point", "row", "column", "vee", "ring"} }

// wave is entities that are spawned in turn.
type wave struct {
	m                 *Machine
	scene             *scene
	prefab, formation string
	values            recipe
	at                geom.Vec
	spacing, every    float64
	count             int
	clear             bool
	file              string // of the call
	line              int

	started int
	members []ecs.Entity
}

func startWave(c call) int {
	c.table(2)
	o := settings{c, c.options(2, "count", "every", "x", "y", "formation", "spacing", "values", "clear")}
	w := &wave{
		m: c.Machine, scene: c.top(), prefab: c.text(1), formation: o.text("formation", "point"), at: o.point("x", "y"),
		spacing: o.number("spacing", 24, -10_000, 10_000), every: o.number("every", 0, 0, 3600),
		count: int(o.number("count", 1, 0, 10_000)), clear: lua.LVAsBool(o.RawGetString("clear")), started: c.top().Ticks,
	}
	if count := o.RawGetString("count"); count != lua.LNil && float64(lua.LVAsNumber(count)) != float64(w.count) {
		c.fail("%s", mustBe("count", "a whole number", count))
	}
	w.file, w.line = luavm.Where(c.L)
	if !slices.Contains(formations(), w.formation) {
		c.check(fault.Unknown("formation", w.formation, formations()))
	}
	switch values := o.RawGetString("values").(type) {
	case *lua.LTable:
		w.values = c.readRecipe(c.L, values, w.scene)
	case *lua.LNilType:
	default:
		c.fail("%s", mustBe("values", "a table", values))
	}
	c.needRoom(w.scene)
	c.vm.Charge(w.count * 100)
	c.check(w.spawnDue())
	t := c.poll("wave", c.owner(), func() bool {
		w.m.stage.Fail(w.spawnDue())
		return len(w.members) == w.count && (!w.clear || !slices.ContainsFunc(w.members, w.scene.World.Alive))
	})
	t.hurry = func() { t.finish() }
	return c.step(t)
}

func (w *wave) spawnDue() error {
	for n := len(w.members); n < w.count && w.m.stage.Err() == nil; n++ {
		if w.scene.Ticks-w.started < stage.TicksIn(float64(n)*w.every) {
			break
		}
		if err := w.spawn(n); err != nil {
			w.count = n
			return err
		}
	}
	return nil
}

func (w *wave) spawn(n int) error {
	s, library := w.scene, w.m.stage.Library
	id, err := library.Prefabs.Create(s.World, w.prefab)
	if err != nil {
		return err
	}
	ecs.Get[components.Transform](s.World, id).SetPosition(w.at.Add(w.place(n).Scale(w.spacing)))
	if w.values.outline != nil {
		_, err = library.Prefabs.Apply(s.World, id, w.values.data)
		err = w.values.outline.locate(err)
	}
	if err == nil {
		s.Driver().NoteOrigin(id, func() (string, int) { return w.file, w.line })
		err = s.Driver().Prepare(id)
	}
	if err != nil {
		s.World.Despawn(id)
		return err
	}
	e := w.m.entity(s, id)
	e.setField("wave_index", luavm.Number(float64(n+1)))
	for _, own := range w.values.own {
		e.setField(own.name, own.value)
	}
	w.members = append(w.members, id)
	s.Driver().Begin(id)
	return nil
}

// place returns where a member stands in the formation, in spacings.
func (w *wave) place(n int) geom.Vec {
	side := float64(n) - float64(float64(w.count-1)*0.5)
	switch w.formation {
	case "row":
		return geom.V(side, 0)
	case "column":
		return geom.V(0, side)
	case "vee":
		return geom.V(side, -math.Abs(side))
	case "ring":
		return geom.Direction(360 * float64(n) / float64(w.count))
	}
	return geom.Vec{}
}
