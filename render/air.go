package render

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

const (
	billows     = 12
	mostDensity = 4
	rayScale    = 4
	// sunRayFade is how far off the screen, in screen heights, the sun's rays are gone.
	sunRayFade = 0.8
)

// clouds is the billows in view, for a quarter-size buffer.
type clouds struct {
	mesh
	// near and span are the depths that the buffer's 8 bits cover.
	near, span float64
}

func (r *Renderer) gatherClouds(v *view) {
	f, c := &r.lit, &r.lit.clouds
	if c.reset(); !f.quality.runs(components.EffectFog) {
		return
	}
	near, far := math.Inf(1), math.Inf(-1)
	ecs.Each2(v.scene.World, func(e ecs.Entity, cloud *components.Cloud, t *components.Transform) {
		on, at, _ := r.placeOn(v, e, t)
		if on == nil || on.style.Hidden || !(cloud.Density > 0) {
			return
		}
		// Clouds out of view count, or the steps of depth would shift as they came in.
		depth := float64(on.finish.depth)
		near, far = min(near, depth-cloud.Thickness/2), max(far, depth+cloud.Thickness/2)
		size := geom.V(cloud.Width*math.Abs(t.ScaleX), cloud.Height*math.Abs(t.ScaleY)).Scale(on.pose.across.X)
		if box := (geom.Rect{Max: size}).Move(at.Sub(size.Scale(0.5))); box.Overlaps(f.whole().Grow(16)) {
			f.addBillows(cloud, box, depth, geom.Random(e.Index()))
		}
	})
	c.near, c.span = near, far-near
	for i := range c.vertices {
		vertex := &c.vertices[i]
		vertex.ColorR, vertex.ColorG = (vertex.ColorR-float32(near))/float32(c.span), vertex.ColorG/float32(c.span)
	}
}

func (f *litFrame) addBillows(cloud *components.Cloud, box geom.Rect, depth float64, random geom.Random) {
	for i := range billows {
		across := 2*(float64(i)+random.Float())/billows - 1
		roll := random.Between(0, 2*math.Pi) + f.seconds*cloud.Churn*random.Between(0.15, 0.4)
		bulk := random.Between(0.6, 0.9) * (1 - 0.5*across*across) * (1 + 0.1*math.Sin(roll*1.3))
		half := geom.V(box.Size().X*0.25*bulk, box.Size().Y*0.5*bulk)
		middle := box.Center().Add(geom.V((box.Size().X/2-half.X)*(0.9*across+0.1*math.Cos(roll)), (box.Size().Y/2-half.Y)*math.Sin(roll)))
		place := geom.Rect{Min: f.toCoarse(middle.Sub(half), 4), Max: f.toCoarse(middle.Add(half), 4)}
		vertices := f.clouds.addBox(place, coloured(depth, cloud.Thickness/2*bulk, cloud.Density/mostDensity, 0))
		for j, corner := range corners(geom.R(-1, -1, 2, 2)) {
			vertices[j].SrcX, vertices[j].SrcY = float32(corner.X), float32(corner.Y)
		}
	}
}

// cloudBounds is a box of the screen that holds every billow, once it is blurred.
func (f *litFrame) cloudBounds() geom.Rect {
	box := boundsOf(f.clouds.vertices)
	for at := 4; at < len(f.clouds.vertices); at += 4 {
		box = box.Union(boundsOf(f.clouds.vertices[at:]))
	}
	box = box.Grow(4)
	return geom.Rect{Min: box.Min.Scale(4), Max: box.Max.Scale(4)}
}

func (f *litFrame) toCoarse(p geom.Vec, scale float64) geom.Vec {
	return p.Add(modulo(f.corner, scale)).Scale(1 / scale)
}

// aimRays makes a quad for each source of shafts.
func (f *litFrame) aimRays() {
	if f.meshes.rays.reset(); !f.quality.runs(components.EffectRays) {
		return
	}
	size, rays := f.screen.Size(), &f.settings.Rays
	source := geom.V(rays.X*size.X, rays.Y*size.Y)
	// Against a wall, there is little air for the sun to show in.
	air := 0.3 + 0.7*min(f.farthest/backdropDepth, 1)
	f.addRays(source, rays.Length*size.Y, sunRayFade*size.Y, f.suns[0].colour.times(2*air*rays.Strength), 1)
	for i := range f.lamps {
		l := &f.lamps[i]
		f.addRays(l.at, l.radius, l.radius, l.colour.times(0.5*l.rays), 0)
	}
}

// addRays fades a source out as it leaves the screen, beyond which nothing is known of what cuts its rays.
func (f *litFrame) addRays(source geom.Vec, reach, fade float64, colour rgb, isSun float64) {
	size := f.screen.Size()
	outside := source.Sub(geom.V(geom.Clamp(source.X, 0, size.X), geom.Clamp(source.Y, 0, size.Y))).Length()
	left := max(1-outside/fade, 0)
	if colour = colour.times(left * left * (3 - 2*left)); !(colour.peak() > 0) {
		return
	}
	like, box := coloured(colour.r, colour.g, colour.b, 0), geom.Rect{Min: source, Max: source}.Grow(reach)
	setCustom(&like, source, geom.V(reach, isSun))
	f.meshes.rays.addBox(geom.Rect{Min: f.toCoarse(box.Min, rayScale), Max: f.toCoarse(box.Max, rayScale)}, like)
}
