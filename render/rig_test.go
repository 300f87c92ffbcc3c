package render_test

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/window/windowtest"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/render"
	"github.com/bound-engine/bound/systems"
)

func TestMain(m *testing.M) { os.Exit(windowtest.Main(m)) }

// Pictures are written as rows of these letters.
const letters = ".RGBYWKMC"

func colourOf(letter byte) color.RGBA {
	return [...]color.RGBA{
		{}, {255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 0, 255},
		{255, 255, 255, 255}, {0, 0, 0, 255}, {255, 0, 255, 255}, {0, 255, 255, 255},
	}[strings.IndexByte(letters, letter)]
}

func tint(letter byte) geom.Color { return geom.Color(colourOf(letter)) }

// rig is a game with a black screen, whose camera has its top left at (0, 0) and follows nobody.
type rig struct {
	testing.TB
	stage    *stage.Stage
	files    fstest.MapFS
	renderer *render.Renderer
	target   *ebiten.Image
}

func newRig(t testing.TB, width, height int) *rig {
	r := &rig{TB: t, files: fstest.MapFS{}, renderer: render.New()}
	library, err := systems.NewLibrary(engine.Key{})
	r.must(err)
	settings, err := config.Load(r.files)
	r.must(err)
	settings.Width, settings.Height = width, height
	r.stage = stage.New(library, assets.NewStore(r.files), settings, 1)
	r.stage.Open()
	r.camera().Follow = false
	return r
}

func (r *rig) must(err error) {
	if r.Helper(); err != nil {
		r.Fatal(err)
	}
}

func (r *rig) world() *ecs.World { return r.stage.Top().World }

func (r *rig) camera() *components.Camera {
	return ecs.Get[components.Camera](r.world(), r.stage.Top().Camera)
}

func (r *rig) at(e ecs.Entity) *components.Transform {
	return ecs.Get[components.Transform](r.world(), e)
}

// look puts the top left of the view at a point.
func (r *rig) look(x, y, zoom float64) {
	r.camera().Zoom = zoom
	r.at(r.stage.Top().Camera).SetPosition(geom.V(x, y).Add(r.stage.Screen().Scale(0.5 / zoom)))
	r.tick(1)
}

func (r *rig) tick(count int, held ...input.Action) {
	var frame input.Frame
	frame.Hold(1, held...)
	for range count {
		r.must(r.stage.Tick(frame))
	}
}

func (r *rig) paintFile(name string, width, height int, at func(x, y int) color.RGBA) {
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		pixels.SetRGBA(i%width, i/width, at(i%width, i/width))
	}
	var file bytes.Buffer
	r.must(png.Encode(&file, pixels))
	r.files[name] = &fstest.MapFile{Data: file.Bytes()}
}

func (r *rig) file(name, picture string) {
	rows := strings.Fields(picture)
	r.paintFile(name, len(rows[0]), len(rows), func(x, y int) color.RGBA { return colourOf(rows[y][x]) })
}

// load takes the members of a level file.
func (r *rig) load(members string) {
	r.Helper()
	level, err := levels.Parse("test.json", `{"version": 1, `+members+`}`)
	r.must(err)
	r.must(r.stage.Do(func() error { return r.stage.Top().Load(level, "") }))
}

func (r *rig) style(layer string) *components.LayerStyle {
	return r.stage.Top().Style(r.stage.Top().Layer(layer))
}

// spawn makes an entity with a component, which is good until the next tick.
func spawn[T any](r *rig, x, y float64) (ecs.Entity, *T) {
	e := r.stage.Top().Spawn("", geom.V(x, y))
	return e, ecs.Add[T](r.world(), e)
}

// box makes a plain sprite with its top left at a point.
func (r *rig) box(x, y, width, height float64, letter byte) (ecs.Entity, *components.Sprite) {
	e, s := spawn[components.Sprite](r, x, y)
	s.Width, s.Height, s.Color, s.PivotX, s.PivotY = width, height, tint(letter), 0, 0
	return e, s
}

func (r *rig) bounds() image.Rectangle {
	return image.Rect(0, 0, r.stage.Config.Width, r.stage.Config.Height)
}

func (r *rig) build(fraction float64) render.Stats {
	r.renderer.Build(r.bounds(), r.stage, fraction)
	return r.renderer.Stats()
}

func (r *rig) draw(fraction float64) *image.RGBA {
	windowtest.Need(r)
	if r.target == nil {
		r.target = ebiten.NewImage(r.bounds().Dx(), r.bounds().Dy())
	}
	r.renderer.Draw(r.target, r.stage, fraction)
	pixels := image.NewRGBA(r.bounds())
	r.target.ReadPixels(pixels.Pix)
	return pixels
}

// spell writes part of a picture in letters, with "." for black and "?" for any other colour.
func spell(pixels *image.RGBA, part image.Rectangle) string {
	var rows []string
	for y := part.Min.Y; y < part.Max.Y; y++ {
		row := bytes.Repeat([]byte{'?'}, part.Dx())
		for x := range row {
			for _, letter := range []byte(letters[1:]) {
				if pixels.RGBAAt(part.Min.X+x, y) == colourOf(letter) {
					row[x] = letter
				}
			}
		}
		rows = append(rows, strings.ReplaceAll(string(row), "K", "."))
	}
	return strings.Join(rows, " ")
}

// expect checks the top left of the screen.
func (r *rig) expect(what, picture string) {
	r.Helper()
	rows := strings.Fields(picture)
	if got := spell(r.draw(1), image.Rect(0, 0, len(rows[0]), len(rows))); got != strings.Join(rows, " ") {
		r.Errorf("%s: drew %s, want %s", what, got, picture)
	}
}

// extent returns the box round every pixel of a colour.
func extent(pixels *image.RGBA, letter byte) (box image.Rectangle) {
	for i := range len(pixels.Pix) / 4 {
		if x, y := i%pixels.Rect.Dx(), i/pixels.Rect.Dx(); pixels.RGBAAt(x, y) == colourOf(letter) {
			box = box.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return box
}
