package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// A tether is a rope joint on a character's stand-in, so it pulls what it holds as hard as it is pulled.
// While it swings or the line is taut, the character goes where the stand-in went.

// tetherMemory is what a character keeps of its line.
type tetherMemory struct {
	line     physics.Joint // zero until the step after it is attached
	onTile   bool          // it was shot at a tile, and holds only while one is there
	swinging bool
	led      bool // in this tick, to ledTo
	ledTo    geom.Vec
	ledAt    geom.Vec // the stand-in's velocity
}

// Tether attaches a character's line to a point of the world, or of the body or solid of the entity to,
// which may be the zero Entity. It gives the character a components.Tether if it has none.
func (s *Scene) Tether(e ecs.Entity, point geom.Vec, to ecs.Entity) {
	c, t := ecs.Get[components.Character](s.World, e), ecs.Get[components.Transform](s.World, e)
	if c == nil || t == nil {
		return
	}
	s.LetGo(e)
	m, tether := s.moverOf(e, c, t), ecs.Add[components.Tether](s.World, e)
	tether.Attached, tether.X, tether.Y, tether.To = true, point.X, point.Y, to
	tether.Length = max(point.Sub(m.box().Center()).Length(), tether.MinLength)
	m.letGoOfSurface()
	if m.climbing = false; !m.Grounded {
		m.startSwinging()
	}
}

// ShootTether attaches a character's line to the first thing in a direction from its middle, within the
// line's MaxLength, and reports whether there was any.
func (s *Scene) ShootTether(e ecs.Entity, direction geom.Vec) bool {
	c, t := ecs.Get[components.Character](s.World, e), ecs.Get[components.Transform](s.World, e)
	if c == nil || t == nil {
		return false
	}
	reach := direction.Unit().Scale(ecs.Add[components.Tether](s.World, e).MaxLength)
	from, filter := c.Box(t.Position()).Center(), physics.Filter{IgnoreOwner: e}
	hit, found := s.Physics.CastRay(from, reach, filter)
	if found {
		s.Tether(e, hit.Point, hit.Owner)
		s.memoryOf(e, t).onTile = hit.Body == physics.Body{}
	}
	return found
}

// LetGo releases a character's line, if it is attached. The character keeps its speed.
func (s *Scene) LetGo(e ecs.Entity) {
	tether, memory := ecs.Get[components.Tether](s.World, e), ecs.Get[characterMemory](s.World, e)
	if tether == nil || memory == nil || !tether.Attached {
		return
	}
	s.Physics.RemoveJoint(memory.line)
	if c := ecs.Get[components.Character](s.World, e); c != nil && memory.swinging {
		// What steering accounts for stays under its control. The rest is momentum, which the air does not brake.
		speed, steered := c.VX+c.Momentum, float64(c.MoveX*c.RunSpeed)
		c.VX = geom.Clamp(speed, min(steered, 0), max(steered, 0))
		c.Momentum = speed - c.VX
	}
	tether.Attached, tether.To, memory.tetherMemory = false, ecs.Entity{}, tetherMemory{}
}

// letGoOfLevel releases every line but those that hold an entity which is still there.
func (s *Scene) letGoOfLevel() {
	for e := range s.World.All() {
		if tether := ecs.Get[components.Tether](s.World, e); tether != nil && !s.World.Alive(tether.To) {
			s.LetGo(e)
		}
	}
}

func (m *mover) startSwinging() {
	m.swinging, m.jumping, m.VX, m.Momentum = true, false, m.VX+m.Momentum, 0
	m.airJumpsMade, m.airDashesMade, m.coyote = 0, 0, 0
}

