package particles

import (
	"math"
	"reflect"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/detmath"
	"github.com/bound-engine/bound/internal/engine"
)

const (
	tickRate = 60
	// perTick and perTickSquared turn speeds and accelerations into a pool's units.
	perTick        = 1.0 / tickRate
	perTickSquared = perTick * perTick
	// onceTime is how long a part with only a rate runs when its effect is played once.
	onceTime = 0.25

	// A particle's age counts up to lifetime, so that the top bit tells of its death and the eight below
	// choose its look.
	lifetime  = 1 << 31
	lookShift = 23
	lookCount = lifetime >> lookShift
)

// Program is an effect made ready to run. It is no part of the API.
type Program struct {
	effect  *Effect
	parts   []program
	version int
}

// program is a Part in a pool's units: pixels, ticks and turns.
type program struct {
	*Part
	life, speed, depth, rotation, spin, scale, frame span

	looks                     [lookCount]look
	keep                      float32 // the share of its speed that drag leaves
	delay, duration, interval int
	onDeath, onHit, trail     int // parts, or -1
	child                     bool
	steered, collides         bool
}

type look struct {
	size  float32
	color geom.Color
}

// Load gives the program an effect that Decode has passed. Whatever was running another starts again.
func (p *Program) Load(_ engine.Key, e *Effect) {
	if reflect.DeepEqual(e, p.effect) {
		return
	}
	p.effect, p.parts = e, make([]program, len(e.Parts))
	p.version++
	for i := range e.Parts {
		p.parts[i].compile(e, &e.Parts[i])
		for _, child := range [...]int{p.parts[i].onDeath, p.parts[i].onHit, p.parts[i].trail} {
			if child >= 0 {
				p.parts[child].child = true
			}
		}
	}
}

func (g *program) compile(e *Effect, part *Part) {
	g.Part = part
	g.life, g.speed, g.depth = part.Life.span(tickRate), part.Speed.span(perTick), part.Depth.span(1)
	g.rotation, g.spin, g.scale = part.Rotation.span(1.0/360), part.Spin.span(perTick/360), part.Scale.span(1)
	g.frame = part.Frame.span(1)
	g.frame.width++ // the last is as likely as any
	g.keep = float32(detmath.Exp(-part.Drag * perTick))
	g.delay, g.duration, g.interval = ticksIn(part.Delay), ticksIn(part.Duration), ticksIn(part.Interval)
	g.onDeath, g.onHit, g.trail = e.partNamed(part.OnDeath), e.partNamed(part.OnHit), e.partNamed(part.Trail)
	g.steered = part.Vortex != 0 || part.Turbulence != 0 || len(part.Attractors) > 0
	g.collides = part.Collide != Pass
	for i := range g.looks {
		time := float64(i) / (lookCount - 1)
		color := part.Color.At(time)
		color.A = uint8(math.Round(float64(color.A) * part.Opacity.At(time)))
		g.looks[i] = look{float32(part.Size.At(time)), color}
	}
}

// ticksIn rounds a time to whole ticks, and to at least one unless it is 0.
func ticksIn(seconds float64) int {
	if !(seconds > 0) {
		return 0
	}
	return max(int(math.Round(min(seconds, 3600)*tickRate)), 1)
}
