package systems

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// riders is the characters that moving solids may meet in one pass over them.
type riders struct {
	listed bool
	all    []rider
	near   []passenger
}

type rider struct {
	entity    ecs.Entity
	character *components.Character
	transform *components.Transform
}

func (r *rider) within(area geom.Rect) bool {
	t := r.transform
	return t.Y > area.Min.Y && t.Y-r.character.Height < area.Max.Y && r.character.Box(t.Position()).Overlaps(area)
}

// passenger is a character near the solid being moved.
type passenger struct {
	mover
	transform     *components.Transform
	from          geom.Vec
	standing      bool        // on this solid, when it set off
	surfaceBefore geom.Vec    // the normal of what a crawler clings to
	floor         physics.Hit // what it stands on afterwards, if onFloor
	onFloor       bool
	squeezed      bool
}

// solidMove is a solid going from one pose to the next.
type solidMove struct {
	scene  *Scene
	body   physics.Body
	oneWay bool
	from   geom.Vec
	shift  geom.Vec
	angle  float64
	turn   float64
}

func (r *riders) forget() { r.listed = false }

// carry moves a solid with whoever rides it or is in its way. Where a character cannot give way,
// the solid goes only as far as it can, and the character is crushed.
func (s *Scene) carry(e ecs.Entity, t *components.Transform, placed *placedSolid, oneWay bool) {
	move := solidMove{s, placed.body, oneWay, placed.position.Add(placed.pivot), t.Position().Sub(placed.position), placed.rotation, math.Remainder(t.Rotation-placed.rotation, 360)}
	placed.moving = true
	near := s.passengers(e, move)
	placed.moving = false
	if !move.try(near, 1) {
		for i := range near {
			if near[i].squeezed {
				s.crush(&near[i].mover, e)
			}
		}
		free, blocked := 0.0, 1.0
		for range 20 {
			if middle := (free + blocked) / 2; move.try(near, middle) {
				free = middle
			} else {
				blocked = middle
			}
		}
		move.try(near, free)
		t.SetPosition(placed.position.Add(move.shift.Scale(free)))
		t.Rotation = move.angle + float64(move.turn*free)
		if progress := ecs.Get[pathProgress](s.World, e); progress != nil {
			progress.now = progress.before
		}
	}
	placed.moved = placed.moved.Add(t.Position().Sub(placed.position))
	placed.turned += math.Remainder(t.Rotation-placed.rotation, 360)
	s.placeSolid(placed, t.Position(), t.Rotation)
	for i := range near {
		near[i].arrive()
	}
}

func (s *Scene) passengers(solid ecs.Entity, move solidMove) []passenger {
	r := &s.riders
	if !r.listed {
		r.listed, r.all = true, r.all[:0]
		ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
			r.all = append(r.all, rider{e, c, t})
			s.memoryOf(e, t).carried = geom.Vec{}
		})
	}
	swept := s.Physics.Bounds(move.body)
	if move.turn != 0 {
		swept = swept.Grow(float64(swept.Size().Length() * math.Abs(move.turn) / 45))
	}
	swept = swept.Union(swept.Move(move.shift)).Grow(1)
	s.moveGroundFirst(swept)
	r.near = r.near[:0]
	for i := range r.all {
		each := &r.all[i]
		if each.entity == solid || !each.within(swept) {
			continue
		}
		m := s.moverOf(each.entity, each.character, each.transform)
		// Dynamic bodies give way later, so none of them is a wall to be crushed against.
		if m.filter.SkipDynamic = true; m.filter.Ignore == move.body && move.oneWay || s.isDead(each.entity) {
			continue
		}
		// One that was put inside a solid is not this one's to hold back: it is freed when it next moves.
		if s.Physics.OverlapsBox(m.box(), m.solids()) {
			continue
		}
		floor, touching := s.Physics.CastBox(m.box(), geom.V(0, hair), physics.Filter{Only: move.body})
		standing := (m.Grounded || m.crawling) && m.ground.Body == move.body && (touching || m.feet == m.left)
		// It may have been put on the solid since it last moved.
		standing = standing || m.feet != m.left && touching && m.VY >= 0 && m.walkable(floor.Normal)
		r.near = append(r.near, passenger{mover: m, transform: each.transform, from: m.feet, standing: standing, surfaceBefore: m.ground.Normal})
	}
	return r.near
}

