package particles_test

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/particles"
)

// The sample is frozen: every release must read it so.
func TestVersion1IsReadAndWritten(t *testing.T) {
	text, err := os.ReadFile("testdata/version1.json")
	if err != nil {
		t.Fatal(err)
	}
	got, err := particles.Parse("version1.json", string(text))
	if err != nil {
		t.Fatal(err)
	}
	white := geom.Color{R: 255, G: 255, B: 255, A: 255}
	want := &particles.Effect{Prewarm: 0.5, Parts: []particles.Part{{
		Name: "rocket", Rate: 2.5, Burst: 3, Interval: 1.5, Delay: 0.1, Duration: 8,
		Shape: particles.Cone, Width: 10, Height: 20, Radius: 5, X: 1, Y: -2, Attached: true,
		Life: particles.Range{0.5, 2}, Speed: particles.Range{120}, Direction: -80, Spread: 30, Inherit: 0.5,
		Depth: particles.Range{-0.25, 1}, Rotation: particles.Range{0, 90}, Spin: particles.Range{-45}, Scale: particles.Range{1, 2},
		Size:    particles.Curve{{Value: 1}, {Time: 0.2, Value: 8}, {Time: 1}},
		Color:   particles.Gradient{{Value: white}, {Time: 1, Value: geom.Color{R: 255, G: 128, A: 128}}},
		Opacity: particles.Curve{{Value: 0.75}}, Picture: particles.Star, Image: "assets/rocket.png", FrameWidth: 8, FrameHeight: 4,
		Frame: particles.Range{2, 5}, Animate: true, Stretch: 0.05, Blend: particles.Add,
		Gravity: 90, Wind: -10, Drag: 0.5, Vortex: 12, Turbulence: 7, EddySize: 16,
		Attractors: []particles.Attractor{{X: 3, Y: 4, Pull: -50, Reach: 60, Absorb: 2}},
		Collide:    particles.Bounce, Bounce: 0.9, Friction: 0.1, OnDeath: "star", OnHit: "star", Trail: "star",
	}, {
		// Files leave out the defaults, so those are frozen too.
		Name: "star", Rate: 20, Burst: 6, Shape: "point", Life: particles.Range{1}, Speed: particles.Range{30}, Direction: -90, Spread: 360,
		Scale: particles.Range{1}, Size: particles.Curve{{Value: 4}}, Color: particles.Gradient{{Value: white}}, Opacity: particles.Curve{{Value: 1}},
		Picture: "disc", Blend: "alpha", EddySize: 48, Collide: "pass", Bounce: 0.4, Friction: 0.2,
	}}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(string(text), string(got.Encode())); diff != "" {
		t.Error(diff)
	}
}

func TestFaultsSayWhereAndWhy(t *testing.T) {
	for fields, want := range map[string]string{
		`"gravty": 1`:                                `did you mean "gravity"`,
		`"shape": "rign"`:                            `did you mean "ring"`,
		`"life": 0`:                                  "life[1] must be from 0.01 to 600, not 0",
		`"life": [2, 1]`:                             "least first",
		`"life": [1, 2, 3]`:                          "a list of two",
		`"speed": "fast"`:                            "a list of two",
		`"frame": 1.5`:                               "whole numbers",
		`"size": []`:                                 "from 1 to 32",
		`"size": [1, [0.5, 2]]`:                      "all [time, value] pairs",
		`"size": [[1, 2], [0, 2]]`:                   "in order of time",
		`"size": [[2, 2]]`:                           "time must be from 0 to 1",
		`"size": -1`:                                 "must be from 0",
		`"opacity": [1, 255]`:                        "opacity must be from 0 to 1, not 255",
		`"color": ["#fff", "red"]`:                   `"red" is not a colour`,
		`"attractors": [{"pul": 1}]`:                 `did you mean "pull"`,
		`"trail": "embr"`:                            `did you mean "ember"`,
		`"trail": "ember"`:                           "needs a rate",
		`"on_hit": "ember"`:                          "needs collide",
		`"name": "a", "on_death": "a"`:               "a later part",
		`"attractors": [{},{},{},{},{},{},{},{},{}]`: "8 attractors",
	} {
		_, err := particles.Parse("a.json", "{\"version\": 1, \"parts\": [{\"rate\": 1,\n"+fields+"},\n{\"name\": \"ember\", \"burst\": 1}]}")
		if err == nil || !strings.HasPrefix(err.Error(), "a.json:2: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want line 2 and %q", fields, err, want)
		}
	}
	for text, want := range map[string]string{
		`{"rate": 1}`:                             "starts with its version",
		`[]`:                                      "starts with its version",
		`{"version": 2, "new": 1}`:                "update Bound",
		`{"version": "1"}`:                        "version must be 1",
		`{"version": 1}`:                          "give it a rate or a burst",
		`{"version": 1, "parts": []}`:             "from 1 to 8",
		`{"version": 1, "part": [{"rate": 1}]}`:   `did you mean "parts"`,
		`{"version": 1, "prewram": 1, "rate": 1}`: `did you mean "prewarm"`,
		`{"version": 1, "parts": [{"name": "a", "rate": 1}, {"name": "a", "rate": 1}]}`: "two parts are named",
		strings.Repeat(" ", 2<<20): "at most 1 MB",
	} {
		if _, err := particles.Parse("a.json", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %q", text, err, want)
		}
	}
}

// FuzzParse checks that what is accepted is written back the same, and can be run.
func FuzzParse(f *testing.F) {
	sample, _ := os.ReadFile("testdata/version1.json")
	f.Add(string(sample))
	f.Add(`{"version": 1, "rate": 1000000, "life": 0.01, "size": [[0.5, 1], [0.5, 2]], "drag": 1000, "collide": "die"}`)
	for _, name := range particles.Presets() {
		preset, err := particles.Preset(name)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(preset.Encode()))
	}
	f.Fuzz(func(t *testing.T, text string) {
		effect, err := particles.Parse("a.json", text)
		for _, problem := range fault.Split(err) {
			if problem.File != "a.json" {
				t.Fatalf("%v names no file", problem)
			}
		}
		if err != nil {
			return
		}
		again, err := particles.Parse("a.json", string(effect.Encode()))
		if err != nil || !reflect.DeepEqual(again.Encode(), effect.Encode()) {
			t.Fatalf("%s came back as %v, %v", effect.Encode(), again, err)
		}
		r := rigOf(t, effect)
		r.pool.SetLimit(300)
		r.run(20)
	})
}
