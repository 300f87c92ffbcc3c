package systems_test

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/alloctest"
	"github.com/bound-engine/bound/systems"
)

// crowd returns a hilly level with a player, some moving platforms and 500 animated walkers who turn at walls.
func crowd(t testing.TB, platforms int) *rig {
	r := newRig(t, strings.Repeat(hills, 10))
	character := ecs.Get[components.Character]
	r.must(r.library.AddMachine("patrol",
		systems.State{
			Name: "walk",
			Tick: func(s *systems.Scene, e ecs.Entity) { c := character(s.World, e); c.MoveX = float64(c.Facing) },
			Transitions: []systems.Transition{{To: "turn", When: func(s *systems.Scene, e ecs.Entity) bool {
				c := character(s.World, e)
				return c.WallAhead || c.LedgeAhead
			}}},
		},
		systems.State{
			Name:  "turn",
			Begin: func(s *systems.Scene, e ecs.Entity) { c := character(s.World, e); c.MoveX = float64(-c.Facing) },
			Transitions: []systems.Transition{{To: "walk", When: func(s *systems.Scene, e ecs.Entity) bool {
				return ecs.Get[components.States](s.World, e).Ticks > 0
			}}},
		}))
	r.must(r.library.Prefabs.Define("walker", "", func(w *ecs.World, e ecs.Entity) error {
		ecs.Add[components.Character](w, e)
		ecs.Add[components.Sprite](w, e)
		ecs.Add[components.Health](w, e)
		ecs.Add[components.Hitbox](w, e)
		ecs.Add[components.States](w, e).Machine = "patrol"
		ecs.Add[components.Animation](w, e).Clips = clips{
			"idle": {Frames: []int{0}}, "run": {Frames: []int{1, 2, 3}, Events: []components.FrameEvent{{Frame: 2, Name: "step"}}},
		}
		return nil
	}))
	for i := range 500 {
		r.Spawn("walker", geom.V(float64(30+i/10*12), float64(i%10*128+60)))
	}
	for i := range platforms {
		part[components.Path](r.block(float64(30+i/10*30), float64(i%10*128+20), 20, 4)).Points = []geom.Vec{{X: 8}}
	}
	r.hero(40, 112)
	ecs.On(r.World, func(systems.FrameReached) {})
	r.run(400, right)
	return r
}

func TestATickOfACrowdAllocatesNothing(t *testing.T) {
	r := crowd(t, 10)
	walker := actor{r.Find("walker"), r}
	x := walker.at().X
	// One run of many ticks, because the count is rounded down to a whole number a run.
	r.near("allocations", alloctest.Count(func() { r.run(100, right) }), 0, 0)
	r.expect(walker.at().X != x && part[components.Animation](walker).Clip == "run", "nobody walked")
}

func TestSpawningAndDespawningAllocateNothingOnceWarm(t *testing.T) {
	r := crowd(t, 0)
	r.must(r.library.Prefabs.Define("crate", "", func(w *ecs.World, e ecs.Entity) error {
		ecs.Add[components.Solid](w, e)
		ecs.Add[components.Path](w, e).Points = []geom.Vec{{X: 8}}
		return nil
	}))
	var spawned [20]ecs.Entity
	churn := func() {
		for range 10 {
			for i := range spawned {
				r.World.Despawn(spawned[i])
				spawned[i] = r.Spawn([...]string{"walker", "crate"}[i%2], geom.V(float64(100+i*20), 30))
			}
			r.Attach(spawned[1], spawned[0])
			r.run(2)
		}
	}
	churn()
	r.near("allocations", alloctest.Count(churn), 0, 0)
}

func BenchmarkCrowd(b *testing.B) {
	for name, platforms := range map[string]int{"tiles": 0, "200 platforms": 200} {
		b.Run(name, func(b *testing.B) {
			r := crowd(b, platforms)
			b.ReportAllocs()
			for b.Loop() {
				r.run(1)
			}
		})
	}
}
