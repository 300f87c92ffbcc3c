package render_test

import (
	"fmt"
	"image/color"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/digest"
)

// country is a level with a layer of each kind, the same near its top left whatever its size.
func country(t testing.TB, columns, rows int) *rig {
	r := newRig(t, 320, 180)
	r.paintFile("a.png", 64, 32, func(x, y int) color.RGBA { return colourOf("RGB"[(x+y)%3]) })
	var ground, tiles []string
	for row := range rows {
		ground = append(ground, `"`+strings.Repeat([]string{"....", "....", ".-H.", "####"}[row%4], columns/4)+`"`)
		tiles = append(tiles, `"`+strings.Repeat("1 2 . 3x ", columns/4)+`"`)
	}
	r.load(fmt.Sprintf(`"tilesets": [{"image": "a.png", "count": 8, "columns": 4, "tiles": [{"id": 1, "frames": [{"id": 1, "seconds": 0.1}, {"id": 2, "seconds": 0.1}]}]}],
		"layers": [{"kind": "image", "image": "a.png", "repeat_x": true, "parallax_x": 0.5, "blend": "add"},
		{"kind": "tiles", "rows": [%s]}, {"kind": "terrain", "rows": [%s]}]`, strings.Join(tiles, ","), strings.Join(ground, ",")))
	return r
}

// crowd adds 500 walking, animated characters, a polygon and a score.
func crowd(r *rig) (score ecs.Entity) {
	for i := range 500 {
		e, c := spawn[components.Character](r, 20+float64(i%280), float64(48+i%2*64))
		c.MoveX, c.RunSpeed, r.at(e).Z = float64(i%3-1), 5, float64(i%5)
		s := ecs.Add[components.Sprite](r.world(), e)
		s.Image, s.FrameWidth, s.FrameHeight = "a.png", 16, 16
		ecs.Add[components.Animation](r.world(), e).Clips = map[string]components.Clip{"idle": {Frames: []int{0, 1, 2, 3}}}
	}
	e, solid := spawn[components.Solid](r, 100, 5)
	solid.Points = []geom.Vec{{X: 0, Y: 0}, {X: 9, Y: 0}, {X: 0, Y: 9}}
	ecs.Add[components.Sprite](r.world(), e)
	score, text := spawn[components.Text](r, 4, 4)
	text.Text, text.Outline, text.Digits, text.Decimals, text.Wrap, r.at(score).Layer = "Score {}", tint('K'), 6, 1, 40, "hud"
	r.tick(5)
	return score
}

func TestOnlyWhatIsInViewIsDrawn(t *testing.T) {
	small, large := country(t, 40, 20), country(t, 400, 200)
	for i := range 100 {
		large.box(400+float64(i), 20, 8, 8, 'R')
		_, text := spawn[components.Text](large, 20, 300+float64(i))
		text.Text = "far away"
	}
	if a, b := small.build(1), large.build(1); a != b || a.Quads < 200 || a.Quads > 700 {
		t.Errorf("the same view takes %+v in a small level and %+v in a large one", a, b)
	}
	// Its entity is far off, but its bounds are not.
	_, s := large.box(-5000, 0, 1e6, 4, 'W')
	s.Image, s.Tiled = "a.png", true
	if added := large.build(1).Quads - small.build(1).Quads; added != 6 {
		t.Errorf("a vast tiled sprite added %d quads, want 6", added)
	}
}

func TestABusyFrameIsOneDrawCall(t *testing.T) {
	r := country(t, 40, 20)
	crowd(r)
	if stats := r.build(1); stats.DrawCalls != 1 || len(r.renderer.SpriteBounds()) != 501 {
		t.Errorf("%+v with %d sprites", stats, len(r.renderer.SpriteBounds()))
	}
	r.style("tiles").Blend = components.BlendMultiply
	if stats := r.build(1); stats.DrawCalls != 3 {
		t.Errorf("with a layer that multiplies: %+v", stats)
	}
}

func TestBuildingAFrameAllocatesNothing(t *testing.T) {
	r := country(t, 40, 20)
	score := crowd(r)
	r.camera().Shake, r.camera().ShakeTime = 3, 60
	frames := func() {
		for range 30 {
			r.tick(1)
			ecs.Get[components.Text](r.world(), score).Value += 1234.5
			r.build(0.5)
		}
	}
	if allocations := testing.AllocsPerRun(3, frames); allocations != 0 {
		t.Errorf("30 ticks and frames made %v allocations", allocations)
	}
}

func TestDrawingLeavesTheGameAlone(t *testing.T) {
	var hashes [2]digest.Hash
	for drawn := range hashes {
		r := country(t, 40, 20)
		crowd(r)
		for range 10 {
			r.camera().Shake = 4
			if r.tick(1); drawn == 1 {
				r.build(0.3)
			}
		}
		r.stage.Hash(&hashes[drawn])
	}
	if hashes[0] != hashes[1] {
		t.Error("drawing changed the game's hash")
	}
}

func BenchmarkBuild(b *testing.B) {
	busy := country(b, 40, 20)
	crowd(busy)
	for _, c := range []struct {
		name string
		rig  *rig
	}{{"small level", country(b, 40, 20)}, {"100 times the tiles", country(b, 400, 200)}, {"500 characters", busy}} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				c.rig.build(0.5)
			}
		})
	}
}
