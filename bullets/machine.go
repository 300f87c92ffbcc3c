package bullets

import (
	"cmp"
	"fmt"
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
)

const (
	maxFrames = 16
	// The most instructions and shots in a tick, of one thread and of all.
	threadBudget = 400_000
	tickBudget   = 8_000_000
)

// body is what a thread steers and fires from: a gun or a bullet.
type body struct {
	at, drift      geom.Vec // drift is BulletML's acceleration, a velocity beside the heading's
	barrel         geom.Vec // from a gun's shooter to at
	heading, speed float64
	owner, target  ecs.Entity
	kind           int32
	steered, gone  bool
}

func (b *body) velocity() geom.Vec { return along(b.heading, b.speed).Add(b.drift) }

// thread is a place in a pattern.
type thread struct {
	pattern          *Pattern
	pc, wake         int32
	depth, base, top uint8 // params[base:top] are $1 and so on
	changing         uint8 // a bit for each change under way
	ended            bool

	hasDirection, hasSpeed   bool
	lastDirection, lastSpeed float64

	changes [4]change // in the order of their opcodes
	frames  [maxFrames]frame
	params  [2 * maxParams]float64
}

// frame is a repeat, or with no times a call.
type frame struct {
	times, round, back int32
	base, top          uint8
}

type change struct {
	from, to   float64
	start, end int32
}

// machine runs threads, one at a time.
type machine struct {
	*thread
	body  *body
	field *Field
	op    *op
	err   error

	fuel, tickFuel   int
	shot             int // $n
	aimed, speedSet  bool
	direction, speed float64
	stack            [2*maxNesting + 8]float64
}

func (m *machine) fail(problem string) {
	if p := m.pattern; m.err == nil {
		m.err = fault.At(p.file, cmp.Or(m.op.line, p.line), "pattern %q %s", p.name, problem)
	}
	m.ended = true
}

func (t *thread) done(now int32) bool { return t.ended && t.changing == 0 && now >= t.wake }

// run gives a thread its tick.
func (m *machine) run(t *thread, b *body) {
	m.thread, m.body = t, b
	now := m.field.now
	if t.changing != 0 {
		m.applyChanges(now)
	}
	for m.fuel = threadBudget; !t.ended && t.wake <= now && m.spend(); {
		t.pc++
		m.execute(m.op)
	}
}

func (m *machine) spend() bool {
	if int(m.pc) < len(m.pattern.code) {
		m.op = &m.pattern.code[m.pc]
	}
	if m.fuel, m.tickFuel = m.fuel-1, m.tickFuel-1; m.fuel < 0 || m.tickFuel < 0 {
		m.fail("runs or fires without end in one tick; it needs a wait")
	}
	return !m.ended
}

func (m *machine) count(f formula) int32 { return int32(geom.Clamp(m.value(f), 0, endless)) }

// later returns the tick that is some ticks from now.
func (m *machine) later(ticks formula) int32 {
	return m.field.now + min(m.count(ticks), endless-m.field.now)
}

func (m *machine) execute(o *op) {
	switch o.code {
	case opReturn:
		if m.ended = m.depth == 0; !m.ended {
			m.depth--
			f := &m.frames[m.depth]
			m.pc, m.base, m.top = f.back, f.base, f.top
		}
	case opCall:
		m.call(o)
	case opJump:
		m.pc = o.target
	case opRepeat:
		if times := m.count(o.value); times > 0 {
			m.push(frame{times: times})
		} else {
			m.pc = o.target
		}
	case opNext:
		f := &m.frames[m.depth-1]
		if f.round++; f.round < f.times {
			m.pc = o.target
		} else {
			m.depth--
		}
	case opWait:
		m.wake = m.later(o.ticks)
	case opReady:
		m.aimed, m.speedSet = false, false
	case opDirection:
		m.direction, m.aimed = m.directionOf(o), true
		m.lastDirection, m.hasDirection = m.direction, true
	case opSpeed:
		m.speed, m.speedSet = m.speedOf(o), true
	case opLaunch:
		m.launch(o)
	case opVanish:
		m.body.gone, m.ended = true, true
	default:
		m.beginChange(o)
	}
}

func (m *machine) push(f frame) {
	if m.depth == maxFrames {
		m.fail(fmt.Sprintf("recurses without end, or nests repeats and references over %d deep", maxFrames))
		return
	}
	m.frames[m.depth] = f
	m.depth++
}

