package systems_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

func TestTimersFireOnTimeAndInOrderUnlessCancelled(t *testing.T) {
	type firing struct{ tick, id int }
	r, random := newRig(t, ""), geom.Random(5)
	var got, want []firing
	for id := range 1500 {
		wait, owner := random.Int(200), r.thing(0, 0)
		timer := r.After(owner.Entity, float64(wait)/60, func() { got = append(got, firing{r.Ticks, id}) })
		switch random.Int(4) {
		case 0:
			r.Cancel(timer)
			r.Cancel(timer)
		case 1:
			r.World.Despawn(owner.Entity)
		default:
			r.expect(r.Pending(timer), "not pending")
			want = append(want, firing{r.Ticks + max(wait, 1), id})
		}
		r.run(random.Int(8) / 7)
	}
	r.run(200)
	slices.SortStableFunc(want, func(a, b firing) int { return cmp.Compare(a.tick, b.tick) })
	r.expect(slices.Equal(got, want), "%d timers fired of %d, or not in order", len(got), len(want))
	r.expect(!r.Pending(systems.Timer{}), "the zero Timer is pending")
}

func TestEveryRepeatsUntilItCancelsItself(t *testing.T) {
	r := newRig(t, "")
	var ticks []int
	var timer systems.Timer
	timer = r.Every(r.Root, 0.1, func() {
		if ticks = append(ticks, r.Ticks); len(ticks) == 3 {
			r.Cancel(timer)
			r.After(r.Root, 0, func() { ticks = append(ticks, r.Ticks) })
		}
	})
	r.run(60)
	r.expect(slices.Equal(ticks, []int{6, 12, 18, 19}), "fired on %v", ticks)
}

func TestTweensEndAtExactlyOneAndChain(t *testing.T) {
	for _, ease := range geom.Linear.Choices() {
		for _, ticks := range []int{0, 1, 7, 60} {
			r := newRig(t, "", ease, ticks)
			var steps []float64
			var ends []int
			step := func(progress float64) { steps = append(steps, progress) }
			r.Tween(r.Root, float64(ticks)/60, geom.Ease(ease), step, func() {
				ends = append(ends, r.Ticks)
				r.Tween(r.Root, 0.05, geom.Linear, step, func() { ends = append(ends, r.Ticks) })
			})
			r.run(80)
			n := max(ticks, 1)
			r.expect(len(steps) == n+3 && steps[n-1] == 1 && slices.Equal(ends, []int{n, n + 3}), "steps %v, ends %v", steps, ends)
			r.near("the first step", steps[0], geom.Ease(ease).At(1/float64(n)), 0)
		}
	}
}

func TestATweenEndsWithItsOwner(t *testing.T) {
	r := newRig(t, "")
	owner, steps := r.thing(0, 0), 0
	r.Tween(owner.Entity, 1, geom.Linear, func(float64) { steps++ }, func() { r.failf("done was called") })
	r.run(10)
	r.World.Despawn(owner.Entity)
	r.run(60)
	r.expect(steps == 10, "%d steps", steps)
}
