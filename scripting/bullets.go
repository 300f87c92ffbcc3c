package scripting

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/systems"
)

func bulletFunctions() []function {
	return []function{
		{name: "bullet", params: "name string; definition table", run: defineBullet,
			doc: "Defines a kind of bullet. It must come before the patterns and prefabs that name it."},
		{name: "pattern", params: "name string; steps table[]; ... table[]", run: definePattern,
			doc: "Defines a pattern of shots, for a `gun` or `entity:shoot`. Further lists of steps run side by side with the first."},
		{name: "fire", params: "bullet string; x number; y number; angle number; speed? number; from? bound.Entity", returns: "boolean", run: fire, repeated: keep,
			doc: "Fires one bullet, and says whether its pool had room."},
		{name: "cancel_bullets", params: "options? { x?: number, y?: number, radius?: number, spare?: string, into?: string }", returns: "integer", run: cancelBullets, repeated: keep,
			doc: "Removes the bullets in a circle, or all of them, and returns how many. It leaves pickups and those of the team `spare`, by default \"player\". Each becomes a bullet of the kind `into`."},
		{name: "count_bullets", params: "bullet? string", returns: "integer flying, integer dropped", run: countBullets,
			doc: "Returns how many bullets of a kind, or of all, are in flight, and how many shots a full pool has dropped."},
		{name: "wave", params: "prefab string; options bound.Wave", returns: "bound.Task?", run: startWave, repeated: keep,
			doc: "Spawns entities one after another, or in formation. A sequence waits for the last to appear, or with `clear` for all to be gone."},
	}
}

func bulletProperties() []property {
	return []property{
		{name: "rank", luaType: "number", doc: "The difficulty, from 0 to 1, which patterns read as `$rank`. It starts at 0.5.",
			get: func(m *Machine) lua.LValue { return m.vm.Number(m.top().Rank()) },
			set: func(m *Machine, v lua.LValue) error {
				rank, ok := v.(lua.LNumber)
				if !ok || !(rank >= 0 && rank <= 1) {
					return errors.New("must be from 0 to 1")
				}
				m.top().SetRank(float64(rank))
				return nil
			}},
	}
}

// revertible has a reload that fails take back the bullets and patterns that it defined.
func (c call) revertible() {
	if c.reloading != nil {
		c.reloading.undo = append(c.reloading.undo, c.stage.Library.Bullets.Snapshot())
	}
}

func defineBullet(c call) int {
	book, name, o := c.stage.Library.Bullets, c.text(1), c.outlineAt(c.L)
	table := o.convert(c.table(2), "", 0, nil)
	c.revertible()
	var err error
	if len(o.problems) == 0 {
		err = book.Decode(name, table)
	}
	if err = o.locate(err); err != nil && c.checking != nil {
		_ = book.Define(name, book.NewKind()) // so that its uses are not reported too
	}
	c.tolerate(err)
	return 0
}

func (c call) bullet(name string) string {
	if name != "" {
		c.check(c.stage.Assets.Check("bullet", name))
	}
	return name
}

func fire(c call) int {
	shot := systems.Shot{Bullet: c.text(1), At: c.point(2), Angle: c.number(4)}
	c.check(c.stage.Assets.Check("bullet", shot.Bullet))
	// To Scene.Fire, 0 is the kind's speed.
	if shot.Speed = c.numberOr(5, 0); shot.Speed == 0 && c.given(5) {
		shot.Speed = 1e-300
	}
	if c.given(6) {
		shot.From = c.entity(6).id
	}
	return c.give(lua.LBool(c.top().Fire(shot)))
}

// settings is a table of options. Its methods raise an error for a wrong one.
type settings struct {
	call
	*lua.LTable
}

func (s settings) number(key string, otherwise, low, high float64) float64 {
	v := s.RawGetString(key)
	if v == lua.LNil {
		return otherwise
	}
	x, ok := v.(lua.LNumber)
	if !ok || !(float64(x) >= low && float64(x) <= high) {
		s.fail("%s", mustBe(key, fmt.Sprintf("a number from %.10g to %.10g", low, high), v))
	}
	return float64(x)
}

func (s settings) point(x, y string) geom.Vec {
	return geom.V(s.number(x, 0, -farthest, farthest), s.number(y, 0, -farthest, farthest))
}

func (s settings) text(key, otherwise string) string {
	v := s.RawGetString(key)
	if v == lua.LNil {
		return otherwise
	}
	if v.Type() != lua.LTString {
		s.fail("%s", mustBe(key, "text", v))
	}
	return v.String()
}

func cancelBullets(c call) int {
	o := settings{c, c.options(1, "x", "y", "radius", "spare", "into")}
	missing := slices.DeleteFunc([]string{"x", "y", "radius"}, func(key string) bool { return o.RawGetString(key) != lua.LNil })
	if len(missing) == 1 || len(missing) == 2 {
		c.fail("the circle lacks %s; give x, y and radius, or none of them to cancel everywhere", strings.Join(missing, " and "))
	}
	flying, _ := c.top().CountBullets("")
	c.vm.Charge(flying)
	return c.give(luavm.Number(float64(c.top().CancelBullets(systems.Cancel{
		At: o.point("x", "y"), Radius: max(o.number("radius", 1e12, 0, 1e12), 1e-9),
		Spare: o.text("spare", "player"), Into: c.bullet(o.text("into", "")),
	}))))
}

