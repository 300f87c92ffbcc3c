package render_test

import (
	"fmt"
	"image"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/window/windowtest"
	"github.com/bound-engine/bound/systems"
)

func TestLayersAreOrderedByDepthThenByPlace(t *testing.T) {
	r := newRig(t, 16, 16)
	r.file("r.png", "RRR")
	r.file("g.png", "GG")
	r.file("b.png", "BBBB")
	r.load(`"layers": [{"name": "r", "kind": "image", "image": "r.png"}, {"name": "g", "kind": "image", "image": "g.png"},
		{"name": "b", "kind": "image", "image": "b.png", "depth": 1}]`)
	e, _ := r.box(0, 0, 1, 1, 'W')
	r.at(e).Layer = "unknown"
	r.expect("with an entity whose layer is unknown", "WGRB.")
	r.at(e).Layer = "r"
	r.expect("with the entity under the green", "GGRB.")
	r.style("g").Hidden = true
	r.expect("green hidden", "WRRB.")
	r.style("b").Depth = -1
	r.expect("blue brought forward", "BBBB.")
}

func TestEntitiesAreOrderedByZThenByAge(t *testing.T) {
	r := newRig(t, 16, 16)
	gone, _ := r.box(0, 0, 1, 1, 'W')
	old, _ := r.box(0, 0, 3, 1, 'R')
	r.box(0, 0, 2, 1, 'G')
	r.world().Despawn(gone)
	r.tick(1)
	r.box(0, 0, 1, 1, 'B')
	r.expect("the youngest in the place of the oldest", "BGR")
	ecs.Add[components.Team](r.world(), old)
	r.tick(1)
	r.expect("after one has moved in storage", "BGR")
	r.at(old).Z = 0.5
	r.expect("raised", "RRR")
}

func TestImageLayersScrollRepeatAndDrift(t *testing.T) {
	for _, c := range []struct {
		settings, want string
		x, zoom        float64
		ticks          int
	}{
		{`"x": 2, "parallax_x": 0.5`, "..RGB... ........", 0, 1, 0},
		{`"x": 5, "parallax_x": 0.5`, "...RGB.. ........", 4, 1, 0},
		{`"x": 5`, ".RGB.... ........", 4, 1, 0},
		{`"x": 1, "screen": true`, ".RGB.... ........", 40, 2, 0},
		{`"x": 3`, "..RRGGBB ..RRGGBB", 2, 2, 0},
		{`"repeat_x": true`, "BRGBRGBR ........", -3001, 1, 0},
		{`"repeat_y": true, "y": 7`, "RGB..... RGB.....", 0, 1, 0},
		{`"repeat_x": true, "scroll_x": 2`, "BRGBRGBR ........", 0, 1, 29},
	} {
		r := newRig(t, 16, 16)
		r.file("a.png", "RGB")
		r.load(`"layers": [{"kind": "image", "image": "a.png", ` + c.settings + `}]`)
		r.look(c.x, 0, c.zoom)
		r.tick(c.ticks)
		r.expect(c.settings, c.want)
	}
}

func TestDriftStandsStillInAPause(t *testing.T) {
	r := newRig(t, 32, 16)
	r.file("a.png", "R")
	r.load(`"layers": [{"kind": "image", "image": "a.png", "scroll_x": 600}]`)
	r.tick(2)
	if x := extent(r.draw(0.5), 'R').Min.X; x != 15 {
		t.Errorf("half way through the second tick the image is at %d", x)
	}
	r.stage.Top().Paused = true
	for last, frame := 0, 0; frame < 9; frame++ {
		r.tick(1)
		x := extent(r.draw(float64(frame%3)/3), 'R').Min.X
		if x < last {
			t.Fatalf("the image went back from %d to %d", last, x)
		}
		last = x
	}
}

func TestScenesStackAndFade(t *testing.T) {
	r := newRig(t, 16, 16)
	r.stage.Config.Background = tint('B')
	r.box(0, 0, 2, 1, 'R')
	r.expect("the game's background", "RRB")
	r.must(r.stage.Define(stage.SceneDef{State: systems.State{Name: "menu"}}))
	r.must(r.stage.Do(func() error { return r.stage.PushScene("menu", 0) }))
	e, _ := r.box(0, 0, 1, 1, 'G')
	r.at(e).Layer = "hud"
	r.expect("a scene with no level", "GRB")
	r.load(`"background": "#ffff00", "layers": []`)
	r.expect("a scene with a level", "GYY")
	r.stage.Fade.Color = tint('W')
	r.stage.Fade.To(1, 0)
	r.expect("faded", "WWW")
}

func TestDrawingIntoPartOfAnImage(t *testing.T) {
	windowtest.Need(t)
	r := newRig(t, 16, 16)
	r.stage.Config.Background = tint('B')
	r.box(8, 8, 1, 1, 'R')
	whole, pixels := ebiten.NewImage(8, 4), image.NewRGBA(image.Rect(0, 0, 8, 4))
	whole.Fill(colourOf('G'))
	r.renderer.Draw(whole.SubImage(image.Rect(3, 1, 7, 3)).(*ebiten.Image), r.stage, 1)
	whole.ReadPixels(pixels.Pix)
	if got, want := spell(pixels, pixels.Rect), "GGGGGGGG GGGBBBBG GGGBBRBG GGGGGGGG"; got != want {
		t.Errorf("drew %s, want %s", got, want)
	}
}

func tilesLevel(set, rows string) string {
	return fmt.Sprintf(`"tilesets": [{"image": "t.png", %s}], "layers": [{"kind": "tiles", "cell_width": 2, "cell_height": 2, "rows": [%s]}]`, set, rows)
}

func TestTileFlipsMarginsAndAnimation(t *testing.T) {
	r := newRig(t, 16, 16)
	r.file("t.png", "MMMMMMM MRGMWWM MBYMCCM MMMMMMM")
	r.load(tilesLevel(`"count": 3, "columns": 2, "tile_width": 2, "tile_height": 2, "margin": 1, "spacing": 1,
		"tiles": [{"id": 1, "frames": [{"id": 1, "seconds": 0.1}, {"id": 0, "seconds": 0.2}]}]`,
		`"1 1x 1y 1xy", "1d 1xd 1yd 1xyd", "2 3"`))
	r.expect("every flip, and a tile past the image", "RGGRBYYB BYYBRGGR RBBRGYYG GYYGRBBR WW...... CC......")
	for _, step := range []struct {
		ticks int
		want  string
	}{{5, "WW"}, {1, "RG"}, {11, "RG"}, {1, "WW"}} {
		r.tick(step.ticks)
		if got := spell(r.draw(1), image.Rect(0, 4, 2, 5)); got != step.want {
			t.Errorf("at tick %d the animated tile is %s, want %s", r.stage.Ticks, got, step.want)
		}
	}
	r.must(r.stage.Top().SetTile(r.stage.Top().Layer("tiles"), geom.V(0, 0), 0))
	r.look(1, 1, 1)
	r.expect("a cell cleared, and tiles cut by the edge", ".YB BBR YYG")
}

func TestALargeTileShowsWhileItsCellIsOffScreen(t *testing.T) {
	r := newRig(t, 16, 16)
	r.file("t.png", "RRRRRG RRRRRB RRRRRR RRRRRR")
	r.load(tilesLevel(`"count": 1, "columns": 1, "tile_width": 6, "tile_height": 4, "offset_x": 3, "offset_y": -20`, `"1"`))
	r.look(7, -22, 1)
	r.expect("its top right", "RG. RB. RR. RR. ...")
}
