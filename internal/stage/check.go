package stage

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

const maxProblems = 200

// CheckLevel reports every problem that would stop a level from loading in this game, and warns of
// the rest.
func (s *Stage) CheckLevel(level *levels.Level) error {
	problems := []error{s.CheckScenery(level)}
	scratch := ecs.NewWorld(s.Library.Registry)
	for _, p := range placements(level) {
		e, _, err := s.create(scratch, p)
		if states := ecs.Get[components.States](scratch, e); states != nil && err == nil {
			err = s.Library.CheckState(states.Machine, states.Start)
		}
		scratch.Despawn(e)
		_ = scratch.Settle() // nothing runs in it
		if err = locateAll(err, level.File, p.record.Line); p.record.Foreign {
			for _, problem := range fault.Split(err) {
				s.Warn(problem)
			}
		} else if err != nil && len(problems) < maxProblems {
			problems = append(problems, err)
		}
	}
	return errors.Join(problems...)
}

// CheckScenery is CheckLevel for all but the entities.
func (s *Stage) CheckScenery(level *levels.Level) error {
	for _, warning := range level.Warnings {
		s.Warn(warning)
	}
	problems := []error{s.checkLighting(level)}
	for _, set := range level.Tilesets {
		problems = append(problems, locateAll(s.Assets.Check("image", set.Image), level.File, set.Line))
	}
	for i := range level.Layers {
		layer := &level.Layers[i]
		err := s.ApplyStyle(new(components.LayerStyle), layer.Settings, layer.Name)
		if layer.Skin != "" {
			err = errors.Join(err, s.checkSkin(layer.Skin))
		}
		problems = append(problems, locateAll(err, level.File, layer.Line))
	}
	return errors.Join(problems...)
}

func (s *Stage) checkSkin(path string) error {
	skin, err := s.Assets.Image(path)
	if err != nil {
		return err
	}
	if size := skin.Pixels.Rect.Size(); size.X%16 != 0 || size.Y%8 != 0 {
		return fmt.Errorf("skin %q is %d by %d pixels; it must be 8 by 4 cells, each with an even size", path, size.X, size.Y)
	}
	return nil
}

// create makes a level's entity as far as it can, and returns the values left for the script.
func (s *Stage) create(w *ecs.World, p placement) (e ecs.Entity, own []value.Member, err error) {
	record, prefabs := p.record, s.Library.Prefabs
	if e, err = prefabs.Create(w, record.Prefab); err != nil {
		e, _ = prefabs.Create(w, "")
		ecs.Get[components.Identity](w, e).Prefab = record.Prefab
	}
	t := ecs.Get[components.Transform](w, e)
	t.SetPosition(geom.V(record.X, record.Y).Add((&Layer{Source: p.layer}).Origin()))
	if t.Layer == MainLayer {
		t.Layer = p.layer.Name
	}
	if record.Name != "" {
		ecs.Get[components.Identity](w, e).Name = record.Name
	}
	values := record.Values
	if record.Foreign {
		// Another editor has no place called "fields", so its lists are the script's.
		values.Members = slices.DeleteFunc(slices.Clone(values.Members), func(m value.Member) bool {
			mine := m.Value.Kind >= value.KindList && prefabs.Kinds.Named(m.Name) == nil
			if mine {
				own = append(own, m)
			}
			return mine
		})
	}
	rest, problem := prefabs.Apply(w, e, values)
	return e, append(own, rest...), errors.Join(err, problem)
}
