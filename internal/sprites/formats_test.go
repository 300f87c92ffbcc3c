package sprites_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"os"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/sprites"
)

func animations(t testing.TB) []sample {
	palette := color.Palette{colourOf('.'), colourOf('R'), colourOf('G'), colourOf('B')}
	patch := func(x int, indices ...byte) *image.Paletted {
		return &image.Paletted{Pix: indices, Stride: len(indices), Rect: image.Rect(x, 0, x+len(indices), 1), Palette: palette}
	}
	var file bytes.Buffer
	err := gif.EncodeAll(&file, &gif.GIF{
		Image: []*image.Paletted{patch(0, 1, 1, 1), patch(0, 2, 0), patch(1, 3), patch(2, 2)}, Delay: []int{5, 0, 5, 5},
		Disposal: []byte{gif.DisposalNone, gif.DisposalPrevious, gif.DisposalBackground, gif.DisposalNone},
	})
	webp, missing := os.ReadFile("testdata/moving.webp")
	if err != nil || missing != nil {
		t.Fatal(err, missing)
	}
	return []sample{{"[0.05 0.1 0.05 0.05] loop", file.Bytes(), "RRR|GRR|RBR|R.G"}, {"[0.2 0.2] loop", webp, "RR.. RR..|RRBB RRBB"}}
}

func TestAnimatedPicturesAreSheets(t *testing.T) {
	for _, s := range animations(t) {
		file := decode(t, s.data)
		if got, clip := spell(file.Pictures...), file.Clips["all"]; got != s.want || fmt.Sprint(clip.Durations, " ", clip.Mode) != s.name {
			t.Errorf("got %s and %v, want %s and %s", got, clip, s.want, s.name)
		}
	}
}

func TestLossyPicturesKeepTheirColours(t *testing.T) {
	var photo bytes.Buffer
	red := drawn(strings.Repeat("RRRRRRRR ", 8))
	err := jpeg.Encode(&photo, red, nil)
	webp, missing := os.ReadFile("testdata/red.webp")
	if err != nil || missing != nil {
		t.Fatal(err, missing)
	}
	for _, data := range [][]byte{photo.Bytes(), webp} {
		if got := decode(t, data).Pictures[0]; differences(got, red, 3) != 0 {
			t.Errorf("red became %v", got.NRGBAAt(0, 0))
		}
	}
}

func decodeJSON(text string) (*sprites.File, error) {
	return sprites.DecodeJSON("s.json", text, func(name string) (*image.NRGBA, error) {
		if name == "two.png" {
			return drawn("WW"), nil
		}
		return drawn("RGB BWR GGW"), nil
	})
}

func dot(x int) string { return fmt.Sprintf(`{"frame": {"x": %d, "y": 0, "w": 1, "h": 1}}`, x) }

func sheets() [][3]string {
	return [][3]string{
		{`{"frames": {"b": ` + dot(2) + `, "a": ` + dot(0) + `}, "meta": {"app": "aseprite"}}`, "B|R", "all[0 1]"},
		{`{"frames": [{"frame": {"x": 1, "y": 0, "w": 2, "h": 1}, "trimmed": true, "spriteSourceSize": {"x": 1, "y": 1, "w": 2, "h": 1}, "sourceSize": {"w": 4, "h": 2}}]}`, ".... .GB.", "all[0]"},
		{`{"frames": [{"frame": {"x": 0, "y": 0, "w": 3, "h": 2}, "rotated": true}]}`, "GWG RBG", "all[0]"},
		{`{"frames": [{"frame": {"x": 0, "y": 0, "w": 3, "h": 3}, "spriteSourceSize": {"x": 0, "y": 0, "w": 1, "h": 1}}]}`, "W", "all[0]"},
		{`{"frames": {"a 10.ase": ` + dot(0) + `, "a 9.ase": ` + dot(1) + `}, "meta": {"app": "aseprite"}}`, "G|R", "all[0 1]"},
		{`{"frames": {"run_10.png": ` + dot(0) + `, "run_9.png": ` + dot(1) + `, "idle/1.png": ` + dot(2) + `}}`, "R|G|B", "run[1 0]idle[2]"},
		{`{"frames": {"a": ` + dot(0) + `, "b": ` + dot(1) + `}, "animations": {"go": ["b", "a", "b"]}}`, "R|G", "go[1 0 1]"},
		{`{"textures": [{"image": "one.png", "frames": [` + dot(0) + `]}, {"image": "two.png", "frames": [` + dot(0) + `]}]}`, "R|W", "all[0 1]"},
		{`{"frames": [` + dot(0) + `, ` + dot(1) + `], "meta": {"frameTags": [{"name": "x", "from": 0, "to": 1, "direction": "pingpong_reverse", "repeat": "2"}],
			"slices": [{"name": "s", "keys": [{"frame": 0, "bounds": {"x": 0, "y": 0, "w": 1, "h": 1}, "pivot": {"x": 0, "y": 0}}]}]}}`, "R|G", "x[1 0 1]"},
	}
}

