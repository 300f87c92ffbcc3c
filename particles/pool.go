package particles

import (
	"math/bits"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/physics"
)

// How many particles a scene can hold: unless it is told otherwise, and at most.
const (
	DefaultLimit = 32_768
	MaxLimit     = 1_000_000
)

const (
	maxSources = 2048
	// spareBlocks is for the blocks that small effects leave mostly empty.
	spareBlocks = 2 * maxSources
	lanes       = 32
)

// Pool is the particles of one scene. Its memory is taken in one go, by SetLimit or the first effect,
// and when that is full new particles are dropped and counted. It is no part of the API.
//
// Particles stay where they are born, in blocks that are freed when their last one dies. So nothing is
// copied, and they are always drawn oldest first.
type Pool struct {
	limit, live, dropped int
	random               geom.Random
	terrain              *physics.World

	// Block 0 is none.
	links  []link
	motion []motion
	traits []traits
	free   []int32

	running, idle []*Source
}

// link is a block's place in its stream.
type link struct {
	next  int32
	alive uint32 // a bit for each lane
}

// motion is the part of a block that every particle uses. The assembly knows its layout.
type motion struct {
	x, y, vx, vy [lanes]float32
	age, ageing  [lanes]uint32
	scale        [lanes]float32
}

// traits is the rest of a block.
type traits [lanes]trait

type trait struct {
	depth, rotation float32
	spin            float32 // turns in a whole life
	frame           uint16
	whim            uint16 // sets it apart in turbulence
}

// stream is the particles of one part of a source.
type stream struct {
	first, last int32
	used        int     // lanes of the last block
	owed        float64 // the fraction of a particle that its rate has built up
}

// Init readies a pool whose particles collide with some terrain.
func (p *Pool) Init(_ engine.Key, terrain *physics.World) { p.limit, p.terrain = DefaultLimit, terrain }

// Limit returns how many particles the pool can hold.
func (p *Pool) Limit() int { return p.limit }

// Count returns how many particles are alive, and how many there has been no room for.
func (p *Pool) Count() (live, dropped int) { return p.live, p.dropped }

// SetLimit sizes the pool. A change of size empties it.
func (p *Pool) SetLimit(limit int) {
	if limit = min(max(limit, 0), MaxLimit); limit == p.limit && p.links != nil {
		return
	}
	p.Clear()
	// Lives of very different lengths leave blocks half empty.
	blocks := 1 + 2*limit/lanes + spareBlocks
	p.limit, p.links, p.motion, p.traits = limit, make([]link, blocks), make([]motion, blocks), make([]traits, blocks)
	p.free = make([]int32, blocks-1)
	for i := range p.free {
		p.free[i] = int32(blocks - 1 - i)
	}
	if p.idle == nil {
		sources := make([]Source, maxSources)
		p.running, p.idle = make([]*Source, 0, maxSources), make([]*Source, maxSources)
		for i := range sources {
			p.idle[maxSources-1-i] = &sources[i]
		}
	}
}

// Clear ends every particle and burst. Emitters start again.
func (p *Pool) Clear() {
	for _, s := range p.running {
		p.retire(s)
	}
	p.running = p.running[:0]
}

// Sources returns what is running, oldest first. It is good until the next tick.
func (p *Pool) Sources() []*Source { return p.running }

// Step runs one tick.
func (p *Pool) Step() {
	kept := p.running[:0]
	for _, s := range p.running {
		if p.step(s) {
			kept = append(kept, s)
		} else {
			p.retire(s)
		}
	}
	p.running = kept
}

func (p *Pool) start(program *Program) *Source {
	if p.links == nil {
		p.SetLimit(p.limit)
	}
	if len(p.idle) == 0 {
		return nil
	}
	s := p.idle[len(p.idle)-1]
	p.idle, p.running = p.idle[:len(p.idle)-1], append(p.running, s)
	s.program, s.parts, s.version = program, program.parts, program.version
	return s
}

func (p *Pool) retire(s *Source) {
	p.empty(s)
	*s = Source{}
	p.idle = append(p.idle, s)
}

func (p *Pool) empty(s *Source) {
	for i := range s.streams {
		for block := s.streams[i].first; block != 0; block = p.links[block].next {
			p.live -= bits.OnesCount32(p.links[block].alive)
			p.free = append(p.free, block)
		}
		s.streams[i] = stream{}
	}
}

// extend gives a stream a new last block, if there is one to be had.
func (p *Pool) extend(st *stream) bool {
	if len(p.free) == 0 {
		return false
	}
	block := p.free[len(p.free)-1]
	p.free, p.links[block] = p.free[:len(p.free)-1], link{}
	if st.last == 0 {
		st.first = block
	} else {
		p.links[st.last].next = block
	}
	st.last, st.used = block, 0
	return true
}

// unlink frees an empty block, which follows another or else 0.
func (p *Pool) unlink(st *stream, previous, block int32) {
	if previous == 0 {
		st.first = p.links[block].next
	} else {
		p.links[previous].next = p.links[block].next
	}
	if block == st.last {
		st.last, st.used = previous, lanes
	}
	p.free = append(p.free, block)
}

// ahead returns a block that will soon be wanted. A stream's blocks are scattered, so the processor
// cannot guess it.
func (p *Pool) ahead(block int32) int32 { return p.links[p.links[block].next].next }
