package systems

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

type pathProgress struct {
	origin      geom.Vec
	now, before pathPlace // a solid that is blocked goes back to before, so its path waits for it
}

type pathPlace struct {
	leg       int     // counts on through every repeat
	travelled float64 // along this leg
	waiting   int
}

func followPaths(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, path *components.Path, t *components.Transform) {
		progress := ecs.Get[pathProgress](s.World, e)
		if progress == nil {
			progress = ecs.Add[pathProgress](s.World, e)
			progress.origin = t.Position()
		}
		progress.before = progress.now
		if !path.Paused && len(path.Points) > 0 {
			t.SetPosition(progress.origin.Add(progress.now.advance(path)))
		}
	})
}

// advance moves on by a tick, and returns the place from the start.
func (p *pathPlace) advance(path *components.Path) geom.Vec {
	distance := perTick(path.Speed)
	if p.waiting > 0 {
		p.waiting, distance = p.waiting-1, 0
	}
	// The bound ends a path whose points are all in one place.
	for range 2*len(path.Points) + 256 {
		path.Finished = path.Mode == components.Once && p.leg >= len(path.Points)
		if path.Finished {
			return path.Points[len(path.Points)-1]
		}
		from, to := stop(path, p.leg), stop(path, p.leg+1)
		length := to.Sub(from).Length()
		if p.travelled += distance; p.travelled < length-1e-9 {
			return from.Lerp(to, path.Ease.At(p.travelled/length))
		}
		p.leg, p.travelled, distance = p.leg+1, 0, max(0, p.travelled-length)
		if p.waiting = ticksIn(path.Wait); p.waiting > 0 {
			distance = 0
		}
	}
	return stop(path, p.leg)
}

func stop(path *components.Path, n int) geom.Vec {
	last := len(path.Points)
	if path.Mode == components.PingPong {
		n = bounce(n, last)
	}
	if n %= last + 1; n == 0 {
		return geom.Vec{}
	}
	return path.Points[n-1]
}

// bounce counts from 0 up to last and back down, over and over.
func bounce(n, last int) int {
	if last == 0 {
		return 0
	}
	n %= 2 * last
	return min(n, 2*last-n)
}
