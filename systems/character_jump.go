package systems

import (
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// hangBand is the share of take-off speed below which a jump is near its top.
const hangBand = 0.2

// arc returns the take-off speed and gravity, in pixels and seconds, of a held jump that peaks at
// jump_height after jump_time, apex hang included. The time is rounded so that the peak is on a tick.
func (m *mover) arc() (speed, gravity float64) {
	seconds, eased := float64(max(1, ticksIn(m.JumpTime)))/TickRate, 1-m.ApexHang
	timeShare := 1 - hangBand + hangBand/eased
	heightShare := 1 - hangBand*hangBand + hangBand*hangBand/eased
	speed = 2 * m.JumpHeight * timeShare / (heightShare * seconds)
	return speed, speed * timeShare / seconds
}

func (m *mover) jump() {
	if m.jumpBuffer == 0 || m.stun > 0 {
		return
	}
	switch {
	case m.Grounded && m.MoveY > firmly && m.dropThrough():
		m.jumpBuffer = 0
	case m.climbing:
		m.takeOff("ladder")
	case m.crawling:
		m.jumpOffSurface()
	case m.swinging:
		m.jumpOffTether()
	case m.coyote > 0:
		m.takeOff("ground")
		m.VY += min(m.lift.Y, 0)
		m.Momentum = m.lift.X
	case m.dashing > 0:
	case m.WallJump && m.kickOffWall():
		m.takeOff("wall")
	case m.airJumpsMade < m.AirJumps && !m.aboutToLand():
		m.airJumpsMade++
		m.takeOff("air")
	}
}

func (m *mover) takeOff(from string) {
	speed, _ := m.arc()
	m.kickGround(speed)
	m.Grounded, m.VY, m.led = false, -speed, false
	m.jumping, m.climbing, m.jumpBuffer, m.coyote, m.dashing = true, false, 0, 0, 0
	ecs.Emit(m.scene.World, Jumped{m.entity, from})
}

// aboutToLand keeps a press just above the ground from using up an air jump.
func (m *mover) aboutToLand() bool {
	if m.VY <= 0 || m.jumpBuffer < 3 {
		return false
	}
	hit, found := m.cast(geom.V(0, perTick(m.VY+m.VY)))
	return found && m.walkable(hit.Normal)
}

func (m *mover) kickOffWall() bool {
	for _, side := range [...]float64{facing(m.Character), -facing(m.Character)} {
		if m.wallWithin(float64(side * wallJumpReach)) {
			m.VX, m.Momentum, m.Facing = float64(-side*m.WallJumpSpeed), 0, int(-side)
			m.wallSide, m.wallHold = -side, wallJumpHold
			return true
		}
	}
	return false
}

// dropThrough steps just inside the one-way floor underfoot, where it no longer holds.
func (m *mover) dropThrough() bool {
	down, solids := geom.V(0, 0.01), m.filter
	solids.SkipOneWay = true
	if _, blocked := m.scene.Physics.CastBox(m.box(), down, solids); blocked || !m.ground.Surface.OneWay {
		return false
	}
	m.feet = m.feet.Add(down)
	m.dropped, m.drop, m.filter.Ignore = m.ground.Body, dropTicks, m.ground.Body
	m.leaveGround()
	// Starting from rest, it would fall behind a sinking platform and land on it again.
	m.coyote, m.VY = 0, max(m.lift.Y, 0)
	return true
}

func (m *mover) slidingDownWall() bool {
	return m.WallSlide && m.WallAhead && m.steering()*facing(m.Character) > 0
}

// fall applies gravity and returns the distance down. It integrates exactly, switching gravity at
// the very speeds where that changes, so that jump_height holds for any tuning.
func (m *mover) fall() float64 {
	if m.Grounded {
		m.VY = 0
		return 0
	}
	speed, gravity := m.arc()
	fastest := m.MaxFallSpeed
	if m.slidingDownWall() {
		fastest = m.WallSlideSpeed
	}
	if m.VY > fastest {
		m.VY = geom.Approach(m.VY, fastest, perTick(float64(gravity*3)))
		return perTick(m.VY)
	}
	distance, seconds := 0.0, float64(TickTime)
	for range 5 {
		pull, until := m.gravityNow(speed, gravity)
		until = min(until, fastest)
		if m.VY >= fastest || pull <= 0 {
			break
		}
		span, next := (until-m.VY)/pull, until
		if span > seconds {
			span, next = seconds, m.VY+float64(pull*seconds)
		}
		distance += float64((m.VY + next) * 0.5 * span)
		if m.VY, seconds = next, seconds-span; seconds <= 0 {
			break
		}
	}
	return distance + float64(m.VY*seconds)
}

// gravityNow returns the gravity at the present speed, and the speed up to which it holds.
func (m *mover) gravityNow(takeOff, gravity float64) (pull, until float64) {
	band, held := float64(takeOff*hangBand), m.HoldJump || m.wholeJump || m.ShortHop >= 1
	switch hanging := m.jumping && held; {
	case hanging && m.VY < -band:
		return gravity, -band
	case hanging && m.VY < band:
		return float64(gravity * (1 - m.ApexHang)), band
	case m.VY >= 0 && m.wading > 0:
		return gravity, math.Inf(1) // falling harder than it rises would keep it bobbing
	case m.VY >= 0:
		return float64(gravity * m.FallGravity), math.Inf(1)
	case m.jumping:
		return max(gravity, takeOff*takeOff/(2*m.JumpHeight*m.ShortHop)), 0
	}
	return gravity, 0
}
