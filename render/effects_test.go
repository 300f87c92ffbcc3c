package render_test

import (
	"image"
	"testing"

	"github.com/bound-engine/bound/render"
)

func TestOcclusionDarkensCornersAndNothingElse(t *testing.T) {
	r := newStudio(t)
	const scene = `bound.lighting({ effects = { "occlusion" }, occlusion = { %s } }) bound.layer("wall").depth = %d
		box(-50, -50, 90, 300, "#fff", { material = { relief = 0 } }) box(-50, 90, 300, 90, "#fff", { material = { relief = 0 } }) look(%d, %d)`
	off, on := r.shoot(scene, "strength = 0", 16, 0, 0), r.shoot(scene, "", 16, 0, 0)
	corner, edge := on.grey(41, 88), on.grey(41, 30)
	r.holds("no shade while off", off.mean(0, 0, 160, 120) == 255)
	r.holds("a corner darker than an edge, and that than a wall", corner < edge-15 && edge < 215, corner, edge)
	r.holds("a flat wall unchanged", on.differs(off, image.Rect(64, 0, 160, 66), 0, 0) == 0)
	r.holds("what is in front unchanged", on.differs(off, image.Rect(0, 0, 40, 120), 0, 0) == 0)
	r.holds("no grain", on.differs(on, image.Rect(40, 10, 60, 50), 0, 2) <= 6, on.differs(on, image.Rect(40, 10, 60, 50), 0, 2))
	r.holds("no halo against a far layer", r.shoot(scene, "", 120, 0, 0).differs(off, r.bounds(), 0, 0) == 0)
	r.holds("a wider radius to reach farther", r.shoot(scene, "radius = 40", 16, 0, 0).grey(60, 30) < 245 && on.grey(60, 30) == 255)
	r.holds("more strength to be darker", r.shoot(scene, "strength = 2", 16, 0, 0).grey(41, 30) < edge-30)
	many := r.shoot(scene, "samples = 32", 16, 0, 0)
	r.holds("more samples to agree", gap(many.grey(41, 30), edge) < 10 && many.differs(on, r.bounds(), 0, 0) > 0)
	for _, by := range []image.Point{{1, 0}, {2, 1}, {-3, 5}} {
		r.holds("no swimming", r.shoot(scene, "", 16, by.X, by.Y).differs(on, image.Rect(24, 24, 130, 96), by.X, by.Y) <= 1, by)
	}
}

func TestBounceIsAlbedoTimesTheLightOnIt(t *testing.T) {
	r := newStudio(t)
	// The spot lights the pillar and ends short of the wall, 16 pixels behind.
	const scene = `dark() bound.lighting({ effects = { "bounce" }, bounce = { %s } })
		box(60, 40, 20, 40, %q, { material = { relief = 0 } })
		for y = 42, 78, 4 do for x = 62, 78, 4 do lamp(x, y, { radius = 10, color = %q, intensity = %v }) end end`
	beside := func(settings, albedo, light string, intensity float64) (red, green, blue uint8) {
		c := r.shoot(scene, settings, albedo, light, intensity).at(82, 60)
		return c.R, c.G, c.B
	}
	red, green, blue := beside("", "#fff", "#f00", 0.2)
	r.holds("a white wall under red light to bounce red", red > 20 && green == 0 && blue == 0, red, green, blue)
	full, _, _ := beside("strength = 1", "#fff", "#f00", 0.2)
	r.holds("a quarter of full strength at first", gap(int(full), 4*int(red)) < 20, red, full)
	red, green, blue = beside("", "#0ff", "#ff0", 0.3)
	r.holds("cyan under yellow to bounce green", red == 0 && green > 20 && blue == 0, red, green, blue)
	red, _, _ = beside("strength = 0", "#fff", "#f00", 0.3)
	r.holds("none while off", red == 0, red)
	red, _, _ = beside("strength = 2", "#fff", "#f00", 0)
	r.holds("none from an unlit wall", red == 0, red)
	p := r.shoot(`dark() bound.lighting({ effects = { "bounce" }, bounce = { strength = 2 } }) box(60, 40, 20, 40, "#fff", { material = { unlit = true } })`)
	r.holds("none from what takes no light", p.grey(70, 60) == 255 && p.grey(82, 60) == 0)
}

