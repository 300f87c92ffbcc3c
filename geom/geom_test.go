package geom

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestRotationKeepsLengthAndTurnsByTheAngle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v := V(rapid.Float64Range(1, 1e4).Draw(t, "x"), 0)
		degrees := rapid.Float64Range(-179, 179).Draw(t, "degrees")
		turned := v.Rotate(degrees)
		if math.Abs(turned.Length()-v.X) > 1e-9 || math.Abs(turned.Angle()-degrees) > 1e-9 {
			t.Fatalf("%v turned by %v is %v", v, degrees, turned)
		}
	})
	if got := V(3, 0).Rotate(450); got != V(0, 3) {
		t.Errorf("a quarter turn gave %v", got)
	}
}

func TestEasingsAreContinuousFromZeroToOne(t *testing.T) {
	for _, name := range Linear.Choices() {
		ease, last := Ease(name), 0.0
		for i := range 1001 {
			now := ease.At(float64(i) / 1000)
			if math.Abs(now-last) > 0.02 {
				t.Fatalf("%s jumps from %v to %v at step %d", name, last, now, i)
			}
			last = now
		}
		if last != 1 || (ease != Linear && ease.At(0.25) == 0.25) {
			t.Errorf("%s ends at %v, or is linear", name, last)
		}
	}
}

func TestRandomSequenceIsSplitMix64(t *testing.T) {
	var r Random
	if got := r.Uint64(); got != 0xe220a8397b1dcdaf {
		t.Fatalf("first value %#x", got)
	}
	var counts [6]int
	for range 6000 {
		counts[r.Int(6)]++
	}
	for face, n := range counts {
		if n < 850 || n > 1150 {
			t.Errorf("face %d came up %d times in 6000", face, n)
		}
	}
}

func TestSharedEdgeIsNoOverlap(t *testing.T) {
	a := Standing(V(8, 16), 16, 16)
	if a != R(0, 0, 16, 16) || a.Overlaps(a.Move(V(16, 0))) || !a.Overlaps(a.Move(V(15.9, 0))) {
		t.Errorf("wrong box or overlap for %v", a)
	}
}
