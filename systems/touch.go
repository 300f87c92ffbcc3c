package systems

import (
	"cmp"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// touches is who is touching whom, sorted, this tick and the last.
type touches struct{ now, before []touch }

// touch is a character and the trigger, checkpoint, exit or character that it touches.
type touch struct{ other, character ecs.Entity }

func (a touch) compare(b touch) int {
	return cmp.Or(cmp.Compare(a.other.Index(), b.other.Index()), cmp.Compare(a.character.Index(), b.character.Index()))
}

func holds(sorted []touch, t touch) bool {
	i, found := slices.BinarySearchFunc(sorted, t, touch.compare)
	return found && sorted[i] == t
}

func senseTouches(s *Scene) {
	s.bodies.reset()
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		if !s.isDead(e) {
			s.bodies.add(movingBox{entity: e, box: c.Box(t.Position()), moved: s.sweep(e), player: c.Player != 0})
		}
	})
	t := &s.touches
	t.now, t.before = t.before[:0], t.now
	s.gatherTouches()
	slices.SortFunc(t.now, touch.compare)
	t.now = slices.Compact(t.now)
	for _, old := range t.before {
		if !holds(t.now, old) && s.World.Alive(old.other) && s.World.Alive(old.character) {
			ecs.Emit(s.World, Parted{old.other, old.character})
			ecs.Emit(s.World, Parted{old.character, old.other})
		}
	}
	for _, current := range t.now {
		if !holds(t.before, current) {
			s.beginTouch(current)
		}
	}
}

// sweep returns how far the controller moved a character this tick, unless it has been put elsewhere since.
func (s *Scene) sweep(e ecs.Entity) geom.Vec {
	memory := ecs.Get[characterMemory](s.World, e)
	if memory == nil || memory.left != ecs.Get[components.Transform](s.World, e).Position() {
		return geom.Vec{}
	}
	return memory.left.Sub(memory.sweptFrom)
}

func (s *Scene) gatherTouches() {
	sense := func(e ecs.Entity, area geom.Rect, anyone bool) {
		s.bodies.each(area, func(b *movingBox) {
			if b.entity != e && (anyone || b.player) {
				s.touches.now = append(s.touches.now, touch{e, b.entity})
			}
		})
	}
	ecs.Each2(s.World, func(e ecs.Entity, trigger *components.Trigger, t *components.Transform) {
		if !trigger.Disabled {
			sense(e, trigger.At(t.Position()), trigger.By == components.ByCharacter)
		}
	})
	ecs.Each2(s.World, func(e ecs.Entity, checkpoint *components.Checkpoint, t *components.Transform) {
		sense(e, checkpoint.At(t.Position()), false)
	})
	ecs.Each2(s.World, func(e ecs.Entity, exit *components.Exit, t *components.Transform) {
		if !exit.Disabled {
			sense(e, exit.At(t.Position()), false)
		}
	})
	for i := range s.bodies.boxes {
		if player := &s.bodies.boxes[i]; player.player {
			s.bodies.each(player.swept, func(b *movingBox) {
				if !b.met(player.box) && !player.met(b.box) {
					return
				}
				pair := touch{b.entity, player.entity}
				// Two players are the same pair from either side.
				if b.player && b.entity.Index() > player.entity.Index() {
					pair = touch{player.entity, b.entity}
				}
				if b != player {
					s.touches.now = append(s.touches.now, pair)
				}
			})
		}
	}
}

func (s *Scene) beginTouch(t touch) {
	w := s.World
	if trigger := ecs.Get[components.Trigger](w, t.other); trigger != nil && trigger.Once {
		if trigger.Disabled && ecs.Get[components.Character](w, t.other) == nil {
			return
		}
		trigger.Disabled = true
	}
	ecs.Emit(w, Touched{t.other, t.character})
	ecs.Emit(w, Touched{t.character, t.other})
	if ecs.Get[components.Character](w, t.character).Player == 0 {
		return
	}
	if checkpoint := ecs.Get[components.Checkpoint](w, t.other); checkpoint != nil && s.checkpoint != t.other {
		if last := ecs.Get[components.Checkpoint](w, s.checkpoint); last != nil {
			last.Active = false
		}
		checkpoint.Active, s.checkpoint = true, t.other
		ecs.Emit(w, CheckpointReached{t.other, t.character})
	}
	if exit := ecs.Get[components.Exit](w, t.other); exit != nil && !exit.Disabled {
		s.Finished = true
		ecs.Emit(w, ExitReached{t.other, t.character})
	}
}

// Touching reports whether a touch between two entities has begun and not ended.
func (s *Scene) Touching(a, b ecs.Entity) bool {
	return holds(s.touches.now, touch{a, b}) || holds(s.touches.now, touch{b, a})
}
