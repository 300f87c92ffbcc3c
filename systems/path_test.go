package systems_test

import (
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

func TestPathsReachTheirStopsOnTime(t *testing.T) {
	a, b := geom.V(30, 0), geom.V(30, 40)
	for _, c := range []struct {
		mode components.Repeat
		wait float64
		at   map[int]geom.Vec // by tick, at a pixel a tick
	}{
		{components.Once, 0, map[int]geom.Vec{30: a, 70: b, 200: b}},
		{components.PingPong, 0, map[int]geom.Vec{70: b, 110: a, 140: {}, 170: a}},
		{components.Loop, 0, map[int]geom.Vec{70: b, 95: b.Scale(0.5), 120: {}, 150: a}},
		{components.PingPong, 0.5, map[int]geom.Vec{30: a, 60: a, 100: b, 130: b, 170: a}},
	} {
		for _, ease := range []geom.Ease{geom.Linear, geom.EaseInOut} {
			r := newRig(t, "", c.mode, c.wait, ease)
			e := r.thing(7, 9)
			*part[components.Path](e) = components.Path{Points: []geom.Vec{a, b}, Speed: 60, Mode: c.mode, Wait: c.wait, Ease: ease}
			for range 200 {
				r.run(1)
				if want, ok := c.at[r.Ticks]; ok {
					r.near("the miss", e.at().Position().Sub(want.Add(geom.V(7, 9))).Length(), 0, 1e-9)
				}
			}
			r.expect(part[components.Path](e).Finished == (c.mode == components.Once), "finished is wrong")
		}
	}
}

func TestAFastPathKeepsItsPaceRoundCorners(t *testing.T) {
	for _, perTick := range []int{3, 7, 23, 64} {
		r := newRig(t, "", perTick)
		e := r.thing(0, 0)
		path := part[components.Path](e)
		path.Points, path.Speed = []geom.Vec{{X: 10}, {X: 10}}, float64(perTick*60)
		for range 50 {
			r.run(1)
			along := r.Ticks * perTick % 20
			r.near("x", e.at().X, float64(min(along, 20-along)), 1e-6)
		}
	}
}

func TestAPathThatGoesNowhereStaysPut(t *testing.T) {
	r := newRig(t, "")
	e := r.thing(3, 4)
	part[components.Path](e).Points = []geom.Vec{{}, {}}
	r.run(5)
	r.expect(e.at().Position() == geom.V(3, 4), "moved to %v", e.at().Position())
}
