package procedural_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"math"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/procedural"
	"github.com/bound-engine/bound/internal/value"
)

func decode(members string) (*procedural.Recipe, error) {
	parsed, err := value.ParseJSON("", "{"+members+"}")
	if err != nil {
		return nil, err
	}
	return procedural.Decode(parsed)
}

func paint(t *testing.T, members string) *procedural.Picture {
	t.Helper()
	recipe, err := decode(members)
	if err != nil {
		t.Fatal(err)
	}
	reported := 0.0
	picture := recipe.Paint(func(work float64) bool { reported += work; return true })
	if math.Abs(reported/recipe.Work()-1) > 1e-6 {
		t.Errorf("%s: progress came to %v of %v", members, reported, recipe.Work())
	}
	return picture
}

// random lists a description for each kind of thing that the seed changes.
func random() []string {
	return []string{
		`"pattern": "noise", "bump": 2`,
		`"pattern": {"kind": "noise", "size": 23, "ridged": true, "stretch": 2}`,
		`"pattern": {"kind": "cells", "show": "edges", "warp": 3}`,
		`"pattern": [0.2, {"kind": "stripes", "vertical": true, "size": 15, "warp": 5, "mix": "max"}]`,
		`"shape": {"kind": "hills", "size": 30}, "rough": 2, "pattern": "depth"`,
		`"shape": {"kind": "discs", "count": 30}, "pattern": "piece", "smooth": true`,
		`"layers": [{"shape": "hills"}, {"shape": {"kind": "branches", "count": 9, "length": 9, "on_hills": true}}, {"shape": "leaves", "pattern": "along"}]`,
		`"shape": {"kind": "vines", "count": 9, "span": 30, "length": 20}`,
	}
}

func TestTheSeedDecidesThePicture(t *testing.T) {
	for _, members := range random() {
		first := paint(t, members+`, "seed": 1`).Color.Pix
		if !bytes.Equal(first, paint(t, members+`, "seed": 1`).Color.Pix) || bytes.Equal(first, paint(t, members+`, "seed": 2`).Color.Pix) {
			t.Errorf("%s does not follow its seed", members)
		}
	}
}

func TestWrappedPicturesHaveNoSeam(t *testing.T) {
	for _, members := range random() {
		var steps [64]int // between each column and the next, over several seeds
		for seed := range 8 {
			p := paint(t, fmt.Sprintf(`%s, "wrap_x": true, "seed": %d`, members, seed)).Color
			for i := range 64 * 64 {
				x, y := i%64, i/64
				d := int(p.RGBAAt(x, y).R) - int(p.RGBAAt((x+1)%64, y).R)
				steps[x] += max(d, -d)
			}
		}
		inside := 0
		for _, step := range steps[:63] {
			inside = max(inside, step)
		}
		if steps[63] > inside*5/4 {
			t.Errorf("%s steps by %d at the edge, and at most %d inside", members, steps[63], inside)
		}
	}
}

func TestColoursAreWhereTheyAreDescribed(t *testing.T) {
	red, blue, none := color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}, color.RGBA{}
	const ramp, disc = `"ramp": ["#ff0000", "#0000ff"]`, `{"shape": "discs", "color": "#ff0000"}`
	for _, c := range []struct {
		members string
		x, y    int
		want    color.RGBA
	}{
		{`"pattern": 0.25, ` + ramp, 0, 0, color.RGBA{191, 0, 64, 255}},
		{`"pattern": 0.5, "ramp": [[0.6, "#ff0000"], [1, "#0000ff"]]`, 0, 0, red},
		{`"pattern": "gradient", "bands": true, ` + ramp, 9, 31, red},
		{`"pattern": "gradient", "bands": true, ` + ramp, 9, 32, blue},
		{`"pattern": {"kind": "gradient", "radial": true}, ` + ramp, 0, 0, blue},
		{`"color": "#ff0000", "mask": 0.5`, 0, 0, color.RGBA{128, 0, 0, 128}},
		{`"layers": [` + disc + `, {"color": "#0000ff", "blend": "inside"}]`, 39, 32, blue},
		{`"layers": [` + disc + `, {"color": "#0000ff", "blend": "inside"}]`, 40, 32, none},
		{`"layers": [` + disc + `, {"blend": "erase"}]`, 32, 32, none},
		{`"layers": [` + disc + `, {"color": "#0000ff", "blend": "add"}]`, 32, 32, color.RGBA{255, 0, 255, 255}},
		{`"layers": [` + disc + `, {"color": "#0000ff", "blend": "multiply"}]`, 32, 32, color.RGBA{A: 255}},
		{`"shape": {"kind": "hills", "hanging": true}, "color": "#ff0000"`, 5, 5, red},
		{`"shape": "hills", "color": "#ff0000"`, 5, 5, none},
		{`"shape": {"kind": "curve", "points": [[0, 0], [0, 64], [64, 64], [64, 0]]}, "color": "#ff0000"`, 32, 47, red},
		{`"shape": {"kind": "curve", "points": [[0, 0], [0, 64], [64, 64], [64, 0]]}`, 32, 20, none},
		{`"shape": {"kind": "curve", "fill": true, "points": [[0, 0], [0, 64], [64, 64], [64, 0]]}, "color": "#ff0000"`, 32, 20, red},
	} {
		if got := paint(t, c.members).Color.RGBAAt(c.x, c.y); got != c.want {
			t.Errorf("%s: (%d, %d) is %v, want %v", c.members, c.x, c.y, got, c.want)
		}
	}
	dithered := paint(t, `"pattern": 0.25, "bands": true, "dither": 1, "ramp": ["#000000", "#0000ff"]`).Color
	if count := bytes.Count(dithered.Pix, []byte{0, 0, 255, 255}); count != 64*64/4 {
		t.Errorf("a quarter is dithered as %d pixels", count)
	}
}

