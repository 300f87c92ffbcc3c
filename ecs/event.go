package ecs

import (
	"fmt"
	"reflect"
)

// maxEvents is how many events one settling delivers before it takes them for an endless echo.
const maxEvents = 1_000_000

// On has handle called with every event of type T that is emitted from now on.
func On[T any](w *World, handle func(T)) {
	c, ok := w.events.byType[typeKey[T]()].(*channel[T])
	if !ok {
		c = &channel[T]{}
		w.events.byType[typeKey[T]()] = c
	}
	c.handlers = append(c.handlers, handle)
}

// Emit queues an event. Events of all types are delivered in the order emitted, once the running
// system has returned. A handler may change anything, and emit more.
func Emit[T any](w *World, event T) {
	if c, ok := w.events.byType[typeKey[T]()].(*channel[T]); ok {
		c.queued = append(c.queued, event)
		w.events.order = append(w.events.order, c)
	}
}

type eventQueue struct {
	byType map[uintptr]deliverer
	order  []deliverer
}

// deliverer is a channel of any type of event.
type deliverer interface {
	deliverNext()
	empty()
	name() string
}

type channel[T any] struct {
	handlers []func(T)
	queued   []T
	next     int
}

func (c *channel[T]) deliverNext() {
	event := c.queued[c.next]
	c.next++
	for _, handle := range c.handlers {
		handle(event)
	}
}

func (c *channel[T]) empty() {
	clear(c.queued)
	c.queued, c.next = c.queued[:0], 0
}

func (c *channel[T]) name() string { return reflect.TypeFor[T]().Name() }

func (w *World) deliver() {
	if len(w.events.order) == 0 {
		return
	}
	w.iterating++
	defer func() {
		for _, c := range w.events.order {
			c.empty()
		}
		w.events.order = w.events.order[:0]
		w.iterating--
	}()
	for i := 0; i < len(w.events.order) && w.err == nil; i++ {
		if i == maxEvents {
			w.Fail(fmt.Errorf("handlers of the event %s keep emitting events: over %d in one tick", w.events.order[i].name(), maxEvents))
			return
		}
		w.events.order[i].deliverNext()
	}
}
