package render

import (
	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// spriteHeight is that of a sprite with no material.
const spriteHeight = 4

// finish is how quads take light and give it.
type finish struct {
	depth, height float32
	relief, glow  float32
	unlit         bool
	casts         bool  // the sun's shadow, on to the layers behind
	flat          bool  // it has no surface of its own, and takes the light of what is behind it
	material      int32 // from 1 in litFrame.materials, or 0

	// reach is how far the quads light their surroundings. They do so in their tint, times hue.
	reach float32
	hue   geom.Color
}

// mark gives a finish to the quads from one vertex up to the next mark. Keeping these beside the batch
// means that an unlit frame pays nothing for them.
type mark struct {
	first int
	finish
}

// mark sets the finish of the quads that are added from now on.
func (r *Renderer) mark(with finish) {
	if r.lit.recording {
		r.lit.markAs(len(r.batch.vertices), with)
	}
}

func (f *litFrame) markAs(first int, with finish) {
	if last := len(f.marks) - 1; last >= 0 && f.marks[last].first == first {
		f.marks = f.marks[:last]
	}
	if last := len(f.marks) - 1; last < 0 || f.marks[last].finish != with {
		f.marks = append(f.marks, mark{first, with})
	}
}

// endOf returns the vertex after the last of a mark.
func (f *litFrame) endOf(index int) int {
	if index+1 < len(f.marks) {
		return f.marks[index+1].first
	}
	return f.end
}

// markShining is for particles, bullets and beams. With a reach, they light their surroundings in their
// tint times hue.
func (r *Renderer) markShining(on *sheet, glow, reach float64, hue geom.Color) {
	r.mark(finish{
		depth: on.finish.depth - spriteHeight, unlit: on.finish.unlit, glow: float32(glow),
		reach: float32(reach * on.pose.across.X), hue: hue,
	})
}

// markBullets knows that a kind with no image has its colour in its picture, and not in its tint.
func (r *Renderer) markBullets(on *sheet, k *bullets.Kind) {
	hue := k.Color
	if k.Image != "" {
		hue = white()
	}
	r.markShining(on, k.Glow, k.Light, hue)
}

// markBeam dims the light of each quad, as a beam has several for every step of its length.
func (r *Renderer) markBeam(on *sheet, b *components.Beam) {
	hue := b.Color
	hue.A /= 12
	r.markShining(on, b.Glow, b.Light, hue)
}

func white() geom.Color { return geom.Color{R: 255, G: 255, B: 255, A: 255} }

// markItem sets the finish of a sprite or a text.
func (r *Renderer) markItem(v *view, on *sheet, it *item) {
	if it.particles != nil {
		return // each part has its own
	}
	if it.sprite < 0 {
		r.mark(finish{depth: on.finish.depth - spriteHeight, unlit: true})
		return
	}
	with, w := on.finish, v.scene.World
	with.height = spriteHeight
	if m := ecs.Get[components.Material](w, it.entity); m != nil {
		with.height, with.relief, with.glow = float32(m.Height), float32(m.Relief), float32(m.Glow)
		with.unlit, with.casts = with.unlit || m.Unlit, with.casts && m.Shadow
		if program, usable := r.userProgram(v, it.entity, &m.Program); usable {
			program.depth = with.depth
			r.lit.materials = append(r.lit.materials, program)
			with.material = int32(len(r.lit.materials))
		}
	}
	if r.sprites[it.sprite].thread {
		with.unlit, with.casts = true, false
	}
	if look := ecs.Get[components.Sprite](w, it.entity); look != nil && look.Image != "" {
		r.atlas.divide(look.Image, look.FrameWidth, look.FrameHeight)
	}
	r.mark(with)
}
