package main

import (
	"fmt"
	"math/bits"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/particles"
)

// Twelve fountains, whose particles live two seconds on average: 2,000 are born and die in each tick.
const fountains = `
bound.particle_limit = 250000
bound.effect("fountain", {
  prewarm = 3, rate = 10050, life = { 1.5, 2.5 }, speed = { 80, 160 }, spread = 60, gravity = 120,
  size = { 2, 6, 1 }, color = { "#ffffff", "#ffc040", "#c03010" }, opacity = { 1, 1, 0 },
})
for i = 1, 12 do bound.spawn({ x = 25 * i, y = 150, emitter = { effect = "fountain" } }) end`

func integrate(x, y, vx, vy []float32) {
	const gravity, dt = 120, 1.0 / 60
	y, vx, vy = y[:len(x)], vx[:len(x)], vy[:len(x)]
	for i := range x {
		vy[i] += gravity * dt
		x[i] += vx[i] * dt
		y[i] += vy[i] * dt
	}
}

// prepareParticles times a whole tick, and then the working out of each particle's place, size and
// colour, which Bound leaves until they are drawn.
func prepareParticles() (ours, reference func() error, err error) {
	const count = 240_000
	g, err := game.Start(game.Setup{Files: fstest.MapFS{"main.lua": {Data: []byte(fountains)}}})
	if err != nil {
		return nil, nil, err
	}
	pool, batch := g.Stage.Top().Driver().Particles(), new(particles.Batch)
	ours = func() error {
		if err := g.Tick(input.Frame{}); err != nil {
			return err
		}
		seen := 0
		for _, source := range pool.Sources() {
			for b := range pool.Batches(source, 0.5, batch) {
				seen += bits.OnesCount32(b.Alive)
			}
		}
		if seen < count {
			return fmt.Errorf("only %d particles are alive", seen)
		}
		return nil
	}
	x, y, vx, vy := make([]float32, count), make([]float32, count), make([]float32, count), make([]float32, count)
	for i := range count {
		vx[i], vy[i] = float32(i%160-80), float32(-80-i%80)
	}
	return ours, func() error { integrate(x, y, vx, vy); return nil }, nil
}
