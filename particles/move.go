package particles

import (
	"math"
	"math/bits"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

const (
	// whisper keeps drag from wearing a speed down to the denormal numbers, which are very slow.
	whisper = 1e-12
	// clearance is how far from a surface a particle is left: more than a float32 is out by.
	clearance = 0.0625
	// softest is the least speed into a surface, in pixels a tick, that is a hit and not a rest.
	softest = 0.5
)

// forces are those that are the same for all of a part's particles. The assembly knows its layout.
type forces struct{ keep, x, y float32 }

// move runs one part's particles for a tick.
func (p *Pool) move(s *Source, part int) {
	g, st := &s.parts[part], &s.streams[part]
	in := s.spaceOf(g)
	pull := vec{float32(g.Wind), float32(g.Gravity)}.times(float32(s.Scale * perTickSquared)).unturned(in.facing)
	f := forces{g.keep, pull.x + whisper, pull.y + whisper}
	previous := int32(0)
	for block := st.first; block != 0; {
		l, m := &p.links[block], &p.motion[block]
		var ended, struck uint32
		if s.FillsView && !g.child {
			wrap(s, g, in, m, &p.traits[block], l.alive)
		}
		if g.steered {
			ended = steer(s, g, in, m, &p.traits[block], l.alive)
		}
		ended = (ended | integrate(m, &p.motion[p.ahead(block)], &f)) & l.alive
		if g.collides {
			struck = p.collide(s, g, in, m, l.alive&^ended)
		}
		if g.trail >= 0 {
			p.shed(s, g.trail, in, m, l.alive&^(ended|struck))
		}
		for rest := ended; rest != 0 && g.onDeath >= 0; rest &= rest - 1 {
			p.burstFrom(s, g.onDeath, in, m, bits.TrailingZeros32(rest))
		}
		l.alive &^= ended | struck
		p.live -= bits.OnesCount32(ended | struck)
		if l.alive == 0 {
			p.unlink(st, previous, block)
		} else {
			previous = block
		}
		block = l.next
	}
}

// integratePortably moves and ages every lane, and returns those whose time is up.
func integratePortably(m *motion, f *forces) (ended uint32) {
	keep, pullX, pullY := f.keep, f.x, f.y
	for i := lanes - 1; i >= 0; i-- {
		vx, vy, age := float32(m.vx[i]*keep)+pullX, float32(m.vy[i]*keep)+pullY, m.age[i]+m.ageing[i]
		m.x[i], m.y[i], m.vx[i], m.vy[i], m.age[i] = m.x[i]+vx, m.y[i]+vy, vx, vy, age
		ended = ended<<1 | age>>31
	}
	return ended
}

// wrap brings weather that the camera has left behind round to the other side, so that the view stays
// full however fast it moves.
func wrap(s *Source, g *program, in space, m *motion, t *traits, alive uint32) {
	width, height := s.extent(g)
	middle, size := in.fromWorld(toVec(s.At)), toVec(geom.V(width, height).Scale(s.Scale))
	around := func(at, middle, size float32) float32 {
		if away := at - middle; abs(away) > size/2 {
			return at - float32(size*float32(math.Round(float64(away/size))))
		}
		return at
	}
	for ; alive != 0 && (g.Shape == Line || g.Shape == Box); alive &= alive - 1 {
		i := bits.TrailingZeros32(alive) & (lanes - 1)
		seen := size.times(1 + t[i].depth)
		if m.x[i] = around(m.x[i], middle.x, seen.x); g.Shape == Box {
			m.y[i] = around(m.y[i], middle.y, seen.y)
		}
	}
}

// steer applies the forces that depend on where a particle is, and returns those that were absorbed.
func steer(s *Source, g *program, in space, m *motion, t *traits, alive uint32) (absorbed uint32) {
	scale, side := float32(s.Scale), float32(1)
	if s.Mirror {
		side = -1
	}
	unit := float32(scale * perTickSquared)
	middle, vortex := in.fromWorld(toVec(s.At)), float32(g.Vortex)*unit*side
	turbulence, pitch := float32(g.Turbulence)*unit, 0.5/(float32(g.EddySize)*scale)
	drift := float32(float32(s.clock%(100*tickRate)) * (0.3 * perTick))
	for rest := alive; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros32(rest) & (lanes - 1)
		at, push := vec{m.x[i], m.y[i]}, vec{}
		if turbulence != 0 {
			// Each axis is pushed by where the particle is on the other, which stirs without gathering.
			cell, own := at.times(pitch), chance(uint64(t[i].whim))
			push = vec{
				wave(cell.y+drift) + wave(float32(cell.y*1.7)-drift+own),
				wave(cell.x-drift) + wave(float32(cell.x*1.3)+drift+float32(own*3)),
			}.times(turbulence / 2)
		}
		if out := at.minus(middle); vortex != 0 {
			push = push.plus(vec{-out.y, out.x}.times(vortex / max(out.length(), 1)))
		}
		m.vx[i], m.vy[i] = m.vx[i]+push.x, m.vy[i]+push.y
	}
	for _, a := range g.Attractors {
		point := in.fromWorld(vec{float32(a.X) * side, float32(a.Y)}.times(scale).turned(s.facing).plus(toVec(s.Target)))
		absorbed |= attract(m, alive, point, float32(a.Pull)*unit, float32(a.Reach)*scale, float32(a.Absorb)*scale)
	}
	return absorbed
}

