package render

import (
	"math"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/levels"
)

// lightMargin is how far outside the screen a lit frame is built, for what casts on to it from there.
const lightMargin = 48

// litFrame is all that Build works out for lighting a frame. Places in it are from the screen's top left.
type litFrame struct {
	// on is true when the frame's quads, up to end, go through the lighting passes. recording is true
	// while those quads are being added.
	on, recording bool
	end           int

	level    *levels.Level
	settings components.Lighting
	quality  quality
	screen   geom.Rect // on the target
	corner   geom.Vec  // the world's pixel at its top left
	zoom     float64
	seconds  float64

	farthest   float64 // the depth of the background
	foreground bool    // a layer is in front of what is in focus
	unspread   bool    // occlusion is not in the light buffer
	hazed      bool    // fog is in its alpha already
	action     int     // the last sheet at the depth of the action

	marks   []mark
	lamps   []lamp
	suns    []lamp // the first, even if dark, is the settings' own
	ambient rgb
	casters casters
	glimmer glimmer
	rounds  []lampRound
	meshes  meshes
	clouds  clouds
	passes  []userProgram
	// materials are those of the sprites in view.
	materials []userProgram
}

// rgb is an amount of light.
type rgb struct{ r, g, b float64 }

func light(c geom.Color, intensity float64) rgb {
	intensity *= float64(c.A) / (255 * 255)
	return rgb{float64(c.R) * intensity, float64(c.G) * intensity, float64(c.B) * intensity}
}

func (c rgb) plus(o rgb) rgb      { return rgb{c.r + o.r, c.g + o.g, c.b + o.b} }
func (c rgb) times(k float64) rgb { return rgb{c.r * k, c.g * k, c.b * k} }
func (c rgb) peak() float64       { return max(c.r, c.g, c.b) }

// whole is the screen, from its own top left.
func (f *litFrame) whole() geom.Rect { return geom.Rect{Max: f.screen.Size()} }

// chooseLighting decides whether a scene needs the lighting passes, and with what settings.
func (r *Renderer) chooseLighting(scene *stage.Scene) {
	f, w := &r.lit, scene.World
	_, settings := scene.Lighting()
	switch {
	case settings != nil && !settings.Disabled:
		f.settings = *settings
	case settings == nil && anyOf(w, func(*components.Light) bool { return true }):
		f.settings = scene.Stage.DefaultLighting()
		f.settings.Sun.Intensity = 0
	case r.shown != ViewFinal || anyOf(w, func(p *components.Pass) bool { return p.Shader != "" }) ||
		anyOf(w, func(m *components.Material) bool { return m.Shader != "" }):
		f.settings = components.Lighting{Disabled: true, Profile: components.ProfileHigh} // only the buffers are wanted
	default:
		return
	}
	if f.level != scene.Source {
		f.level = scene.Source
		r.gpu.level++
	}
	f.on, f.recording, f.end = true, true, -1
	f.quality = chooseQuality(&f.settings, r.limit)
	f.marks, f.materials = f.marks[:0], f.materials[:0]
	f.markAs(0, finish{depth: skyDepth, unlit: true})
}

func anyOf[T any](w *ecs.World, wanted func(*T) bool) (found bool) {
	ecs.Tables(w, func(_ []ecs.Entity, all []T) {
		for i := 0; i < len(all) && !found; i++ {
			found = wanted(&all[i])
		}
	})
	return found
}

// beginLit is called once the layers of a lit scene have been placed.
func (r *Renderer) beginLit(v *view) {
	f := &r.lit
	f.screen, f.zoom, f.seconds, f.corner = r.batch.screen, v.zoom, v.seconds(), v.corner.Add(v.shake)
	r.spaceSheets()
	r.drawWall()
	r.batch.screen, r.batch.margin = f.screen.Grow(lightMargin), lightMargin
}

// beginSheet ends the lit part of the frame at the HUD.
func (r *Renderer) beginSheet(index int) {
	on := &r.sheets[index]
	scrolls := func(s sheet) bool { return !s.style.Screen }
	if on.style.Screen && (on.layer.Name == stage.HUDLayer || !slices.ContainsFunc(r.sheets[index:], scrolls)) {
		r.stopRecording()
		return
	}
	scenery := on.finish
	scenery.glow = float32(on.style.Glow)
	r.mark(scenery)
}

func (r *Renderer) stopRecording() {
	if f := &r.lit; f.recording {
		f.recording, f.end = false, len(r.batch.vertices)
		r.batch.screen, r.batch.margin = f.screen, 0
	}
}

// endLit works out the lights and shadows of the scene that has just been drawn.
func (r *Renderer) endLit(v *view) {
	r.stopRecording()
	for i := range r.sheets {
		r.divideScenery(v, &r.sheets[i])
	}
	r.gatherLights(v)
	r.gatherGlimmer()
	r.lit.castShadows(v)
	r.gatherClouds(v)
	r.gatherPasses(v)
}

// placeOn returns where an entity is from the screen's top left, on the layer that it is drawn in.
func (r *Renderer) placeOn(v *view, e ecs.Entity, t *components.Transform) (on *sheet, at geom.Vec, rotation float64) {
	index := r.sheetNamed(t.Layer)
	if index < 0 {
		return nil, at, 0
	}
	on = &r.sheets[index]
	at, _, rotation = r.anchor(v, e, t, on.pose.across.X, 0)
	return on, at.Add(on.pose.origin).Sub(r.lit.screen.Min), rotation
}

// modulo is never negative.
func modulo(v geom.Vec, period float64) geom.Vec {
	return v.Sub(geom.V(math.Floor(v.X/period), math.Floor(v.Y/period)).Scale(period))
}
