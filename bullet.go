package bound

import (
	"runtime"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/stage"
)

// AddBullet defines a kind of bullet. Build is given one with the default values.
func (g *Game) AddBullet(name string, build func(*bullets.Kind)) {
	g.components = append(g.components, func(s *stage.Stage) error {
		kind := s.Library.Bullets.NewKind()
		build(&kind)
		return s.Library.Bullets.Define(name, kind)
	})
}

// AddPattern defines a pattern for guns and Scene.Shoot, from one list of steps or several that run
// side by side.
func (g *Game) AddPattern(name string, tracks ...[]bullets.Step) {
	_, file, line, _ := runtime.Caller(1)
	g.add(func(s *stage.Stage) error {
		if err := s.Library.Bullets.DefinePattern(name, file, line, tracks); err != nil {
			return fault.At(file, line, "%v", err)
		}
		return nil
	})
}
