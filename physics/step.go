package physics

import (
	"math"

	"github.com/bound-engine/bound/geom"
)

// The limits of a body's motion, in pixels and radians a second. Contacts take a step's turn to be
// small, except for a circle's, which moves none of its surface.
const (
	maxSpeed     = 100_000
	maxSpin      = 15 * math.Pi
	maxRoundSpin = 10 * maxSpin
)

// solver is the working state of a step.
type solver struct {
	h, perH     float64 // the seconds in a substep, and its reciprocal
	states      []state // by slot
	drives      []drive
	colours     []uint32
	unsorted    []coloured
	constraints []constraint
	sources     []source
	bouncers    []bouncer
	firmFrom    int // where the constraints with what cannot move begin

	links   []jointLink
	treeEnd int // where the links that close loops begin
	limbs   []limb
}

// state is what constraints need of a body: one line of the processor's cache.
type state struct {
	velocity            geom.Vec
	spin                float64
	moved               geom.Vec // in this step
	turned              float64
	perMass, perInertia float64
}

// drive is what each substep does to a body's velocity.
type drive struct {
	gain           geom.Vec
	spinGain       float64
	keep, spinKeep float64
	maxSpin        float64
}

// softness makes a constraint act as a damped spring, whatever the masses.
type softness struct {
	rate  float64 // the speed asked for by each pixel of error
	share float64 // of the rigid impulse that is kept
}

func newSoftness(hertz, dampingRatio, h float64) softness {
	omega := mul(2*math.Pi, hertz)
	damping := mul(2, dampingRatio) + mul(h, omega)
	stiffness := mul(h*omega, damping)
	return softness{omega / damping, stiffness / (1 + stiffness)}
}

// Step moves the world on by some seconds, which should be the same every time and at most 0.1.
//
// It is solved in substeps, each of which starts from the last one's impulses, pushes softly against
// overlaps, moves the bodies, and then takes back the speed that the pushing left.
func (w *World) Step(seconds float64) {
	if !(seconds >= 1e-6 && seconds <= 1) {
		return
	}
	s := &w.solver
	s.h = seconds / float64(w.substeps)
	s.perH = 1 / s.h
	w.retraceTiles()
	w.unbury()
	w.foresee(seconds)
	w.findPairs()
	w.updateContacts(seconds)
	w.loadBodies()
	w.loadJoints()
	w.loadContacts()
	for range w.substeps {
		s.accelerate()
		s.watchBounces()
		s.warmJoints()
		s.warmContacts()
		s.solveJoints(true)
		s.pushContacts()
		s.advance()
		w.poseJoints()
		s.solveJoints(false)
		s.relaxContacts()
		s.bounce()
	}
	w.storeContacts()
	w.solved = append(w.solved[:0], w.awake[1:]...)
	if w.storeBodies(seconds) {
		w.sleepIslands()
	}
	w.storeJoints()
	w.publish()
}

// foresee takes kinematic bodies back to where their motion starts, and has the trees cover every
// body's path.
func (w *World) foresee(seconds float64) {
	for slot := len(w.awake) - 1; slot > 0; slot-- {
		b := &w.bodies.all[w.awake[slot]]
		if b.kind == Kinematic {
			b.to = pose{b.position.Add(b.cruise.Scale(seconds)), b.angle + mul(b.turning*seconds, degrees)}
			turn := math.Remainder(b.angle-b.from.angle, 360)
			b.velocity = b.to.position.Sub(b.from.position).Scale(1 / seconds)
			b.spin = b.turning + mul(turn, radians/seconds)
			if b.velocity == (geom.Vec{}) && b.spin == 0 {
				b.from = b.to
				w.sleep(w.awake[slot])
				continue
			}
			b.setPose(b.from)
			for entry := b.joints; entry != 0; entry = w.nextJoint(entry) {
				w.wakeDynamic(w.joints.all[entry>>1].body[1-entry&1])
			}
		}
		w.updateFixtures(b, b.velocity.Scale(seconds), b.spin*seconds)
	}
}

