package systems

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// A crawler's box stays upright and slides round the outside of the terrain. Ground that can be stood on
// is left to the ordinary controller, and only the picture turns.

const (
	// slippery is the slip from which a surface cannot be clung to.
	slippery = 0.5
	// clingReach is how far a surface can be from a crawler that keeps hold of it.
	clingReach = 2
	// cornerBite is how far past an outer corner a crawler goes to take the next face.
	cornerBite = 0.5
	// regripTicks is how long after letting go nothing is clung to.
	regripTicks = 8
	// The picture turns and shifts by at most this many degrees and pixels in a tick.
	tiltStep, gripStep = 18, 2.5
)

// crawlMemory is what a crawler keeps. The surface that it clings to is characterMemory.ground.
type crawlMemory struct {
	crawling bool
	// sense is 1 for going the way that is right on a floor, and -1 for the other. It holds, round any
	// corner, for as long as the controls stay at stick.
	sense  float64
	stick  geom.Vec
	regrip int
}

func (m *mover) stickNow() geom.Vec {
	const deadZone = 0.2
	way := func(axis float64) float64 {
		if math.Abs(axis) < deadZone {
			return 0
		}
		return geom.Sign(axis)
	}
	return geom.V(way(m.MoveX), lean(m.MoveY))
}

func grippable(hit physics.Hit) bool {
	return !hit.Dynamic && !hit.Surface.OneWay && hit.Surface.Slip < slippery
}

// steerCrawl reads the controls afresh when they change.
func (m *mover) steerCrawl() {
	if m.crawling && !m.Crawl {
		m.letGoOfSurface()
	}
	if stick := m.stickNow(); stick != m.stick || !m.crawling && !m.Grounded {
		if m.stick, m.sense = stick, 0; m.crawling {
			m.chooseSense()
		}
	}
}

func (m *mover) chooseSense() {
	normal := m.ground.Normal
	switch across := normal.Cross(m.stick); {
	case math.Abs(across) > 0.3:
		m.sense = geom.Sign(across)
	case normal.Dot(m.stick) > 0:
		m.letGoOfSurface()
	case m.stick.X != 0:
		m.sense = m.stick.X // pushing into a wall climbs it
	}
}

func (m *mover) letGoOfSurface() {
	if m.crawling {
		m.crawling, m.sense, m.regrip = false, 0, regripTicks
	}
}

// takeHold starts a crawl: up a wall that is pushed against, round the edge that was just walked off, or
// along a ceiling that is reached for.
func (m *mover) takeHold(wasGrounded bool) {
	if !m.Crawl || m.crawling || m.climbing || m.regrip+m.stun+m.dashing > 0 {
		return
	}
	side, start := geom.Sign(m.steering()), m.feet
	steep := func(hit physics.Hit, found bool) bool { return found && grippable(hit) && !m.walkable(hit.Normal) }
	if wasGrounded && !m.Grounded && m.VY >= 0 && side != 0 && grippable(m.ground) {
		m.slide(geom.V(0, cornerBite))
		if hit, found := m.slide(geom.V(float64(-side*(perTick(math.Abs(m.VX+m.drift))+clingReach)), 0)); steep(hit, found) {
			m.cling(hit, side)
			return
		}
		m.feet = start
	}
	if hit, found := m.cast(geom.V(float64(side*0.05), 0)); steep(hit, found) && m.VY > -m.CrawlSpeed {
		stepped := m.Grounded && m.stepOver(float64(side*0.5), m.StepHeight)
		if m.feet = start; !stepped {
			m.cling(hit, side)
			return
		}
	}
	if m.MoveY < -firmly && !m.Grounded {
		if hit, found := m.slide(geom.V(0, -clingReach)); steep(hit, found) {
			m.cling(hit, 0)
			m.chooseSense()
			return
		}
		m.feet = start
	}
}

