package document

import (
	"errors"
	"fmt"
	"image"
	"iter"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
)

// Paint stamps once, with the stamp's top left at a cell. What falls outside the layer is dropped.
func (l *Level) Paint(layer *Layer, at image.Point, stamp Stamp) error {
	return l.Line(layer, at, at, stamp)
}

// Line stamps along a line, both ends included. It is also the brush and the eraser: join each place of
// the pointer to the last. A large stamp is laid edge to edge from the start, and so tiles cleanly.
func (l *Level) Line(layer *Layer, from, to image.Point, stamp Stamp) error {
	return l.paint(layer, stamp, func(b *brush) {
		last := image.Rectangle{}
		for at := range line(from, to) {
			block := image.Rectangle{at, at.Add(stamp.Size)}
			if b.erases || !block.Overlaps(last) {
				b.cover(block, at)
				last = block
			}
		}
	})
}

// Rectangle fills a block with a stamp, repeated from the block's top left.
func (l *Level) Rectangle(layer *Layer, block image.Rectangle, stamp Stamp) error {
	return l.paint(layer, stamp, func(b *brush) { b.cover(block, block.Min) })
}

// Fill repeats a stamp over the cells that are like one, and joined to it by their sides.
func (l *Level) Fill(layer *Layer, start image.Point, stamp Stamp) error {
	return l.paint(layer, stamp, func(b *brush) {
		like, seen := layer.Cell(start), cellSet{}
		for queue := []image.Point{start}; len(queue) > 0; queue = queue[1:] {
			if at := queue[0]; at.In(layer.Grid()) && layer.Cell(at) == like && seen.add(at.Y*layer.Columns+at.X) {
				b.cover(Span(at, at), start)
				queue = append(queue, image.Pt(at.X-1, at.Y), image.Pt(at.X+1, at.Y), image.Pt(at.X, at.Y-1), image.Pt(at.X, at.Y+1))
			}
		}
	})
}

// MoveCells lifts a block, and puts it down some cells away.
func (l *Level) MoveCells(layer *Layer, block image.Rectangle, by image.Point) error {
	return l.rearrange("Move tiles", layer, block, by, func(s Stamp) Stamp { return s })
}

// TransformCells replaces a block with what Stamp.FlipX, Stamp.FlipY or Stamp.Turn makes of it.
func (l *Level) TransformCells(layer *Layer, block image.Rectangle, transform func(Stamp) Stamp) error {
	return l.rearrange("Flip tiles", layer, block, image.Point{}, transform)
}

func (l *Level) rearrange(name string, layer *Layer, block image.Rectangle, by image.Point, transform func(Stamp) Stamp) error {
	if err := l.editable(layer); err != nil {
		return err
	}
	block = block.Intersect(layer.Grid())
	stamp := transform(layer.Copy(block))
	if !slices.ContainsFunc(stamp.Cells, isFilled) {
		return nil
	}
	defer l.group(name)()
	return l.paint(layer, stamp, func(b *brush) {
		for at := range points(block) {
			b.set(at, 0)
		}
		to := block.Min.Add(by)
		b.cover(image.Rectangle{to, to.Add(stamp.Size)}, to)
	})
}

func isFilled(cell levels.Cell) bool { return cell != 0 }

// brush gathers the cells that an edit sets.
type brush struct {
	layer   *Layer
	stamp   Stamp
	erases  bool
	indices []int
	cells   []levels.Cell
}

func (b *brush) set(at image.Point, cell levels.Cell) {
	if b.layer.Kind == levels.Values {
		cell = levels.Cell(cell.Tile())
	}
	b.indices, b.cells = append(b.indices, at.Y*b.layer.Columns+at.X), append(b.cells, cell)
}

func (b *brush) cover(block image.Rectangle, anchor image.Point) {
	for at := range points(block.Intersect(b.layer.Grid())) {
		if cell := b.stamp.At(at.Sub(anchor)); cell != 0 || b.erases {
			b.set(at, cell)
		}
	}
}

// prune keeps the last setting of each cell, if it is a change.
func (b *brush) prune() {
	seen, kept := cellSet{}, len(b.indices)
	for i, index := range slices.Backward(b.indices) {
		if seen.add(index) && b.layer.Cells[index] != b.cells[i] {
			kept--
			b.indices[kept], b.cells[kept] = index, b.cells[i]
		}
	}
	b.indices, b.cells = slices.Clone(b.indices[kept:]), slices.Clone(b.cells[kept:])
}

