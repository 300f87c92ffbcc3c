package window

import (
	"math"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
)

// jittery returns the times measured between the frames of an even display, each frame being noticed up
// to 2 ms late.
func jittery(rate float64, frames int) []float64 {
	random, late := geom.Random(rate), 0.0
	times := make([]float64, frames)
	for i := range times {
		next := random.Between(0, 0.002)
		times[i], late = 1/rate+next-late, next
	}
	return times
}

func TestMotionIsEvenAndOnTimeAtAnyRefreshRate(t *testing.T) {
	for _, rate := range []float64{30, 59.94, 60, 75, 144, 240} {
		var c clock
		total, shown, frames := 0, 0.0, int(rate*60)
		for frame, elapsed := range jittery(rate, frames) {
			ticks, fraction := c.advance(elapsed, 1)
			total += ticks
			step := float64(total) + fraction - shown
			if shown += step; fraction < 0 || fraction >= 1 || frame > 60 && math.Abs(step*rate/60-1) > 0.05 {
				t.Fatalf("%v Hz: frame %d moved on %v ticks to fraction %v, want %v", rate, frame, step, fraction, 60/rate)
			}
		}
		if want := float64(frames) / rate * 60; math.Abs(shown-want) > 0.5 {
			t.Errorf("%v Hz: %v ticks in a minute, want %v", rate, shown, want)
		}
	}
}

func TestTheClockKeepsTimeThroughChangesOfPace(t *testing.T) {
	var c clock
	total, want := 0, 0.0
	for _, phase := range []struct{ rate, speed float64 }{{240, 1}, {15, 1}, {240, 1}, {60, 0.25}, {60, 0}, {60, 3}} {
		for range int(phase.rate * 4) {
			ticks, _ := c.advance(1/phase.rate, phase.speed)
			total += ticks
		}
		if want += 240 * phase.speed; math.Abs(float64(total)-want) > 2 {
			t.Errorf("after %+v: %d ticks, want %v", phase, total, want)
		}
	}
}

func TestAStallIsNotMadeUp(t *testing.T) {
	for _, pause := range []float64{0.3, 5, 1e9, -1, math.NaN()} {
		var c clock
		for range 100 {
			c.advance(1.0/60, 1)
		}
		total, _ := c.advance(pause, 1)
		for range 60 {
			ticks, _ := c.advance(1.0/60, 1)
			total += ticks
		}
		if total < 60 || total > 62 {
			t.Errorf("a stall of %v s and a second after it ran %d ticks", pause, total)
		}
	}
}

func holding(held, fresh bool) (r reading) {
	if held {
		r.Hold(2, input.Jump)
		r.fresh[1][input.Jump] = fresh
	}
	return r
}

func TestEveryPressReachesOneTick(t *testing.T) {
	for _, rate := range []float64{20, 60, 75, 144, 240} {
		for _, speed := range []float64{1, 0.5} {
			var c clock
			var l latch
			var state input.State
			random := geom.Random(7)
			made, seen, now, down, up := 0, 0, 0.0, 0.1, 0.0
			for _, elapsed := range jittery(rate, int(rate*61)) {
				// Presses last from a millisecond, and some follow the last before a frame has seen it end.
				before := now
				now += elapsed
				fresh := down <= now && now < 60
				if fresh {
					made++
					up = down + [...]float64{0.001, 0.02, 0.2}[random.Int(3)]
					down = max(down+0.09, up+random.Between(0.001, 0.05))
				}
				l.record(holding(fresh || up > before, fresh))
				for ticks, _ := c.advance(elapsed, speed); ticks > 0; ticks-- {
					if state.Advance(l.next()); state.Pressed(2, input.Jump) {
						seen++
					}
				}
			}
			if seen != made || made < 300 || state.Held(2, input.Jump) {
				t.Errorf("%v Hz at speed %v: %d presses made and %d seen", rate, speed, made, seen)
			}
		}
	}
}

func TestKeysMeantForTheConsoleStayOutOfTheGame(t *testing.T) {
	var l latch
	held := func() bool { return l.next().Strength[1][input.Jump] > 0 }
	l.record(holding(true, true))
	l.ignore(holding(true, false))
	if held() {
		t.Error("held while ignored")
	}
	if l.record(holding(true, false)); held() {
		t.Error("held before being let go")
	}
	l.record(holding(false, false))
	if l.record(holding(true, false)); !held() {
		t.Error("a new press is not held")
	}
}
