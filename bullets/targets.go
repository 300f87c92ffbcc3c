package bullets

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

const (
	cellSide = 32
	// fewTargets are quicker to try one by one than to find in a grid.
	fewTargets = 8
	// mostCells is how many a target can cover before it is tried by every query instead.
	mostCells = 64
)

// Target is something that can be hit: a box, grown and rounded by a radius. It is no part of the API.
type Target struct {
	Entity        ecs.Entity
	Center, Half  geom.Vec
	Radius, Graze float64
	Moved         geom.Vec // in this tick
	// Hidden keeps it from being aimed at or homed on.
	Hidden bool

	bounds geom.Rect // of its whole move, with the graze
	seen   int       // by which query
}

type targets struct {
	teams   []team
	places  []place // by entity index
	found   []*Target
	queries int
}

type place struct{ team, member int32 }

// team is the targets that share a name, in a grid whose cells are hashed, so it has no edges.
type team struct {
	name    string
	members []Target
	bounds  geom.Rect
	heads   []int32 // for each bucket, its first link counted from 1
	links   []link
	large   []int32
}

type link struct{ member, next int32 }

// ClearTargets starts the list of this tick's targets.
func (x *targets) ClearTargets() {
	// Teams can be made up without end, so those that have emptied go once there are many.
	if len(x.teams) > 16 {
		x.teams = slices.DeleteFunc(x.teams, func(t team) bool { return len(t.members) == 0 })
	}
	for i := range x.teams {
		t := &x.teams[i]
		t.members, t.heads = t.members[:0], t.heads[:0]
	}
}

// AddTarget adds to the list.
func (x *targets) AddTarget(teamName string, added Target) {
	n := slices.IndexFunc(x.teams, func(t team) bool { return t.name == teamName })
	if n < 0 {
		n, x.teams = len(x.teams), append(x.teams, team{name: teamName})
	}
	t, half := &x.teams[n], added.Half
	box := spanned(added.Center, added.Center.Sub(added.Moved))
	added.bounds = geom.Rect{Min: box.Min.Sub(half), Max: box.Max.Add(half)}.Grow(added.Radius + added.Graze + 0.001)
	if len(t.members) == 0 {
		t.bounds = added.bounds
	}
	for added.Entity.Index() >= len(x.places) {
		x.places = append(x.places, place{})
	}
	x.places[added.Entity.Index()] = place{int32(n), int32(len(t.members))}
	t.members, t.bounds = append(t.members, added), t.bounds.Union(added.bounds)
}

// Target returns an entity's target, or nil if it cannot be hit.
func (x *targets) Target(e ecs.Entity) *Target {
	if e.IsZero() || e.Index() >= len(x.places) {
		return nil
	}
	if at := x.places[e.Index()]; int(at.team) < len(x.teams) {
		if members := x.teams[at.team].members; int(at.member) < len(members) && members[at.member].Entity == e {
			return &members[at.member]
		}
	}
	return nil
}

type cells struct{ left, top, right, bottom int }

func cellsOf(box geom.Rect) cells {
	// The offset makes cutting off a fraction round down.
	const far = 1 << 29
	cell := func(x float64) int { return int(geom.Clamp(float64(x*(1.0/cellSide)), -far, far) + far) }
	return cells{cell(box.Min.X), cell(box.Min.Y), cell(box.Max.X), cell(box.Max.Y)}
}

func (c cells) over(count int) bool {
	return int64(c.right-c.left+1)*int64(c.bottom-c.top+1) > int64(count)
}

func (t *team) bucket(column, row int) *int32 {
	return &t.heads[(uint32(column)+uint32(row)*0x9e3779b1)&uint32(len(t.heads)-1)]
}

func (t *team) buildGrid() {
	size := 8 << bits.Len(uint(len(t.members)))
	t.heads, t.links, t.large = slices.Grow(t.heads, size)[:size], slices.Grow(t.links[:0], size), t.large[:0]
	clear(t.heads)
	for i := range t.members {
		c := cellsOf(t.members[i].bounds)
		if c.over(mostCells) {
			t.large = append(t.large, int32(i))
			continue
		}
		for row := c.top; row <= c.bottom; row++ {
			for column := c.left; column <= c.right; column++ {
				head := t.bucket(column, row)
				t.links = append(t.links, link{int32(i), *head})
				*head = int32(len(t.links))
			}
		}
	}
}

// near returns the targets of all teams but one whose bounds meet a box. The next call reuses the slice.
func (x *targets) near(box geom.Rect, spared string) []*Target {
	x.found = x.found[:0]
	x.queries++
	for i := range x.teams {
		if t := &x.teams[i]; len(t.members) > 0 && t.bounds.Overlaps(box) && t.name != spared {
			x.search(t, &box)
		}
	}
	return x.found
}

func (x *targets) search(t *team, box *geom.Rect) {
	c := cellsOf(*box)
	if len(t.members) <= fewTargets || c.over(len(t.members)) {
		for i := range t.members {
			x.offer(&t.members[i], box)
		}
		return
	}
	if len(t.heads) == 0 {
		t.buildGrid()
	}
	for _, i := range t.large {
		x.offer(&t.members[i], box)
	}
	for row := c.top; row <= c.bottom; row++ {
		for column := c.left; column <= c.right; column++ {
			for at := *t.bucket(column, row); at != 0; at = t.links[at-1].next {
				x.offer(&t.members[t.links[at-1].member], box)
			}
		}
	}
}

func (x *targets) offer(t *Target, box *geom.Rect) {
	if t.seen != x.queries && t.bounds.Overlaps(*box) {
		t.seen, x.found = x.queries, append(x.found, t)
	}
}

// Nearest returns the target that is nearest to a point, not hidden and not on a team, or nil.
func (x *targets) Nearest(to geom.Vec, spared string) *Target {
	for _, reach := range [...]float64{2 * cellSide, 4 * cellSide, 10 * cellSide, math.MaxFloat32} {
		var best *Target
		least := reach
		for _, t := range x.near(spanned(to, to).Grow(reach), spared) {
			if distance := t.Center.Sub(to).Length(); distance < least && !t.Hidden {
				best, least = t, distance
			}
		}
		if best != nil {
			return best
		}
	}
	return nil
}

// Within returns the targets of all teams but one that touch a circle. The next query reuses the slice.
func (x *targets) Within(center geom.Vec, radius float64, spared string) []*Target {
	return slices.DeleteFunc(x.near(spanned(center, center).Grow(radius), spared), func(t *Target) bool {
		_, hit := sweep(center.Sub(t.Center), center.Sub(t.Center), t.Half, t.Radius+radius)
		return !hit
	})
}

func (f *Field) aimPoint(b *body) (geom.Vec, bool) {
	if f.onShot != nil {
		return traceTarget(), true
	}
	if !b.target.IsZero() {
		if at, found := f.outside.Locate(b.target); found {
			return at, true
		}
	}
	if t := f.Nearest(b.at, f.pools[b.kind].Team); t != nil {
		return t.Center, true
	}
	return geom.Vec{}, false
}
