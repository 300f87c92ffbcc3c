package particles_test

import (
	"math"
	"math/bits"
	"slices"
	"testing"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/particles"
	"github.com/bound-engine/bound/physics"
)

// rig is one emitter at (0, 0), 100 pixels above a thin floor.
type rig struct {
	*testing.T
	particles.Setting
	pool    particles.Pool
	program particles.Program
	source  *particles.Source
	owner   ecs.Entity
}

func rigOf(t *testing.T, effect *particles.Effect) *rig {
	r := &rig{T: t, Setting: particles.Setting{Emitting: true}, owner: ecs.NewWorld(ecs.NewRegistry()).Spawn()}
	terrain := physics.NewWorld()
	terrain.AddGrid(geom.V(-1000, 100), geom.V(2000, 1), 1, 1).Set(0, 0, &physics.Tile{Shapes: []physics.Shape{physics.Box(geom.R(0, 0, 2000, 1))}})
	r.pool.Init(engine.Key{}, terrain)
	r.program.Load(engine.Key{}, effect)
	return r
}

func newRig(t *testing.T, fields string) *rig {
	t.Helper()
	effect, err := particles.Parse("test.json", `{"version": 1, `+fields+`}`)
	if err != nil {
		t.Fatal(err)
	}
	return rigOf(t, effect)
}

type particle struct {
	at, velocity, facing geom.Vec
	size                 float64
	color                geom.Color
	frame                int
	part                 string
}

func (r *rig) run(ticks int) []particle {
	for range ticks {
		r.source = r.pool.Hold(r.source, r.owner, &r.program, &r.Setting)
		r.pool.Step()
	}
	return r.all()
}

// idle runs with no emitter.
func (r *rig) idle(ticks int) []particle {
	for range ticks {
		r.pool.Step()
	}
	return r.all()
}

func (r *rig) all() (all []particle) {
	for _, source := range r.pool.Sources() {
		for b := range r.pool.Batches(source, 0, new(particles.Batch)) {
			for alive := b.Alive; alive != 0; alive &= alive - 1 {
				i := bits.TrailingZeros32(alive)
				all = append(all, particle{geom.V(float64(b.X[i]), float64(b.Y[i])), b.Velocity(i), b.Facing(i), float64(b.Size[i]), b.Color[i], b.Frame(i), b.Part.Name})
			}
		}
	}
	if live, _ := r.pool.Count(); live != len(all) {
		r.Fatalf("the count is %d, with %d particles", live, len(all))
	}
	return all
}

