package systems

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/prefab"
	"github.com/bound-engine/bound/physics"
)

// strung is the entities that were made for a rope or a bridge, and the settings that they were made from.
type strung struct {
	rope   components.Rope
	bridge components.Bridge
	parts  []ecs.Entity
	top    geom.Vec // where the rope hangs from
	tied   bool     // the rope, at its far end
}

// link marks a part of a rope or a bridge.
type link struct{ of ecs.Entity }

// strand is a rope or a bridge, laid out.
type strand struct {
	start, end geom.Vec
	sag        float64
	from, to   ecs.Entity
	tied       bool // at the far end
	count      int
	prefab     string
	color      geom.Color
	breakForce float64
	body       components.BodySettings // of a part, but for its width
	ignores    []string
}

func defineBuiltInPrefabs(prefabs *prefab.Catalog) error {
	return errors.Join(
		prefabs.Define("rope", "", func(w *ecs.World, e ecs.Entity) error { ecs.Add[components.Rope](w, e); return nil }),
		prefabs.Define("bridge", "", func(w *ecs.World, e ecs.Entity) error { ecs.Add[components.Bridge](w, e); return nil }),
	)
}

func stringRopes(s *Scene) {
	ecs.Each(s.World, func(e ecs.Entity, _ *components.Rope) { s.restring(e) })
	ecs.Each(s.World, func(e ecs.Entity, _ *components.Bridge) { s.restring(e) })
}

// restring makes the parts of an entity's rope and bridge, anew if their settings have changed.
func (s *Scene) restring(e ecs.Entity) {
	var next strung
	rope, bridge := ecs.Get[components.Rope](s.World, e), ecs.Get[components.Bridge](s.World, e)
	if rope != nil {
		next.rope = *rope
	}
	if bridge != nil {
		next.bridge = *bridge
	}
	if old := ecs.Get[strung](s.World, e); rope == nil && bridge == nil || old != nil && old.rope == next.rope && old.bridge == next.bridge {
		return
	}
	ecs.Remove[strung](s.World, e)
	*ecs.Add[strung](s.World, e) = next
	err := s.checkStrands(e)
	if rope != nil && err == nil {
		r, made := s.layRope(e, &next.rope), ecs.Get[strung](s.World, e)
		made.top, made.tied = r.start, r.tied
		if err = s.makeParts(e, r); err != nil {
			err = s.blame(e, "rope", err)
		}
	}
	if bridge != nil && err == nil {
		if err = s.makeParts(e, s.layBridge(e, &next.bridge)); err != nil {
			err = s.blame(e, "bridge", err)
		}
	}
	if err != nil {
		s.World.Fail(err)
	}
}

func (s *Scene) layRope(e ecs.Entity, rope *components.Rope) strand {
	r := strand{
		start: s.pointOf(e, geom.Vec{}), end: s.pointOf(e, geom.V(rope.ToX, rope.ToY)), from: rope.From, to: rope.To, tied: true,
		prefab: rope.Link, color: rope.Color, breakForce: rope.BreakForce, ignores: []string{"character", "rope", "body"},
		body: components.BodySettings{Shape: components.ShapeCapsule, Height: rope.Thickness, Mass: rope.Mass, Damping: 0.4, SpinDamping: 2, Layer: "rope"},
	}
	if rope.Collide {
		r.ignores = r.ignores[:2]
	}
	if r.from.IsZero() && s.canHold(e) {
		r.from = e
	}
	switch load := s.BodyOf(rope.To); {
	case r.end != r.start:
	case load != physics.Body{}:
		hit, _ := s.Physics.Nearest(r.start, 1e7, physics.Filter{Only: load, Sensors: true})
		r.end = hit.Point
	default:
		r.end, r.tied = s.pointOf(e, geom.V(0, cmp.Or(rope.Length, 64))), !rope.To.IsZero()
	}
	length := max(rope.Length, r.end.Sub(r.start).Length())
	r.count = cmp.Or(rope.Links, int(geom.Clamp(math.Ceil(float64(length/8)-1e-6), 1, 1000)))
	// The sag that takes up the slack is found by halving.
	for step := length; step > 1e-4 && r.count > 1 && length > r.end.Sub(r.start).Length()+hair; step = float64(step / 2) {
		if r.sag += step; r.length() > length {
			r.sag -= step
		}
	}
	return r
}

func (s *Scene) layBridge(e ecs.Entity, bridge *components.Bridge) strand {
	reach, down := geom.V(bridge.ToX, bridge.ToY), geom.V(0, float64(bridge.Thickness*0.5))
	return strand{
		start: s.pointOf(e, down), end: s.pointOf(e, reach.Add(down)), sag: bridge.Sag, from: bridge.From, to: bridge.To, tied: true,
		count:  cmp.Or(bridge.Planks, int(geom.Clamp(math.Round(reach.Length()/12), 2, 1000))),
		prefab: bridge.Plank, color: bridge.Color, breakForce: bridge.BreakForce, ignores: []string{"bridge"},
		body: components.BodySettings{Shape: components.ShapeBox, Height: bridge.Thickness, Mass: bridge.Mass, Damping: 1.5, SpinDamping: 4, Layer: "bridge"},
	}
}

// knot returns where a part starts, on a parabola that bellies away from the straight line.
func (r *strand) knot(i int) geom.Vec {
	share, way := float64(i)/float64(r.count), r.end.Sub(r.start).Unit()
	belly := geom.V(-way.Y, way.X).Scale(cmp.Or(geom.Sign(way.X), 1))
	return r.start.Lerp(r.end, share).Add(belly.Scale(4 * r.sag * share * (1 - share)))
}

