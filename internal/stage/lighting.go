package stage

import (
	"slices"
	"unsafe"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// LightingKey is the key of a level's file that holds its components.Lighting.
const LightingKey = "lighting"

// Lighting returns the settings that light the scene and the entity that has them, or nil. The level's
// come first, then any entity's, then those of the scene's Root.
func (s *Scene) Lighting() (holder ecs.Entity, settings *components.Lighting) {
	for _, e := range [...]ecs.Entity{s.Level, s.otherLighting(), s.Root} {
		if settings = ecs.Get[components.Lighting](s.World, e); settings != nil {
			return e, settings
		}
	}
	return holder, nil
}

func (s *Scene) otherLighting() (holder ecs.Entity) {
	ecs.Each(s.World, func(e ecs.Entity, _ *components.Lighting) {
		if e != s.Root {
			holder = e
		}
	})
	return holder
}

// lightingType finds the built-in component even where a game has taken its name.
func (s *Stage) lightingType() *schema.Type {
	all := s.Library.Prefabs.Kinds.All()
	return all[slices.IndexFunc(all, func(c *schema.Component) bool { return c.Type != nil && c.Type.Go.Name() == "Lighting" })].Type
}

// DefaultLighting returns the settings with every field at its default.
func (s *Stage) DefaultLighting() components.Lighting {
	return *(*components.Lighting)(s.lightingType().Defaults())
}

// ApplyLighting writes a table into some settings. On a problem they are unchanged.
func (s *Stage) ApplyLighting(settings *components.Lighting, table value.Value) error {
	var decoder schema.Decoder
	next := *settings
	if decoder.Decode(s.lightingType(), unsafe.Pointer(&next), table, LightingKey); decoder.Err() == nil {
		*settings = next
	}
	return decoder.Err()
}

func (s *Stage) checkLighting(level *levels.Level) error {
	for _, m := range level.Extra.Members {
		if m.Name == LightingKey {
			settings := s.DefaultLighting()
			return locateAll(s.ApplyLighting(&settings, m.Value), level.File, m.Value.Line)
		}
		if fault.Nearest(m.Name, []string{LightingKey}) != "" {
			s.Warn(fault.At(level.File, m.Value.Line, "unknown key %q; did you mean %q?", m.Name, LightingKey))
		}
	}
	return nil
}

// lightLevel gives the level the settings in its file. Unless those differ from the ones that it had
// before, whatever scripts have set stays.
func (s *Scene) lightLevel(level, before *levels.Level) {
	table, has := level.Extra.Get(LightingKey)
	if before != nil {
		if old, had := before.Extra.Get(LightingKey); had == has && old.Equal(table) {
			return
		}
	}
	if !has {
		ecs.Remove[components.Lighting](s.World, s.Level)
		return
	}
	settings := ecs.Add[components.Lighting](s.World, s.Level)
	*settings = s.Stage.DefaultLighting()
	_ = s.Stage.ApplyLighting(settings, table) // CheckLevel has passed it
}

// keepLighting remembers the settings of the nameless first scene, which are the whole game's.
func (s *Scene) keepLighting() {
	if settings := ecs.Get[components.Lighting](s.World, s.Root); settings != nil && s.Name == "" {
		kept := *settings
		s.Stage.lighting = &kept
	}
}

// inheritLighting starts a new scene with the game's settings.
func (s *Scene) inheritLighting() {
	if s.Stage.Scenes[0].keepLighting(); s.Stage.lighting != nil {
		*ecs.Add[components.Lighting](s.World, s.Root) = *s.Stage.lighting
	}
}
