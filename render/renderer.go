// Package render draws a running game. It only reads the game, so nothing here can change how it
// plays. A frame is built as batches of quads with no help from the GPU, then submitted.
package render

import (
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/particles"
)

// Renderer draws one view of a game, frame after frame. Its buffers grow to fit the busiest frame,
// after which building a frame allocates nothing. It is not safe for concurrent use.
type Renderer struct {
	atlas   atlas
	batch   batch
	letters letters
	shader  *ebiten.Shader

	views   []view // one for each scene on the stack
	sheets  []sheet
	named   map[string]int // index in sheets
	items   []item
	sprites []sprite
	boxes   []geom.Rect

	lit      litFrame
	limit    limit
	shown    View
	gpu      gpu
	replayed mesh
	shining  blocks
	overdraw overdraw
	zones    zones

	particles particles.Batch
	shots     shots
}

// Stats counts the work of a frame.
type Stats struct {
	DrawCalls int
	Quads     int
	Lights    int // point and spot lights in view
}

// New returns a renderer. It needs no display until a frame is submitted.
func New() *Renderer {
	return &Renderer{named: map[string]int{}, limit: limit{components.ProfileHigh, newEffectLists()}}
}

// Draw covers target with the game as it was a fraction, from 0 to 1, of the way through its last
// tick. The camera's position is in the middle of target. Call it while Ebitengine is running.
func (r *Renderer) Draw(target *ebiten.Image, s *stage.Stage, fraction float64) {
	r.Build(target.Bounds(), s, fraction)
	r.Submit(target)
}

// Build is the first half of Draw: it culls, sorts and batches for a target with these bounds. It
// needs no display, and is all of the CPU time that Bound adds to a frame.
func (r *Renderer) Build(bounds image.Rectangle, s *stage.Stage, fraction float64) {
	r.begin(bounds, s)
	bottom, background := 0, s.Config.Background
	for i, scene := range s.Scenes {
		if scene.Source != nil {
			bottom = i
		}
	}
	if len(s.Scenes) > 0 {
		if level := s.Scenes[bottom].Source; level != nil && level.Background != (geom.Color{}) {
			background = level.Background
		}
	}
	opaque := plain().times(background, 1)
	opaque.a = 1
	r.cover(opaque)

	r.keepViews(s.Scenes)
	for i := bottom; i < len(s.Scenes); i++ {
		if i == bottom { // those above are menus, which are drawn with the HUD
			r.chooseLighting(s.Scenes[i])
		}
		r.drawScene(&r.views[i], fraction)
	}
	r.cover(plain().times(s.Fade.Color, s.Fade.Between(fraction)))
}

// DrawLevel replaces target with the part of a scene's scenery whose top left is at corner: no
// entities, parallax or drift, and transparent behind.
func (r *Renderer) DrawLevel(target *ebiten.Image, scene *stage.Scene, corner image.Point) {
	r.begin(target.Bounds(), scene.Stage)
	r.batch.seeThrough = true
	origin := vec(target.Bounds().Min.Sub(corner))
	r.sortSheets(scene)
	for i := range r.sheets {
		sheet := &r.sheets[i]
		sheet.pose = upright(origin.Add(round(geom.V(sheet.style.X, sheet.style.Y))), geom.V(1, 1))
		r.drawScenery(&view{scene: scene}, sheet)
	}
	target.Clear()
	r.Submit(target)
}

// Stats describes the frame built last.
func (r *Renderer) Stats() Stats {
	stats := Stats{DrawCalls: len(r.batch.runs), Quads: len(r.batch.vertices) / 4}
	if r.lit.on {
		stats.DrawCalls, stats.Lights = stats.DrawCalls+r.gpu.calls, len(r.lit.lamps)
	}
	return stats
}

// SpriteBounds returns the box on the target of each sprite in the frame built last. The next frame
// reuses the slice.
func (r *Renderer) SpriteBounds() []geom.Rect { return r.boxes }

// Camera returns where a scene's world was in the frame built last: a point p of it was drawn at
// origin + p × zoom. Zoom is 0 for a scene that has not been drawn.
func (r *Renderer) Camera(scene *stage.Scene) (origin geom.Vec, zoom float64) {
	at := slices.IndexFunc(r.views, func(v view) bool { return v.scene == scene })
	if at < 0 {
		return geom.Vec{}, 0
	}
	v := &r.views[at]
	return r.batch.screen.Min.Sub(v.corner).Sub(v.shake), v.zoom
}

func (r *Renderer) begin(bounds image.Rectangle, s *stage.Stage) {
	if r.atlas.follow(s.Assets) {
		r.letters.pack(&r.atlas)
	}
	r.batch.reset(rect(bounds))
	r.boxes, r.lit.on = r.boxes[:0], false
}

func (r *Renderer) cover(colour paint) {
	whole := upright(geom.Vec{}, geom.V(1, 1))
	r.batch.add(&whole, r.batch.screen, r.atlas.white, colour)
}

func (r *Renderer) drawScene(v *view, fraction float64) {
	v.advance(r, fraction)
	r.sortSheets(v.scene)
	for i := range r.sheets {
		r.sheets[i].pose = v.place(r.sheets[i].style, r.batch.screen.Min)
	}
	lit := r.lit.recording
	if lit {
		r.beginLit(v)
	}
	r.gather(v)
	r.gatherShots(v)
	items := r.items
	for i := range r.sheets {
		sheet := &r.sheets[i]
		if r.lit.recording {
			r.beginSheet(i)
		}
		r.drawScenery(v, sheet)
		for ; len(items) > 0 && int(items[0].sheet) == i; items = items[1:] {
			if r.lit.recording {
				r.markItem(v, sheet, &items[0])
			}
			if items[0].particles != nil {
				r.drawParticles(v, sheet, items[0].particles)
			} else if items[0].sprite >= 0 {
				r.drawSprite(&r.sprites[items[0].sprite])
			} else {
				r.drawText(v, sheet, items[0].entity)
			}
		}
		if r.lit.recording && i == r.lit.action {
			r.drawDropShadows(v)
		}
		r.drawShots(v, i)
	}
	if lit {
		r.endLit(v)
	}
}

// paint is how a quad is coloured. Its colour is premultiplied.
type paint struct {
	r, g, b, a float32
	flash      float32
	blend      components.Blend
}

func plain() paint { return paint{r: 1, g: 1, b: 1, a: 1} }

func (p paint) times(c geom.Color, opacity float64) paint {
	a := float32(geom.Clamp(opacity, 0, 1)) * (float32(c.A) / 255)
	p.r, p.g, p.b = p.r*a*(float32(c.R)/255), p.g*a*(float32(c.G)/255), p.b*a*(float32(c.B)/255)
	p.a *= a
	return p
}
