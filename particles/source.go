package particles

import (
	"cmp"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// leap is the distance in one tick past which an emitter has been teleported, and leaves no trail.
const leap = 64

// Options adjusts one use of an effect. The zero Options changes nothing.
type Options struct {
	// Angle turns the effect clockwise, in degrees.
	Angle float64
	// Mirror swaps its left and right, before it is turned.
	Mirror bool
	// Scale multiplies its sizes, speeds and forces; 0 is 1.
	Scale float64
	// Amount multiplies its number of particles; 0 is 1.
	Amount float64
	// Color tints it; the zero Color is white.
	Color geom.Color
	// Layer is where it is drawn; "" is "main".
	Layer string
	// Z orders it within the layer. It is in front of entities with the same.
	Z float64
}

// Setting is all that an emitter tells its source on each tick. It is no part of the API.
type Setting struct {
	Options
	At, Target geom.Vec
	Size       geom.Vec // replaces that of lines and boxes, on each axis that is not 0
	Prewarm    float64
	Emitting   bool
	Local      bool
	FillsView  bool
}

// Source is one emitter or burst, with its particles. It is no part of the API.
type Source struct {
	Setting
	program *Program
	parts   []program
	version int
	streams [MaxParts]stream

	owner       ecs.Entity // zero for a burst
	held, begun bool
	age         int // ticks since it last began to emit
	clock       int
	turn        float32 // Angle, in turns
	facing      vec

	// Where it was for the last two steps.
	before, now         geom.Vec
	turnBefore, turnNow float32
}

// Burst plays an effect once.
func (p *Pool) Burst(program *Program, at geom.Vec, options Options) {
	s := p.start(program)
	if s == nil {
		for i := range program.parts {
			p.dropped += program.parts[i].Burst
		}
		return
	}
	s.set(&Setting{Options: options, At: at, Target: at, Emitting: true})
}

// Hold keeps an entity's emitter running for the next Step. It takes the source that it returned last
// time, or nil. One that is not held stops emitting, and ends with its last particle.
func (p *Pool) Hold(s *Source, owner ecs.Entity, program *Program, setting *Setting) *Source {
	if s == nil || s.owner != owner || s.program != program || s.Local != setting.Local {
		if !setting.Emitting {
			return nil
		}
		if s = p.start(program); s == nil {
			p.dropped++
			return nil
		}
	}
	if setting.Emitting && !s.Emitting {
		s.age = 0
	}
	s.owner, s.held = owner, true
	s.set(setting)
	return s
}

func (s *Source) set(setting *Setting) {
	s.Setting = *setting
	s.Scale, s.Amount = factor(s.Scale), factor(s.Amount)
	s.Color = cmp.Or(s.Color, white())
	s.turn = 0
	if turns := s.Angle / 360; turns > -1e9 && turns < 1e9 {
		s.turn = float32(turns - float64(int64(turns)))
	}
	s.facing = heading(s.turn)
}

// factor makes a multiplier safe: Go code can give any.
func factor(x float64) float64 {
	if !(x > 0) {
		return 1
	}
	return min(x, 1000)
}

// step runs a source for a tick, and reports whether it goes on.
func (p *Pool) step(s *Source) bool {
	if s.version != s.program.version {
		p.empty(s)
		s.parts, s.version, s.age, s.begun = s.program.parts, s.program.version, 0, false
	}
	emitter := !s.owner.IsZero()
	if emitter && !s.held {
		s.Emitting = false
	}
	if moved := s.At.Sub(s.now); !s.begun || !(moved.Dot(moved) < leap*leap) {
		s.now, s.turnNow = s.At, s.turn
	}
	s.before, s.now, s.turnBefore, s.turnNow = s.now, s.At, s.turnNow, s.turn
	if !s.begun && emitter && s.Emitting {
		for range ticksIn(min(max(s.Prewarm, s.program.effect.Prewarm), 10)) {
			p.advance(s)
		}
	}
	busy := p.advance(s) || s.held
	s.begun, s.held = true, false
	return busy
}

// advance reports whether the source has particles, or more to come.
func (p *Pool) advance(s *Source) (busy bool) {
	for i := range s.parts {
		if s.Emitting && !s.parts[i].child && p.emit(s, i) {
			busy = true
		}
		if s.streams[i].first != 0 {
			p.move(s, i)
			busy = true
		}
	}
	s.age++
	s.clock++
	return busy
}

// isLocal reports whether a part's particles are kept relative to the source.
func (s *Source) isLocal(g *program) bool { return s.Local || g.Attached }

// spaceOf returns how a part's particles are placed in the world.
func (s *Source) spaceOf(g *program) space {
	if s.isLocal(g) {
		return space{toVec(s.At), s.facing}
	}
	return space{facing: vec{1, 0}}
}
