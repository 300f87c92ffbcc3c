package physics

// An island of bodies sleeps once none has gone faster than restSpeed, in pixels a second, for
// restTime seconds.
const restSpeed, restTime = 1.5, 0.5

// wake wakes a body, and every dynamic body that leans on it or is joined to it, and so on.
func (w *World) wake(index int32) {
	b := &w.bodies.all[index]
	if b.restTime = 0; b.slot != 0 || b.kind == Static {
		return
	}
	first := len(w.awake)
	enlist := func(index int32, b *body) {
		b.slot, b.restTime, w.awake = int32(len(w.awake)), 0, append(w.awake, index)
	}
	spread := func(other int32) {
		if b := &w.bodies.all[other]; b.kind == Dynamic && b.slot == 0 {
			enlist(other, b)
		}
	}
	enlist(index, b)
	for slot := first; slot < len(w.awake); slot++ {
		b := &w.bodies.all[w.awake[slot]]
		for entry := b.contacts; entry != 0; entry = w.nextContact(entry) {
			w.list(entry >> 1)
			if c := &w.contacts.all[entry>>1]; c.count > 0 {
				spread(c.body[1-entry&1])
			}
		}
		for entry := b.joints; entry != 0; entry = w.nextJoint(entry) {
			spread(w.joints.all[entry>>1].body[1-entry&1])
		}
	}
}

// wakeNeighbours is called when a body has changed under those that are near it or joined to it.
func (w *World) wakeNeighbours(index int32) {
	b := &w.bodies.all[index]
	for entry := b.contacts; entry != 0; entry = w.nextContact(entry) {
		c := &w.contacts.all[entry>>1]
		c.reusable = false
		w.list(entry >> 1)
		w.wakeDynamic(c.body[1-entry&1])
	}
	for entry := b.joints; entry != 0; entry = w.nextJoint(entry) {
		w.wakeDynamic(w.joints.all[entry>>1].body[1-entry&1])
	}
}

func (w *World) wakeDynamic(index int32) {
	if w.bodies.all[index].kind == Dynamic {
		w.wake(index)
	}
}

func (w *World) sleep(index int32) {
	b := &w.bodies.all[index]
	if b.slot == 0 {
		return
	}
	last := w.awake[len(w.awake)-1]
	w.awake[b.slot], w.bodies.all[last].slot = last, b.slot
	w.awake, b.slot = w.awake[:len(w.awake)-1], 0
}

// sleepIslands finds the groups of bodies that touch or are joined, and stops those that are at rest.
func (w *World) sleepIslands() {
	// Each slot leads to another of its island. All that are restless lead to slot 0.
	leads := w.stack[:0]
	for slot, index := range w.awake {
		if w.bodies.all[index].restTime < restTime {
			slot = 0
		}
		leads = append(leads, int32(slot))
	}
	w.stack = leads
	head := func(slot int32) int32 {
		for leads[slot] != slot {
			leads[slot] = leads[leads[slot]]
			slot = leads[slot]
		}
		return slot
	}
	join := func(a, b int32) {
		if a != 0 && b != 0 {
			a, b = head(a), head(b)
			leads[max(a, b)] = min(a, b)
		}
	}
	for _, from := range w.solver.sources {
		pair := w.contacts.all[from.contact].body
		join(w.bodies.all[pair[0]].slot, w.bodies.all[pair[1]].slot)
	}
	for i := range w.solver.links {
		join(w.solver.links[i].a, w.solver.links[i].b)
	}
	// Backward, because the last body takes a sleeper's slot.
	for slot := len(leads) - 1; slot > 0; slot-- {
		if index := w.awake[slot]; head(int32(slot)) != 0 {
			b := &w.bodies.all[index]
			b.velocity.X, b.velocity.Y, b.spin = 0, 0, 0
			w.sleep(index)
		}
	}
}
