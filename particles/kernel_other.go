//go:build !amd64 || purego

package particles

func integrate(m *motion, f *forces) uint32 { return integratePortably(m, f) }

func sample(b *Batch, m *motion, scale *[lanes]float32, looks *[lookCount]look, ago float32) {
	samplePortably(b, m, scale, looks, ago)
}
