package render

import (
	"cmp"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/particles"
)

// mostCarriers bounds the walk from an entity to its parent or platform, and on to theirs.
const mostCarriers = 8

// item is an entity's sprite or text, waiting for its turn.
type item struct {
	z      float64
	entity ecs.Entity
	sheet  int32
	age    int32
	sprite int32 // index in Renderer.sprites, or -1 for text

	particles *particles.Source // in place of an entity
}

// gather lists what a scene's entities show, from back to front.
func (r *Renderer) gather(v *view) {
	r.items, r.sprites = r.items[:0], r.sprites[:0]
	w := v.scene.World
	name, at := "", r.sheetNamed("")
	for e := range w.All() {
		look, text := ecs.Get[components.Sprite](w, e), ecs.Get[components.Text](w, e)
		if look == nil && text == nil {
			continue
		}
		t := ecs.Get[components.Transform](w, e)
		if t == nil {
			continue
		}
		if t.Layer != name {
			name, at = t.Layer, r.sheetNamed(t.Layer)
		}
		if at < 0 || !(r.sheets[at].paint.a > 0) {
			continue
		}
		if look != nil && !look.Hidden && r.placeSprite(v, &r.sheets[at], e, t, look) {
			r.items = append(r.items, item{t.Z, e, int32(at), int32(len(r.items)), int32(len(r.sprites) - 1), nil})
		}
		if text != nil && !text.Hidden {
			r.items = append(r.items, item{t.Z, e, int32(at), int32(len(r.items)), -1, nil})
		}
	}
	r.gatherRigging(v)
	r.gatherParticles(v)
	slices.SortFunc(r.items, func(a, b item) int {
		if a.sheet != b.sheet {
			return int(a.sheet - b.sheet)
		}
		return cmp.Or(cmp.Compare(a.z, b.z), int(a.age-b.age))
	})
}

// anchor returns where an entity is on its layer, in the target's pixels, and its rotation. It takes on
// the rounding of a parent or a platform, so as not to tremble against it, and carried is how much that was.
func (r *Renderer) anchor(v *view, e ecs.Entity, t *components.Transform, zoom float64, depth int) (at, carried geom.Vec, rotation float64) {
	w := v.scene.World
	at, rotation = t.Between(v.fraction)
	var carrier ecs.Entity
	if c := ecs.Get[components.Character](w, e); c != nil {
		at, rotation, carrier = at.Add(geom.V(c.GripX, c.Sink+c.GripY)), rotation+c.Tilt, c.Ground
	}
	if attach := ecs.Get[components.Attach](w, e); attach != nil {
		carrier = attach.Parent
		if c := ecs.Get[components.Character](w, carrier); c != nil {
			at.Y += c.Sink
		}
	}
	if !carrier.IsZero() && depth < mostCarriers {
		_, carried = r.landing(v, carrier, zoom, depth+1)
	}
	return at.Scale(zoom).Add(carried), carried, rotation
}

// landing returns where an entity's anchor is once its sprite is on whole pixels, and how far all the
// rounding has moved it.
func (r *Renderer) landing(v *view, e ecs.Entity, zoom float64, depth int) (at, moved geom.Vec) {
	t := ecs.Get[components.Transform](v.scene.World, e)
	if t == nil || tumbling(v.scene.World, e, t) {
		return at, moved
	}
	at, carried, _ := r.anchor(v, e, t, zoom, depth)
	corner := at
	if look := ecs.Get[components.Sprite](v.scene.World, e); look != nil {
		start, _ := r.shape(new(sprite), v, e, t, look)
		corner = at.Add(start.Scale(zoom))
	}
	moved = round(corner).Sub(corner)
	return at.Add(moved), carried.Add(moved)
}

// presence returns how much of an entity shows: none while it or a parent is dead, and little during
// every other moment of its mercy.
func presence(w *ecs.World, e ecs.Entity) float64 {
	const blinksPerSecond, faint = 7.5, 0.25
	shown := 1.0
	for range mostCarriers {
		switch health := ecs.Get[components.Health](w, e); {
		case health == nil:
		case health.Dead && health.Death != components.DeathStay:
			return 0
		case int((health.MercyTime-health.Mercy)*2*blinksPerSecond)%2 != 0 && health.Mercy > 0:
			shown = faint
		}
		attach := ecs.Get[components.Attach](w, e)
		if attach == nil {
			break
		}
		e = attach.Parent
	}
	return shown
}