func TestRaysAreCutBySilhouettesAndFadeOffTheScreen(t *testing.T) {
	r := newStudio(t)
	const sun = `wall:despawn() bound.lighting({ effects = { "rays" }, background = "sky", sun = { intensity = 1 }, rays = { strength = %v, x = 0.5, y = %v } }) %s`
	const lamp = `wall.sprite.color = "#000" bound.lighting({ effects = { "rays" } }) lamp(80, 5, { radius = 200, rays = %v, shadow = %v }) %s`
	const occluder = `box(55, 12, 50, 30, "#000")`
	for _, scene := range []string{sun, lamp} {
		off, open, cut := r.shoot(scene, 0, 0, occluder), r.shoot(scene, 1, 0, ""), r.shoot(scene, 1, 0, occluder)
		r.holds("none while off", off.mean(0, 0, 160, 120) == 0)
		r.holds("darker behind the occluder", cut.mean(70, 50, 20, 20) < open.mean(70, 50, 20, 20)/2 && open.mean(70, 50, 20, 20) > 20, cut.mean(70, 50, 20, 20), open.mean(70, 50, 20, 20))
		r.holds("the same beside it", gap(cut.mean(120, 0, 30, 6), open.mean(120, 0, 30, 6)) <= 2)
	}
	last := r.shoot(sun, 1, 0.05, "").mean(0, 0, 160, 120)
	for y := 0.0; y > -0.9; y -= 0.05 {
		now := r.shoot(sun, 1, y, "").mean(0, 0, 160, 120)
		r.holds("a smooth fade", now <= last+1 && last-now < 14, y, last, now)
		last = now
	}
	r.holds("none in the end", last == 0, last)
}

func TestBloomSpreadsWhatGlowsOrIsAboveItsThreshold(t *testing.T) {
	r := newStudio(t)
	const scene = `wall.sprite.color = "#000" bound.lighting({ effects = { "bloom" }, bloom = { strength = %v }, ambient = { intensity = %v } })
		box(70, 50, 20, 20, "#0c0", { material = { glow = %v } })`
	halo := func(strength, light, glow float64) int { return r.shoot(scene, strength, light, glow).grey(94, 60) }
	r.holds("none while off, or from what is dim", halo(0, 4, 1) == 0 && halo(1, 1, 0) == 0)
	r.holds("a halo from glow, and from strong light", halo(1, 0, 1) > 30 && halo(1, 4, 0) > 20, halo(1, 0, 1), halo(1, 4, 0))
	hidden := r.shoot(scene+` box(60, 40, 40, 40, "#000")`, 1, 0, 1)
	r.holds("none from glow that is hidden", hidden.mean(0, 0, 160, 120) == 0 && hidden.grey(80, 60) == 0)
}

func TestFocusBlursByDepth(t *testing.T) {
	r := newStudio(t)
	const scene = `bound.lighting({ effects = { "focus" }, focus = { blur = %d, depth = %d, range = 100 } }) bound.layer("wall").depth = 200
		box(40, 0, 20, 120, "#000", { layer = "wall", z = 1 }) box(100, 0, 20, 120, "#000")`
	off, action, back := r.shoot(scene, 0, 0), r.shoot(scene, 6, 0), r.shoot(scene, 6, 200)
	white := r.shoot("")
	soft := func(p picture, x int) int { return p.between(white, x-10, 60, 1, 0, 20) }
	r.holds("both sharp while off", soft(off, 40) == 0 && soft(off, 100) == 0)
	r.holds("only the far one blurred, with no smear from the near", soft(action, 40) >= 5 && action.differs(off, image.Rect(80, 0, 140, 120), 0, 0) <= 1, soft(action, 40))
	r.holds("only the near one blurred", soft(back, 40) == 0 && soft(back, 100) >= 4, soft(back, 40), soft(back, 100))
}

