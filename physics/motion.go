package physics

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// State is where a body is and how it moves.
type State struct {
	Position geom.Vec
	Angle    float64  // it goes on past 360
	Center   geom.Vec // of mass
	Velocity geom.Vec // of Center
	Spin     float64  // degrees a second
	Mass     float64  // 0 unless it is dynamic
	Awake    bool
}

// State returns a body's state, which is zero for no body.
func (w *World) State(handle Body) State {
	b := w.body(handle)
	if b == nil {
		return State{}
	}
	return State{b.position, b.angle, b.center, b.velocity, mul(b.spin, degrees), b.mass, b.slot != 0}
}

// EachMoved calls visit with every dynamic body that was awake in the last step, and its owner.
func (w *World) EachMoved(visit func(Body, ecs.Entity)) {
	for _, index := range w.solved {
		if b := &w.bodies.all[index]; b.alive && b.kind == Dynamic && !b.walker {
			visit(w.handle(index), b.owner)
		}
	}
}

// VelocityAt returns the velocity of the part of a body that is at a point of the world.
func (w *World) VelocityAt(handle Body, point geom.Vec) geom.Vec {
	if b := w.body(handle); b != nil {
		return b.velocityAt(point)
	}
	return geom.Vec{}
}

func (b *body) velocityAt(point geom.Vec) geom.Vec {
	return b.velocity.Add(quarter(point.Sub(b.center)).Scale(b.spin))
}

// SetVelocity sets the velocity and spin of a dynamic or kinematic body.
func (w *World) SetVelocity(handle Body, velocity geom.Vec, spin float64) {
	b := w.body(handle)
	if b == nil || b.kind == Static || !finite(velocity.X, velocity.Y, spin) {
		return
	}
	if b.kind == Dynamic && b.inertia == 0 {
		spin = 0
	}
	b.velocity, b.spin = velocity, mul(spin, radians)
	if b.limitSpeed(); b.kind == Kinematic {
		b.cruise, b.turning = b.velocity, b.spin
	}
	w.wake(handle.index)
}

// ApplyImpulse strikes a dynamic body at a point of the world. An impulse is a mass times a velocity.
func (w *World) ApplyImpulse(handle Body, impulse, point geom.Vec) {
	if b := w.body(handle); b != nil && b.kind == Dynamic && finite(impulse.X, impulse.Y) && inRange(point) {
		b.strike(impulse, point)
		w.wake(handle.index)
	}
}

func (b *body) strike(impulse, point geom.Vec) {
	b.velocity = b.velocity.Add(impulse.Scale(1 / b.mass))
	b.spin += mul(point.Sub(b.center).Cross(impulse), reciprocal(b.inertia))
	b.limitSpeed()
}

// ApplyForce pushes a dynamic body at a point of the world throughout the next step.
func (w *World) ApplyForce(handle Body, force, point geom.Vec) {
	if b := w.body(handle); b != nil && b.kind == Dynamic && finite(force.X, force.Y) && inRange(point) {
		b.press(force, point)
		w.wake(handle.index)
	}
}

func (b *body) press(force, point geom.Vec) {
	b.force, b.torque = b.force.Add(force), b.torque+point.Sub(b.center).Cross(force)
}

// ApplyTorque turns a dynamic body clockwise throughout the next step. A torque is a force times pixels.
func (w *World) ApplyTorque(handle Body, torque float64) {
	if b := w.body(handle); b != nil && b.kind == Dynamic && finite(torque) {
		b.torque += torque
		w.wake(handle.index)
	}
}

// Wake wakes a body, and all that rest on it or are joined to it.
func (w *World) Wake(handle Body) {
	if w.body(handle) != nil {
		w.wake(handle.index)
	}
}

func (b *body) limitSpeed() {
	if stride(b.velocity) > maxSpeed {
		b.velocity = b.velocity.Scale(min(maxSpeed/b.velocity.Length(), 1))
	}
	b.spin = geom.Clamp(b.spin, -b.maxSpin, b.maxSpin)
}
