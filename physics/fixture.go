package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// The trees that fixtures are kept in.
const (
	fixedTree  = iota // static and kinematic bodies
	edgeTree          // the outlines of tiles, which only bodies meet
	looseTree         // dynamic bodies
	sensorTree        // of any kind
	walkerTree        // characters' stand-ins, which no query sees
	treeCount
)

// padding is how far a fixture can move before its tree must be told.
const padding = 1.5

// fixture is one shape of a body.
type fixture struct {
	padded       geom.Rect // as its tree has it
	middle, half geom.Vec  // of the box round its corners, in the body's frame
	radius       float64
	reach        float64 // of its farthest corner from the centre of mass
	thickness    float64
	body, next   int32
	leaf         int32 // 0 once it is removed
	tree         uint8
	moved        bool // listed in World.moved
}

type fixtureShapes struct {
	surface       Surface
	turnedBy      rotation
	local, turned Shape
}

func (w *World) addFixture(owner int32, shape *Shape, next int32) int32 {
	index, b := w.fixtures.take(), &w.bodies.all[owner]
	for len(w.shapes) <= int(index) {
		w.shapes = append(w.shapes, fixtureShapes{})
	}
	shapes := &w.shapes[index]
	shapes.surface, shapes.local, shapes.turnedBy = b.surface, *shape, rotation{}
	f, core := &w.fixtures.all[index], shape.bounds.Grow(-shape.radius)
	*f = fixture{
		body: owner, next: next, moved: f.moved, tree: fixedTree,
		middle: core.Center(), half: core.Size().Scale(0.5), radius: shape.radius, thickness: shape.thickness(),
	}
	for _, corner := range shape.Corners() {
		f.reach = max(f.reach, corner.Sub(b.localCenter).Length())
	}
	switch {
	case owner == ground:
		f.tree, f.reach = edgeTree, 0
	case b.walker:
		f.tree = walkerTree
	case b.sensor:
		f.tree = sensorTree
	case b.kind == Dynamic:
		f.tree = looseTree
	}
	w.plant(index, f.bounds(b).Grow(near+padding))
	return index
}

// removeFixture removes one that has no contacts, and returns the next of its list.
func (w *World) removeFixture(index int32) int32 {
	f := &w.fixtures.all[index]
	w.trees[f.tree].remove(f.leaf)
	f.leaf = 0
	w.fixtures.give(index)
	return f.next
}

func (w *World) plant(index int32, padded geom.Rect) {
	f := &w.fixtures.all[index]
	f.padded, f.leaf = padded, w.trees[f.tree].insert(padded, index)
	w.seekNeighbours(index)
}

func (w *World) seekNeighbours(index int32) {
	if f := &w.fixtures.all[index]; !f.moved {
		f.moved, w.moved = true, append(w.moved, index)
	}
}

func (f *fixture) bounds(b *body) geom.Rect {
	cos, sin := math.Abs(b.rotation.cos), math.Abs(b.rotation.sin)
	middle := b.position.Add(b.rotation.apply(f.middle))
	half := geom.V(mul(cos, f.half.X)+mul(sin, f.half.Y)+f.radius, mul(sin, f.half.X)+mul(cos, f.half.Y)+f.radius)
	return geom.Rect{Min: middle.Sub(half), Max: middle.Add(half)}
}

// updateFixtures makes the trees cover a body where it is, and through a motion and a turn to come.
func (w *World) updateFixtures(b *body, motion geom.Vec, turn float64) {
	for index := b.fixtures; index != 0; index = w.fixtures.all[index].next {
		f := &w.fixtures.all[index]
		needed := swept(f.bounds(b), motion).Grow(near + mul(f.reach, math.Abs(turn)))
		// What has come to rest gives up the room that it took at speed.
		if covers(&f.padded, &needed) && girth(f.padded) < girth(needed)+8*padding+mul(4, stride(motion)) {
			continue
		}
		ahead := motion.Scale(lesser(2, 16/(stride(motion)+1)))
		w.trees[f.tree].remove(f.leaf)
		w.plant(index, swept(needed, ahead).Grow(padding))
	}
}

// turned returns a fixture's shape at its body's angle, about the body's position.
func (w *World) turned(index int32) *Shape {
	s, by := &w.shapes[index], w.bodies.all[w.fixtures.all[index].body].rotation
	if by == (rotation{cos: 1}) {
		return &s.local
	}
	if s.turnedBy != by {
		s.turnedBy = by
		s.local.turnInto(&s.turned, by)
	}
	return &s.turned
}

// findPairs makes a contact for every two fixtures that have come near each other.
func (w *World) findPairs() {
	// Tracing the tiles near one fixture lists more.
	for i := 0; i < len(w.moved); i++ {
		index := w.moved[i]
		f := w.fixtures.all[index]
		if w.fixtures.all[index].moved = false; f.leaf == 0 {
			continue
		}
		first := looseTree
		if w.bodies.all[f.body].kind == Dynamic {
			first = fixedTree
			w.traceTiles(f.padded)
		}
		for t := first; t < treeCount; t++ {
			w.trees[t].each(f.padded, func(other int32) {
				// One that is still listed will find this pair in its turn.
				if !w.fixtures.all[other].moved {
					w.pair(index, other)
				}
			})
		}
	}
	w.moved = w.moved[:0]
}
