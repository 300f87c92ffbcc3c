package bound

import (
	"fmt"

	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/particles"
)

// AddEffect defines a particle effect, for emitters and Scene.Burst to name. It is copied.
func (g *Game) AddEffect(name string, effect particles.Effect) {
	file := string(effect.Encode())
	g.add(func(s *stage.Stage) error {
		checked, err := particles.Read(engine.Key{}, "", file, s.Assets.Check)
		if err != nil {
			return fmt.Errorf("effect %q: %s", name, err.Error())
		}
		s.Assets.DefineEffect(name, checked)
		return nil
	})
}
