package physics_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

const (
	tick    = 1.0 / 60
	gravity = physics.DefaultGravity
)

// lab is a world, with the events of all its steps.
type lab struct {
	*physics.World
	t      testing.TB
	label  string
	steps  int
	events []physics.Event
}

func newLab(t testing.TB, label ...any) *lab {
	return &lab{World: physics.NewWorld(), t: t, label: strings.TrimSpace(fmt.Sprintln(label...))}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type tweak = func(*physics.BodyDef)

func friction(f float64) tweak      { return func(d *physics.BodyDef) { d.Friction = f } }
func bounce(b float64) tweak        { return func(d *physics.BodyDef) { d.Bounce = b } }
func mass(m float64) tweak          { return func(d *physics.BodyDef) { d.Mass = m } }
func turned(a float64) tweak        { return func(d *physics.BodyDef) { d.Angle = a } }
func static(d *physics.BodyDef)     { d.Kind = physics.Static }
func kinematic(d *physics.BodyDef)  { d.Kind = physics.Kinematic }
func weightless(d *physics.BodyDef) { d.GravityScale = 0 }
func oneWay(d *physics.BodyDef)     { d.Surface.OneWay = true }

func box(width, height float64) physics.Shape {
	return physics.Box(geom.R(-width/2, -height/2, width, height))
}

func ball(radius float64) physics.Shape { return physics.Circle(geom.Vec{}, radius) }

func capsule(length, radius float64) physics.Shape {
	return physics.Capsule(geom.V(-length/2, 0), geom.V(length/2, 0), radius)
}

func (l *lab) add(x, y float64, shape physics.Shape, tweaks ...tweak) physics.Body {
	return l.compound(x, y, []physics.Shape{shape}, tweaks...)
}

func (l *lab) compound(x, y float64, shapes []physics.Shape, tweaks ...tweak) physics.Body {
	def := physics.DefaultBody(physics.Dynamic, geom.V(x, y), shapes...)
	for _, change := range tweaks {
		change(&def)
	}
	return must(l.AddBody(def))
}

// floor adds ground whose top is at y = 0.
func (l *lab) floor(tweaks ...tweak) physics.Body {
	return l.add(0, 50, box(1e5, 100), append(tweaks, static)...)
}

// lay adds a text level with its top left at the origin.
func (l *lab) lay(level string) *physics.Grid {
	rows := strings.Fields(level)
	outline := func(points ...geom.Vec) *physics.Tile { return &physics.Tile{Shapes: must(physics.Outline(points))} }
	tiles := map[rune]*physics.Tile{
		'#': solidTile(), '/': outline(geom.V(0, 16), geom.V(16, 0), geom.V(16, 16)), '\\': outline(geom.V(0, 0), geom.V(16, 16), geom.V(0, 16)),
		'-': {Shapes: []physics.Shape{physics.Box(geom.R(0, 0, 16, 4))}, Surface: physics.Surface{OneWay: true}},
		'>': {Shapes: solidTile().Shapes, Surface: physics.Surface{Conveyor: 40}},
	}
	grid := l.AddGrid(geom.Vec{}, geom.V(16, 16), len(rows[0]), len(rows))
	for y, row := range rows {
		for x, symbol := range row {
			grid.Set(x, y, tiles[symbol])
		}
	}
	return grid
}

func solidTile() *physics.Tile {
	return &physics.Tile{Shapes: []physics.Shape{physics.Box(geom.R(0, 0, 16, 16))}}
}

func (l *lab) join(def physics.JointDef) physics.Joint { return must(l.AddJoint(def)) }

func (l *lab) joint(j physics.Joint) physics.JointState {
	state, _ := l.JointState(j)
	return state
}

func (l *lab) run(steps int) {
	for range steps {
		l.Step(tick)
		l.steps++
		l.events = append(l.events, l.Events()...)
	}
}

func (l *lab) count(kind physics.EventKind) int {
	n := 0
	for _, e := range l.events {
		if e.Kind == kind {
			n++
		}
	}
	return n
}

func (l *lab) at(b physics.Body) geom.Vec { return l.State(b).Position }

func (l *lab) expect(holds bool, format string, args ...any) {
	if !holds {
		l.t.Helper()
		l.t.Fatalf("[%s] step %d: %s", l.label, l.steps, fmt.Sprintf(format, args...))
	}
}

func (l *lab) near(what string, got, want, within float64) {
	l.t.Helper()
	l.expect(math.Abs(got-want) <= within, "%s is %.6g, want %.6g within %.3g", what, got, want, within)
}

// pyramid stacks 16-pixel boxes on the floor, and returns the top one.
func (l *lab) pyramid(middle float64, base int, tweaks ...tweak) (top physics.Body) {
	for row := range base {
		for i := range base - row {
			top = l.add(middle+16*(float64(i)-float64(base-row-1)/2), -8-16*float64(row), box(16, 16), tweaks...)
		}
	}
	return top
}

func neverSleeps(d *physics.BodyDef) { d.NeverSleeps = true }
