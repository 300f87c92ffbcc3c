package systems_test

import (
	"slices"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

func TestATriggerReportsEachVisitOnceAtAnySpeed(t *testing.T) {
	for _, once := range []bool{false, true} {
		for _, speed := range []float64{30, 110, 1000, 10000} {
			r, a := flat(t, once, speed)
			a.c().RunSpeed = speed
			zone := r.thing(40, 0)
			part[components.Trigger](zone).Width, part[components.Trigger](zone).Once = 1, once
			touches, partings := record[systems.Touched](r), record[systems.Parted](r)
			r.until("passing", func() bool { return a.at().X > 60 }, right)
			r.run(30)
			r.until("coming back", func() bool { return a.at().X < 20 }, left)
			r.run(30)
			want := []systems.Touched{{Entity: zone.Entity, Other: a.Entity}, {Entity: a.Entity, Other: zone.Entity}}
			if !once {
				want = slices.Repeat(want, 2)
			}
			r.expect(slices.Equal(*touches, want) && len(*partings) == len(want), "touches %v, partings %v", *touches, *partings)
		}
	}
}

func TestWhoSetsOffATrigger(t *testing.T) {
	for _, by := range []components.Toucher{components.ByPlayer, components.ByCharacter} {
		r, a := flat(t, by)
		enemy, friend, zone := r.npc(5, 0, size{8, 8}), r.npc(6, 0, size{8, 8}), r.thing(0, 0)
		part[components.Trigger](zone).By = by
		r.run(2)
		r.expect(r.Touching(a.Entity, zone.Entity) && r.Touching(enemy.Entity, a.Entity), "the player's touches are missing")
		r.expect(r.Touching(zone.Entity, enemy.Entity) == (by == components.ByCharacter), "the enemy's touch is wrong")
		r.expect(!r.Touching(enemy.Entity, friend.Entity), "two enemies touch")
	}
}

func TestTwoPlayersTouchOnce(t *testing.T) {
	for _, speed := range []float64{110, 5000} {
		for _, runner := range []int{0, 1} {
			r, a := flat(t, speed, runner)
			players := []actor{a, r.hero(0, 0)}
			players[runner].c().RunSpeed = speed
			players[1-runner].c().Player, players[1-runner].at().X = 2, 200
			touches := record[systems.Touched](r)
			r.run(150, right)
			r.expect(len(*touches) == 2, "touches: %v", *touches)
		}
	}
}

func TestATeleportTouchesNothingOnTheWay(t *testing.T) {
	r, a := flat(t)
	part[components.Trigger](r.thing(100, 0))
	touches := record[systems.Touched](r)
	r.run(3, right)
	r.Teleport(a.Entity, geom.V(200, 0))
	r.run(3, right)
	r.inside = func() { a.at().X = 0 }
	r.run(3, right)
	r.expect(len(*touches) == 0, "touches: %v", *touches)
}

func TestOnlyAPlayerFinishesThroughAnOpenExit(t *testing.T) {
	r, a := flat(t)
	door, exits := r.thing(100, 0), record[systems.ExitReached](r)
	part[components.Exit](door)
	r.npc(100, 0, size{8, 8})
	r.run(3)
	part[components.Exit](door).Disabled, a.at().X = true, 100
	r.run(3)
	r.expect(!r.Finished, "finished too soon")
	part[components.Exit](door).Disabled = false
	r.run(3)
	r.expect(r.Finished && slices.Equal(*exits, []systems.ExitReached{{Entity: door.Entity, Player: a.Entity}}), "exits: %v", *exits)
}

func TestTouchesAmongManyMatchTryingEveryPair(t *testing.T) {
	for _, count := range []int{3, 15, 16, 17, 80} {
		r, random := newRig(t, "", count), geom.Random(count)
		var zones, characters []actor
		for i := range count {
			zones = append(zones, r.thing(random.Between(0, 150), random.Between(0, 50)))
			part[components.Trigger](zones[i]).By = components.ByCharacter
			characters = append(characters, r.npc(random.Between(0, 150), random.Between(0, 50), sizes()[i%5]))
			characters[i].c().Frozen = true
		}
		r.run(1)
		for _, zone := range zones {
			for _, a := range characters {
				box, _ := r.Box(zone.Entity)
				r.expect(r.Touching(zone.Entity, a.Entity) == box.Overlaps(a.box()), "wrong for %v and %v", box, a.box())
			}
		}
	}
}
