package physics_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// star returns a random outline, mostly concave, that cannot cross itself.
func star(random *geom.Random, corners int) []geom.Vec {
	var ring []geom.Vec
	for i := range corners {
		ring = append(ring, geom.Direction((float64(i)+random.Float()*0.4)*360/float64(corners)).Scale(random.Between(5, 40)))
	}
	if random.Int(2) == 0 {
		slices.Reverse(ring)
	}
	return ring
}

// skyline returns an outline on whole pixels, full of corners that are in line with one another.
func skyline(random *geom.Random, columns int) []geom.Vec {
	ring := []geom.Vec{geom.V(float64(columns*4-20), 20), geom.V(-20, 20)}
	for i := range columns {
		top := float64(16 - 4*random.Int(5))
		ring = append(ring, geom.V(float64(i*4-20), top), geom.V(float64(i*4-16), top))
	}
	return ring
}

// encloses counts how often a line from p crosses the outline.
func encloses(ring []geom.Vec, p geom.Vec) (inside bool) {
	for i, a := range ring {
		if b := ring[(i+1)%len(ring)]; (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	return inside
}

func TestAnOutlinesPiecesCoverItExactlyOnce(t *testing.T) {
	for seed := range 600 {
		random := geom.Random(seed)
		ring := []func(*geom.Random, int) []geom.Vec{star, skyline}[seed%2](&random, 3+random.Int(30))
		shapes, err := physics.Outline(ring)
		if err != nil {
			t.Fatalf("seed %d: %v: %v", seed, err, ring)
		}
		for range 200 {
			p, covers := geom.V(random.Between(-40, 60), random.Between(-40, 40)), 0
			for i := range shapes {
				if encloses(shapes[i].Corners(), p) {
					covers++
				}
			}
			if covers > 1 || covers == 1 != encloses(ring, p) {
				t.Fatalf("seed %d: %v is in %d pieces of %v", seed, p, covers, ring)
			}
		}
	}
}

func TestBadOutlinesAreRefused(t *testing.T) {
	for _, c := range []struct {
		want string
		ring []geom.Vec
	}{
		{"no area", nil},
		{"no area", []geom.Vec{{}, {X: 1, Y: 1}, {X: 5, Y: 5}}},
		{"crosses itself", []geom.Vec{{}, {X: 9, Y: 9}, {X: 9}, {Y: 9}}},
		{"itself", []geom.Vec{{}, {X: 4, Y: 4}, {X: 9, Y: 12}, {X: 9, Y: -3}, {X: 4, Y: 4}, {Y: 7}}},
		{"not a number", []geom.Vec{{}, {X: math.NaN()}, {Y: 9}}},
		{"the limit", make([]geom.Vec, 1025)},
	} {
		if shapes, err := physics.Outline(c.ring); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.6v: %d shapes and error %v, want %q", c.ring, len(shapes), err, c.want)
		}
	}
}

func BenchmarkLargestOutline(b *testing.B) {
	ring := star(new(geom.Random), 1024)
	for b.Loop() {
		if _, err := physics.Outline(ring); err != nil {
			b.Fatal(err)
		}
	}
}
