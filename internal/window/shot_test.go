package window_test

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/window"
	"github.com/bound-engine/bound/internal/window/windowtest"
	"github.com/bound-engine/bound/systems"
)

func TestMain(m *testing.M) {
	if os.Getenv(playVariable) != "" {
		os.Exit(play())
	}
	os.Exit(windowtest.Main(m))
}

// start runs a game of one level, given its members, with a red image 3 pixels wide in red.png.
func start(level string) (*stage.Stage, error) {
	var file bytes.Buffer
	red := image.NewPaletted(image.Rect(0, 0, 3, 1), color.Palette{color.RGBA{200, 0, 0, 255}})
	if err := png.Encode(&file, red); err != nil {
		return nil, err
	}
	files := fstest.MapFS{
		"game.toml":     {Data: []byte("level = \"a\"\nresolution = [64, 48]\nbackground = \"#0000ff\"")},
		"levels/a.json": {Data: []byte(`{"version": 1, ` + level + `}`)},
		"red.png":       {Data: file.Bytes()},
	}
	library, err := systems.NewLibrary(engine.Key{})
	if err != nil {
		return nil, err
	}
	settings, err := config.Load(files)
	if err != nil {
		return nil, err
	}
	s := stage.New(library, assets.NewStore(files), settings, 1)
	s.Open()
	return s, s.Start()
}

func mustStart(t *testing.T, level string) *stage.Stage {
	t.Helper()
	s, err := start(level)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestShotViews(t *testing.T) {
	s := mustStart(t, `"layers": [{"kind": "entities", "entities": [{"x": 32, "y": 32, "solid": {}, "sprite": {"color": "#ff0000"}}]}], "width": 64, "height": 48`)
	if _, err := window.Shot(s, "colider"); err == nil || !strings.Contains(err.Error(), `"colliders"`) {
		t.Errorf("a mistyped view gives %v", err)
	}
	windowtest.Need(t)
	for _, view := range window.Views() {
		pixels, err := window.Shot(s, view)
		if err != nil || pixels.Rect != image.Rect(0, 0, 64, 48) {
			t.Fatalf("%s: %v", view, err)
		}
		edge, outside := pixels.RGBAAt(24, 20), pixels.RGBAAt(23, 20)
		if view == "colliders" && (edge.G < 200 || outside.G > 50) ||
			view == "depth" && edge.G <= outside.G || view == "normals" && edge.R >= outside.R ||
			(view == "final" || view == "albedo") && (edge != color.RGBA{255, 0, 0, 255} || outside != color.RGBA{0, 0, 255, 255}) {
			t.Errorf("%s: the solid's edge is %v, beside %v", view, edge, outside)
		}
	}
}

func TestShotLevelIsWholeAndSeeThrough(t *testing.T) {
	windowtest.Need(t)
	pixels, err := window.ShotLevel(mustStart(t, `"width": 4200, "height": 5, "layers": [
		{"name": "a", "kind": "image", "image": "red.png", "x": 2047, "parallax_x": 0.2, "scroll_x": 50},
		{"name": "b", "kind": "image", "image": "red.png", "y": 1, "repeat_x": true, "blend": "add"},
		{"name": "c", "kind": "image", "image": "red.png", "y": 2, "x": 4197, "blend": "multiply"},
		{"name": "d", "kind": "image", "image": "red.png", "y": 3, "hidden": true},
		{"kind": "entities", "entities": [{"x": 5, "y": 5, "sprite": {}}]}]`))
	if err != nil || pixels.Rect != image.Rect(0, 0, 4200, 5) {
		t.Fatal(err)
	}
	for i := range 4200 * 5 {
		x, y, want := i%4200, i/4200, color.RGBA{}
		if y == 0 && x >= 2047 && x < 2050 || y == 2 && x >= 4197 {
			want = color.RGBA{200, 0, 0, 255}
		} else if y == 1 {
			want = color.RGBA{200, 0, 0, 200}
		}
		if got := pixels.RGBAAt(x, y); got != want {
			t.Fatalf("pixel (%d, %d) is %v, want %v", x, y, got, want)
		}
	}
}

func TestShotLevelRefusesAbsurdSizes(t *testing.T) {
	for level, want := range map[string]string{
		`"width": 60000, "height": 60000, "layers": []`: "60000 by 60000",
		`"width": 900000, "height": 1, "layers": []`:    "too large",
		`"layers": []`: "no size",
	} {
		if _, err := window.ShotLevel(mustStart(t, level)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", level, err, want)
		}
	}
}
