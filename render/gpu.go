package render

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/assets"
)

// buffer names an image that the lighting passes draw on. Each is made when it is first used.
type buffer int

const (
	albedoBuffer buffer = iota
	surfaceBuffer
	lightBuffer
	glowBuffer
	pictureBuffer
	spareBuffer // of the screen's size, as are those above
	sunBuffer
	volumesBuffer
	occlusionBuffer
	focusBuffer
	cloudBuffer
	bloomBuffer
	raysBuffer
	halfSpare
	quarterSpare
	bufferCount
)

// gpu is what lighting keeps on the GPU from frame to frame, and the means to draw with it.
type gpu struct {
	buffers  [bufferCount]*ebiten.Image
	drawn    [bufferCount]bool // in this frame
	programs map[program]*baked
	level    int      // counts the levels drawn
	detail   switches // given to every program
	vetted   map[string]vettedShader
	// uniforms are shared by all shaders. Each is a slice that is filled in place, so that setting one
	// allocates nothing.
	uniforms map[string]any
	scratch  mesh
	calls    int
}

type vettedShader struct {
	shader *assets.Shader
	err    error
}

type images = [4]*ebiten.Image

func newBuffer(size image.Point) *ebiten.Image {
	// Outside Ebitengine's atlas, or it would move the image whenever it changed from target to source.
	return ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
}

func (g *gpu) sized(name buffer, size geom.Vec) *ebiten.Image {
	wanted, b := image.Pt(int(size.X), int(size.Y)), &g.buffers[name]
	if *b != nil && (*b).Bounds().Size() != wanted {
		(*b).Deallocate()
		*b = nil
	}
	if *b == nil {
		*b = newBuffer(wanted)
	}
	g.drawn[name] = true
	return *b
}

// latest returns a buffer if this frame has drawn on it, or else nil.
func (g *gpu) latest(name buffer) *ebiten.Image {
	if g.drawn[name] {
		return g.buffers[name]
	}
	return nil
}

func (g *gpu) set(name string, values ...float64) {
	stored, known := g.uniforms[name].([]float32)
	if !known {
		if g.uniforms == nil {
			g.uniforms = map[string]any{}
		}
		stored = make([]float32, len(values))
		g.uniforms[name] = stored
	}
	for i, value := range values {
		if stored[i] = 0; math.Abs(value) < 1e30 { // Go code can set anything, and a shader cannot spell NaN
			stored[i] = float32(value)
		}
	}
}

func (g *gpu) setLight(name string, c rgb) { g.set(name, c.r, c.g, c.b) }

// vet checks each version of a game's shader once, and lets go of the one before.
func (g *gpu) vet(shader *assets.Shader) error {
	known := g.vetted[shader.Path]
	if known.shader == shader {
		return known.err
	}
	for p, compiled := range g.programs {
		if p.user != nil && p.user == known.shader {
			compiled.shader.Deallocate()
			delete(g.programs, p)
		}
	}
	if g.vetted == nil {
		g.vetted = map[string]vettedShader{}
	}
	g.vetted[shader.Path] = vettedShader{shader, CheckShader(shader.Path, shader.Source)}
	return g.vetted[shader.Path].err
}

func (g *gpu) shader(p program) *ebiten.Shader {
	p.switches |= g.detail
	b := g.programs[p]
	if b == nil {
		if b = new(baked); g.programs == nil {
			g.programs = map[program]*baked{}
		}
		g.programs[p] = b
	}
	if !b.stale(g.level) {
		return b.shader
	}
	if b.shader != nil {
		b.shader.Deallocate()
	}
	source, err := p.source()
	if p.user == nil {
		source = b.bake(source, g.uniforms)
	}
	if err == nil {
		b.shader, err = ebiten.NewShader([]byte(source))
	}
	if err != nil {
		panic(err) // ours are compiled by the tests, and a game's have been vetted
	}
	return b.shader
}