func countBullets(c call) int {
	flying, dropped := c.top().CountBullets(c.bullet(c.textOr(1, "")))
	return c.give(c.vm.Number(float64(flying)), c.vm.Number(float64(dropped)))
}

func shoot(c call) int {
	s, pattern := c.self.scene, c.text(1)
	c.check(c.stage.Assets.Check("pattern", pattern))
	c.needRoom(s)
	gun := s.Shoot(c.self.id, pattern)
	t := c.poll("pattern", c.self, func() bool { return !s.World.Alive(gun) })
	t.cleanUp = func() { s.World.Despawn(gun) }
	t.hurry = func() { t.finish() }
	return c.step(t)
}

func (c call) needRoom(s *scene) {
	if s.World.Len() >= maxEntities {
		c.fail("a scene can hold %d entities; despawn those that are no longer needed", maxEntities)
	}
}

func (m *Machine) relayBullets(s *scene) {
	w := s.World
	named := func(e ecs.Entity, key, bullet string) {
		if m.hears(s, e, key) {
			m.tell(s, e, key, lua.LString(bullet))
		}
	}
	ecs.On(w, func(e systems.Grazed) { named(e.Entity, "on_graze", e.Bullet) })
	ecs.On(w, func(e systems.Collected) { named(e.Entity, "on_collect", e.Bullet) })
	ecs.On(w, func(e systems.SplineEnded) { m.tell(s, e.Entity, "on_spline_end") })
	ecs.On(w, func(e systems.BulletHit) {
		if len(m.hooks["bullet_hit"]) > 0 {
			m.announce("bullet_hit", lua.LString(e.Bullet), m.vm.Number(e.At.X), m.vm.Number(e.At.Y), m.handle(s, e.Target))
		}
	})
}

// bullets checks the names of bullets and patterns in calls and components, whether or not they run.
func (r *reading) bullets(e ast.Expr) {
	switch e := e.(type) {
	case *ast.FuncCallExpr:
		switch called := apiName(e.Func); {
		case len(e.Args) == 0:
		case called == "fire" || called == "count_bullets":
			r.shotName("bullet", e.Args[0])
		case called == "bullet":
			r.bulletLayer(e.Args[len(e.Args)-1])
		case called == "cancel_bullets":
			r.shotFields(e.Args[0])
		case called == "wave":
			r.prefab(e.Args[0])
		case e.Method == "shoot" && !definesShoot.MatchString(r.everything):
			r.shotName("pattern", e.Args[0])
		}
	case *ast.TableExpr:
		for _, field := range e.Fields {
			if key, _ := literal(field.Key); key == "gun" || key == "ship" || key == "bomb" {
				r.shotFields(field.Value)
			}
		}
	}
}

// definesShoot matches a script's own method of that name.
var definesShoot = regexp.MustCompile(`\bshoot=|function\w+[:.]shoot\(`)

func (r *reading) shotFields(e ast.Expr) {
	if table, ok := e.(*ast.TableExpr); ok {
		for _, field := range table.Fields {
			switch key, _ := literal(field.Key); key {
			case "pattern", "focus_pattern":
				r.shotName("pattern", field.Value)
			case "bullet", "into":
				r.shotName("bullet", field.Value)
			}
		}
	}
}

// bulletLayer reports a layer that no level has and no script adds.
func (r *reading) bulletLayer(definition ast.Expr) {
	table, ok := definition.(*ast.TableExpr)
	if !ok || !r.defined {
		return
	}
	for _, field := range table.Fields {
		key, _ := literal(field.Key)
		name, ok := literal(field.Value)
		if key != "layer" || !ok || strings.Contains(r.everything, `.add_layer("`+name+`"`) {
			continue
		}
		var known []string
		for _, layer := range r.m.stage.Top().Layers {
			known = append(known, layer.Name)
		}
		for _, file := range r.m.stage.Assets.LevelFiles() {
			if level, err := r.m.stage.Assets.Level(file); err == nil {
				for i := range level.Layers {
					known = append(known, level.Layers[i].Name)
				}
			}
		}
		if !slices.Contains(known, name) {
			r.report(field.Value, fault.Unknown("layer", name, known))
		}
	}
}

func (r *reading) shotName(kind string, e ast.Expr) {
	if name, ok := literal(e); ok {
		r.report(e, r.checkShotName(kind, name))
	}
}

func (r *reading) checkShotName(kind, name string) error {
	// One may be defined later than the game's start.
	if !r.defined || name == "" || strings.Contains(r.everything, "."+kind+`("`+name+`"`) {
		return nil
	}
	return r.m.stage.Assets.Check(kind, name)
}

var patternAssignment = regexp.MustCompile(`^[^-]*\.(?:gun|ship)\.(?:focus_)?(pattern|bullet)\s*=\s*["']([^"']+)["']\s*(?:$|end\b|--|;)`)

// shotAssignments checks lines such as `self.gun.pattern = "name"`, which is how a boss changes phase.
func (r *reading) shotAssignments(source string) {
	for i, line := range strings.Split(source, "\n") {
		if found := patternAssignment.FindStringSubmatch(line); found != nil {
			at := &ast.NilExpr{}
			at.SetLine(i + 1)
			r.report(at, r.checkShotName(found[1], found[2]))
		}
	}
}
