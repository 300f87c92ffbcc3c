package systems

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/physics"
)

// The controller alone moves a character, and dynamic bodies stop it as solids do. While one is near,
// a stand-in with the character's mass and velocity takes part in the step, just before. That is what
// pushes crates and weighs down planks, and the controller learns from it what pushed back.

const (
	// standInReach is how near a body must be for a character to have a stand-in.
	standInReach = 4
	// flingSpeed is how much faster than the body under it a character must rise to be thrown off.
	flingSpeed = 80
	// tremor is a speed of the ground that a character need not share at once.
	tremor = 20
	// sliver is a ledge, between two bodies that are not quite in line, that is too narrow to land on.
	sliver = 0.5
	// jumpKick is the share of a jump's momentum that the body jumped from gets.
	jumpKick = 0.4
)

// bodyDouble is a character's part in the step.
type bodyDouble struct {
	body     physics.Body
	start    geom.Vec // its feet
	velocity geom.Vec
	ground   physics.State // of the dynamic body stood on, before the step
}

func (s *Scene) sendStandIns() {
	s.Physics.Foresee(engine.Key{}, TickTime)
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		path := c.Box(t.Position()).Grow(standInReach + perTick(math.Abs(c.VX+c.Momentum)+math.Abs(c.VY)))
		tether := ecs.Get[components.Tether](s.World, e)
		tethered := tether != nil && tether.Attached
		if !tethered && !s.Physics.BodiesNear(engine.Key{}, path) || s.isDead(e) {
			s.LetGo(e)
			ecs.Remove[bodyDouble](s.World, e)
			return
		}
		m, in := s.moverOf(e, c, t), ecs.Add[bodyDouble](s.World, e)
		if m.send(in); tethered {
			m.holdTether(tether, in)
		}
	})
}

func (m *mover) send(in *bodyDouble) {
	world := m.scene.Physics
	walker := physics.Walker{Owner: m.entity, Mass: m.Mass, Step: max(m.StepHeight, sliver), Steep: m.steep, Ignore: m.filter.Ignore}
	in.start, in.ground = m.feet, physics.State{}
	switch normal := m.ground.Normal; {
	case m.Grounded && m.walkable(normal):
		lift, across := m.groundVelocity(), m.VX+m.drift
		if m.Frozen {
			across = 0
		}
		// Its weight is split so that it does not slide down the slope: the ground takes that part directly.
		walker.Velocity = lift.Add(geom.V(across, -across*normal.X/normal.Y))
		walker.Gravity = normal.Scale(min(world.Gravity().Dot(normal), 0))
		if m.ground.Dynamic {
			walker.Ground, walker.Lean = m.ground.Body, along(world.Gravity(), normal).Scale(m.Mass)
			in.ground = world.State(m.ground.Body)
			// Were it to copy every tremor of a light plank, it would have no inertia to calm them with.
			if own := world.State(in.body).Velocity.Sub(walker.Velocity).Dot(normal); math.Abs(own) < tremor {
				walker.Velocity = walker.Velocity.Add(normal.Scale(own))
			}
		} else {
			walker.Braced = true
			// A solid has carried it already, and is about to make that move again for the step.
			in.start = m.feet.Sub(geom.V(perTick(lift.X-m.ground.Surface.Conveyor), perTick(lift.Y)))
		}
	case !m.Frozen:
		if walker.Velocity = geom.V(m.VX+m.Momentum+m.drift, m.VY); m.swinging {
			_, walker.Gravity.Y = m.arc()
		}
	}
	walker.Box, in.velocity = m.Box(in.start), walker.Velocity
	in.body = world.Walk(engine.Key{}, in.body, walker)
}

func (s *Scene) followStandIns() {
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		in := ecs.Get[bodyDouble](s.World, e)
		if in == nil {
			return
		}
		m := s.moverOf(e, c, t)
		// One that was put inside a solid is freed when it next moves.
		if s.Physics.OverlapsBox(m.box(), m.solids()) {
			return
		}
		scripted := m.VY != m.vy
		if m.follow(in, scripted); m.left == t.Position() {
			m.left = m.feet
		}
		if t.SetPosition(m.feet); !scripted {
			m.vy = m.VY
		}
	})
}

// follow takes on what happened to the stand-in.
func (m *mover) follow(in *bodyDouble, scripted bool) {
	world := m.scene.Physics
	moved, struck := world.Walked(engine.Key{}, in.body)
	velocity, goal := world.State(in.body).Velocity, in.start.Add(moved)
	if m.Grounded && in.ground.Awake || m.Grounded && m.ground.Dynamic && world.State(m.ground.Body).Awake {
		m.ride(in, velocity, scripted)
	}
	if m.insideBodies(sliver) {
		// It goes where the stand-in was pushed, and comes back as far as is free.
		start := m.feet
		m.shoveThroughBodies(goal.Sub(start))
		m.slide(start.Sub(m.feet))
	}
	if m.leaveBodies(); m.Frozen {
		return
	}
	if m.followTether(goal, velocity) {
		return
	}
	// Only what a body did counts: the controller meets walls and floors for itself.
	change := velocity.Sub(in.velocity)
	own := func(change, struck float64) float64 {
		return geom.Clamp(change, min(struck/m.Mass, 0), max(struck/m.Mass, 0))
	}
	if jolt := own(change.X, struck.X); jolt*m.Momentum < 0 && !m.Grounded {
		m.VX, m.Momentum = m.VX+m.Momentum+jolt, 0
	} else if !m.crawling && !m.climbing {
		m.VX += jolt
	}
	if !m.Grounded && !m.crawling && !m.climbing && !scripted {
		m.VY += own(change.Y, struck.Y)
	}
}

