package systems_test

import (
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/systems"
)

const ladderWell = `
.......
.......
.......
###H###
...H...
...H...
...H...
#######`

func TestALadderIsClimbedToItsTopAndBack(t *testing.T) {
	for _, s := range sizes()[:4] {
		for _, speed := range []float64{20, 65, 400} {
			for _, x := range []float64{49, 53.3, 56, 63} {
				r := newRig(t, ladderWell, s, speed, x)
				a := r.player(x, 112, s)
				r.run(10, up)
				r.near("y without the ability", a.at().Y, 112, 0)
				a.c().Climb, a.c().ClimbSpeed = true, speed
				r.run(4, up)
				r.near("y", a.at().Y, 112-speed*4/60, 1e-6)
				r.run(30)
				r.near("y after resting", a.at().Y, 112-speed*4/60, 1e-6)
				r.expect(a.c().Motion == components.Climbing, "motion is %s", a.c().Motion)
				r.until("the top", a.grounded, up)
				for range 10 {
					r.run(1, up)
					r.expect(a.grounded() && a.at().Y == 48, "on top, at %v: %s", a.at().Y, a.c().Motion)
				}
				r.until("the bottom", func() bool { return a.at().Y == 112 }, down)
				for range 10 {
					r.run(1, down)
					r.expect(a.grounded() && a.c().Motion == components.Idle, "at the bottom: %s", a.c().Motion)
				}
			}
		}
	}
}

func TestALadderIsEnteredFromAboveOffCentre(t *testing.T) {
	for _, s := range sizes()[:4] {
		for _, x := range []float64{48.5, 51, 56, 62} {
			r := newRig(t, ladderWell, s, x)
			a := r.player(x, 48, s)
			a.c().Climb = true
			r.until("the bottom", func() bool { return a.at().Y == 112 }, down)
		}
	}
}

func TestALadderIsCaughtAndLeft(t *testing.T) {
	r := newRig(t, ladderWell)
	a, jumps := r.hero(56, 90), record[systems.Jumped](r)
	a.c().Climb, a.c().VY = true, 300
	r.run(2, up)
	r.expect(a.c().Motion == components.Climbing, "motion is %s", a.c().Motion)
	r.run(3, up, jump)
	r.expect(a.c().Motion == components.Jumping && len(*jumps) == 1 && (*jumps)[0].From == "ladder", "%s, %v", a.c().Motion, *jumps)
	r.Teleport(a.Entity, a.at().Position())
	a.at().Y, a.c().VY = 90, 0
	r.run(1, up)
	r.until("stepping off", a.grounded, right)
	r.expect(a.at().Y == 112 && a.at().X > 64, "ended at %v", a.box())
}

func TestRunningPastALadderWithADiagonalDoesNotStutter(t *testing.T) {
	r := newRig(t, ladderWell)
	a := r.hero(20, 48)
	a.c().Climb = true
	for a.at().X < 90 {
		r.run(1, right, up)
		r.expect(a.grounded() && r.Ticks < 50, "at %v: %s", a.box(), a.c().Motion)
	}
}
