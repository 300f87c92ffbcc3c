package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

// stages is a run of effects that makes one pass, each a line of Kage that changes the colour c at
// the place p. In a line, # stands for the number of the image that it brought.
type stages struct {
	lines [12]string
	slots [12]uint8
	count int
	last  bool // it draws on the target, and not on a picture with headroom
}

const (
	litStage      = "c = lit(p, at#(inLight(p)))"
	occludedStage = "c = lit(p, occluded(p, at#(p)))"
)

func (s *stages) fragment() string {
	var text strings.Builder
	text.WriteString("func Fragment(dst vec4, p vec2) vec4 {\nc := vec3(0)\n")
	if s.lines[0] != litStage && s.lines[0] != occludedStage {
		text.WriteString("c = colorOf(at0(p))\n")
	}
	for i, line := range s.lines[:s.count] {
		fmt.Fprintf(&text, "%s\n", strings.ReplaceAll(line, "#", fmt.Sprint(s.slots[i])))
	}
	if s.last {
		return text.String() + "return vec4(min(c, 1), 1)\n}\n"
	}
	return text.String() + "return packColor(c)\n}\n"
}

// chain runs the effects in order. It puts off drawing for as long as it can: until an effect needs to
// read the picture so far, or the four images of a pass are taken.
type chain struct {
	*Renderer
	waiting        stages
	from           images // the picture, then what the stages read
	glow, surfaces *ebiten.Image
}

func (r *Renderer) runChain(target *ebiten.Image) {
	f, g := &r.lit, &r.gpu
	c := chain{Renderer: r, glow: g.latest(glowBuffer), surfaces: g.buffers[surfaceBuffer]}
	c.start(g.buffers[albedoBuffer])
	if f.unspread {
		c.add(occludedStage, g.buffers[lightBuffer])
		c.from[3] = g.buffers[occlusionBuffer]
	} else {
		c.add(litStage, g.buffers[lightBuffer])
	}
	for _, effect := range f.quality.order {
		if f.quality.runs(effect) {
			c.run(effect)
		}
		for i := range f.passes {
			if f.passes[i].after == effect {
				c.runPass(&f.passes[i])
			}
		}
	}
	for i := range f.passes {
		if !slices.Contains(f.quality.order, f.passes[i].after) {
			c.runPass(&f.passes[i])
		}
	}
	c.addGlow()
	c.waiting.last = true
	c.drawOn(target)
}

// start begins a pass. The low profile does without the surfaces, so that its whole chain is one pass.
func (c *chain) start(picture *ebiten.Image) {
	if c.waiting, c.from = (stages{}), (images{picture}); c.lit.quality.fine {
		c.from[1] = c.surfaces
	}
}

func (c *chain) add(line string, brought *ebiten.Image) {
	slot := 0
	if brought != nil {
		if slot = slices.Index(c.from[:], brought); slot < 0 {
			if c.from[3] != nil {
				c.flush()
			}
			slot = slices.Index(c.from[:], nil)
			c.from[slot] = brought
		}
	}
	s := &c.waiting
	s.lines[s.count], s.slots[s.count], s.count = line, uint8(slot), s.count+1
}

func (c *chain) drawOn(target *ebiten.Image) {
	c.gpu.cover(target, program{file: "stages", stages: c.waiting}, c.from, ebiten.BlendCopy)
}

func (c *chain) nearness() switches {
	if c.lit.foreground && c.lit.settings.Focus.Blur > 0 {
		return foreground
	}
	return 0
}

// other returns a picture that is not the one being read.
func (c *chain) other() *ebiten.Image {
	if picture := c.full(pictureBuffer); picture != c.from[0] {
		return picture
	}
	return c.full(spareBuffer)
}

// flush draws what is waiting, and returns the picture so far.
func (c *chain) flush() *ebiten.Image {
	if c.waiting.count > 0 {
		next := c.other()
		c.drawOn(next)
		c.start(next)
	}
	return c.from[0]
}

// addGlow comes after fog and focus. They go by depth, and a spark has none of its own.
func (c *chain) addGlow() {
	if c.glow != nil {
		c.add("c += at#(p).rgb*glowRange", c.glow)
		c.glow = nil
	}
}

