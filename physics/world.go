// Package physics is the one collision world of a scene: tile grids, rigid bodies and joints, and the
// casts and overlap queries that characters and scripts make of them.
//
// Units are pixels, seconds and degrees clockwise, with y pointing down. A mass of 1 is that of a
// 16-pixel square of density 1. Queries and warm steps allocate nothing, and give the same bits on
// every platform. A method given a stale handle, or a value that is not a number, does nothing.
package physics

import (
	"fmt"
	"slices"

	"github.com/bound-engine/bound/geom"
)

// What a new world and a default body have.
const (
	DefaultGravity  = 900 // pixels a second each second, downward
	DefaultSubsteps = 6
	DefaultFriction = 0.6
)

// ground is the body that tiles belong to, and that a joint with one body is fixed to.
const ground = 0

// World holds everything that can be collided with.
type World struct {
	gravity  geom.Vec
	substeps int
	layers   []string

	grids   []*Grid
	changed geom.Rect // round the tiles that were set since the last step
	tracer  tracer

	bodies   pool[body]
	fixtures pool[fixture]
	shapes   []fixtureShapes // beside fixtures, so that a step that needs none reads none
	trees    [treeCount]tree
	contacts pool[contact]
	joints   pool[joint]

	awake  []int32 // bodies, each at its slot; slot 0 is for all that cannot move
	solved []int32 // those that were awake in the last step
	active []int32 // contacts that a step must look at
	moved  []int32 // fixtures that may have new neighbours
	placed []int32 // bodies that may have been put inside something
	stack  []int32

	solver solver
	news   []Event // since the last step ended
	events []Event
}

// NewWorld returns an empty world.
func NewWorld() *World {
	w := &World{
		gravity: geom.V(0, DefaultGravity), substeps: DefaultSubsteps, awake: []int32{ground},
		layers: []string{"terrain", "character", "body"},
	}
	w.bodies.all = []body{{rotation: rotation{cos: 1}, layer: TerrainLayer, friction: DefaultFriction}}
	return w
}

// Gravity returns the acceleration of a falling body.
func (w *World) Gravity() geom.Vec { return w.gravity }

// SetGravity changes gravity, and wakes every body if it is new.
func (w *World) SetGravity(gravity geom.Vec) {
	if gravity == w.gravity || !inRange(gravity) {
		return
	}
	w.gravity = gravity
	for i := range w.bodies.all {
		if b := &w.bodies.all[i]; b.alive && b.kind == Dynamic {
			w.wake(int32(i))
		}
	}
}

// SetSubsteps sets how many parts a step is solved in, from 1 to 64. More make stacks stiffer.
func (w *World) SetSubsteps(count int) { w.substeps = min(max(count, 1), 64) }

// Layers is a set of collision layers.
type Layers uint64

// The layers that every world has.
const (
	TerrainLayer   Layers = 1 << iota // "terrain": tiles, and bodies that are not dynamic
	CharacterLayer                    // "character"
	BodyLayer                         // "body": dynamic bodies
)

// Layers returns the set of some named layers. A name is given its layer when first used, and a world
// can have 64.
func (w *World) Layers(names ...string) (Layers, error) {
	var set Layers
	for _, name := range names {
		bit := slices.Index(w.layers, name)
		if bit < 0 {
			if bit = len(w.layers); bit == 64 {
				return 0, fmt.Errorf("%.60q would be collision layer 65, and a scene can have 64", name)
			}
			w.layers = append(w.layers, name)
		}
		set |= 1 << bit
	}
	return set, nil
}