// moveGroundFirst moves whatever is stood on in an area, so that the next part of a platform made of
// several solids does not run into a rider that is about to be carried along.
func (s *Scene) moveGroundFirst(area geom.Rect) {
	for i := range s.riders.all {
		each := &s.riders.all[i]
		if ground := each.character.Ground; !ground.IsZero() && each.within(area) {
			if t, solid := ecs.Get[components.Transform](s.World, ground), ecs.Get[components.Solid](s.World, ground); t != nil && solid != nil {
				s.syncSolid(ground, t, solid)
			} else if body := ecs.Get[components.Body](s.World, ground); t != nil && body != nil {
				s.syncFixedBody(ground, t, body)
			}
		}
	}
}

// try makes a share of the move from the start, and reports whether everyone could give way.
func (move solidMove) try(near []passenger, share float64) bool {
	free := true
	for i := range near {
		p := &near[i]
		p.feet, p.onFloor, p.squeezed = p.from, false, false
		if share > 0 {
			p.squeezed = !move.giveWay(p, move.shift.Scale(share), float64(move.turn*share))
		}
		free = free && !p.squeezed
	}
	return free
}

// giveWay moves a passenger for the solid. One that would be crushed by a mere corner slips round it.
func (move solidMove) giveWay(p *passenger, shift geom.Vec, turn float64) bool {
	if move.push(p, shift, turn) {
		return true
	}
	world, aside := move.scene.Physics, geom.V(p.CornerCorrection, 0)
	if math.Abs(shift.X) > math.Abs(shift.Y) {
		aside = geom.V(0, -p.CornerCorrection)
	}
	for _, way := range [...]geom.Vec{aside, aside.Scale(-1)} {
		world.Place(move.body, move.from, move.angle)
		p.feet, p.filter.Ignore = p.from, physics.Body{}
		p.slide(way)
		if back := p.from.Sub(p.feet); back != (geom.Vec{}) && move.push(p, shift, turn) {
			world.Place(move.body, move.from.Add(shift), move.angle+turn)
			p.filter.Ignore = physics.Body{}
			p.slide(back)
			p.floor, p.onFloor = p.cast(geom.V(0, hair))
			return true
		}
	}
	return false
}

// push carries or pushes a passenger, and reports whether that leaves it clear of the solid.
func (move solidMove) push(p *passenger, shift geom.Vec, turn float64) bool {
	world, only := move.scene.Physics, physics.Filter{Only: move.body}
	start, feet := p.box(), p.feet
	if !p.standing && turn == 0 && move.keepsClear(p, shift) {
		return true
	}
	world.Place(move.body, move.from, move.angle)
	// Seen from the solid, the character is what moves.
	hit, met := world.CastBox(start, shift.Scale(-1), only)
	var push geom.Vec
	switch rest := shift.Scale(1 - hit.Fraction); {
	case p.standing:
		arm := feet.Sub(move.from)
		push = shift.Add(arm.Rotate(turn).Sub(arm)).Sub(p.carried)
	case met && p.walkable(hit.Normal):
		push = rest.Sub(geom.V(p.carried.X, 0))
	case met && rest.X*hit.Normal.X > 0:
		// Straight across, for a slanted face would otherwise press it into the floor or lift it off.
		push = geom.V(rest.X, 0).Add(hit.Normal.Scale(max(float64(rest.Y*hit.Normal.Y), 0)))
	case met:
		push = hit.Normal.Scale(rest.Dot(hit.Normal))
	}
	p.filter.Ignore = move.body
	// A rider goes by the higher way, over any neighbouring platform that has yet to move.
	switch across, upDown := geom.V(push.X, 0), geom.V(0, push.Y); {
	case !p.standing:
		p.shove(push)
	case push.Y > 0:
		p.shove(across)
		p.shove(upDown)
	default:
		p.shove(upDown)
		p.shove(across)
	}
	_, passedThrough := world.CastBox(start, p.feet.Sub(feet).Sub(shift).Scale(1-1e-9), only)
	world.Place(move.body, move.from.Add(shift), move.angle+turn)

	if turn != 0 {
		passedThrough = false
		move.settleOnTurned(p, turn)
	}
	if p.standing || met && p.walkable(hit.Normal) {
		p.filter.Ignore = physics.Body{}
		p.floor, p.onFloor = p.cast(geom.V(0, hair))
	}
	only.SkipOneWay = true
	return move.oneWay || !passedThrough && !world.OverlapsBox(p.box(), only)
}