func (l *Level) paint(layer *Layer, stamp Stamp, draw func(*brush)) error {
	if err := l.checkStamp(layer, stamp); err != nil {
		return err
	}
	b, name := &brush{layer: layer, stamp: stamp, erases: !slices.ContainsFunc(stamp.Cells, isFilled)}, "Paint"
	draw(b)
	if b.erases {
		name = "Erase"
	}
	defer l.group(name)()
	if b.erases && len(layer.Loose) > 0 {
		l.eraseLoose(layer, b.indices)
	}
	if b.prune(); len(b.indices) > 0 {
		l.apply("", func() {
			for i, index := range b.indices {
				layer.Cells[index], b.cells[i] = b.cells[i], layer.Cells[index]
			}
			l.notify(Change{Layer: layer, Cells: b.indices})
		})
	}
	return nil
}

// eraseLoose removes the stacked and off-grid tiles, which imported levels have, from some cells.
func (l *Level) eraseLoose(layer *Layer, indices []int) {
	erased, next, middle := cellSet{}, layer.Layer, layer.Origin().Add(layer.CellSize().Scale(0.5))
	for _, index := range indices {
		erased.add(index)
	}
	isErased := func(tile levels.LooseTile) bool {
		at := layer.CellAt(tile.At.Add(middle))
		return at.In(layer.Grid()) && erased.has(at.Y*layer.Columns+at.X)
	}
	if slices.ContainsFunc(next.Loose, isErased) {
		next.Loose = slices.DeleteFunc(slices.Clone(next.Loose), isErased)
		l.setLayer("", layer, next, Change{})
	}
}

func (l *Level) checkStamp(layer *Layer, stamp Stamp) error {
	switch err := l.editable(layer); {
	case err != nil:
		return err
	case !layer.HasCells():
		return fmt.Errorf("layer %q has no cells; choose a layer of terrain or tiles", layer.Name)
	case stamp.Size.X < 1 || stamp.Size.Y < 1 || len(stamp.Cells) != stamp.Size.X*stamp.Size.Y:
		return errors.New("choose something to paint with")
	}
	for _, cell := range stamp.Cells {
		fits := !stamp.Terrain && cell.Tile() > 0 && cell.Tile() < 1<<28
		switch layer.Kind {
		case levels.Terrain:
			fits = stamp.Terrain && slices.Contains([]levels.Cell{Ground, Ledge, SlopeUp, SlopeDown, Ladder, Spikes}, cell)
		case levels.Tiles:
			set, _ := l.Header.TilesetOf(cell)
			fits = fits && set != nil
		}
		if cell != 0 && !fits {
			return fmt.Errorf("layer %q holds %s, and this stamp is not from its palette", layer.Name, layer.Kind)
		}
	}
	return nil
}

// cellSet is a set of indices, whose size does not depend on the layer's.
type cellSet map[int]uint64

func (s cellSet) has(index int) bool { return s[index/64]&(1<<(index%64)) != 0 }

// add reports whether the index is new.
func (s cellSet) add(index int) bool {
	before := s[index/64]
	s[index/64] = before | 1<<(index%64)
	return before&(1<<(index%64)) == 0
}

func points(block image.Rectangle) iter.Seq[image.Point] {
	return func(yield func(image.Point) bool) {
		for y := block.Min.Y; y < block.Max.Y; y++ {
			for x := block.Min.X; x < block.Max.X; x++ {
				if !yield(image.Pt(x, y)) {
					return
				}
			}
		}
	}
}

func line(from, to image.Point) iter.Seq[image.Point] {
	return func(yield func(image.Point) bool) {
		way := to.Sub(from)
		steps := max(way.X, -way.X, way.Y, -way.Y)
		along := func(length, step int) int {
			return (2*length*step + int(geom.Sign(float64(length)))*steps) / max(2*steps, 1)
		}
		for step := range steps + 1 {
			if !yield(from.Add(image.Pt(along(way.X, step), along(way.Y, step)))) {
				return
			}
		}
	}
}
