package bullets

import (
	"cmp"
	"fmt"

	"github.com/bound-engine/bound/internal/fault"
)

// Step is one step of a pattern. Times are seconds, speeds pixels a second, and angles degrees
// clockwise from the right. A field that its action has no use for is ignored.
type Step struct {
	Action Action
	// Amount is the action's count, or its seconds.
	Amount Formula
	// Angle is the direction of a volley's middle, or of a Change, measured from Basis. With neither
	// of the two, a volley goes the way that the shooter faces.
	Angle Formula
	Basis Basis
	// Speed is worked out for each shot. With none, it is that of the bullet's kind.
	Speed Formula
	// Bullet names the kind that is fired. With none, it is the shooter's.
	Bullet string
	// Arc is the width of a Fan or a Spread; 60 if empty.
	Arc Formula
	// Arms, Twist and Every are a Spiral's shots at once, and its turn and wait between them; 1, 13
	// and 0.05 if empty.
	Arms, Twist, Every Formula
	// X and Y move each shot's start, and Radius moves it along its own direction.
	X, Y, Radius Formula
	// Steps are those that Times and Forever repeat, or that each bullet of a volley runs.
	Steps []Step
	// Line is reported with the step's errors.
	Line int
}

// Action is what a Step does.
type Action string

// The actions.
const (
	Fire    Action = "fire"    // shots in one direction
	Ring    Action = "ring"    // shots evenly round a circle
	Fan     Action = "fan"     // shots evenly across an arc
	Spread  Action = "spread"  // shots at random across an arc
	Spiral  Action = "spiral"  // rings one after another, each turned further
	Wait    Action = "wait"    // a pause
	Times   Action = "times"   // Steps, over and over
	Forever Action = "forever" // the same without end
	Change  Action = "change"  // the shooter's own speed or direction, while later steps go on
	Vanish  Action = "vanish"  // the end of the bullet, or of a gun's pattern
)

// Basis is what an angle is measured from.
type Basis string

// The bases. The empty Basis is Absolute.
const (
	Absolute Basis = "absolute"
	Aim      Basis = "aim"      // the direction of the target
	Relative Basis = "relative" // the way that the shooter faces
	Sequence Basis = "sequence" // the last volley's direction
)

// endless is a count of repeats that never runs out.
const endless = 1<<31 - 1

type compiler struct {
	*Pattern
	book     *Book
	problems []error
}

func (c *compiler) report(s *Step, format string, args ...any) {
	if len(c.problems) < 50 {
		c.problems = append(c.problems, fault.At("", s.Line, "pattern %q: %s", c.name, fmt.Sprintf(format, args...)))
	}
}

func (c *compiler) formula(s *Step, what string, text Formula) formula {
	if text == "" {
		return nil
	}
	f, err := parseFormula(string(text), false)
	if err != nil {
		c.report(s, "%s is wrong: %v", what, err)
	}
	return f
}

// ticks rounds seconds to the nearest tick, as the machine cuts off what is left over.
func (c *compiler) ticks(s *Step, what string, seconds Formula) formula {
	return c.formula(s, what, seconds).with('*', constant(tickRate)).with('+', constant(0.5))
}

func (c *compiler) speed(s *Step) formula {
	if s.Speed == "" {
		return nil
	}
	return c.formula(s, "speed", s.Speed).with('/', constant(tickRate))
}

func (c *compiler) direction(s *Step, code opcode) op {
	o := op{code: code, basis: cmp.Or(s.Basis, Absolute), value: c.formula(s, "the direction", s.Angle)}
	switch {
	case s.Basis == "" && s.Angle == "":
		o.basis = Relative
	case o.basis != Absolute && o.basis != Aim && o.basis != Relative && o.basis != Sequence:
		c.report(s, "%v", fault.Unknown("basis", string(s.Basis), []string{"absolute", "aim", "relative", "sequence"}))
	}
	return o
}

