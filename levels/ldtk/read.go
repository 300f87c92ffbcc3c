package ldtk

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// farthest leaves room for positions and offsets to add up within the level format's limit.
const farthest = limit.Distance / 100

// reader reports a bad value and returns a harmless one, so that importing goes on to find the rest.
type reader struct{ *foreign.Draft }

func (r reader) within(node rawjson.Node, key string, fallback, low, high float64) float64 {
	n, ok := node.Number()
	switch {
	case node.Kind() == value.KindNone:
		return fallback
	case !ok || n < low || n > high:
		r.Fail(node, "%q must be a number from %v to %v, not %.40s", key, value.Number(low), value.Number(high), node.Raw())
		return fallback
	}
	return n
}

func (r reader) number(t *rawjson.Table, key string, fallback, low, high float64) float64 {
	return r.within(t.Get(key), key, fallback, low, high)
}

func (r reader) whole(t *rawjson.Table, key string, fallback, low, high int) int {
	n := r.number(t, key, float64(fallback), float64(low), float64(high))
	if n != math.Trunc(n) {
		r.Fail(t.Get(key), "%q must be a whole number, not %v", key, n)
	}
	return int(n)
}

func (r reader) required(t *rawjson.Table, key string, low, high int) int {
	if !t.Has(key) {
		r.Fail(t, "%q is missing from what starts here; save the project again from LDtk", key)
	}
	return r.whole(t, key, low, low, high)
}

func (r reader) vector(t *rawjson.Table, x, y string) geom.Vec {
	return geom.V(r.number(t, x, 0, -farthest, farthest), r.number(t, y, 0, -farthest, farthest))
}

// numbers reads the first few of a list. Those that it lacks are 0.
func (r reader) numbers(t *rawjson.Table, key string) (numbers [4]float64) {
	count := 0
	for item := range t.Get(key).Items() {
		if count == len(numbers) {
			break
		}
		numbers[count] = r.within(item, key, 0, -farthest, farthest)
		count++
	}
	if count < 2 && t.Has(key) {
		r.Fail(t.Get(key), "%q must be a list of numbers, not %.40s", key, t.Get(key).Raw())
	}
	return numbers
}

func (r reader) pair(t *rawjson.Table, key string) geom.Vec {
	xy := r.numbers(t, key)
	return geom.V(xy[0], xy[1])
}

func (r reader) color(t *rawjson.Table, key string) geom.Color {
	color, err := geom.ParseColor(t.Get(key).Text())
	if err != nil && t.Has(key) {
		r.Warn(t.Get(key), "%q is ignored: %v", key, err)
	}
	return color
}

// each visits the tables of a list, and refuses one that has more than most. The table that visit is
// given is reused.
func (r reader) each(t *rawjson.Table, key string, most int, visit func(*rawjson.Table)) {
	if list := t.Get(key); t.Has(key) && list.Kind() != value.KindList {
		r.Fail(list, "%q must be a list in [ ], not %.40s", key, list.Raw())
	}
	var item rawjson.Table
	count := 0
	for node := range t.Get(key).Items() {
		if count++; count > most {
			r.Fail(node, "%q has more items than the limit of %d", key, most)
		}
		if count > most || r.Full() {
			return
		}
		item.Reset(node)
		visit(&item)
	}
}

func stretch(a, b geom.Vec) geom.Vec { return geom.V(float64(a.X*b.X), float64(a.Y*b.Y)) }
