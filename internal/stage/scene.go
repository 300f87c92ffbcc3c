package stage

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/systems"
)

// The limits of a scene's Speed.
const (
	MinSpeed = 0.01
	MaxSpeed = 8
)

const (
	maxScenes       = 32
	maxSceneChanges = 64
)

// SceneDef is a kind of scene. The scenes of a game are the states of one machine; their functions
// are given the scene's Root.
type SceneDef struct {
	systems.State
	Level   string  // loaded before Begin
	Machine string  // run by the Root
	Fade    float64 // seconds, when a transition leads here
}

// Scene is a scene on the stack.
type Scene struct {
	*systems.Scene
	Stage *Stage
	Name  string // "" for the one that a game starts in
	// Paused stops the systems, but not the scene's own functions or the Tick hooks.
	Paused bool
	// Speed is how fast a window runs this scene's ticks: below 1 is slow motion.
	Speed float64
	// Source is the level as its file has it, or nil.
	Source *levels.Level
	// Layers are in the level's order, then those that were added. Draw deeper ones first.
	Layers []*Layer

	placed  []placement
	loading int

	neighbours []neighbour
	crossing   *crossing // nil but while players walk into a neighbour
}

// link leads from a scene's Root back to it.
type link struct{ scene *Scene }

// Of returns the Scene that a system was given the inside of.
func Of(inner *systems.Scene) *Scene { return ecs.Get[link](inner.World, inner.Root).scene }

// Define adds a kind of scene, or replaces one.
func (s *Stage) Define(def SceneDef) error {
	if def.Name == "" {
		return fmt.Errorf("a scene needs a name")
	}
	for _, transition := range def.Transitions {
		if transition.When == nil {
			return fmt.Errorf("the transition from scene %q to %q has no condition", def.Name, transition.To)
		}
	}
	s.defs[def.Name] = def
	return nil
}

// SceneNames lists the kinds of scene.
func (s *Stage) SceneNames() []string { return slices.Sorted(maps.Keys(s.defs)) }

// Definition returns a kind of scene.
func (s *Stage) Definition(name string) (SceneDef, error) {
	def, known := s.defs[name]
	if !known {
		return def, fault.Unknown("scene", name, s.SceneNames())
	}
	return def, nil
}

// Open puts the nameless first scene on the stack.
func (s *Stage) Open() { s.open(SceneDef{}) }

func (s *Stage) open(def SceneDef) {
	scene := &Scene{Stage: s, Name: def.Name, Speed: 1}
	scene.Scene = systems.NewScene(engine.Key{}, s.Library, &s.Input, &s.Random, s.Screen())
	ecs.Add[link](scene.World, scene.Root).scene = scene
	scene.keepLayers()
	scene.Driver().OnSpawn(scene.checkLayer)
	ecs.On(scene.World, scene.takeExit)
	s.Scenes = append(s.Scenes, scene)
	scene.inheritLighting()
	s.notify(s.Hooks.Open, scene)
	if def.Level != "" {
		s.Fail(scene.LoadNamed(def.Level, ""))
	}
	if def.Begin != nil && s.err == nil {
		def.Begin(scene.Scene, scene.Root)
	}
	if def.Machine != "" && s.err == nil {
		ecs.Add[components.States](scene.World, scene.Root).Machine = def.Machine
		scene.Driver().Begin(scene.Root)
	}
	s.Fail(scene.Driver().CatchUp())
}

// close ends the top scene, and leaves the stack one shorter.
func (s *Stage) close() {
	scene := s.Top()
	if end := s.defs[scene.Name].End; end != nil {
		end(scene.Scene, scene.Root)
	}
	scene.keepLighting()
	scene.unload()
	for e := range scene.World.All() {
		if e != scene.Root && e != scene.Camera {
			scene.World.Despawn(e)
		}
	}
	scene.World.Despawn(scene.Root)
	s.Fail(scene.World.Settle())
	for _, hook := range s.Hooks.Close {
		hook(scene)
	}
	s.Scenes[len(s.Scenes)-1] = nil
	s.Scenes = s.Scenes[:len(s.Scenes)-1]
}

// settleScene follows the top scene's transitions, and reports whether the scene it ends in can run.
func (s *Stage) settleScene() bool {
	var trail []string
	for s.err == nil {
		scene := s.Top()
		transitions := s.defs[scene.Name].Transitions
		taken := slices.IndexFunc(transitions, func(t systems.Transition) bool { return t.When(scene.Scene, scene.Root) })
		if taken < 0 {
			break
		}
		target, err := s.Definition(transitions[taken].To)
		if trail = append(trail, scene.Name); len(trail) > maxSceneChanges {
			err = fmt.Errorf("the scenes never settle: %s", lastCycle(trail))
		}
		if s.Fail(err); err != nil {
			return false
		}
		if target.Fade > 0 {
			s.Fail(s.SwitchScene(target.Name, target.Fade))
			return false
		}
		s.close()
		s.open(target)
	}
	return s.err == nil
}

func lastCycle(trail []string) string {
	last := len(trail) - 1
	first := last - 1
	for first > 0 && trail[first] != trail[last] {
		first--
	}
	return strings.Join(trail[first:], " -> ")
}
