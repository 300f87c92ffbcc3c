package systems

import (
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

func lean(axis float64) float64 {
	if math.Abs(axis) < firmly {
		return 0
	}
	return geom.Sign(axis)
}

func (m *mover) startDash() {
	spent := m.airDashesMade >= m.AirDashes
	if !m.Dash || m.dashBuffer == 0 || m.dashing+m.dashCooldown+m.stun > 0 {
		return
	}
	aim := geom.V(lean(m.MoveX), lean(m.MoveY))
	if m.Grounded && (aim.Y > 0 || spent) {
		aim.Y = 0
	} else if spent {
		return
	}
	if aim == (geom.Vec{}) {
		aim.X = facing(m.Character)
	}
	if aim.Y < 0 {
		m.Grounded, m.coyote = false, 0
	}
	m.letGoOfSurface()
	m.scene.LetGo(m.entity)
	m.dash, m.dashing, m.dashBuffer = aim.Unit(), max(1, ticksIn(m.DashTime)), 0
	m.jumping, m.climbing, m.wallHold, m.Momentum = false, false, 0, 0
	m.VX = float64(m.dash.X * m.DashSpeed)
	m.airDashesMade++
	ecs.Emit(m.scene.World, Dashed{m.entity})
}

func (m *mover) dashOn() geom.Vec {
	m.VX, m.VY = float64(m.dash.X*m.DashSpeed), float64(m.dash.Y*m.DashSpeed)
	if m.Grounded {
		m.VY = 0
	}
	return geom.V(perTick(m.VX), perTick(m.VY))
}

// endDash keeps about half of the dash's speed, so that it neither stops dead nor flings.
func (m *mover) endDash() {
	m.dashCooldown = ticksIn(m.DashCooldown)
	if m.dash.Y <= 0 {
		m.VX, m.VY = float64(m.VX*0.5), float64(m.VY*0.55)
	}
}
