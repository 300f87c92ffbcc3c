package physics

import (
	"cmp"
	"slices"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// EventKind says what an Event reports.
type EventKind uint8

// The kinds of event, in the order that a step lists them.
const (
	Began  EventKind = iota // two bodies touch, or one is in a sensor
	Impact                  // they hit at 30 pixels a second or more
	Ended                   // what Began reported is over, perhaps because one was removed
	Broke                   // a joint gave way, and is gone
)

// Event is something that happened in a step. All tiles together count as one body, the zero Body.
type Event struct {
	Kind           EventKind
	A, B           Body
	OwnerA, OwnerB ecs.Entity

	// Of an Impact:
	Point, Normal geom.Vec // the normal points from A to B
	Speed         float64  // at which they closed
	SpeedA        float64  // how much of that was A's

	// Of a joint that Broke:
	Joint      Joint
	JointOwner ecs.Entity
}

// Events returns what happened in the last step, by kind and then by body. The world may be changed
// while they are read. The next step overwrites them.
func (w *World) Events() []Event { return w.events }

// report starts an event about two bodies, in order of their numbers.
func (w *World) report(kind EventKind, first, second int32) *Event {
	first, second = min(first, second), max(first, second)
	w.news = append(w.news, Event{
		Kind: kind, A: w.handle(first), B: w.handle(second), OwnerA: w.bodies.all[first].owner, OwnerB: w.bodies.all[second].owner,
	})
	return &w.news[len(w.news)-1]
}

// reported is false between a character's stand-in and terrain, which meet only while a body is near.
func (w *World) reported(c *contact) bool {
	a, b := &w.bodies.all[c.body[0]], &w.bodies.all[c.body[1]]
	return c.sensor || !a.walker && !b.walker || a.kind == b.kind
}

// setTouching reports a change unless other shapes of the same two bodies touch.
func (w *World) setTouching(c *contact, touching bool) {
	if c.touching == touching {
		return
	}
	c.touching = false
	own, other := c.body[0], c.body[1]
	if w.bodies.all[other].contactCount < w.bodies.all[own].contactCount {
		own, other = other, own
	}
	alone := w.reported(c)
	for entry := w.bodies.all[own].contacts; entry != 0 && alone; entry = w.nextContact(entry) {
		sibling := &w.contacts.all[entry>>1]
		alone = !sibling.touching || sibling.body[1-entry&1] != other
	}
	if c.touching = touching; alone && touching {
		w.report(Began, own, other)
	} else if alone {
		w.report(Ended, own, other)
	}
}

func (b Body) compare(o Body) int {
	return cmp.Or(cmp.Compare(b.index, o.index), cmp.Compare(b.generation, o.generation))
}

// publish leaves each two bodies their hardest impact, and drops a parting that was at once undone, as
// when a crate passes from one shape to the next.
func (w *World) publish() {
	slices.SortStableFunc(w.news, func(a, b Event) int { return cmp.Or(a.A.compare(b.A), a.B.compare(b.B)) })
	w.events = w.events[:0]
	for kind := Began; kind <= Broke; kind++ {
		for rest := w.news; len(rest) > 0; {
			var counts [Broke + 1]int
			var chosen *Event
			for pair := &rest[0]; len(rest) > 0 && rest[0].A == pair.A && rest[0].B == pair.B; rest = rest[1:] {
				e := &rest[0]
				if counts[e.Kind]++; e.Kind == Broke && kind == Broke {
					w.events = append(w.events, *e)
				} else if e.Kind == kind && (chosen == nil || e.Speed > chosen.Speed) {
					chosen = e
				}
			}
			if chosen != nil && (kind == Impact || counts[kind] > counts[Began+Ended-kind]) {
				w.events = append(w.events, *chosen)
			}
		}
	}
	w.news = w.news[:0]
}
