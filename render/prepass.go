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
	if g.calls, g.detail = 0, 0; f.quality.fine {
		g.detail = fine
	}
	g.set("Screen", f.screen.Size().X, f.screen.Size().Y)
	g.set("Corner", corner.X, corner.Y)
	g.set("Zoom", f.zoom)
	g.set("Time", f.seconds)
	for _, p := range r.atlas.pages {
		p.relate(r.atlas.store)
	}
	if r.findCovered(); f.quality.fine || f.quality.runs(components.EffectFocus) {
		r.findDepths()
	}
	r.drawSurfaces()
	r.drawLights()
	r.replay(r.full(albedoBuffer), forAlbedo)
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

// lightSized returns a buffer of the size that surfaces and light have on this profile.
func (r *Renderer) lightSized(name buffer) *ebiten.Image {
	if r.lit.quality.fine {
		return r.full(name)
	}
	return r.coarse(name, 2)
}

func (r *Renderer) drawSurfaces() {
	const steps = (skyDepth + 256) * 32
	surfaces := r.lightSized(surfaceBuffer)
	raw := surfaces
	if r.lit.quality.fine {
		raw = r.full(spareBuffer)
	}
	r.gpu.fill(raw, rect(raw.Bounds()), coloured(128.0/255, 128.0/255, float64(steps/256)/255, float64(steps%256)/255))
	r.replay(raw, forSurface)
	if raw != surfaces {
		r.gpu.cover(surfaces, program{file: "bevel"}, images{raw}, ebiten.BlendCopy)
	}
}

// draft is what must be the same for quads to share a draw call.
type draft struct {
	page     *page
	multiply bool
	unlit    bool
	material int32
	simple   switches
}

// eachStretch visits the lit quads in order, as stretches of vertices that share a mark and a run.
func (r *Renderer) eachStretch(visit func(m *mark, in *run, first, end int)) {
	f, runs := &r.lit, r.batch.runs
	for i := range f.marks {
		for at, end := f.marks[i].first, f.endOf(i); at < end; {
			for len(runs) > 1 && runs[1].first <= at {
				runs = runs[1:]
			}
			stop := end
			if len(runs) > 1 {
				stop = min(end, runs[1].first)
			}
			visit(&f.marks[i], &runs[0], at, stop)
			at = stop
		}
	}
}

// replay draws the frame's lit quads into one buffer.
func (r *Renderer) replay(target *ebiten.Image, purpose switches) {
	var open draft
	r.eachStretch(func(m *mark, in *run, first, end int) {
		if next, wanted := m.draft(in, purpose); wanted {
			if next.simple = r.simplicity(first, end, &m.finish, purpose); next != open {
				r.drawDraft(target, purpose, &open)
				open = next
			}
			r.restamp(first, end, next.page, &m.finish, purpose)
		}
	})
	r.drawDraft(target, purpose, &open)
}

// simplicity finds what a shader can leave out for a stretch that is large enough to repay a draw call
// of its own.
func (r *Renderer) simplicity(first, end int, with *finish, purpose switches) switches {
	if purpose == forGlow || with.material > 0 || with.glow != 0 || with.height != 0 {
		return 0
	}
	simple, area := ordinary|untinted, float32(0)
	for at := first; at < end; at += 4 {
		q := r.batch.vertices[at : at+4]
		upright := q[0].DstY == q[1].DstY && q[0].SrcY == q[1].SrcY && q[0].DstX == q[3].DstX &&
			(q[2].DstX-q[0].DstX)*(q[2].SrcX-q[0].SrcX) > 0 && (q[2].DstY-q[0].DstY)*(q[2].SrcY-q[0].SrcY) > 0
		if !upright {
			return 0
		}
		for i := range q {
			if v := &q[i]; v.Custom0 != 0 || v.Custom1 != 1 || v.ColorA != 1 {
				return 0
			} else if purpose == forAlbedo && (v.ColorR != 1 || v.ColorG != 1 || v.ColorB != 1) {
				simple = ordinary
			}
		}
		area += (q[2].DstX - q[0].DstX) * (q[2].DstY - q[0].DstY)
	}
	if area < 4*largeQuad {
		return 0
	}
	return simple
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
		return s, !in.multiply && !m.flat && m.depth < skyDepth
	}
	return s, !in.multiply && m.casts
}

// framing returns how a point of the screen gets to a purpose's buffer: it is shifted, then shrunk.
func (f *litFrame) framing(purpose switches, depth float32) (shift geom.Vec, scale float64) {
	switch {
	case purpose == forSun:
		slant, near, far := f.slant()
		return geom.V(lightMargin+sunSpread, lightMargin+sunSpread).Sub(round(slant.Scale(geom.Clamp(float64(depth), near, far)))), 1
	case purpose == forSurface && !f.quality.fine:
		// Half a pixel more puts each texel's middle inside a pixel, and not between two.
		return modulo(f.corner, 2).Add(geom.V(0.5, 0.5)), 2
	}
	return shift, 1
}

