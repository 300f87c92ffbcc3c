package window

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/physics"
	"github.com/bound-engine/bound/render"
)

const (
	solidInk     = cyan
	oneWayInk    = blue
	ladderInk    = shade(0xd9a066ff)
	characterInk = green
	triggerInk   = amber
	hitInk       = red
	hurtInk      = violet
	spriteInk    = shade(0xffffff60)

	washOpacity = 0.16
)

// shapes draws what a scene collides and touches with, over its picture.
type shapes struct {
	pen      *pen
	scene    *stage.Scene
	view     viewport // of the game's screen
	world    viewport // of the scene's world
	seen     geom.Rect
	fraction float64
}

// newShapes takes the scene that fills the picture, rather than a menu over it.
func newShapes(p *pen, s *stage.Stage, r *render.Renderer, view viewport, fraction float64) shapes {
	scene := s.Scenes[0]
	for _, above := range s.Scenes {
		if above.Source != nil {
			scene = above
		}
	}
	origin, zoom := r.Camera(scene)
	return shapes{
		pen: p, scene: scene, view: view, world: viewport{view.toWindow(origin), view.scale * zoom}, fraction: fraction,
		seen: geom.Rect{Max: s.Screen().Scale(1 / zoom)}.Move(origin.Scale(-1 / zoom)),
	}
}

// stroke is the width of an outline: about half a pixel of the game.
func (s *shapes) stroke() float64 { return math.Ceil(s.view.scale / 2) }

func (s *shapes) drawSprites(boxes []geom.Rect) {
	for _, box := range boxes {
		s.pen.frame(geom.Rect{Min: s.view.toWindow(box.Min), Max: s.view.toWindow(box.Max)}, s.pen.hair, spriteInk)
	}
}

func (s *shapes) draw() {
	scene, w := s.scene, s.scene.World
	// Thin lines would be lost on a bright picture.
	s.pen.fill(geom.Rect{Max: s.pen.size}, night.faded(0.4))
	scene.Physics.EachCollider(s.seen, physics.Filter{Sensors: true}, s.drawCollider)
	s.drawPhysics()
	scene.Physics.EachTile(s.seen, func(tile *physics.Tile, cell geom.Rect) {
		if tile.Ladder {
			s.box(ecs.Entity{}, cell, ladderInk)
		}
		if tile.Hazard != (geom.Rect{}) {
			s.box(ecs.Entity{}, tile.Hazard.Move(cell.Min), hitInk)
		}
	})
	s.drawShots()
	areas(s, triggerInk, func(c *components.Trigger) bool { return !c.Disabled })
	areas(s, triggerInk, func(c *components.Exit) bool { return !c.Disabled })
	areas(s, triggerInk, func(*components.Checkpoint) bool { return true })
	areas(s, hitInk, func(c *components.Hazard) bool { return !c.Disabled })
	ecs.Each2(w, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		s.box(e, c.Box(t.Position()), characterInk)
	})
	ecs.Each(w, func(e ecs.Entity, c *components.Hurtbox) {
		if reach := scene.Driver().Sliced(e, c.Reach, c.Slice); !reach.Disabled {
			s.box(e, scene.ReachBox(e, reach), hurtInk)
		}
	})
	ecs.Each(w, func(e ecs.Entity, c *components.Hitbox) {
		if reach := scene.Driver().Sliced(e, c.Reach, c.Slice); !reach.Disabled {
			s.box(e, scene.ReachBox(e, reach), hitInk)
		}
	})
}

func areas[T interface{ At(geom.Vec) geom.Rect }](s *shapes, ink shade, enabled func(*T) bool) {
	ecs.Each2(s.scene.World, func(e ecs.Entity, area *T, t *components.Transform) {
		if enabled(area) {
			s.box(e, (*area).At(t.Position()), ink)
		}
	})
}

// lag returns how far an entity's picture is behind it, so that its boxes can keep with the picture.
func (s *shapes) lag(e ecs.Entity) geom.Vec {
	t := ecs.Get[components.Transform](s.scene.World, e)
	if t == nil {
		return geom.Vec{}
	}
	at, _ := t.Between(s.fraction)
	return at.Sub(t.Position())
}

func (s *shapes) box(e ecs.Entity, box geom.Rect, ink shade) {
	if box = box.Move(s.lag(e)); box.Overlaps(s.seen) {
		box = geom.Rect{Min: s.world.toWindow(box.Min), Max: s.world.toWindow(box.Max)}
		s.pen.fill(box, ink.faded(washOpacity))
		s.pen.frame(box, s.stroke(), ink)
	}
}

// drawCollider leaves out the edges that are buried in other ground, which would make a grid of it.
func (s *shapes) drawCollider(c physics.Collider) {
	if s.drawBody(c) {
		return
	}
	ink, origin, outline := solidInk, c.Origin.Add(s.lag(c.Owner)), c.Shape.Corners()
	if c.Surface.OneWay {
		ink = oneWayInk
	}
	points := make([]geom.Vec, 0, 8)
	for _, corner := range outline {
		points = append(points, s.world.toWindow(origin.Add(corner)))
	}
	s.pen.polygon(points, ink.faded(washOpacity))
	for i, from := range outline {
		next := (i + 1) % len(outline)
		along := outline[next].Sub(from).Unit()
		outside := c.Origin.Add(from.Lerp(outline[next], 0.5)).Add(geom.V(along.Y, -along.X).Scale(0.5))
		if !s.scene.Physics.OverlapsBox(geom.Rect{Min: outside, Max: outside}.Grow(0.1), physics.Filter{Only: c.Body, SkipDynamic: true, SkipOneWay: !c.Surface.OneWay}) {
			s.pen.edge(points[i], points[next], s.stroke(), ink)
		}
	}
}

// drawStates names each entity's state, or else what a player's character is doing.
func (s *shapes) drawStates() {
	w := s.scene.World
	ecs.Each(w, func(e ecs.Entity, t *components.Transform) {
		name, ink := "", bright
		if states := ecs.Get[components.States](w, e); states != nil && e != s.scene.Root {
			name = states.Current
		} else if c := ecs.Get[components.Character](w, e); c != nil && c.Player != 0 {
			name, ink = string(c.Motion), characterInk
		}
		if name == "" {
			return
		}
		top := t.Position()
		if box, has := s.scene.Box(e); has {
			top = geom.V(box.Center().X, box.Min.Y)
		}
		if s.seen.Contains(top) {
			at := s.world.toWindow(top.Add(s.lag(e)))
			s.pen.label(at.X, at.Y-s.pen.line/2, name, ink)
		}
	})
}
