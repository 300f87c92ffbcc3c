package stage

import (
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// LoadScenery loads a level for a picture of the whole: with no entities, neighbours or parallax.
func (s *Stage) LoadScenery(level *levels.Level) error {
	scenery := *level
	scenery.Layers, scenery.Neighbours = slices.Clone(level.Layers), nil
	for i := range scenery.Layers {
		layer := &scenery.Layers[i]
		if layer.Entities = nil; layer.ParallaxOrigin != nil {
			layer.ParallaxOrigin, layer.Scale = nil, geom.Vec{} // such a layer is scaled for its distance
		}
	}
	return s.Do(func() error { return s.Top().Load(&scenery, "") })
}
