package systems

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

const (
	// swimDepth is the share of a character that must be under water for it to swim.
	swimDepth = 0.3
	// swimStroke is how hard up and down push in water, as a share of gravity.
	swimStroke = 0.9
	// wadingLoss is the share of its run speed that a character loses under water.
	wadingLoss = 0.35
	// footing is the share of the wind that moves a character on the ground.
	footing = 0.5
)

// fluid is this tick's water or wind.
type fluid struct {
	physics.Fluid
	entity ecs.Entity
}

// stirred is an entity's water as it last was, so that a change can wake what floats in it.
type stirred struct{ physics.Fluid }

func (s *Scene) stirFluids() {
	s.fluids = s.fluids[:0]
	ecs.Each2(s.World, func(e ecs.Entity, water *components.Water, t *components.Transform) {
		var now physics.Fluid
		if !water.Disabled {
			now = physics.Fluid{Area: water.At(t.Position()), Density: water.Density, Flow: geom.V(water.FlowX, water.FlowY), Drag: water.Drag}
			s.fluids = append(s.fluids, fluid{now, e})
		}
		if last := ecs.Add[stirred](s.World, e); last.Fluid != now {
			s.Physics.WakeWithin(last.Area)
			s.Physics.WakeWithin(now.Area)
			last.Fluid = now
		}
	})
	ecs.Each2(s.World, func(e ecs.Entity, wind *components.Wind, t *components.Transform) {
		if flow := geom.V(wind.X, wind.Y); !wind.Disabled && flow != (geom.Vec{}) {
			s.fluids = append(s.fluids, fluid{physics.Fluid{Area: wind.At(t.Position()), Flow: flow, Drag: wind.Drag, Wind: true}, e})
		}
	})
	for i := range s.fluids {
		s.Physics.Immerse(s.fluids[i].Fluid, TickTime)
	}
}

func (s *Scene) drain(e ecs.Entity, _ *components.Water) {
	if last := ecs.Get[stirred](s.World, e); last != nil {
		s.Physics.WakeWithin(last.Area)
		ecs.Remove[stirred](s.World, e)
	}
}

// noteWater emits a splash when a point has come into water.
func (s *Scene) noteWater(e ecs.Entity, wet *bool, point geom.Vec, speed float64) {
	for i := range s.fluids {
		// What bobs at the surface stays wet.
		if f := &s.fluids[i]; !f.Wind && (f.Area.Contains(point) || *wet && f.Area.Grow(8).Contains(point)) {
			if !*wet {
				ecs.Emit(s.World, Splashed{e, f.entity, speed})
			}
			*wet = true
			return
		}
	}
	*wet = false
}

// feelFluids lifts, slows and blows a character. It takes a character to have a density of 1.
func (m *mover) feelFluids() {
	m.InWater, m.wading = false, 0
	if len(m.scene.fluids) == 0 && m.drift == 0 && !m.wet {
		return
	}
	box, before := m.box(), m.VY
	m.scene.noteWater(m.entity, &m.wet, m.feet.Sub(geom.V(0, 1)), geom.V(m.VX, m.VY).Length())
	_, gravity := m.arc()
	drift, rate, rise := 0.0, 3.0, 0.0
	for i := range m.scene.fluids {
		f := &m.scene.fluids[i]
		if !f.Area.Overlaps(box) {
			continue
		}
		size := geom.V(min(box.Max.X, f.Area.Max.X)-max(box.Min.X, f.Area.Min.X), min(box.Max.Y, f.Area.Max.Y)-max(box.Min.Y, f.Area.Min.Y))
		share := float64(size.X / m.Width * (size.Y / m.Height))
		drag := min(float64(f.Drag*share), TickRate)
		if f.Wind {
			drag = min(drag/m.Mass, TickRate)
		} else {
			m.wading = min(m.wading+share, 1)
			rise += float64(gravity * share * (f.Density - float64(m.MoveY*swimStroke)))
		}
		if drift, rate = drift+float64(f.Flow.X*share), drag; !f.Wind || f.Flow.Y != 0 {
			rise += float64(drag * (m.VY - f.Flow.Y))
		}
	}
	if m.Grounded {
		drift = float64(drift * footing)
	}
	if m.drift += perTick(float64((drift - m.drift) * rate)); drift == 0 && math.Abs(m.drift) < 1 {
		m.drift = 0
	}
	if m.InWater = m.wading >= swimDepth; m.InWater {
		m.coyote, m.airJumpsMade = max(m.coyote, 1), 0
	}
	if m.climbing || m.crawling || m.Grounded && rise <= gravity*max(m.FallGravity, 1) {
		return
	}
	if m.VY = before - perTick(rise); m.VY < 0 {
		m.leaveGround()
	}
}
