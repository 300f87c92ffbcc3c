package systems_test

import (
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
)

func (r *rig) camera() *components.Camera { return part[components.Camera](actor{r.Camera, r}) }

func TestTheCameraStartsOnItsTargetAndIgnoresTheDeadZone(t *testing.T) {
	for _, zone := range []float64{0, 16, 101} {
		r := newRig(t, "", zone)
		target := r.thing(900, 500)
		r.camera().Target, r.camera().DeadZoneWidth, r.camera().DeadZoneHeight = target.Entity, zone, zone
		for _, wander := range []float64{0, zone / 2, -zone / 2} {
			target.at().SetPosition(geom.V(900+wander, 500-wander))
			r.run(1)
			r.expect(r.View().Center() == geom.V(900, 484), "the view is at %v", r.View().Center())
		}
		target.at().X = 1200
		for last := 900.0; r.Ticks < 150; last = r.View().Center().X {
			r.run(1)
			r.expect(r.View().Center().X >= last && r.View().Center().X < last+40, "jerked from %v to %v", last, r.View().Center().X)
		}
		r.near("x at rest", r.View().Center().X, 1200-zone/2, 0)
	}
}

func TestTheCameraLooksAheadOfARunner(t *testing.T) {
	for _, side := range []float64{-1, 1} {
		for _, ahead := range []float64{0, 32, 80} {
			r, a := flat(t, side, ahead)
			r.camera().LookAhead, r.camera().Lag, r.camera().DeadZoneWidth = ahead, 0, 0
			r.run(240, toward(side))
			r.near("the lead", r.View().Center().X-a.at().X, side*ahead, 0.1)
		}
	}
}

func TestTheViewStaysInsideTheLevelAtAnyZoom(t *testing.T) {
	bounds, random := geom.R(-50, 20, 1000, 600), geom.Random(2)
	r := newRig(t, "")
	r.driver.EnterLevel(r.Spawn("", geom.Vec{}), bounds)
	target := r.thing(0, 0)
	r.camera().Target = target.Entity
	for range 40 {
		zoom := random.Between(0.4, 3)
		r.camera().Zoom = zoom
		target.at().SetPosition(geom.V(random.Between(-500, 1500), random.Between(-500, 1000)))
		for range 20 {
			r.run(1)
			r.expect(bounds.Grow(1e-9).Union(r.View()) == bounds.Grow(1e-9), "sees %v", r.View())
			r.near("the view's width", r.View().Size().X, 320/zoom, 1e-9)
		}
	}
	r.camera().Zoom = 0.1
	r.run(1)
	r.near("a small level's distance from the middle", r.View().Center().Sub(bounds.Center()).Length(), 0, 1e-9)
}

func TestRoomsHoldAndZoomTheView(t *testing.T) {
	r := newRig(t, "")
	target := r.thing(5, 170)
	r.camera().Target = target.Entity
	rooms := []geom.Rect{geom.R(0, 0, 320, 180), geom.R(320, 0, 320, 180), geom.R(400, 90, 160, 90)}
	for _, box := range rooms {
		*part[components.Room](r.thing(box.Center().X, box.Max.Y)) = components.Room{
			Area: components.Area{Width: box.Size().X, Height: box.Size().Y}, Zoom: 320 / box.Size().X,
		}
	}
	for i, box := range rooms {
		target.at().X = box.Min.X + 5
		r.run(1)
		r.expect(r.View() == box == (i == 0), "only the first room should be cut to; the view is %v", r.View())
		r.run(150)
		r.near("the view's distance from the room", r.View().Min.Sub(box.Min).Length()+r.View().Max.Sub(box.Max).Length(), 0, 0)
	}
}

func TestTheCameraFramesAllPlayersOrStaysWhereItIsPut(t *testing.T) {
	r, _ := flat(t)
	r.hero(100, 0).c().Player = 2
	r.camera().Shake = 8
	r.run(60)
	r.expect(r.View().Center() == geom.V(50, -16) && r.camera().Shake == 0, "at %v, shaking by %v", r.View().Center(), r.camera().Shake)
	r.camera().Follow = false
	r.Teleport(r.Camera, geom.V(-7, 9))
	r.run(30, right)
	r.expect(r.View().Center() == geom.V(-7, 9), "moved to %v", r.View().Center())
}
