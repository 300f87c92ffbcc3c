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
	boxes  []movingBox
	widest float64
}

type movingBox struct {
	entity ecs.Entity
	box    geom.Rect // where it ended
	moved  geom.Vec
	swept  geom.Rect
	player bool
	team   string
}

func (x *boxIndex) reset() { x.boxes, x.widest = x.boxes[:0], 0 }

func (x *boxIndex) add(b movingBox) {
	b.swept = b.box.Union(b.box.Move(b.moved.Scale(-1)))
	x.boxes, x.widest = append(x.boxes, b), max(x.widest, b.swept.Size().X)
}

func (x *boxIndex) sort() {
	slices.SortFunc(x.boxes, func(a, b movingBox) int {
		return cmp.Or(cmp.Compare(a.swept.Min.X, b.swept.Min.X), cmp.Compare(a.entity.Index(), b.entity.Index()))
	})
}

// each visits the boxes that overlap area, or passed through it.
func (x *boxIndex) each(area geom.Rect, visit func(*movingBox)) {
	first := sort.Search(len(x.boxes), func(i int) bool { return x.boxes[i].swept.Min.X >= area.Min.X-x.widest })
	for i := first; i < len(x.boxes) && x.boxes[i].swept.Min.X < area.Max.X; i++ {
		if b := &x.boxes[i]; b.swept.Overlaps(area) && b.met(area) {
			visit(b)
		}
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
