//go:build !amd64 || purego

package particles

func integrate(m, _ *motion, f *forces) uint32 { return integratePortably(m, f) }

func sample(b *Batch, m, _ *motion, looks *[lookCount]look, ago float32) {
	samplePortably(b, m, looks, ago)
}