func TestJSONSheetsAreCutUp(t *testing.T) {
	for _, c := range sheets() {
		file, err := decodeJSON(c[0])
		if err != nil || !sprites.IsJSONSheet(c[0]) {
			t.Fatalf("%s: %v", c[0], err)
		}
		clips := ""
		for _, name := range file.ClipNames {
			clips += fmt.Sprint(name, file.Clips[name].Frames)
		}
		if got := spell(file.Pictures...); got != c[1] || clips != c[2] {
			t.Errorf("%s gives %s and %s, want %s and %s", c[0], got, clips, c[1], c[2])
		}
	}
}

func TestAPackersPivotCountsUnlessItIsItsDefault(t *testing.T) {
	for y, want := range map[string]bool{"0.5": false, "0.25": true} {
		file, err := decodeJSON(`{"frames": [{"frame": {"x": 0, "y": 0, "w": 2, "h": 2}, "pivot": {"x": 0.5, "y": ` + y + `}}]}`)
		if err != nil || file.Frames[0].HasPivot != want || want && file.Frames[0].Pivot.Y != 0.5 {
			t.Errorf("a pivot at %s gives %v, %v", y, file, err)
		}
	}
}

func TestBadSheetsNameTheLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		`{"meta": {}}`:                             `s.json:1: it has no "frames"`,
		"{\"frames\": [\n" + dot(3) + "]}":         `s.json:2: frame "" reaches to (4, 1), outside its image of 3 by 3`,
		"{\"frames\": [{\"frame\":\n{\"x\": 0}}]}": `s.json:2: "w" must be a number`,
		`{"frames": [` + dot(0) + `], "meta": {"frameTags": [{"name": "a", "from": 0, "to": 0, "direction": "revers"}]}}`: `did you mean "reverse"?`,
		`{"frames": {"walk": ` + dot(0) + `}, "animations": {"go": ["wlak"]}}`:                                            `did you mean "walk"?`,
		`{"frames": [{"frame": {"x": 0, "y": 0, "w": 1, "h": 1}, "sourceSize": {"w": 99999, "h": 1}}]}`:                   "a side must be from 1 to 8192",
	} {
		if _, err := decodeJSON(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestGridsHaveSpacingAndMargins(t *testing.T) {
	for frame, want := range []image.Point{{2, 2}, {19, 2}, {36, 2}, {2, 11}, {19, 11}, {36, 11}, {2, 2}} {
		if box, count := (sprites.Grid{Width: 16, Height: 8, Spacing: 1, Margin: 2}).Cell(image.Pt(54, 21), frame); box.Min != want || box.Size() != image.Pt(16, 8) || count != 6 {
			t.Errorf("frame %d of %d is at %v, want %v", frame, count, box, want)
		}
	}
}

func FuzzDecodeJSON(f *testing.F) {
	for _, c := range sheets() {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		if file, err := decodeJSON(text); err == nil {
			checkWhole(t, file)
		}
	})
}
