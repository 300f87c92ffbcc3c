package systems

import (
	"fmt"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// placedBody is a body as the collision world has it. One that is not dynamic has a placedSolid too,
// and is moved as a solid is.
type placedBody struct {
	body     physics.Body
	settings components.BodySettings
	points   []geom.Vec
	ignores  []string
	pivot    geom.Vec
	wet      bool
	// As they were last read or written. A difference is a script's doing.
	position, velocity geom.Vec
	rotation, spin     float64
}

// moveBodies is one step of physics, with characters taking part through their stand-ins.
func moveBodies(s *Scene) {
	ecs.Each(s.World, func(_ ecs.Entity, settings *components.Physics) {
		s.Physics.SetGravity(geom.V(settings.GravityX, settings.GravityY))
		s.Physics.SetSubsteps(settings.Substeps)
	})
	s.syncBodies()
	ecs.Each2(s.World, s.syncJoint)
	ecs.Each2(s.World, s.moveRopeTop)
	s.stirFluids()
	s.sendStandIns()
	s.Physics.Step(TickTime)
	s.Physics.EachMoved(s.readBody)
	ecs.Each(s.World, s.readJoint)
	s.followStandIns()
	s.relayContacts()
}

func (s *Scene) resetPhysics(ecs.Entity, *components.Physics) {
	s.Physics.SetGravity(geom.V(0, physics.DefaultGravity))
	s.Physics.SetSubsteps(physics.DefaultSubsteps)
}

// syncBodies is all that a sleeping body costs, so it looks nothing up for one that is unchanged.
func (s *Scene) syncBodies() {
	unplaced := 0
	ecs.Tables(s.World, func(entities []ecs.Entity, _ []components.Body) { unplaced += len(entities) })
	ecs.Tables3(s.World, func(entities []ecs.Entity, transforms []components.Transform, bodies []components.Body, all []placedBody) {
		unplaced -= len(entities)
		for i := range all {
			if placed, body := &all[i], &bodies[i]; !placed.madeOf(body) || !placed.movesAs(&transforms[i], body) {
				s.BodyOf(entities[i])
			}
		}
	})
	if unplaced > 0 {
		ecs.Each(s.World, func(e ecs.Entity, _ *components.Body) { s.BodyOf(e) })
	}
}

func (placed *placedBody) madeOf(body *components.Body) bool {
	return placed.settings == body.BodySettings && slices.Equal(placed.points, body.Points) && slices.Equal(placed.ignores, body.Ignores)
}

func (placed *placedBody) movesAs(t *components.Transform, body *components.Body) bool {
	return placed.position == t.Position() && placed.rotation == t.Rotation && placed.velocity == geom.V(body.VX, body.VY) && placed.spin == body.Spin
}

// syncBody gives the collision world whatever has been changed in a body's entity.
func (s *Scene) syncBody(e ecs.Entity, t *components.Transform, body *components.Body) *placedBody {
	placed := s.buildBody(e, t, body)
	if !body.IsDynamic() || placed.movesAs(t, body) {
		return placed
	}
	velocity := geom.V(body.VX, body.VY)
	moved, thrown := placed.position != t.Position() || placed.rotation != t.Rotation, placed.velocity != velocity || placed.spin != body.Spin
	if sum := t.X + t.Y + t.Rotation + body.VX + body.VY + body.Spin; sum-sum != 0 {
		s.World.Fail(fmt.Errorf("the position or speed of %s is not a number", s.Describe(e)))
		return placed
	}
	if moved {
		s.Physics.Teleport(placed.body, t.Position().Add(placed.pivot), t.Rotation)
	}
	if thrown {
		s.Physics.SetVelocity(placed.body, velocity, body.Spin)
	}
	placed.position, placed.rotation, placed.velocity, placed.spin = t.Position(), t.Rotation, velocity, body.Spin
	return placed
}

// buildBody gives an entity its body, or changes that when its settings have changed.
func (s *Scene) buildBody(e ecs.Entity, t *components.Transform, body *components.Body) *placedBody {
	placed := ecs.Get[placedBody](s.World, e)
	if placed != nil && placed.madeOf(body) {
		return placed
	}
	placed = ecs.Add[placedBody](s.World, e)
	placed.settings, placed.points, placed.ignores, placed.pivot = body.BodySettings, body.Points, body.Ignores, body.Pivot()
	placed.position, placed.rotation = t.Position(), t.Rotation
	def, err := s.describeBody(e, t, body)
	switch {
	case err != nil || body.Disabled:
	case placed.body == physics.Body{}:
		placed.body, err = s.Physics.AddBody(def)
	default:
		err = s.Physics.Redefine(placed.body, def)
	}
	if err != nil || body.Disabled {
		s.Physics.RemoveBody(placed.body)
		placed.body = physics.Body{}
	}
	if err != nil {
		s.World.Fail(s.blame(e, "body", err))
		return placed
	}
	if body.IsDynamic() {
		placed.velocity, placed.spin = geom.V(body.VX, body.VY), body.Spin
		s.Physics.SetVelocity(placed.body, placed.velocity, placed.spin)
		ecs.Remove[placedSolid](s.World, e)
	} else {
		*ecs.Add[placedSolid](s.World, e) = placedSolid{body: placed.body, pivot: placed.pivot, position: t.Position(), rotation: t.Rotation}
	}
	body.Asleep = false
	return placed
}

func (s *Scene) describeBody(e ecs.Entity, t *components.Transform, body *components.Body) (def physics.BodyDef, err error) {
	if err = s.checkBodyIsAlone(e); err != nil {
		return def, err
	}
	if s.shapes, err = body.AppendShapes(s.shapes[:0]); err != nil {
		return def, err
	}
	def = physics.BodyDef{
		Owner: e, Kind: physics.Dynamic, Position: t.Position().Add(body.Pivot()), Angle: t.Rotation, Shapes: s.shapes,
		Surface: physics.Surface{OneWay: body.OneWay, Conveyor: body.Conveyor},
		Density: body.Density, Mass: body.Mass, Friction: body.Friction, Bounce: body.Bounce,
		Damping: body.Damping, SpinDamping: body.SpinDamping, GravityScale: body.GravityScale,
		FixedRotation: body.FixedRotation, NeverSleeps: !body.CanSleep, Sensor: body.Sensor,
	}
	switch body.Kind {
	case components.Kinematic:
		def.Kind = physics.Kinematic
	case components.Static:
		def.Kind = physics.Static
	}
	s.checkLayers(e, body)
	if def.Ignores, err = s.Physics.Layers(body.Ignores...); err == nil && body.Layer != "" {
		def.Layer, err = s.Physics.Layers(body.Layer)
	}
	return def, err
}

// driveKinematics moves kinematic bodies' entities by their velocities. The bodies follow as solids do.
func (s *Scene) driveKinematics() {
	ecs.Each3(s.World, func(_ ecs.Entity, t *components.Transform, body *components.Body, _ *placedSolid) {
		if body.Kind == components.Kinematic && !body.Disabled {
			t.X, t.Y, t.Rotation = t.X+perTick(body.VX), t.Y+perTick(body.VY), t.Rotation+perTick(body.Spin)
		}
	})
}

// syncFixedBody takes a body that is not dynamic to its entity's transform.
func (s *Scene) syncFixedBody(e ecs.Entity, t *components.Transform, body *components.Body) {
	if body.IsDynamic() {
		return
	}
	s.buildBody(e, t, body)
	if placed := ecs.Get[placedSolid](s.World, e); placed != nil {
		s.followTransform(e, t, placed, body.OneWay, body.Disabled || body.Sensor || slices.Contains(body.Ignores, "character"))
	}
}

// readBody puts a dynamic body's entity where the step left it.
func (s *Scene) readBody(handle physics.Body, e ecs.Entity) {
	placed, t := ecs.Get[placedBody](s.World, e), ecs.Get[components.Transform](s.World, e)
	if placed == nil || t == nil || placed.body != handle {
		return
	}
	state, body := s.Physics.State(handle), ecs.Get[components.Body](s.World, e)
	fall := placed.velocity.Length()
	placed.position, placed.rotation = state.Position.Sub(placed.pivot), state.Angle
	t.X, t.Y, t.Rotation, body.Asleep = placed.position.X, placed.position.Y, state.Angle, !state.Awake
	placed.readVelocity(body, state)
	s.noteWater(e, &placed.wet, state.Center, fall)
}

func (placed *placedBody) readVelocity(body *components.Body, state physics.State) {
	placed.velocity, placed.spin = state.Velocity, state.Spin
	body.VX, body.VY, body.Spin = state.Velocity.X, state.Velocity.Y, state.Spin
}

func (s *Scene) removeBody(e ecs.Entity, _ *components.Body) {
	if placed := ecs.Get[placedBody](s.World, e); placed != nil {
		s.Physics.RemoveBody(placed.body)
		ecs.Remove[placedBody](s.World, e)
		if ecs.Get[components.Solid](s.World, e) == nil {
			ecs.Remove[placedSolid](s.World, e)
		}
	}
}

// BodyOf returns the handle in Scene.Physics of an entity's body or solid, brought up to date with the
// entity. It is the zero Body when there is neither, or it is disabled.
func (s *Scene) BodyOf(e ecs.Entity) physics.Body {
	t := ecs.Get[components.Transform](s.World, e)
	if body := ecs.Get[components.Body](s.World, e); body != nil && t != nil {
		return s.syncBody(e, t, body).body
	}
	if solid := ecs.Get[components.Solid](s.World, e); solid != nil && t != nil {
		return s.buildSolid(e, t, solid).body
	}
	return physics.Body{}
}

// ApplyImpulse strikes an entity's dynamic body at a point of the world. An impulse is a mass times a
// velocity.
func (s *Scene) ApplyImpulse(e ecs.Entity, impulse, point geom.Vec) {
	handle := s.BodyOf(e)
	s.Physics.ApplyImpulse(handle, impulse, point)
	if body := ecs.Get[components.Body](s.World, e); body != nil && body.IsDynamic() && handle != (physics.Body{}) {
		ecs.Get[placedBody](s.World, e).readVelocity(body, s.Physics.State(handle))
	}
}

// Pivot returns the point that an entity turns about, from its position. It is zero unless it has a body.
func (s *Scene) Pivot(e ecs.Entity) geom.Vec {
	if body := ecs.Get[components.Body](s.World, e); body != nil {
		return body.Pivot()
	}
	return geom.Vec{}
}

// relayContacts emits the step's events, each to both of its entities.
func (s *Scene) relayContacts() {
	for _, event := range s.Physics.Events() {
		if event.Kind == physics.Broke {
			s.jointBroke(event.JointOwner)
			continue
		}
		s.relayContact(event)
		event.OwnerA, event.OwnerB, event.Normal, event.SpeedA = event.OwnerB, event.OwnerA, event.Normal.Scale(-1), event.Speed-event.SpeedA
		s.relayContact(event)
	}
}

func (s *Scene) relayContact(event physics.Event) {
	e, other := event.OwnerA, event.OwnerB
	switch {
	case !s.World.Alive(e):
	case event.Kind == physics.Began:
		ecs.Emit(s.World, Collided{e, other})
	case event.Kind == physics.Ended:
		ecs.Emit(s.World, Separated{e, other})
	default:
		ecs.Emit(s.World, Impacted{e, other, event.Speed, event.Point, event.Normal.Scale(-1)})
		if body := ecs.Get[components.Body](s.World, e); body != nil && body.Damage > 0 && min(event.SpeedA, event.Speed) >= body.DamageSpeed {
			s.Hurt(other, Damage{Amount: body.Damage, From: e, Cause: "impact"})
		}
	}
}
