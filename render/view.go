package render

import (
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/systems"
)

// view is how one scene is seen in this frame, and what is remembered of it from the last.
type view struct {
	scene    *stage.Scene
	fraction float64
	ticks    float64 // the scene's age
	zoom     float64
	// exact is the top left of the camera's view times zoom, and corner the whole pixel chosen for it.
	exact, corner geom.Vec
	shake         geom.Vec
	outlines      []outline // by entity index
	bodies        []bodyOutline
}

func (r *Renderer) keepViews(scenes []*stage.Scene) {
	for i, scene := range scenes {
		if i == len(r.views) {
			r.views = append(r.views, view{})
		}
		if r.views[i].scene != scene {
			r.views[i] = view{scene: scene}
		}
	}
	clear(r.views[len(scenes):])
	r.views = r.views[:len(scenes)]
}

func (v *view) seconds() float64 { return v.ticks * systems.TickTime }

func (v *view) advance(r *Renderer, fraction float64) {
	// Fractions keep coming while a scene is paused, and its time must not rock to and fro.
	now := float64(v.scene.Ticks)
	v.fraction, v.ticks = fraction, geom.Clamp(v.ticks, now-1+fraction, now)

	middle, zoom, subject := v.scene.Driver().CameraBetween(fraction)
	exact := middle.Scale(zoom).Sub(r.batch.screen.Size().Scale(0.5))
	if zoom != v.zoom {
		v.corner = round(exact)
	} else {
		// Rounded alone, the camera and its subject would cross pixels at different times, and the
		// subject would tremble. So the camera takes on the subject's rounding.
		_, moved := r.landing(v, subject, zoom, 0)
		wanted, travel := round(exact.Add(moved)), exact.Sub(v.exact)
		low, high := round(v.scene.Bounds.Min.Scale(zoom)), round(v.scene.Bounds.Max.Scale(zoom)).Sub(r.batch.screen.Size())
		v.corner.X = within(onward(v.corner.X, wanted.X, travel.X), nearest(exact.X), low.X, high.X)
		v.corner.Y = within(onward(v.corner.Y, wanted.Y, travel.Y), nearest(exact.Y), low.Y, high.Y)
	}
	v.exact, v.zoom, v.shake = exact, zoom, v.tremble(zoom)
}

// onward moves to wanted only in the direction of travel, or the world would tremble instead.
func onward(at, wanted, travel float64) float64 {
	switch {
	case travel > 0:
		return max(at, wanted)
	case travel < 0:
		return min(at, wanted)
	}
	return at
}

// within stops borrowed rounding from showing a line of what is outside the level.
func within(at, plain, low, high float64) float64 {
	if plain < low || plain > high {
		return at
	}
	return geom.Clamp(at, low, high)
}

// tremble depends on the tick alone: it is the same at any refresh rate, and uses none of the game's
// random numbers. It goes on through a hit-stop, but not through a pause.
func (v *view) tremble(zoom float64) geom.Vec {
	scene := v.scene
	camera := ecs.Get[components.Camera](scene.World, scene.Camera)
	if camera == nil || !(camera.Shake > 0) || scene.Paused || scene != scene.Stage.Top() {
		return geom.Vec{}
	}
	random := geom.Random(scene.Stage.Ticks)
	// Each jolt is roughly opposite the last, so that the picture shakes and does not wander.
	angle := float64(scene.Stage.Ticks%1440)*137.5 + random.Between(-30, 30)
	return round(geom.Direction(angle).Scale(camera.Shake * zoom * random.Between(0.6, 1)))
}

// place returns the pose of a layer on a target whose top left is at home. Its origin is a whole
// pixel, so what is on it keeps its spacing however the camera moves.
func (v *view) place(style *components.LayerStyle, home geom.Vec) pose {
	offset := geom.V(style.X, style.Y)
	if style.Screen {
		return upright(home.Add(round(offset)), geom.V(1, 1))
	}
	corner := v.corner.Add(v.shake)
	scrolled := round(geom.V(corner.X*style.ParallaxX, corner.Y*style.ParallaxY))
	return upright(home.Add(round(offset.Scale(v.zoom))).Sub(scrolled), geom.V(v.zoom, v.zoom))
}
