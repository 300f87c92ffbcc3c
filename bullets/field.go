package bullets

import (
	"slices"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/digest"
	"github.com/bound-engine/bound/internal/engine"
)

// Field is the bullets of one scene, and what they can hit. It is no part of the API.
type Field struct {
	book    *Book
	version int
	outside Outside
	now     int32
	pools   []pool // by the number of their kind
	marked  []int32

	machine       machine
	scripts       []script
	running, free []int32 // indexes in scripts
	oldScripts    int
	onShot        func(heading, speed float64) // set by Trace

	targets
	crossings []Crossing
}

// Outside is what a Field needs of its scene. None of its functions may change the field. It is no part
// of the API.
type Outside struct {
	Random func() float64
	// Locate returns the point at which to aim for an entity.
	Locate func(ecs.Entity) (geom.Vec, bool)
	// Cast finds the first terrain along a motion.
	Cast func(from, motion geom.Vec, owner ecs.Entity) (fraction float64, normal geom.Vec, hit bool)
	// Meet is told of each bullet that hits, grazes or is collected.
	Meet func(Meeting)
	// Full is told of a kind's first dropped shot, and whether it was scripts that ran out.
	Full func(kind string, capacity int, scripts bool)
}

// Meeting is a bullet that has met something. It is no part of the API.
type Meeting struct {
	Kind          *Kind
	Name          string
	At            geom.Vec
	Owner, Target ecs.Entity // the target is zero for terrain
	Graze         bool
}

// NewField returns a field with no pools yet.
func NewField(_ engine.Key, book *Book, outside Outside) *Field {
	f := &Field{book: book, version: -1, outside: outside}
	f.machine.field = f
	return f
}

// Prepare sizes the pools for the book as it is now. It allocates only when that has changed.
func (f *Field) Prepare() {
	if f.version == f.book.version {
		return
	}
	f.version = f.book.version
	for i, kind := range f.book.kinds {
		if i == len(f.pools) {
			f.pools = append(f.pools, pool{name: f.book.names[i]})
		}
		p := &f.pools[i]
		for p.Kind = kind; len(p.x) > kind.Capacity; {
			f.remove(p, len(p.x)-1)
		}
		p.old = min(p.old, len(p.x))
		p.resize(kind.Capacity)
		f.marked = resized(f.marked[:0], max(cap(f.marked), kind.Capacity))
	}
	if had, wanted := len(f.scripts), f.book.scripted(); wanted > had {
		f.scripts, f.running, f.free = resized(f.scripts, wanted)[:wanted], resized(f.running, wanted), resized(f.free, wanted)
		for slot := wanted - 1; slot >= had; slot-- {
			f.free = append(f.free, int32(slot))
		}
	}
}

func (f *Field) random() float64 {
	if f.book.Rand != nil {
		return f.book.Rand()
	}
	return f.outside.Random()
}

// Clear removes every bullet.
func (f *Field) Clear() {
	for i := range f.pools {
		for p := &f.pools[i]; len(p.x) > 0; {
			f.remove(p, len(p.x)-1)
		}
	}
}

// Fire adds a bullet with a speed in pixels a second, unless its pool is full.
func (f *Field) Fire(kind int, at geom.Vec, angle, speed float64, owner ecs.Entity) bool {
	f.Prepare()
	return f.add(&f.pools[kind], at, along(angle, speed/tickRate), owner)
}

// SpeedOf returns the speed of a kind's shots.
func (f *Field) SpeedOf(kind int) float64 { return f.book.kinds[kind].Speed }

// Begin starts a tick. Bullets that are fired from now on first move in the next.
func (f *Field) Begin() {
	if f.pools != nil {
		f.Prepare()
	}
	f.now++
	f.oldScripts, f.machine.tickFuel = len(f.running), tickBudget
	for i := range f.pools {
		f.pools[i].old = len(f.pools[i].x)
	}
}

// Step ends the tick: bullets run their steps, move and meet things. Its error is a pattern's.
func (f *Field) Step(view, level geom.Rect) error {
	f.runScripts()
	for i := range f.pools {
		p := &f.pools[i]
		if p.old == 0 {
			continue
		}
		if p.expire(f.now); p.steers() {
			f.steer(p)
		}
		arena := view
		if p.Within == Level && level != (geom.Rect{}) {
			arena = view.Union(level)
		}
		z := newZones(f.danger(p), arena.Grow(p.Margin))
		// Backward, so that the bullet which fills a gap has been dealt with.
		for _, i := range slices.Backward(advance(p, &z, f.marked)) {
			if p.x[i] == spent || !f.collide(p, int(i)) || z.outside(p.x[i], p.y[i]) {
				f.remove(p, int(i))
			}
		}
	}
	err := f.machine.err
	f.machine.err = nil
	return err
}

// Cancel removes the harmful bullets within a circle, but for those of one team, and returns how many.
// With into at 0 or more, each leaves a bullet of that kind, flying upward.
func (f *Field) Cancel(center geom.Vec, radius float64, spared string, into int) (count int) {
	f.Prepare()
	for n := range f.pools {
		// The kind that they turn into goes first, or its new bullets would be cancelled in turn.
		p := &f.pools[(n+max(into, 0))%len(f.pools)]
		if p.Pickup || p.Team == spared {
			continue
		}
		for i := len(p.x) - 1; i >= 0; i-- {
			if at := p.position(i); at.Sub(center).Length() <= radius+p.Radius {
				f.remove(p, i)
				if count++; into >= 0 {
					f.add(&f.pools[into], at, along(-90, f.pools[into].Speed/tickRate), ecs.Entity{})
				}
			}
		}
	}
	return count
}

// Count returns how many bullets of a kind are in flight, and how many shots a full pool has dropped.
// A kind below 0 stands for all.
func (f *Field) Count(kind int) (flying, dropped int) {
	for i := range f.pools {
		if kind < 0 || kind == i {
			flying, dropped = flying+len(f.pools[i].x), dropped+f.pools[i].dropped
		}
	}
	return flying, dropped
}

// Flight is the bullets of one kind, for drawing. It is no part of the API.
type Flight struct {
	Kind         *Kind
	X, Y, VX, VY []float32 // a velocity is in pixels a tick, and points the way even at rest
	Born         []int32
	Now          int32
}

// Flights appends the kinds that have bullets in flight. They are good until the field changes.
func (f *Field) Flights(to []Flight) []Flight {
	for i := range f.pools {
		if p := &f.pools[i]; len(p.x) > 0 {
			to = append(to, Flight{f.book.kinds[i], p.x, p.y, p.vx, p.vy, p.born, f.now})
		}
	}
	return to
}

// Hash folds in the bullets, and the rank if there are any.
func (f *Field) Hash(h *digest.Hash) {
	for n := range f.pools {
		p := &f.pools[n]
		if len(p.x) > 0 {
			h.Text(p.name)
			h.Float(f.book.Rank)
		}
		for i := range p.x {
			for _, x := range [...]float32{p.x[i], p.y[i], p.vx[i], p.vy[i]} {
				h.Float(float64(x))
			}
			d := &p.details[i]
			h.Int(int(p.born[i]))
			h.Int(int(d.hits + d.bounces))
			if h.Bool(d.grazed); d.script != nowhere {
				h.Int(int(f.scripts[d.script].wake))
			}
		}
	}
}
