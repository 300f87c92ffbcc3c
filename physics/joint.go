package physics

import (
	"errors"
	"fmt"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
)

// Joint is a handle to a joint. The zero Joint is no joint, and so is a removed or broken one.
type Joint struct {
	index      int32
	generation uint32
}

// JointKind says how a joint holds its bodies.
type JointKind uint8

// The kinds of joint.
const (
	Revolute  JointKind = iota // B turns about the anchor
	Weld                       // B is fixed to A
	Prismatic                  // B slides along the axis, and does not turn
	Wheel                      // B slides along the axis, and turns
	Distance                   // the anchors stay Length apart
	Rope                       // the anchors stay at most Length apart
	Spring                     // the anchors are drawn to Length apart
	Mouse                      // B's anchor is drawn to Target
)

// JointDef describes a joint to add, between bodies as they lie at the time.
type JointDef struct {
	Owner ecs.Entity // reported when it breaks
	Kind  JointKind
	A, B  Body // the zero A is the world
	// Anchor is where in the world the joint holds B. It holds A there too, except that the kinds with a
	// Length hold A at AnchorA.
	Anchor, AnchorA geom.Vec
	Axis            geom.Vec // of a Prismatic or Wheel joint; it turns with A
	Collide         bool     // the two bodies still collide
	JointSettings
}

// JointSettings are what can be changed while a joint holds. A joint's travel is B's turn from where it
// started for Revolute, its slide for Prismatic and Wheel, and the length for the kinds that have one.
type JointSettings struct {
	Length float64  // 0 is the distance between the anchors when the joint was added
	Target geom.Vec // of a Mouse joint

	// Hertz is the frequency of a spring that draws the travel back to its start, or to Length. At 0
	// there is none, except that Spring, Wheel and Mouse joints take a default. It makes a Weld bend.
	Hertz        float64
	DampingRatio float64 // 1 stops the spring without overshooting

	Limit        bool // the travel stays between Lower and Upper
	Lower, Upper float64

	// The motor turns a Revolute or Wheel joint, and slides a Prismatic one, with at most MaxForce, which
	// is a torque for those that turn. A Mouse joint pulls with MaxForce, or a default at 0.
	Motor      bool
	MotorSpeed float64
	MaxForce   float64

	BreakForce, BreakTorque float64 // 0 never breaks
}

func (s *JointSettings) check() error {
	switch {
	case !finite(s.Length, s.Hertz, s.DampingRatio, s.Lower, s.Upper, s.MotorSpeed, s.MaxForce, s.BreakForce, s.BreakTorque) || !inRange(s.Target):
		return errors.New("one of its settings is not a number")
	case min(s.Length, s.Hertz, s.DampingRatio, s.MaxForce, s.BreakForce, s.BreakTorque) < 0:
		return errors.New("its length, spring and forces cannot be negative")
	case s.Limit && s.Lower > s.Upper:
		return fmt.Errorf("its lower limit, %v, is above its upper one, %v", s.Lower, s.Upper)
	}
	return nil
}

// joint is on a list of each of its bodies, as a contact is.
type joint struct {
	JointDef
	alive       bool
	generation  uint32
	body, next  [2]int32
	local       [2]geom.Vec // the anchors, in their bodies' frames
	axis        geom.Vec    // in A's frame
	startAngle  float64
	startLength float64
	loaded      bool // into this step
	impulses    jointImpulses
	force       float64
	torque      float64
}

// AddJoint adds a joint. It goes when either of its bodies does.
func (w *World) AddJoint(def JointDef) (Joint, error) {
	a, b := w.body(def.A), w.body(def.B)
	if def.A == (Body{}) || def.Kind == Mouse {
		a, def.A = &w.bodies.all[ground], Body{}
	}
	if def.Kind < Distance || def.Kind == Mouse {
		def.AnchorA = def.Anchor
	}
	switch err := def.check(); {
	case err != nil:
		return Joint{}, err
	case def.Kind > Mouse:
		return Joint{}, fmt.Errorf("there is no kind of joint %d", def.Kind)
	case a == nil || b == nil:
		return Joint{}, errors.New("one of its bodies does not exist")
	case a == b:
		return Joint{}, errors.New("it joins a body to itself")
	case !inRange(def.Anchor) || !inRange(def.AnchorA) || !inRange(def.Axis):
		return Joint{}, errors.New("its anchor or axis is not a number within ten million pixels")
	case (def.Kind == Prismatic || def.Kind == Wheel) && def.Axis.Unit() == (geom.Vec{}):
		return Joint{}, errors.New("it needs an axis to slide along")
	}
	index := w.joints.take()
	j := &w.joints.all[index]
	*j = joint{
		JointDef: def, alive: true, generation: j.generation + 1,
		body: [2]int32{def.A.index, def.B.index}, next: [2]int32{a.joints, b.joints},
		local: [2]geom.Vec{a.rotation.undo(def.AnchorA.Sub(a.position)), b.rotation.undo(def.Anchor.Sub(b.position))},
		axis:  a.rotation.undo(def.Axis.Unit()), startAngle: b.angle - a.angle, startLength: def.Anchor.Sub(def.AnchorA).Length(),
	}
	a.joints, b.joints = index<<1, index<<1|1
	for entry := b.contacts; entry != 0; {
		c, next := &w.contacts.all[entry>>1], w.nextContact(entry)
		if !w.collides(c.body[0], c.body[1]) {
			w.removeContact(entry >> 1)
		}
		entry = next
	}
	w.wakeJoint(j)
	return Joint{index, j.generation}, nil
}

