package stage

import (
	"fmt"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// Update takes in whatever has changed of the scene's level, or of its neighbours, since it was loaded.
func (s *Scene) Update() error {
	if s.Source == nil || s.Source.Address == "" {
		return nil
	}
	level, err := s.Stage.Assets.Level(s.Source.Address)
	if err != nil {
		return fmt.Errorf("the level that is playing is gone from its file: %w", err)
	}
	if level != s.Source {
		return s.Refresh(level)
	}
	if !slices.Equal(s.neighbours, s.Stage.neighboursOf(level)) {
		s.buildGrids(level)
	}
	return nil
}

// Refresh takes in a new version of the scene's level while it plays. Layers are replaced. Entities
// that the file has not changed carry on, or stay gone, and so do players; the rest are spawned anew.
func (s *Scene) Refresh(level *levels.Level) error {
	if err := s.Stage.CheckLevel(level); err != nil {
		return err
	}
	type key struct {
		layer, prefab, name string
		at                  geom.Vec
	}
	keyOf := func(p placement) key {
		return key{p.layer.Name, p.record.Prefab, p.record.Name, geom.V(p.record.X, p.record.Y).Add((&Layer{Source: p.layer}).Origin())}
	}
	old := map[key][]*placement{}
	for i, p := range s.placed {
		old[keyOf(p)] = append(old[keyOf(p)], &s.placed[i])
	}
	next := s.Stage.placements(level)
	for i := range next {
		for _, was := range old[keyOf(next[i])] {
			if !was.entity.IsZero() && was.record.Values.Equal(next[i].record.Values) && was.record.Fallback.Equal(next[i].record.Fallback) {
				next[i].entity, was.entity = was.entity, ecs.Entity{}
				break
			}
		}
	}
	for _, was := range s.placed {
		if c := ecs.Get[components.Character](s.World, was.entity); c == nil || c.Player == 0 {
			s.World.Despawn(was.entity)
			continue
		}
		for i := range next {
			if next[i].entity.IsZero() && next[i].record.Prefab == was.record.Prefab {
				next[i].entity = was.entity
				_, _ = s.Stage.apply(s.World, was.entity, next[i]) // CheckLevel has passed it
				break
			}
		}
	}
	s.lightLevel(level, s.Source)
	s.Source, s.Bounds, s.placed = level, level.Bounds(), next
	s.arrangeLayers(level)
	return s.populate(next, "", false)
}
