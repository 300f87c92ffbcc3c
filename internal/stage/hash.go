package stage

import (
	"github.com/bound-engine/bound/internal/digest"
	"github.com/bound-engine/bound/internal/engine"
)

// Hash folds in the state of the run: its time, its random stream and every registered component.
func (s *Stage) Hash(h *digest.Hash) {
	h.Int(s.Ticks)
	h.Uint(uint64(s.Random))
	h.Int(s.hitStop)
	s.hashFlags(h)
	for _, scene := range s.Scenes {
		h.Text(scene.Name)
		h.Int(scene.Ticks)
		h.Bool(scene.Paused)
		scene.Driver().Bullets().Hash(h)
		store := scene.World.Untyped(engine.Key{})
		for e := range scene.World.All() {
			// A sum, so that the order in which components were registered does not count.
			var sum digest.Hash
			for _, kind := range s.Library.Prefabs.Kinds.All() {
				if p := store.Get(kind, e); p != nil && kind.Type != nil {
					one := digest.Hash(kind.Type.Hash(p))
					one.Text(kind.Name)
					sum += one
				}
			}
			h.Uint(uint64(sum))
		}
		for _, layer := range scene.Layers {
			if layer.ownCells {
				for _, cell := range layer.Cells {
					h.Uint(uint64(cell))
				}
			}
		}
	}
}
