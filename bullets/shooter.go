package bullets

import (
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// Shooter is a gun's place in its pattern. It is no part of the API.
type Shooter struct {
	body    body
	facing  float64
	started int32
	pattern *Pattern
	threads [maxTracks]thread
}

// Trigger is how a gun stands in this tick. It is no part of the API.
type Trigger struct {
	Pattern       *Pattern
	Kind          int
	At            geom.Vec
	Barrel        geom.Vec // from the shooter to At
	Facing        float64
	Owner, Target ecs.Entity
	Loop          bool
}

// Rewind has the pattern start afresh.
func (s *Shooter) Rewind() { s.pattern = nil }

// Stray returns the name of a harmful kind that a trigger would fire for some other team, or "".
func (b *Book) Stray(t Trigger, team string) string {
	for i := range t.Pattern.code {
		if o := &t.Pattern.code[i]; o.code == opLaunch && o.kind != inherited {
			if kind := b.kinds[o.kind]; kind.Team != team && !kind.Pickup && kind.Damage > 0 {
				return b.names[o.kind]
			}
		}
	}
	if kind := b.kinds[t.Kind]; kind.Team != team && !kind.Pickup && kind.Damage > 0 {
		return b.names[t.Kind]
	}
	return ""
}

// Shoot runs a gun for a tick, between Begin and Step. It returns how far the pattern moves the gun,
// and whether it has ended.
func (f *Field) Shoot(s *Shooter, t Trigger) (moved geom.Vec, ended bool) {
	f.Prepare()
	if s.pattern != t.Pattern {
		s.start(t.Pattern, t.Facing, f.now)
	}
	b := &s.body
	b.at, b.barrel, b.kind, b.owner, b.target = t.At, t.Barrel, int32(t.Kind), t.Owner, t.Target
	b.heading, s.facing = b.heading+(t.Facing-s.facing), t.Facing
	// Starting again in the tick that it ends keeps the beat of a pattern that closes with a wait.
	if ended = s.run(f); ended && t.Loop {
		if ended = false; s.started != f.now {
			s.restart(f.now)
			s.run(f)
		}
	}
	if !ended && (b.speed != 0 || b.drift != geom.Vec{}) {
		moved = limited(b.velocity())
	}
	return moved, ended
}

func (s *Shooter) start(p *Pattern, facing float64, now int32) {
	s.body, s.facing, s.pattern = body{heading: facing}, facing, p
	s.restart(now)
}

func (s *Shooter) restart(now int32) {
	s.started, s.body.gone = now, false
	for i, start := range s.pattern.tracks {
		s.threads[i] = thread{pattern: s.pattern, pc: start}
	}
}

func (s *Shooter) run(f *Field) (ended bool) {
	for i := 0; i < len(s.pattern.tracks) && !s.body.gone; i++ {
		f.machine.run(&s.threads[i], &s.body)
	}
	return s.finished(f.now)
}

func (s *Shooter) finished(now int32) bool {
	for i := range s.pattern.tracks {
		if !s.threads[i].done(now) && !s.body.gone {
			return false
		}
	}
	return true
}

// maxScripted is how many bullets of a scene can run steps of their own at once.
const maxScripted = 65536

// script is the steps that one bullet runs.
type script struct {
	body   body
	bullet int32 // its index in its pool, or nowhere once it is gone
	thread
}

// launch fires a shot of a pattern. From start, unless that is nowhere, it runs steps of its own.
func (f *Field) launch(shot *body, parent *thread, start int32) {
	if f.onShot != nil {
		if f.onShot(shot.heading, shot.speed); start == nowhere {
			return
		}
	}
	p := &f.pools[shot.kind]
	if start != nowhere && len(f.free) == 0 {
		f.drop(p)
		return
	}
	if !f.add(p, shot.at, along(shot.heading, shot.speed), shot.owner) || start == nowhere {
		return
	}
	slot := f.free[len(f.free)-1]
	f.free, f.running = f.free[:len(f.free)-1], append(f.running, slot)
	s := &f.scripts[slot]
	s.body, s.bullet, s.thread = *shot, int32(len(p.x)-1), thread{pattern: parent.pattern, pc: start}
	s.top = uint8(copy(s.params[:], parent.params[parent.base:parent.top]))
	p.details[s.bullet].script = slot
}

// runScripts runs them oldest first, leaving out those fired in this tick.
func (f *Field) runScripts() {
	kept := 0
	for i := range f.oldScripts {
		if slot := f.running[i]; f.runScript(&f.scripts[slot]) {
			f.running[kept] = slot
			kept++
		} else {
			f.free = append(f.free, slot)
		}
	}
	f.running = append(f.running[:kept], f.running[f.oldScripts:]...)
}

func (f *Field) runScript(s *script) (goesOn bool) {
	if s.bullet == nowhere {
		return false
	}
	if s.wake > f.now && s.changing == 0 {
		return true
	}
	p, i, b := &f.pools[s.body.kind], int(s.bullet), &s.body
	if b.at = p.position(i); p.steers() || p.Terrain == Bounce {
		own := p.velocity(i).Sub(b.drift)
		b.heading, b.speed = own.Angle(), own.Length()
	}
	if f.machine.run(&s.thread, b); b.steered {
		p.setVelocity(i, b.velocity())
		b.steered = false
	}
	if b.gone {
		p.x[i] = spent
	}
	if b.gone || s.done(f.now) {
		p.details[i].script = nowhere
		return false
	}
	return true
}