// keepsClear reports whether a character that another platform has just carried would never have met
// this one, had the two moved at once.
func (move solidMove) keepsClear(p *passenger, shift geom.Vec) bool {
	if p.carried == (geom.Vec{}) {
		return false
	}
	world, only := move.scene.Physics, physics.Filter{Only: move.body}
	world.Place(move.body, move.from, move.angle)
	_, met := world.CastBox(p.box().Move(p.carried.Scale(-1)), p.carried.Sub(shift), only)
	return !met && !world.OverlapsBox(p.box().Move(shift.Scale(-1)), only)
}

// settleOnTurned mends the little that an upright box is off a surface that has turned under it.
func (move solidMove) settleOnTurned(p *passenger, turn float64) {
	world, only := move.scene.Physics, physics.Filter{Only: move.body}
	if p.crawling && p.standing {
		p.ground.Normal = p.surfaceBefore.Rotate(turn)
	} else if p.standing {
		lift := float64((p.Width+p.Height)*math.Abs(turn)/30) + hair
		p.slide(geom.V(0, -lift))
		p.filter.Ignore = physics.Body{}
		p.slide(geom.V(0, lift+lift))
		p.filter.Ignore = move.body
	}
	if out, found := world.FreeSpot(p.box(), p.Width+p.Height, only); found {
		p.shove(out)
	}
}

// shove moves a character that is being pushed, sliding along whatever it meets.
func (m *mover) shove(motion geom.Vec) {
	for range maxDeflections {
		hit, blocked := m.slide(motion)
		if !blocked {
			return
		}
		motion = motion.Scale(1 - hit.Fraction)
		if m.walkable(hit.Normal) {
			// It keeps its place across, and goes up the slope as far as that takes.
			motion.Y = -motion.X * hit.Normal.X / hit.Normal.Y
		} else {
			motion = along(motion, hit.Normal)
		}
	}
}

func (p *passenger) arrive() {
	moved := p.feet.Sub(p.from)
	p.transform.SetPosition(p.feet)
	if p.left == p.from {
		p.left = p.feet
	}
	if !p.onFloor {
		return
	}
	p.carried = p.carried.Add(moved)
	// A platform that catches up with a jump carries on lifting it, but does not end it.
	if p.walkable(p.floor.Normal) && (p.Grounded || p.VY >= 0 || perTick(p.VY) >= moved.Y) && !p.climbing && !p.crawling {
		launch := p.VY
		scripted := p.VY != p.vy
		if p.land(p.floor); scripted {
			p.VY = launch
		}
	}
}

func (s *Scene) crush(m *mover, by ecs.Entity) {
	if m.crushedOn < s.Ticks-1 {
		ecs.Emit(s.World, Crushed{m.entity, by})
		s.kill(m.entity, Damage{Cause: "crush", From: by})
	}
	m.crushedOn = s.Ticks
}
