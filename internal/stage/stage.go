// Package stage runs a game a tick at a time: a stack of scenes, the level loaded in each, fades,
// pause and hit-stop. It knows nothing of Lua or of the screen.
package stage

import (
	"errors"
	"fmt"
	"math"
	"runtime/debug"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/systems"
)

// Stage is one run of a game.
type Stage struct {
	Library *systems.Library
	Assets  *assets.Store
	Config  *config.Config
	Input   input.State
	Random  geom.Random
	Ticks   int
	Scenes  []*Scene // bottom first; only the top one runs
	Fade    Fade
	// Quit is set when the game asks to end.
	Quit bool
	// FirstLevel, unless empty, is loaded in place of the first level that the game asks for.
	FirstLevel string
	Hooks      Hooks

	defs     map[string]SceneDef
	requests []request
	lighting *components.Lighting // what new scenes start with
	redo     func()
	hitStop  int
	flags    map[string]float64
	warned   map[string]bool
	orphans  map[string]bool // the classes that have been warned of for having no prefab
	err      error
}

// Hooks is how scripts and a game's Go code hear of the stage. They report faults with Fail.
type Hooks struct {
	Open, Close  []func(*Scene) // a scene has been made, or has ended
	Enter, Leave []func(*Scene) // a level has been loaded, or is about to go
	Start, Tick  []func(*Scene) // Tick comes after the systems
	// Adopt is given the values of a level's entity that are no component's.
	Adopt func(*Scene, ecs.Entity, []value.Member)
}

// New returns a stage with no scene. Set its Hooks, then call Open.
func New(library *systems.Library, store *assets.Store, settings *config.Config, seed uint64) *Stage {
	library.Prefabs.Asset = store.Check
	shareBullets(library.Bullets, store)
	library.Prefabs.Sheet = store.Sheet
	library.Effect = store.Effect
	stage := &Stage{
		Library: library, Assets: store, Config: settings, Random: geom.Random(seed),
		Fade: Fade{Color: geom.Color{A: 255}}, defs: map[string]SceneDef{}, warned: map[string]bool{}, orphans: map[string]bool{},
	}
	store.Naming, store.Warn = settings.Collision, stage.Warn
	return stage
}

// Top returns the scene that is running.
func (s *Stage) Top() *Scene { return s.Scenes[len(s.Scenes)-1] }

// Screen returns the game's resolution.
func (s *Stage) Screen() geom.Vec { return geom.V(float64(s.Config.Width), float64(s.Config.Height)) }

// Fail ends the tick with an error. The first is the one kept.
func (s *Stage) Fail(err error) {
	if err != nil && s.err == nil {
		s.err = err
		s.Top().World.Fail(err)
	}
}

// Err returns the error that the tick under way will end with, if any.
func (s *Stage) Err() error { return s.err }

// Warn reports something odd, once.
func (s *Stage) Warn(problem error) {
	if text := problem.Error(); !s.warned[text] && len(s.warned) < 1000 {
		s.warned[text] = true
		s.Library.Warn(problem)
	}
}

// Start loads the first level and runs the Start hooks.
func (s *Stage) Start() error {
	return s.Do(func() error {
		if s.Config.Level != "" && s.Top().Source == nil {
			if err := s.Top().LoadNamed(s.Config.Level, ""); err != nil {
				return locateAll(err, "game.toml", s.Config.LevelLine)
			}
		}
		s.notify(s.Hooks.Start, s.Top())
		s.catchUp()
		if s.FirstLevel != "" && s.err == nil {
			return s.Top().LoadNamed(s.FirstLevel, "")
		}
		return nil
	})
}

// Do runs something between ticks, then brings the world up to date with whatever it changed.
func (s *Stage) Do(change func() error) (err error) {
	defer s.finish(&err)
	s.Fail(change())
	s.catchUp()
	return nil
}

// Tick runs one tick. After an error the stage can go on, from wherever the tick stopped.
func (s *Stage) Tick(frame input.Frame) (err error) {
	defer s.finish(&err)
	s.redoUnfinished()
	defer s.noteUnfinished(s.Top(), s.Top().Level)
	s.Ticks++
	for _, scene := range s.Scenes {
		scene.Driver().Remember()
	}
	s.Fade.advance()
	if s.hitStop > 0 {
		s.hitStop--
		s.Input.Defer(frame)
		return nil
	}
	s.Input.Advance(frame)
	if !s.leaving() && s.settleScene() {
		scene := s.Top()
		if tick := s.defs[scene.Name].Tick; tick != nil {
			tick(scene.Scene, scene.Root)
		}
		if !scene.Paused && s.err == nil {
			s.Fail(scene.Driver().Run())
		}
		if !scene.Paused && s.err == nil && len(s.requests) == 0 {
			s.Fail(scene.crossBorder())
		}
		s.notify(s.Hooks.Tick, scene)
	}
	s.catchUp()
	return nil
}

// HitStop freezes everything for some seconds, from the next tick. Presses made meanwhile are kept.
func (s *Stage) HitStop(seconds float64) { s.hitStop = max(s.hitStop, TicksIn(seconds)) }

// TicksIn rounds a time to whole ticks.
func TicksIn(seconds float64) int {
	if !(seconds > 0) {
		return 0
	}
	return int(math.Round(min(seconds*systems.TickRate, 1<<30)))
}

func (s *Stage) notify(hooks []func(*Scene), scene *Scene) {
	for _, hook := range hooks {
		if s.err == nil {
			hook(scene)
		}
	}
}

func (s *Stage) catchUp() {
	if s.err == nil {
		s.Fail(s.Top().Driver().CatchUp())
	}
	s.grantRequests()
}

// finish hands over the error, which may be a panic in a game's Go code.
func (s *Stage) finish(result *error) {
	if cause := recover(); cause != nil {
		s.Fail(panicked(cause, string(debug.Stack())))
	}
	if *result = s.err; s.err != nil {
		for _, scene := range s.Scenes {
			_ = scene.World.Settle() // holds the same error
		}
		s.err = nil
	}
}

// panicked places a panic at the first frame outside the Go runtime.
func panicked(cause any, stack string) error {
	problem := &fault.Error{Message: fmt.Sprintf("Go code failed: %v", cause)}
	if _, below, found := strings.Cut(stack, "\npanic("); found {
		lines := strings.Split(below, "\n")
		for i := 2; i+1 < len(lines); i += 2 {
			place, _, _ := strings.Cut(strings.TrimSpace(lines[i+1]), " +0x")
			if !strings.HasPrefix(lines[i], "runtime.") {
				if problem.File == "" {
					problem.File = place
				}
				problem.Traceback += place + "\n"
			}
		}
	}
	return problem
}

// locateAll places each of err's problems that names no file.
func locateAll(err error, file string, line int) error {
	var all []error
	for _, problem := range fault.Split(err) {
		all = append(all, fault.Locate(problem, file, line))
	}
	return errors.Join(all...)
}

// Driver returns the part of the scene that only Bound may use.
func (s *Scene) Driver() systems.Driver { return s.Drive(engine.Key{}) }
