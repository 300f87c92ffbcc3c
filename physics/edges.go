package physics

import "github.com/bound-engine/bound/geom"

const (
	// chunkCells is the side of the blocks in which a grid's outline is traced.
	chunkCells = 16
	// seam is how close two ends are when they are the same corner.
	seam = 0.01
)

// chunk is the outline of a block of tiles: the parts of their edges that no other tile covers, merged
// into straight runs that know their neighbours. It is traced when a body first comes near.
type chunk struct {
	edges  int32 // the first fixture
	traced bool
	stale  bool
}

// tracer is the working space for tracing a chunk.
type tracer struct {
	runs          []run
	exposed, kept []interval
	used          bool
}

type interval struct{ from, to float64 }

type run struct {
	from, to, along geom.Vec
	surface         Surface
	own             bool // false for one that is only a neighbour of the chunk's
}

// eachChunk visits the chunks of every grid that may reach into area, with the place of each one's first cell.
func (w *World) eachChunk(area geom.Rect, visit func(g *Grid, c *chunk, column, row int)) {
	for _, g := range w.grids {
		across, down := (g.columns+chunkCells-1)/chunkCells, (g.rows+chunkCells-1)/chunkCells
		if g.chunks == nil {
			g.chunks = make([]chunk, across*down)
		}
		left, right, top, bottom := g.cover(area, chunkCells, across, down)
		for y := top; y < bottom; y++ {
			for x := left; x < right; x++ {
				visit(g, &g.chunks[y*across+x], x*chunkCells, y*chunkCells)
			}
		}
	}
}

func (w *World) traceTiles(area geom.Rect) {
	w.eachChunk(area, func(g *Grid, c *chunk, column, row int) {
		if !c.traced {
			w.trace(g, c, column, row)
		}
	})
}

func (w *World) tilesChanged(area geom.Rect) {
	area = area.Grow(1)
	if w.tracer.used {
		w.eachChunk(area, func(_ *Grid, c *chunk, _, _ int) { c.stale = c.traced })
	}
	if w.changed == (geom.Rect{}) {
		w.changed = area
	}
	w.changed = union(&w.changed, &area)
	w.trees[looseTree].each(area, func(f int32) { w.disturb(w.fixtures.all[f].body) })
}

// retraceTiles follows the tiles that were set since the last step.
func (w *World) retraceTiles() {
	if w.changed == (geom.Rect{}) {
		return
	}
	if w.tracer.used {
		w.eachChunk(w.changed, func(g *Grid, c *chunk, column, row int) {
			if c.stale {
				w.dropEdges(c)
				w.trace(g, c, column, row)
			}
		})
	}
	// A grid may be new to those that are already there.
	for t := looseTree; t < treeCount; t++ {
		w.trees[t].each(w.changed, w.seekNeighbours)
	}
	w.changed = geom.Rect{}
}

func (w *World) dropEdges(c *chunk) {
	if c.edges == 0 {
		return
	}
	for c.edges != 0 {
		c.edges = w.removeFixture(c.edges)
	}
	for entry := w.bodies.all[ground].contacts; entry != 0; {
		contact, next := &w.contacts.all[entry>>1], w.nextContact(entry)
		if w.fixtures.all[contact.fixture[entry&1]].leaf == 0 {
			w.wake(contact.body[1-entry&1])
			w.removeContact(entry >> 1)
		}
		entry = next
	}
}

func (w *World) trace(g *Grid, c *chunk, column, row int) {
	t := &w.tracer
	t.runs, t.used, c.traced, c.stale = t.runs[:0], true, true, false
	block := geom.Rect{Min: g.cellAt(column, row).Min, Max: g.cellAt(column+chunkCells, row+chunkCells).Min}
	for _, each := range w.grids {
		each.each(block.Grow(g.overhang+1), func(tile *Tile, cell geom.Rect) {
			for i := range tile.Shapes {
				w.traceShape(&tile.Shapes[i], cell.Min, tile.Surface, each == g && block.Contains(cell.Center()))
			}
		})
	}
	for i := range t.runs {
		if r := &t.runs[i]; r.own {
			shape := segment(r.from, r.to)
			shape.link.oneSided, shape.link.onward = true, [2]geom.Vec{t.onward(r, 0), t.onward(r, 1)}
			c.edges = w.addFixture(ground, &shape, c.edges)
			w.shapes[c.edges].surface = r.surface
		}
	}
}

