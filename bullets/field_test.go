package bullets

import (
	"math"
	"slices"
	"testing"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
)

// firingRange is a field with one kind of bullet, number 2, and no terrain.
type firingRange struct {
	*Field
	world  *ecs.World
	random geom.Random
	hits   []ecs.Entity
}

const tested = 2

func newRange(t testing.TB, seed int, build func(*Kind)) *firingRange {
	book, r := NewBook(engine.Key{}), &firingRange{world: ecs.NewWorld(ecs.NewRegistry()), random: geom.Random(seed)}
	kind := book.NewKind()
	build(&kind)
	if err := book.Define("tested", kind); err != nil {
		t.Fatal(err)
	}
	r.Field = NewField(engine.Key{}, book, Outside{Random: r.random.Float, Meet: func(m Meeting) { r.hits = append(r.hits, m.Target) }})
	return r
}

func (r *firingRange) point(reach float64) geom.Vec {
	return geom.V(r.random.Between(-reach, reach), r.random.Between(-reach, reach))
}

// scatter adds circles, boxes and a few giants.
func (r *firingRange) scatter(count int, reach float64) (all []Target) {
	for i := range count {
		target := Target{Entity: r.world.Spawn(), Center: r.point(reach), Radius: r.random.Between(0.5, 12)}
		if i%2 == 0 {
			target.Half, target.Radius = geom.V(r.random.Between(0.5, 15), r.random.Between(0.5, 15)), 0
		}
		if i%50 == 49 {
			target.Radius = 150
		}
		r.AddTarget("player", target)
		all = append(all, target)
	}
	return all
}

func (r *firingRange) tick(t testing.TB) {
	r.Begin()
	if err := r.Step(geom.Rect{}.Grow(1e6), geom.Rect{}); err != nil {
		t.Fatal(err)
	}
}

// gap is the distance from a point to a target's edge.
func gap(p geom.Vec, t Target) float64 {
	return math.Hypot(max(math.Abs(p.X-t.Center.X)-t.Half.X, 0), max(math.Abs(p.Y-t.Center.Y)-t.Half.Y, 0)) - t.Radius
}

func leastGap(points []geom.Vec, t Target) float64 {
	least := math.Inf(1)
	for _, p := range points {
		least = min(least, gap(p, t))
	}
	return least
}

func TestAShotHitsEachTargetOnItsPathOnceAtAnySpeed(t *testing.T) {
	met := 0
	for seed := range 200 {
		radius, length := float64(seed%4), float64(seed%3*5)
		r := newRange(t, seed, func(k *Kind) { k.Radius, k.Length, k.Pierce = radius, length, 1000 })
		targets := r.scatter(1+seed%5*25, 250)
		from, angle, ticks := r.point(200), r.random.Between(0, 360), []int{1, 3, 40, 300}[seed/4%4]
		r.Fire(tested, from, angle, 400*tickRate/float64(ticks), ecs.Entity{})
		for range ticks {
			r.tick(t)
		}
		var path []geom.Vec
		for d := -length / 2; d <= 400+length/2; d += 0.125 {
			path = append(path, from.Add(geom.Direction(angle).Scale(d)))
		}
		for _, target := range targets {
			hits := len(slices.DeleteFunc(slices.Clone(r.hits), func(e ecs.Entity) bool { return e != target.Entity }))
			met += hits
			if least := leastGap(path, target) - radius; hits > 1 || least < -0.01 && hits == 0 || least > 0.1 && hits > 0 {
				t.Fatalf("seed %d: %d hits on a target %v from the path", seed, hits, least)
			}
		}
	}
	if met < 200 {
		t.Errorf("only %d hits were tried", met)
	}
}

func TestAShotStopsAtTheNearestTarget(t *testing.T) {
	r := newRange(t, 1, func(k *Kind) { k.Pierce = 1 })
	var order []ecs.Entity
	for _, x := range []float64{300, 100, 200} {
		order = append(order, r.world.Spawn())
		r.AddTarget("player", Target{Entity: order[len(order)-1], Center: geom.V(x, 0), Half: geom.V(0.5, 9)})
	}
	r.AddTarget("enemy", Target{Entity: r.world.Spawn(), Center: geom.V(50, 0), Radius: 9})
	r.Fire(tested, geom.Vec{}, 0, 60_000, ecs.Entity{})
	r.tick(t)
	if flying, _ := r.Count(-1); !slices.Equal(r.hits, order[1:]) || flying != 0 {
		t.Errorf("it hit %v of %v, and %d are flying", r.hits, order, flying)
	}
}