func (w *World) loadBodies() {
	s := &w.solver
	s.states, s.drives = resized(s.states, len(w.awake)), resized(s.drives, len(w.awake))
	for slot, index := range w.awake {
		b, st, d := &w.bodies.all[index], &s.states[slot], &s.drives[slot]
		st.velocity, st.spin, st.moved, st.turned = b.velocity, b.spin, geom.Vec{}, 0
		st.perMass, st.perInertia = reciprocal(b.mass), reciprocal(b.inertia)
		if b.kind != Dynamic {
			*d = drive{keep: 1, spinKeep: 1, maxSpin: math.MaxFloat64}
			continue
		}
		d.gain = w.gravity.Scale(b.gravityScale).Add(b.force.Scale(st.perMass)).Scale(s.h)
		d.spinGain, d.maxSpin = mul(b.torque*st.perInertia, s.h), b.maxSpin
		d.keep, d.spinKeep = 1/(1+mul(s.h, b.damping)), 1/(1+mul(s.h, b.spinDamping))
		b.force, b.torque = geom.Vec{}, 0
	}
}

// resized returns a slice of a length, whose items hold anything.
func resized[T any](items []T, length int) []T {
	if length > cap(items) {
		return make([]T, length, length+length/2)
	}
	return items[:length]
}

func (s *solver) accelerate() {
	drives := s.drives[:len(s.states)]
	for i := range s.states {
		st, d := &s.states[i], &drives[i]
		st.velocity = st.velocity.Scale(d.keep).Add(d.gain)
		st.spin = geom.Clamp(mul(st.spin, d.spinKeep)+d.spinGain, -d.maxSpin, d.maxSpin)
		if squared := st.velocity.Dot(st.velocity); squared > maxSpeed*maxSpeed && st.perMass != 0 {
			st.velocity = st.velocity.Scale(maxSpeed / math.Sqrt(squared))
		}
	}
}

func (s *solver) advance() {
	for i := range s.states {
		st := &s.states[i]
		st.moved, st.turned = st.moved.Add(st.velocity.Scale(s.h)), st.turned+mul(st.spin, s.h)
	}
}

// storeBodies moves the bodies, and reports whether any has been at rest for long enough to sleep.
func (w *World) storeBodies(seconds float64) (drowsy bool) {
	w.stack = w.stack[:0]
	for slot := 1; slot < len(w.awake); slot++ {
		b, st := &w.bodies.all[w.awake[slot]], &w.solver.states[slot]
		if b.kind == Kinematic {
			b.setPose(b.to)
			b.from = b.to
			w.updateFixtures(b, b.velocity.Scale(seconds), 0)
			continue
		}
		// A body that goes wrong, or goes too far, stops where it was.
		if !inRange(b.center.Add(st.moved)) || !(stride(st.velocity)+math.Abs(st.spin)+math.Abs(st.turned) < 1e30) {
			*st = state{}
		}
		b.velocity, b.spin = st.velocity, st.spin
		b.center = b.center.Add(st.moved)
		if st.turned != 0 {
			b.angle += mul(st.turned, degrees)
			b.rotation = rotationOf(b.angle)
		}
		b.position = b.center.Sub(b.rotation.apply(b.localCenter))
		travelled := st.moved.Length() + mul(math.Abs(st.turned), b.reach)
		speed := greater(b.velocity.Length()+mul(math.Abs(b.spin), b.reach), mul(travelled, 0.5/seconds))
		// Contacts and joints can disagree by a velocity that never moves anything.
		if b.joints != 0 {
			speed = travelled / seconds
		}
		if b.restTime += seconds; speed > restSpeed || b.neverSleeps {
			b.restTime = 0
		}
		drowsy = drowsy || b.restTime >= restTime
		if stride(st.moved) > b.thickness/2 && !b.sensor {
			w.stack = append(w.stack, int32(slot))
		} else if travelled > near/2.0 {
			// Less than that stays within what foresee covered.
			w.updateFixtures(b, b.velocity.Scale(seconds), b.spin*seconds)
		}
	}
	for _, slot := range w.stack {
		b := &w.bodies.all[w.awake[slot]]
		w.stopShort(w.awake[slot], w.solver.states[slot].moved)
		w.updateFixtures(b, b.velocity.Scale(seconds), b.spin*seconds)
	}
	return drowsy
}