func TestNormalsFaceOutwardWithGreenUp(t *testing.T) {
	ball := paint(t, `"shape": {"kind": "discs", "radius": 20}`).Normal
	for at, want := range map[image.Point][2]int{{49, 32}: {1, 0}, {14, 32}: {-1, 0}, {32, 14}: {0, 1}, {32, 49}: {0, -1}, {32, 32}: {0, 0}} {
		if n := ball.RGBAAt(at.X, at.Y); [2]int{(int(n.R) - 128) / 64, (int(n.G) - 128) / 64} != want {
			t.Errorf("at %v the normal is %v", at, n)
		}
	}
	// It rises a pixel for each pixel down the picture, so it faces up at 45 degrees.
	if n := paint(t, `"pattern": "gradient", "bump": 64`).Normal.RGBAAt(9, 9); n != (color.RGBA{128, 218, 218, 255}) {
		t.Errorf("a slope's normal is %v", n)
	}
}

func TestBadDescriptionsNameTheCause(t *testing.T) {
	for members, want := range map[string]string{
		`"widht": 3`:         `did you mean "width"?`,
		`"pattern": "nosie"`: `did you mean "noise"?`,
		`"layers": [{"shape": {"kind": "vines", "swya": 1}}]`: `layers[1].shape has no field "swya"; did you mean "sway"?`,
		`"layers": [3]`:                 "layers[1] must be a table",
		`"ramp": ["red"]`:               "ramp[1] must be a colour",
		`"pattern": "depth"`:            "needs its layer to have a shape",
		`"shape": "leaves"`:             "leaves need an earlier layer",
		`"shape": "curve"`:              "needs 4, 7, 10",
		`"width": 4096, "height": 4096`: "limit of 4 million pixels",
		`"shape": {"kind": "branches", "count": 20000, "forks": 10}`:                 "over 200000 strokes",
		`"wrap_x": true, "shape": {"kind": "discs", "count": 20000, "radius": 4000}`: "as long to paint as the limit",
	} {
		if _, err := decode(members); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", members, err, want)
		}
	}
}

func TestAnyFieldRefusesTheWrongKindOfValue(t *testing.T) {
	for _, field := range []string{"layers", "shape", "pattern", "mask", "ramp", "color", "width"} {
		for _, wrong := range []string{"true", "null", "-1000", `"odd"`, "[true]", `{"kind": 3}`, `{"kind": "odd"}`} {
			if _, err := decode(fmt.Sprintf("%q: %s", field, wrong)); err == nil {
				t.Errorf("%s takes %s", field, wrong)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, members := range random() {
		f.Add(members + `, "width": 8, "height": 8`)
	}
	f.Fuzz(func(t *testing.T, members string) {
		if recipe, err := decode(members); err == nil && recipe.Work() < 1e6 {
			if picture := recipe.Paint(func(float64) bool { return true }); picture.Color.Rect.Size() != recipe.Size() {
				t.Errorf("the picture is %v", picture.Color.Rect)
			}
		}
	})
}
