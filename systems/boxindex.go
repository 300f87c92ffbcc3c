package systems

import (
	"cmp"
	"slices"
	"sort"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// boxIndex finds, among many moving boxes, those that met another during the tick.
type boxIndex struct {
	boxes   []movingBox
	byLeft  []leftEdge
	widest  float64
	queries int
}

// sortAfter is how many queries it takes for sorting to cost less than trying every box.
const sortAfter = 16

type leftEdge struct {
	x   float64
	box int
}

type movingBox struct {
	entity ecs.Entity
	box    geom.Rect // where it ended
	moved  geom.Vec
	swept  geom.Rect
	player bool
	team   string
}

func (x *boxIndex) reset() { *x = boxIndex{boxes: x.boxes[:0], byLeft: x.byLeft[:0]} }

func (x *boxIndex) add(b movingBox) {
	b.swept = b.box.Union(b.box.Move(b.moved.Scale(-1)))
	x.boxes, x.widest = append(x.boxes, b), max(x.widest, b.swept.Size().X)
}

func (x *boxIndex) sort() {
	for i := range x.boxes {
		x.byLeft = append(x.byLeft, leftEdge{x.boxes[i].swept.Min.X, i})
	}
	slices.SortFunc(x.byLeft, func(a, b leftEdge) int {
		if a.x != b.x {
			return cmp.Compare(a.x, b.x)
		}
		return a.box - b.box
	})
}

// each visits the boxes that overlap area, or passed through it.
func (x *boxIndex) each(area geom.Rect, visit func(*movingBox)) {
	offer := func(b *movingBox) {
		if b.swept.Overlaps(area) && b.met(area) {
			visit(b)
		}
	}
	if x.queries++; x.queries < sortAfter {
		for i := range x.boxes {
			offer(&x.boxes[i])
		}
		return
	}
	if x.queries == sortAfter {
		x.sort()
	}
	first := sort.Search(len(x.byLeft), func(i int) bool { return x.byLeft[i].x >= area.Min.X-x.widest })
	for i := first; i < len(x.byLeft) && x.byLeft[i].x < area.Max.X; i++ {
		offer(&x.boxes[x.byLeft[i].box])
	}
}

// met reports whether the box ended in area or crossed it. Merely leaving it does not count.
func (b *movingBox) met(area geom.Rect) bool {
	if b.box.Overlaps(area) {
		return true
	}
	start := b.box.Move(b.moved.Scale(-1))
	if start.Overlaps(area.Grow(hair)) {
		return false
	}
	enter, leave := 0.0, 1.0
	clip := func(moved, near, far float64) {
		if moved != 0 {
			enter, leave = max(enter, min(near/moved, far/moved)), min(leave, max(near/moved, far/moved))
		} else if near >= 0 || far <= 0 {
			leave = 0
		}
	}
	clip(b.moved.X, area.Min.X-start.Max.X, area.Max.X-start.Min.X)
	clip(b.moved.Y, area.Min.Y-start.Max.Y, area.Max.Y-start.Min.Y)
	return enter < leave-1e-9
}
