package render_test

import (
	"image"
	"image/color"
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
)

func TestStillSpritesKeepTheirSpacingAsTheCameraEases(t *testing.T) {
	for _, zoom := range []float64{1, 1.5, 0.83, 2} {
		r := newRig(t, 160, 96)
		colours := []byte("RGBYM")
		for i, letter := range colours {
			_, s := r.box(30+7.3*float64(i), 22.5+1.45*float64(i), float64(2+i), float64(6-i), letter)
			s.PivotX, s.PivotY = 0.5, 0.5
		}
		var first []image.Rectangle
		places := map[image.Point]bool{}
		for step := range 40 {
			ease := 1 - math.Pow(0.9, float64(step))
			r.look(-5.3+28*ease, -3+17.7*ease, zoom)
			pixels := r.draw(1)
			home := extent(pixels, 'R').Min
			places[home] = true
			for i, letter := range colours {
				box := extent(pixels, letter).Sub(home)
				if step == 0 {
					first = append(first, box)
				}
				if box != first[i] || box.Empty() {
					t.Fatalf("zoom %v, step %d: %c went from %v to %v", zoom, step, letter, first[i], box)
				}
			}
		}
		if len(places) < 15 {
			t.Errorf("zoom %v: the picture was only in %d places", zoom, len(places))
		}
	}
}

func TestTilesHaveNoSeamsAndDoNotBleedAtAnyZoom(t *testing.T) {
	for name, level := range map[string]string{
		"tiles": `"tilesets": [{"image": "tiles.png", "count": 9, "columns": 3}], "layers": [{"kind": "tiles", "rows": [` +
			strings.Repeat(`"`+strings.Repeat("5 5x 5d 5y ", 12)+`",`, 47) + `"5"]}]`,
		"terrain": terrainLevel(`"skin": "skin.png",`, strings.Fields(strings.Repeat(strings.Repeat("#", 48)+" ", 48))...),
		"image":   `"layers": [{"kind": "image", "image": "one.png", "repeat_x": true, "repeat_y": true, "parallax_x": 0.37}]`,
	} {
		r := newRig(t, 97, 64)
		r.stage.Config.Background = tint('W')
		// Green where the level looks, and red all round.
		green := func(cells ...int) func(x, y int) color.RGBA {
			return func(x, y int) color.RGBA {
				for _, cell := range cells {
					if x/16+y/16*8 == cell {
						return colourOf('G')
					}
				}
				return colourOf('R')
			}
		}
		r.paintFile("tiles.png", 48, 48, green(9))
		r.paintFile("skin.png", 128, 64, green(9, 21, 22, 23))
		r.paintFile("one.png", 13, 7, green(0))
		r.load(level)
		for _, zoom := range []float64{0.21, 0.5, 0.77, 1, 1.01, 1.25, 4.0 / 3, 1.5, 2.37, 3.5, 17.3, 64} {
			for step := range 12 {
				r.look(31+float64(step)*0.37, 15.5+float64(step)*0.25, zoom)
				pixels := r.draw(1)
				if got := spell(pixels, pixels.Rect); strings.Trim(got, "G ") != "" {
					t.Fatalf("%s at zoom %v, step %d: seams at %v and bleeding at %v", name, zoom, step, extent(pixels, 'W'), extent(pixels, 'R'))
				}
			}
		}
	}
}

func TestMotionBetweenTicksIsEven(t *testing.T) {
	r := newRig(t, 64, 16)
	e, _ := r.box(0, 0, 1, 1, 'R')
	ecs.Add[components.Velocity](r.world(), e).X = 240
	for frame := range 40 {
		if frame%4 == 0 {
			r.tick(1)
		}
		if x := extent(r.draw(float64(frame%4)/4), 'R').Min.X; x != frame {
			t.Fatalf("frame %d has the sprite at %d", frame, x)
		}
	}
}

// follow has a long floor and a player of odd width on it.
func follow(t *testing.T) (*rig, ecs.Entity) {
	r := newRig(t, 320, 64)
	r.load(terrainLevel("", ".", ".", ".", strings.Repeat("#", 200)))
	hero, c := spawn[components.Character](r, 400.3, 48)
	c.Player, c.Width = 1, 7
	ecs.Add[components.Sprite](r.world(), hero)
	r.camera().Follow, r.camera().LookAhead = true, 0
	r.tick(1)
	return r, hero
}

// track returns each sprite's place, then the world's, for every frame of some ticks at a refresh rate.
func (r *rig) track(rate float64, ticks int, held ...input.Action) (frames [][]float64) {
	for due := 0.0; ticks > 0; due += 60 / rate {
		for ; due >= 1; due, ticks = due-1, ticks-1 {
			r.tick(1, held...)
		}
		r.build(due)
		var places []float64
		for _, box := range r.renderer.SpriteBounds() {
			places = append(places, box.Min.X)
		}
		origin, _ := r.renderer.Camera(r.stage.Top())
		frames = append(frames, append(places, origin.X))
	}
	return frames
}

// turns counts how often a column of a track changes direction.
func turns(frames [][]float64, column int) (count int) {
	way := 0.0
	for i := 1; i < len(frames); i++ {
		if step := geom.Sign(frames[i][column] - frames[i-1][column]); step != 0 {
			if step == -way {
				count++
			}
			way = step
		}
	}
	return count
}

func TestNeitherTheSubjectNorTheWorldTrembles(t *testing.T) {
	for _, rate := range []float64{60, 75, 144, 240} {
		for _, speed := range []float64{23, 61, 110, 197} {
			r, hero := follow(t)
			ecs.Get[components.Character](r.world(), hero).RunSpeed = speed
			start, run := r.track(rate, 150, input.Right), r.track(rate, 120, input.Right)
			if n := turns(run, 0); n > 0 || run[0][1] == run[len(run)-1][1] {
				t.Errorf("%v Hz, %v px/s: the running hero turned %d times on the screen", rate, speed, n)
			}
			// Between tracks the fraction starts again from 0, so each is judged alone.
			if n := turns(start, 1) + turns(run, 1) + turns(r.track(rate, 90), 1); n > 0 {
				t.Errorf("%v Hz, %v px/s: the world turned %d times", rate, speed, n)
			}
		}
	}
}

func TestRidersAndChildrenKeepToWhatCarriesThem(t *testing.T) {
	r, hero := follow(t)
	platform, solid := spawn[components.Solid](r, 400, 40)
	solid.Width, solid.Height = 40, 8
	ecs.Add[components.Sprite](r.world(), platform)
	ecs.Add[components.Velocity](r.world(), platform).X = 37
	r.stage.Top().Teleport(hero, geom.V(400.3, 30))
	hat, _ := r.box(402.45, 10, 4, 2, 'R')
	r.stage.Top().Attach(hat, hero)
	r.track(144, 180)
	frames := r.track(144, 120)
	for _, f := range frames {
		if f[0] != frames[0][0] || f[1] != frames[0][1] || f[2] != frames[0][2] {
			t.Fatalf("hero, platform and hat went from %v to %v on the screen", frames[0][:3], f[:3])
		}
	}
	if travel := frames[0][3] - frames[len(frames)-1][3]; travel < 70 {
		t.Errorf("the camera only went %v pixels", travel)
	}
}
