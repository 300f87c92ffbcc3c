package systems_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/physics"
	"github.com/bound-engine/bound/systems"
)

const (
	left, right, up, down = input.Left, input.Right, input.Up, input.Down
	jump, dash            = input.Jump, input.Dash
)

// rig is a scene with a level, driven as the game drives one.
type rig struct {
	*systems.Scene
	t        testing.TB
	label    string // the case being tried, for messages
	library  *systems.Library
	driver   systems.Driver
	warnings []error
	outlines [][]geom.Vec // of the solid tiles, for checks that do not trust package physics
	// inside runs in the update phase, and after once the schedule is over, as scripts do.
	inside, after func()
}

func newRig(t testing.TB, level string, label ...any) *rig {
	t.Helper()
	library, err := systems.NewLibrary(engine.Key{})
	r := &rig{t: t, library: library, label: strings.TrimSpace(fmt.Sprintln(label...))}
	r.must(err)
	library.Warn = func(err error) { r.warnings = append(r.warnings, err) }
	r.must(library.Schedule.Add(systems.Update, "script", func(*systems.Scene) {
		if r.inside != nil {
			r.inside()
		}
	}))
	r.Scene = systems.NewScene(engine.Key{}, library, &input.State{}, new(geom.Random), geom.V(320, 180))
	r.driver = r.Drive(engine.Key{})
	if level != "" {
		r.lay(strings.Fields(level), geom.Vec{})
	}
	return r
}

// lay adds a text level with its top left at origin.
func (r *rig) lay(rows []string, origin geom.Vec) {
	square := []geom.Vec{{}, {X: 16}, {X: 16, Y: 16}, {Y: 16}}
	outlines := map[rune][]geom.Vec{'#': square, '/': square[1:], '\\': {{}, {X: 16, Y: 16}, {Y: 16}}}
	ledge, oneWay := []physics.Shape{physics.Box(geom.R(0, 0, 16, 4))}, physics.Surface{OneWay: true}
	tiles := map[rune]*physics.Tile{
		'-': {Shapes: ledge, Surface: oneWay}, 'H': {Ladder: true}, '^': {Hazard: geom.R(2, 8, 12, 8)},
		'T': {Shapes: ledge, Surface: oneWay, Ladder: true},
	}
	for symbol, outline := range outlines {
		shapes, err := physics.Outline(outline)
		r.must(err)
		tiles[symbol] = &physics.Tile{Shapes: shapes}
	}
	grid := r.Physics.AddGrid(origin, geom.V(16, 16), len(rows[0]), len(rows))
	for y, row := range rows {
		for x, symbol := range row {
			if symbol == 'H' && (y == 0 || rows[y-1][x] != 'H') {
				symbol = 'T'
			}
			grid.Set(x, y, tiles[symbol])
			if outline := outlines[symbol]; outline != nil {
				r.outlines = append(r.outlines, posed(outline, origin.Add(geom.V(float64(x*16), float64(y*16))), 0))
			}
		}
	}
}

func posed(outline []geom.Vec, at geom.Vec, degrees float64) []geom.Vec {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	out := make([]geom.Vec, len(outline))
	for i, p := range outline {
		out[i] = geom.V(at.X+p.X*cos-p.Y*sin, at.Y+p.X*sin+p.Y*cos)
	}
	return out
}

func (r *rig) must(err error) {
	if err != nil {
		r.t.Helper()
		r.failf("%v", err)
	}
}

func (r *rig) failf(format string, args ...any) {
	r.t.Helper()
	ticks := 0
	if r.Scene != nil {
		ticks = r.Ticks
	}
	r.t.Fatalf("[%s] tick %d: %s", r.label, ticks, fmt.Sprintf(format, args...))
}

func (r *rig) expect(holds bool, format string, args ...any) {
	if !holds {
		r.t.Helper()
		r.failf(format, args...)
	}
}

func (r *rig) near(what string, got, want, within float64) {
	if !(math.Abs(got-want) <= within) {
		r.t.Helper()
		r.failf("%s is %.9g, want %.9g within %g", what, got, want, within)
	}
}

// step runs one tick with player 1 holding some actions, and returns its error.
func (r *rig) step(held ...input.Action) error {
	var frame input.Frame
	frame.Hold(1, held...)
	r.Input.Advance(frame)
	r.driver.Remember()
	if err := r.driver.Run(); err != nil {
		return err
	}
	if r.after != nil {
		r.after()
	}
	return r.driver.CatchUp()
}

func (r *rig) run(ticks int, held ...input.Action) {
	for range ticks {
		if err := r.step(held...); err != nil {
			r.t.Helper()
			r.must(err)
		}
	}
}

// until runs until done, which must take less than 20 seconds, and returns the ticks taken.
func (r *rig) until(what string, done func() bool, held ...input.Action) int {
	r.t.Helper()
	for ticks := 1; ticks < 1200; ticks++ {
		if r.run(1, held...); done() {
			return ticks
		}
	}
	r.failf("%s never happened", what)
	return 0
}

// actor is an entity whose components are looked up afresh, because storage moves between ticks.
type actor struct {
	ecs.Entity
	rig *rig
}