func (m *mover) cling(surface physics.Hit, sense float64) {
	m.scene.LetGo(m.entity)
	m.crawling, m.ground, m.sense, m.stick = true, surface, sense, m.stickNow()
	m.Grounded, m.jumping, m.wallHold, m.coyote = false, false, 0, 0
	m.VX, m.VY, m.Momentum, m.lift = 0, 0, 0, geom.Vec{}
}

// crawlOn follows the surface, a pixel at a time.
func (m *mover) crawlOn() {
	start := m.feet
	if hit, found := m.slide(m.ground.Normal.Scale(-clingReach)); !found || !grippable(hit) {
		m.feet = start
		m.letGoOfSurface()
		return
	}
	distance := perTick(m.CrawlSpeed)
	strides := math.Ceil(geom.Clamp(distance, 1, 4096))
	for left := strides; left > 0 && m.sense != 0 && m.crawling; left-- {
		surface, ok := m.creep(distance / strides)
		switch {
		case !ok:
			return
		case m.walkable(surface.Normal):
			m.crawling, m.Grounded, m.VX = false, true, float64(m.sense*min(m.CrawlSpeed, m.RunSpeed))
		}
		m.ground = surface
	}
}

// creep goes a short way along the surface, and returns the one that it ends on. It stays where it was
// if that cannot be held.
func (m *mover) creep(distance float64) (surface physics.Hit, ok bool) {
	start, normal := m.feet, m.ground.Normal
	way := geom.V(-normal.Y, normal.X).Scale(m.sense)
	surface, ok = m.slide(way.Scale(distance))
	if !ok {
		ahead := m.feet
		if surface, ok = m.slide(normal.Scale(-distance - distance - hair)); !ok {
			m.feet = ahead
			m.slide(normal.Scale(-cornerBite))
			surface, ok = m.slide(way.Scale(-distance - cornerBite))
		}
	}
	if ok = ok && (grippable(surface) || m.walkable(surface.Normal)); !ok {
		m.feet = start
	}
	return surface, ok
}

// jumpOffSurface kicks off a wall, or drops from a ceiling.
func (m *mover) jumpOffSurface() {
	normal := m.ground.Normal
	m.letGoOfSurface()
	if m.jumpBuffer = 0; normal.Y < firmly {
		side := geom.Sign(normal.X)
		m.takeOff("wall")
		m.VX, m.Facing, m.wallSide, m.wallHold = float64(side*m.WallJumpSpeed), int(side), side, wallJumpHold
	}
}

// tilt turns and shifts the picture so that its feet are on the nearest part of the surface.
func (m *mover) tilt() {
	var angle float64
	var grip geom.Vec
	if middle := m.box().Center(); m.Crawl && (m.crawling || m.Grounded) {
		filter := m.filter
		filter.SkipOneWay, filter.SkipDynamic = m.crawling || !m.ground.Surface.OneWay, m.crawling || !m.ground.Dynamic
		hit, found := m.scene.Physics.Nearest(middle, float64(geom.V(m.Width, m.Height).Length()*0.5)+clingReach, filter)
		if found && hit.Fraction > 0 && (m.crawling || hit.Normal.Y < -0.1) {
			angle, grip = geom.V(-hit.Normal.Y, hit.Normal.X).Angle(), hit.Point.Sub(m.feet).Sub(geom.V(0, m.Sink))
		}
	}
	if m.crawling && m.sense != 0 {
		m.Facing = int(m.sense)
	}
	if angle == 0 && grip.Length() < hair {
		grip = geom.Vec{}
	}
	if m.Tilt != angle {
		m.Tilt = math.Remainder(angle+geom.Approach(math.Remainder(m.Tilt-angle, 360), 0, tiltStep), 360)
	}
	m.GripX, m.GripY = geom.Approach(m.GripX, grip.X, gripStep), geom.Approach(m.GripY, grip.Y, gripStep)
}

func (m *mover) crawlMotion() components.Motion {
	if m.sense == 0 {
		return components.Clinging
	}
	return components.Crawling
}
