package render_test

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"runtime"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/internal/digest"
	"github.com/bound-engine/bound/render"
)

func TestKindsOfLight(t *testing.T) {
	r := newStudio(t)
	off := r.shoot(`dark()`)
	r.holds("black with no light", off.mean(0, 0, 160, 120) == 0)

	point := r.shoot(`dark() lamp(80, 60, { radius = 50, color = "#ff8000" })`)
	near, far := point.at(90, 60), point.at(112, 60)
	r.holds("a point light fades, in its colour, to nothing", near.R > 150 && far.R > 10 && far.R < near.R/2 &&
		near.B == 0 && gap(int(near.G), int(near.R)/2) < 6 && point.at(131, 60).R == 0, near, far)

	for i, step := range []image.Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
		spot := r.shoot(`dark() lamp(80, 60, { kind = "spot", radius = 70, cone = 60, angle = 45 }).rotation = %d`, 90*i-45)
		ahead, beside, behind := spot.grey(80+20*step.X, 60+20*step.Y), spot.grey(80+20*step.Y, 60+20*step.X), spot.grey(80-20*step.X, 60-20*step.Y)
		r.holds("a spot lights only ahead", ahead > 100 && beside == 0 && behind == 0, step, ahead, beside, behind)
	}

	for _, kind := range []string{"ambient", "directional"} {
		all := r.shoot(`dark() lamp(9000, 0, { kind = %q, intensity = 0.5 })`, kind)
		r.holds(kind+" light everywhere", gap(all.grey(3, 3), 128) < 5 && all.grey(3, 3) == all.grey(150, 110), all.grey(3, 3))
	}

	levels := [3]int{}
	for i := range levels {
		levels[i] = r.shoot(`wall.sprite.color = "#404040" bound.lighting({ ambient = { intensity = %d } })`, 1<<i).grey(80, 60)
	}
	r.holds("headroom above white", levels[0] == 64 && levels[1] > 85 && levels[2] > 120, levels)
}

func TestTwoHundredLightsAllLightOneBackground(t *testing.T) {
	r := newRig(t, 320, 160)
	// A speck beside each gives it shadows, and so a tile of its own.
	for _, speck := range []string{"", "block(x + 5, y, 1, 1)"} {
		spread := r.shoot(`dark() bound.layer("wall").depth = 1
			for i = 0, 199 do local x, y = 8 + i %% 20 * 16, 8 + math.floor(i / 20) * 16 lamp(x, y, { radius = 8 }) %s end`, speck)
		for i := range 200 {
			x, y := 8+i%20*16, 8+i/20*16
			r.holds("each light to show", spread.grey(x, y) > 60 && spread.grey(x-8, y-8) == 0, i, spread.grey(x, y))
		}
		// These overlap, so that their shadows need many rounds, and each is less than a step of the buffer.
		heaped := func(count int) int {
			return r.shoot(`dark() local x, y = 200, 80 %s for i = 1, %d do lamp(160 + i %% 4, 80 + i %% 7, { radius = 400, intensity = 0.004 }) end`, speck, count).mean(140, 70, 8, 8)
		}
		half, all := heaped(100), heaped(200)
		r.holds("light to add up", half > 70 && gap(all, 2*half) < 8, half, all)
	}
}

func TestBackdropsAndTheHUDAreUnlit(t *testing.T) {
	r := newStudio(t)
	const scene = `wall:despawn() dark()
		bound.add_layer("sky", { depth = %d, lit = %q })
		box(0, 0, 160, 120, "#5080c0", { layer = "sky" })
		box(0, 0, 20, 20, "#f01020", { layer = "hud" }) box(60, 60, 20, 20, "#fff")`
	sky := color.RGBA{0x50, 0x80, 0xc0, 255}
	for _, c := range []struct {
		depth int
		lit   string
		unlit bool
	}{{900, "auto", true}, {20, "never", true}, {20, "auto", false}, {900, "always", false}} {
		p := r.shoot(scene, c.depth, c.lit)
		r.holds("only what is lit to be dark", (p.at(120, 30) == sky) == c.unlit && p.grey(70, 70) == 0, c, p.at(120, 30))
	}
	p := r.shoot(scene+`lamp(10, 10, {}) bound.lighting({ effects = {}, fxaa = 1, vignette = { strength = 1 }, grade = { saturation = 0 }, focus = { blur = 8 } })`, 20, "auto")
	for i := range 400 {
		r.holds("the HUD untouched", p.at(i%20, i/20) == color.RGBA{0xf0, 0x10, 0x20, 255}, i)
	}
}

