// Package ecs stores entities and their components, queues typed events, and runs systems in order.
//
// Spawning, despawning, adding and removing are safe at any time, during a query too. Get and Alive
// see a change at once, but storage moves only when the world settles, which a Schedule does between
// systems. So a pointer to a component is good until the running system returns, and a query meets a
// new entity from the next system on.
package ecs

import (
	"iter"
	"slices"

	ark "github.com/mlange-42/ark/ecs"
)

// World holds the entities of one scene.
type World struct {
	registry *Registry
	storage  *ark.World
	handleID ark.ID
	columns  []*column // by the registry's index
	filters  map[uintptr]filter
	events   eventQueue
	err      error

	// slots[0] is no entity: it closes the ring of living ones, which is in order of spawning.
	slots     []slot
	free      []int32
	changed   []int32
	living    int
	iterating int
	onDespawn []func(Entity)

	added, removed []ark.ID // scratch for settling
}

type slot struct {
	generation     uint32
	previous, next int32
	alive, dying   bool
	changed        bool
	stored         ark.Entity
}

// NewWorld returns an empty world.
func NewWorld(registry *Registry) *World {
	storage := ark.NewWorld()
	return &World{
		registry: registry, storage: storage, handleID: ark.ComponentID[Entity](storage),
		slots: make([]slot, 1), filters: map[uintptr]filter{},
		events: eventQueue{byType: map[uintptr]deliverer{}},
	}
}

// Spawn makes an entity with no components.
func (w *World) Spawn() Entity {
	if len(w.free) == 0 {
		w.free = append(w.free, int32(len(w.slots)))
		w.slots = append(w.slots, slot{})
	}
	index := w.free[len(w.free)-1]
	w.free = w.free[:len(w.free)-1]
	last := w.slots[0].previous
	w.slots[index] = slot{generation: w.slots[index].generation + 1, previous: last, alive: true}
	w.slots[last].next, w.slots[0].previous = index, index
	w.living++
	w.touch(index)
	return w.entityAt(index)
}

// Despawn ends an entity, if it is alive. The OnDespawn and OnRemove functions run first.
func (w *World) Despawn(e Entity) {
	index := int32(e.Index())
	if !w.Alive(e) || w.slots[index].dying {
		return
	}
	w.slots[index].dying = true
	for _, notify := range w.onDespawn {
		notify(e)
	}
	for _, c := range w.columns {
		c.remove(e)
	}
	w.slots[index].alive = false
	w.living--
	w.touch(index)
}

// OnDespawn has notify called with each entity that is being despawned, while it is still whole.
func (w *World) OnDespawn(notify func(Entity)) { w.onDespawn = append(w.onDespawn, notify) }

// Alive reports whether e has been spawned in this world and not despawned.
func (w *World) Alive(e Entity) bool {
	index := e.Index()
	return index < len(w.slots) && w.slots[index].alive && w.slots[index].generation == e.generation()
}

// Len returns the number of living entities.
func (w *World) Len() int { return w.living }

// All yields the living entities, oldest first, the newest too. It leaves out those spawned meanwhile.
func (w *World) All() iter.Seq[Entity] {
	return func(yield func(Entity) bool) {
		w.iterating++
		defer func() { w.iterating-- }()
		for index, last := int32(0), w.slots[0].previous; index != last; {
			index = w.slots[index].next
			if w.slots[index].alive && !yield(w.entityAt(index)) {
				return
			}
		}
	}
}

// Fail stops the schedule after the running system. The first error is the one kept.
func (w *World) Fail(err error) {
	if w.err == nil {
		w.err = err
	}
}

// Settle delivers the queued events and moves changed entities to where queries find them. It
// returns, and forgets, the error given to Fail. During a query it does nothing.
func (w *World) Settle() error {
	if w.iterating > 0 {
		return nil
	}
	w.deliver()
	for _, index := range w.changed {
		w.store(index)
	}
	w.changed = w.changed[:0]
	err := w.err
	w.err = nil
	return err
}

func (w *World) entityAt(index int32) Entity { return newEntity(index, w.slots[index].generation) }

func (w *World) touch(index int32) {
	if s := &w.slots[index]; !s.changed {
		s.changed = true
		w.changed = append(w.changed, index)
	}
}

// store brings Ark up to date with one entity.
func (w *World) store(index int32) {
	s, raw := &w.slots[index], w.storage.Unsafe()
	s.changed = false
	w.added, w.removed = w.added[:0], w.removed[:0]
	for _, c := range w.columns {
		switch cell := c.cell(int(index)); {
		case cell.present && !cell.stored:
			w.added = append(w.added, c.storageID())
		case cell.stored && !cell.present:
			w.removed = append(w.removed, c.id)
		}
	}
	switch {
	case !s.alive:
		if !s.stored.IsZero() {
			w.storage.RemoveEntity(s.stored)
		}
		w.slots[s.previous].next, w.slots[s.next].previous = s.next, s.previous
		w.free = append(w.free, index)
	case s.stored.IsZero():
		w.added = slices.Insert(w.added, 0, w.handleID)
		s.stored = raw.NewEntity(w.added...)
		*(*Entity)(raw.GetUnchecked(s.stored, w.handleID)) = w.entityAt(index)
	case len(w.added)+len(w.removed) > 0:
		raw.Exchange(s.stored, w.added, w.removed)
	}
	for _, c := range w.columns {
		c.settle(int(index))
	}
}
