package physics_test

import (
	"math"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// scatter is a world of random tiles and turned bodies, beside the plain outlines of them all.
type scatter struct {
	*physics.World
	random geom.Random
	rings  [][]geom.Vec
}

func newScatter(t *testing.T, seed int) *scatter {
	s := &scatter{World: physics.NewWorld(), random: geom.Random(seed)}
	origin := geom.V(-77.5, -60)
	grid := s.AddGrid(origin, geom.V(16, 12), 10, 10)
	for i := range 8 {
		ring := star(&s.random, 3+s.random.Int(8))
		shapes, err := physics.Outline(ring)
		if err != nil {
			t.Fatal(err)
		}
		at, angle := s.point(), s.random.Between(-360, 360)
		if column, row := i, s.random.Int(10); i%2 == 0 {
			grid.Set(column, row, &physics.Tile{Shapes: shapes})
			at, angle = origin.Add(geom.V(float64(column*16), float64(row*12))), 0
		} else {
			s.Place(must(s.AddBody(physics.BodyDef{Shapes: shapes, Angle: 10})), at, angle)
		}
		for j := range ring {
			ring[j] = ring[j].Rotate(angle).Add(at)
		}
		s.rings = append(s.rings, ring)
	}
	return s
}

func (s *scatter) point() geom.Vec {
	return geom.V(s.random.Between(-150, 150), s.random.Between(-150, 150))
}

func (s *scatter) box() geom.Rect {
	return geom.Standing(s.point(), s.random.Between(1, 30), s.random.Between(1, 30))
}

func corners(r geom.Rect) []geom.Vec {
	return []geom.Vec{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}

// crossing returns how far along a motion a point first crosses an outline, or infinity.
func crossing(from, motion geom.Vec, ring []geom.Vec) float64 {
	first := math.Inf(1)
	for i, a := range ring {
		edge := ring[(i+1)%len(ring)].Sub(a)
		along, on := a.Sub(from).Cross(edge)/motion.Cross(edge), a.Sub(from).Cross(motion)/motion.Cross(edge)
		if along >= 0 && along <= 1 && on >= 0 && on <= 1 {
			first = min(first, along)
		}
	}
	return first
}

func (s *scatter) overlaps(box geom.Rect) bool {
	for _, ring := range s.rings {
		for i, a := range ring {
			if box.Contains(a) || encloses(ring, box.Min) || crossing(a, ring[(i+1)%len(ring)].Sub(a), corners(box)) <= 1 {
				return true
			}
		}
	}
	return false
}

// sweep finds the first contact as a corner of either outline crossing an edge of the other.
func (s *scatter) sweep(box geom.Rect, motion geom.Vec) float64 {
	first := math.Inf(1)
	for _, ring := range s.rings {
		for _, p := range corners(box) {
			first = min(first, crossing(p, motion, ring))
		}
		for _, p := range ring {
			first = min(first, crossing(p, motion.Scale(-1), corners(box)))
		}
	}
	return first
}

func TestQueriesMatchBruteForce(t *testing.T) {
	for seed := range 150 {
		s := newScatter(t, seed)
		for range 100 {
			box, motion := s.box(), s.point().Scale([]float64{0.1, 1, 50}[s.random.Int(3)])
			if s.random.Int(3) == 0 {
				motion.X = 0
			}
			inside := s.overlaps(box)
			if s.OverlapsBox(box, physics.Filter{}) != inside {
				t.Fatalf("seed %d: OverlapsBox(%v) should be %v", seed, box, inside)
			}
			if inside {
				if shift, found := s.FreeSpot(box, 400, physics.Filter{}); !found || s.overlaps(box.Move(shift).Grow(-1e-3)) {
					t.Fatalf("seed %d: FreeSpot(%v) = %v, %v", seed, box, shift, found)
				}
				continue
			}
			check := func(what string, hit physics.Hit, found bool, want float64) {
				if found != (want <= 1) || math.Abs(hit.Fraction-min(want, 1))*motion.Length() > 1e-3 || found && hit.Normal.Dot(motion) >= 0 {
					t.Fatalf("seed %d: %s from %v along %v gives %+v, want %v", seed, what, box, motion, hit, want)
				}
			}
			hit, found := s.CastBox(box, motion, physics.Filter{})
			check("a box", hit, found, s.sweep(box, motion))
			hit, found = s.CastRay(box.Min, motion, physics.Filter{})
			check("a ray", hit, found, s.sweep(geom.Rect{Min: box.Min, Max: box.Min}, motion))
		}
	}
}

func TestARayDoesNotSlipDownASeam(t *testing.T) {
	w := physics.NewWorld()
	grid, tile := w.AddGrid(geom.Vec{}, geom.V(16, 16), 4, 1), &physics.Tile{Shapes: []physics.Shape{physics.Box(geom.R(0, 0, 16, 16))}}
	for column := -1; column <= 4; column++ {
		grid.Set(column, 0, tile)
	}
	for _, height := range []float64{1, 128, 256, 1000} {
		for _, x := range []float64{16, 32, 48} {
			hit, found := w.CastRay(geom.V(x, -height), geom.V(0, 2*height), physics.Filter{})
			if !found || math.Abs(hit.Fraction-0.5) > 1e-9 || hit.Normal != geom.V(0, -1) {
				t.Errorf("from (%v, %v): %+v", x, -height, hit)
			}
		}
	}
}

func TestARayFromASurfaceHitsIt(t *testing.T) {
	w := physics.NewWorld()
	must(w.AddBody(physics.BodyDef{Shapes: []physics.Shape{physics.Box(geom.R(0, 0, 16, 16)), physics.Box(geom.R(16, 0, 16, 16))}}))
	for _, c := range []struct {
		from, motion geom.Vec
		hits         bool
	}{
		{geom.V(8, 0), geom.V(0, 4), true}, {geom.V(0, 8), geom.V(300, 9), true}, {geom.V(8, 16), geom.V(0, -4), true},
		{geom.V(8, 0), geom.V(0, -4), false}, {geom.V(8, 0), geom.V(40, 0), false}, {geom.V(8, 8), geom.V(0, 40), false},
	} {
		if hit, found := w.CastRay(c.from, c.motion, physics.Filter{}); found != c.hits || found && math.Abs(hit.Fraction) > 1e-9 || hit.Fraction < 0 {
			t.Errorf("from %v along %v: %v, %+v", c.from, c.motion, found, hit)
		}
	}
}

func TestFiltersAndOneWaysAndStaleHandles(t *testing.T) {
	w := physics.NewWorld()
	add := func(y float64, oneWay bool) physics.Body {
		return must(w.AddBody(physics.BodyDef{Position: geom.V(0, y), Shapes: []physics.Shape{physics.Box(geom.R(-9, 0, 18, 2))}, Surface: physics.Surface{OneWay: oneWay}}))
	}
	stale := add(5, false)
	w.RemoveBody(stale)
	ledge, floor, cellar := add(10, true), add(20, false), add(30, false)
	w.RemoveBody(stale)
	for filter, want := range map[physics.Filter]physics.Body{
		{}: ledge, {SkipOneWay: true}: floor, {Ignore: ledge}: floor, {Only: cellar}: cellar, {Only: stale}: {},
	} {
		if hit, _ := w.CastBox(geom.R(0, 0, 1, 1), geom.V(0, 50), filter); hit.Body != want {
			t.Errorf("%+v hits %v, want %v", filter, hit.Body, want)
		}
	}
	for from, motion := range map[geom.Vec]geom.Vec{{Y: 15}: {Y: -20}, {X: -20, Y: 10.5}: {X: 40}} {
		if _, found := w.CastBox(geom.Standing(from, 1, 1), motion, physics.Filter{}); found {
			t.Errorf("a one-way shape stopped a move along %v", motion)
		}
	}
}
