package stage

import (
	"math"
	"slices"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// borderDepth is how much of a neighbour collides, so that a player who is half way across stands on
// its floor and is stopped by its walls.
const borderDepth = 128

type neighbour struct {
	level *levels.Level
	at    geom.Vec
}

// crossing is the players on their way into a neighbour.
type crossing struct {
	travellers []ecs.Entity
	shift      geom.Vec
	leader     geom.Vec // where the one who crossed arrives
}

func (s *Stage) neighboursOf(level *levels.Level) (all []neighbour) {
	for _, link := range level.Neighbours {
		if other, err := s.Assets.Level(link.Level); err != nil {
			s.Warn(fault.At(level.File, link.Line, "a neighbour cannot be walked into: %v", fault.Split(err)[0]))
		} else {
			all = append(all, neighbour{other, link.At})
		}
	}
	return all
}

func (s *Scene) buildBorders(level *levels.Level) {
	s.neighbours = s.Stage.neighboursOf(level)
	for _, n := range s.neighbours {
		for i := range n.level.Layers {
			if edge := edgeOf(&n.level.Layers[i], n.at, level.Bounds()); edge != nil {
				s.buildGrid(n.level, &Layer{Source: edge, Cells: edge.Cells})
			}
		}
	}
}

// edgeOf returns the cells of a neighbour's layer that are just outside some bounds, placed as that
// level sees them, or nil.
func edgeOf(source *levels.Layer, at geom.Vec, bounds geom.Rect) *levels.Layer {
	if len(source.Cells) == 0 {
		return nil
	}
	origin, cell := (&Layer{Source: source}).Origin().Add(at), geom.V(float64(source.CellWidth), float64(source.CellHeight))
	near := bounds.Grow(borderDepth).Move(origin.Scale(-1))
	clamp := func(n float64, most int) int { return int(geom.Clamp(n, 0, float64(most))) }
	left, right := clamp(math.Floor(near.Min.X/cell.X), source.Columns), clamp(math.Ceil(near.Max.X/cell.X), source.Columns)
	top, bottom := clamp(math.Floor(near.Min.Y/cell.Y), source.Rows), clamp(math.Ceil(near.Max.Y/cell.Y), source.Rows)
	place := func(column, row int) geom.Vec {
		return origin.Add(geom.V(float64(float64(column)*cell.X), float64(float64(row)*cell.Y)))
	}
	edge := *source
	edge.Columns, edge.Rows, edge.Cells, edge.Loose = right-left, bottom-top, nil, nil
	for row := top; row < bottom; row++ {
		for column := left; column < right; column++ {
			tile := source.Cells[row*source.Columns+column]
			if bounds.Contains(place(column, row).Add(cell.Scale(0.5))) {
				tile = 0 // where levels overlap, the one that is loaded has the say
			}
			edge.Cells = append(edge.Cells, tile)
		}
	}
	corner := place(left, top)
	edge.Settings.Members = slices.Concat([]value.Member{{Name: "x", Value: value.Number(corner.X)}, {Name: "y", Value: value.Number(corner.Y)}}, source.Settings.Members)
	return &edge
}

// crossBorder loads the neighbour that a player's middle has gone into, if one has.
func (s *Scene) crossBorder() error {
	if len(s.neighbours) == 0 {
		return nil
	}
	var into *neighbour
	var feet geom.Vec
	ecs.Each2(s.World, func(_ ecs.Entity, c *components.Character, t *components.Transform) {
		middle := c.Box(t.Position()).Center()
		if c.Player == 0 || into != nil || s.Bounds.Contains(middle) {
			return
		}
		for i := range s.neighbours {
			if n := &s.neighbours[i]; into == nil && n.level.Bounds().Move(n.at).Contains(middle) {
				into, feet = n, t.Position()
			}
		}
	})
	if into == nil {
		return nil
	}
	s.crossing = &crossing{shift: into.at.Scale(-1), leader: feet.Sub(into.at)}
	defer func() { s.crossing = nil }()
	for e := range s.World.All() {
		if c := ecs.Get[components.Character](s.World, e); c != nil && c.Player != 0 {
			s.crossing.travellers = append(s.crossing.travellers, e)
		}
	}
	return s.Load(into.level, "")
}

func (c *crossing) takes(e ecs.Entity) bool { return c != nil && slices.Contains(c.travellers, e) }

// carry moves whatever came along into the coordinates of the level that has just been entered. A
// player who was far behind joins the one who crossed.
func (s *Scene) carry(c *crossing) {
	for e := range s.World.All() {
		t, identity := ecs.Get[components.Transform](s.World, e), ecs.Get[components.Identity](s.World, e)
		if t == nil || !c.takes(e) && (identity == nil || !identity.Persistent || ecs.Get[components.Attach](s.World, e) != nil) {
			continue
		}
		if layer := s.Layer(t.Layer); layer != nil && s.Style(layer) != nil && s.Style(layer).Screen {
			continue
		}
		to := t.Position().Add(c.shift)
		if character := ecs.Get[components.Character](s.World, e); c.takes(e) && character != nil && !s.Bounds.Contains(character.Box(to).Center()) {
			to = c.leader
		}
		s.Driver().Carry(e, to)
	}
}
