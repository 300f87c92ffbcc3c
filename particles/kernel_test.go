package particles

import (
	"math"
	"testing"

	"github.com/bound-engine/bound/geom"
)

func TestTheKernelsMatchTheirPortableForms(t *testing.T) {
	random := geom.Random(1)
	number := func() float32 { return float32(random.Between(-500, 500)) }
	var looks [lookCount]look
	for i := range looks {
		looks[i] = look{number(), geom.Color{R: uint8(i), G: uint8(3 * i), B: uint8(5 * i), A: uint8(7 * i)}}
	}
	for range 500 {
		var fast motion
		for i := range lanes {
			fast.x[i], fast.y[i], fast.vx[i], fast.vy[i], fast.scale[i] = number(), number(), number(), number(), number()
			fast.age[i], fast.ageing[i] = uint32(random.Uint64()), uint32(random.Uint64())
		}
		plain, f, ago := fast, forces{float32(random.Float()), number(), number()}, float32(random.Float())
		if integrate(&fast, &fast, &f) != integratePortably(&plain, &f) || fast != plain {
			t.Fatal("integrate differs")
		}
		var a, b Batch
		sample(&a, &fast, &fast, &looks, ago)
		if samplePortably(&b, &plain, &looks, ago); a != b {
			t.Fatal("sample differs")
		}
	}
}

func TestWaveIsASine(t *testing.T) {
	for turns := -3.0; turns < 3; turns += 0.001 {
		if got, want := wave(float32(turns)), math.Sin(2*math.Pi*turns); math.Abs(float64(got)-want) > 0.0012 {
			t.Fatalf("wave(%v) = %v, want %v", turns, got, want)
		}
	}
	if heading(0) != (vec{1, 0}) || heading(-0.25) != (vec{0, -1}) {
		t.Error("right and up are not exact")
	}
}
