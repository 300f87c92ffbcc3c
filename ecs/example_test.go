package ecs_test

import (
	"fmt"
	"log"

	"github.com/bound-engine/bound/ecs"
)

type Fuse struct {
	Ticks int `default:"2" range:"0,"`
}

type Exploded struct{ Bomb ecs.Entity }

// A system counts fuses down, and despawns in the middle of its query.
func Example() {
	registry, schedule := ecs.NewRegistry(), ecs.NewSchedule[*ecs.World]("update")
	if err := ecs.Register[Fuse](registry, "fuse"); err != nil {
		log.Fatal(err)
	}
	err := schedule.Add("update", "fuses", func(w *ecs.World) {
		ecs.Each(w, func(e ecs.Entity, fuse *Fuse) {
			if fuse.Ticks--; fuse.Ticks == 0 {
				w.Despawn(e)
			}
		})
	})
	if err != nil {
		log.Fatal(err)
	}
	w := ecs.NewWorld(registry)
	bomb := w.Spawn()
	ecs.Add[Fuse](w, bomb)
	for tick := 1; tick <= 2; tick++ {
		if err := schedule.Run(w, w); err != nil {
			log.Fatal(err)
		}
		fmt.Println(tick, w.Alive(bomb))
	}
	// Output:
	// 1 true
	// 2 false
}

func ExampleGet() {
	w := ecs.NewWorld(ecs.NewRegistry())
	bomb := w.Spawn()
	ecs.Add[Fuse](w, bomb).Ticks = 30
	fmt.Println(ecs.Get[Fuse](w, bomb))
	w.Despawn(bomb)
	fmt.Println(ecs.Get[Fuse](w, bomb))
	// Output:
	// &{30}
	// <nil>
}

func ExampleOn() {
	w := ecs.NewWorld(ecs.NewRegistry())
	ecs.On(w, func(Exploded) { fmt.Println("bang") })
	ecs.Emit(w, Exploded{Bomb: w.Spawn()})
	fmt.Println("queued")
	if err := w.Settle(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// queued
	// bang
}

func ExampleTables() {
	w := ecs.NewWorld(ecs.NewRegistry())
	for ticks := range 3 {
		ecs.Add[Fuse](w, w.Spawn()).Ticks = ticks
	}
	if err := w.Settle(); err != nil {
		log.Fatal(err)
	}
	ecs.Tables(w, func(_ []ecs.Entity, fuses []Fuse) { fmt.Println(fuses) })
	// Output: [{0} {1} {2}]
}
