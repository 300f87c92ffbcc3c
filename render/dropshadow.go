package render

import (
	"math"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

const (
	// dropDepth is how far a drop shadow reaches into the ground, at its middle.
	dropDepth = 4
	// dropColumns bounds the strips that one is made of.
	dropColumns = 32
)

// drawDropShadows puts a shadow under each character, a strip at a time, on the first thing below that strip.
func (r *Renderer) drawDropShadows(v *view) {
	f, w := &r.lit, v.scene.World
	shadows := &f.settings.Shadows
	if !(shadows.Drop > 0) || !f.quality.runs(components.EffectShadows) {
		return
	}
	r.mark(finish{flat: true})
	world := upright(f.screen.Min.Sub(f.corner), geom.V(f.zoom, f.zoom))
	seen := world.visible(f.screen)
	ecs.Each2(w, func(e ecs.Entity, c *components.Character, t *components.Transform) {
		feet, _ := t.Between(v.fraction)
		half := c.Width/2 + 2
		// It starts above the feet, since the uphill side of a slope is.
		area := geom.R(feet.X-half, feet.Y-min(half, c.Height), 2*half, shadows.DropReach+half)
		look, m := ecs.Get[components.Sprite](w, e), ecs.Get[components.Material](w, e)
		if !area.Overlaps(seen) || look == nil || look.Hidden || m != nil && !m.Shadow || presence(w, e) == 0 {
			return
		}
		f.casters.collect(v, area)
		columns := min(math.Ceil(2*half), dropColumns)
		for column := 0.5; column < columns; column++ {
			across := 2*column/columns - 1
			x := feet.X + across*half
			floor, thickness := f.casters.floorAt(x, area.Min.Y)
			gone := max(floor-feet.Y, 0) / shadows.DropReach
			if round := 1 - across*across/(1-0.6*gone); gone < 1 && round > 0 {
				shade := plain().times(geom.Color{A: 255}, shadows.Drop*look.Opacity*(1-gone)*min(2*round, 1))
				strip := geom.R(x-half/columns, floor, 2*half/columns, min(dropDepth*math.Sqrt(round), thickness))
				r.batch.add(&world, strip, r.atlas.white, shade)
			}
		}
	})
}

// floorAt returns the highest top of a solid below a point, or infinity, and how thick that solid is there.
func (c *casters) floorAt(x, from float64) (floor, thickness float64) {
	floor = math.Inf(1)
	for i := range c.solids {
		s := &c.solids[i]
		if x < s.bounds.Min.X || x >= s.bounds.Max.X {
			continue
		}
		ring, top, bottom := c.corners[s.first:s.end], math.Inf(1), math.Inf(-1)
		for j, a := range ring {
			if b := ring[(j+1)%len(ring)]; (a.X <= x) != (b.X <= x) {
				y := geom.Lerp(a.Y, b.Y, (x-a.X)/(b.X-a.X))
				top, bottom = min(top, y), max(bottom, y)
			}
		}
		if top < from && bottom > from+dropDepth {
			return math.Inf(1), 0 // the strip is in a wall
		}
		if top >= from && top < floor {
			floor, thickness = top, max(bottom-top, 2)
		}
	}
	return floor, thickness
}