func (c *compiler) steps(steps []Step, depth int) {
	for i := 0; i < len(steps) && len(c.problems) < 50; i++ {
		if depth >= maxFrames-1 || len(c.code) > maxOps {
			c.report(&steps[i], "its steps contain themselves, are nested over %d deep, or number over %d", maxFrames-1, maxOps/4)
			return
		}
		c.step(&steps[i], depth)
	}
}

func (c *compiler) step(s *Step, depth int) {
	what, body := string(s.Action), func() { c.steps(s.Steps, depth+1) }
	switch s.Action {
	case Fire, Ring, Fan, Spread:
		c.volley(s, s.Action, c.formula(s, what, cmp.Or(s.Amount, "1")), c.direction(s, opDirection), depth)
	case Spiral:
		direction := c.direction(s, opDirection)
		twist := c.formula(s, "twist", cmp.Or(s.Twist, "13"))
		if direction.basis != Sequence {
			twist = twist.with('*', formula{{code: termRound}})
		}
		direction.value = direction.value.with('+', twist)
		c.repeat(c.formula(s, what, s.Amount), 0, func() {
			c.volley(s, Ring, c.formula(s, "arms", cmp.Or(s.Arms, "1")), direction, depth)
			c.emit(op{code: opWait, ticks: c.ticks(s, "every", cmp.Or(s.Every, "0.05"))})
		})
	case Wait:
		c.emit(op{code: opWait, ticks: c.ticks(s, what, s.Amount)})
	case Times:
		c.repeat(c.formula(s, what, s.Amount), 0, body)
	case Forever:
		if !waits(s.Steps, depth) {
			c.report(s, "forever has no wait, so it would fire without end in one tick")
		}
		c.repeat(constant(endless), 0, body)
	case Change:
		c.change(s)
	case Vanish:
		c.emit(op{code: opVanish})
	default:
		c.report(s, "unknown action %.40q", what)
	}
}

func waits(steps []Step, depth int) bool {
	for _, s := range steps {
		if s.Action == Wait || s.Action == Spiral || s.Action == Vanish || depth > maxFrames ||
			(s.Action == Times || s.Action == Forever) && waits(s.Steps, depth+1) {
			return true
		}
	}
	return false
}

func (c *compiler) change(s *Step) {
	ticks, turns := c.ticks(s, "change", s.Amount), s.Angle != "" || s.Basis != ""
	if turns {
		o := c.direction(s, opChangeDirection)
		// Unlike BulletML's, a relative turn can pass half a circle.
		if o.ticks = ticks; o.basis == Relative {
			o.basis = whole
		}
		c.emit(o)
	}
	if s.Speed != "" {
		c.emit(op{code: opChangeSpeed, basis: Absolute, value: c.speed(s), ticks: ticks})
	} else if !turns {
		c.report(s, "change needs a speed or a direction")
	}
}

// whole is the basis of a relative turn that does not take the shorter way round.
const whole Basis = "whole"

func (c *compiler) volley(s *Step, shape Action, count formula, direction op, depth int) {
	launch := op{code: opLaunch, kind: inherited, target: nowhere, volley: &volley{
		shape: shape, count: count, arc: c.formula(s, "arc", cmp.Or(s.Arc, "60")), speed: c.speed(s),
		x: c.formula(s, "x", s.X), y: c.formula(s, "y", s.Y), radius: c.formula(s, "radius", s.Radius),
	}}
	if s.Bullet != "" {
		kind, err := c.book.Kind(s.Bullet)
		if launch.kind = int32(kind); err != nil {
			c.report(s, "%v", err)
		}
	}
	if len(s.Steps) > 0 {
		over := c.emit(op{code: opJump})
		c.steps(s.Steps, depth+1)
		c.emit(op{code: opReturn})
		c.code[over].target, launch.target = c.here(), over+1
	}
	c.emit(direction)
	c.emit(launch)
}
