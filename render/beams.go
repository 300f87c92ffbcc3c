package render

import (
	"image"
	"image/color"
	"math"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

const (
	// The ribbon's picture repeats along the beam, and is there twice over so that no quad has to wrap.
	ribbonPeriod, ribbonHeight = 96, 48
	flareSide                  = 64
	// ribSpacing is the most pixels between two ribs, and ribTurn the most degrees.
	ribSpacing, ribTurn = 8, 12
	// A beam swells and fades over this many seconds.
	beamSwell = 0.08
)

// ribbon is a beam waiting for its layer's turn.
type ribbon struct {
	*components.Beam
	sheet int
}

// rib is a line across a beam. Neighbouring quads share one, so there is no gap at a bend.
type rib struct {
	at, across geom.Vec
	distance   float64
}

// beamPictures are white, to be tinted.
type beamPictures struct{ glow, core, flare region }

func (r *Renderer) gatherBeams(v *view) {
	r.shots.beams = r.shots.beams[:0]
	ecs.Each2(v.scene.World, func(_ ecs.Entity, beam *components.Beam, t *components.Transform) {
		if beam.Phase == components.BeamWarning || beam.Phase == components.BeamFiring {
			r.shots.beams = append(r.shots.beams, ribbon{beam, r.sheetNamed(t.Layer)})
		}
	})
}

func (r *Renderer) drawBeam(v *view, on *sheet, b *ribbon) {
	pictures, behind := r.atlas.beamPictures(), float64(v.scene.Ticks)-v.ticks
	curve, age := b.Curve(1-behind), b.Time-behind*systems.TickTime
	r.placeRibs(curve)
	r.markBeam(on, b.Beam)
	white := on.paint
	white.blend = components.BlendAdd
	tinted, scrolled := white.times(b.Color, 1), v.seconds()*b.Scroll
	if b.Phase == components.BeamWarning {
		near := age / max(b.Warning, systems.TickTime)
		pulse := 0.75 + 0.25*math.Sin(age*40)
		r.drawRibbon(on, pictures.glow, b.Width*1.2*near, scrolled, white.times(b.Color, 0.3*pulse))
		r.drawRibbon(on, pictures.core, 1.1, 0, white.times(b.Color, pulse))
		r.drawFlare(on, curve.From, (b.Width+4)*(0.5+near), tinted, white)
		return
	}
	swell := (age - b.Warning + systems.TickTime) / beamSwell
	if b.Duration > 0 {
		swell = min(swell, (b.Warning+b.Duration+systems.TickTime-age)/beamSwell)
	}
	width := b.Width * geom.Clamp(swell, 0.2, 1)
	r.drawRibbon(on, pictures.glow, width*1.6+2, scrolled, tinted)
	r.drawRibbon(on, pictures.core, width*0.5+0.5, scrolled*1.5, white)
	flicker := 1 + 0.12*math.Sin(age*55)
	r.drawFlare(on, curve.From, (width*1.7+4)*flicker, tinted, white)
	if b.Touching {
		width *= 1.5
	}
	r.drawFlare(on, curve.To, (width*1.7+4)/flicker, tinted, white)
}

func (r *Renderer) placeRibs(c bullets.Curve) {
	first, second := c.Bend.Sub(c.From), c.To.Sub(c.Bend)
	steps := math.Ceil(geom.Clamp(2*max(first.Length(), second.Length())/ribSpacing, 1, 4096))
	ribs, last, angle := r.shots.ribs[:0], rib{at: c.From}, first.Angle()
	for i := 0.0; i <= steps; i++ {
		at, way := c.At(i/steps), first.Lerp(second, i/steps)
		turn := 0.0
		if way != (geom.Vec{}) {
			turn = math.Remainder(way.Angle()-angle, 360)
		}
		// A sharp bend is a fan of ribs.
		parts, from, length := max(math.Ceil(math.Abs(turn)/ribTurn), 1), last, at.Sub(last.at).Length()
		for part := 1.0; part <= parts; part++ {
			last = rib{from.at.Lerp(at, part/parts), geom.Direction(angle + turn*part/parts + 90), from.distance + length*part/parts}
			ribs = append(ribs, last)
		}
		angle += turn
	}
	r.shots.ribs = ribs
}

// drawRibbon draws each side of the middle line by itself, since round a tight bend the two run
// opposite ways.
func (r *Renderer) drawRibbon(on *sheet, picture region, reach, scrolled float64, colour paint) {
	seen, box := r.batch.screen.Grow((reach+ribbonPeriod)*on.pose.across.X), picture.box.Grow(-inset)
	middle, place := box.Center().Y, func(p geom.Vec) geom.Vec { return on.pose.at(p.X, p.Y) }
	for i := 1; i < len(r.shots.ribs); i++ {
		from, to := &r.shots.ribs[i-1], &r.shots.ribs[i]
		if !seen.Contains(place(from.at)) {
			continue
		}
		start := from.distance - scrolled
		start += box.Min.X - ribbonPeriod*math.Floor(start/ribbonPeriod)
		end := min(start+to.distance-from.distance, box.Max.X)
		for _, side := range [...]struct{ reach, edge float64 }{{-reach, box.Min.Y}, {reach, box.Max.Y}} {
			q := r.batch.next(picture.page, colour)
			locate(&q[0], place(from.at), geom.V(start, middle))
			locate(&q[1], place(to.at), geom.V(end, middle))
			locate(&q[2], place(to.at.Add(to.across.Scale(side.reach))), geom.V(end, side.edge))
			locate(&q[3], place(from.at.Add(from.across.Scale(side.reach))), geom.V(start, side.edge))
		}
	}
}

func (r *Renderer) drawFlare(on *sheet, at geom.Vec, radius float64, tinted, white paint) {
	box := geom.Rect{Min: at, Max: at}
	r.batch.add(&on.pose, box.Grow(radius*1.4), r.atlas.beams.flare, tinted)
	r.batch.add(&on.pose, box.Grow(radius*0.7), r.atlas.beams.flare, white)
}

func (a *atlas) beamPictures() *beamPictures {
	if a.beams != nil {
		return a.beams
	}
	bell := func(x float64) float64 { return math.Exp(-x * x) }
	ripple := func(u, waves, phase float64) float64 { return math.Sin((u+1)*2*math.Pi*waves + phase) }
	a.beams = &beamPictures{
		// Two strands twist round a soft glow.
		glow: a.shade(2*ribbonPeriod, ribbonHeight, func(u, v float64) float64 {
			strand := 0.55 * ripple(u, 2, 0)
			strands := bell((v-strand)/0.1)*(0.4+0.3*ripple(u, 2, math.Pi/2)) + bell((v+strand)/0.1)*(0.4-0.3*ripple(u, 2, math.Pi/2))
			return (1-v*v)*bell(v/0.5)*(0.9+0.1*ripple(u, 3, 1)) + strands
		}),
		core: a.shade(2*ribbonPeriod, ribbonHeight, func(u, v float64) float64 {
			return (0.8 + 0.12*ripple(u, 3, 0) + 0.08*ripple(u, 5, 2) - math.Abs(v)) * 2.4
		}),
		flare: a.shade(flareSide, flareSide, func(u, v float64) float64 {
			left := max(1-math.Hypot(u, v), 0)
			return 1.7 * left * left
		}),
	}
	return a.beams
}

// shade adds a white picture whose opacity is a function of u and v, each from -1 to 1.
func (a *atlas) shade(width, height int, opacity func(u, v float64) float64) region {
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			level := opacity(float64(2*x+1)/float64(width)-1, float64(2*y+1)/float64(height)-1)
			pixels.Set(x, y, color.Alpha{uint8(255 * geom.Clamp(level, 0, 1))})
		}
	}
	return a.add(pixels)
}