func TestDepthAndNormalsSurviveThePacking(t *testing.T) {
	r := newStudio(t)
	r.shader("read.kage", `p := screenPos(dst); return vec4(normalAt(p).xy*0.5+0.5, clamp((depthAt(p)-A)+0.5, 0, 1), 1)`)
	r.file("a.png", "WW WW")
	for i, depth := range []float64{-250, -0.25, 0, 7.9375, 8, 8.0625, 255.5, 256, 1023.125, 1700} {
		normal := color.RGBA{uint8(50 + 17*i), uint8(190 - 13*i), 255, 255}
		r.paintFile("a_normal.png", 2, 2, func(int, int) color.RGBA { return normal })
		got := r.shoot(`wall:despawn() bound.layer("wall").hidden = true
			local layer = bound.add_layer("a", { depth = %v }) layer.relief = 1
			bound.spawn({ x = 80, y = 80, layer = "a", sprite = { image = "a.png", width = 40, height = 40 }, material = { height = 0 } })
			bound.spawn({ pass = { shader = "read.kage", a = %[1]v } })`, depth).at(80, 60)
		r.holds("the depth to a fiftieth of a pixel", gap(int(got.B), 128) <= 5, depth, got)
		r.holds("the normal, with y down", gap(int(got.R), int(normal.R)) <= 2 && gap(int(got.G), 255-int(normal.G)) <= 2, normal, got)
	}
}

func TestNormalsFollowFlipsAndRotation(t *testing.T) {
	r := newStudio(t)
	r.file("a.png", "WW WW")
	r.paintFile("a_normal.png", 2, 2, func(int, int) color.RGBA { return color.RGBA{208, 168, 255, 255} }) // right and a little up
	for turn, want := range map[string][2]int{
		"": {80, 40}, "e.sprite.flip_x = true": {-80, 40}, "e.sprite.flip_y = true": {80, -40}, "e.scale_x = -3": {-80, 40},
		"e.rotation = 90": {40, -80}, "e.rotation = 180": {-80, -40}, "e.rotation = 45": {85, -28},
		"e.rotation, e.sprite.flip_x = 90, true": {40, 80},
	} {
		r.shoot(`local e = bound.spawn({ x = 80, y = 60, sprite = { image = "a.png", width = 30, height = 30, pivot_y = 0.5 } }) %s`, turn)
		got := r.buffer(render.ViewNormals).at(80, 60)
		r.holds("the normal to turn too", gap(int(got.R)-128, want[0]) <= 2 && gap(int(got.G)-128, want[1]) <= 2, turn, got)
	}
}

func TestShapeIsDerivedOrTakenFromMaps(t *testing.T) {
	r := newStudio(t)
	disc := func(x, y int) color.RGBA {
		if (x-12)*(x-12)+(y-12)*(y-12) < 100 {
			return colourOf('W')
		}
		return color.RGBA{}
	}
	r.paintFile("a.png", 24, 24, disc)
	for _, look := range []string{`image = "a.png"`, `width = 18, height = 18`} {
		for relief, rounded := range []bool{false, true} {
			p := r.shoot(`dark() lamp(-200, 60, { radius = 1000, shadow = 0 })
				bound.spawn({ x = 80, y = 60, sprite = { %s, pivot_y = 0.5 }, material = { relief = %d } })`, look, relief)
			r.holds("the side toward the light brighter", p.grey(72, 60) > p.grey(88, 60)+80 == rounded, look, relief, p.grey(72, 60), p.grey(88, 60))
		}
	}

	const scene = `dark() bound.spawn({ x = 12, y = 24, sprite = { image = "a.png" }, material = { height = 8 } })`
	plain, plainDepth := r.shoot(scene), r.buffer(render.ViewDepth)
	r.paintFile("a_emissive.png", 24, 24, func(x, _ int) color.RGBA { return color.RGBA{uint8(200 * (x / 12)), 0, 0, 255} })
	r.paintFile("a_height.png", 24, 24, func(x, _ int) color.RGBA { return color.RGBA{uint8(10 * x), uint8(10 * x), uint8(10 * x), 255} })
	mapped, depth, normals := r.shoot(scene), r.buffer(render.ViewDepth), r.buffer(render.ViewNormals)
	r.holds("emission in the dark", plain.at(15, 12).R == 0 && gap(int(mapped.at(15, 12).R), 200) < 3 && mapped.at(8, 12).R == 0, mapped.at(15, 12))
	r.holds("no emission outside the picture", mapped.at(23, 1).R == 0, mapped.at(23, 1))
	r.holds("a ramp of depth", plainDepth.grey(9, 12) == plainDepth.grey(15, 12) && depth.grey(15, 12) > depth.grey(9, 12)+3)
	r.holds("the ramp's normal", normals.at(12, 12).R < 115, normals.at(12, 12))
}