func (r *strand) length() (sum float64) {
	for i := range r.count {
		sum += r.knot(i + 1).Sub(r.knot(i)).Length()
	}
	return sum
}

// makeParts spawns a strand's links. Each holds the joint to the one before, and one more entity holds
// the far end.
func (s *Scene) makeParts(e ecs.Entity, r strand) error {
	if ecs.Get[link](s.World, e) != nil {
		return errors.New("a link or plank cannot have links or planks of its own")
	}
	if !(r.end.Sub(r.start).Length() >= 1) {
		return errors.New("its ends are less than a pixel apart")
	}
	before, last := r.from, r.count-1
	if r.tied {
		last++
	}
	for i := 0; i <= last && s.World.Alive(e); i++ {
		name := r.prefab
		if i == r.count {
			name = ""
		}
		part, err := s.library.Prefabs.Create(s.World, name)
		if err != nil {
			return err
		}
		made := ecs.Add[strung](s.World, e)
		made.parts, ecs.Add[link](s.World, part).of = append(made.parts, part), e
		own, t, joint := ecs.Add[components.Transform](s.World, e), ecs.Add[components.Transform](s.World, part), ecs.Add[components.Joint](s.World, part)
		t.Layer, t.Z, joint.BreakForce = own.Layer, t.Z+own.Z, r.breakForce
		ecs.Add[components.Identity](s.World, part).Persistent = ecs.Add[components.Identity](s.World, e).Persistent
		if i == r.count {
			t.SetPosition(r.end)
			joint.Body, joint.To = before, r.to
		} else {
			joint.To = before
			s.shapePart(part, &r, i, t, joint)
		}
		if err := s.checkBodyIsAlone(part); err != nil {
			return fmt.Errorf("prefab %q is given a body to be a part of it, and %w", name, err)
		}
		if err := (Driver{s}).Prepare(part); err != nil {
			return err
		}
		Driver{s}.Begin(part)
		before = part
	}
	return nil
}

func (s *Scene) shapePart(part ecs.Entity, r *strand, i int, t *components.Transform, joint *components.Joint) {
	from, to := r.knot(i), r.knot(i+1)
	body, way := ecs.Add[components.Body](s.World, part), to.Sub(from)
	body.Shape, body.Width, body.Height, body.Mass = r.body.Shape, way.Length(), r.body.Height, r.body.Mass
	body.Damping, body.SpinDamping, body.Layer, body.Ignores = r.body.Damping, r.body.SpinDamping, r.body.Layer, r.ignores
	if i == 0 || i == r.count-1 && r.tied {
		// An end is often tied on or just inside the ground, which would fight the joint.
		body.Ignores = append([]string{"terrain"}, r.ignores...)
	}
	if joint.X = float64(body.Width * -0.5); body.Shape == components.ShapeCapsule {
		body.Width += body.Height // its round ends are centred on the knots
	} else if way.X < 0 {
		way, joint.X = way.Scale(-1), -joint.X // planks keep their tops up
	}
	t.SetPosition(from.Lerp(to, 0.5).Sub(body.Pivot()))
	if t.Rotation = way.Angle(); ecs.Get[components.Sprite](s.World, part) == nil {
		ecs.Add[components.Sprite](s.World, part).Color = r.color
	}
}

// ropeLeap is how far a loose rope's entity must get from it in a tick for the rope to be taken
// along whole, as a pull from there would whip it about.
const ropeLeap = 32

// moveRopeTop keeps a rope that is tied to no body hanging from its entity.
func (s *Scene) moveRopeTop(e ecs.Entity, _ *components.Rope, made *strung) {
	top := s.pointOf(e, geom.Vec{})
	if top == made.top || len(made.parts) == 0 {
		return
	}
	made.top = top
	joint, handle := ecs.Get[components.Joint](s.World, made.parts[0]), s.JointOf(made.parts[0])
	if joint == nil || !joint.To.IsZero() {
		return
	}
	s.Physics.MoveAnchor(engine.Key{}, handle, top)
	gap := top.Sub(s.pointOf(made.parts[0], geom.V(joint.X, joint.Y)))
	if made.tied || gap.Length() < ropeLeap {
		return
	}
	for _, part := range made.parts {
		if joint := ecs.Get[components.Joint](s.World, part); joint == nil || joint.Broken {
			return
		}
		s.Teleport(part, ecs.Get[components.Transform](s.World, part).Position().Add(gap))
	}
}

// PartsOf returns the links of a rope or the planks of a bridge, from its entity outward, less those
// that have been despawned.
func (s *Scene) PartsOf(e ecs.Entity) []ecs.Entity {
	var parts []ecs.Entity
	if s.restring(e); ecs.Get[strung](s.World, e) != nil {
		for _, part := range ecs.Get[strung](s.World, e).parts {
			if ecs.Get[components.Body](s.World, part) != nil {
				parts = append(parts, part)
			}
		}
	}
	return parts
}

func (s *Scene) watchRopes() {
	ecs.OnRemove(s.World, func(e ecs.Entity, _ *components.Rope) { ecs.Remove[strung](s.World, e) })
	ecs.OnRemove(s.World, func(e ecs.Entity, _ *components.Bridge) { ecs.Remove[strung](s.World, e) })
	ecs.OnRemove(s.World, func(_ ecs.Entity, made *strung) {
		for _, part := range made.parts {
			s.World.Despawn(part)
		}
	})
}
