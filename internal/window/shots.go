package window

import (
	"fmt"
	"strconv"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
)

// mostOutlined is how many bullets have their shapes shown. More would hide the picture and slow it.
const mostOutlined = 2000

// bulletFigure is the bullets in flight, and after a minus the shots that full pools have dropped.
func bulletFigure(s *stage.Scene) (string, shade) {
	flying, dropped := s.CountBullets("")
	if dropped > 0 {
		return fmt.Sprintf("%d -%.4g", flying, float64(dropped)), amber
	}
	return strconv.Itoa(flying), bright
}

func (s *shapes) drawShots() {
	ecs.Each2(s.scene.World, func(e ecs.Entity, c *components.HurtCircle, t *components.Transform) {
		if at := t.Position().Add(geom.V(c.OffsetX, c.OffsetY)).Add(s.lag(e)); !c.Disabled {
			if s.rounded(at, geom.Vec{}, 0, c.Radius, hurtInk); c.Graze > 0 {
				s.rounded(at, geom.Vec{}, 0, c.Radius+c.Graze, triggerInk)
			}
		}
	})
	left := mostOutlined
	for _, f := range s.scene.Driver().Bullets().Flights(nil) {
		for i := 0; i < len(f.X) && left > 0; i, left = i+1, left-1 {
			k, velocity, angle := f.Kind, geom.V(float64(f.VX[i]), float64(f.VY[i])), 0.0
			if k.Length > 0 {
				angle = velocity.Angle()
			}
			at := geom.V(float64(f.X[i]), float64(f.Y[i])).Sub(velocity.Scale(1 - s.fraction))
			s.rounded(at, geom.V(k.Length+k.Width, k.Height).Scale(0.5), angle, k.Radius, hitInk)
		}
	}
}

// rounded outlines a box that is grown by a radius, and turned.
func (s *shapes) rounded(at, half geom.Vec, angle, radius float64, ink shade) {
	if !s.seen.Grow(radius + half.Length()).Contains(at) {
		return
	}
	var points [16]geom.Vec
	for i := range points {
		way := geom.Direction((float64(i) + 0.5) * 360 / float64(len(points)))
		corner := geom.V(half.X*geom.Sign(way.X), half.Y*geom.Sign(way.Y))
		points[i] = s.world.toWindow(at.Add(corner.Add(way.Scale(radius)).Rotate(angle)))
	}
	for i, from := range points {
		s.pen.edge(from, points[(i+1)%len(points)], s.stroke(), ink)
	}
}
