package render_test

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

func TestSpritesArePlacedFlippedAndTurned(t *testing.T) {
	type (
		look = *components.Sprite
		pose = *components.Transform
	)
	for _, c := range []struct {
		name, want string
		change     func(look, pose)
	}{
		{"standing on its entity", ".RG. .BY. .... ....", func(look, pose) {}},
		{"second frame", ".WC. .MW. .... ....", func(s look, _ pose) { s.Frame = 1 }},
		{"second row", ".GG. .RR. .... ....", func(s look, _ pose) { s.Frame = 2 }},
		{"frame past the last", ".WC. .MW. .... ....", func(s look, _ pose) { s.Frame = 5 }},
		{"pivot", ".... .... ..RG ..BY", func(s look, _ pose) { s.PivotX, s.PivotY = 0, 0 }},
		{"offset", ".... ..RG ..BY ....", func(s look, _ pose) { s.OffsetX, s.OffsetY = 1, 1 }},
		{"flipped about the pivot", "GR.. YB.. .... ....", func(s look, _ pose) { s.FlipX, s.PivotX = true, 0 }},
		{"flipped offset", "GR.. YB.. .... ....", func(s look, _ pose) { s.FlipX, s.OffsetX = true, 1 }},
		{"upside down where it stands", ".BY. .RG. .... ....", func(s look, _ pose) { s.FlipY = true }},
		{"quarter turn", ".... ..BR ..YG ....", func(_ look, t pose) { t.Rotation = 90 }},
		{"half turn", ".... .... .YB. .GR.", func(_ look, t pose) { t.Rotation = -180 }},
		{"flipped, then turned", ".... ..YG ..BR ....", func(s look, t pose) { s.FlipX, t.Rotation = true, 90 }},
		{"scaled", "RRGG BBYY .... ....", func(_ look, t pose) { t.ScaleX = 2 }},
		{"negative scale", ".... .... .BY. .RG.", func(_ look, t pose) { t.ScaleY = -1 }},
		{"stretched", "RRGG BBYY .... ....", func(s look, _ pose) { s.Width = 4 }},
		{"tiled", ".RGR .BYB .RGR ....", func(s look, t pose) { s.Tiled, s.Width, s.Height, t.X, t.Y = true, 3, 3, 2.5, 3 }},
		{"tinted", ".R.. ..R. .... ....", func(s look, _ pose) { s.Color = tint('R') }},
		{"flashing", ".WW. .WW. .... ....", func(s look, _ pose) { s.Color, s.Flash = tint('K'), 1 }},
		{"hidden", ".... .... .... ....", func(s look, _ pose) { s.Hidden = true }},
		{"nowhere", ".... .... .... ....", func(_ look, t pose) { t.X = math.NaN() }},
	} {
		r := newRig(t, 16, 16)
		r.file("a.png", "RGWC BYMW GGBB RRBB")
		e, s := spawn[components.Sprite](r, 2, 2)
		s.Image, s.FrameWidth, s.FrameHeight = "a.png", 2, 2
		c.change(s, r.at(e))
		r.expect(c.name, c.want)
	}
}

func TestTurnedSpritesShowNothingOfTheNextFrame(t *testing.T) {
	r := newRig(t, 32, 32)
	r.file("a.png", "RRRRRR RRRRRR RRGGRR RRGGRR RRRRRR RRRRRR")
	e, s := spawn[components.Sprite](r, 16, 16)
	s.Image, s.FrameWidth, s.FrameHeight, s.Frame, s.Width, s.Height = "a.png", 2, 2, 4, 9, 11
	for angle := 0.0; angle < 360; angle += 7.5 {
		r.at(e).Rotation = angle
		if pixels := r.draw(1); extent(pixels, 'G').Empty() || !extent(pixels, 'R').Empty() {
			t.Fatalf("at %v degrees: %s", angle, spell(pixels, r.bounds()))
		}
	}
}

func TestACharacterAndItsChildrenFaceTheSameWay(t *testing.T) {
	r := newRig(t, 16, 16)
	r.file("a.png", "RG")
	hero, c := spawn[components.Character](r, 1, 1)
	c.Facing, c.Sink = -1, 1
	ecs.Add[components.Sprite](r.world(), hero).Image = "a.png"
	for i, mirror := range []bool{true, false} {
		child, attach := spawn[components.Attach](r, float64(3+2*i), 1)
		attach.Parent, attach.Mirror = hero, mirror
		ecs.Add[components.Sprite](r.world(), child).Image = "a.png"
	}
	r.expect("facing left and sunk a pixel", "...... GRGRRG")
}