const everything = `
bound.lighting({ effects = {}, fxaa = 1, sun = { intensity = 0.6 }, ambient = { intensity = 0.3 }, fog = { density = 1 }, focus = { blur = 3, range = 20 } })
bound.load_level(bound.text_level("......\n..--..\n....#.\n./\\...\n######"))
bound.spawn({ x = 30, y = 20, character = {}, sprite = { image = "a.png" }, light = { rays = 1, flicker = 0.3 }, material = { glow = 0.3 } })
bound.spawn({ x = 100, y = 70, cloud = {}, emitter = { effect = "fire", prewarm = 2 } })
block(110, 30, 20, 8).velocity = { x = -2 }
`

func stripes(x, y int) color.RGBA { return colourOf("RGB.W"[(x/2+y)%5]) }

func TestLightDoesNotDependOnPlacesInTheAtlas(t *testing.T) {
	r := newStudio(t)
	r.paintFile("a.png", 13, 11, stripes)
	r.paintFile("filler.png", 777, 14, func(int, int) color.RGBA { return colourOf('M') })
	alone := r.shoot(everything)
	r.play(studio + everything)
	// The filler is packed first, and is gone by the frame that is compared.
	e, filler := spawn[components.Sprite](r, 0, 0)
	filler.Image, r.stage.Top().Paused = "filler.png", true
	r.style("main").Hidden, r.at(e).Layer = true, "hud"
	r.build(1)
	r.style("main").Hidden, filler.Hidden = false, true
	r.holds("the same picture", r.buffer(render.ViewFinal).differs(alone, r.bounds(), 0, 0) <= 1)

	whole := ebiten.NewImage(300, 200)
	r.target = whole.SubImage(r.bounds().Add(image.Pt(37, 51))).(*ebiten.Image)
	r.renderer.Draw(r.target, r.stage, 1)
	moved := picture{image.NewRGBA(whole.Bounds())}
	whole.ReadPixels(moved.Pix)
	r.holds("the same on part of a target", alone.differs(moved, r.bounds(), 37, 51) <= 2, alone.differs(moved, r.bounds(), 37, 51))
	r.holds("nothing outside that part", moved.at(36, 60).A == 0 && moved.at(197, 60).A == 0)
}

func TestEveryProfileAndBufferIsDrawnTheSameTwice(t *testing.T) {
	r := newStudio(t)
	r.paintFile("a.png", 13, 11, stripes)
	r.play(studio + everything)
	for view, name := range render.ViewNames() {
		first := r.buffer(render.View(view))
		r.holds("the same "+name+" twice", first.differs(r.buffer(render.View(view)), r.bounds(), 0, 0) == 0)
		r.holds("something in "+name, first.differs(first, image.Rect(0, 0, 150, 110), 10, 10) > 8)
	}
	var before, after digest.Hash
	r.stage.Hash(&before)
	high := r.buffer(render.ViewFinal)
	for _, profile := range []components.Profile{components.ProfileMedium, components.ProfileLow} {
		r.renderer.Limit(profile)
		lower := r.buffer(render.ViewFinal)
		used, _ := r.renderer.Profile()
		r.holds("a picture like the high one's", used == profile && lower.differs(high, r.bounds(), 0, 0) > 0 &&
			gap(lower.mean(0, 0, 160, 120), high.mean(0, 0, 160, 120)) < 16, profile)
	}
	r.stage.Hash(&after)
	r.holds("the game untouched", before == after)
	r.shoot(`bound.lighting({ adapt = false })`)
	used, adapts := r.renderer.Profile()
	r.holds("no stepping down unless allowed", used == components.ProfileHigh && !adapts, used)
}

func TestExtremeSettingsAreDrawn(t *testing.T) {
	r := newRig(t, 33, 17)
	r.paintFile("a.png", 13, 11, stripes)
	for _, extreme := range []string{
		`bound.camera.zoom = 64`, `bound.camera.zoom = 0.05`, `bound.layer("main").hidden = true`,
		`bound.lighting({ sun = { length = 0, slant = 0, softness = 0 }, fog = { start = -256 }, bloom = { threshold = 0, radius = 64 } })`,
		`bound.lighting({ profile = "low", effects = { "focus", "occlusion", "fxaa", "rays", "bounce", "bloom", "fog" } })`,
		`lamp(0, 0, { radius = 1000, softness = 32, rays = 4, kind = "spot", cone = 1 }) lamp(9, 9, { radius = 1 }) lamp(0, 0, { kind = "directional" })`,
	} {
		r.holds("an opaque picture", r.shoot(everything+extreme).RGBAAt(32, 16).A == 255, extreme)
	}
	// Go code can set what no script can.
	_, settings := r.stage.Top().Lighting()
	*settings = components.Lighting{Sun: components.Sun{Intensity: math.NaN()}, Fog: components.Fog{Density: math.Inf(1)}}
	r.holds("an opaque picture", r.draw(1).RGBAAt(32, 16).A == 255)
}

