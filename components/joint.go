package components

import (
	"fmt"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Joint holds a body to another, to a solid or to the world, as they lie when it first runs. For a
// second joint on one body, put it on an entity of its own and name the body.
type Joint struct {
	JointPlace
	// Length is that of a distance, rope or spring joint; 0 is how far apart its ends start.
	Length float64 `range:"0,1000000" unit:"px"`
	// Frequency is that of a spring that draws the joint back to how it started. At 0 there is none,
	// except that a spring joint takes 2, and wheel and mouse joints 6.
	Frequency float64 `range:"0,120" unit:"Hz"`
	// Damping is 0 for a spring that rings on, and 1 for one that never overshoots.
	Damping float64 `default:"0.7" range:"0,100"`
	// Lower is the least travel: degrees for a revolute joint, and pixels for a prismatic, wheel or spring
	// joint. There are no limits while this and upper are both 0.
	Lower float64 `range:"-1000000,1000000"`
	// Upper is the most travel.
	Upper float64 `range:"-1000000,1000000"`
	// MotorSpeed turns a revolute or wheel joint, in degrees a second, or slides a prismatic one, in pixels.
	MotorSpeed float64 `range:"-100000,100000"`
	// MotorForce is the most force or torque that the motor or a mouse joint uses; 0 is plenty. With no
	// motor_speed it is a brake.
	MotorForce float64 `range:"0,1e15"`
	// BreakForce is the force that breaks it; 0 never does. A mass of 1 weighs 900.
	BreakForce float64 `range:"0,1e15"`
	// BreakTorque is the torque that breaks it, in force times pixels; 0 never does.
	BreakTorque float64 `range:"0,1e15"`
	// Color is that of the line drawn for a distance, rope, spring or mouse joint.
	Color geom.Color `default:"#d8c8a0"`

	// Broken is true once it has given way, or lost one of its entities. Set it to cut or mend the joint.
	Broken bool `bound:"state"`
	// Travel is how far it has turned or slid, or its present length.
	Travel float64 `bound:"readonly"`
	// Force is what it bore in the last tick.
	Force float64 `bound:"readonly"`
}

// JointPlace is what a Joint holds, and where. A change to it makes the joint anew.
type JointPlace struct {
	// Kind is how it holds. A mouse joint draws its body toward this entity, wherever that is moved.
	Kind JointKind `default:"revolute"`
	// Body is the entity that is held, if it is not this one.
	Body ecs.Entity
	// To is the body or solid that it is held to, if it is not the world.
	To ecs.Entity
	// X is where it holds the body: right of this entity, or of the middle of this entity's own body.
	X float64 `range:"-1000000,1000000" unit:"px"`
	// Y is the same, downward.
	Y float64 `range:"-1000000,1000000" unit:"px"`
	// ToX is where the far end of a distance, rope or spring joint is: right of the middle of `to`, or with
	// none, of the near end.
	ToX float64 `range:"-1000000,1000000" unit:"px"`
	// ToY is the same, downward.
	ToY float64 `range:"-1000000,1000000" unit:"px"`
	// Axis turns the line of travel clockwise. At 0 a prismatic joint slides right, and a wheel down.
	Axis float64 `unit:"degrees"`
	// Collide lets the two still bump into each other.
	Collide bool
}

// JointKind is how a joint holds.
type JointKind string

// The kinds of joint. The empty JointKind is JointRevolute.
const (
	JointRevolute  JointKind = "revolute"
	JointWeld      JointKind = "weld"
	JointPrismatic JointKind = "prismatic"
	JointWheel     JointKind = "wheel"
	JointDistance  JointKind = "distance"
	JointRope      JointKind = "rope"
	JointSpring    JointKind = "spring"
	JointMouse     JointKind = "mouse"
)

// Choices lists the kinds of joint by name.
func (JointKind) Choices() []string {
	return []string{"revolute", "weld", "prismatic", "wheel", "distance", "rope", "spring", "mouse"}
}

// Validate reports limits that are the wrong way round.
func (j *Joint) Validate() error {
	if j.Lower > j.Upper {
		return fmt.Errorf("lower, %v, is above upper, %v", j.Lower, j.Upper)
	}
	return nil
}
