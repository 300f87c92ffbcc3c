package render_test

import (
	"image"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/render"
	"github.com/bound-engine/bound/systems"
)

func (r *rig) bullet(name string, build func(*bullets.Kind)) {
	kind := r.stage.Library.Bullets.NewKind()
	build(&kind)
	r.must(r.stage.Library.Bullets.Define(name, kind))
}

func TestBulletsAreDrawnAnimatedTurnedAndBetweenTicks(t *testing.T) {
	r := newRig(t, 16, 8)
	r.file("a.png", "RGBB YWBB")
	r.bullet("still", func(k *bullets.Kind) { k.Image, k.FrameWidth, k.Frames, k.FPS, k.Speed = "a.png", 2, 2, 30, 0 })
	r.bullet("turned", func(k *bullets.Kind) { k.Image, k.FrameWidth, k.Rotate, k.Speed = "a.png", 2, true, 0 })
	r.stage.Top().Fire(systems.Shot{Bullet: "still", At: geom.V(1, 1)})
	r.stage.Top().Fire(systems.Shot{Bullet: "turned", At: geom.V(4, 1), Angle: 90})
	r.tick(1)
	r.expect("the first frame", "RG.YR YW.WG .....")
	r.tick(1)
	r.expect("the second", "BB.YR BB.WG")

	r.stage.Top().CancelBullets(systems.Cancel{})
	r.stage.Top().Fire(systems.Shot{Bullet: "still", At: geom.V(1, 5), Speed: 480})
	r.tick(1)
	if box := extent(r.draw(0.5), 'R'); box != image.Rect(4, 4, 5, 5) {
		t.Errorf("halfway through a move of 8 its corner is at %v", box)
	}
}

func TestABeamHasNoGapAtAnyBend(t *testing.T) {
	r := newRig(t, 128, 128)
	e, beam := spawn[components.Beam](r, 0, 0)
	shape := *beam
	shape.Width, shape.Phase, shape.Time = 10, components.BeamFiring, 1
	r.must(r.world().Settle())
	for angle := 0.0; angle < 360; angle += 15 {
		curve := bullets.Curve{From: geom.V(64, 70), Bend: geom.V(64, -10), To: geom.V(64, 70).Add(geom.Direction(angle).Scale(45))}
		shape.SetCurve(engine.Key{}, curve, true)
		*ecs.Get[components.Beam](r.world(), e) = shape
		pixels, nearest := r.draw(1), func(p geom.Vec) float64 {
			least := 1e9
			for t := 0.0; t <= 1; t += 1.0 / 128 {
				least = min(least, curve.At(t).Sub(p).Length())
			}
			return least
		}
		for i := range 128 * 128 {
			at := geom.V(float64(i%128)+0.5, float64(i/128)+0.5)
			if blue, distance := pixels.RGBAAt(i%128, i/128).B, nearest(at); distance < shape.Width/2 && blue < 100 || distance > 34 && blue > 0 {
				t.Fatalf("bent toward %v, the pixel %v, %.1f from the curve, has %d of blue", angle, at, distance, blue)
			}
		}
	}
}

const inferno = `
bound.particle_limit = 40000
bound.effect("snow", { rate = 12500, life = 2, shape = "box", width = 600, height = 340, gravity = 20, size = { 2, 1 }, color = { "#fff", "#08f" } })
bound.spawn({ x = 320, y = 180, emitter = { effect = "snow", prewarm = 2 } })
bound.bullet("orb", { capacity = 60000, lifetime = 2, speed = 40 })
bound.bullet("seed", { lifetime = 2, terrain = "bounce", gravity = 60, blend = "add" })
bound.bullet("seeker", { team = "player", homing = 200, pierce = 1, length = 4, effect = "sparks" })
bound.pattern("storm", { { ring = 55, advance = 7, bullet = "orb" } },
  { { fire = 1, aim = true, bullet = "seed", steps = { { change = 0.3, speed = 10 }, { wait = 0.4 }, { ring = 3, bullet = "orb" } } } })
bound.pattern("answer", { { spread = 2, bullet = "seeker" }, { wait = 0.1 } })
bound.spawn({ x = 320, y = 350, solid = { width = 600, height = 4 } })
bound.spawn({ name = "ship", x = 320, y = 200, ship = { pattern = "answer" }, health = { max = 1e9, mercy_time = 0 }, hurt_circle = { radius = 2, graze = 8 } })
for n = 1, 8 do
  bound.spawn({
    x = 70 * n, y = 130, health = { max = 1e9, mercy_time = 0 }, hurt_circle = { contact = 1 }, gun = { pattern = "storm" },
    spline = { points = { { 20, 20 }, { -20, 20 } }, loop = true }, beam = { lock_on = n % 2 == 0, length = 500 },
  })
end`

func TestAMinuteOfBulletHellAllocatesNothing(t *testing.T) {
	g, err := game.Start(game.Setup{Files: fstest.MapFS{
		"main.lua": {Data: []byte(inferno)}, "game.toml": {Data: []byte("version = 1\nresolution = [640, 360]")},
	}})
	if err != nil {
		t.Fatal(err)
	}
	scene, renderer := g.Stage.Top(), render.New()
	var frame input.Frame
	frame.Hold(1, input.Fire)
	fewestBullets, fewestParticles, hits := 0, 0, 0
	ecs.On(scene.World, func(systems.BulletHit) { hits++ })
	run := func(ticks int) {
		fewestBullets, fewestParticles, hits = 1e9, 1e9, 0
		for range ticks {
			if err := g.Tick(frame); err != nil {
				t.Fatal(err)
			}
			renderer.Build(image.Rect(0, 0, 640, 360), g.Stage, 0.5)
			flying, _ := scene.CountBullets("")
			live, _ := scene.Driver().Particles().Count()
			fewestBullets, fewestParticles = min(fewestBullets, flying), min(fewestParticles, live)
		}
	}
	run(300)
	defer func(rate int) { runtime.MemProfileRate = rate }(runtime.MemProfileRate)
	runtime.MemProfileRate = 1
	minute := func() int64 {
		before := allocationsInBound()
		run(3600)
		return allocationsInBound() - before
	}
	// Once more, because the runtime may also grow something of its own on our stack.
	if made := minute(); made > 2 || made > 0 && minute() > 0 {
		t.Errorf("%d allocations", made)
	}
	if stats := renderer.Stats(); fewestBullets < 50_000 || fewestParticles < 24_000 || hits < 3600 || stats.DrawCalls != 1 || stats.Quads < 70_000 {
		t.Errorf("%d bullets, %d particles, %d hits, %+v", fewestBullets, fewestParticles, hits, stats)
	}
}

// allocationsInBound counts from the memory profile, because over seconds the Go runtime makes a few
// of its own, which MemStats would include.
func allocationsInBound() (count int64) {
	runtime.GC()
	runtime.GC() // the profile can be two collections behind
	n, _ := runtime.MemProfile(nil, true)
	records := make([]runtime.MemProfileRecord, 2*n+100)
	n, _ = runtime.MemProfile(records, true)
	for _, record := range records[:n] {
		for _, pc := range record.Stack() {
			name := runtime.FuncForPC(pc - 1).Name()
			// The runtime builds its caches for type assertions at random moments.
			if strings.HasSuffix(name, ".allocationsInBound") || strings.HasPrefix(name, "runtime.build") {
				break
			} else if strings.HasPrefix(name, "github.com/bound-engine/bound/") {
				count += record.AllocObjects
				break
			}
		}
	}
	return count
}
