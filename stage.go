package bound

import (
	"fmt"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/levels"
)

// Stage is what lies round a scene: its level and layers, the stack of scenes, and time. A mistake,
// such as an unknown level, ends the tick with an error.
type Stage struct{ scene *stage.Scene }

// StageOf returns the stage as seen from a scene that has not ended.
func StageOf(s *Scene) Stage { return Stage{stage.Of(s)} }

func (s Stage) check(err error) { s.scene.Stage.Fail(err) }

// SceneName returns the scene's name, which is empty for the one that a game starts in.
func (s Stage) SceneName() string { return s.scene.Name }

// Level returns the level that is loaded, or nil. Do not change it.
func (s Stage) Level() *levels.Level { return s.scene.Source }

// LevelNamed returns one of the game's levels by name or path, or nil after a mistake.
func (s Stage) LevelNamed(name string) *levels.Level {
	level, err := s.scene.Stage.Assets.Level(name)
	s.check(err)
	return level
}

// LoadOptions says how to enter a level.
type LoadOptions struct {
	// Entrance names the entity at which players arrive.
	Entrance string
	// Fade is the seconds that the picture takes to go dark and come back. With 0, the level is
	// loaded before LoadLevel returns.
	Fade float64
}

// LoadLevel replaces the scene's level with one from LevelNamed or levels.FromText. Nil does nothing.
func (s Stage) LoadLevel(level *levels.Level, options LoadOptions) {
	switch {
	case level == nil:
	case options.Fade > 0:
		s.check(s.scene.Stage.FadeToLevel(level, options.Entrance, options.Fade))
	default:
		s.check(s.scene.Load(level, options.Entrance))
	}
}

// Layer returns how a layer is drawn, or nil if there is none of that name.
func (s Stage) Layer(name string) *components.LayerStyle {
	if layer := s.scene.Layer(name); layer != nil {
		return s.scene.Style(layer)
	}
	return nil
}

// AddLayer adds a layer, which lasts as an entity spawned now would.
func (s Stage) AddLayer(name string) *components.LayerStyle {
	layer, err := s.scene.AddLayer(name)
	if s.check(err); err != nil {
		return new(components.LayerStyle)
	}
	return s.scene.Style(layer)
}

// Tile returns the cell that a layer has at a point, or 0.
func (s Stage) Tile(layer string, at geom.Vec) levels.Cell {
	found, err := s.scene.NeedLayer(layer)
	if s.check(err); err != nil {
		return 0
	}
	return found.Tile(at)
}

// SetTile changes that cell, in the picture and in collision.
func (s Stage) SetTile(layer string, at geom.Vec, cell levels.Cell) {
	found, err := s.scene.NeedLayer(layer)
	if err == nil {
		err = s.scene.SetTile(found, at, cell)
	}
	s.check(err)
}

// SwitchScene ends every scene on the stack and begins another: when the tick ends, or in the dark
// middle of a fade of some seconds.
func (s Stage) SwitchScene(name string, fade float64) { s.check(s.scene.Stage.SwitchScene(name, fade)) }

// PushScene begins a scene over the running one, which is still drawn but no longer runs.
func (s Stage) PushScene(name string, fade float64) { s.check(s.scene.Stage.PushScene(name, fade)) }

// PopScene ends the top scene.
func (s Stage) PopScene(fade float64) { s.check(s.scene.Stage.PopScene(fade)) }

// Fade covers the picture with a colour over some seconds: an amount of 1 hides it, and 0 clears it.
func (s Stage) Fade(amount, seconds float64, color geom.Color) {
	s.scene.Stage.Fade.Color = color
	s.scene.Stage.Fade.To(amount, seconds)
}

// HitStop freezes everything for some seconds, from the next tick. Presses made meanwhile are kept.
func (s Stage) HitStop(seconds float64) { s.scene.Stage.HitStop(seconds) }

// Paused reports whether the scene's systems are stopped.
func (s Stage) Paused() bool { return s.scene.Paused }

// SetPaused stops or starts the scene's systems. Its own functions and the tick hooks go on.
func (s Stage) SetPaused(paused bool) { s.scene.Paused = paused }

// SetSpeed sets how fast the window runs the scene's ticks, from 0.01 to 8. Below 1 is slow motion.
func (s Stage) SetSpeed(speed float64) {
	if !(speed >= stage.MinSpeed && speed <= stage.MaxSpeed) {
		s.check(fmt.Errorf("a scene's speed must be from %v to %v, not %v", stage.MinSpeed, stage.MaxSpeed, speed))
		return
	}
	s.scene.Speed = speed
}

// Action returns one of the game's actions by name, for Scene.Input.
func (s Stage) Action(name string) input.Action {
	action, known := s.scene.Stage.Config.Actions.Find(name)
	if !known {
		s.check(fmt.Errorf("unknown action %q; bind it in game.toml", name))
	}
	return action
}

// Quit ends the game when the tick ends.
func (s Stage) Quit() { s.scene.Stage.Quit = true }
