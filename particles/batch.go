package particles

import (
	"iter"
	"math/bits"

	"github.com/bound-engine/bound/geom"
)

// Batch is some particles of one part, as they are to be drawn. It is no part of the API.
type Batch struct {
	// The assembly knows the layout of these four.
	X, Y, Size [lanes]float32
	Color      [lanes]geom.Color // before the source's tint

	Alive uint32 // a bit for each index that holds a particle
	Part  *Part

	program *program
	motion  *motion
	traits  *traits
	facing  vec
	turn    float32
}

// Batches fills b with each batch of a source in turn, from back to front, as it was some fraction of
// a tick ago.
func (p *Pool) Batches(s *Source, ago float64, b *Batch) iter.Seq[*Batch] {
	return func(yield func(*Batch) bool) {
		for i := range s.parts {
			g := &s.parts[i]
			b.Part, b.program, b.facing, b.turn = g.Part, g, vec{1, 0}, 0
			if s.isLocal(g) {
				b.turn = s.turnNow
				if swing := s.turnNow - s.turnBefore; abs(swing) < 0.5 {
					b.turn -= float32(swing * float32(ago))
				}
				b.facing = heading(b.turn)
			}
			for block := s.streams[i].first; block != 0; block = p.links[block].next {
				b.Alive, b.motion, b.traits = p.links[block].alive, &p.motion[block], &p.traits[block]
				sample(b, b.motion, &p.motion[p.ahead(block)], &g.looks, float32(ago))
				if s.isLocal(g) {
					b.place(space{toVec(s.now.Lerp(s.before, ago)), b.facing})
				}
				if !yield(b) {
					return
				}
			}
		}
	}
}

// samplePortably works out every lane's place, size and colour.
func samplePortably(b *Batch, m *motion, looks *[lookCount]look, ago float32) {
	for i := range lanes {
		look := looks[uint8(m.age[i]>>lookShift)]
		b.X[i], b.Y[i] = m.x[i]-float32(m.vx[i]*ago), m.y[i]-float32(m.vy[i]*ago)
		b.Size[i], b.Color[i] = look.size*m.scale[i], look.color
	}
}

func (b *Batch) place(in space) {
	for alive := b.Alive; alive != 0; alive &= alive - 1 {
		i := bits.TrailingZeros32(alive)
		at := in.toWorld(vec{b.X[i], b.Y[i]})
		b.X[i], b.Y[i] = at.x, at.y
	}
}

// Velocity returns a particle's, in pixels a second.
func (b *Batch) Velocity(i int) geom.Vec {
	return vec{b.motion.vx[i], b.motion.vy[i]}.turned(b.facing).times(tickRate).wide()
}

// Depth returns how far behind its layer a particle is.
func (b *Batch) Depth(i int) float64 { return float64(b.traits[i].depth) }

// Facing returns the unit vector that a particle's right side is turned toward.
func (b *Batch) Facing(i int) geom.Vec {
	t := &b.traits[i]
	if t.rotation == 0 && t.spin == 0 {
		return b.facing.wide()
	}
	return heading(b.turn + t.rotation + float32(t.spin*b.lived(i))).wide()
}

// Frame returns which frame of its image a particle shows.
func (b *Batch) Frame(i int) int {
	if b.Part.Animate {
		return int(b.program.frame.pick(uint64(b.motion.age[i] >> 15)))
	}
	return int(b.traits[i].frame)
}

func (b *Batch) lived(i int) float32 { return float32(b.motion.age[i]) / lifetime }
