package systems_test

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

func TestChildrenFollowWithinTheTickAndGoWithTheirParent(t *testing.T) {
	for _, order := range [][3]int{{0, 1, 2}, {2, 1, 0}, {1, 2, 0}} {
		r := newRig(t, "", order)
		var chain [3]actor
		for _, i := range order {
			chain[i] = r.thing(float64(i)*10, 0)
		}
		r.Attach(chain[2].Entity, chain[1].Entity)
		r.Attach(chain[1].Entity, chain[0].Entity)
		r.after = func() { chain[0].at().X, chain[0].at().Rotation = 100, 90 }
		r.run(1)
		r.expect(chain[2].at().Position() == geom.V(100, 20) && chain[2].at().Rotation == 90, "the grandchild is at %+v", *chain[2].at())
		r.World.Despawn(chain[0].Entity)
		r.expect(!chain[1].alive() && !chain[2].alive(), "a child outlived its parent")
	}
}

func TestAttachingKeepsThePose(t *testing.T) {
	for _, degrees := range []float64{0, 33, -170} {
		for _, facing := range []int{-1, 1} {
			r, parent := flat(t, degrees, facing)
			parent.at().Rotation, parent.at().ScaleX, parent.c().Facing = degrees, 2, facing
			child := r.thing(13, -40)
			child.at().Rotation = 25
			r.Attach(child.Entity, parent.Entity)
			r.run(1)
			r.near("the shift", child.at().Position().Sub(geom.V(13, -40)).Length(), 0, 1e-9)
			r.near("the rotation", child.at().Rotation, 25, 1e-9)
		}
	}
}

func TestAChildMirrorsUnlessToldNotTo(t *testing.T) {
	for mirror, want := range map[bool]float64{true: -10, false: 10} {
		r, parent := flat(t, mirror)
		child := r.thing(10, 0)
		r.Attach(child.Entity, parent.Entity)
		part[components.Attach](child).Mirror = mirror
		r.run(9, left)
		r.near("the offset", child.at().X-parent.at().X, want, 1e-9)
	}
}

func TestAnAttachmentLoopIsAnError(t *testing.T) {
	r := newRig(t, "")
	a, b := r.thing(0, 0), r.thing(1, 0)
	r.Attach(a.Entity, b.Entity)
	r.Attach(b.Entity, a.Entity)
	err := r.step()
	r.expect(err != nil && strings.Contains(err.Error(), "attached to itself"), "error: %v", err)
}

func TestAPlatformOnAWheelCarriesItsRider(t *testing.T) {
	r := newRig(t, "")
	hub, seat := r.thing(0, 0), r.block(40, 0, 30, 4)
	r.Attach(seat.Entity, hub.Entity)
	a := r.hero(55, 0)
	r.run(2)
	r.inside = func() { hub.at().Rotation += 2; part[components.Attach](seat).Rotation -= 2 }
	for range 200 {
		r.run(1)
		r.near("the drift", a.at().Position().Sub(seat.at().Position().Add(geom.V(0, -4))).Length(), 0, 1e-5)
	}
}
