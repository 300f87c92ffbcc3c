// Package bound is the Go entry point of Bound, a framework for 2D platformers and shoot-'em-ups.
//
// A game is a folder of Lua scripts, levels and art. A Go program adds components, systems, state
// machines and scenes to one, and scripts and levels can use them at once:
//
//	game := bound.New(os.DirFS("."))
//	bound.Register[Spin](game, "spin")
//	game.AddSystem(systems.Update, "spin", spin)
//	game.Main()
package bound

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing/fstest"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/systems"
)

// Scene is a world of entities with its collision, camera and timers.
type Scene = systems.Scene

// State is one state of a machine.
type State = systems.State

// Transition leads from one state, or one scene, to another.
type Transition = systems.Transition

// Game describes a game. It can be started any number of times, and each run has its own world, so
// keep what changes in components and not in variables. A mistake in the description, such as two
// components with one name, is reported when the game starts.
type Game struct {
	files      fs.FS
	components []func(*stage.Stage) error // first, so that the order of calls does not matter
	additions  []func(*stage.Stage) error
}

// New returns the game that some files hold. They may be nil, and need no main.lua.
func New(files fs.FS) *Game {
	if files == nil {
		files = fstest.MapFS{}
	}
	return &Game{files: files}
}

// Register makes the struct T a component with a name. See ecs.Register for its fields and tags.
func Register[T any](g *Game, name string) {
	g.components = append(g.components, func(s *stage.Stage) error { return ecs.Register[T](s.Library.Registry, name) })
}

// AddSystem has run called on every tick of the running scene, at the end of a phase.
func (g *Game) AddSystem(phase ecs.Phase, name string, run func(*Scene)) {
	g.add(func(s *stage.Stage) error { return s.Library.Schedule.Add(phase, name, run) })
}

// AddSystemBefore is AddSystem for the place just before another system, such as "characters".
func (g *Game) AddSystemBefore(other, name string, run func(*Scene)) {
	g.add(func(s *stage.Stage) error { return s.Library.Schedule.AddBefore(other, name, run) })
}

// AddMachine defines a state machine, which starts in its first state. An entity runs it by naming it
// in its components.States; in Lua, `states = { machine = name }`.
func (g *Game) AddMachine(name string, states ...State) {
	g.add(func(s *stage.Stage) error { return s.Library.AddMachine(name, states...) })
}

// AddPrefab defines a prefab. Build adds its components to an entity that the others are copied from.
func (g *Game) AddPrefab(name string, build func(*ecs.World, ecs.Entity)) {
	g.add(func(s *stage.Stage) error {
		return s.Library.Prefabs.Define(name, "", func(w *ecs.World, e ecs.Entity) error {
			build(w, e)
			return nil
		})
	})
}

// SceneDef is a kind of scene. A game's scenes are the states of one machine, and their functions are
// given the scene's Root.
type SceneDef struct {
	State
	// Level is loaded before Begin.
	Level string
	// Machine names a state machine that the scene's Root runs.
	Machine string
	// Fade is the seconds that the picture takes to go dark and come back when a transition leads here.
	Fade float64
}

// AddScene defines a kind of scene.
func (g *Game) AddScene(def SceneDef) {
	g.add(func(s *stage.Stage) error {
		return s.Define(stage.SceneDef{State: def.State, Level: def.Level, Machine: def.Machine, Fade: def.Fade})
	})
}

// OnStart has run called once, after main.lua and before Lua's start hooks.
func (g *Game) OnStart(run func(*Scene)) {
	g.hook(run, func(h *stage.Hooks) *[]func(*stage.Scene) { return &h.Start })
}

// OnTick has run called after each tick's systems, in a paused scene too.
func (g *Game) OnTick(run func(*Scene)) {
	g.hook(run, func(h *stage.Hooks) *[]func(*stage.Scene) { return &h.Tick })
}

// OnEnter has run called when a level has been loaded.
func (g *Game) OnEnter(run func(*Scene)) {
	g.hook(run, func(h *stage.Hooks) *[]func(*stage.Scene) { return &h.Enter })
}

// OnLeave has run called when a level is about to go.
func (g *Game) OnLeave(run func(*Scene)) {
	g.hook(run, func(h *stage.Hooks) *[]func(*stage.Scene) { return &h.Leave })
}

// On has handle called with every event of type T in any scene: one of package systems, or a game's
// own from ecs.Emit.
func On[T any](g *Game, handle func(*Scene, T)) {
	g.hook(func(s *Scene) { ecs.On(s.World, func(event T) { handle(s, event) }) },
		func(h *stage.Hooks) *[]func(*stage.Scene) { return &h.Open })
}

func (g *Game) hook(run func(*Scene), list func(*stage.Hooks) *[]func(*stage.Scene)) {
	g.add(func(s *stage.Stage) error {
		hooks := list(&s.Hooks)
		*hooks = append(*hooks, func(scene *stage.Scene) { run(scene.Scene) })
		return nil
	})
}

func (g *Game) add(addition func(*stage.Stage) error) { g.additions = append(g.additions, addition) }

func (g *Game) extend(s *stage.Stage) error {
	var problems []error
	for _, list := range [][]func(*stage.Stage) error{g.components, g.additions} {
		for _, addition := range list {
			problems = append(problems, addition(s))
		}
	}
	return errors.Join(problems...)
}

// Main plays the game in a window, and ends the process. Given arguments, it is the bound command
// line for this game: run, sim, shot, check, test and docs. "run ." plays the files in the current
// folder, and reloads them as they change. Call it from the main goroutine.
func (g *Game) Main() {
	cli.LimitMemory()
	program := g.Program(engine.Key{})
	os.Exit(program.Run(os.Args[1:]))
}

// Program returns the game's command line, for package editor. It is no part of the API.
func (g *Game) Program(engine.Key) cli.Program {
	return cli.Program{Name: filepath.Base(os.Args[0]), Stdout: os.Stdout, Stderr: os.Stderr, Files: g.files, Extend: g.extend}
}
