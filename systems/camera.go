package systems

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/detmath"
)

// view is what the camera keeps from tick to tick.
type view struct {
	placed           bool
	focus            geom.Vec // the middle of the dead zone
	ahead            float64
	roomZoom         float64
	zoom, zoomBefore float64
	subject          ecs.Entity
}

// SnapCamera has the camera jump to its target, rather than glide, the next time that it moves.
func (s *Scene) SnapCamera() { s.view.placed = false }

// View returns the part of the world that the camera sees, leaving out shake.
func (s *Scene) View() geom.Rect {
	middle, zoom, _ := Driver{s}.CameraBetween(1)
	half := s.Screen.Scale(0.5 / zoom)
	return geom.Rect{Min: middle.Sub(half), Max: middle.Add(half)}
}

// CameraBetween returns the camera a fraction of the way through the last tick, and whom it follows.
func (d Driver) CameraBetween(fraction float64) (middle geom.Vec, zoom float64, subject ecs.Entity) {
	s := d.scene
	if t := ecs.Get[components.Transform](s.World, s.Camera); t != nil {
		middle, _ = t.Between(fraction)
	}
	return middle, geom.Lerp(s.view.zoomBefore, s.view.zoom, fraction), s.view.subject
}

func (s *Scene) placeNewCamera() {
	if !s.view.placed {
		s.aimCamera()
	}
}

func moveCamera(s *Scene) {
	if camera := ecs.Get[components.Camera](s.World, s.Camera); camera != nil && camera.Shake > 0 {
		if camera.Shake = float64(camera.Shake * (1 - closing(camera.ShakeTime/2.5))); camera.Shake < 0.3 {
			camera.Shake = 0
		}
	}
	s.aimCamera()
}

// closing returns the share of a gap that is closed in one tick, given its time constant.
func closing(lag float64) float64 {
	if lag <= 0 {
		return 1
	}
	return 1 - detmath.Exp(-TickTime/lag)
}

func (s *Scene) aimCamera() {
	camera, t, v := ecs.Get[components.Camera](s.World, s.Camera), ecs.Get[components.Transform](s.World, s.Camera), &s.view
	if camera == nil || t == nil {
		return
	}
	share := closing(camera.Lag)
	if !v.placed {
		share = 1
	}
	target, found := s.cameraTarget(camera)
	goal, bounds, roomZoom := t.Position(), s.Bounds, 1.0
	if found {
		goal = v.lead(camera, target, ecs.Get[components.Character](s.World, v.subject))
		bounds, roomZoom = s.roomAt(target)
	}
	if v.roomZoom = geom.Lerp(v.roomZoom, roomZoom, share); math.Abs(v.roomZoom-roomZoom) < 1e-4 {
		v.roomZoom = roomZoom
	}
	v.zoom = max(float64(camera.Zoom*v.roomZoom), 0.01)
	if camera.Follow && camera.Bounded && bounds != (geom.Rect{}) {
		half := s.Screen.Scale(0.5 / v.zoom)
		goal = keepInside(goal, half, bounds)
		// Zooming out must not show what is outside the level, even for a moment.
		t.SetPosition(keepInside(t.Position(), half, s.Bounds.Union(bounds)))
	}
	if next := t.Position().Lerp(goal, share); goal.Sub(next).Length() > 0.02 {
		goal = next
	}
	if t.SetPosition(goal); !v.placed {
		t.Snap()
		v.zoomBefore, v.placed = v.zoom, found
	}
}

// cameraTarget returns the feet of the camera's target, or the middle of all the players'.
func (s *Scene) cameraTarget(camera *components.Camera) (at geom.Vec, found bool) {
	if s.view.subject = (ecs.Entity{}); !camera.Follow {
		return at, false
	}
	if t := ecs.Get[components.Transform](s.World, camera.Target); t != nil {
		s.view.subject = camera.Target
		return t.Position(), true
	}
	var spread geom.Rect
	players := 0
	ecs.Each2(s.World, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		if c.Player == 0 {
			return
		}
		point := geom.Rect{Min: t.Position(), Max: t.Position()}
		if players++; players == 1 {
			spread, s.view.subject = point, e
		} else {
			spread, s.view.subject = spread.Union(point), ecs.Entity{}
		}
	})
	return spread.Center(), players > 0
}

// lead drags the dead zone after the target, and returns where the camera wants to be. C may be nil.
func (v *view) lead(camera *components.Camera, target geom.Vec, c *components.Character) geom.Vec {
	if !v.placed {
		v.focus, v.ahead = target, 0
	}
	half := geom.V(camera.DeadZoneWidth, camera.DeadZoneHeight).Scale(0.5)
	v.focus = keepInside(v.focus, geom.Vec{}, geom.Rect{Min: target.Sub(half), Max: target.Add(half)})
	if c != nil && (c.Grounded || c.Motion == components.Climbing) {
		v.focus.Y = geom.Lerp(v.focus.Y, target.Y, closing(0.25))
	}
	// A short step the other way barely turns the view.
	if c != nil && c.MoveX != 0 && math.Abs(c.VX) > c.RunSpeed/2 {
		v.ahead = geom.Lerp(v.ahead, float64(geom.Sign(c.VX)*camera.LookAhead), closing(0.45))
	}
	return v.focus.Add(geom.V(camera.OffsetX+v.ahead, camera.OffsetY))
}

func (s *Scene) roomAt(feet geom.Vec) (bounds geom.Rect, zoom float64) {
	bounds, zoom = s.Bounds, 1
	smallest := math.Inf(1)
	ecs.Each2(s.World, func(_ ecs.Entity, room *components.Room, t *components.Transform) {
		if box, size := room.At(t.Position()), room.Width*room.Height; box.Contains(feet.Add(geom.V(0, -1))) && size < smallest {
			bounds, zoom, smallest = box, room.Zoom, size
		}
	})
	return bounds, zoom
}

// keepInside moves the middle of a view to keep it within bounds, or centres one too large for them.
func keepInside(middle, half geom.Vec, bounds geom.Rect) geom.Vec {
	axis := func(at, half, low, high float64) float64 {
		if high-low < half+half {
			return (low + high) / 2
		}
		return geom.Clamp(at, low+half, high-half)
	}
	return geom.V(axis(middle.X, half.X, bounds.Min.X, bounds.Max.X), axis(middle.Y, half.Y, bounds.Min.Y, bounds.Max.Y))
}