func (r *rig) near(what string, got, want geom.Vec, within float64) {
	if r.Helper(); !(got.Sub(want).Length() <= within) {
		r.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestShapesAreFilled(t *testing.T) {
	for fields, want := range map[string]struct {
		bounds geom.Rect
		hole   float64
	}{
		`"x": 3, "y": 4`:                                               {geom.R(3, 4, 0, 0), 5},
		`"shape": "line", "width": 40`:                                 {geom.R(-20, 0, 40, 0), 0},
		`"shape": "box", "width": 40, "height": 10`:                    {geom.R(-20, -5, 40, 10), 0},
		`"shape": "circle", "radius": 20`:                              {geom.R(-20, -20, 40, 40), 0},
		`"shape": "ring", "radius": 20`:                                {geom.R(-20, -20, 40, 40), 20},
		`"shape": "cone", "radius": 20, "direction": 45, "spread": 90`: {geom.R(0, 0, 20, 20), 0},
	} {
		r := newRig(t, `"burst": 5000, "speed": 0, `+fields)
		all := r.run(1)
		bounds, hole := geom.Rect{Min: all[0].at, Max: all[0].at}, math.Inf(1)
		for _, p := range all {
			bounds, hole = bounds.Union(geom.Rect{Min: p.at, Max: p.at}), min(hole, p.at.Length())
		}
		r.near(fields+": the top left", bounds.Min, want.bounds.Min, 1)
		r.near(fields+": the bottom right", bounds.Max, want.bounds.Max, 1)
		r.near(fields+": the hole", geom.V(hole, 0), geom.V(want.hole, 0), 1)
	}
}

func TestBirthsAndDeathsKeepTime(t *testing.T) {
	for _, c := range []struct {
		fields             string
		ticks, held, burst int
	}{
		{`"rate": 20, "life": 9`, 120, 40, 5},
		{`"rate": 120, "life": 0.5`, 120, 60, 0},
		{`"rate": 60, "life": 9, "delay": 0.5, "duration": 1`, 120, 60, 60},
		{`"burst": 7, "life": 9, "delay": 1`, 60, 0, 0},
		{`"burst": 7, "life": 9, "delay": 1`, 61, 7, 7},
		{`"burst": 7, "life": 9, "interval": 0.5`, 100, 28, 7},
		{`"burst": 7, "life": 9, "rate": 60`, 10, 17, 7},
		{`"burst": 7, "life": 1`, 60, 7, 7},
		{`"burst": 7, "life": 1`, 61, 0, 0},
		{`"burst": 7, "life": 0.01`, 1, 7, 7},
		{`"burst": 7, "life": 0.01`, 2, 0, 0},
		{`"rate": 60, "life": 9, "prewarm": 2`, 1, 121, 1},
	} {
		held, once := newRig(t, c.fields), newRig(t, c.fields)
		once.pool.Burst(&once.program, geom.Vec{}, particles.Options{})
		if a, b := len(held.run(c.ticks)), len(once.idle(c.ticks)); a != c.held || b != c.burst {
			t.Errorf("%s after %d ticks: %d from an emitter and %d from a burst, want %d and %d", c.fields, c.ticks, a, b, c.held, c.burst)
		}
		if held.idle(600); len(held.pool.Sources()) > 0 {
			t.Errorf("%s runs on with no emitter", c.fields)
		}
	}
}

func TestForces(t *testing.T) {
	const still = `"burst": 1, "life": 9, "speed": 0, `
	for fields, want := range map[string]geom.Vec{
		still + `"gravity": 60, "wind": -30`:                                          {X: -30, Y: 60},
		still + `"x": 5000, "vortex": 50`:                                             {Y: 50},
		still + `"attractors": [{"x": 500, "pull": 40}]`:                              {X: 40},
		still + `"attractors": [{"x": 500, "reach": 400}]`:                            {},
		`"burst": 1, "life": 9, "speed": 100, "direction": 0, "spread": 0, "drag": 1`: {X: 100 / math.E},
	} {
		r := newRig(t, fields)
		r.near(fields, r.run(60)[0].velocity, want, 0.3)
	}
	if left := newRig(t, still+`"attractors": [{"x": 30, "absorb": 5}]`).run(60); len(left) > 0 {
		t.Error("an attractor did not absorb")
	}
	stirred := newRig(t, `"burst": 2, "life": 9, "speed": 0, "turbulence": 50`).run(60)
	if a, b := stirred[0].velocity, stirred[1].velocity; a == b || a.Length() == 0 || a.Length() > 71 {
		t.Errorf("turbulence gave %v and %v", a, b)
	}
}

func TestLooksFollowTheirCurves(t *testing.T) {
	r := newRig(t, `"burst": 1, "scale": 2, "size": [[0.25, 0], [0.75, 10]], "color": ["#ff0000", "#0000ff"], "opacity": [1, 0],
		"rotation": 30, "spin": 120, "frame": [4, 6], "animate": true`)
	if p := r.run(1)[0]; p.size != 0 || p.color != (geom.Color{R: 255, A: 255}) || p.frame != 4 {
		t.Errorf("at birth: %+v", p)
	}
	p := r.run(30)[0]
	if math.Abs(p.size-10) > 0.2 || p.color != (geom.Color{R: 127, B: 128, A: 127}) || p.frame != 5 {
		t.Errorf("half way: %+v", p)
	}
	r.near("its facing", p.facing, geom.V(0, 1), 0.01)
	if p := r.run(29)[0]; p.size != 20 || p.frame != 6 {
		t.Errorf("at the end: %+v", p)
	}
}

func TestLocalParticlesFollowAndOthersStay(t *testing.T) {
	r := newRig(t, `"parts": [{"burst": 1, "speed": 0, "x": 10}, {"burst": 1, "speed": 0, "x": 10, "attached": true}]`)
	r.run(1)
	r.At, r.Angle = geom.V(30, 0), 90
	all := r.run(1)
	r.near("the one in the world", all[0].at, geom.V(10, 0), 0.01)
	r.near("the attached one", all[1].at, geom.V(30, 10), 0.01)
}

func TestOptionsTurnMirrorAndScale(t *testing.T) {
	r := newRig(t, `"burst": 2, "speed": 60, "direction": 0, "spread": 0, "gravity": 60`)
	r.Options = particles.Options{Angle: 90, Mirror: true, Scale: 2, Amount: 3}
	all := r.run(30)
	if r.near("the velocity", all[0].velocity, geom.V(0, -120+60), 0.01); len(all) != 6 || all[0].size != 8 {
		t.Errorf("got %+v", all)
	}
}

func TestAMovingEmitterLeavesNoGapsButATeleportedOneDoes(t *testing.T) {
	r := newRig(t, `"rate": 600, "speed": 0`)
	r.run(1)
	r.At.X = 20
	for i, p := range r.run(1)[10:] {
		r.near("a particle of the trail", p.at, geom.V(float64(2*i+2), 0), 0.01)
	}
	r.At.X = 500
	r.near("the first after a leap", r.run(1)[20].at, r.At, 0.01)
}

func TestNothingPassesThroughTheFloor(t *testing.T) {
	r := newRig(t, `"burst": 200, "life": 9, "speed": [0, 3000], "direction": 90, "spread": 20, "gravity": 2000, "collide": "bounce"`)
	rose := false
	for range 400 {
		for _, p := range r.run(1) {
			if rose = rose || p.velocity.Y < -500; p.at.Y > 100 {
				t.Fatalf("one is at %v", p.at)
			}
		}
	}
	for _, p := range r.all() {
		if !rose || p.at.Y < 99 || p.velocity.Length() > 40 {
			t.Fatalf("rose: %v; one ends as %+v", rose, p)
		}
	}
}

func TestSubEmitters(t *testing.T) {
	for link, want := range map[string]struct {
		count int
		last  geom.Vec
	}{
		`"life": 0.25, "on_death": "child"`:   {6, geom.V(0, 32)},
		`"collide": "die", "on_hit": "child"`: {6, geom.V(0, 100)},
		`"life": 0.25, "trail": "child"`:      {30, geom.V(0, 30)},
	} {
		r := newRig(t, `"parts": [{"burst": 2, "speed": 120, "direction": 90, "spread": 0, `+link+`},
			{"name": "child", "burst": 3, "rate": 60, "speed": 0, "life": 9}]`)
		all := r.run(55)
		if len(all) != want.count || all[0].part != "child" {
			t.Fatalf("%s: %d particles, want %d children", link, len(all), want.count)
		}
		r.near(link, all[len(all)-1].at, want.last, 0.1)
	}
}

func TestAFullPoolDropsTheNewAndRecovers(t *testing.T) {
	r := newRig(t, `"burst": 150, "life": [0.1, 1]`)
	r.pool.SetLimit(100)
	for round := range 3 {
		r.pool.Burst(&r.program, geom.Vec{}, particles.Options{})
		r.idle(1)
		if live, dropped := r.pool.Count(); live != 100 || dropped != 50*(round+1) {
			t.Fatalf("%d live and %d dropped", live, dropped)
		}
		r.idle(61)
	}
}

func TestBlocksAndSourcesAreNeverLost(t *testing.T) {
	r, random := newRig(t, `"burst": 3, "life": [0.01, 0.3]`), geom.Random(7)
	for range 200 {
		for range random.Int(400) {
			r.pool.Burst(&r.program, geom.Vec{}, particles.Options{Amount: random.Between(0.1, 20)})
		}
		r.idle(1)
	}
	r.idle(20)
	for range 2048 {
		r.pool.Burst(&r.program, geom.Vec{}, particles.Options{Amount: 5})
	}
	if got := len(r.idle(1)); got != 2048*15 {
		t.Errorf("after the churn there is room for %d", got)
	}
}

func TestParticlesAreDrawnOldestFirst(t *testing.T) {
	all := newRig(t, `"rate": 60, "life": [0.2, 3], "speed": 60, "direction": 0, "spread": 0`).run(400)
	if !slices.IsSortedFunc(all, func(a, b particle) int { return int(math.Round(b.at.X - a.at.X)) }) || len(all) < 60 {
		t.Errorf("the order of %d particles changed as others died", len(all))
	}
}

func TestWeatherKeepsUpWithTheView(t *testing.T) {
	r := newRig(t, `"rate": 5, "life": 9, "speed": 0, "prewarm": 9, "shape": "box", "width": 100, "height": 100`)
	r.FillsView, r.Size = true, geom.V(320, 180)
	seen := func() (count int) {
		for _, p := range r.run(1) {
			if geom.R(-160, -90, 320, 180).Move(r.At).Contains(p.at) {
				count++
			}
		}
		return count
	}
	before := seen()
	r.At = geom.V(5000, -700)
	if after := seen(); before < 200 || after < before*3/4 {
		t.Errorf("%d in view, and %d after the camera leapt", before, after)
	}
}
