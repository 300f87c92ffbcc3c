package main

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/systems"
)

type position struct{ X, Y float64 }
type velocity struct{ X, Y float64 }

func move(positions []position, velocities []velocity) {
	for i := range positions {
		positions[i].X += velocities[i].X
		positions[i].Y += velocities[i].Y
	}
}

func prepareECS() (ours, reference func() error, err error) {
	const count = 100_000
	world := ecs.NewWorld(ecs.NewRegistry())
	positions, velocities := make([]position, count), make([]velocity, count)
	for i := range count {
		e := world.Spawn()
		velocities[i] = velocity{float64(i % 7), float64(i % 5)}
		ecs.Add[position](world, e)
		*ecs.Add[velocity](world, e) = velocities[i]
	}
	schedule := ecs.NewSchedule[*ecs.World](systems.Update)
	err = schedule.Add(systems.Update, "move", func(w *ecs.World) {
		ecs.Tables2(w, func(_ []ecs.Entity, p []position, v []velocity) { move(p, v) })
	})
	return func() error { return schedule.Run(world, world) },
		func() error { move(positions, velocities); return nil }, err
}