func TestFogAndCloudsFollowThickness(t *testing.T) {
	r := newStudio(t)
	const air = `wall.sprite.color = "#000" bound.lighting({ effects = { "fog" }, fog = { color = "#fff", density = %v } }) bound.layer("wall").depth = %d box(76, 0, 8, 120, "#000") `
	clear, thin, deep := r.shoot(air, 0, 256), r.shoot(air, 1, 64), r.shoot(air, 1, 256)
	r.holds("fog by distance", clear.grey(20, 60) == 0 && gap(thin.grey(20, 60), 56) < 3 && gap(deep.grey(20, 60), 161) < 3 && deep.grey(80, 60) == 0, thin.grey(20, 60), deep.grey(20, 60))

	const cloud = air + `bound.spawn({ x = 80, y = 60, cloud = { width = 140, height = 80, thickness = %d, density = 0.5 } })`
	slim, thick := r.shoot(cloud, 0, 200, 30), r.shoot(cloud, 0, 200, 120)
	r.holds("a thicker cloud to hide more", slim.grey(72, 60) > 40 && thick.grey(72, 60) > slim.grey(72, 60)+60, slim.grey(72, 60), thick.grey(72, 60))
	r.holds("it to thin toward its edge", thick.grey(72, 88) < thick.grey(72, 60)*3/4 && thick.grey(72, 115) == 0, thick.grey(72, 88))
	r.holds("what is inside to be behind only half of it", thick.grey(80, 60) > 50 && thick.grey(80, 60) < thick.grey(72, 60)-30, thick.grey(80, 60))
}

func TestGradeVignetteAndFXAA(t *testing.T) {
	r := newStudio(t)
	graded := func(settings string) picture {
		return r.shoot(`wall.sprite.color = "#a06020" bound.lighting({ effects = { "grade", "vignette" }, vignette = { strength = 0 } }) bound.lighting({ %s })`, settings)
	}
	plain := graded("").at(80, 60)
	r.holds("the defaults to leave colours alone", plain.R == 0xa0 && plain.G == 0x60 && plain.B == 0x20, plain)
	grey, hard := graded("grade = { saturation = 0 }").at(80, 60), graded("grade = { contrast = 1.5 }").at(80, 60)
	r.holds("grey, and contrast", grey.R == grey.B && hard.R > plain.R && hard.B < plain.B, grey, hard)
	toned := graded(`grade = { lift = "#0000ff", tint = "#00ffff" }`).at(80, 60)
	r.holds("lift and tint", toned.R == 0 && toned.G == 0x60 && toned.B == 255, toned)
	for _, tone := range []string{"clip", "soft", "filmic"} {
		dim, bright := graded(`grade = { exposure = 1.6, tone = "`+tone+`" }`).at(80, 60), graded(`grade = { exposure = 2, tone = "`+tone+`" }`).at(80, 60)
		r.holds("only clip to lose what is above white", (dim.R == bright.R) == (tone == "clip"), tone, dim, bright)
	}
	framed := graded(`vignette = { strength = 1, color = "#000" }`)
	r.holds("dark corners only", framed.at(80, 60) == plain && framed.grey(0, 0) < 10)

	const slope = `bound.lighting({ effects = { "fxaa" }, fxaa = %d }) box(20, 50, 120, 40, "#000").rotation = 12`
	off, on, white := r.shoot(slope, 0), r.shoot(slope, 1), r.shoot("")
	r.holds("steps smoothed", off.between(white, 20, 50, 1, 0, 120) == 0 && on.between(white, 20, 50, 1, 0, 120) >= 2 && on.grey(80, 75) == 0 && on.grey(5, 5) == 255)
}

func TestEffectsRunInTheOrderListed(t *testing.T) {
	r := newStudio(t)
	const scene = `bound.lighting({ effects = { %s }, grade = { saturation = 0 }, vignette = { strength = 1, color = "#f00" } })`
	first, second := r.shoot(scene, `"grade", "vignette"`).at(0, 0), r.shoot(scene, `"vignette", "grade"`).at(0, 0)
	r.holds("red, then grey", first.R > first.G+200 && second.R == second.G, first, second)

	// Backward, with everything on, no pass may draw on what it reads.
	r.paintFile("a.png", 13, 11, stripes)
	usual := r.shoot(everything)
	backward := r.shoot(everything + `bound.lighting({ effects = { "fxaa", "vignette", "grade", "rays", "bloom", "focus", "fog", "bounce", "occlusion", "shadows" } })`)
	r.holds("much the same picture", gap(usual.mean(0, 0, 160, 120), backward.mean(0, 0, 160, 120)) < 30 && usual.differs(backward, r.bounds(), 0, 0) > 0)
	r.shoot(`bound.lighting({ profile = "low", effects = { "occlusion" } }) box(0, 0, 40, 120, "#fff")`)
	r.holds("a listed effect to run on any profile", r.buffer(render.ViewOcclusion).grey(42, 60) < 230)
}