func (c *chain) run(effect components.Effect) {
	g, s := &c.gpu, &c.lit.settings
	switch effect {
	case components.EffectFog:
		c.fog(&s.Fog)
	case components.EffectFocus:
		c.focus(&s.Focus)
	case components.EffectBloom:
		c.bloom(&s.Bloom)
	case components.EffectRays:
		c.rays()
	case components.EffectGrade:
		c.grade(&s.Grade)
	case components.EffectVignette:
		if c.addGlow(); s.Vignette.Strength > 0 {
			g.set("Vignette", s.Vignette.Strength, s.Vignette.Size)
			g.setLight("VignetteColor", light(s.Vignette.Color, 1))
			c.add("c = vignetted(c, p)", nil)
		}
	case components.EffectFXAA:
		if c.addGlow(); s.FXAA > 0 {
			c.flush()
			g.set("Smoothing", s.FXAA)
			c.add("c = smoothed(c, p)", nil)
		}
	case components.EffectShadows, components.EffectOcclusion, components.EffectBounce: // in the light already
	}
}

func (c *chain) runPass(pass *userProgram) {
	c.addGlow()
	g, picture := &c.gpu, c.flush()
	c.from[0] = c.other()
	g.setUser(pass, geom.Vec{}, 1)
	from := images{picture, g.buffers[albedoBuffer], g.buffers[surfaceBuffer], g.buffers[lightBuffer]}
	g.cover(c.from[0], program{file: "pass", switches: forPass, user: pass.shader}, from, ebiten.BlendCopy)
}

func (c *chain) fog(fog *components.Fog) {
	const hazeStage = "c = mix(FogColor, c, at#(inLight(p)).a)"
	g := &c.gpu
	if g.setLight("FogColor", light(fog.Color, 1)); c.lit.hazed {
		c.add(hazeStage, g.buffers[lightBuffer])
		return
	}
	mist := c.mist()
	switch {
	case c.lit.quality.fine:
		if fog.Density > 0 {
			c.add("c = mix(FogColor, c, throughFog(depthOf(at1(p))))", nil)
		}
		if mist != nil {
			parts := [...]geom.Rect{c.lit.cloudBounds()}
			g.coverParts(c.flush(), parts[:], 1, program{file: "veil"}, images{mist, c.surfaces}, ebiten.BlendSourceOver)
		}
	case fog.Density > 0 || mist != nil:
		// The light buffer's alpha is free, and the chain reads that buffer anyway.
		p := program{file: "haze"}
		if mist != nil {
			p.switches = cloudy
		}
		alphaOnly := ebiten.Blend{
			BlendFactorSourceRGB: ebiten.BlendFactorZero, BlendFactorDestinationRGB: ebiten.BlendFactorOne,
			BlendFactorSourceAlpha: ebiten.BlendFactorOne, BlendFactorDestinationAlpha: ebiten.BlendFactorZero,
		}
		g.cover(g.buffers[lightBuffer], p, images{c.surfaces, c.surfaces, mist}, alphaOnly)
		c.add(hazeStage, g.buffers[lightBuffer])
	}
}

// mist sets the fog, and returns the clouds in view, or nil.
func (r *Renderer) mist() *ebiten.Image {
	g, clouds, fog := &r.gpu, &r.lit.clouds, &r.lit.settings.Fog
	g.set("Fog", fog.Density, fog.Start, clouds.near, clouds.span)
	if len(clouds.indices) == 0 {
		return nil
	}
	extent, mist := r.coarse(quarterSpare, 4), r.coarse(cloudBuffer, 4)
	least := ebiten.Blend{BlendOperationRGB: ebiten.BlendOperationMin, BlendOperationAlpha: ebiten.BlendOperationMin}
	g.fill(extent, rect(extent.Bounds()), coloured(1, 1, 1, 1))
	g.draw(extent, &clouds.mesh, program{file: "cloud"}, images{}, least)
	g.cover(mist, program{file: "mist"}, images{extent}, ebiten.BlendCopy)
	g.blur(1, mist, extent, mist, nil, 4, 0.8, ebiten.BlendCopy)
	return mist
}