func TestPlainSpritesTakeTheShapeOfTheirEntity(t *testing.T) {
	r := newRig(t, 32, 32)
	e, solid := spawn[components.Solid](r, 10.5, 10)
	solid.Area = components.Area{Width: 7, Height: 3, OffsetX: 2, OffsetY: -1}
	ecs.Add[components.Sprite](r.world(), e).Color = tint('R')
	if got, want := extent(r.draw(1), 'R'), image.Rect(9, 6, 16, 9); got != want {
		t.Errorf("the box is drawn at %v, want %v", got, want)
	}
	r.at(e).SetPosition(geom.Vec{})
	solid.Points = []geom.Vec{{X: 0, Y: 0}, {X: 1, Y: 0}, {X: 1, Y: 2}, {X: 3, Y: 2}, {X: 3, Y: 3}, {X: 0, Y: 3}}
	r.expect("a concave outline", "R... R... RRR. ....")
	solid.Points[3].X, solid.Points[4].X = 4, 4
	r.expect("changed points", "R... R... RRRR ....")
}

func TestTheHurtBlinkAndTheDeadVanish(t *testing.T) {
	r := newRig(t, 16, 16)
	e, _ := r.box(0, 0, 1, 1, 'R')
	child, _ := r.box(1, 0, 1, 1, 'G')
	ecs.Add[components.Attach](r.world(), child).Parent = e
	health := ecs.Add[components.Health](r.world(), e)
	changes, last := 0, true
	for health.Mercy = health.MercyTime; health.Mercy > 0; health.Mercy -= 1.0 / 60 {
		if whole := r.draw(1).RGBAAt(0, 0) == colourOf('R'); whole != last {
			changes, last = changes+1, whole
		}
	}
	if changes < 8 {
		t.Errorf("the sprite changed %d times during its mercy", changes)
	}
	health.Mercy, health.Dead = 0, true
	r.expect("dead", "..")
	health.Death = components.DeathStay
	r.expect("dead, and left to a script", "RG")
}

func TestBlendsAndOpacity(t *testing.T) {
	for _, c := range []struct {
		blend   components.Blend
		opacity float64
		want    color.RGBA
	}{
		{components.BlendAlpha, 1, color.RGBA{200, 100, 0, 255}},
		{components.BlendAlpha, 0.5, color.RGBA{150, 100, 50, 255}},
		{components.BlendAdd, 1, color.RGBA{255, 200, 100, 255}},
		{components.BlendAdd, 0.5, color.RGBA{200, 150, 100, 255}},
		{components.BlendMultiply, 1, color.RGBA{78, 39, 0, 255}},
		{components.BlendMultiply, 0.5, color.RGBA{89, 70, 50, 255}},
	} {
		for _, onLayer := range []bool{false, true} {
			r := newRig(t, 16, 16)
			r.stage.Config.Background = geom.Color{R: 100, G: 100, B: 100, A: 255}
			_, s := r.box(0, 0, 1, 1, 'W')
			if orange, style := (geom.Color{R: 200, G: 100, A: 255}), r.style("main"); onLayer {
				style.Tint, style.Blend, style.Opacity = orange, c.blend, c.opacity
			} else {
				s.Color, s.Blend, s.Opacity = orange, c.blend, c.opacity
			}
			got := r.draw(1).RGBAAt(0, 0)
			near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= 1 }
			if !near(got.R, c.want.R) || !near(got.G, c.want.G) || !near(got.B, c.want.B) || got.A != 255 {
				t.Errorf("%s at %v, on the layer %v: got %v, want %v", c.blend, c.opacity, onLayer, got, c.want)
			}
		}
	}
}

func TestImagesAreReloadedAndMayBeMissingOrVast(t *testing.T) {
	r := newRig(t, 16, 16)
	r.file("a.png", "R")
	_, s := r.box(0, 0, 0, 0, 'W')
	s.Image = "a.png"
	r.expect("at first", "R.")
	r.file("a.png", "GB")
	_, err := r.stage.Assets.ReloadImage("a.png")
	r.must(err)
	r.expect("reloaded", "GB")
	s.Image = "nothing.png"
	r.expect("missing", "MMMM....")
	r.paintFile("wide.png", 3000, 2, func(x, _ int) color.RGBA { return colourOf("RGB"[x%3]) })
	s.Image, s.OffsetX = "wide.png", -2996
	r.expect("wider than the atlas", "BRGB.")
}

func TestManyImagesShareTheAtlasWithoutOverlapping(t *testing.T) {
	r := newRig(t, 16, 16)
	want := ""
	for i := range 14 {
		name, letter := string(rune('a'+i))+".png", "RGBYWMC"[i%7]
		r.paintFile(name, 300+97*i%700, 900-61*i, func(int, int) color.RGBA { return colourOf(letter) })
		_, s := r.box(float64(i), 0, 1, 16, 'W')
		s.Image, want = name, want+string(letter)
	}
	whole := want
	for range 15 {
		whole += " " + want
	}
	r.expect("a column of each", whole)
}
