package window

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

const (
	awakeInk   = shade(0xff9e5eff)
	asleepInk  = shade(0x8b9bb4ff)
	jointInk   = bright
	contactInk = red
	fluidInk   = blue
)

// drawBody draws a shape that is no plain terrain, and reports whether it was one.
func (s *shapes) drawBody(c physics.Collider) bool {
	ink, state := solidInk, s.scene.Physics.State(c.Body)
	switch {
	case c.Sensor:
		ink = triggerInk
	case c.Dynamic && state.Awake:
		ink = awakeInk
	case c.Dynamic:
		ink = asleepInk
	case len(c.Shape.Corners()) > 2:
		return false
	}
	origin, points := c.Origin.Add(s.lag(c.Owner)), c.Shape.AppendOutline(nil, 10)
	for i, p := range points {
		points[i] = s.world.toWindow(origin.Add(p))
	}
	s.pen.polygon(points, ink.faded(washOpacity))
	for i, p := range points {
		s.pen.edge(p, points[(i+1)%len(points)], s.stroke(), ink)
	}
	// A spoke shows how a circle turns.
	if len(c.Shape.Corners()) == 1 {
		middle := origin.Add(c.Shape.Corners()[0])
		s.line(middle, middle.Add(geom.Direction(state.Angle).Scale(c.Shape.Radius())), ink)
	}
	return true
}

// drawPhysics draws joints, contacts and the boxes of water and wind.
func (s *shapes) drawPhysics() {
	areas(s, fluidInk, func(c *components.Water) bool { return !c.Disabled })
	areas(s, fluidInk, func(c *components.Wind) bool { return !c.Disabled })
	s.scene.Physics.EachJoint(func(j physics.JointState) {
		s.line(j.AnchorA, j.AnchorB, jointInk)
		s.dot(j.AnchorA, jointInk)
		s.dot(j.AnchorB, jointInk)
	})
	s.scene.Physics.EachContact(func(point, normal geom.Vec) {
		s.line(point.Sub(normal.Scale(2)), point.Add(normal.Scale(2)), contactInk)
	})
}

func (s *shapes) line(from, to geom.Vec, ink shade) {
	if around := (geom.Rect{Min: from, Max: from}).Union(geom.Rect{Min: to, Max: to}); from != to && around.Grow(1).Overlaps(s.seen) {
		s.pen.edge(s.world.toWindow(from), s.world.toWindow(to), s.stroke(), ink)
	}
}

func (s *shapes) dot(at geom.Vec, ink shade) {
	if s.seen.Contains(at) {
		at = s.world.toWindow(at)
		s.pen.fill(geom.Rect{Min: at, Max: at}.Grow(s.stroke()), ink)
	}
}
