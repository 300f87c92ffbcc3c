package render

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// noCone is below the cosine of any angle, by enough that the cone's soft edge is too.
const noCone = -4

// lamp is a light placed for this frame.
type lamp struct {
	at       geom.Vec
	heading  geom.Vec
	colour   rgb
	radius   float64 // for a sun, the length of its shadows
	depth    float64
	cone     float64 // the cosine of half of it
	shadow   float64
	softness float64 // the lamp's radius; for a sun, the tangent of that
	rays     float64
	owner    ecs.Entity // whose own body does not block it
}

// box returns the whole pixels of the screen that a lamp reaches.
func (l *lamp) box(screen geom.Rect) (box geom.Rect, seen bool) {
	// Past this it adds less than half a step of the light buffer.
	reach := l.radius * math.Sqrt(1-0.125/math.Sqrt(max(l.colour.peak(), 1)))
	box = geom.Rect{
		Min: geom.V(max(math.Floor(l.at.X-reach), 0), max(math.Floor(l.at.Y-reach), 0)),
		Max: geom.V(min(math.Ceil(l.at.X+reach), screen.Max.X), min(math.Ceil(l.at.Y+reach), screen.Max.Y)),
	}
	return box, box.Min.X < box.Max.X && box.Min.Y < box.Max.Y
}

func (r *Renderer) gatherLights(v *view) {
	f := &r.lit
	sun := &f.settings.Sun
	f.lamps, f.ambient = f.lamps[:0], light(f.settings.Ambient.Color, f.settings.Ambient.Intensity)
	f.suns = append(f.suns[:0], lamp{
		heading: geom.Direction(sun.Angle), colour: light(sun.Color, sun.Intensity), radius: sun.Length * f.zoom,
		shadow: sun.Shadow, softness: math.Tan(sun.Softness * math.Pi / 180),
	})
	if f.settings.Disabled {
		f.ambient = rgb{1, 1, 1}
		return
	}
	ecs.Each2(v.scene.World, func(e ecs.Entity, l *components.Light, t *components.Transform) {
		if !l.Disabled && l.Intensity > 0 && presence(v.scene.World, e) > 0 {
			r.addLight(v, e, l, t)
		}
	})
}

func (r *Renderer) addLight(v *view, e ecs.Entity, l *components.Light, t *components.Transform) {
	f := &r.lit
	on, at, rotation := r.placeOn(v, e, t)
	if on == nil || on.style.Hidden {
		return
	}
	zoom, side := on.pose.across.X, v.scene.Facing(e)
	offset, heading := geom.V(l.OffsetX*side*t.ScaleX, l.OffsetY*t.ScaleY), geom.Direction(l.Angle)
	if box, has := v.scene.Box(e); has {
		offset = offset.Add(box.Center().Sub(t.Position()))
	}
	heading.X *= side
	placed := lamp{
		// An entity's position is often on the floor, and a light there must be above it.
		at:      at.Add(offset.Rotate(rotation).Scale(zoom)).Sub(geom.V(0, 0.25)),
		heading: heading.Rotate(rotation), colour: light(l.Color, l.Intensity*(1-l.Flicker*waver(e, f.seconds))),
		radius: l.Radius * zoom, depth: float64(on.finish.depth), cone: noCone,
		shadow: l.Shadow, softness: l.Softness * zoom, rays: l.Rays, owner: e,
	}
	if on.finish.depth != 0 && on.pose.origin != f.screen.Min.Sub(f.corner) {
		placed.shadow = 0 // what casts shadows scrolls at another speed
	}
	switch l.Kind {
	case components.LightAmbient:
		f.ambient = f.ambient.plus(placed.colour)
	case components.LightDirectional:
		placed.softness = l.Softness / 48
		f.suns = append(f.suns, placed)
	case components.LightSpot:
		if l.Cone < 360 {
			placed.cone = math.Cos(l.Cone * math.Pi / 360)
		}
		f.addLamp(placed)
	default:
		f.addLamp(placed)
	}
}

func (f *litFrame) addLamp(l lamp) {
	if _, seen := l.box(f.whole()); seen {
		f.lamps = append(f.lamps, l)
	}
}

// waver is from 0 to 1. It depends on the time alone, and uses none of the game's random numbers.
func waver(e ecs.Entity, seconds float64) float64 {
	t := seconds + float64(e.Index())*1.618
	return 0.5 + 0.25*math.Sin(t*7.3) + 0.15*math.Sin(t*17.9+1) + 0.1*math.Sin(t*31.1+2)
}
