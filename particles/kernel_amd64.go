//go:build !purego

package particles

import "golang.org/x/sys/cpu"

func integrate(m, ahead *motion, f *forces) uint32 {
	if cpu.X86.HasAVX2 {
		return integrateAVX2(m, ahead, f)
	}
	return integratePortably(m, f)
}

func sample(b *Batch, m, ahead *motion, looks *[lookCount]look, ago float32) {
	if cpu.X86.HasAVX2 {
		sampleAVX2(b, m, ahead, looks, ago)
	} else {
		samplePortably(b, m, looks, ago)
	}
}

//go:noescape
func integrateAVX2(m, ahead *motion, f *forces) uint32

//go:noescape
func sampleAVX2(b *Batch, m, ahead *motion, looks *[lookCount]look, ago float32)
