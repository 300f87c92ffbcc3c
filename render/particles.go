package render

import (
	"math/bits"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/particles"
)

// gatherParticles adds an item for each emitter and burst, which is drawn all together.
func (r *Renderer) gatherParticles(v *view) {
	for _, source := range v.scene.Driver().Particles().Sources() {
		if at := r.sheetNamed(source.Layer); at >= 0 && r.sheets[at].paint.a > 0 {
			r.items = append(r.items, item{z: source.Z, sheet: int32(at), age: int32(len(r.items)), particles: source})
		}
	}
}

func (r *Renderer) drawParticles(v *view, on *sheet, source *particles.Source) {
	tint := on.paint.times(source.Color, 1)
	// The view's own time stands still in a pause, when the fraction does not.
	for b := range v.scene.Driver().Particles().Batches(source, float64(v.scene.Ticks)-v.ticks, &r.particles) {
		colour := tint
		if b.Part.Blend == particles.Add {
			colour.blend = components.BlendAdd
		}
		r.markShining(on, b.Part.Glow, b.Part.Light, white())
		r.drawBatch(b, &on.pose, colour)
	}
}

func (r *Renderer) drawBatch(b *particles.Batch, layer *pose, tint paint) {
	part, screen := b.Part, r.batch.screen
	var sizes *pictureSizes
	var frame region
	if part.Image == "" {
		sizes = r.atlas.picture(part.Picture)
	}
	middle, cut := screen.Center(), components.Sprite{Image: part.Image, FrameWidth: part.FrameWidth, FrameHeight: part.FrameHeight}
	colour := tint
	for alive := b.Alive; alive != 0; alive &= alive - 1 {
		i := bits.TrailingZeros32(alive)
		at, zoom := layer.at(float64(b.X[i]), float64(b.Y[i])), layer.across.X
		if depth := b.Depth(i); depth != 0 {
			at, zoom = middle.Lerp(at, 1/(1+depth)), zoom/(1+depth)
		}
		width, opacity := float64(b.Size[i])*zoom, 1.0
		if !(width > 0) || b.Color[i].A == 0 {
			continue
		}
		if width < 1 {
			width, opacity = 1, width // it fades, where it would flicker between pixels
		}
		picture, height := &frame, width
		if sizes != nil {
			picture = sizes.nearest(width)
		} else {
			cut.Frame = b.Frame(i)
			frame, _ = r.atlas.frame(&cut)
			height *= frame.size().Y / frame.size().X
		}
		facing := b.Facing(i)
		if part.Stretch > 0 {
			velocity := b.Velocity(i)
			if speed := velocity.Length(); speed > 1e-3 {
				// The streak trails behind, so that it never reaches into what the particle will hit.
				length := speed * part.Stretch * zoom
				facing = velocity.Scale(1 / speed)
				at, width = at.Sub(facing.Scale(length/2)), width+length
			}
		}
		// This is paint.times, without copying a paint for each particle.
		own := b.Color[i]
		alpha := float32(opacity) * float32(own.A) * (1.0 / 255)
		shade := alpha * (1.0 / 255)
		colour.r, colour.g, colour.b, colour.a = tint.r*shade*float32(own.R), tint.g*shade*float32(own.G), tint.b*shade*float32(own.B), tint.a*alpha
		r.batch.addParticle(at, geom.V(width, height), facing, picture, &colour)
	}
}

// addParticle draws a region about a point. An upright one keeps its size in whole pixels as it moves.
func (b *batch) addParticle(at, size, facing geom.Vec, from *region, colour *paint) {
	reach := size.X + size.Y
	if !(at.X+reach > b.screen.Min.X && at.X-reach < b.screen.Max.X && at.Y+reach > b.screen.Min.Y && at.Y-reach < b.screen.Max.Y) {
		return
	}
	var across, down geom.Vec
	texels := from.box
	if facing == geom.V(1, 0) {
		across.X, down.Y = nearest(size.X), nearest(max(size.Y, 1))
		at = round(geom.V(at.X-across.X/2, at.Y-down.Y/2))
		texels = texels.Move(geom.V(lean, lean))
	} else {
		across, down = facing.Scale(size.X), geom.V(-facing.Y, facing.X).Scale(size.Y)
		at, texels = at.Sub(across.Add(down).Scale(0.5)), texels.Grow(-inset)
	}
	v := b.next(from.page, *colour)
	locate(&v[0], at, texels.Min)
	locate(&v[1], at.Add(across), geom.V(texels.Max.X, texels.Min.Y))
	locate(&v[2], at.Add(across).Add(down), texels.Max)
	locate(&v[3], at.Add(down), geom.V(texels.Min.X, texels.Max.Y))
}
