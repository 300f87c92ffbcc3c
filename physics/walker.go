package physics

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
)

// Walker is a character as a step sees it: a frictionless upright box with a mass, which is put where
// the character is before every step. It is no part of the API.
type Walker struct {
	Owner    ecs.Entity
	Box      geom.Rect
	Mass     float64
	Velocity geom.Vec
	Gravity  geom.Vec
	Step     float64 // the height of what it walks over, and so does not push
	Steep    float64 // the cosine of the steepest ground
	Ignore   Body
	Braced   bool // it stands on terrain, so no load from above can move it
	// Ground is the dynamic body stood on, which bears Lean beside what Gravity presses on it.
	Ground Body
	Lean   geom.Vec
}

// gait is what a walker's body has beyond any other.
type gait struct {
	size        geom.Vec
	step, steep float64
	ignore      Body
	braced      bool
	start       geom.Vec
	struck      geom.Vec // the impulse from dynamic bodies other than floors, in the last step
}

// Walk readies a character's stand-in for the next step, and makes one if handle is none. It is no
// part of the API.
func (w *World) Walk(_ engine.Key, handle Body, walker Walker) Body {
	size, center := walker.Box.Size(), walker.Box.Center()
	if !inRange(center) || !inRange(size) || !inRange(walker.Velocity) || !inRange(walker.Gravity) || !inRange(walker.Lean) ||
		!(min(size.X, size.Y, walker.Mass) >= thinnest && walker.Mass < 1e30) {
		w.RemoveBody(handle)
		return Body{}
	}
	b := w.body(handle)
	if b == nil || stride(b.gait.size.Sub(size)) > slop {
		shapes := [...]Shape{Box(walker.Box.Move(center.Scale(-1)))}
		def := BodyDef{Owner: walker.Owner, Kind: Dynamic, Position: center, Shapes: shapes[:], Mass: walker.Mass, FixedRotation: true, Layer: CharacterLayer}
		if b == nil {
			handle = w.addBody(&def, true)
		} else {
			w.strip(handle.index)
			w.define(handle.index, &def)
		}
		b = w.body(handle)
	}
	own := walker.Velocity.Sub(w.VelocityAt(walker.Ground, geom.V(center.X, walker.Box.Max.Y)))
	if walker.Ground != (Body{}) {
		own.Y = 0
	}
	if stride(center.Sub(b.center)) > partGap || stride(own) > restSpeed || b.mass != walker.Mass {
		w.wake(handle.index)
	}
	b.gait, b.mass = gait{size: size, step: walker.Step, steep: walker.Steep, ignore: walker.Ignore, braced: walker.Braced, start: center}, walker.Mass
	b.setPose(pose{center, 0})
	if b.slot != 0 {
		b.velocity, b.force = walker.Velocity, walker.Gravity.Scale(walker.Mass)
		if floor := w.body(walker.Ground); floor != nil && floor.slot != 0 {
			floor.press(walker.Lean, geom.V(center.X, walker.Box.Max.Y))
		}
	}
	return handle
}

// Walked returns how far a stand-in went in the last step, and the impulse that it took from dynamic
// bodies that were not under its feet. It is no part of the API.
func (w *World) Walked(_ engine.Key, handle Body) (moved, struck geom.Vec) {
	if b := w.body(handle); b != nil {
		return b.center.Sub(b.gait.start), b.gait.struck
	}
	return moved, struck
}

// BodiesNear reports whether a dynamic body or a sensor that minds characters may reach into an area
// in the next step. It is no part of the API.
func (w *World) BodiesNear(_ engine.Key, area geom.Rect) bool {
	found := false
	for _, t := range [...]int{looseTree, sensorTree} {
		w.trees[t].each(area, func(f int32) {
			found = found || w.bodies.all[w.fixtures.all[f].body].ignores&CharacterLayer == 0
		})
	}
	return found
}

// Foresee has BodiesNear allow for the velocities that bodies have been given since the last step. It
// is no part of the API.
func (w *World) Foresee(_ engine.Key, seconds float64) {
	for _, index := range w.awake {
		if b := &w.bodies.all[index]; b.kind == Dynamic && stride(b.velocity)*seconds > near {
			w.updateFixtures(b, b.velocity.Scale(seconds), b.spin*seconds)
		}
	}
}

// stepsPast reports whether a walker pays no heed to a manifold, whose points are measured from origin
// and whose normal points at the walker if sign is 1.
func (b *body) stepsPast(other *body, handle Body, m *manifold, origin geom.Vec, sign float64) bool {
	if handle == b.gait.ignore && other.surface.OneWay && handle != (Body{}) {
		return true
	}
	knee := b.center.Y + mul(b.gait.size.Y, 0.5) - b.gait.step - origin.Y
	return -m.normal.Y*sign < b.gait.steep && m.at[0].Y > knee && m.at[m.count-1].Y > knee
}

// slotFor returns the state that a contact which pushes a body some way acts on. A load on a braced walker
// gets one that cannot be moved, where it would otherwise bounce as if on a light spring.
func (s *solver) slotFor(b *body, pushY float64) int32 {
	if !b.walker || !b.gait.braced || pushY < b.gait.steep {
		return b.slot
	}
	s.states, s.drives = append(s.states, state{velocity: b.velocity}), append(s.drives, drive{keep: 1, spinKeep: 1})
	return int32(len(s.states) - 1)
}

// feel notes what a solved contact did to a walker.
func (w *World) feel(c *contact, k *constraint) {
	for side, push := range [...]geom.Vec{c.normal.Scale(-1), c.normal} {
		if b := &w.bodies.all[c.body[side]]; b.walker && w.bodies.all[c.body[1-side]].kind == Dynamic && -push.Y < b.gait.steep {
			b.gait.struck = b.gait.struck.Add(push.Scale(k.pressed))
		}
	}
}