func (g *gpu) draw(target *ebiten.Image, m *mesh, p program, from images, blend ebiten.Blend) {
	if len(m.indices) > 0 {
		g.calls++
		options := ebiten.DrawTrianglesShaderOptions{Images: from, Uniforms: g.uniforms, Blend: blend}
		target.DrawTrianglesShader32(m.vertices, m.indices, g.shader(p), &options)
	}
}

// cover runs a shader over the whole of a target.
func (g *gpu) cover(target *ebiten.Image, p program, from images, blend ebiten.Blend) {
	bounds := rect(target.Bounds())
	g.scratch.reset()
	vertices := g.scratch.addBox(bounds, ebiten.Vertex{})
	for i, corner := range corners(bounds) {
		locate(&vertices[i], corner, corner.Sub(bounds.Min))
	}
	g.draw(target, &g.scratch, p, from, blend)
}

// coverParts runs a shader that needs only its place over boxes of the screen, on a buffer of some scale.
func (g *gpu) coverParts(target *ebiten.Image, parts []geom.Rect, scale float64, p program, from images, blend ebiten.Blend) {
	g.scratch.reset()
	for _, part := range parts {
		g.scratch.addBox(geom.Rect{Min: part.Min.Scale(1 / scale), Max: part.Max.Scale(1 / scale)}, ebiten.Vertex{})
	}
	g.draw(target, &g.scratch, p, from, blend)
}

// fill sets part of a target to a value, which need not be a colour.
func (g *gpu) fill(target *ebiten.Image, part geom.Rect, value ebiten.Vertex) {
	g.scratch.reset()
	g.scratch.addBox(part, value)
	g.fillMesh(target, &g.scratch, value)
}

// fillMesh compiles a shader for each value, as a software renderer is slow to interpolate even a constant.
func (g *gpu) fillMesh(target *ebiten.Image, m *mesh, value ebiten.Vertex) {
	p := program{file: "fill", value: [...]float32{value.ColorR, value.ColorG, value.ColorB, value.ColorA}}
	g.draw(target, m, p, images{}, ebiten.BlendCopy)
}

// blurTaps is how many texels on each side the blur can read.
const blurTaps = 4

// blur is the one Gaussian that every effect uses. It goes across from source into spare, then down
// into target. Sigma is in texels; past 2, texels are skipped, so source must be smooth already. Given
// surfaces, it keeps to each texel's own depth. Each use of it in a frame has a number.
func (g *gpu) blur(use int, target, spare, source, surfaces *ebiten.Image, scale, sigma float64, blend ebiten.Blend) {
	whole := [...]geom.Rect{{Max: rect(target.Bounds()).Max.Scale(scale)}}
	g.blurParts(use, whole[:], target, spare, source, surfaces, scale, sigma, blend)
}

func blurStride(sigma float64) float64 { return max(math.Ceil(sigma/2), 1) }

// blurParts is right only in those parts of the screen, and no nearer their outline than the blur reaches.
func (g *gpu) blurParts(use int, parts []geom.Rect, target, spare, source, surfaces *ebiten.Image, scale, sigma float64, blend ebiten.Blend) {
	stride := blurStride(sigma)
	sigma = max(sigma/stride, 0.1)
	var weights [blurTaps]float64
	for i := range weights {
		weights[i] = math.Exp(-float64((i+1)*(i+1)) / (2 * sigma * sigma))
	}
	p := program{file: "blur", count: blurTaps}
	if sigma <= 1.25 {
		p.count = blurTaps / 2
	}
	if surfaces != nil {
		p.switches = deep
	}
	g.set("Weights", weights[:]...)
	g.set("Scale", scale)
	g.set("Stride", stride, 0)
	p.use = 2 * use
	g.coverParts(spare, parts, scale, p, images{source, surfaces}, ebiten.BlendCopy)
	g.set("Stride", 0, stride)
	p.use++
	g.coverParts(target, parts, scale, p, images{spare, surfaces}, blend)
}
