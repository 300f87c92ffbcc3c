package systems

import (
	"fmt"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
)

// MisspeltLayer returns a warning the first time that a game uses a collision layer whose name is
// nearly a built-in one's, and otherwise nil.
func (d Driver) MisspeltLayer(name string) error {
	if name == "" || !d.scene.library.isFirst("layer", name) {
		return nil
	}
	meant := fault.Nearest(name, []string{"terrain", "character", "body", "rope", "bridge"})
	// A name that is two letters longer or shorter is another word, as "train" is.
	if longer := len(name) - len(meant); meant == "" || meant == name || longer < -1 || longer > 1 {
		return nil
	}
	return fmt.Errorf("%q makes a new collision layer; did you mean %q?", name, meant)
}

func (s *Scene) checkLayers(e ecs.Entity, body *components.Body) {
	check := func(field, name string) {
		if err := (Driver{s}).MisspeltLayer(name); err != nil {
			s.library.Warn(s.blame(e, "body", fmt.Errorf("in %s, %w", field, err)))
		}
	}
	check("body.layer", body.Layer)
	for _, name := range body.Ignores {
		check("body.ignores", name)
	}
}