func (w *World) traceShape(s *Shape, origin geom.Vec, surface Surface, own bool) {
	var room [maxRoundCorners]geom.Vec
	t, ring := &w.tracer, s.AppendOutline(room[:0], roundSides)
	for i, corner := range ring {
		from, edge := corner.Add(origin), ring[(i+1)%len(ring)].Sub(corner)
		along := edge.Unit()
		if outward := geom.V(along.Y, -along.X); !surface.OneWay || outward.Y < oneWayNormal {
			// The edge is covered wherever a line just outside it is inside another tile.
			outside := from.Add(outward.Scale(seam / 100))
			t.exposed = append(t.exposed[:0], interval{0, 1})
			for _, g := range w.grids {
				g.offer(swept(geom.Rect{Min: outside, Max: outside}, edge).Grow(slop), &Filter{SkipOneWay: true}, func(c Collider) {
					t.cut(c.Shape.inside(outside.Sub(c.Origin), edge))
				})
			}
			for _, part := range t.exposed {
				if (part.to-part.from)*edge.Length() > seam {
					t.add(run{from.Add(edge.Scale(part.from)), from.Add(edge.Scale(part.to)), along, surface, own})
				}
			}
		}
	}
}

// inside returns the part of a line that is inside a polygon.
func (s *Shape) inside(from, motion geom.Vec) interval {
	if s.count < 3 {
		return interval{}
	}
	part := interval{0, 1}
	for i, corner := range s.Corners() {
		switch gap, closing := s.normals[i].Dot(from.Sub(corner)), -s.normals[i].Dot(motion); {
		case closing > parallel:
			part.from = max(part.from, gap/closing)
		case closing < -parallel:
			part.to = min(part.to, gap/closing)
		case gap > 0:
			return interval{}
		}
	}
	return part
}

func (t *tracer) cut(covered interval) {
	if covered.from >= covered.to {
		return
	}
	t.kept = t.kept[:0]
	for _, part := range t.exposed {
		if part.from < covered.from {
			t.kept = append(t.kept, interval{part.from, min(part.to, covered.from)})
		}
		if part.to > covered.to {
			t.kept = append(t.kept, interval{max(part.from, covered.to), part.to})
		}
	}
	t.exposed, t.kept = t.kept, t.exposed
}

func sameCorner(a, b geom.Vec) bool { return stride(a.Sub(b)) < 2*seam }

// add lists a run, joined to any that it continues.
func (t *tracer) add(r run) {
	for i := len(t.runs) - 1; i >= 0; i-- {
		other := &t.runs[i]
		if other.own != r.own || other.along.Dot(r.along) < 1-1e-12 || other.surface != r.surface {
			continue
		}
		switch {
		case sameCorner(other.to, r.from):
			r.from = other.from
		case sameCorner(other.from, r.to):
			r.to = other.to
		default:
			continue
		}
		*other, t.runs = t.runs[len(t.runs)-1], t.runs[:len(t.runs)-1]
	}
	t.runs = append(t.runs, r)
}

// onward returns the direction in which the outline goes on from one end of a run. Where several ways
// meet, it is the one that rises most in front of the run. A one-way floor has no corners.
func (t *tracer) onward(r *run, end int) geom.Vec {
	sign, outward := float64(2*end-1), geom.V(r.along.Y, -r.along.X)
	if r.surface.OneWay {
		return r.along.Scale(sign)
	}
	var best geom.Vec
	for i := range t.runs {
		other := &t.runs[i]
		if other.surface.OneWay || end == 0 && !sameCorner(other.to, r.from) || end == 1 && !sameCorner(other.from, r.to) {
			continue
		}
		if way := other.along.Scale(sign); best == (geom.Vec{}) || way.Dot(outward) > best.Dot(outward) {
			best = way
		}
	}
	return best
}
