package stage

import "github.com/bound-engine/bound/ecs"

// noteUnfinished is given the scene and level that a tick began in. If the tick failed on its way into
// another, that one is half built, and is begun again should the game go on.
func (s *Stage) noteUnfinished(scene *Scene, level ecs.Entity) {
	if s.err == nil || len(s.Scenes) == 0 {
		return
	}
	switch top := s.Top(); {
	case top != scene && top.Ticks == 0:
		s.redo = func() {
			s.close()
			s.open(s.defs[top.Name])
		}
	case top == scene && top.Level != level && top.Source != nil:
		s.redo = func() { s.Fail(top.Load(top.Source, "")) }
	}
}

func (s *Stage) redoUnfinished() {
	if s.redo != nil {
		if s.redo(); s.err == nil {
			s.redo = nil
		}
	}
}
