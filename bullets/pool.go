package bullets

import (
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

const (
	// creep stands for a speed of 0, so that a bullet at rest still has a direction.
	creep = 1e-12
	// fastest is in pixels a tick.
	fastest = 10_000
	// spent is the x of a bullet that is to go: it is outside every area.
	spent = math.MaxFloat32
	// farthest bounds where a bullet can be.
	farthest = 1e9
)

// pool is the bullets of one kind. What every tick touches has a slice of its own.
type pool struct {
	*Kind
	name         string
	x, y, vx, vy []float32 // velocities are in pixels a tick
	born         []int32
	details      []detail

	old      int     // how many there were when the tick began: only those move in it
	topSpeed float64 // along either axis, since the pool was last empty
	oldest   int32   // no bullet was born before this
	dropped  int
}

type detail struct {
	owner, quarry ecs.Entity
	script        int32
	hits, bounces int32
	struck        [4]uint32 // the indexes of the entities that it pierced last
	grazed        bool
}

func along(heading, speed float64) geom.Vec {
	if math.Abs(speed) < creep {
		speed = creep
	}
	return geom.Direction(heading).Scale(speed)
}

func limited(v geom.Vec) geom.Vec {
	if most := max(math.Abs(v.X), math.Abs(v.Y)); most > fastest {
		return v.Scale(fastest / most)
	}
	return v
}

func resized[T any](s []T, capacity int) []T {
	if cap(s) == capacity {
		return s
	}
	return append(make([]T, 0, capacity), s...)
}

func (p *pool) resize(capacity int) {
	p.x, p.y, p.vx, p.vy = resized(p.x, capacity), resized(p.y, capacity), resized(p.vx, capacity), resized(p.vy, capacity)
	p.born, p.details = resized(p.born, capacity), resized(p.details, capacity)
}

func (p *pool) position(i int) geom.Vec { return geom.V(float64(p.x[i]), float64(p.y[i])) }
func (p *pool) velocity(i int) geom.Vec { return geom.V(float64(p.vx[i]), float64(p.vy[i])) }

func (p *pool) setVelocity(i int, v geom.Vec) {
	v = limited(v)
	p.vx[i], p.vy[i] = float32(v.X), float32(v.Y)
	p.topSpeed = max(p.topSpeed, math.Abs(v.X), math.Abs(v.Y))
}

func (f *Field) drop(p *pool) {
	if p.dropped++; p.dropped == 1 && f.outside.Full != nil {
		f.outside.Full(p.name, p.Capacity, len(p.x) < p.Capacity)
	}
}

func (f *Field) add(p *pool, at, velocity geom.Vec, owner ecs.Entity) bool {
	n := len(p.x)
	if n == p.Capacity {
		f.drop(p)
		return false
	}
	if n == 0 {
		p.topSpeed, p.oldest = 0, f.now
	}
	p.x, p.y = append(p.x, float32(geom.Clamp(at.X, -farthest, farthest))), append(p.y, float32(geom.Clamp(at.Y, -farthest, farthest)))
	p.vx, p.vy, p.born = p.vx[:n+1], p.vy[:n+1], append(p.born, f.now)
	p.details = append(p.details, detail{owner: owner, script: nowhere})
	p.setVelocity(n, velocity)
	return true
}

// remove puts the last bullet in the place of another.
func (f *Field) remove(p *pool, i int) {
	last := len(p.x) - 1
	if slot := p.details[last].script; slot != nowhere {
		f.scripts[slot].bullet = int32(i)
	}
	if slot := p.details[i].script; slot != nowhere {
		f.scripts[slot].bullet = nowhere
	}
	p.x[i], p.y[i], p.vx[i], p.vy[i], p.born[i], p.details[i] = p.x[last], p.y[last], p.vx[last], p.vy[last], p.born[last], p.details[last]
	p.x, p.y, p.vx, p.vy, p.born, p.details = p.x[:last], p.y[:last], p.vx[:last], p.vy[:last], p.born[:last], p.details[:last]
}

// expire marks the bullets that have had their time. It looks only when the oldest may have.
func (p *pool) expire(now int32) {
	limit := now - int32(math.Round(float64(p.Lifetime*tickRate)))
	if p.Lifetime == 0 || p.oldest >= limit {
		return
	}
	p.oldest = now
	for i, born := range p.born[:p.old] {
		if born < limit {
			p.x[i] = spent
		} else {
			p.oldest = min(p.oldest, born)
		}
	}
}

// steer applies the kind's homing, turning, acceleration and gravity.
func (f *Field) steer(p *pool) {
	turn, homing := geom.Direction(p.Turn/tickRate), geom.Direction(p.Homing/tickRate)
	gain, fall := p.Acceleration/(tickRate*tickRate), p.Gravity/(tickRate*tickRate)
	slowest, quickest := max(p.MinSpeed/tickRate, creep), max(p.MaxSpeed/tickRate, creep)
	for i := range p.old {
		v := p.velocity(i)
		speed := v.Length()
		way := geom.V(1, 0)
		if speed > 0 {
			way = v.Scale(1 / speed)
		}
		if p.Homing > 0 && p.x[i] != spent {
			way = f.home(p, i, way, homing)
		}
		if gain != 0 {
			speed = geom.Clamp(speed+gain, slowest, quickest)
		}
		p.setVelocity(i, turned(way, turn).Scale(speed).Add(geom.V(0, fall)))
	}
}

// turned returns v rotated by the angle of a unit vector.
func turned(v, by geom.Vec) geom.Vec {
	return geom.V(float64(v.X*by.X)-float64(v.Y*by.Y), float64(v.X*by.Y)+float64(v.Y*by.X))
}

// home turns a bullet's way toward its quarry, which it keeps for as long as that can be hit.
func (f *Field) home(p *pool, i int, way, most geom.Vec) geom.Vec {
	d, at := &p.details[i], p.position(i)
	quarry := f.Target(d.quarry)
	if quarry == nil {
		if quarry = f.Nearest(at, p.Team); quarry == nil {
			return way
		}
		d.quarry = quarry.Entity
	}
	switch wanted := quarry.Center.Sub(at).Unit(); {
	case wanted == geom.Vec{}:
		return way
	case way.Dot(wanted) >= most.X:
		return wanted
	case way.Cross(wanted) < 0:
		most.Y = -most.Y
	}
	return turned(way, most)
}
