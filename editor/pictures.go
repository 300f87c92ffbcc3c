package editor

import (
	"image"
	"math"
	"os"
	"path/filepath"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/preview"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/render"
	"github.com/bound-engine/bound/systems"
)

// shownMargin is how many pixels beyond the level's edge are drawn, dimly.
const shownMargin = 32

// pictures is the level as the game's renderer draws it, and the game's images on the GPU.
type pictures struct {
	preview *preview.Preview
	unwatch func()
	canvas  canvas
	shot    shot // what the canvas shows
	edits   int
	owed    float64 // ticks of animation
	images  map[string]*ebiten.Image
}

// shot is all that decides the picture. While it stays the same, the picture is not drawn again.
type shot struct {
	corner geom.Vec
	size   image.Point
	zoom   float64
	edits  int
	lit    bool
	layer  *document.Layer
}

// canvas is a renderer and the image that it draws on.
type canvas struct {
	renderer *render.Renderer
	image    *ebiten.Image
}

func (c *canvas) draw(size image.Point, s *stage.Stage, fraction float64) {
	if c.image != nil && c.image.Bounds().Size() != size {
		c.image.Deallocate()
		c.image = nil
	}
	if c.image == nil {
		c.image = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
	}
	c.renderer.Draw(c.image, s, fraction)
}

func (e *editor) forgetPictures() {
	p := &e.pictures
	if p.preview != nil {
		p.preview.Close()
		p.unwatch()
	}
	if p.images, p.shot, e.studio.stage = map[string]*ebiten.Image{}, (shot{}), nil; e.level != nil {
		p.preview, p.unwatch = preview.New(e.level), e.level.Watch(func(document.Change) { p.edits++ })
	}
}

// image returns one of the game's pictures, or nil if it cannot be read.
func (e *editor) image(name string) *ebiten.Image {
	picture, known := e.pictures.images[name]
	if !known {
		store, file := e.project.Game.Stage.Assets, name
		if filepath.IsAbs(name) { // one that is about to be added
			store, file = assets.NewStore(os.DirFS(filepath.Dir(name))), filepath.Base(name)
		}
		if read, err := store.Image(file); err == nil {
			picture = ebiten.NewImageFromImage(read.Pixels)
		}
		e.pictures.images[name] = picture
	}
	return picture
}

// componentOf returns an entity's component as the game would have it, or nil.
func componentOf[T any](e *editor, id document.ID) *T {
	entity := e.pictures.preview.Entity(id)
	return ecs.Get[T](e.pictures.preview.Scene().World, entity)
}

// ticksDue returns how many ticks of a preview this frame calls for.
func (e *editor) ticksDue() int {
	ticks, rest := math.Modf(e.pictures.owed + min(e.elapsed, 0.1)*systems.TickRate)
	e.pictures.owed = rest
	return int(ticks)
}

func (e *editor) animate() {
	switch {
	case e.playing != nil:
		e.advancePlay()
	case e.inStudio():
		e.advanceStudio()
	case e.level == nil:
	case e.view.moving || len(e.selection) == 1 && componentOf[components.Emitter](e, e.selection[0]) != nil:
		for range e.ticksDue() {
			e.pictures.preview.Idle()
			e.pictures.edits++
			e.Touch(e.view.area)
		}
	}
}

// paintLevel draws the level with one pixel for each of the world's, as the game does, then magnifies that.
func (e *editor) paintLevel() {
	v, p := &e.view, &e.pictures
	zoom := min(v.zoom, 1)
	seen, magnify, bounds := v.world(v.area), v.zoom/zoom, e.level.Header.Bounds()
	// The picture keeps to the level and a margin, and to one size while the view is panned.
	whole := bounds.Grow(shownMargin)
	size := geom.V(min(seen.Size().X, whole.Size().X), min(seen.Size().Y, whole.Size().Y))
	from := geom.V(geom.Clamp(seen.Min.X, whole.Min.X, whole.Max.X-size.X), geom.Clamp(seen.Min.Y, whole.Min.Y, whole.Max.Y-size.Y))
	next := shot{
		corner: geom.V(math.Floor(from.X*zoom), math.Floor(from.Y*zoom)), zoom: zoom, edits: p.edits, lit: v.lit, layer: e.layer,
		size: image.Pt(int(size.X*zoom+0.01)+2, int(size.Y*zoom+0.01)+2),
	}
	if next != p.shot {
		p.shot = next
		p.preview.SetLit(v.lit)
		p.preview.Look(next.corner.Add(ui.Vec(next.size).Scale(0.5)).Scale(1/zoom), zoom)
		restore := e.anchorLayers(next.corner.Scale(1 / zoom))
		p.canvas.draw(next.size, p.preview.Stage(), 1)
		restore()
	}
	at := v.toScreen(next.corner.Scale(1 / zoom))
	options := ebiten.DrawImageOptions{Blend: ebiten.BlendCopy}
	options.GeoM.Scale(magnify, magnify)
	options.GeoM.Translate(at.X, at.Y)
	e.Within(v.box(bounds), func() { e.Target.DrawImage(p.canvas.image, &options) })
	if outside := v.box(bounds); !v.area.In(outside) {
		options.Blend = ebiten.BlendSourceOver
		options.ColorScale.ScaleAlpha(0.2)
		for _, side := range around(outside, v.area) {
			e.Fill(side, ui.Void)
			e.Within(side, func() { e.Target.DrawImage(p.canvas.image, &options) })
		}
	}
}

// around returns the four parts of a rectangle that are outside a hole. Any may be empty.
func around(hole, whole image.Rectangle) [4]image.Rectangle {
	if hole = hole.Intersect(whole); hole.Empty() {
		return [4]image.Rectangle{whole}
	}
	return [...]image.Rectangle{
		image.Rect(whole.Min.X, whole.Min.Y, whole.Max.X, hole.Min.Y), image.Rect(whole.Min.X, hole.Max.Y, whole.Max.X, whole.Max.Y),
		image.Rect(whole.Min.X, hole.Min.Y, hole.Min.X, hole.Max.Y), image.Rect(hole.Max.X, hole.Min.Y, whole.Max.X, hole.Max.Y),
	}
}

// anchorLayers shifts the layers that have parallax, for one picture. Backdrops go where the game's own
// camera would see them, and whatever can be edited stays where the pointer finds it.
func (e *editor) anchorLayers(corner geom.Vec) (restore func()) {
	scene, bounds := e.pictures.preview.Scene(), e.level.Header.Bounds()
	screen := scene.Stage.Screen()
	camera, last := e.view.middle.Sub(screen.Scale(0.5)), bounds.Max.Sub(screen)
	camera = geom.V(max(min(camera.X, last.X), bounds.Min.X), max(min(camera.Y, last.Y), bounds.Min.Y))
	saved := map[*components.LayerStyle]components.LayerStyle{}
	for _, layer := range e.level.Layers {
		style, from := scene.Style(scene.Layer(layer.Name)), camera
		if layer.Kind == levels.Entities || layer == e.layer && layer.HasCells() {
			from = geom.Vec{}
		}
		if saved[style] = *style; style.Screen {
			style.Screen, style.ParallaxX, style.ParallaxY = false, 0, 0
		}
		style.X += (from.X - corner.X) * (1 - style.ParallaxX)
		style.Y += (from.Y - corner.Y) * (1 - style.ParallaxY)
	}
	return func() {
		for style, was := range saved {
			*style = was
		}
	}
}