// SetJoint changes a joint's settings, and wakes its bodies if they are new.
func (w *World) SetJoint(handle Joint, settings JointSettings) error {
	j := w.joint(handle)
	if j == nil || j.JointSettings == settings {
		return nil
	}
	err := settings.check()
	if err == nil {
		j.JointSettings = settings
		w.wakeJoint(j)
	}
	return err
}

// MoveAnchor moves the point of the world that a joint with one body is fixed to. It is no part of the API.
func (w *World) MoveAnchor(_ engine.Key, handle Joint, to geom.Vec) {
	if j := w.joint(handle); j != nil && j.body[0] == ground && inRange(to) {
		j.local[0] = to
		w.wakeJoint(j)
	}
}

// RemoveJoint removes a joint, if it is still there.
func (w *World) RemoveJoint(handle Joint) {
	if w.joint(handle) != nil {
		w.removeJoint(handle.index)
	}
}

func (w *World) removeJoint(index int32) {
	j := &w.joints.all[index]
	for side, owner := range j.body {
		at := &w.bodies.all[owner].joints
		for *at>>1 != index {
			at = &w.joints.all[*at>>1].next[*at&1]
		}
		*at = j.next[side]
	}
	// The two may collide again.
	for f := w.bodies.all[j.body[1]].fixtures; f != 0; f = w.fixtures.all[f].next {
		w.seekNeighbours(f)
	}
	w.wakeJoint(j)
	j.alive = false
	w.joints.give(index)
}

func (w *World) wakeJoint(j *joint) {
	w.wakeDynamic(j.body[0])
	w.wakeDynamic(j.body[1])
}

func (w *World) nextJoint(entry int32) int32 { return w.joints.all[entry>>1].next[entry&1] }

func (w *World) joint(handle Joint) *joint {
	if int(handle.index) < len(w.joints.all) {
		if j := &w.joints.all[handle.index]; j.alive && j.generation == handle.generation {
			return j
		}
	}
	return nil
}

// JointState is how a joint lies, and what it bore in the last step.
type JointState struct {
	Kind             JointKind
	AnchorA, AnchorB geom.Vec
	Travel           float64
	Force, Torque    float64
}

// JointState returns a joint's state, and false once it is gone.
func (w *World) JointState(handle Joint) (JointState, bool) {
	if j := w.joint(handle); j != nil {
		return w.jointState(j), true
	}
	return JointState{}, false
}

// EachJoint calls visit with the state of every joint. Visit must not change the world.
func (w *World) EachJoint(visit func(JointState)) {
	for i := range w.joints.all {
		if j := &w.joints.all[i]; j.alive {
			visit(w.jointState(j))
		}
	}
}

func (w *World) jointState(j *joint) JointState {
	a, b := &w.bodies.all[j.body[0]], &w.bodies.all[j.body[1]]
	s := JointState{
		Kind: j.Kind, Force: j.force, Torque: j.torque,
		AnchorA: a.position.Add(a.rotation.apply(j.local[0])), AnchorB: b.position.Add(b.rotation.apply(j.local[1])),
	}
	if j.Kind == Mouse {
		s.AnchorA = j.Target
	}
	switch between := s.AnchorB.Sub(s.AnchorA); j.Kind {
	case Revolute, Weld:
		s.Travel = b.angle - a.angle - j.startAngle
	case Prismatic, Wheel:
		s.Travel = between.Dot(a.rotation.apply(j.axis))
	default:
		s.Travel = between.Length()
	}
	return s
}
