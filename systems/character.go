package systems

import (
	"fmt"
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

const (
	// firmly is how far a stick must lean to count as a direction.
	firmly = 0.5
	// freeingReach is how far a character that is inside a solid is moved to get it out.
	freeingReach = 256
	// liftMemory is how long a platform that has stopped still lends its speed to a jump.
	liftMemory = 6
	// overspeedGrip is the share of acceleration that slows a character going faster than it can run.
	overspeedGrip = 0.4
	wallJumpReach = 3
	wallJumpHold  = 9  // ticks in which a wall jump steers away from the wall
	stunTicks     = 15 // without steering, after a knockback
	dropTicks     = 12 // in which a moving platform that was dropped through cannot catch again
)

// characterMemory is what the controller keeps from tick to tick. Its counters are in ticks.
type characterMemory struct {
	started   bool
	home      geom.Vec // where it respawns when there is no checkpoint
	left      geom.Vec // where the controller last left it; anywhere else, a script has moved it
	sweptFrom geom.Vec // where this tick's move began
	vy        float64  // as the controller left it
	ground    physics.Hit
	lift      geom.Vec // the speed of the ground
	carried   geom.Vec // by solids, in this pass over them
	dropped   physics.Body
	wallSide  float64 // steered away from after a wall jump
	dash      geom.Vec
	drift     float64 // the speed across that wind or water lends
	tetherMemory
	crawlMemory

	heldJump, heldDash, hadPlayer bool
	jumping, wholeJump, climbing  bool
	stuck, wet, butting           bool

	coyote, jumpBuffer, dashBuffer int
	dashing, dashCooldown          int
	stun, wallHold, liftHold, drop int
	airJumpsMade, airDashesMade    int
	crushedOn                      int
}

// mover is one character being moved.
type mover struct {
	scene  *Scene
	entity ecs.Entity
	*components.Character
	*characterMemory
	feet   geom.Vec
	filter physics.Filter
	steep  float64 // the cosine of max_slope
	wading float64 // the share of it that is under water
	// pressing is true when what last stopped it across was a dynamic body, which it keeps its speed to push.
	pressing bool
}

func (s *Scene) memoryOf(e ecs.Entity, t *components.Transform) *characterMemory {
	memory := ecs.Add[characterMemory](s.World, e)
	if !memory.started {
		memory.started, memory.home, memory.sweptFrom, memory.crushedOn = true, t.Position(), t.Position(), -2
		memory.left.X = math.Inf(1)
	}
	return memory
}

func (s *Scene) moverOf(e ecs.Entity, c *components.Character, t *components.Transform) mover {
	m := mover{scene: s, entity: e, Character: c, characterMemory: s.memoryOf(e, t), feet: t.Position()}
	if m.steep = cosDefaultSlope; c.MaxSlope != defaultSlope {
		m.steep = geom.Direction(c.MaxSlope).X
	}
	if m.filter.IgnoreOwner, m.filter.As = e, physics.CharacterLayer; m.drop > 0 {
		m.filter.Ignore = m.dropped
	}
	return m
}

const defaultSlope, cosDefaultSlope = 50, 0.6427876096865394

func moveCharacters(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		if sum := t.X + t.Y + c.VX + c.VY + c.Momentum + c.MoveX; sum-sum != 0 {
			s.World.Fail(fmt.Errorf("the position or speed of %s is not a number", s.Describe(e)))
			return
		}
		m := s.moverOf(e, c, t)
		if m.sweptFrom = m.feet; c.Frozen {
			return
		}
		m.tick()
		t.SetPosition(m.feet)
		m.left, m.vy = m.feet, c.VY
	})
}

// tick is the whole of a character's movement. The order of its steps matters.
func (m *mover) tick() {
	if !m.getFree() {
		return
	}
	m.noticeScripts()
	m.steerCrawl()
	m.readButtons()
	m.feelFluids()
	m.startDash()
	m.grabLadder()
	m.jump()
	wasGrounded := m.Grounded
	switch {
	case m.dashing > 0:
		m.move(m.dashOn())
	case m.climbing:
		m.move(m.climbOn())
	case m.crawling:
		m.crawlOn()
	case m.led:
		m.swing()
	default:
		m.move(geom.V(m.run(), m.fall()))
	}
	m.takeHold(wasGrounded)
	m.countDown()
	m.probe()
	m.tilt()
	m.Motion = m.motion()
}

// solids sees whatever a character must never be inside.
func (m *mover) solids() physics.Filter {
	return physics.Filter{SkipOneWay: true, SkipDynamic: true, IgnoreOwner: m.entity, As: physics.CharacterLayer}
}

// getFree moves a character out of any solid that it was put in, and reports whether it is free.
func (m *mover) getFree() bool {
	world, solids := m.scene.Physics, m.solids()
	if !world.OverlapsBox(m.box(), solids) {
		m.stuck = false
		return true
	}
	shift, found := world.FreeSpot(m.box(), freeingReach, solids)
	if !found && !m.stuck {
		m.scene.library.Warn(fmt.Errorf("%s is inside solid ground at (%.6g, %.6g), with no free spot within %d pixels",
			m.scene.Describe(m.entity), m.feet.X, m.feet.Y, freeingReach))
	}
	m.shift(shift)
	m.stuck, m.sweptFrom = !found, m.feet
	return found
}

