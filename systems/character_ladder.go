package systems

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// ladderBetween finds a ladder on the character's centre line, between two heights.
func (m *mover) ladderBetween(top, bottom float64) (ladder geom.Rect, found bool) {
	line := geom.Rect{Min: geom.V(m.feet.X-1, top), Max: geom.V(m.feet.X+1, bottom)}
	m.scene.Physics.EachTile(line, func(tile *physics.Tile, cell geom.Rect) {
		if tile.Ladder && cell.Overlaps(line) && (!found || cell.Contains(geom.V(m.feet.X, cell.Min.Y))) {
			ladder, found = cell, true
		}
	})
	return ladder, found
}

func (m *mover) ladderBehind() (geom.Rect, bool) { return m.ladderBetween(m.feet.Y-m.Height, m.feet.Y) }

func (m *mover) grabLadder() {
	if m.climbing {
		_, holding := m.ladderBehind()
		m.climbing = holding && m.Climb
		return
	}
	way := lean(m.MoveY)
	if !m.Climb || way == 0 || m.crawling || m.line != (physics.Joint{}) || m.dashing+m.stun > 0 || m.jumping && m.VY < 0 {
		return
	}
	if way > 0 && m.Grounded {
		ladder, below := m.ladderBetween(m.feet.Y, m.feet.Y+1)
		if m.climbing = below && m.dropThrough(); below && !m.climbing && m.MoveX == 0 {
			// It is partly on the floor beside the opening.
			m.slide(geom.V(m.towardMiddle(ladder), 0))
		}
	} else {
		_, m.climbing = m.ladderBehind()
	}
	if m.climbing {
		m.Grounded, m.jumping, m.Momentum, m.lift = false, false, 0, geom.Vec{}
	}
}

func (m *mover) towardMiddle(ladder geom.Rect) float64 {
	return geom.Approach(m.feet.X, ladder.Center().X, perTick(m.ClimbSpeed)) - m.feet.X
}

func (m *mover) climbOn() geom.Vec {
	m.VX, m.VY = float64(m.MoveX*m.ClimbSpeed), float64(m.MoveY*m.ClimbSpeed)
	motion := geom.V(perTick(m.VX), perTick(m.VY))
	ladder, _ := m.ladderBehind()
	if m.MoveX == 0 && m.MoveY != 0 {
		motion.X = m.towardMiddle(ladder)
	}
	if _, goesOn := m.ladderBetween(m.feet.Y+motion.Y-m.Height, m.feet.Y+motion.Y); !goesOn && motion.Y < 0 {
		m.stepOffLadder(motion.Y)
		return geom.V(motion.X, 0)
	}
	// One-way floors do not hold a climber where the ladder goes on below them.
	_, m.filter.SkipOneWay = m.ladderBetween(m.feet.Y+max(motion.Y, 0), m.feet.Y+max(motion.Y, 0)+0.5)
	return motion
}

// stepOffLadder ends a climb by standing on the ladder's top.
func (m *mover) stepOffLadder(rise float64) {
	m.slide(geom.V(0, rise))
	m.VY, m.climbing = 0, false
	m.Grounded = m.stickToGround(0, -rise)
}
