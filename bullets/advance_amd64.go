//go:build !purego

package bullets

// advanceFours needs only SSE2, which every amd64 has. The count is a multiple of 4, and marked has
// room for as many.
//
//go:noescape
func advanceFours(x, y, vx, vy *float32, count int, z *zones, marked *int32) (found int)

func advance(p *pool, z *zones, marked []int32) []int32 {
	fours, found := p.old&^3, 0
	if fours > 0 {
		found = advanceFours(&p.x[0], &p.y[0], &p.vx[0], &p.vy[0], fours, z, &marked[:fours][0])
	}
	return advancePlain(p, fours, z, marked[:found])
}
