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
	for _, p := range s.placements(level) {
		if p.record.Foreign && p.prefab == "" {
			s.warnOfOrphan(level, p.record)
		}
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
		images := []string{set.Image}
		for _, tile := range set.Tiles {
			images = append(images, tile.Image)
		}
		for _, image := range images {
			if image != "" && len(problems) < maxProblems {
				problems = append(problems, locateAll(s.Assets.Check("image", image), level.File, set.Line))
				problems = slices.DeleteFunc(problems, func(problem error) bool { return problem == nil })
			}
		}
	}
	s.neighboursOf(level)
	for i := range level.Layers {
		layer := &level.Layers[i]
		err := s.ApplyStyle(new(components.LayerStyle), s.drawable(level, layer), layer.Name)
		if layer.Skin != "" {
			err = errors.Join(err, s.checkSkin(layer.Skin))
		}
		problems = append(problems, locateAll(err, level.File, layer.Line))
	}
	return errors.Join(problems...)
}

// drawable returns a layer's settings, less an image that cannot be read: a level is playable without
// its background.
func (s *Stage) drawable(level *levels.Level, layer *levels.Layer) value.Value {
	settings := layer.Settings
	if image, _ := settings.Get("image"); image.Text != "" {
		if err := s.Assets.Check("image", image.Text); err != nil {
			s.Warn(fault.At(level.File, max(image.Line, layer.Line), "the layer %.60q is left without its picture: %v", layer.Name, err))
			settings.Members = slices.DeleteFunc(slices.Clone(settings.Members), func(m value.Member) bool { return m.Name == "image" })
		}
	}
	return settings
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
	if e, _ = prefabs.Create(w, p.prefab); p.prefab == "" && record.Prefab != "" {
		if ecs.Get[components.Identity](w, e).Prefab = record.Prefab; !record.Foreign {
			err = fault.Unknown("prefab", record.Prefab, prefabs.Names())
		}
	}
	t := ecs.Get[components.Transform](w, e)
	t.SetPosition(geom.V(record.X, record.Y).Add((&Layer{Source: p.layer}).Origin()))
	// A layer of objects is hidden to get it out of the way in its editor, and a hero must still be seen.
	hidden, _ := p.layer.Settings.Get("hidden")
	if staysInSight := hidden.Bool && record.Foreign && p.prefab != ""; t.Layer == MainLayer && !staysInSight {
		t.Layer = p.layer.Name
	}
	if record.Name != "" {
		ecs.Get[components.Identity](w, e).Name = record.Name
	}
	own, problem := s.apply(w, e, p)
	return e, own, errors.Join(err, problem)
}

func (s *Stage) apply(w *ecs.World, e ecs.Entity, p placement) (own []value.Member, err error) {
	if p.record.Foreign {
		return s.applyForeign(w, e, p.record, p.prefab != "")
	}
	return s.Library.Prefabs.Apply(w, e, p.record.Values)
}
