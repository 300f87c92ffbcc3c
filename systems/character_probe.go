package systems

import (
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// maxOverrun is the furthest that a character looks ahead for a ledge.
const maxOverrun = 128

// probe fills in what a script needs to know of a character's surroundings.
func (m *mover) probe() {
	m.filter.SkipOneWay = false
	side := facing(m.Character)
	m.WallAhead = m.wallWithin(float64(side * 0.05))
	m.Ground, m.Slope, m.Sink, m.LedgeAhead = ecs.Entity{}, 0, 0, false
	if m.crawling {
		m.Ground, m.WallAhead = m.ground.Owner, false
	}
	if !m.Grounded {
		return
	}
	if start := m.feet; m.WallAhead {
		m.WallAhead, m.feet = !m.stepOver(float64(side*0.5), m.StepHeight), start
	}
	m.Ground = m.ground.Owner
	if normal := m.ground.Normal; normal.X != 0 {
		m.Slope = geom.V(-normal.Y, normal.X).Angle()
	}
	if drop, found := m.groundBelow(0, float64(m.Width*0.5)); found {
		m.Sink = max(drop, 0)
	}
	m.LedgeAhead = !m.WallAhead && m.ledgeToward(side)
}

// ledgeToward reports whether going on would end in a fall. One ray settles the usual case, of
// ground in front of a character that can stop within its own width.
func (m *mover) ledgeToward(side float64) bool {
	distance := 0.0
	if speed := float64(m.VX * side); speed > 0 {
		braking := m.speedChange(1-m.ground.Surface.Slip, min(m.BrakeTime, m.AccelerationTime))
		distance = min(perTick(float64(speed*(2+speed/(braking+braking)))), maxOverrun)
	}
	if _, found := m.groundBelow(float64(side*(float64(m.Width*0.5)+1)), m.Width+1); !found {
		distance = max(distance, m.Width+1+hair)
	}
	return distance >= m.Width && m.wouldFall(float64(side*distance))
}

// wouldFall tries out a walk, and takes it back.
func (m *mover) wouldFall(distance float64) bool {
	character, memory, feet := *m.Character, *m.characterMemory, m.feet
	m.move(geom.V(distance, 0))
	falls := !m.Grounded
	*m.Character, *m.characterMemory, m.feet = character, memory, feet
	return falls
}

func (m *mover) wallWithin(distance float64) bool {
	hit, blocked := m.cast(geom.V(distance, 0))
	return blocked && math.Abs(hit.Normal.Y) < m.steep-1e-6
}

// groundBelow looks for ground at an offset from the feet, no further down than a slope explains
// over some distance across, and returns how far down it is.
func (m *mover) groundBelow(offset, across float64) (drop float64, found bool) {
	steepest := m.maxGradient()
	above, below := min(steepest+m.StepHeight+1, m.Height), float64(across*steepest)+m.StepHeight+1
	hit, found := m.scene.Physics.CastRay(m.feet.Add(geom.V(offset, -above)), geom.V(0, above+below), m.filter)
	if drop = float64((above+below)*hit.Fraction) - above; math.Abs(drop) < hair {
		drop = 0
	}
	explained := float64(across*max(gradient(hit.Normal), gradient(m.ground.Normal))) + m.StepHeight + hair
	return drop, found && drop <= explained
}
