package render_test

import (
	"image"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// prop adds a body that stays put, drawn in red.
func (r *rig) prop(x, y float64) (ecs.Entity, *components.Body) {
	e, body := spawn[components.Body](r, x, y)
	body.Kind, ecs.Add[components.Sprite](r.world(), e).Color = components.Static, tint('R')
	return e, body
}

func TestABodyIsDrawnAsItsShapeTurnedAboutItsMiddle(t *testing.T) {
	for _, c := range []struct {
		shape    components.BodyShape
		rotation float64
		want     image.Rectangle
		corner   bool // the top left of that is covered
	}{
		{components.ShapeBox, 0, image.Rect(8, 16, 32, 24), true},
		{components.ShapeBox, 0.8, image.Rect(8, 16, 32, 24), true},
		{components.ShapeBox, -270.5, image.Rect(16, 8, 24, 32), true},
		{components.ShapeCapsule, 90, image.Rect(16, 8, 24, 32), false},
		{components.ShapeCircle, 33, image.Rect(8, 0, 32, 24), false},
		{components.ShapeChain, 0, image.Rect(10, 23, 30, 24), true},
	} {
		r := newRig(t, 40, 40)
		e, body := r.prop(20, 24)
		body.Shape, body.Width, body.Height, body.Points = c.shape, 24, 8, []geom.Vec{{X: -10, Y: -0.5}, {X: 10, Y: -0.5}}
		r.at(e).Rotation = c.rotation
		r.tick(1)
		pixels := r.draw(1)
		if got := extent(pixels, 'R'); got != c.want || (pixels.RGBAAt(got.Min.X, got.Min.Y) == colourOf('R')) != c.corner {
			t.Errorf("a %s at %v° covers %v, want %v\n%s", c.shape, c.rotation, got, c.want, spell(pixels, pixels.Rect))
		}
	}
}

func TestLinesRopesAndWaterAreDrawn(t *testing.T) {
	r := newRig(t, 64, 48)
	bob, body := spawn[components.Body](r, 4.5, 32)
	body.Height = 4
	joint := ecs.Add[components.Joint](r.world(), bob)
	joint.Kind, joint.ToY, joint.Color = components.JointDistance, -25, tint('G')
	_, rope := spawn[components.Rope](r, 12, 4)
	rope.Length, rope.Color = 24, tint('Y')
	hero, _ := spawn[components.Character](r, 20.5, 37)
	r.stage.Top().Tether(hero, geom.V(20.5, 6), ecs.Entity{})
	_, water := spawn[components.Water](r, 48, 40)
	water.Color = tint('B')
	r.tick(5)
	pixels := r.draw(1)
	for letter, want := range map[byte]image.Rectangle{'G': image.Rect(4, 5, 5, 30), 'Y': image.Rect(11, 3, 13, 29), 'W': image.Rect(20, 6, 21, 30)} {
		if got := extent(pixels, letter); got != want {
			t.Errorf("%c covers %v, want %v", letter, got, want)
		}
	}
	if got := extent(pixels, 'B'); !image.Rect(40, 26, 56, 40).In(got) || !got.In(image.Rect(40, 23, 56, 40)) {
		t.Errorf("the water covers %v", got)
	}
}

func TestACrawlersSpriteStandsOnTheWall(t *testing.T) {
	r := newRig(t, 40, 40)
	_, wall := r.prop(34, 40)
	wall.Width, wall.Height = 8, 40
	hero, c := spawn[components.Character](r, 26, 20)
	c.Width, c.Height, c.Crawl, c.CrawlSpeed, c.MoveX = 8, 8, true, 0, 1
	look := ecs.Add[components.Sprite](r.world(), hero)
	look.Color, look.Width, look.Height = tint('G'), 12, 4
	r.tick(20)
	if got := extent(r.draw(1), 'G'); got.Max.X != 30 || got.Size() != image.Pt(4, 12) {
		t.Errorf("it covers %v", got)
	}
}