// ride moves a character with the dynamic body that it stands on.
func (m *mover) ride(in *bodyDouble, velocity geom.Vec, scripted bool) {
	world := m.scene.Physics
	before, after := in.ground, world.State(m.ground.Body)
	if after.Mass == 0 || before.Mass == 0 {
		return
	}
	slip := velocity.Sub(world.VelocityAt(m.ground.Body, m.feet))
	if slip.Dot(m.ground.Normal) > flingSpeed && velocity.Y < -flingSpeed && !scripted && !m.Frozen {
		m.lift = geom.V(velocity.X-m.VX, 0)
		m.leaveGround()
		m.VY = velocity.Y
		return
	}
	m.shoveThroughBodies(after.Position.Add(m.feet.Sub(before.Position).Rotate(after.Angle - before.Angle)).Sub(m.feet))
	m.leaveBodies()
	// An upright box ends a little off a surface that has turned under it.
	reach := 1 + float64(m.Width*math.Abs(after.Angle-before.Angle)/57)
	if hit, found := m.cast(geom.V(0, reach)); found && m.walkable(hit.Normal) {
		m.shift(geom.V(0, float64(reach*hit.Fraction)))
		m.ground = hit
	}
}

func (m *mover) shoveThroughBodies(motion geom.Vec) {
	m.filter.SkipDynamic = true
	m.shove(motion)
	m.filter.SkipDynamic = false
}

// deepestBody returns the shortest way out of the dynamic body that a character is deepest inside.
func (m *mover) deepestBody() (normal geom.Vec, depth float64) {
	filter := m.filter
	filter.OnlyDynamic = true
	m.scene.Physics.EachWayOut(m.box(), filter, func(c physics.Collider, way geom.Vec, far float64) {
		ridden := m.Grounded && c.Body == m.ground.Body && m.walkable(way)
		// What rests on its head is the step's to hold up, and would only press it into the floor.
		resting := m.Grounded && m.walkable(way.Scale(-1))
		if far > depth && !resting && (!c.Surface.OneWay || ridden) {
			normal, depth = way, far
		}
	})
	return normal, depth
}

func (m *mover) insideBodies(allowed float64) bool {
	_, depth := m.deepestBody()
	return depth > allowed
}

// leaveBodies moves a character out of dynamic bodies, as far as solids leave room.
func (m *mover) leaveBodies() {
	for range 4 {
		normal, depth := m.deepestBody()
		switch {
		case depth == 0:
			return
		case m.walkable(normal):
			m.shoveThroughBodies(geom.V(0, depth/normal.Y))
		case m.Grounded:
			m.shoveThroughBodies(geom.V(depth/normal.X, 0))
		default:
			m.shoveThroughBodies(normal.Scale(depth))
		}
	}
}

// slipOffSliver moves a falling character off the very edge of a body, and reports whether it did.
func (m *mover) slipOffSliver() bool {
	start := m.feet
	for _, side := range [...]float64{-sliver, sliver} {
		m.slide(geom.V(side, 0))
		if _, held := m.cast(geom.V(0, 2)); !held {
			return true
		}
		m.feet = start
	}
	return false
}

// kickGround gives a dynamic body that is jumped from its share of the jump.
func (m *mover) kickGround(speed float64) {
	if m.Grounded && m.ground.Dynamic {
		mass := min(m.Mass, float64(2*m.scene.Physics.State(m.ground.Body).Mass))
		m.scene.Physics.ApplyImpulse(m.ground.Body, geom.V(0, float64(mass*speed*jumpKick)), m.feet)
	}
}

// groundVelocity returns how fast the ground moves under a character's feet.
func (m *mover) groundVelocity() geom.Vec {
	speed := geom.V(m.ground.Surface.Conveyor, 0)
	if m.ground.Dynamic {
		return speed.Add(m.scene.Physics.VelocityAt(m.ground.Body, m.feet))
	}
	if placed := ecs.Get[placedSolid](m.scene.World, m.ground.Owner); placed != nil {
		arm := m.feet.Sub(placed.position).Sub(placed.pivot)
		speed = speed.Add(placed.velocity).Add(geom.V(-arm.Y, arm.X).Scale(placed.spin * (math.Pi / 180)))
	}
	return speed
}

func (s *Scene) watchStandIns() {
	ecs.OnRemove(s.World, func(_ ecs.Entity, in *bodyDouble) { s.Physics.RemoveBody(in.body) })
	ecs.OnRemove(s.World, func(e ecs.Entity, _ *components.Tether) { s.LetGo(e) })
	ecs.OnRemove(s.World, func(e ecs.Entity, _ *components.Character) {
		s.LetGo(e)
		ecs.Remove[bodyDouble](s.World, e)
	})
}
