package render_test

import (
	"fmt"
	"image/color"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/render"
)

func kage(body string) string {
	return "//kage:unit pixels\npackage main\n\nfunc Fragment(dst vec4, src vec2, color vec4) vec4 {\n" + body + "\n}\n"
}

func (r *rig) shader(name, body string) { r.files[name] = &fstest.MapFile{Data: []byte(kage(body))} }

func TestAPassSeesTheScreenTimeAndBuffers(t *testing.T) {
	r := newStudio(t)
	for body, want := range map[string]color.RGBA{
		"return vec4(floor(screenPos(dst))/255, Time*60/255, 1)":          {30, 20, 2, 255},
		"return vec4(Position/255, Screen.x/255, 1)":                      {7, 9, 160, 255},
		"return vec4(A, B, C+D, 1) * Color":                               {51, 0, 255, 255},
		"return colorAt(screenPos(dst)).bgra":                             {0, 64, 128, 255},
		"return imageSrc0At(src + vec2(40, 0))":                           {128, 128, 128, 255},
		"return albedoAt(screenPos(dst))":                                 {255, 128, 0, 255},
		"return vec4(lightAt(screenPos(dst)).rg, depthAt(Screen)/255, 1)": {128, 128, 16, 255},
	} {
		r.shader("s.kage", body)
		got := r.shoot(`bound.lighting({ ambient = { intensity = 0.5 } }) box(20, 10, 20, 20, "#ff8000") box(0, 0, 4, 4, "#123", { layer = "hud" })
			bound.spawn({ x = 7, y = 9, pass = { shader = "s.kage", a = 0.2, b = 1, c = 0.5, d = 0.5, color = "#f0f" } })`)
		p := got.at(30, 20)
		r.holds(fmt.Sprint(want), max(gap(int(p.R), int(want.R)), gap(int(p.G), int(want.G)), gap(int(p.B), int(want.B))) <= 1, body, p)
		r.holds("the HUD above it", got.at(1, 1) == color.RGBA{0x11, 0x22, 0x33, 255})
	}
}

func TestPassesTakeTheirPlaceInTheChain(t *testing.T) {
	r := newStudio(t)
	r.shader("paint.kage", "return Color")
	r.shader("swap.kage", "return colorAt(screenPos(dst)).grba")
	const scene = `bound.lighting({ effects = { "shadows", "grade" }, grade = { saturation = 0 } }) bound.spawn({ pass = { shader = "paint.kage", color = "#800", after = %q } }) `
	before, after := r.shoot(scene, "shadows").at(9, 9), r.shoot(scene, "grade").at(9, 9)
	r.holds("grey only before the grade", before.R == before.G && after.R == 0x88 && after.G == 0, before, after)
	for z, green := range map[int]int{-1: 0, 1: 0x88} {
		r.holds("the order of z", r.shoot(scene+`bound.spawn({ z = %d, pass = { shader = "swap.kage" } })`, "fxaa", z).grey(9, 9) == green, z)
	}
}

func TestShadersWorkWithoutLightingAndReload(t *testing.T) {
	r := newStudio(t)
	const scene = `bound.spawn({ x = 20, y = 30, sprite = { color = "#c08040" } }) bound.spawn({ x = 24, y = 30, z = 1, sprite = { opacity = 0.3 } }) `
	r.play(scene)
	plain := r.buffer(render.ViewFinal)
	r.shader("s.kage", "return imageSrc0At(src) * color")
	g := r.play(scene + `bound.spawn({ pass = { shader = "s.kage" } })`)
	r.holds("a pass that does nothing to change nothing", r.buffer(render.ViewFinal).differs(plain, r.bounds(), 0, 0) == 0)

	r.shader("s.kage", "return vec4(0, 1, 0, 1)")
	used, err := g.Reload("s.kage")
	r.holds("the new version", used && err == nil && r.buffer(render.ViewFinal).grey(99, 99) == 255, err)
	r.shader("s.kage", "\nreturn vec4(Tme)")
	_, err = g.Reload("s.kage")
	r.holds("an error, and the old version", err != nil && strings.HasPrefix(err.Error(), "s.kage:6: ") && r.buffer(render.ViewFinal).grey(99, 99) == 255, err)
}