// call keeps no frame for a call that ends its action, so an action can end by running itself.
func (m *machine) call(o *op) {
	var args [maxParams]float64
	for i, arg := range o.args {
		args[i] = m.value(arg)
	}
	if m.pattern.code[m.pc].code != opReturn {
		m.push(frame{back: m.pc, base: m.base, top: m.top})
		m.base = m.top
	}
	if int(m.base)+len(o.args) > len(m.params) {
		m.fail(fmt.Sprintf("recurses without end, or holds over %d parameters at once", len(m.params)))
		return
	}
	m.pc, m.top = o.target, m.base+uint8(copy(m.params[m.base:], args[:len(o.args)]))
}

func (m *machine) aim() float64 {
	if to, found := m.field.aimPoint(m.body); found {
		return to.Sub(m.body.at).Angle()
	}
	return m.body.heading
}

func (m *machine) directionOf(o *op) float64 {
	angle := m.value(o.value)
	switch {
	case o.basis == Relative:
		angle += m.body.heading
	case o.basis == Aim:
		angle += m.aim()
	case o.basis == Sequence && m.hasDirection:
		angle += m.lastDirection
	case o.basis == Sequence:
		angle = m.aim()
	}
	return math.Mod(angle, 360)
}

func (m *machine) speedOf(o *op) float64 {
	speed := m.value(o.value)
	switch {
	case o.basis == Relative:
		speed += m.body.speed
	case o.basis == Sequence && m.hasSpeed:
		speed += m.lastSpeed
	case o.basis == Sequence:
		speed = 1
	}
	m.lastSpeed, m.hasSpeed = speed, true
	return speed
}

func (m *machine) changed(which int) *float64 {
	return [...]*float64{&m.body.heading, &m.body.speed, &m.body.drift.X, &m.body.drift.Y}[which]
}

func (m *machine) beginChange(o *op) {
	which := int(o.code - opChangeDirection)
	c := change{from: *m.changed(which), start: m.field.now, end: m.later(o.ticks)}
	switch {
	case o.basis == Sequence:
		c.to = c.from + float64(m.value(o.value)*float64(c.end-c.start))
	case o.code == opChangeSpeed:
		c.to = m.speedOf(o)
	case o.code == opChangeDirection && o.basis != whole:
		c.to = c.from + math.Remainder(m.directionOf(o)-c.from, 360)
	case o.basis == Absolute:
		c.to = m.value(o.value)
	default:
		c.to = c.from + m.value(o.value)
	}
	m.changes[which] = c
	m.changing |= 1 << which
}

func (m *machine) applyChanges(now int32) {
	for which := range m.changes {
		if c := &m.changes[which]; m.changing&(1<<which) == 0 {
			continue
		} else if now >= c.end {
			*m.changed(which) = c.to
			m.changing &^= 1 << which
		} else {
			*m.changed(which) = geom.Lerp(c.from, c.to, float64(now-c.start)/float64(c.end-c.start))
		}
	}
	m.body.steered = true
}

func (m *machine) launch(o *op) {
	shot := body{at: m.body.at, kind: o.kind, owner: m.body.owner, target: m.body.target}
	if o.kind == inherited {
		shot.kind = m.body.kind
	}
	if m.field.pools[shot.kind].Terrain != Pass {
		shot.at = m.field.Muzzle(shot.at, m.body.barrel, shot.owner)
	}
	if o.volley != nil {
		m.launchVolley(o, shot)
		return
	}
	if !m.speedSet {
		m.speed, m.lastSpeed, m.hasSpeed = 1, 1, true
	}
	if !m.aimed {
		m.direction = m.aim()
		m.lastDirection, m.hasDirection = m.direction, true
	}
	shot.heading, shot.speed = m.direction, m.speed
	m.field.launch(&shot, m.thread, o.target)
}

func (m *machine) launchVolley(o *op, shot body) {
	v, muzzle := o.volley, shot.at
	count, arc := int(m.count(v.count)), m.value(v.arc)
	shot.speed = m.field.pools[shot.kind].Speed / tickRate
	for m.shot = 0; m.shot < count && m.spend(); m.shot++ {
		shot.heading = m.direction
		switch n := float64(m.shot); {
		case v.shape == Ring:
			shot.heading += 360 * n / float64(count)
		case v.shape == Fan && count > 1:
			shot.heading += float64(arc * (n/float64(count-1) - 0.5))
		case v.shape == Spread:
			shot.heading += float64(arc * (m.field.random() - 0.5))
		}
		if v.speed != nil {
			shot.speed = m.value(v.speed)
		}
		if shot.at = muzzle.Add(geom.V(m.value(v.x), m.value(v.y))); v.radius != nil {
			shot.at = shot.at.Add(geom.Direction(shot.heading).Scale(m.value(v.radius)))
		}
		m.field.launch(&shot, m.thread, o.target)
	}
	m.shot = 0
}
