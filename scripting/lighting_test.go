package scripting_test

import (
	"strings"
	"testing"
)

func TestLightingIsSetAndTweened(t *testing.T) {
	r := start(t, `lighting = bound.lighting({ sun = { angle = 10 } })
		bound.tween(lighting, { sun = { intensity = 0 }, ambient = { color = "#000000" } }, 1)`)
	r.run(30).is("lighting.sun.intensity, lighting.sun.angle, lighting.bounce.strength", "0.45 10 0.25")
	r.run(30).is("bound.lighting().ambient.color", "#000000")
	r.edit("main.lua", "angle = 10", "angle = 20").is("lighting.sun.angle", "20")
}

const litLevel = `{"version": 1, "layers": [],
	"lighting": {"fog": {"density": 2}}}`

func TestALevelsLightingIsItsOwn(t *testing.T) {
	r := start(t, `bound.lighting({ fxaa = 1 }) bound.scene("next", { level = "plain" })`,
		"levels/lit.json", litLevel, "levels/plain.json", `{"version": 1, "layers": []}`)
	const both = "bound.lighting().fog.density, bound.lighting().fxaa"
	r.is(`bound.load_level("lit")`, "").is(both, "2 0")
	r.is(`bound.lighting({ fxaa = 0.5 }).fxaa`, "0.5")
	r.edit("levels/lit.json", `"layers"`, `"width": 9, "layers"`).is(both, "2 0.5")
	r.edit("levels/lit.json", `"density": 2`, `"density": 3`).is(both, "3 0")
	r.is(`bound.load_level("plain")`, "").is(both, "0 1")
	r.is(`bound.switch_scene("next")`, "").run(2).is("bound.scene_name, "+both, "next 0 1")
}

func TestLightingMistakesAreLocated(t *testing.T) {
	for source, want := range map[string]string{
		"bound.lighting({\nblom = {} })":                        `main.lua:2: lighting has no field "blom"; did you mean "bloom"?`,
		"bound.lighting({ sun = { intensity = 9 } })":           "main.lua:1: lighting.sun.intensity must be from 0 to 4",
		`bound.lighting({ effects = { "ray" } })`:               `did you mean "rays"?`,
		`bound.lighting({ effects = { "fog", "fog" } })`:        `effects has "fog" twice`,
		`bound.lighting("night")`:                               "settings must be a table",
		`bound.spawn({ light = { kind = "spott" } })`:           `did you mean "spot"?`,
		`bound.spawn({ pass = { shader = "shaders/a.kage" } })`: `shader "shaders/a.kage" is missing; did you mean "a.kage"?`,
		`bound.spawn({ pass = { shader = "vast.kage" } })`:      "a shader can be 64 kB long",
		`bound.load_level("bad")`:                               `levels/bad.json:2: lighting.fog has no field "densty"`,
	} {
		_, err := load(t, source, "a.kage", "", "vast.kage", strings.Repeat("// a\n", 20000), "levels/bad.json", strings.Replace(litLevel, "density", "densty", 1))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", source, err, want)
		}
	}
}
