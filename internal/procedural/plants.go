package procedural

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

type branches struct {
	scatter
	OnHills bool
	Length  float64 `default:"32" range:"1,4096"`
	Width   float64 `default:"6" range:"0.1,4096"`
	Angle   float64 `default:"-90" range:"-360,360"`
	Forks   int     `default:"4" range:"0,10"`
	Spread  float64 `default:"30" range:"0,180"`
	Bend    float64 `default:"20" range:"0,180"`
	Shrink  float64 `default:"0.72" range:"0.1,1"`
	Droop   float64 `range:"-1,1"`
}

func (b *branches) trace(t *tracer, given value.Value) {
	if b.OnHills && t.ground == nil {
		t.Report(given.Line, "on_hills needs an earlier layer whose shape is hills")
		return
	}
	t.start("branches", b.seeded)
	t.twigs = nil
	from, to := b.span(given, geom.V(0, t.size().Y), t.size())
	for i := 0; i < b.Count && !t.full(); i++ {
		root, size := from.Lerp(to, t.share(i, b.Count)), 1.0
		if t.nextPiece(); b.OnHills {
			root.Y = t.ground.skyline[wrap(int(math.Floor(root.X)), t.Width)] - geom.Direction(b.Angle).Y*(1+b.Width/2)
		}
		if b.Count > 1 {
			size += t.either(b.Vary)
		}
		b.grow(t, root, b.Angle+t.either(b.Bend/3), b.Length*size, b.Width*size, 0)
	}
}

// grow adds a limb and all that fork from it.
func (b *branches) grow(t *tracer, from geom.Vec, heading, length, width float64, level int) {
	sag := b.Droop * 60 * geom.Direction(heading).X
	last := heading + t.either(b.Bend) + sag
	to := from.Add(geom.Direction((heading+last)/2 + t.either(b.Bend/2)).Scale(length))
	limb := bezier{from, from.Add(geom.Direction(heading).Scale(length / 3)), to.Sub(geom.Direction(last).Scale(length / 3)), to}
	along, tip := [2]float64{float64(level) / float64(b.Forks+1), float64(level+1) / float64(b.Forks+1)}, width*0.66
	if level == b.Forks {
		tip = 0
	}
	t.follow(limb, [2]float64{width, tip}, along)
	if level == b.Forks || level == b.Forks-1 && level > 0 {
		t.twigs = append(t.twigs, twig{to, last, along[1]})
	}
	if level == b.Forks || t.full() {
		return
	}
	// One fork leads, and the other is smaller and turns further.
	side, child := math.Copysign(1, t.either(1)), func() float64 { return length * b.Shrink * (1 + t.either(b.Vary/2)) }
	b.grow(t, to, last+side*b.Spread*t.random.Between(0.4, 0.9), child(), tip, level+1)
	b.grow(t, to, last-side*b.Spread*t.random.Between(0.9, 1.5), child()*0.9, tip*0.8, level+1)
}

type vines struct {
	scatter
	Length float64 `default:"48" range:"1,4096"`
	Width  float64 `default:"1.5" range:"0.1,4096"`
	Sway   float64 `default:"4" range:"0,4096"`
	Span   float64 `range:"-4096,4096"`
}

func (v *vines) trace(t *tracer, given value.Value) {
	const stretch, leafGap = 20, 5
	t.start("vines", v.seeded)
	t.twigs = nil
	from, to := v.span(given, geom.Vec{}, geom.V(t.size().X, 0))
	for i := 0; i < v.Count && !t.full(); i++ {
		t.nextPiece()
		top, length := from.Lerp(to, t.share(i, v.Count)), v.Length*(1+t.either(v.Vary))
		var curves []bezier
		if span := v.Span * (1 + t.either(v.Vary)); v.Span != 0 {
			sag := length * 4 / 3 // the curve reaches three quarters of the way to its handles
			curves = append(curves, bezier{top, top.Add(geom.V(span*0.2, sag)), top.Add(geom.V(span*0.8, sag)), top.Add(geom.V(span, 0))})
		} else {
			count, side := math.Ceil(length/stretch), math.Copysign(1, t.either(1))
			for at, handle := top, geom.V(0, length/count/2.5); len(curves) < int(count); side = -side {
				next := geom.V(top.X+side*v.Sway*t.random.Between(0.2, 1), at.Y+length/count)
				curves, at = append(curves, bezier{at, at.Add(handle), next.Sub(handle), next}), next
			}
		}
		for n, c := range curves {
			along, taper := [2]float64{float64(n) / float64(len(curves)), float64(n+1) / float64(len(curves))}, 0.6
			if v.Span != 0 {
				taper = 0
			}
			t.follow(c, [2]float64{v.Width * (1 - taper*along[0]), v.Width * (1 - taper*along[1])}, along)
			for places, k := math.Ceil(float64(c.steps())*4/leafGap), 1.0; k <= places; k++ {
				t.twigs = append(t.twigs, twig{c.at(k / places), 90, geom.Lerp(along[0], along[1], k/places)})
			}
		}
	}
}

type leaves struct {
	seeded
	Count   float64 `default:"1" range:"0,1000"`
	Length  float64 `default:"5" range:"0,4096"`
	Width   float64 `default:"3" range:"0.1,4096"`
	Scatter float64 `range:"0,4096"`
	Spread  float64 `default:"70" range:"0,180"`
	Vary    float64 `default:"0.3" range:"0,1"`
}

func (l *leaves) trace(t *tracer, given value.Value) {
	if t.twigs == nil {
		t.Report(given.Line, "leaves need an earlier layer whose shape is branches or vines")
	}
	t.start("leaves", l.seeded)
	// A round at a time, so that no twig's leaves all cover its neighbour's.
	for left := l.Count; left > 0 && !t.full(); left-- {
		for _, on := range t.twigs {
			if t.nextPiece(); t.random.Float() >= left {
				continue
			}
			size, away := 1+t.either(l.Vary), geom.Direction(t.either(180)).Scale(l.Scatter*math.Sqrt(t.random.Float()))
			stalk, way := on.at.Add(away), geom.Direction(on.heading+t.either(l.Spread)).Scale(l.Length*size)
			widest := knot{stalk.Add(way.Scale(0.45)), l.Width * size / 2, on.along}
			t.add(knot{stalk, 0, on.along}, widest)
			t.add(widest, knot{stalk.Add(way), 0, on.along})
		}
	}
}