func (c *chain) focus(focus *components.Focus) {
	if !(focus.Blur > 0) {
		return
	}
	g, z, sigma := &c.gpu, &c.zones, focus.Blur/4
	divide := func(reach float64) {
		z.divide(c.lit.screen.Size(), func(box geom.Rect) bool {
			depths := c.depthsIn(box.Grow(reach))
			return max(float64(depths.far)-focus.Depth, focus.Depth-float64(depths.near)) > focus.Range/4 || c.shown == ViewFocus
		})
	}
	spill := focus.Blur + 1
	if divide(spill + 2*blurTaps*blurStride(sigma) + 4); len(z.inside) == 0 {
		return
	}
	picture, blurred := c.flush(), c.coarse(focusBuffer, 2)
	g.set("Focus", focus.Depth, focus.Range, focus.Blur)
	g.coverParts(blurred, z.inside, 2, program{file: "defocus", switches: c.nearness()}, images{picture, c.surfaces}, ebiten.BlendCopy)
	g.blurParts(2, z.inside, blurred, c.coarse(halfSpare, 2), blurred, nil, 2, sigma, ebiten.BlendCopy)
	divide(spill)
	g.coverParts(picture, z.inside, 1, program{file: "refocus", switches: c.nearness()}, images{blurred, c.surfaces}, ebiten.BlendSourceOver)
}

const airStage = "c = aired(c, smooth#(p, 4))"

// bloom is a tight halo and a wide one together.
func (c *chain) bloom(bloom *components.Bloom) {
	g, p := &c.gpu, program{file: "bright"}
	from := images{g.latest(glowBuffer)}
	if !(bloom.Strength > 0) || !c.lit.quality.fine && from[0] == nil {
		return
	}
	if c.lit.quality.fine {
		if from = (images{c.flush(), from[0]}); from[1] != nil {
			p.switches = mapped
		}
		if c.glow != nil {
			p.switches |= forGlow
		}
	}
	c.addGlow()
	halo, spare := c.coarse(bloomBuffer, 4), c.coarse(quarterSpare, 4)
	g.set("Threshold", bloom.Threshold)
	g.set("BloomStrength", bloom.Strength)
	g.cover(halo, p, from, ebiten.BlendCopy)
	g.blur(3, halo, spare, halo, nil, 4, max(bloom.Radius/24, 0.7), ebiten.BlendCopy)
	g.blur(4, halo, spare, halo, nil, 4, bloom.Radius/6, ebiten.BlendLighter)
	c.add(airStage, halo)
}

func (c *chain) rays() {
	f, g := &c.lit, &c.gpu
	if len(f.meshes.rays.indices) == 0 {
		return
	}
	open, rays := c.coarse(quarterSpare, rayScale), c.coarse(raysBuffer, rayScale)
	g.set("Farthest", min(f.farthest, 800))
	g.cover(open, program{file: "open"}, images{c.surfaces}, ebiten.BlendCopy)
	g.fill(rays, rect(rays.Bounds()), ebiten.Vertex{})
	g.draw(rays, &f.meshes.rays, program{file: "rays", count: f.quality.raySteps}, images{open}, ebiten.BlendLighter)
	if n := c.waiting.count; n > 0 && c.waiting.lines[n-1] == airStage {
		// Bloom is added as rays are, so they share its buffer.
		g.blur(5, g.buffers[bloomBuffer], open, rays, nil, rayScale, 0.9, ebiten.BlendLighter)
		return
	}
	g.blur(5, rays, open, rays, nil, rayScale, 0.9, ebiten.BlendCopy)
	c.add(airStage, rays)
}

func (c *chain) grade(grade *components.Grade) {
	c.addGlow()
	tone := 1.0
	switch grade.Tone {
	case components.ToneClip:
		tone = 0
	case components.ToneFilmic:
		tone = 2
	case components.ToneSoft:
	}
	c.gpu.set("Grade", grade.Exposure, grade.Contrast, grade.Saturation, tone)
	c.gpu.setLight("Lift", light(grade.Lift, 1))
	c.gpu.setLight("Tint", light(grade.Tint, 1))
	c.add("c = graded(c)", nil)
}