func TestAMaterialDrawsItsSpriteAndCutsItsShadow(t *testing.T) {
	r := newStudio(t)
	r.shader("half.kage", "return imageSrc0At(src) * color * step(Position.x, screenPos(dst).x)")
	r.shader("lens.kage", "return colorAt(screenPos(dst) - vec2(A, 0))")
	const scene = `bound.lighting({ sun = { intensity = 1, angle = 90, slant = 1, shadow = 1, softness = 0 }, ambient = { intensity = 0 } })
		box(40, 20, 40, 10, "#f00", { material = { shader = "half.kage", relief = 0 } })
		box(120, 20, 10, 10, "#fff", { material = { shader = "lens.kage", a = 55, relief = 0 } })`
	p := r.shoot(scene)
	r.holds("half a sprite, and half a shadow", p.grey(50, 25) == 255 && p.at(70, 25) == colourOf('R') && p.grey(50, 41) == 255 && p.grey(70, 41) < 9, p.at(50, 25), p.at(70, 25), p.grey(50, 41), p.grey(70, 41))
	r.holds("what is behind", p.at(125, 25) == colourOf('R'), p.at(125, 25))
}

func TestAShaderSetFromGoIsOnlyAWarning(t *testing.T) {
	r := newRig(t, 16, 16)
	r.shader("bad.kage", "return nothing")
	var warnings []error
	r.stage.Library.Warn = func(err error) { warnings = append(warnings, err) }
	for _, file := range []string{"bad.kage", "missing.kage"} {
		_, pass := spawn[components.Pass](r, 0, 0)
		pass.Shader = file
	}
	r.box(0, 0, 2, 1, 'R')
	r.tick(1)
	r.expect("without the passes", "RR.")
	r.holds("two warnings", len(warnings) == 2, warnings)
}

func faultyShaders() map[string]string {
	return map[string]string{
		kage("return vec4(Tine)"):                                    `s.kage:5: unexpected identifier: Tine; did you mean "Time"?`,
		kage("x := 1.0\nreturn vec4(x"):                              "s.kage:6: ",
		kage("return vec3(1)"):                                       "s.kage:5: ",
		kage("return f()") + "func f() vec4 { return f() }":          "s.kage:7: f calls itself",
		kage("return color") + "var Time float":                      "s.kage:7: Time is given to every shader",
		kage("return vec4(Power)") + "var Power float":               "s.kage:7: nothing can set Power",
		"package main":                                               "s.kage:1: a shader needs func Fragment",
		"package main\nfunc Fragment() float { return 1 }":           "s.kage:2: ",
		"package main\nfunc Fragment(p vec2) vec4 { return p.xyxy }": "s.kage:2: ",
		strings.Replace(kage("return color"), "pixels", "texels", 1): "s.kage:1: a shader must work in pixels",
		"": "s.kage:1: ",
	}
}

func TestShaderFaultsAreLocated(t *testing.T) {
	for source, want := range faultyShaders() {
		if err := render.CheckShader("s.kage", source); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", source, err, want)
		}
	}
	// A game's names cannot clash with those of Bound's shaders.
	own := "package main\nconst r, Count = 2, 3\nfunc luma(paint vec4) float { return paint.r * r }\nfunc Fragment(p vec4) vec4 { return vec4(luma(p), Count, 0, 1) }"
	if err := render.CheckShader("s.kage", own); err != nil {
		t.Error(err)
	}
}

func FuzzCheckShader(f *testing.F) {
	f.Add(kage("return colorAt(screenPos(dst) + sin(Time))"))
	for source := range faultyShaders() {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if err := render.CheckShader("s.kage", source); err != nil && !strings.HasPrefix(err.Error(), "s.kage") {
			t.Errorf("the error names no file: %v", err)
		}
	})
}
