package bullets

import "github.com/bound-engine/bound/geom"

// zones is two boxes, each as left, right, top and bottom. A bullet needs a closer look when it ends
// a tick inside the first, or outside the second.
type zones [8]float32

func newZones(near, arena geom.Rect) (z zones) {
	for i, edge := range [...]float64{near.Min.X, near.Max.X, near.Min.Y, near.Max.Y, arena.Min.X, arena.Max.X, arena.Min.Y, arena.Max.Y} {
		z[i] = float32(geom.Clamp(edge, -2*farthest, 2*farthest))
	}
	return z
}

func (z *zones) outside(x, y float32) bool { return x < z[4] || z[5] < x || y < z[6] || z[7] < y }

// advancePlain moves the bullets from first on, and appends those that need a closer look. The vector
// form gives the same bits, since all that either does is add and compare.
func advancePlain(p *pool, first int, z *zones, marked []int32) []int32 {
	xs, ys, vxs, vys := p.x[:p.old], p.y[:p.old], p.vx[:p.old], p.vy[:p.old]
	for i := first; i < len(xs); i++ {
		x, y := xs[i]+vxs[i], ys[i]+vys[i]
		xs[i], ys[i] = x, y
		if z[0] < x && x < z[1] && z[2] < y && y < z[3] || z.outside(x, y) {
			marked = append(marked, int32(i))
		}
	}
	return marked
}