func attract(m *motion, alive uint32, point vec, pull, reach, absorb float32) (absorbed uint32) {
	for ; alive != 0; alive &= alive - 1 {
		i := bits.TrailingZeros32(alive) & (lanes - 1)
		toward := point.minus(vec{m.x[i], m.y[i]})
		distance, strength := toward.length(), pull
		if distance < absorb {
			absorbed |= 1 << i
		}
		if reach > 0 {
			strength *= max(1-distance/reach, 0)
		}
		push := toward.times(strength / max(distance, 1))
		m.vx[i], m.vy[i] = m.vx[i]+push.x, m.vy[i]+push.y
	}
	return absorbed
}

// collide stops the particles that have just passed into something, and returns those that died of it.
func (p *Pool) collide(s *Source, g *program, in space, m *motion, alive uint32) (struck uint32) {
	for ; alive != 0; alive &= alive - 1 {
		i := bits.TrailingZeros32(alive) & (lanes - 1)
		velocity := vec{m.vx[i], m.vy[i]}.turned(in.facing)
		to, speed := in.toWorld(vec{m.x[i], m.y[i]}).wide(), float64(velocity.length())
		if !(speed > 1e-6 && speed < 1e5 && to.Dot(to) < 1e16) {
			continue
		}
		// The ray starts early, so that rounding leaves no gap after the last one, and high, so that a
		// particle born on a floor is above it.
		path := velocity.wide().Scale(1 + clearance/4/speed).Add(geom.V(0, clearance/8))
		from := to.Sub(path)
		hit, found := p.terrain.CastRay(from, path, physics.Filter{})
		if !found {
			continue
		}
		normal := toVec(hit.Normal)
		place := in.fromWorld(toVec(from.Add(path.Scale(hit.Fraction)).Add(hit.Normal.Scale(clearance))))
		impact := max(-velocity.dot(normal), 0)
		velocity = velocity.plus(normal.times(impact)).times(1 - float32(g.Friction))
		if impact > softest {
			velocity = velocity.plus(normal.times(impact * float32(g.Bounce)))
		}
		velocity = velocity.unturned(in.facing)
		m.x[i], m.y[i], m.vx[i], m.vy[i] = place.x, place.y, velocity.x, velocity.y
		if g.Collide == Die {
			struck |= 1 << i
		}
		if g.onHit >= 0 && (impact > softest || g.Collide == Die) {
			p.burstFrom(s, g.onHit, in, m, i)
		}
	}
	return struck
}

// nurseryAt returns the place of a particle as that of a part that it gives birth to.
func (s *Source) nurseryAt(child int, in space, m *motion, lane int) nursery {
	to := s.spaceOf(&s.parts[child])
	at := to.fromWorld(in.toWorld(vec{m.x[lane], m.y[lane]}))
	velocity := vec{m.vx[lane], m.vy[lane]}.turned(in.facing).unturned(to.facing)
	return nursery{from: at, to: at, facing: s.facing.unturned(to.facing), velocity: velocity}
}

func (p *Pool) burstFrom(s *Source, child int, in space, m *motion, lane int) {
	n := s.nurseryAt(child, in, m, lane)
	p.bear(s, child, s.parts[child].Burst, &n)
}

func (p *Pool) shed(s *Source, child int, in space, m *motion, alive uint32) {
	for ; alive != 0; alive &= alive - 1 {
		if count := p.roughly(s.parts[child].Rate / tickRate); count > 0 {
			n := s.nurseryAt(child, in, m, bits.TrailingZeros32(alive))
			n.from = n.to.minus(n.velocity)
			p.bear(s, child, count, &n)
		}
	}
}
