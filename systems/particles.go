package systems

import (
	"fmt"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/particles"
)

// Burst plays an effect once, with no entity. It allocates nothing once the effect has been used.
func (s *Scene) Burst(effect string, at geom.Vec, options particles.Options) {
	program, err := s.library.Effect(effect)
	if err != nil {
		s.World.Fail(err)
		return
	}
	s.particles.Burst(program, at, options)
}

// SetParticleLimit takes the memory for as many particles as the scene is to hold at once, up to
// particles.MaxLimit. A change ends those that it has.
func (s *Scene) SetParticleLimit(limit int) { s.particles.SetLimit(limit) }

// Particles returns the scene's particles.
func (d Driver) Particles() *particles.Pool { return &d.scene.particles }

func runParticles(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, emitter *components.Emitter, t *components.Transform) {
		if emitter.Effect == "" {
			return
		}
		program, err := s.library.Effect(emitter.Effect)
		if err != nil {
			emitter.Effect = ""
			s.World.Fail(fmt.Errorf("the emitter of %s: %w", s.Describe(e), err))
			return
		}
		setting, source := s.emitterSetting(e, emitter, t), emitter.Source(engine.Key{})
		*source = s.particles.Hold(*source, e, program, &setting)
	})
	s.particles.Step()
}

func (s *Scene) emitterSetting(e ecs.Entity, emitter *components.Emitter, t *components.Transform) particles.Setting {
	side := s.Facing(e)
	offset := geom.V(float64(emitter.OffsetX*side*t.ScaleX), float64(emitter.OffsetY*t.ScaleY))
	setting := particles.Setting{
		Options: particles.Options{
			Angle: t.Rotation + float64(emitter.Angle*side), Mirror: side < 0, Scale: emitter.Scale, Amount: emitter.Amount,
			Color: emitter.Color, Layer: t.Layer, Z: t.Z,
		},
		At: t.Position().Add(offset.Rotate(t.Rotation)), Size: geom.V(emitter.Width, emitter.Height),
		Prewarm: emitter.Prewarm, Local: emitter.Attached, FillsView: emitter.FillView,
		Emitting: emitter.Emitting && emitter.Amount > 0 && emitter.Scale > 0,
	}
	if emitter.Color.A == 0 {
		setting.Color.R = 255 // the zero Color would be taken for white
	}
	if health := ecs.Get[components.Health](s.World, e); health != nil && health.Dead && health.Death != components.DeathStay {
		setting.Emitting = false // it is not drawn either
	}
	if emitter.FillView {
		view := s.View()
		setting.At, setting.Size, setting.Mirror = view.Center(), view.Size(), false
	}
	setting.Target = setting.At
	if box, has := s.Box(emitter.Target); has {
		setting.Target = box.Center()
	} else if target := ecs.Get[components.Transform](s.World, emitter.Target); target != nil {
		setting.Target = target.Position()
	}
	return setting
}
