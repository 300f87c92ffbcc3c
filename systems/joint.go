package systems

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// motorStrength is the force that a motor has by default for each unit of mass that it drives, and its
// torque for each pixel of that body's size.
const motorStrength = 200 * physics.DefaultGravity

// placedJoint is a joint as the collision world has it.
type placedJoint struct {
	joint  physics.Joint
	place  components.JointPlace
	plenty float64 // its motor's default force
}

func (s *Scene) syncJoint(e ecs.Entity, t *components.Transform, joint *components.Joint) {
	placed := ecs.Add[placedJoint](s.World, e)
	gone := func(named ecs.Entity) bool { return !named.IsZero() && !s.World.Alive(named) }
	if joint.Broken = joint.Broken || gone(joint.Body) || gone(joint.To); joint.Broken || placed.place != joint.JointPlace {
		s.Physics.RemoveJoint(placed.joint)
	}
	if joint.Broken {
		return
	}
	var err error
	if _, holds := s.Physics.JointState(placed.joint); !holds {
		err = s.buildJoint(e, t, joint, placed)
	}
	if err = cmp.Or(err, s.Physics.SetJoint(placed.joint, placed.settings(t, joint))); err != nil {
		joint.Broken = true
		s.World.Fail(s.blame(e, "joint", err))
	}
}

func (placed *placedJoint) settings(t *components.Transform, joint *components.Joint) physics.JointSettings {
	settings := physics.JointSettings{
		Length: joint.Length, Hertz: joint.Frequency, DampingRatio: joint.Damping,
		Limit: joint.Lower != 0 || joint.Upper != 0, Lower: joint.Lower, Upper: joint.Upper,
		Motor: joint.MotorSpeed != 0 || joint.MotorForce > 0, MotorSpeed: joint.MotorSpeed, MaxForce: cmp.Or(joint.MotorForce, placed.plenty),
		BreakForce: joint.BreakForce, BreakTorque: joint.BreakTorque,
	}
	if joint.Kind == components.JointMouse {
		settings.Target, settings.MaxForce = t.Position(), joint.MotorForce
	}
	return settings
}

// buildJoint adds a joint to the collision world, unless one of its bodies is disabled.
func (s *Scene) buildJoint(e ecs.Entity, t *components.Transform, joint *components.Joint, placed *placedJoint) error {
	held := cmp.Or(joint.Body, e)
	switch {
	case ecs.Get[components.Body](s.World, held) == nil && held == e:
		return errors.New("it has no body to hold; give the entity one, or name one in joint.body")
	case ecs.Get[components.Body](s.World, held) == nil:
		return fmt.Errorf("joint.body is %s, which has no body to hold", s.pointOut(held))
	case !joint.To.IsZero() && !s.canHold(joint.To):
		if ecs.Get[link](s.World, e) != nil {
			return s.cannotHold("what it is tied to", joint.To)
		}
		return s.cannotHold("joint.to", joint.To)
	case joint.Kind == components.JointMouse && held == e:
		return errors.New("a mouse joint draws a body toward its own entity, so joint.body must name another")
	}
	def := physics.JointDef{
		Owner: e, A: s.BodyOf(joint.To), B: s.BodyOf(held), Collide: joint.Collide,
		Anchor: s.pointOf(e, geom.V(joint.X, joint.Y)), Axis: geom.Direction(joint.Axis + t.Rotation),
	}
	if def.B == (physics.Body{}) || def.A == (physics.Body{}) && !joint.To.IsZero() {
		return nil
	}
	if def.AnchorA = def.Anchor.Add(geom.V(joint.ToX, joint.ToY)); !joint.To.IsZero() {
		def.AnchorA = s.pointOf(joint.To, geom.V(joint.ToX, joint.ToY))
	}
	placed.place, placed.plenty = joint.JointPlace, float64(motorStrength*s.Physics.State(def.B).Mass)
	if def.Kind = jointKind(joint.Kind); def.Kind != physics.Prismatic {
		placed.plenty = float64(placed.plenty * s.Physics.Bounds(def.B).Size().Length())
	}
	if def.Kind == physics.Wheel {
		def.Axis = geom.V(-def.Axis.Y, def.Axis.X)
	}
	var err error
	def.JointSettings = placed.settings(t, joint)
	placed.joint, err = s.Physics.AddJoint(def)
	return err
}

func (s *Scene) canHold(e ecs.Entity) bool {
	return ecs.Get[components.Body](s.World, e) != nil || ecs.Get[components.Solid](s.World, e) != nil
}

// pointOf returns where in the world a point is that is measured from an entity's pivot, and turns with it.
func (s *Scene) pointOf(e ecs.Entity, offset geom.Vec) geom.Vec {
	t := ecs.Add[components.Transform](s.World, e)
	return t.Position().Add(s.Pivot(e)).Add(offset.Rotate(t.Rotation))
}

func jointKind(kind components.JointKind) physics.JointKind {
	switch kind {
	case components.JointWeld:
		return physics.Weld
	case components.JointPrismatic:
		return physics.Prismatic
	case components.JointWheel:
		return physics.Wheel
	case components.JointDistance:
		return physics.Distance
	case components.JointRope:
		return physics.Rope
	case components.JointSpring:
		return physics.Spring
	case components.JointMouse:
		return physics.Mouse
	}
	return physics.Revolute
}

// JointOf returns the handle in Scene.Physics of an entity's joint. It is no joint before the entity's
// first tick, and once it is broken.
func (s *Scene) JointOf(e ecs.Entity) physics.Joint {
	if placed := ecs.Get[placedJoint](s.World, e); placed != nil {
		return placed.joint
	}
	return physics.Joint{}
}

func (s *Scene) readJoint(e ecs.Entity, joint *components.Joint) {
	state, _ := s.Physics.JointState(s.JointOf(e))
	joint.Travel, joint.Force = state.Travel, state.Force
}

func (s *Scene) jointBroke(e ecs.Entity) {
	joint := ecs.Get[components.Joint](s.World, e)
	if joint == nil {
		return
	}
	joint.Broken = true
	ecs.Emit(s.World, JointBroke{e})
	if link := ecs.Get[link](s.World, e); link != nil {
		ecs.Emit(s.World, JointBroke{link.of})
	}
}

func (s *Scene) removeJoint(e ecs.Entity, _ *components.Joint) {
	s.Physics.RemoveJoint(s.JointOf(e))
	ecs.Remove[placedJoint](s.World, e)
}
