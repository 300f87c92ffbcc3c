//go:build !amd64 || purego

package bullets

func advance(p *pool, z *zones, marked []int32) []int32 { return advancePlain(p, 0, z, marked[:0]) }
