package systems

import (
	"cmp"
	"slices"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Timer is a handle to something that After, Every or Tween started. The zero Timer is none.
type Timer struct {
	slot   int
	serial uint64
}

// After calls run once, some seconds from now and no sooner than the next tick. It is cancelled when
// owner is despawned: give an entity, or the scene's Level or Root.
func (s *Scene) After(owner ecs.Entity, seconds float64, run func()) Timer {
	timer := s.timers.add(job{owner: owner, run: run})
	s.timers.push(s, wakeUp{s.Ticks + max(1, ticksIn(seconds)), timer})
	return timer
}

// Every is After, over and over.
func (s *Scene) Every(owner ecs.Entity, seconds float64, run func()) Timer {
	timer := s.After(owner, seconds, run)
	s.timers.jobs[timer.slot].ticks = max(1, ticksIn(seconds))
	return timer
}

// Tween calls step on each tick of the next seconds with the eased progress, which ends at exactly
// 1, and then done, unless that is nil. It is cancelled as After is.
func (s *Scene) Tween(owner ecs.Entity, seconds float64, ease geom.Ease, step func(progress float64), done func()) Timer {
	timer := s.timers.add(job{owner: owner, step: step, run: done, ease: ease, ticks: max(1, ticksIn(seconds))})
	s.timers.tweens = append(s.timers.tweens, timer)
	return timer
}

// Cancel stops a timer or tween, if it is still pending.
func (s *Scene) Cancel(timer Timer) {
	if t := &s.timers; timer.serial != 0 && timer.slot < len(t.jobs) && t.jobs[timer.slot].serial == timer.serial {
		t.jobs[timer.slot] = job{}
		t.free = append(t.free, timer.slot)
	}
}

// Pending reports whether a timer or tween has yet to end.
func (s *Scene) Pending(timer Timer) bool {
	jobs := s.timers.jobs
	return timer.slot < len(jobs) && jobs[timer.slot].serial == timer.serial && s.World.Alive(jobs[timer.slot].owner)
}

// timers keeps waiting jobs in a heap, so that they cost nothing until they are due.
type timers struct {
	jobs    []job
	free    []int
	serial  uint64
	heap    []wakeUp
	sweepAt int
	tweens  []Timer
}

type job struct {
	serial  uint64
	owner   ecs.Entity
	run     func()
	step    func(float64)
	ease    geom.Ease
	ticks   int // between repeats, or in a tween
	elapsed int
}

type wakeUp struct {
	tick  int
	timer Timer
}

func (a wakeUp) compare(b wakeUp) int {
	return cmp.Or(cmp.Compare(a.tick, b.tick), cmp.Compare(a.timer.serial, b.timer.serial))
}

func (t *timers) add(j job) Timer {
	if len(t.free) == 0 {
		t.free, t.jobs = append(t.free, len(t.jobs)), append(t.jobs, job{})
	}
	t.serial++
	slot := t.free[len(t.free)-1]
	j.serial, t.free = t.serial, t.free[:len(t.free)-1]
	t.jobs[slot] = j
	return Timer{slot, t.serial}
}

func (t *timers) push(s *Scene, w wakeUp) {
	// Far-off timers whose owners are gone would otherwise pile up. A sorted slice is a heap.
	if len(t.heap) >= t.sweepAt {
		t.heap = slices.DeleteFunc(t.heap, func(w wakeUp) bool { return s.lapsed(w.timer) })
		slices.SortFunc(t.heap, wakeUp.compare)
		t.sweepAt = 2*len(t.heap) + 64
	}
	t.heap = append(t.heap, w)
	for i := len(t.heap) - 1; i > 0 && t.heap[i].compare(t.heap[(i-1)/2]) < 0; i = (i - 1) / 2 {
		t.heap[i], t.heap[(i-1)/2] = t.heap[(i-1)/2], t.heap[i]
	}
}

func (t *timers) pop() Timer {
	first, last := t.heap[0].timer, len(t.heap)-1
	t.heap[0], t.heap = t.heap[last], t.heap[:last]
	for i := 0; ; {
		least := i
		for child := 2*i + 1; child <= 2*i+2 && child < last; child++ {
			if t.heap[child].compare(t.heap[least]) < 0 {
				least = child
			}
		}
		if least == i {
			return first
		}
		t.heap[i], t.heap[least], i = t.heap[least], t.heap[i], least
	}
}

// lapsed reports whether a timer is over, and frees it if so.
func (s *Scene) lapsed(timer Timer) bool {
	if s.Pending(timer) {
		return false
	}
	s.Cancel(timer)
	return true
}

func runTimers(s *Scene) {
	for t := &s.timers; len(t.heap) > 0 && t.heap[0].tick <= s.Ticks; {
		timer := t.pop()
		if s.lapsed(timer) {
			continue
		}
		due := t.jobs[timer.slot]
		if due.ticks > 0 {
			t.push(s, wakeUp{s.Ticks + due.ticks, timer})
		} else {
			s.Cancel(timer)
		}
		due.run()
	}
}

func runTweens(s *Scene) {
	t := &s.timers
	// A tween started by another's end takes its first step on the next tick.
	for i, count := 0, len(t.tweens); i < count; i++ {
		timer := t.tweens[i]
		if !s.Pending(timer) {
			continue
		}
		t.jobs[timer.slot].elapsed++
		tween := t.jobs[timer.slot]
		tween.step(tween.ease.At(float64(tween.elapsed) / float64(tween.ticks)))
		if tween.elapsed >= tween.ticks && s.Pending(timer) {
			if s.Cancel(timer); tween.run != nil {
				tween.run()
			}
		}
	}
	t.tweens = slices.DeleteFunc(t.tweens, s.lapsed)
}
