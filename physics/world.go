// Package physics is the one collision world of a scene: tile grids, bodies,
// and the casts and overlap queries that characters and scripts make of them.
// Queries allocate nothing and give the same bits on every platform.
package physics

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// World holds everything that can be collided with.
type World struct {
	grids  []*Grid
	bodies []body
	free   []int32
}

// NewWorld returns an empty world.
func NewWorld() *World { return &World{} }

// Body is a handle to a body. The zero Body is no body, and so is a removed one.
type Body struct {
	index      int32
	generation uint32
}

// BodyDef describes a body to add.
type BodyDef struct {
	Owner    ecs.Entity // reported by queries
	Position geom.Vec
	Angle    float64
	Shapes   []Shape // about Position; copied
	Surface  Surface
}

type body struct {
	generation uint32
	alive      bool
	owner      ecs.Entity
	position   geom.Vec
	angle      float64
	surface    Surface
	shapes     []Shape
	turned     []Shape // shapes at the current angle
	bounds     geom.Rect
}

// AddBody adds a body that stays wherever it is put.
func (w *World) AddBody(def BodyDef) Body {
	if len(w.free) == 0 {
		w.free = append(w.free, int32(len(w.bodies)))
		w.bodies = append(w.bodies, body{})
	}
	index := w.free[len(w.free)-1]
	w.free = w.free[:len(w.free)-1]
	b := &w.bodies[index]
	*b = body{
		generation: b.generation + 1, alive: true, owner: def.Owner, surface: def.Surface,
		shapes: append(b.shapes[:0], def.Shapes...), turned: append(b.turned[:0], def.Shapes...),
	}
	handle := Body{index, b.generation}
	w.Place(handle, def.Position, def.Angle)
	return handle
}

// RemoveBody removes a body, if it is still there.
func (w *World) RemoveBody(handle Body) {
	if b := w.body(handle); b != nil {
		b.alive = false
		w.free = append(w.free, handle.index)
	}
}

// Place puts a body at a position and angle, pushing nothing aside.
func (w *World) Place(handle Body, position geom.Vec, angle float64) {
	b := w.body(handle)
	if b == nil {
		return
	}
	b.bounds = geom.Rect{Min: position, Max: position}
	for i := range b.shapes {
		if angle != b.angle {
			b.turned[i] = b.shapes[i].turned(angle)
		}
		b.bounds = b.bounds.Union(b.turned[i].bounds.Move(position))
	}
	b.position, b.angle = position, angle
}

// SetSurface changes how a body treats characters.
func (w *World) SetSurface(handle Body, surface Surface) {
	if b := w.body(handle); b != nil {
		b.surface = surface
	}
}

// Bounds returns an upright rectangle round a body.
func (w *World) Bounds(handle Body) geom.Rect {
	if b := w.body(handle); b != nil {
		return b.bounds
	}
	return geom.Rect{}
}

func (w *World) body(handle Body) *body {
	if int(handle.index) < len(w.bodies) {
		if b := &w.bodies[handle.index]; b.alive && b.generation == handle.generation {
			return b
		}
	}
	return nil
}