// holdTether readies the line for the step, and lets go if what it held is gone.
func (m *mover) holdTether(tether *components.Tether, in *bodyDouble) {
	s, far := m.scene, geom.V(tether.X, tether.Y)
	if m.line == (physics.Joint{}) {
		def := physics.JointDef{Kind: physics.Rope, A: s.BodyOf(tether.To), B: in.body, Anchor: s.Physics.State(in.body).Center, AnchorA: far, Collide: true}
		if tether.To.IsZero() || def.A != (physics.Body{}) {
			m.line, _ = s.Physics.AddJoint(def) // one that is refused does not hold
		}
	}
	state, holds := s.Physics.JointState(m.line)
	if holds && m.onTile {
		_, holds = s.Physics.Nearest(far, 1, physics.Filter{SkipDynamic: true})
	}
	if !holds {
		s.LetGo(m.entity)
		return
	}
	switch reel := perTick(float64(m.MoveY * tether.ReelSpeed)); {
	case m.Frozen || m.stun > 0:
	case reel < 0:
		// From where it is, so that slack is taken up, and a character that is held back winds up no force.
		tether.Length = max(min(state.Travel, tether.Length)+reel, state.Travel+reel+reel, min(tether.MinLength, tether.Length))
	case reel > 0 && state.Travel > tether.Length-1:
		tether.Length = min(tether.Length+reel, max(tether.MaxLength, tether.Length))
	}
	if err := s.Physics.SetJoint(m.line, physics.JointSettings{Length: max(tether.Length, 1)}); err != nil {
		s.LetGo(m.entity)
	}
}

// followTether notes where the stand-in went, and reports whether the character must go there too.
func (m *mover) followTether(goal, velocity geom.Vec) bool {
	state, holds := m.scene.Physics.JointState(m.line)
	if !holds {
		return false
	}
	tether := ecs.Get[components.Tether](m.scene.World, m.entity)
	tether.X, tether.Y = state.AnchorA.X, state.AnchorA.Y
	taut := state.Force > 0 || state.Travel > tether.Length-hair && goal != m.feet && m.MoveY < 0
	if m.Grounded && taut && goal.Sub(m.feet).Dot(m.ground.Normal) > 0.05 {
		m.leaveGround()
	}
	if !m.Grounded && taut && !m.swinging {
		m.startSwinging()
	}
	if m.led, m.ledTo, m.ledAt = m.swinging || taut, goal, velocity; m.led && m.Grounded {
		m.VX = velocity.X - m.groundVelocity().X - m.drift
	}
	return m.led
}

// swing takes a character where its line led the stand-in, and steers for the next step.
func (m *mover) swing() {
	if m.Grounded {
		m.move(geom.V(m.ledTo.X-m.feet.X, 0))
		m.run()
		return
	}
	m.move(m.ledTo.Sub(m.feet))
	if hit, found := m.cast(geom.V(0, 0.05)); found && !m.Grounded && m.ledAt.Y > -1 && m.MoveY >= 0 && m.walkable(hit.Normal) {
		m.shift(geom.V(0, float64(0.05*hit.Fraction)))
		m.land(hit)
	}
	if m.VX, m.Momentum = m.ledAt.X-m.drift, 0; m.Grounded {
		return
	}
	tether := ecs.Get[components.Tether](m.scene.World, m.entity)
	out := m.box().Center().Sub(geom.V(tether.X, tether.Y)).Unit()
	push := along(geom.V(perTick(float64(m.steering()*tether.Swing)), 0), out)
	m.VX, m.VY = m.VX+push.X, m.ledAt.Y+push.Y
}

// jumpOffTether lets go with a hop on top of the swing.
func (m *mover) jumpOffTether() {
	speed, _ := m.arc()
	hop := float64(speed * ecs.Get[components.Tether](m.scene.World, m.entity).Hop)
	if m.led {
		m.VX, m.VY = m.ledAt.X-m.drift, m.ledAt.Y
	}
	m.scene.LetGo(m.entity)
	m.VY, m.jumpBuffer = min(m.VY, 0)-hop, 0
	ecs.Emit(m.scene.World, Jumped{m.entity, "tether"})
}
