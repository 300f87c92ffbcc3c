package render

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

// shots is the bullets and beams of the scene being drawn.
type shots struct {
	flights []bullets.Flight
	frames  []bulletFrame
	beams   []ribbon
	ribs    []rib
}

// bulletFrame is a frame's edges in the atlas.
type bulletFrame struct{ left, top, right, bottom float32 }

// glowDot is the picture of a kind of bullet that has no image.
type glowDot struct {
	color  geom.Color
	half   geom.Vec
	radius float64
}

func (r *Renderer) gatherShots(v *view) {
	r.shots.flights = v.scene.Driver().Bullets().Flights(r.shots.flights[:0])
	slices.SortStableFunc(r.shots.flights, func(a, b bullets.Flight) int { return cmp.Compare(a.Kind.Z, b.Kind.Z) })
	r.gatherBeams(v)
}

// drawShots draws a layer's beams and then its bullets, which nothing in the layer may hide.
func (r *Renderer) drawShots(v *view, sheet int) {
	on := &r.sheets[sheet]
	if !(on.paint.a > 0) {
		return
	}
	for i := range r.shots.beams {
		if b := &r.shots.beams[i]; b.sheet == sheet {
			r.drawBeam(v, on, b)
		}
	}
	for i := range r.shots.flights {
		if f := &r.shots.flights[i]; r.sheetNamed(f.Kind.Layer) == sheet {
			r.drawFlight(v, on, f)
		}
	}
}

// cutFrames fills r.shots.frames, and returns the first.
func (r *Renderer) cutFrames(k *bullets.Kind) (first region) {
	var look components.Sprite
	var whole region
	if k.Image != "" {
		look.Image, look.FrameWidth, look.FrameHeight = k.Image, k.FrameWidth, k.FrameHeight
	} else {
		whole = r.atlas.dot(glowDot{k.Color, geom.V(k.Length+k.Width, k.Height).Scale(0.5), k.Radius})
	}
	r.shots.frames = r.shots.frames[:0]
	for n := k.Frames - 1; n >= 0; n-- {
		if look.Frame, first = k.Frame+n, whole; k.Image != "" {
			first = r.atlas.frameOnPage(&look, k.Frame)
		}
		box := first.box.Grow(-inset)
		r.shots.frames = append(r.shots.frames, bulletFrame{float32(box.Min.X), float32(box.Min.Y), float32(box.Max.X), float32(box.Max.Y)})
	}
	slices.Reverse(r.shots.frames)
	return first
}

