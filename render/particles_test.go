package render_test

import (
	"image"
	"image/color"
	"strconv"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/alloctest"
	"github.com/bound-engine/bound/particles"
)

func (r *rig) effect(name, fields string) {
	r.files["effects/"+name+".json"] = &fstest.MapFile{Data: []byte(`{"version": 1, ` + fields + `}`)}
}

func (r *rig) burst(fields string, x, y float64, options particles.Options) {
	name := strconv.Itoa(len(r.files))
	r.effect(name, `"burst": 1, "picture": "square", `+fields)
	r.stage.Top().Burst(name, geom.V(x, y), options)
}

func TestParticlesCoverAddAndKeepTheirPlaceAmongSprites(t *testing.T) {
	r := newRig(t, 8, 2)
	r.box(0, 0, 6, 1, 'R')
	r.burst(`"speed": 0, "size": 2, "color": "#00ff00"`, 1, 1, particles.Options{})
	r.burst(`"speed": 0, "size": 2, "color": "#00ff00", "blend": "add"`, 3, 1, particles.Options{})
	r.burst(`"speed": 0, "size": 2`, 5, 1, particles.Options{Z: -1, Color: tint('B')})
	r.tick(1)
	r.expect("three particles", "GGYYRR.. GGGGBB..")
	if calls := r.renderer.Stats().DrawCalls; calls != 1 {
		t.Errorf("%d draw calls", calls)
	}
}

func TestParticlesShowFramesAndTurn(t *testing.T) {
	r := newRig(t, 6, 2)
	r.file("a.png", "WWRG WWBY")
	const sheet = `"speed": 0, "size": 2, "image": "a.png", "frame_width": 2, `
	r.burst(sheet+`"frame": 0`, 1, 1, particles.Options{})
	r.burst(sheet+`"frame": 1`, 3, 1, particles.Options{})
	r.burst(sheet+`"frame": 1, "rotation": 90`, 5, 1, particles.Options{})
	r.tick(1)
	r.expect("frames", "WWRGBR WWBYYG")
}

func TestParticlesStretchGlideAndRecede(t *testing.T) {
	r := newRig(t, 64, 64)
	r.burst(`"size": 2, "speed": 600, "direction": 90, "spread": 0, "stretch": 0.01, "color": "#ff0000"`, 4, 10, particles.Options{})
	r.burst(`"size": 8, "speed": 0, "depth": 1, "color": "#00ff00"`, 52, 32, particles.Options{})
	r.tick(1)
	if got := extent(r.draw(0.5), 'R'); got != image.Rect(3, 8, 5, 16) {
		t.Errorf("half way through a tick the streak is at %v", got)
	}
	if got := extent(r.draw(1), 'G'); got != image.Rect(40, 30, 44, 34) {
		t.Errorf("the far one is at %v", got)
	}
	r.stage.Top().Paused = true
	r.tick(1)
	if got := extent(r.draw(0.2), 'R'); got != image.Rect(3, 13, 5, 21) {
		t.Errorf("in a pause the streak is at %v", got)
	}
}

func TestEveryPictureShowsAtEverySize(t *testing.T) {
	for _, picture := range particles.Disc.Choices() {
		r := newRig(t, 200, 200)
		r.effect("grow", `"burst": 1, "speed": 0, "life": 0.4, "size": [0.5, 3, 12, 34, 190], "picture": "`+picture+`"`)
		r.stage.Top().Burst("grow", geom.V(100, 100), particles.Options{})
		for tick := range 24 {
			r.tick(1)
			pixels, lit := r.draw(1), false
			for x := range 200 {
				lit = lit || pixels.RGBAAt(x, 100) != color.RGBA{A: 255}
			}
			if !lit || pixels.RGBAAt(0, 0) != (color.RGBA{A: 255}) {
				t.Errorf("%s is wrong on tick %d", picture, tick)
			}
		}
	}
}

// storm has over 24,000 particles in view, of every preset, from emitters and bursts.
func storm(t testing.TB) (r *rig, frame func()) {
	r = country(t, 40, 20)
	r.effect("swarm", `"rate": 12500, "life": [1.5, 2.5], "prewarm": 3, "shape": "box", "width": 200, "height": 60, "speed": 10,
		"gravity": 10, "size": [2, 6, 1], "color": ["#ffffff", "#ff0000"]`)
	for _, name := range append(particles.Presets(), "swarm") {
		_, emitter := spawn[components.Emitter](r, 160, 80)
		emitter.Effect = name
	}
	frame = func() {
		r.stage.Top().Burst("explosion", geom.V(100, 40), particles.Options{})
		r.tick(1)
		r.build(0.5)
	}
	return r, frame
}

func TestParticlesAllocateNothing(t *testing.T) {
	r, frame := storm(t)
	allocations := alloctest.Count(func() {
		for range 200 {
			frame()
		}
	})
	live, dropped := r.stage.Top().Driver().Particles().Count()
	if stats := r.renderer.Stats(); allocations != 0 || live < 24_000 || dropped > 0 || stats.Quads < 24_000 || stats.DrawCalls != 1 {
		t.Errorf("200 ticks and frames of %d particles, with %d dropped, made %v allocations: %+v", live, dropped, allocations, stats)
	}
}

func BenchmarkParticles(b *testing.B) {
	_, frame := storm(b)
	for b.Loop() {
		frame()
	}
}
