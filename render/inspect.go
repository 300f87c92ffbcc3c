package render

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// View is what a renderer shows: the finished picture, or one of the buffers that light it.
type View int

// The views. One whose buffer the frame did not need shows as if its effect did nothing.
const (
	ViewFinal View = iota
	ViewAlbedo
	ViewNormals
	ViewDepth
	ViewLight
	ViewGlow
	ViewShadows
	ViewSun
	ViewOcclusion
	ViewIndirect
	ViewClouds
	ViewFocus
	ViewBloom
	ViewRays
)

// ViewNames lists the views in order, as `bound shot --view` names them.
func ViewNames() []string {
	return []string{"final", "albedo", "normals", "depth", "light", "glow", "shadows", "sun", "ao", "indirect", "clouds", "focus", "bloom", "rays"}
}

// Show chooses what later frames show. A buffer is shown with no HUD over it.
func (r *Renderer) Show(view View) { r.shown = view }

// inspect draws the chosen buffer over the finished picture.
func (r *Renderer) inspect(target *ebiten.Image) {
	if r.shown <= ViewFinal || r.shown > ViewRays {
		return
	}
	g, lightScale := &r.gpu, r.lit.quality.lightScale
	look := [...]struct {
		buffer      buffer
		shows       string
		scale, gain float64
		unused      float64 // the grey of a buffer that was not drawn
	}{
		ViewAlbedo:    {albedoBuffer, "texel.rgb", 1, 1, 0},
		ViewNormals:   {surfaceBuffer, "normalColor(texel)", lightScale, 1, 0},
		ViewDepth:     {surfaceBuffer, "depthColor(texel)", lightScale, 1, 0},
		ViewLight:     {lightBuffer, "texel.rgb", lightScale, 2, 0},
		ViewGlow:      {glowBuffer, "texel.rgb * glowRange", 1, 1, 0},
		ViewShadows:   {volumesBuffer, "vec3(1 - shadowOf(texel))", 0, 1, 1},
		ViewSun:       {sunBuffer, "vec3(1 - texel.r)", 0, 1, 0},
		ViewOcclusion: {occlusionBuffer, "vec3(1 - texel.a)", 2, 1, 1},
		ViewIndirect:  {occlusionBuffer, "texel.rgb * lightRange", 2, 2, 0},
		ViewClouds:    {cloudBuffer, "texel.ggg", 4, 1, 0},
		ViewFocus:     {focusBuffer, "texel.rgb", 2, 1, 0},
		ViewBloom:     {bloomBuffer, "texel.rgb", 4, 1, 0},
		ViewRays:      {raysBuffer, "texel.rgb", rayScale, 1, 0},
	}[r.shown]
	source := g.latest(look.buffer)
	if source == nil {
		g.fill(target, rect(target.Bounds()), coloured(look.unused, look.unused, look.unused, 1))
		return
	}
	g.set("Mapping", 1, lightMargin+sunSpread, lightMargin+sunSpread)
	if r.shown == ViewShadows {
		var used geom.Vec // by the last round, whose tiles are all that the buffer still has
		for i := range r.lit.rounds {
			if round := &r.lit.rounds[i]; round.used != (geom.Vec{}) {
				used = round.used
			}
		}
		size := r.lit.screen.Size()
		scale := max(used.X/size.X, used.Y/size.Y)
		g.fill(source, geom.R(used.X, 0, size.X*scale, size.Y*scale), ebiten.Vertex{})
		g.fill(source, geom.R(0, used.Y, size.X*scale, size.Y*scale), ebiten.Vertex{})
		g.set("Mapping", scale, 0, 0)
	}
	g.show(target, source, look.shows, look.scale, look.gain)
}

// show draws a buffer as an opaque picture. A scale of 0 goes by the uniform Mapping.
func (g *gpu) show(target, source *ebiten.Image, shows string, scale, gain float64) {
	g.set("Look", scale, gain)
	g.cover(target, program{file: "inspect", shows: shows}, images{source}, ebiten.BlendCopy)
}
