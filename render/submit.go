package render

import (
	_ "embed"

	"github.com/hajimehoshi/ebiten/v2"
)

//go:embed shaders/quad.kage
var quadShader string

// Submit is the second half of Draw: it hands the frame built last to Ebitengine.
func (r *Renderer) Submit(target *ebiten.Image) {
	if r.shader == nil {
		var err error
		if r.shader, err = ebiten.NewShader([]byte(quadShader)); err != nil {
			panic(err) // the source is ours, and every test of pixels compiles it
		}
	}
	b, unlit := &r.batch, 0
	if r.lit.on {
		if r.submitLit(target); r.shown != ViewFinal {
			return
		}
		unlit = r.lit.end
	}
	for i, run := range b.runs {
		end := len(b.vertices)
		if i+1 < len(b.runs) {
			end = b.runs[i+1].first
		}
		if end <= unlit {
			continue
		}
		vertices := b.vertices[max(run.first, unlit):end]
		indices := b.indicesFor(len(vertices) / 4)
		options := ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{run.page.uploaded()}}
		if run.multiply {
			options.Blend = multiplyBlend()
		}
		target.DrawTrianglesShader32(vertices, indices, r.shader, &options)
		if run.multiply && b.seeThrough {
			// Where there is nothing to multiply, the picture shows as it is.
			options.Blend = ebiten.BlendDestinationOver
			target.DrawTrianglesShader32(vertices, indices, r.shader, &options)
		}
	}
}

func (b *batch) indicesFor(quads int) []uint32 {
	for v := uint32(len(b.indices) / 6 * 4); len(b.indices) < quads*6; v += 4 {
		b.indices = append(b.indices, v, v+1, v+2, v, v+2, v+3)
	}
	return b.indices[:quads*6]
}

func multiplyBlend() ebiten.Blend {
	return ebiten.Blend{
		BlendFactorSourceRGB:        ebiten.BlendFactorDestinationColor,
		BlendFactorDestinationRGB:   ebiten.BlendFactorOneMinusSourceAlpha,
		BlendFactorSourceAlpha:      ebiten.BlendFactorZero,
		BlendFactorDestinationAlpha: ebiten.BlendFactorOne,
	}
}
