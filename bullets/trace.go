package bullets

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
)

func traceTarget() geom.Vec { return geom.V(0, 200) }

// Trace runs a pattern once with nothing to hit and nothing culled: from (0, 0), facing down, at a
// target that stands at (0, 200). It reports each shot in BulletML's units: ticks from 0, degrees
// clockwise from up, and pixels a tick.
func (b *Book) Trace(name string, ticks int, report func(tick int, direction, speed float64)) error {
	return b.trace(name, ticks, maxScripted, report)
}

// Try plays a pattern for a few seconds, and returns its error if it meets one.
func (b *Book) Try(name string) error { return b.trace(name, 5*tickRate, 256, nil) }

// trace has room for some bullets with steps of their own. It is an error to need more for a report.
func (b *Book) trace(name string, ticks, room int, report func(tick int, direction, speed float64)) error {
	p, err := b.Pattern(name)
	if err != nil {
		return err
	}
	open := *b
	open.kinds = nil
	for _, kind := range b.kinds {
		free := *kind
		free.Terrain, free.Capacity = Pass, room
		if isFile(name) {
			free.Lifetime = 0
		}
		open.kinds = append(open.kinds, &free)
	}
	open.patterns = map[string]*Pattern{name: p}
	var random geom.Random
	f := NewField(engine.Key{}, &open, Outside{Random: random.Float, Meet: func(Meeting) {}})
	f.onShot = func(heading, speed float64) {
		if report != nil {
			report(int(f.now-1), math.Mod(math.Mod(heading+90, 360)+360, 360), speed)
		}
	}
	var gun Shooter
	trigger, everywhere := Trigger{Pattern: p, Facing: 90}, geom.Rect{}.Grow(farthest)
	for range ticks {
		f.Begin()
		moved, _ := f.Shoot(&gun, trigger)
		trigger.At = trigger.At.Add(moved)
		if err := f.Step(everywhere, everywhere); err != nil {
			return err
		}
		if _, dropped := f.Count(-1); dropped > 0 && report != nil {
			return fault.At(p.file, p.line, "pattern %q has over %d bullets with steps of their own by tick %d", name, room, f.now-1)
		}
		if len(f.running) == 0 && gun.finished(f.now) {
			break
		}
	}
	return nil
}
