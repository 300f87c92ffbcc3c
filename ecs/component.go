package ecs

import (
	"unsafe"

	"github.com/bound-engine/bound/internal/schema"
	ark "github.com/mlange-42/ark/ecs"
)

// Get returns e's component of type T, or nil when it has none or is gone.
func Get[T any](w *World, e Entity) *T { return (*T)(w.get(kindOf[T](w.registry), e)) }

// Add returns e's component of type T, first giving it one with the default values if it has none.
// When e is gone, the component returned belongs to nothing.
func Add[T any](w *World, e Entity) *T { return (*T)(w.add(kindOf[T](w.registry), e)) }

// Remove takes away e's component of type T, if it has one.
func Remove[T any](w *World, e Entity) { w.column(kindOf[T](w.registry)).remove(e) }

// OnRemove has notify called with each component of type T that is about to be removed or despawned.
func OnRemove[T any](w *World, notify func(Entity, *T)) {
	c := w.column(kindOf[T](w.registry))
	c.onRemove = append(c.onRemove, func(e Entity, p unsafe.Pointer) { notify(e, (*T)(p)) })
}

// column tracks one kind of component in one world. A new component waits in a buffer of its own
// until the world settles, so that nothing in Ark moves while a system runs.
type column struct {
	world    *World
	kind     *schema.Component
	id       ark.ID
	known    bool   // to Ark, as id
	cells    []cell // by entity index
	spare    []unsafe.Pointer
	onRemove []func(Entity, unsafe.Pointer)
}

type cell struct {
	waiting  unsafe.Pointer
	present  bool // as the game sees it
	stored   bool // as Ark sees it
	removing bool
}

func (w *World) column(kind *schema.Component) *column {
	for kind.Index >= len(w.columns) {
		w.columns = append(w.columns, &column{world: w, kind: w.registry.all[len(w.columns)]})
	}
	return w.columns[kind.Index]
}

// storageID introduces the kind to Ark on first use. Ark panics if that happens during a query, so
// it waits until the world settles.
func (c *column) storageID() ark.ID {
	if !c.known {
		c.id, c.known = ark.TypeID(c.world.storage, c.world.registry.types[c.kind.Index]), true
	}
	return c.id
}

func (c *column) cell(index int) cell {
	if index < len(c.cells) {
		return c.cells[index]
	}
	return cell{}
}

func (w *World) get(kind *schema.Component, e Entity) unsafe.Pointer {
	if kind.Index >= len(w.columns) || !w.Alive(e) {
		return nil
	}
	c := w.columns[kind.Index]
	switch cell := c.cell(e.Index()); {
	case !cell.present:
		return nil
	case cell.waiting != nil:
		return cell.waiting
	}
	return w.storage.Unsafe().GetUnchecked(w.slots[e.Index()].stored, c.id)
}

func (w *World) add(kind *schema.Component, e Entity) unsafe.Pointer {
	if p := w.get(kind, e); p != nil {
		return p
	}
	if !w.Alive(e) {
		return kind.New()
	}
	c := w.column(kind)
	if missing := len(w.slots) - len(c.cells); missing > 0 {
		c.cells = append(c.cells, make([]cell, missing)...)
	}
	cell := &c.cells[e.Index()]
	if !cell.stored && cell.waiting == nil {
		if len(c.spare) == 0 {
			c.spare = append(c.spare, kind.New())
		}
		cell.waiting, c.spare = c.spare[len(c.spare)-1], c.spare[:len(c.spare)-1]
	}
	cell.present = true
	w.touch(int32(e.Index()))
	p := w.get(kind, e)
	kind.Copy(p, nil)
	return p
}

func (c *column) remove(e Entity) {
	index := e.Index()
	if cell := c.cell(index); !cell.present || cell.removing || !c.world.Alive(e) {
		return
	}
	c.cells[index].removing = true
	p := c.world.get(c.kind, e)
	for _, notify := range c.onRemove {
		notify(e, p)
	}
	c.cells[index].present, c.cells[index].removing = false, false
	c.world.touch(int32(index))
}

// settle moves a waiting component into the place that Ark has made for it.
func (c *column) settle(index int) {
	if index >= len(c.cells) {
		return
	}
	s, was := &c.world.slots[index], c.cells[index]
	present := was.present && s.alive
	if was.waiting != nil {
		if present {
			c.kind.Copy(c.world.storage.Unsafe().GetUnchecked(s.stored, c.id), was.waiting)
		}
		c.spare = append(c.spare, was.waiting)
	}
	c.cells[index] = cell{present: present, stored: present}
}
