package particles

import (
	"cmp"
	"math"
)

// An effect that fills the view reaches past it, so that a moving camera does not find its edge.
const marginX, marginY = 96, 32

// nursery is where some particles are born, in their own space.
type nursery struct {
	from, to vec // they are strung out between these
	facing   vec
	velocity vec  // of their parent
	steady   bool // they were born all through the tick, and not at one moment
}

// emit gives birth to what is due from one part, and reports whether more is to come.
func (p *Pool) emit(s *Source, part int) bool {
	g, st, once := &s.parts[part], &s.streams[part], s.owner.IsZero()
	age, duration, rate := s.age-g.delay, g.duration, g.Rate
	switch {
	case !once || duration > 0:
	case g.Burst > 0:
		duration, rate = 1, 0
	default:
		duration = onceTime * tickRate
	}
	if age < 0 || duration > 0 && age >= duration {
		return age < 0
	}
	n := nursery{facing: vec{1, 0}}
	if !s.isLocal(g) {
		n = nursery{from: toVec(s.At), to: toVec(s.At), facing: s.facing, velocity: toVec(s.At.Sub(s.before))}
	}
	amount := float64(s.Amount * s.crowding(g))
	if age == 0 || g.interval > 0 && age%g.interval == 0 {
		p.bear(s, part, p.roughly(float64(g.Burst)*amount), &n)
	}
	st.owed += float64(rate * amount / tickRate)
	due := math.Floor(st.owed + 1e-9)
	st.owed -= due
	n.from, n.steady = n.to.minus(n.velocity), true
	p.bear(s, part, int(min(due, MaxLimit)), &n)
	return true
}

// roughly rounds a count up or down by chance, so that it is right on average.
func (p *Pool) roughly(count float64) int {
	return int(min(float64(count)+p.random.Float(), MaxLimit))
}

// extent returns the size of a line or a box, before the source's scale.
func (s *Source) extent(g *program) (width, height float64) {
	if g.child {
		return g.Width, g.Height
	}
	size := s.Size
	if s.FillsView {
		size.X, size.Y = size.X+2*marginX, size.Y+2*marginY
	}
	return cmp.Or(size.X/s.Scale, g.Width), cmp.Or(size.Y/s.Scale, g.Height)
}

// crowding is how many times more particles keep a resized line or box as dense as it was designed.
func (s *Source) crowding(g *program) float64 {
	width, height := s.extent(g)
	more := 1.0
	if (g.Shape == Line || g.Shape == Box) && g.Width > 0 {
		more = width / g.Width
	}
	if g.Shape == Box && g.Height > 0 {
		more *= height / g.Height
	}
	if !(more > 0) {
		return 0
	}
	return min(more, MaxLimit)
}

// bear adds particles to a part, as far as there is room.
func (p *Pool) bear(s *Source, part, count int, n *nursery) {
	room := min(count, p.limit-p.live)
	p.dropped += count - room
	if room <= 0 {
		return
	}
	g, st := &s.parts[part], &s.streams[part]
	m := newMould(s, g, n)
	stride := n.to.minus(n.from).times(1 / float32(room))
	for room > 0 {
		if (st.last == 0 || st.used == lanes) && !p.extend(st) {
			p.dropped += room
			return
		}
		batch := min(room, lanes-st.used)
		motion, traits := &p.motion[st.last], &p.traits[st.last]
		for lane := st.used; lane < st.used+batch; lane++ {
			room--
			m.cast(p, motion, traits, lane&(lanes-1), n.to.minus(stride.times(float32(room))))
		}
		p.links[st.last].alive |= uint32((uint64(1)<<batch - 1) << st.used)
		st.used += batch
		p.live += batch
	}
}

// mould is what the particles of one birth have in common.
type mould struct {
	*program
	across, down       vec // where a step along each of the effect's own axes leads
	offset, size, gift vec
	aim                span // in turns
	radius, zoom, side float32
	turn               float32
	steady, fillsView  bool
}

func newMould(s *Source, g *program, n *nursery) mould {
	width, height := s.extent(g)
	m := mould{
		program: g, zoom: float32(s.Scale), side: 1, steady: n.steady, fillsView: s.FillsView && !g.child,
		offset: vec{float32(g.X), float32(g.Y)}, size: vec{float32(width), float32(height)}, radius: float32(g.Radius),
		aim:  span{float32((g.Direction - float64(g.Spread/2)) / 360), float32(g.Spread / 360)},
		gift: n.velocity.times(float32(g.Inherit)),
	}
	if s.Mirror {
		m.side = -1
	}
	if !s.isLocal(g) {
		m.turn = s.turn
	}
	if g.Shape == Line && m.fillsView {
		m.offset.y -= float32(m.size.y / 2)
	}
	m.across, m.down = n.facing.times(m.zoom*m.side), vec{-n.facing.y, n.facing.x}.times(m.zoom)
	return m
}

func (m *mould) orient(v vec) vec { return m.across.times(v.x).plus(m.down.times(v.y)) }

// cast fills one lane.
func (m *mould) cast(p *Pool, motion *motion, traits *traits, lane int, origin vec) {
	a, b, c := p.random.Uint64(), p.random.Uint64(), p.random.Uint64()
	way, depth := heading(m.aim.pick(a)), m.depth.pick(c)
	place := m.offset
	switch u, v := chance(a>>16), chance(a>>32); m.Shape {
	case Line:
		place.x += float32(m.size.x * (u - 0.5))
	case Box:
		place = place.plus(vec{float32(m.size.x * (u - 0.5)), float32(m.size.y * (v - 0.5))})
	case Circle:
		place = place.plus(heading(u).times(m.radius * float32(math.Sqrt(float64(v)))))
	case Ring:
		place = place.plus(way.times(m.radius))
	case Cone:
		place = place.plus(way.times(m.radius * float32(math.Sqrt(float64(v)))))
	}
	if m.fillsView {
		place = place.times(1 + depth) // the view takes in more of what is far
	}
	velocity := m.orient(way.times(m.speed.pick(a >> 48))).plus(m.gift)
	place = m.orient(place).plus(origin)
	if m.steady {
		place = place.minus(velocity.times(chance(c >> 16)))
	}
	ticks := max(m.life.pick(b), 1)
	motion.x[lane], motion.y[lane], motion.vx[lane], motion.vy[lane] = place.x, place.y, velocity.x, velocity.y
	// It is moved on the tick of its birth, and should be seen then at age 0.
	ageing := uint32(int64(lifetime/ticks)) + 128
	motion.age[lane], motion.ageing[lane] = -ageing, ageing
	motion.scale[lane] = m.scale.pick(b>>16) * m.zoom
	traits[lane] = trait{
		depth: depth, rotation: float32(m.rotation.pick(b>>32)*m.side) + m.turn, spin: m.spin.pick(b>>48) * ticks * m.side,
		frame: uint16(int32(m.frame.pick(c >> 32))), whim: uint16(c >> 48),
	}
}
