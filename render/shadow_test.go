package render_test

import (
	"image"
	"testing"
)

func TestShadowsComeFromTilesPolygonsAndMovingBodies(t *testing.T) {
	r := newStudio(t)
	for name, caster := range map[string]string{
		"tiles":   `bound.load_level(bound.text_level("......\n......\n......\n....#.")) look(0, 0)`,
		"polygon": `bound.spawn({ x = 70, y = 56, solid = { points = { { 0, -9 }, { 9, -9 }, { 3, 0 }, { 9, 9 }, { 0, 9 } } } })`,
		"moving":  `bound.spawn({ x = 70, y = 4, solid = {}, velocity = { y = 1800 } })`,
		"body":    `bound.spawn({ x = 70, y = 64, body = { shape = "circle", radius = 8 } })`,
	} {
		var behind [3]int
		for i, shadow := range []float64{0, 0.5, 1} {
			p := r.shoot(`dark() %s lamp(20, 56, { radius = 400, shadow = %v })`, caster, shadow)
			behind[i] = p.grey(110, 56)
			r.holds("the rest as bright whatever the darkness", p.grey(40, 56) > 235 && p.grey(110, 5) > 150, name, shadow)
		}
		r.holds("darkness set apart from brightness", behind[0] > 150 && gap(behind[1], behind[0]/2) < 6 && behind[2] == 0, name, behind)
	}
	r.holds("none from a material without", r.shoot(`dark() block(70, 40, 8, 30).material = { shadow = false } lamp(20, 56, { radius = 400 })`).grey(110, 56) > 150)
	r.holds("none from the lamp's own body", r.shoot(`dark() block(20, 50, 8, 8).light = { color = "#fff", radius = 400 }`).grey(110, 56) > 150)
}

func TestSoftShadowsWidenWithDistance(t *testing.T) {
	r := newStudio(t)
	const scene = `dark() block(40, 60, 4, 90) lamp(10, 60, { radius = 1000, softness = %d, shadow = %d })`
	open, hard, soft := r.shoot(scene, 0, 0), r.shoot(scene, 0, 1), r.shoot(scene, 6, 1)
	near, far := soft.between(open, 60, 20, 0, 1, 80), soft.between(open, 150, 20, 0, 1, 80)
	r.holds("a hard edge", hard.between(open, 150, 20, 0, 1, 80) <= 1)
	r.holds("a soft one that widens", near >= 2 && far > 3*near, near, far)
}

func TestNoLightLeaksThroughWalls(t *testing.T) {
	r := newStudio(t)
	for _, profile := range []string{"high", "low"} {
		for _, thickness := range []int{1, 3, 40} {
			for _, x := range []float64{20, 58.5, 60 + float64(thickness)/2} {
				p := r.shoot(`dark() bound.lighting({ profile = %q }) block(60, -200, %d, 500) lamp(%v, 60, { radius = 200, intensity = 4 })`, profile, thickness, x)
				r.holds("darkness beyond the wall", p.mean(62+thickness, 0, 50, 120) == 0, profile, thickness, x)
				r.holds("light before it only from outside", p.mean(0, 0, 58, 120) > 0 == (x < 60), profile, thickness, x)
			}
		}
	}
	// Nor between tiles.
	p := r.shoot(`dark() bound.load_level(bound.text_level(("...##.....\n"):rep(9))) look(0, 0) lamp(20, 64, { radius = 300, intensity = 4 })`)
	r.holds("no seams", p.mean(80, 0, 80, 120) == 0 && p.grey(30, 64) == 255)
}

func TestTheGroundsFaceIsLitToASetDepth(t *testing.T) {
	r := newStudio(t)
	for _, face := range []int{6, 16, 40} {
		p := r.shoot(`dark() bound.lighting({ shadows = { face = %d } }) block(-100, 60, 400, 200) lamp(40, 52, { radius = 600 })`, face)
		for _, x := range []int{40, 130} {
			r.holds("light that deep", p.grey(x, 60+face/3) > 90 && p.grey(x, 61+face) == 0, face, x, p.grey(x, 60+face/3))
		}
	}
}

func TestTheLevelsSidesAreNoFaces(t *testing.T) {
	r := newStudio(t)
	for _, angle := range []int{45, 135} {
		p := r.shoot(`dark() bound.lighting({ sun = { intensity = 1, angle = %d, shadow = 1 } })
			bound.load_level(bound.text_level("..........\n" .. ("##########\n"):rep(7))) look(0, 0)`, angle)
		r.holds("light only from above", p.mean(0, 60, 160, 50) == 0 && p.mean(0, 16, 160, 4) > 50, angle)
	}
}

func TestSunShadowsFallOnFartherLayersAndStayPut(t *testing.T) {
	r := newStudio(t)
	const scene = `dark() bound.lighting({ sun = { intensity = 1, angle = 0, slant = 1, shadow = %d, softness = 0 } })
		box(40, 20, 10, 20, "#fff") box(-12, 60, 10, 20, "#fff") block(20, 90, 6, 10)
		box(58, 20, 4, 6, "#fff") look(%d, %d)`
	off, on := r.shoot(scene, 0, 0, 0), r.shoot(scene, 1, 0, 0)
	r.holds("a shadow as far along as the wall is back", off.grey(60, 34) == 255 && on.grey(60, 34) == 0 && on.grey(53, 34) == 255 && on.grey(68, 34) == 255)
	r.holds("none on the same layer", on.grey(60, 22) == off.grey(60, 22))
	r.holds("one from off the screen", on.grey(8, 70) == 0)
	r.holds("a long one from a solid, which fades", on.grey(50, 95) < 30 && on.grey(130, 95) > 150, on.grey(50, 95), on.grey(130, 95))
	for _, by := range []image.Point{{1, 0}, {7, 3}, {35, 2}, {52, 11}} {
		moved := r.shoot(scene, 1, by.X, by.Y)
		r.holds("the same shadows after the camera moves", moved.differs(on, image.Rect(0, 0, 100, 100), by.X, by.Y) <= 4, by)
	}
}

func TestADropShadowSplitsAcrossALedge(t *testing.T) {
	r := newStudio(t)
	const scene = `bound.lighting({ shadows = { drop = %v } }) block(0, 60, 80, 8) block(0, 100, 160, 20)
		bound.spawn({ x = 80, y = 40, character = { width = 20, height = 10, frozen = true }, sprite = {} })`
	off, on := r.shoot(scene, 0), r.shoot(scene, 0.8)
	darker := func(x, y int) int { return off.grey(x, y) - on.grey(x, y) }
	r.holds("half on the ledge, and a fainter half on the floor", darker(77, 61) > darker(82, 101) && darker(82, 101) > 30, darker(77, 61), darker(82, 101))
	r.holds("none under the ledge, in the air or to the side", darker(77, 101) == 0 && darker(82, 61) == 0 && darker(60, 61) == 0)
}

func TestABodysShadowTurnsAboutItsPivotBetweenTicks(t *testing.T) {
	r := newStudio(t)
	// A disc looks the same at any angle, and so must its shadow.
	r.play(studio + `dark() lamp(10, 50, { radius = 400, softness = 0, shadow = 1 })
bound.spawn({ x = 70, y = 70, body = { kind = "kinematic", shape = "circle", radius = 20, spin = 2400 } })`)
	early, late := picture{r.draw(0)}, picture{r.draw(1)}
	for _, top := range []int{0, 50} {
		a, b := early.mean(100, top, 20, 50), late.mean(100, top, 20, 50)
		r.holds("the same shadow all through a tick", gap(a, b) < 6 && b > 20 && b < 120, top, a, b)
	}
}
