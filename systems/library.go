// Package systems is the behaviour of Bound's components, and the Scene that it acts on.
package systems

import (
	"errors"
	"math"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/prefab"
	"github.com/bound-engine/bound/particles"
)

// TickRate is how many ticks make a second, and TickTime the seconds in one.
const (
	TickRate = 60
	TickTime = 1.0 / TickRate
)

// The phases of a tick, in order.
const (
	Input   ecs.Phase = "input"   // players steer their characters
	Update  ecs.Phase = "update"  // timers, state machines, scripts and paths decide what happens
	Physics ecs.Phase = "physics" // solids move, then bodies, then characters
	React   ecs.Phase = "react"   // touches and damage
	Late    ecs.Phase = "late"    // animation and the camera
)

// Library is what a game's scenes share. It is no part of the API: use bound.Game.
type Library struct {
	Registry *ecs.Registry
	Schedule *ecs.Schedule[*Scene]
	Prefabs  *prefab.Catalog
	Bullets  *bullets.Book
	// Warn is told of something odd that does not stop the game.
	Warn func(error)
	// Effect finds a particle effect.
	Effect func(name string) (*particles.Program, error)

	machines map[string]*machine
	seen     map[[2]string]bool
}

// isFirst reports whether a name of some kind is new to the game, so that it is warned of only once.
func (l *Library) isFirst(kind, name string) bool {
	key := [2]string{kind, name}
	if l.seen[key] || len(l.seen) >= 1000 {
		return false
	}
	l.seen[key] = true
	return true
}

// NewLibrary returns the built-in components and systems. It is no part of the API.
func NewLibrary(engine.Key) (*Library, error) {
	registry, s := ecs.NewRegistry(), ecs.NewSchedule[*Scene](Input, Update, Physics, React, Late)
	err := errors.Join(
		components.Register(registry),
		s.Add(Input, "players", steerPlayers),
		s.Add(Input, "ships", flyShips),
		s.Add(Update, "timers", runTimers),
		s.Add(Update, "states", runStates),
		s.Add(Update, "tweens", runTweens),
		s.Add(Update, "paths", followPaths),
		s.Add(Update, "splines", followSplines),
		s.Add(Update, "velocity", applyVelocity),
		s.Add(Update, "explosions", burnFuses),
		s.Add(Physics, "ropes", stringRopes),
		s.Add(Physics, "solids", moveSolids),
		s.Add(Physics, "bodies", moveBodies),
		s.Add(Physics, "characters", moveCharacters),
		s.Add(Physics, "attach", placeChildren),
		s.Add(React, "touch", senseTouches),
		s.Add(React, "hits", dealHits),
		s.Add(React, "bullets", runBullets),
		s.Add(React, "beams", runBeams),
		s.Add(React, "health", runHealth),
		s.Add(Late, "animation", animate),
		s.Add(Late, "camera", moveCamera),
		s.Add(Late, "particles", runParticles),
	)
	prefabs := prefab.NewCatalog(registry)
	err = errors.Join(err, defineBuiltInPrefabs(prefabs))
	return &Library{
		Registry: registry, Schedule: s, Prefabs: prefabs, Bullets: bullets.NewBook(engine.Key{}),
		Warn: func(error) {}, machines: map[string]*machine{}, seen: map[[2]string]bool{},
	}, err
}

// ticksIn rounds a time to whole ticks.
func ticksIn(seconds float64) int {
	if !(seconds > 0) {
		return 0
	}
	return int(math.Round(min(float64(seconds*TickRate), 1<<40)))
}

// perTick returns how much a rate adds in one tick.
func perTick(rate float64) float64 { return rate / TickRate }
