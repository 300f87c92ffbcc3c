package render

import (
	"math"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

// sunSpread is the room round the sun's buffer for softening its shadows.
const sunSpread = 6

// submitLit draws the lit part of the frame: surfaces, then light, then colour, then the chain.
func (r *Renderer) submitLit(target *ebiten.Image) {
	f, g := &r.lit, &r.gpu
	clear(g.drawn[:])
	corner := modulo(f.corner, 4096)
	g.calls = 0
	g.set("Screen", f.screen.Size().X, f.screen.Size().Y)
	g.set("Corner", corner.X, corner.Y)
	g.set("Zoom", f.zoom)
	g.set("Time", f.seconds)
	for _, p := range r.atlas.pages {
		p.relate(r.atlas.store)
	}
	r.drawSurfaces()
	r.drawLights()
	r.replay(r.full(albedoBuffer), forAlbedo, 0)
	r.drawGlow()
	r.drawOcclusion()
	r.runChain(target)
	r.inspect(target)
}

func (r *Renderer) full(name buffer) *ebiten.Image { return r.gpu.sized(name, r.lit.screen.Size()) }

// coarse has a texel to spare each way, as its grid is fixed to the world.
func (r *Renderer) coarse(name buffer, scale float64) *ebiten.Image {
	size := r.lit.screen.Size()
	return r.gpu.sized(name, geom.V(math.Ceil(size.X/scale)+1, math.Ceil(size.Y/scale)+1))
}

func (r *Renderer) fineness() switches {
	if r.lit.quality.fine {
		return fine
	}
	return 0
}

func (r *Renderer) drawSurfaces() {
	const steps = (skyDepth + 256) * 32
	raw := r.full(spareBuffer)
	if r.lit.farthest == skyDepth {
		r.gpu.fill(raw, r.lit.whole(), coloured(128.0/255, 128.0/255, float64(steps/256)/255, float64(steps%256)/255))
	}
	r.replay(raw, forSurface, 0)
	r.gpu.cover(r.full(surfaceBuffer), program{file: "bevel", switches: r.fineness()}, images{raw}, ebiten.BlendCopy)
}

// drawGlow starts from the first quad that shines, since nothing behind that has anything to hide.
func (r *Renderer) drawGlow() {
	f, b := &r.lit, &r.batch
	first := f.end
	if at := slices.IndexFunc(f.marks, func(m mark) bool { return m.glow > 0 }); at >= 0 {
		first = f.marks[at].first
	}
	if at := slices.IndexFunc(b.runs, func(run run) bool { return run.page.emission != nil }); at >= 0 {
		first = min(first, b.runs[at].first)
	}
	for at := 0; at < first; at += 4 {
		if v := &b.vertices[at]; v.Custom0 > 0 || v.Custom1 < 1 {
			first = at
		}
	}
	if first < f.end {
		glow := r.full(glowBuffer)
		r.gpu.fill(glow, f.whole(), ebiten.Vertex{})
		r.replay(glow, forGlow, first)
	}
}

// draft is what must be the same for quads to share a draw call.
type draft struct {
	page           *page
	multiply       bool
	unlit          bool
	height, relief float32
	material       int32
}

// replay draws the frame's lit quads, from one vertex on, into one buffer. With no purpose, that is the sun's.
func (r *Renderer) replay(target *ebiten.Image, purpose switches, from int) {
	f, b := &r.lit, &r.batch
	var open draft
	r.replayed.reset()
	run := 0
	for i := range f.marks {
		m := &f.marks[i]
		for at, end := max(m.first, from), f.endOf(i); at < end; {
			for run+1 < len(b.runs) && b.runs[run+1].first <= at {
				run++
			}
			stop := end
			if run+1 < len(b.runs) {
				stop = min(end, b.runs[run+1].first)
			}
			if next, wanted := m.draft(&b.runs[run], purpose); wanted {
				if next != open {
					r.drawDraft(target, purpose, &open)
					open = next
				}
				r.restamp(b.vertices[at:stop], &m.finish, purpose)
			}
			at = stop
		}
	}
	r.drawDraft(target, purpose, &open)
}

func (m *mark) draft(in *run, purpose switches) (s draft, wanted bool) {
	s = draft{page: in.page, material: m.material}
	switch purpose {
	case forAlbedo:
		s.multiply, s.unlit = in.multiply, m.unlit
		return s, true
	case forGlow:
		return s, !in.multiply && !m.flat
	case forSurface:
		s.height, s.relief = m.height, m.relief
		return s, !in.multiply && !m.flat && m.depth < skyDepth
	}
	return s, !in.multiply && m.casts
}

// restamp queues quads with what a purpose needs to know of them.
func (r *Renderer) restamp(vertices []ebiten.Vertex, with *finish, purpose switches) {
	shift, depth := r.lit.screen.Min.Scale(-1), with.depth
	if purpose == 0 {
		slant, near, far := r.lit.slant()
		shift = shift.Add(geom.V(lightMargin+sunSpread, lightMargin+sunSpread)).Sub(round(slant.Scale(geom.Clamp(float64(depth), near, far))))
	}
	x, y, to := float32(shift.X), float32(shift.Y), &r.replayed
	for at := 0; at < len(vertices); at += 4 {
		quad := vertices[at : at+4]
		if quad[0].Custom1 == 0 && purpose != forGlow {
			continue // it only adds light
		}
		to.vertices = append(to.vertices, quad...)
		for i := len(to.vertices) - 4; i < len(to.vertices); i++ {
			v := &to.vertices[i]
			v.DstX, v.DstY, v.Custom2, v.Custom3 = v.DstX+x, v.DstY+y, depth, with.glow
		}
	}
}

// slant returns how far a layer's shadow moves for each pixel of depth, and between which depths. Those
// keep what casts on to the screen inside the margin.
func (f *litFrame) slant() (step geom.Vec, near, far float64) {
	length := f.settings.Sun.Slant * f.zoom
	reach := lightMargin / max(length, 0.01)
	return f.suns[0].heading.Scale(length), -reach / 3, reach * 2 / 3
}

func (r *Renderer) drawDraft(target *ebiten.Image, purpose switches, s *draft) {
	m, g := &r.replayed, &r.gpu
	if len(m.vertices) == 0 {
		return
	}
	p, from, blend := program{file: "geometry", switches: purpose}, images{s.page.uploaded()}, ebiten.BlendCopy
	switch purpose {
	case forAlbedo:
		// The buffer's alpha is how much of each pixel takes light.
		if blend = ebiten.BlendSourceOver; s.multiply {
			blend = multiplyBlend()
		} else if s.unlit {
			blend.BlendFactorSourceAlpha = ebiten.BlendFactorZero
		}
	case forGlow:
		if blend, from[1] = ebiten.BlendSourceOver, s.page.emission; from[1] != nil {
			p.switches |= mapped
		}
	case forSurface:
		from[1] = s.page.relief
		g.set("Shape", float64(s.height), float64(s.relief))
	}
	if s.material > 0 {
		material := &r.lit.materials[s.material-1]
		p.user = material.shader
		g.setUser(material)
		if source := p.user.Source; purpose == forAlbedo && (strings.Contains(source, "colorAt") || strings.Contains(source, "albedoAt")) {
			from[1] = r.full(spareBuffer)
			g.show(from[1], target, "texel.rgb", 1, 1)
		}
		if purpose&(forAlbedo|forGlow) != 0 {
			from[2], from[3] = g.buffers[surfaceBuffer], g.buffers[lightBuffer]
		}
	}
	m.indices = r.batch.indicesFor(len(m.vertices) / 4)
	g.draw(target, m, p, from, blend)
	m.vertices, m.indices = m.vertices[:0], nil
}

func (g *gpu) setUser(u *userProgram) {
	colour := plain().times(u.values.Color, 1)
	g.set("Position", u.at.X, u.at.Y)
	g.set("A", u.values.A)
	g.set("B", u.values.B)
	g.set("C", u.values.C)
	g.set("D", u.values.D)
	g.set("Color", float64(colour.r), float64(colour.g), float64(colour.b), float64(colour.a))
}

func (r *Renderer) drawLights() {
	f, g := &r.lit, &r.gpu
	lightUp, surfaces := r.full(lightBuffer), g.buffers[surfaceBuffer]
	for i := range f.rounds {
		round := &f.rounds[i]
		volumes := r.drawVolumes(round)
		if round.sun != nil {
			r.drawSun(round.sun, volumes, i == 0)
		} else {
			g.draw(lightUp, &round.lamps, program{file: "lamp", switches: shadowed}, images{volumes, surfaces}, ebiten.BlendLighter)
		}
	}
	g.draw(lightUp, &f.meshes.plainLamps, program{file: "lamp"}, images{surfaces, surfaces}, ebiten.BlendLighter)
}

// drawVolumes returns nil for a round with no shadows.
func (r *Renderer) drawVolumes(round *lampRound) *ebiten.Image {
	if round.used == (geom.Vec{}) {
		return nil
	}
	g, shades := &r.gpu, program{file: "volume"}
	if round.sun != nil {
		shades.switches = parallel
	}
	// The edges that hide a lamp each hide a part of it, so they add. Lit faces overlap, so they do not.
	blend := ebiten.BlendLighter
	blend.BlendOperationAlpha = ebiten.BlendOperationMax
	volumes := g.sized(volumesBuffer, r.lit.volumesSize())
	g.fill(volumes, geom.Rect{Max: round.used}, ebiten.Vertex{})
	g.draw(volumes, &round.solids, program{file: "fill"}, images{}, ebiten.BlendCopy)
	g.draw(volumes, &round.faces, program{file: "volume", switches: forFace}, images{}, blend)
	g.draw(volumes, &round.shades, shades, images{}, blend)
	return volumes
}

// drawSun adds a directional light. The first also lays down the ambient light, and has layers' shadows.
func (r *Renderer) drawSun(sun *lamp, volumes *ebiten.Image, first bool) {
	f, g := &r.lit, &r.gpu
	p, from, blend, ambient := program{file: "sun"}, images{g.buffers[surfaceBuffer], volumes}, ebiten.BlendLighter, rgb{}
	if volumes != nil {
		p.switches |= shadowed
	}
	if first {
		blend, ambient = ebiten.BlendCopy, f.ambient
	}
	if first && f.hasShadows(sun) && f.settings.Sun.Slant > 0 {
		p.switches |= mapped | r.fineness()
		from[2] = g.sized(sunBuffer, f.screen.Grow(lightMargin+sunSpread).Size())
		g.fill(from[2], rect(from[2].Bounds()), coloured(1, 0, 0, 1))
		r.replay(from[2], 0, 0)
		slant, near, far := f.slant()
		g.set("Slant", slant.X, slant.Y)
		g.set("Slanted", near, far)
		g.set("Margin", lightMargin+sunSpread)
	}
	if f.settings.Disabled {
		g.fill(r.full(lightBuffer), f.whole(), coloured(64.0/255, 64.0/255, 64.0/255, 1))
		return
	}
	g.setLight("Ambient", ambient)
	g.setLight("Sun", sun.colour)
	g.set("Heading", sun.heading.X, sun.heading.Y)
	g.set("Shade", sun.shadow, f.quality.shadowScale, sun.softness*f.zoom)
	g.cover(r.full(lightBuffer), p, from, blend)
}

// drawOcclusion darkens the light in corners and adds its bounce, both at once by ordinary blending.
func (r *Renderer) drawOcclusion() {
	f, g := &r.lit, &r.gpu
	var shade, bounce float64
	p := program{file: "occlusion", count: f.quality.samples}
	if f.quality.runs(components.EffectOcclusion) {
		shade = f.settings.Occlusion.Strength
	}
	if f.quality.runs(components.EffectBounce) && f.settings.Bounce.Strength > 0 {
		bounce, p.switches = f.settings.Bounce.Strength, bounces
	}
	if !(shade > 0 || bounce > 0) {
		return
	}
	found, surfaces, lightUp := r.coarse(occlusionBuffer, 2), g.buffers[surfaceBuffer], g.buffers[lightBuffer]
	g.set("Occlusion", f.settings.Occlusion.Radius*f.zoom, f.settings.Occlusion.Range, shade, bounce)
	g.cover(found, p, images{surfaces, g.buffers[albedoBuffer], lightUp}, ebiten.BlendCopy)
	g.blur(found, r.coarse(halfSpare, 2), found, surfaces, 2, 1.25, ebiten.BlendCopy)
	g.cover(lightUp, program{file: "spread"}, images{found, surfaces}, ebiten.BlendSourceOver)
}
