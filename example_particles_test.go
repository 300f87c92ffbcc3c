package bound_test

import (
	"github.com/bound-engine/bound"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/particles"
)

func ExampleGame_AddEffect() {
	game := bound.New(nil)
	part := particles.NewPart()
	part.Burst, part.Life, part.Size = 20, particles.Range{0.3, 0.6}, particles.Curve{{Value: 5}, {Time: 1}}
	game.AddEffect("pop", particles.Effect{Parts: []particles.Part{part}})

	game.OnStart(func(s *bound.Scene) {
		s.Burst("pop", geom.V(100, 80), particles.Options{Scale: 2})
		ecs.Add[components.Emitter](s.World, s.Spawn("", geom.V(160, 120))).Effect = "fire"
	})
	game.Main()
}