// restamp queues the quads that a purpose needs, with what it must know of them.
func (r *Renderer) restamp(first, end int, from *page, with *finish, purpose switches) {
	home, seen, to := r.lit.screen.Min, r.lit.whole().Grow(2), &r.replayed
	shift, scale := r.lit.framing(purpose, with.depth)
	x, y, shrink := float32(shift.X-home.X), float32(shift.Y-home.Y), float32(1/scale)
	for at := first; at < end; at += 4 {
		q := r.batch.vertices[at : at+4]
		if q[0].Custom1 == 0 && purpose != forGlow {
			continue // it only adds light
		}
		box := boundsOf(q).Move(home.Scale(-1))
		if purpose != forSun && !box.Overlaps(seen) || purpose == forGlow && !r.matters(q, box, from, with) {
			continue
		}
		queued := len(to.vertices)
		switch {
		case purpose == forSun:
			to.vertices = r.appendCasting(to.vertices, q, box, from, with)
		case with.material > 0:
			to.vertices = append(to.vertices, q...)
		default:
			to.vertices = r.overdraw.appendSeen(to.vertices, q, from, at)
		}
		for i := queued; i < len(to.vertices); i++ {
			v := &to.vertices[i]
			v.DstX, v.DstY, v.Custom2, v.Custom3 = (v.DstX+x)*shrink, (v.DstY+y)*shrink, with.depth, with.glow
			if purpose == forSurface {
				v.Custom0, v.Custom1 = with.height, with.relief
			}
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
	p, from, blend := program{file: "geometry", switches: purpose | s.simple}, images{s.page.uploaded()}, ebiten.BlendCopy
	switch purpose {
	case forAlbedo:
		// The buffer's alpha is how much of each pixel takes light.
		if blend = ebiten.BlendSourceOver; s.multiply {
			blend = multiplyBlend()
		} else if s.unlit {
			blend.BlendFactorSourceAlpha = ebiten.BlendFactorZero
		}
	case forGlow:
		target = r.glowTarget()
		if blend, from[1] = ebiten.BlendSourceOver, s.page.emission; from[1] != nil {
			p.switches |= mapped
		}
	case forSurface:
		from[1] = s.page.relief
	}
	if s.material > 0 {
		material := &r.lit.materials[s.material-1]
		p.user = material.shader
		shift, scale := r.lit.framing(purpose, material.depth)
		g.setUser(material, shift, scale)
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

func (g *gpu) setUser(u *userProgram, shift geom.Vec, scale float64) {
	g.set("Shift", shift.X, shift.Y, scale)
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
	lightUp, surfaces := r.lightSized(lightBuffer), g.buffers[surfaceBuffer]
	// Low has its fog in this buffer's alpha. The sun can put it there, if nothing is to draw over that.
	q := &f.quality
	f.hazed = !q.fine && len(f.suns) == 1 && q.runs(components.EffectFog) && (f.settings.Fog.Density > 0 || len(f.clouds.indices) > 0) &&
		!q.runs(components.EffectOcclusion) && !q.runs(components.EffectBounce)
	var cones switches
	if slices.ContainsFunc(f.lamps, func(l lamp) bool { return l.cone != noCone }) {
		cones = coned
	}
	for i := range f.rounds {
		round := &f.rounds[i]
		volumes := r.drawVolumes(round)
		if round.sun != nil {
			r.drawSun(round.sun, volumes, i == 0)
		} else {
			g.draw(lightUp, &round.lamps, program{file: "lamp", switches: shadowed | cones}, images{volumes, surfaces}, ebiten.BlendLighter)
		}
	}
	g.draw(lightUp, &f.meshes.plainLamps, program{file: "lamp", switches: cones}, images{surfaces, surfaces}, ebiten.BlendLighter)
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
	if round.sun != nil || r.shown == ViewShadows {
		g.fill(volumes, geom.Rect{Max: round.used}, ebiten.Vertex{})
	} else {
		g.fillMesh(volumes, &round.blanks, ebiten.Vertex{})
	}
	g.fillMesh(volumes, &round.solids, coloured(1, 0, 0, 0))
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
	if f.volumeScale(sun) == 2 {
		p.switches |= halved
	}
	if first {
		blend, ambient, p.use = ebiten.BlendCopy, f.ambient, 1
	}
	if first && f.quality.fine && f.hasShadows(sun) && f.settings.Sun.Slant > 0 {
		p.switches |= mapped
		from[2] = g.sized(sunBuffer, f.screen.Grow(lightMargin+sunSpread).Size())
		g.fill(from[2], rect(from[2].Bounds()), coloured(1, 0, 0, 1))
		r.replay(from[2], forSun)
		slant, near, far := f.slant()
		g.set("Slant", slant.X, slant.Y)
		g.set("Slanted", near, far)
		g.set("Margin", lightMargin+sunSpread)
	}
	if first && f.hazed {
		p.switches |= hazy
		if from[2] = r.mist(); from[2] != nil {
			p.switches |= cloudy
		}
	}
	if f.settings.Disabled {
		g.fill(g.buffers[lightBuffer], f.whole(), coloured(64.0/255, 64.0/255, 64.0/255, 1))
		return
	}
	g.setLight("Ambient", ambient)
	g.setLight("Sun", sun.colour)
	g.set("Heading", sun.heading.X, sun.heading.Y)
	g.set("Shade", sun.shadow, sun.softness*f.zoom)
	g.cover(g.buffers[lightBuffer], p, from, blend)
}

// drawOcclusion darkens the light in corners and adds its bounce, both at once by ordinary blending.
func (r *Renderer) drawOcclusion() {
	f, g := &r.lit, &r.gpu
	var shade, bounce float64
	f.unspread = false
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
	g.blur(0, found, r.coarse(halfSpare, 2), found, surfaces, 2, 1.25, ebiten.BlendCopy)
	// Unless something else reads the light, the chain does this as it lights the picture.
	if f.unspread = f.quality.fine && len(f.passes) == 0 && r.shown != ViewLight; !f.unspread {
		g.cover(lightUp, program{file: "spread"}, images{found, surfaces}, ebiten.BlendSourceOver)
	}
}