// drawFlight is the hot loop of a busy frame, so it writes vertices itself.
func (r *Renderer) drawFlight(v *view, on *sheet, f *bullets.Flight) {
	k, b := f.Kind, &r.batch
	picture, colour := r.cutFrames(k), on.paint
	if k.Image != "" {
		colour = colour.times(k.Color, 1)
	}
	if k.Blend == bullets.Add {
		colour.blend = components.BlendAdd
	}
	size := picture.size().Scale(k.Scale * on.pose.across.X)
	turns := k.Rotate || k.Image == "" && k.Length > 0
	if !turns {
		size = geom.V(max(nearest(size.X), 1), max(nearest(size.Y), 1))
	}
	r.markBullets(on, k)
	start, runs := len(b.vertices), len(b.runs)
	model := b.next(picture.page, colour)[0]
	// Room for the whole pool, so that no later frame needs more.
	b.vertices = slices.Grow(b.vertices[:start], 4*cap(f.X))
	out, frames := b.vertices[start:cap(b.vertices)], r.shots.frames

	seen := b.screen.Grow(size.Length()/2 + 1)
	left, top, right, bottom := float32(seen.Min.X), float32(seen.Min.Y), float32(seen.Max.X), float32(seen.Max.Y)
	originX, originY, zoom := float32(on.pose.origin.X), float32(on.pose.origin.Y), float32(on.pose.across.X)
	width, height := float32(size.X), float32(size.Y)
	behind, pace := float32(float64(v.scene.Ticks)-v.ticks), k.FPS*systems.TickTime
	// whole makes cutting off a fraction round down, on both sides of zero.
	const whole = 1 << 16
	cornerX, cornerY := whole+0.5-width/2, whole+0.5-height/2
	xs := f.X
	ys, vxs, vys, born := f.Y[:len(xs)], f.VX[:len(xs)], f.VY[:len(xs)], f.Born[:len(xs)]
	for i, x := range xs {
		y, vx, vy, age := ys[i], vxs[i], vys[i], f.Now-born[i]
		if age > 0 {
			x, y = x-vx*behind, y-vy*behind
		}
		if x, y = originX+x*zoom, originY+y*zoom; !(x > left && x < right && y > top && y < bottom) {
			continue
		}
		frame := &frames[0]
		if len(frames) > 1 {
			frame = &frames[int64(float64(age)*pace)%int64(len(frames))]
		}
		q := (*[4]ebiten.Vertex)(out)
		out = out[4:]
		q[0], q[1], q[2], q[3] = model, model, model, model
		q[0].SrcX, q[0].SrcY, q[1].SrcX, q[1].SrcY = frame.left, frame.top, frame.right, frame.top
		q[2].SrcX, q[2].SrcY, q[3].SrcX, q[3].SrcY = frame.right, frame.bottom, frame.left, frame.bottom
		if turns {
			turnQuad(q, x, y, vx, vy, width, height)
			continue
		}
		x, y = float32(int32(x+cornerX)-whole), float32(int32(y+cornerY)-whole)
		q[0].DstX, q[0].DstY, q[1].DstX, q[1].DstY = x, y, x+width, y
		q[2].DstX, q[2].DstY, q[3].DstX, q[3].DstY = x+width, y+height, x, y+height
	}
	if b.vertices = b.vertices[:cap(b.vertices)-len(out)]; len(b.vertices) == start {
		b.runs = b.runs[:runs]
	}
}

func turnQuad(q *[4]ebiten.Vertex, x, y, vx, vy, width, height float32) {
	cos, sin := float32(0.5), float32(0)
	if speed := float32(math.Sqrt(float64(vx*vx + vy*vy))); speed > 0 {
		cos, sin = vx*(0.5/speed), vy*(0.5/speed)
	}
	alongX, alongY, acrossX, acrossY := cos*width, sin*width, -sin*height, cos*height
	q[0].DstX, q[0].DstY = x-alongX-acrossX, y-alongY-acrossY
	q[1].DstX, q[1].DstY = x+alongX-acrossX, y+alongY-acrossY
	q[2].DstX, q[2].DstY = x+alongX+acrossX, y+alongY+acrossY
	q[3].DstX, q[3].DstY = x-alongX+acrossX, y-alongY+acrossY
}

// dot draws a bullet's shape with a white heart, a rim of its colour and a faint glow.
func (a *atlas) dot(d glowDot) region {
	if found, known := a.dots[d]; known {
		return found
	}
	const rim, glow = 1.2, 3
	half := d.half.Add(geom.V(1, 1).Scale(d.radius + rim + glow))
	pixels := image.NewRGBA(image.Rect(0, 0, 2*int(half.X+0.5), 2*int(half.Y+0.5)))
	middle, heart := vec(pixels.Rect.Max).Scale(0.5), min(d.radius+min(d.half.X, d.half.Y), 6)*0.3
	for y := range pixels.Rect.Dy() {
		for x := range pixels.Rect.Dx() {
			from := geom.V(math.Abs(float64(x)+0.5-middle.X), math.Abs(float64(y)+0.5-middle.Y)).Sub(d.half)
			outside := geom.V(max(from.X, 0), max(from.Y, 0)).Length() + min(max(from.X, from.Y), 0) - d.radius
			halo := geom.Clamp(1-(outside-rim)/glow, 0, 1)
			c := d.color.Lerp(geom.Color{R: 255, G: 255, B: 255, A: d.color.A}, geom.Clamp(0.9-heart-outside, 0, 1))
			cover := max(geom.Clamp(rim+0.5-outside, 0, 1), 0.45*halo*halo)
			pixels.Set(x, y, color.NRGBA{c.R, c.G, c.B, uint8(float64(c.A) * cover)})
		}
	}
	if a.dots == nil {
		a.dots = map[glowDot]region{}
	}
	a.dots[d] = a.add(pixels)
	return a.dots[d]
}
