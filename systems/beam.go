package systems

import (
	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
)

// beamLead is how far a lock-on beam's bend is from its muzzle, as a share of the way to its end.
const beamLead = 0.75

type beamMemory struct {
	ticks int      // since it came on
	tip   geom.Vec // where it would end if nothing were in the way
}

func runBeams(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, beam *components.Beam, t *components.Transform) {
		memory, warning := ecs.Add[beamMemory](s.World, e), ticksIn(beam.Warning)
		if beam.Duration > 0 && memory.ticks >= warning+max(ticksIn(beam.Duration), 1) {
			beam.On = false
		}
		if !beam.On || s.isDown(e) {
			if memory.ticks > 0 {
				beam.Target = ecs.Entity{}
			}
			beam.Phase, beam.Time, beam.Touching, memory.ticks = components.BeamOff, 0, false, 0
			return
		}
		memory.ticks++
		if beam.Phase, beam.Time = components.BeamFiring, float64(memory.ticks)/TickRate; memory.ticks <= warning {
			beam.Phase = components.BeamWarning
		}
		s.listShotTargets()
		curve := s.aimBeam(e, beam, t, memory)
		beam.SetCurve(engine.Key{}, s.shineBeam(e, beam, curve), memory.ticks == 1)
	})
}

func (s *Scene) aimBeam(e ecs.Entity, beam *components.Beam, t *components.Transform, memory *beamMemory) bullets.Curve {
	from, angle := s.muzzle(e, t, geom.V(beam.OffsetX, beam.OffsetY), beam.Angle)
	if beam.Terrain {
		from = s.shots.Muzzle(from, from.Sub(s.breech(e, t)), e)
	}
	way := geom.Direction(angle)
	goal := from.Add(way.Scale(beam.Length))
	if !beam.LockOn {
		memory.tip = goal
		return bullets.Curve{From: from, Bend: from.Lerp(goal, 0.5), To: goal}
	}
	reaches := func(t *bullets.Target) bool {
		return t != nil && !t.Hidden && t.Center.Sub(from).Length() <= beam.Length
	}
	target := s.shots.Target(beam.Target)
	if !reaches(target) {
		target = s.shots.Nearest(from, s.TeamOf(e))
	}
	if beam.Target = (ecs.Entity{}); reaches(target) {
		beam.Target, goal = target.Entity, target.Center
	}
	if memory.ticks == 1 {
		memory.tip = from.Add(way.Scale(goal.Sub(from).Length()))
	}
	if gap, most := goal.Sub(memory.tip), perTick(beam.Agility); gap.Length() > most {
		goal = memory.tip.Add(gap.Unit().Scale(most))
	}
	if span := goal.Sub(from); span.Length() > beam.Length {
		goal = from.Add(span.Unit().Scale(beam.Length))
	}
	memory.tip = goal
	return bullets.Curve{From: from, Bend: from.Add(way.Scale(beamLead * goal.Sub(from).Length())), To: goal}
}

// shineBeam hurts what a curve touches, and returns as much of it as gets through.
func (s *Scene) shineBeam(e ecs.Entity, beam *components.Beam, curve bullets.Curve) bullets.Curve {
	free := 1.0
	if beam.Terrain {
		free = s.shots.Blocked(curve, e)
	}
	firing := beam.Phase == components.BeamFiring
	if curve, beam.Touching = curve.Until(free), firing && free < 1; !firing {
		return curve
	}
	for _, crossing := range s.shots.Crossed(curve, beam.Width/2, s.TeamOf(e)) {
		s.burn(crossing.Target.Entity, Damage{Amount: beam.Damage, From: e, Cause: "beam"})
		if beam.Touching = true; !beam.Pierce {
			return curve.Until(crossing.When)
		}
	}
	return curve
}
