package systems

import (
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

const (
	// stride is the longest move made at once. Casts are exact at any length: this only keeps the
	// path close to a straight line in the air, and to the ground on foot.
	stride = 3
	// hair is a distance too small to see and too large to be rounding.
	hair = 1e-3
	// maxDeflections is how many faces one move can be turned by. Where the pieces of an outline fan
	// out from a corner, it meets each of them there.
	maxDeflections = 32
)

func (m *mover) box() geom.Rect { return m.Box(m.feet) }

func (m *mover) cast(motion geom.Vec) (physics.Hit, bool) {
	return m.scene.Physics.CastBox(m.box(), motion, m.filter)
}

// slide moves as far along motion as is free.
func (m *mover) slide(motion geom.Vec) (physics.Hit, bool) {
	hit, blocked := m.cast(motion)
	m.shift(motion.Scale(hit.Fraction))
	return hit, blocked
}

// shift moves the feet, and drops rounding error, so that a character on a floor at 48 is at 48.
func (m *mover) shift(by geom.Vec) {
	tidy := func(x float64) float64 {
		if near := float64(math.Round(x*64) / 64); math.Abs(near-x) < 1e-9 {
			return near + 0
		}
		return x
	}
	if by.Dot(by) > 1e-18 {
		m.feet = geom.V(tidy(m.feet.X+by.X), tidy(m.feet.Y+by.Y))
	}
}

func (m *mover) walkable(normal geom.Vec) bool { return -normal.Y >= m.steep-1e-6 }

// gradient returns how far a surface rises or falls for each pixel across.
func gradient(normal geom.Vec) float64 { return math.Abs(normal.X) / max(math.Abs(normal.Y), 0.05) }

func (m *mover) maxGradient() float64 { return math.Sqrt(1-float64(m.steep*m.steep)) / m.steep }

func (m *mover) move(motion geom.Vec) {
	strides := math.Ceil(geom.Clamp(motion.Length()/stride, 1, 4096))
	step := geom.V(motion.X/strides, motion.Y/strides)
	for ; strides > 0; strides-- {
		height := m.feet.Y
		if step.X != 0 && !m.moveAcross(step.X) {
			if step.X = 0; !m.pressing {
				m.VX, m.Momentum = 0, 0
			}
		}
		switch {
		case m.Grounded && !m.stickToGround(step.X, max(height-m.feet.Y, 0)+m.StepHeight):
			m.leaveGround()
		case step.Y < 0 && !m.moveUp(step.Y), step.Y > 0 && !m.moveDown(step.Y):
			step.Y = 0
		}
		if step == (geom.Vec{}) {
			return
		}
	}
}

// moveAcross goes up slopes and steps, and reports false at a wall.
func (m *mover) moveAcross(distance float64) bool {
	incline := 0.0
	for range maxDeflections {
		hit, blocked := m.slide(geom.V(distance, float64(distance*incline)))
		if !blocked {
			return true
		}
		distance, m.pressing = float64(distance*(1-hit.Fraction)), hit.Dynamic
		glancingCeiling := !m.Grounded && m.walkable(hit.Normal.Scale(-1))
		if !m.walkable(hit.Normal) && !glancingCeiling {
			break
		}
		incline = -hit.Normal.X / hit.Normal.Y
	}
	switch {
	case m.dashing > 0 && m.dash.Y == 0:
		return m.stepOver(distance, max(m.CornerCorrection, m.StepHeight)) || !m.Grounded && m.duckUnder(distance)
	case m.Grounded:
		return m.stepOver(distance, m.StepHeight)
	}
	return false
}

// stepOver tries to get on by going up, across and down on to something walkable.
func (m *mover) stepOver(distance, height float64) bool {
	start := m.feet
	m.slide(geom.V(0, -height))
	rise := start.Y - m.feet.Y
	if m.slide(geom.V(distance, 0)); math.Abs(m.feet.X-start.X) > hair {
		if hit, found := m.slide(geom.V(0, rise)); !found || m.walkable(hit.Normal) {
			return true
		}
	}
	m.feet = start
	return false
}

// duckUnder tries to get on by going below the corner of an overhang, by as little as will do.
func (m *mover) duckUnder(distance float64) bool {
	start := m.feet
	m.slide(geom.V(0, m.CornerCorrection))
	if m.slide(geom.V(distance, 0)); math.Abs(m.feet.X-start.X) <= hair {
		m.feet = start
		return false
	}
	m.slide(geom.V(0, start.Y-m.feet.Y))
	return true
}

// stickToGround follows the ground down after a move across, by as much as its slope explains plus
// an allowance, and reports whether there is any.
func (m *mover) stickToGround(across, allowance float64) bool {
	reach := float64(math.Abs(across)*m.maxGradient()) + allowance + hair
	hit, found := m.cast(geom.V(0, reach))
	if !found {
		return false
	}
	start, drop := m.feet, float64(reach*hit.Fraction)
	m.shift(geom.V(0, drop))
	explained := drop <= float64(math.Abs(across)*max(gradient(hit.Normal), gradient(m.ground.Normal)))+allowance+hair
	if !explained {
		// A slope may have begun and ended within the move. If so it lies just behind, where a ledge has a wall.
		behind, met := m.cast(geom.V(-across, 0))
		explained = met && m.walkable(behind.Normal)
	}
	if !explained || !m.holdsUp(hit) {
		m.feet = start
		return false
	}
	m.ground = hit
	return true
}

// holdsUp reports whether what was hit can be stood on: it is gentle enough, or it is steep but the
// character is wedged and cannot slide down it.
func (m *mover) holdsUp(hit physics.Hit) bool {
	if m.walkable(hit.Normal) {
		return true
	}
	downhill, blocked := m.cast(along(geom.V(0, 1), hit.Normal).Unit().Scale(hair))
	return blocked && downhill.Fraction < 0.5
}

// along returns the part of a motion that runs along a surface.
func along(motion, normal geom.Vec) geom.Vec { return motion.Sub(normal.Scale(motion.Dot(normal))) }

func (m *mover) moveUp(distance float64) bool {
	hit, blocked := m.slide(geom.V(0, distance))
	if !blocked {
		m.butting = false
		return true
	}
	rest := geom.V(0, float64(distance*(1-hit.Fraction)))
	if !m.walkable(hit.Normal.Scale(-1)) {
		if _, blocked = m.slide(along(rest, hit.Normal)); !blocked {
			return true
		}
	}
	if m.roundCorner(rest.Y) {
		return true
	}
	if !m.climbing && m.dashing == 0 && !m.butting && !m.swinging {
		ecs.Emit(m.scene.World, Bumped{m.entity, hit.Owner})
	}
	// It keeps its speed against a dynamic body, for the next step to share out.
	if m.butting = hit.Dynamic; !hit.Dynamic {
		m.VY, m.jumping = 0, false
	}
	return false
}

// roundCorner nudges a rising character sideways past the corner of a ceiling, by as little as will do.
func (m *mover) roundCorner(rise float64) bool {
	start, best, nearest := m.feet, m.feet, math.Inf(1)
	for _, side := range [...]float64{facing(m.Character), -facing(m.Character)} {
		m.feet = start
		m.slide(geom.V(float64(side*m.CornerCorrection), 0))
		if _, blocked := m.slide(geom.V(0, min(rise, -hair))); blocked {
			continue
		}
		m.slide(geom.V(start.X-m.feet.X, 0))
		if nudge := math.Abs(m.feet.X - start.X); nudge < nearest {
			best, nearest = m.feet, nudge
		}
	}
	m.feet = best
	return best != start
}

func (m *mover) moveDown(distance float64) bool {
	motion := geom.V(0, distance)
	for range 3 {
		hit, blocked := m.slide(motion)
		if !blocked {
			return true
		}
		if hit.Normal.Y >= 0 {
			// A wall has stopped a slide down something steep: what holds it up is that slope.
			if hit, blocked = m.cast(geom.V(0, hair)); !blocked {
				return true
			}
		}
		if hit.Dynamic && m.walkable(hit.Normal) && m.slipOffSliver() {
			motion = motion.Scale(1 - hit.Fraction)
			continue
		}
		if m.holdsUp(hit) {
			m.land(hit)
			return false
		}
		motion = along(geom.V(0, float64(motion.Y*(1-hit.Fraction))), hit.Normal)
	}
	return true
}

func (m *mover) land(ground physics.Hit) {
	if !m.Grounded {
		ecs.Emit(m.scene.World, Landed{m.entity, max(m.VY, 0)})
		m.ground, m.lift, m.liftHold = ground, geom.Vec{}, 0
		if m.feelLift(); m.Momentum != 0 {
			m.VX += m.Momentum - m.lift.X
		}
	}
	m.ground, m.Grounded, m.VY, m.vy, m.Momentum = ground, true, 0, 0, 0
	m.jumping, m.climbing, m.swinging, m.butting, m.wallHold = false, false, false, false, 0
}

func (m *mover) leaveGround() {
	if m.Grounded {
		m.Grounded, m.Momentum = false, m.lift.X
	}
}