// noticeScripts takes in a position or speed that was set from outside.
func (m *mover) noticeScripts() {
	if m.feet != m.left {
		m.Grounded = m.VY >= 0 && !m.crawling && m.stickToGround(0, 0)
		m.swinging, m.led = m.swinging && !m.Grounded, false
	}
	if m.VY != m.vy {
		m.jumping, m.climbing, m.dashing = false, false, 0
		m.letGoOfSurface()
		m.ledAt = geom.V(m.VX, m.VY)
		if m.VY < 0 {
			m.leaveGround()
			m.coyote = 0
		}
	}
}

func (m *mover) readButtons() {
	if m.HoldJump && !m.heldJump {
		m.jumpBuffer, m.wholeJump = ticksIn(m.JumpBuffer)+1, false
	}
	if m.HoldDash && !m.heldDash {
		m.dashBuffer = ticksIn(m.JumpBuffer) + 1
	}
	m.heldJump, m.heldDash = m.HoldJump, m.HoldDash
	if steer := m.steering(); steer != 0 && m.dashing == 0 && !m.crawling {
		m.Facing = int(geom.Sign(steer))
	}
	if m.Grounded || m.climbing || m.crawling {
		m.coyote, m.airJumpsMade = ticksIn(m.CoyoteTime)+1, 0
		if m.dashing == 0 {
			m.airDashesMade = 0
		}
	}
	if m.Grounded {
		m.feelLift()
	}
}

func (m *mover) steering() float64 {
	switch {
	case m.stun > 0:
		return 0
	case m.wallHold > 0:
		return m.wallSide
	case m.sense != 0:
		return m.sense
	}
	return m.MoveX
}

// feelLift notes how fast the ground moves.
func (m *mover) feelLift() {
	if speed := m.groundVelocity(); speed != (geom.Vec{}) {
		m.lift, m.liftHold = speed, liftMemory
	} else if m.liftHold == 0 || m.ground.Owner.IsZero() {
		m.lift = geom.Vec{}
	}
}

// run speeds up or slows down, and returns the distance across.
func (m *mover) run() float64 {
	steer := m.steering()
	target, seconds := float64(steer*m.RunSpeed*(1-float64(m.wading*wadingLoss))), m.AccelerationTime
	grip := m.AirControl
	if m.Grounded {
		grip = 1 - m.ground.Surface.Slip
	}
	switch {
	case m.stun > 0:
		grip = float64(grip * 0.2)
	case steer == 0:
		seconds = m.BrakeTime
	case steer*m.VX < 0:
		seconds = min(m.BrakeTime, seconds)
	case math.Abs(m.VX) > math.Abs(target):
		grip = float64(grip * overspeedGrip)
	}
	change := m.speedChange(grip, seconds)
	m.VX = geom.Approach(m.VX, target, change)
	if steer*m.Momentum < 0 {
		m.Momentum = geom.Approach(m.Momentum, 0, change)
	}
	if m.Grounded {
		return perTick(m.VX + m.ground.Surface.Conveyor + m.drift)
	}
	return perTick(m.VX + m.Momentum + m.drift)
}

// speedChange returns how much the speed across can change in a tick.
func (m *mover) speedChange(grip, seconds float64) float64 {
	scale := m.RunSpeed
	// A character that can hardly run must not slide for ever after a knockback.
	if math.Abs(m.VX) > scale {
		scale = max(scale, 100)
	}
	return scale * grip / max(float64(seconds*TickRate), 1e-9)
}

func (m *mover) countDown() {
	m.led = false
	for _, counter := range [...]*int{
		&m.coyote, &m.jumpBuffer, &m.dashBuffer, &m.dashCooldown, &m.stun, &m.wallHold, &m.liftHold, &m.drop, &m.regrip,
	} {
		*counter = max(*counter-1, 0)
	}
	if m.dashing > 0 {
		if m.dashing--; m.dashing == 0 {
			m.endDash()
		}
	}
}

func (m *mover) motion() components.Motion {
	switch {
	case m.stun > 0:
		return components.Stunned
	case m.dashing > 0:
		return components.Dashing
	case m.climbing:
		return components.Climbing
	case m.crawling:
		return m.crawlMotion()
	case m.swinging:
		return components.Swinging
	case m.Grounded && (m.MoveX != 0 || m.sense != 0) && m.VX != 0:
		return components.Running
	case m.Grounded:
		return components.Idle
	case m.VY < 0:
		return components.Jumping
	case m.slidingDownWall():
		return components.WallSliding
	}
	return components.Falling
}

// Jump makes a character do a whole jump at its next chance, as if the button were pressed and held.
func (s *Scene) Jump(e ecs.Entity) {
	if c, t := ecs.Get[components.Character](s.World, e), ecs.Get[components.Transform](s.World, e); c != nil && t != nil {
		memory := s.memoryOf(e, t)
		memory.jumpBuffer, memory.wholeJump = ticksIn(c.JumpBuffer)+1, true
	}
}

// Launch throws a character at a velocity, as a spring does, and gives back its air jumps and dashes.
func (s *Scene) Launch(e ecs.Entity, velocity geom.Vec) { s.throw(e, velocity, 0) }

// Knock throws a character at a velocity, and takes away its steering for a quarter of a second.
func (s *Scene) Knock(e ecs.Entity, velocity geom.Vec) { s.throw(e, velocity, stunTicks) }

func (s *Scene) throw(e ecs.Entity, velocity geom.Vec, stun int) {
	if c, t := ecs.Get[components.Character](s.World, e), ecs.Get[components.Transform](s.World, e); c != nil && t != nil {
		memory := s.memoryOf(e, t)
		c.VX, c.VY, c.Momentum = velocity.X, velocity.Y, 0
		memory.stun, memory.wallHold, memory.airJumpsMade, memory.airDashesMade = stun, 0, 0, 0
		memory.vy = math.Inf(1)
	}
}
