package bound_test

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/particles"
)

func TestAnEffectFromGo(t *testing.T) {
	game, part := bound.New(nil), particles.NewPart()
	part.Burst, part.Life, part.Size = 20, particles.Range{0.3, 0.6}, particles.Curve{{Value: 5}, {Time: 1}}
	game.AddEffect("pop", particles.Effect{Parts: []particles.Part{part}})
	game.OnStart(func(s *bound.Scene) {
		s.Burst("pop", geom.V(100, 80), particles.Options{Amount: 2})
		ecs.Add[components.Emitter](s.World, s.Spawn("", geom.V(160, 120))).Effect = "pop"
	})
	run, err := game.Start(bound.Options{})
	if err == nil {
		err = run.Tick(input.Frame{})
	}
	if err != nil {
		t.Fatal(err)
	}
	if live, _ := run.Scene().Drive(engine.Key{}).Particles().Count(); live != 60 {
		t.Errorf("%d particles, want 60", live)
	}

	part.Drag = -1
	game.AddEffect("bad", particles.Effect{Parts: []particles.Part{part}})
	if _, err := game.Start(bound.Options{}); err == nil || !strings.Contains(err.Error(), `effect "bad": parts[1].drag must be`) {
		t.Errorf("got %v", err)
	}
}