func (a actor) at() *components.Transform  { return part[components.Transform](a) }
func (a actor) c() *components.Character   { return part[components.Character](a) }
func (a actor) health() *components.Health { return part[components.Health](a) }
func (a actor) box() geom.Rect             { return a.c().Box(a.at().Position()) }
func (a actor) alive() bool                { return a.rig.World.Alive(a.Entity) }
func (a actor) grounded() bool             { return a.c().Grounded }

// part returns a component, adding it first if need be.
func part[T any](a actor) *T { return ecs.Add[T](a.rig.World, a.Entity) }

func (r *rig) thing(x, y float64) actor { return actor{r.Spawn("", geom.V(x, y)), r} }

// size is a character's width and height.
type size struct{ w, h float64 }

func sizes() []size { return []size{{8, 14}, {1, 1}, {5.5, 9.25}, {16, 16}, {23, 40}} }

func (r *rig) npc(x, y float64, s size) actor {
	a := r.thing(x, y)
	a.c().Width, a.c().Height = s.w, s.h
	return a
}

func (r *rig) player(x, y float64, s size) actor {
	a := r.npc(x, y, s)
	a.c().Player = 1
	return a
}

func (r *rig) hero(x, y float64) actor { return r.player(x, y, size{8, 14}) }

// block adds a solid box with its top left at (x, y).
func (r *rig) block(x, y, width, height float64) actor {
	a := r.thing(x+width/2, y+height)
	part[components.Solid](a).Area = components.Area{Width: width, Height: height}
	return a
}

func (r *rig) polygon(x, y float64, points ...geom.Vec) actor {
	a := r.thing(x, y)
	part[components.Solid](a).Points = points
	return a
}

// terrain adds ground whose surface goes through some points, from left to right.
func (r *rig) terrain(surface ...geom.Vec) actor {
	return r.polygon(0, 0, append(surface, geom.V(surface[len(surface)-1].X, 5000), geom.V(surface[0].X, 5000))...)
}

// record gathers the events of one type.
func record[T any](r *rig) *[]T {
	var seen []T
	ecs.On(r.World, func(event T) { seen = append(seen, event) })
	return &seen
}

func toward(side float64) input.Action {
	if side < 0 {
		return left
	}
	return right
}

func tan(degrees float64) float64 { return math.Tan(degrees * math.Pi / 180) }

// movers are the ways in which a game moves a solid.
func movers() []string { return []string{"path", "script", "late script"} }

// drive moves a solid at a steady velocity from the next tick on.
func (r *rig) drive(a actor, how string, velocity geom.Vec) {
	move := func() { a.at().SetPosition(a.at().Position().Add(velocity.Scale(systems.TickTime))) }
	switch how {
	case "path":
		path := part[components.Path](a)
		path.Points, path.Speed = []geom.Vec{velocity.Scale(100)}, velocity.Length()
	case "script":
		r.inside = move
	default:
		r.after = move
	}
}

func (r *rig) halt(a actor) {
	r.inside, r.after = nil, nil
	part[components.Path](a).Paused = true
}

// buried returns how much of a box, less a sliver all round, is inside solids. It clips each outline
// to the box and measures what is left, which shares nothing with how package physics decides.
func (r *rig) buried(box geom.Rect) float64 {
	box = box.Grow(-1e-3)
	area := 0.0
	for _, outline := range r.outlines {
		if p := outline[0]; p.X > box.Min.X-17 && p.X < box.Max.X+17 && p.Y > box.Min.Y-17 && p.Y < box.Max.Y+17 {
			area += areaWithin(outline, box)
		}
	}
	ecs.Each2(r.World, func(_ ecs.Entity, solid *components.Solid, t *components.Transform) {
		outline := solid.Points
		if b := solid.At(geom.Vec{}); outline == nil {
			outline = []geom.Vec{b.Min, {X: b.Max.X, Y: b.Min.Y}, b.Max, {X: b.Min.X, Y: b.Max.Y}}
		}
		if !solid.OneWay && !solid.Disabled {
			area += areaWithin(posed(outline, t.Position(), t.Rotation), box)
		}
	})
	return area
}

func areaWithin(ring []geom.Vec, box geom.Rect) float64 {
	for _, depth := range []func(geom.Vec) float64{
		func(p geom.Vec) float64 { return p.X - box.Min.X }, func(p geom.Vec) float64 { return box.Max.X - p.X },
		func(p geom.Vec) float64 { return p.Y - box.Min.Y }, func(p geom.Vec) float64 { return box.Max.Y - p.Y },
	} {
		var kept []geom.Vec
		for i, a := range ring {
			b := ring[(i+1)%len(ring)]
			if depth(a) >= 0 {
				kept = append(kept, a)
			}
			if (depth(a) >= 0) != (depth(b) >= 0) {
				kept = append(kept, a.Lerp(b, depth(a)/(depth(a)-depth(b))))
			}
		}
		ring = kept
	}
	sum := 0.0
	for i, p := range ring {
		sum += p.Sub(box.Min).Cross(ring[(i+1)%len(ring)].Sub(box.Min))
	}
	return math.Abs(sum) / 2
}

func (r *rig) expectFree(a actor) {
	if area := r.buried(a.box()); area > 1e-9 {
		r.t.Helper()
		r.failf("%.3g px² of the character at %v are inside a solid", area, a.box())
	}
}