func TestAFastTargetCannotSkipAStillBullet(t *testing.T) {
	r := newRange(t, 1, func(*Kind) {})
	r.Fire(tested, geom.V(0, 1), 0, 0, ecs.Entity{})
	r.AddTarget("player", Target{Entity: r.world.Spawn(), Center: geom.V(80, 0), Moved: geom.V(160, 0), Radius: 1})
	if r.tick(t); len(r.hits) != 1 {
		t.Errorf("%d hits", len(r.hits))
	}
}

func TestTheGridFindsWhatBruteForceDoes(t *testing.T) {
	for seed := range 30 {
		r := newRange(t, seed, func(*Kind) {})
		targets := r.scatter(1+seed*seed, 900)
		for range 30 {
			at, radius := r.point(1500), r.random.Between(0, 90)
			within, nearest := 0, targets[0]
			for _, target := range targets {
				if gap(at, target) <= radius {
					within++
				}
				if target.Center.Sub(at).Length() < nearest.Center.Sub(at).Length() {
					nearest = target
				}
			}
			if found := len(r.Within(at, radius, "")); found != within || r.Nearest(at, "").Entity != nearest.Entity {
				t.Fatalf("seed %d: found %d of %d, or the wrong nearest", seed, found, within)
			}
		}
	}
}

func TestTheVectorPathGivesThePlainOnesBits(t *testing.T) {
	for count := range 70 {
		var sides [2]*firingRange
		for i := range sides {
			sides[i] = newRange(t, count, func(*Kind) {})
			r := sides[i]
			for n := range count {
				// Some land exactly on an edge of the zones.
				if n%3 == 0 {
					r.Fire(tested, geom.V(float64(r.random.Int(9)*10-41), float64(r.random.Int(9)*10-40)), 0, 60, ecs.Entity{})
				} else {
					r.Fire(tested, r.point(50), r.random.Between(0, 360), r.random.Between(0, 500), ecs.Entity{})
				}
			}
			r.Prepare()
			r.Begin()
		}
		z, a, b := newZones(geom.R(-20, -10, 30, 40), geom.R(-40, -30, 70, 70)), &sides[0].pools[tested], &sides[1].pools[tested]
		if fast, plain := advance(a, &z, sides[0].marked), advancePlain(b, 0, &z, nil); !slices.Equal(fast, plain) || !slices.Equal(a.x, b.x) || !slices.Equal(a.y, b.y) {
			t.Fatalf("%d bullets: marked %v, want %v", count, fast, plain)
		}
	}
}

func TestABeamHitsWhatADenseSamplingOfItsCurveDoes(t *testing.T) {
	met := 0
	for seed := range 150 {
		r := newRange(t, seed, func(*Kind) {})
		targets, radius := r.scatter(40, 200), r.random.Between(0, 8)
		curve := Curve{r.point(250), r.point(400), r.point(250)}
		switch seed % 10 {
		case 0:
			curve.To = curve.From
		case 1:
			curve.To = curve.From.Lerp(curve.Bend, -0.5) // it doubles back
		}
		const samples = 8000
		var points []geom.Vec
		for i := range samples + 1 {
			points = append(points, curve.At(float64(i)/samples))
		}
		crossings := r.Crossed(curve, radius, "")
		met += len(crossings)
		for _, target := range targets {
			at := slices.IndexFunc(crossings, func(c Crossing) bool { return c.Target.Entity == target.Entity })
			if least := leastGap(points, target) - radius; at < 0 && least < -tolerance || at >= 0 && least > tolerance+0.05 {
				t.Fatalf("seed %d: a target %v from the beam has crossing %d", seed, least, at)
			}
			if at >= 0 && gap(curve.At(crossings[at].When), target)-radius > 2*tolerance {
				t.Fatalf("seed %d: a target is met where the beam is not", seed)
			}
		}
	}
	if met < 200 {
		t.Errorf("only %d hits were tried", met)
	}
}

func TestACurveIsCutOnlyWhereItBends(t *testing.T) {
	pieces := func(c Curve) (count int) {
		c.cut(0, 1, 0, func(piece) bool { count++; return true })
		return count
	}
	straight, gentle, sharp := pieces(Curve{Bend: geom.V(300, 0), To: geom.V(400, 0)}), pieces(Curve{Bend: geom.V(200, 10), To: geom.V(400, 0)}), pieces(Curve{Bend: geom.V(0, 300), To: geom.V(400, 0)})
	if straight != 1 || gentle > 4 || sharp <= gentle || sharp > 32 {
		t.Errorf("%d, %d and %d pieces", straight, gentle, sharp)
	}
}
