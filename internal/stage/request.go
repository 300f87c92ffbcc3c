package stage

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/systems"
)

// request is a change of scene or level that waits for the tick's end, and then for the dark.
type request struct {
	fade   float64 // seconds to go dark and come back
	fading bool
	grant  func() error
}

// SwitchScene replaces the whole stack with a new scene.
func (s *Stage) SwitchScene(name string, fade float64) error {
	def, err := s.Definition(name)
	return s.ask(err, fade, func() error {
		for len(s.Scenes) > 0 {
			s.close()
		}
		s.open(def)
		return nil
	})
}

// PushScene puts a new scene over the running one, which is still drawn but no longer runs.
func (s *Stage) PushScene(name string, fade float64) error {
	def, err := s.Definition(name)
	return s.ask(err, fade, func() error {
		if len(s.Scenes) == maxScenes {
			return fmt.Errorf("scene %q cannot be pushed: %d are on the stack already", name, maxScenes)
		}
		s.open(def)
		return nil
	})
}

// PopScene ends the top scene, and the one below runs on.
func (s *Stage) PopScene(fade float64) error {
	alone := errors.New("there is no scene below this one to go back to")
	if len(s.Scenes) == 1 && len(s.requests) == 0 {
		return alone
	}
	return s.ask(nil, fade, func() error {
		if len(s.Scenes) == 1 {
			return alone
		}
		s.close()
		return nil
	})
}

// FadeToLevel loads a level into the top scene, in the dark middle of a fade.
func (s *Stage) FadeToLevel(level *levels.Level, entrance string, fade float64) error {
	return s.ask(nil, fade, func() error { return s.Top().Load(level, entrance) })
}

func (s *Stage) ask(err error, fade float64, grant func() error) error {
	if err == nil && len(s.requests) >= maxSceneChanges {
		err = fmt.Errorf("over %d changes of scene or level are waiting", maxSceneChanges)
	}
	if err == nil {
		s.requests = append(s.requests, request{fade: fade, grant: grant})
	}
	return err
}

// leaving reports whether the picture is going dark for a change. Nothing runs meanwhile.
func (s *Stage) leaving() bool { return len(s.requests) > 0 && s.requests[0].fading }

func (s *Stage) grantRequests() {
	for granted := 0; len(s.requests) > 0 && s.err == nil; granted++ {
		next := &s.requests[0]
		// At the very start there is nothing to fade out of.
		if next.fade > 0 && !next.fading {
			if next.fading = true; s.Ticks == 0 {
				s.Fade.To(1, 0)
			} else {
				s.Fade.To(1, next.fade/2)
			}
		}
		if next.fading && s.Fade.Moving() {
			return
		}
		due := *next
		s.requests = slices.Delete(s.requests, 0, 1)
		if due.fading {
			s.Fade.To(0, due.fade/2)
		}
		if granted == maxSceneChanges {
			s.requests = nil
			s.Fail(fmt.Errorf("the scenes never settle: scene %q keeps asking for another as it begins", s.Top().Name))
			return
		}
		s.Fail(due.grant())
		s.Fail(s.Top().Driver().CatchUp())
	}
}

func (s *Scene) takeExit(reached systems.ExitReached) {
	exit := ecs.Get[components.Exit](s.World, reached.Entity)
	if exit == nil || exit.To == "" || len(s.Stage.requests) > 0 {
		return
	}
	level, err := s.Stage.Assets.Level(exit.To)
	if err == nil {
		err = s.Stage.FadeToLevel(level, exit.Entrance, exit.Fade)
	}
	s.Stage.Fail(err)
}