func TestShiningThingsGlowAndGiveLight(t *testing.T) {
	r := newStudio(t)
	for name, script := range map[string]string{
		"particles": `bound.effect("e", { parts = { { burst = 9, life = 9, speed = 0, size = 6, color = "#00ff00", glow = 1, light = %d } } }) bound.burst("e", 80, 60)`,
		"bullets":   `bound.bullet("b", { color = "#00ff00", speed = 0, light = %d }) bound.fire("b", 80, 60, 0)`,
		"beams":     `bound.spawn({ x = 20, y = 60, beam = { color = "#00ff00", angle = 0, width = 2, light = %d } })`,
	} {
		off, on := r.shoot("dark() "+script, 0), r.shoot("dark() "+script, 48)
		r.holds(name+" to glow", off.grey(80, 60) > 200 && off.grey(80, 76) == 0, off.at(80, 60), off.at(80, 76))
		r.holds(name+" to light the wall green", on.grey(80, 76) > 60 && on.at(80, 76).R < 3 && on.grey(80, 115) == 0, on.at(80, 76))
	}
}

func TestLightingCostsNothingUntilItIsUsed(t *testing.T) {
	r := newStudio(t)
	const scene = `bound.spawn({ x = 20, y = 20, sprite = { color = "#c08040" }, material = { glow = 1 } }) `
	r.play(scene)
	plain := r.buffer(render.ViewFinal)
	r.holds("one draw call", r.renderer.Stats().DrawCalls == 1)
	r.play(scene + `bound.lighting({ disabled = true }) bound.spawn({ light = {} })`)
	r.holds("the same while disabled", r.buffer(render.ViewFinal).differs(plain, r.bounds(), 0, 0) == 0 && r.renderer.Stats().DrawCalls == 1)
	r.play(scene + `bound.spawn({ x = 80, y = 60, light = {} })`)
	r.holds("a light to switch it on", r.buffer(render.ViewFinal).grey(80, 60) > 60)

	calls := [2]int{}
	for i, count := range []int{2, 20} {
		r.shoot(`block(70, 50, 4, 4) for i = 1, %d do lamp(60 + i, 60, { radius = 20 }) end`, count)
		calls[i] = r.renderer.Stats().DrawCalls
	}
	r.holds("lights batched", calls[0] == calls[1], calls)
}

func TestBuildingALitFrameAllocatesNothing(t *testing.T) {
	r := newStudio(t)
	r.paintFile("a.png", 13, 11, stripes)
	r.shader("s.kage", "return color")
	r.play(studio + everything + `bound.spawn({ sprite = {}, material = { shader = "s.kage" }, pass = { shader = "s.kage" } })`)
	frames := func() {
		for range 60 {
			r.tick(1)
			r.build(0.5)
		}
	}
	frames()
	r.holds("no allocations", testing.AllocsPerRun(5, frames) == 0)
}

// Ebitengine allocates as it draws, so this looks at who asked for each allocation.
func TestSubmittingALitFrameAllocatesNothingOfOurs(t *testing.T) {
	r := newStudio(t)
	r.paintFile("a.png", 13, 11, stripes)
	r.shader("s.kage", "return color")
	r.shoot(everything + `bound.spawn({ sprite = {}, material = { shader = "s.kage" }, pass = { shader = "s.kage" } })`)
	r.draw(1)
	defer func(rate int) { runtime.MemProfileRate = rate }(runtime.MemProfileRate)
	runtime.MemProfileRate = 1
	ours := func() (count int64) {
		runtime.GC()
		runtime.GC()
		size, _ := runtime.MemProfile(nil, true)
		records := make([]runtime.MemProfileRecord, size+1000)
		size, _ = runtime.MemProfile(records, true)
		for _, record := range records[:size] {
			for frames, more := runtime.CallersFrames(record.Stack()), true; more; {
				var frame runtime.Frame
				if frame, more = frames.Next(); strings.Contains(frame.Function, "bound/render.") {
					count += record.AllocObjects
				}
				more = more && strings.HasPrefix(frame.Function, "runtime.")
			}
		}
		return count
	}
	before := ours()
	for range 5 {
		r.draw(1)
	}
	r.holds("no allocations", ours() == before, ours()-before)
}

func ExampleViewNames() {
	fmt.Println(render.ViewNames()[render.ViewOcclusion], render.ViewNames()[render.ViewRays])
	// Output: ao rays
}
