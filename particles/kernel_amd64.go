//go:build !purego

package particles

import "golang.org/x/sys/cpu"

func integrate(m *motion, f *forces) uint32 {
	if cpu.X86.HasAVX2 {
		return integrateAVX2(m, f)
	}
	return integratePortably(m, f)
}

func sample(b *Batch, m *motion, scale *[lanes]float32, looks *[lookCount]look, ago float32) {
	if cpu.X86.HasAVX2 {
		sampleAVX2(b, m, scale, looks, ago)
	} else {
		samplePortably(b, m, scale, looks, ago)
	}
}

//go:noescape
func integrateAVX2(m *motion, f *forces) uint32

//go:noescape
func sampleAVX2(b *Batch, m *motion, scale *[lanes]float32, looks *[lookCount]look, ago float32)
