package render

import (
	"cmp"
	"math"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// roundSides is how many sides stand for half a circle.
const roundSides = 6

// casters is the outline of what blocks light in part of a scene, in the world's pixels.
type casters struct {
	solids  []solidCaster
	corners []geom.Vec
	edges   []edge
	ends    []edgeEnd
}

// solidCaster is a convex shape.
type solidCaster struct {
	first, end int // in corners
	bounds     geom.Rect
	isBox      bool
	owner      ecs.Entity
}

// edge has what is solid on its right, going from a to b on the screen.
type edge struct {
	a, b  geom.Vec
	owner ecs.Entity
}

// edgeEnd is where an edge starts or stops along a line that others may share.
type edgeEnd struct {
	owner         ecs.Entity
	slope, offset int64
	along         float64
	change        int // in the number of edges that run forward, less those that run back
	at            geom.Vec
}

// collect lists the shapes in an area, as they are drawn.
func (c *casters) collect(v *view, area geom.Rect) {
	c.solids, c.corners = c.solids[:0], c.corners[:0]
	w := v.scene.World
	v.scene.Physics.EachCollider(area, physics.Filter{Skip: physics.CharacterLayer}, func(found physics.Collider) {
		if m := ecs.Get[components.Material](w, found.Owner); m != nil && !m.Shadow {
			return
		}
		first := len(c.corners)
		c.corners = found.Shape.AppendOutline(c.corners, roundSides)
		for i, corner := range c.corners[first:] {
			c.corners[first+i] = corner.Add(found.Origin)
		}
		if t := ecs.Get[components.Transform](w, found.Owner); t != nil {
			drawnAt, rotation := t.Between(v.fraction)
			pivot, turn := v.scene.Pivot(found.Owner), rotation-t.Rotation
			for i, corner := range c.corners[first:] {
				if corner = corner.Sub(t.Position()); turn != 0 {
					corner = corner.Sub(pivot).Rotate(turn).Add(pivot)
				}
				c.corners[first+i] = corner.Add(drawnAt)
			}
		}
		c.keep(first, found.Owner)
	})
}

// keep makes a solid of the corners from first on. Tiles come a row at a time, so a box that goes on
// from the last joins it.
func (c *casters) keep(first int, owner ecs.Entity) {
	ring := c.corners[first:]
	s := solidCaster{first: first, end: len(c.corners), bounds: geom.Rect{Min: ring[0], Max: ring[0]}, isBox: len(ring) == 4, owner: owner}
	for i, corner := range ring {
		next := ring[(i+1)%len(ring)]
		s.bounds, s.isBox = s.bounds.Union(geom.Rect{Min: corner, Max: corner}), s.isBox && (corner.X == next.X || corner.Y == next.Y)
	}
	if n := len(c.solids); n > 0 && s.isBox {
		last := &c.solids[n-1]
		if last.isBox && last.owner == owner && geom.V(last.bounds.Max.X, last.bounds.Min.Y) == s.bounds.Min && last.bounds.Max.Y == s.bounds.Max.Y {
			last.bounds.Max.X = s.bounds.Max.X
			joined := corners(last.bounds)
			c.corners = append(c.corners[:last.first], joined[:]...)
			return
		}
	}
	c.solids = append(c.solids, s)
}

// trace finds the outline of the solids. Where two meet, their edges run opposite ways along one line
// and cancel; where edges follow on, they become one.
func (c *casters) trace() {
	c.edges, c.ends = c.edges[:0], c.ends[:0]
	for _, s := range c.solids {
		ring := c.corners[s.first:s.end]
		if len(ring) == 2 { // a line, which blocks light from both sides
			c.edges = append(c.edges, edge{ring[0], ring[1], s.owner}, edge{ring[1], ring[0], s.owner})
			continue
		}
		for i, corner := range ring {
			c.addEnds(corner, ring[(i+1)%len(ring)], s.owner)
		}
	}
	slices.SortFunc(c.ends, func(a, b edgeEnd) int {
		return cmp.Or(a.owner.Index()-b.owner.Index(), cmp.Compare(a.slope, b.slope), cmp.Compare(a.offset, b.offset), cmp.Compare(a.along, b.along))
	})
	var start geom.Vec
	count, way := 0, 0
	for i, end := range c.ends {
		count += end.change
		if i+1 < len(c.ends) && c.ends[i+1].at == end.at && c.ends[i+1].slope == end.slope && c.ends[i+1].owner == end.owner {
			continue
		}
		if next := cmp.Compare(count, 0); next != way {
			switch {
			case end.at.Sub(start).Length() < 0.01:
			case way > 0:
				c.edges = append(c.edges, edge{start, end.at, end.owner})
			case way < 0:
				c.edges = append(c.edges, edge{end.at, start, end.owner})
			}
			start, way = end.at, next
		}
	}
}

func (c *casters) addEnds(a, b geom.Vec, owner ecs.Entity) {
	change := 1
	if b.X < a.X || b.X == a.X && b.Y < a.Y {
		a, b, change = b, a, -1
	}
	along := b.Sub(a).Unit()
	end := edgeEnd{owner: owner, slope: int64(math.Round(along.Y * (1 << 24))), offset: int64(math.Round(along.Cross(a) * 64))}
	end.along, end.change, end.at = along.Dot(a), change, a
	c.ends = append(c.ends, end)
	end.along, end.change, end.at = along.Dot(b), -change, b
	c.ends = append(c.ends, end)
}

// toScreen moves everything from the world to the screen.
func (c *casters) toScreen(zoom float64, corner geom.Vec) {
	move := func(p *geom.Vec) { *p = p.Scale(zoom).Sub(corner) }
	for i := range c.corners {
		move(&c.corners[i])
	}
	for i := range c.solids {
		move(&c.solids[i].bounds.Min)
		move(&c.solids[i].bounds.Max)
	}
	for i := range c.edges {
		move(&c.edges[i].a)
		move(&c.edges[i].b)
	}
}
