package sprites_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/sprites"
)

func decode(t *testing.T, data []byte) *sprites.File {
	t.Helper()
	file, err := sprites.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

type sample struct {
	name string
	data []byte
	want string
}

func samples() []sample {
	one := func(flags int, chunks ...[]byte) []byte { return aseprite(2, 1, 32, flags, frame(100, chunks...)) }
	palette := func(colours string) []byte {
		data := pack(0x2019, dword(len(colours)), dword(0), dword(len(colours)-1), padding(8))
		for i := range len(colours) {
			data = pack(data, 1, drawn(colours[i:i+1]).Pix, "named")
		}
		return sized(data)
	}
	indices := celOf(0, 0, 0, 0, 0, 2, 1, []byte{0, 1})
	grouped := [][]byte{plainLayer(), layer(1, 1, 0, 0, 255), layer(1, 0, 1, 1, 255), cel(0, 0, 0, 0, "RR"), cel(2, 0, 0, 0, "G")}
	return []sample{
		{"a raw cel", one(1, plainLayer(), celOf(0, 1, 0, 0, 0, 1, 1, drawn("G").Pix)), ".G"},
		{"a cel off the canvas", one(1, plainLayer(), cel(0, -1, -1, 0, "RRRR RGBR RRRR")), "GB"},
		{"z-index", one(1, plainLayer(), plainLayer(), cel(0, 0, 0, 1, "R"), cel(1, 0, 0, 0, "GG")), "RG"},
		{"a hidden group", one(1, layer(0, 1, 0, 0, 255), layer(1, 0, 1, 0, 255), plainLayer(), cel(1, 0, 0, 0, "RR"), cel(2, 0, 0, 0, "B")), "B."},
		{"a reference layer", one(1, layer(65, 0, 0, 0, 255), cel(0, 0, 0, 0, "RR")), ".."},
		{"opacity before it was valid", one(0, layer(1, 0, 0, 0, 0), cel(0, 0, 0, 0, "RR")), "RR"},
		{"a group that is only a folder", one(1, grouped...), "?R"},
		{"a group blended by itself", one(3, grouped...), "GR"},
		{"a group's opacity", one(3, layer(1, 1, 0, 0, 0), layer(1, 0, 1, 0, 255), cel(1, 0, 0, 0, "RR")), ".."},
		{"an unknown chunk", one(1, sized(0x7777, "new"), plainLayer(), cel(0, 0, 0, 0, "W")), "W."},
		{"greyscale", aseprite(2, 1, 16, 1, frame(1, plainLayer(), celOf(0, 0, 0, 0, 0, 2, 1, []byte{255, 255, 9, 0}))), "W."},
		{"a palette that changes under a linked cel", aseprite(2, 1, 8, 1,
			frame(1, palette("RG"), plainLayer(), indices), frame(1, palette("RB"), celOf(0, 0, 0, 0, 1, 0))), ".G|.B"},
		{"a background shows the transparent index", aseprite(2, 1, 8, 1, frame(1, palette("RG"), layer(9, 0, 0, 0, 255), indices)), "RG"},
		{"a six-bit palette", aseprite(2, 1, 8, 1, frame(1, sized(0x11, 1, []byte{1, 1, 0, 0, 63}), plainLayer(), indices)), ".B"},
		{"flipped tiles", tiles("WW WW RG B.", 0, 1, 1|1<<16, 1|1<<17, 1|1<<18, 1|1<<16|1<<18, 9), "..RGGRB.RBBR.. ..B..BRGG..G.."},
	}
}

func TestAsepriteFilesAreFlattened(t *testing.T) {
	for _, s := range samples() {
		if got := spell(decode(t, s.data).Pictures...); got != s.want {
			t.Errorf("%s: got %s, want %s", s.name, got, s.want)
		}
	}
}

// The expected colours are from the formulas of the W3C's Compositing and Blending.
func TestEveryBlendMode(t *testing.T) {
	for mode, want := range [][3]int{
		{60, 180, 120}, {47, 71, 24}, {213, 209, 146}, {171, 141, 47}, {60, 100, 50}, {200, 180, 120}, {255, 255, 94}, {21, 35, 0}, {94, 164, 47},
		{177, 125, 48}, {140, 80, 70}, {166, 139, 123}, {28, 178, 103}, {185, 105, 65}, {47, 167, 107}, {213, 113, 63}, {255, 255, 170}, {140, 0, 0}, {255, 142, 106},
	} {
		dot := func(layer int, c ...byte) []byte { return celOf(layer, 0, 0, 0, 0, 1, 1, c) }
		file := aseprite(1, 1, 32, 1, frame(1, plainLayer(), layer(1, 0, 0, mode, 255), dot(0, 200, 100, 50, 255), dot(1, 60, 180, 120, 255)))
		got := decode(t, file).Pictures[0].Pix
		for i, channel := range want {
			if d := int(got[i]) - channel; max(d, -d) > 1 {
				t.Errorf("mode %d gives %v, want %v", mode, got, want)
			}
		}
	}
	half := aseprite(1, 1, 32, 1, frame(1, layer(1, 0, 0, 1, 128), cel(0, 0, 0, 0, "R")))
	if got := decode(t, half).Pictures[0].NRGBAAt(0, 0); got != (color.NRGBA{255, 0, 0, 128}) {
		t.Errorf("multiplying nothing gives %v", got)
	}
}

func TestTagsBecomeClips(t *testing.T) {
	for _, c := range []struct {
		direction byte
		repeats   int
		want      string
	}{
		{0, 0, "[0 1 2] loop"}, {1, 0, "[2 1 0] loop"}, {2, 0, "[0 1 2] ping_pong"}, {3, 0, "[2 1 0] ping_pong"}, {0, 1, "[0 1 2] once"},
		{1, 2, "[2 1 0 2 1 0] once"}, {2, 1, "[0 1 2] once"}, {2, 2, "[0 1 2 1 0] once"}, {3, 3, "[2 1 0 1 2 1 0] once"},
	} {
		clip := decode(t, aseprite(1, 1, 32, 1, frame(250, tag("Spin", 0, 2, c.direction, c.repeats)), frame(0), frame(500))).Clips["spin"]
		if got := fmt.Sprint(clip.Frames, " ", clip.Mode); got != c.want {
			t.Errorf("direction %d, %d times: got %s, want %s", c.direction, c.repeats, got, c.want)
		}
		for i, frame := range clip.Frames {
			if clip.Durations[i] != []float64{0.25, 0.1, 0.5}[frame] {
				t.Errorf("frames %v last %v", clip.Frames, clip.Durations)
			}
		}
	}
	odd := decode(t, aseprite(1, 1, 32, 1, frame(1, tag("a", 0, 5, 0, 0), tag("a", 0, 0, 0, 0), tag("b", 3, 4, 0, 0))))
	if len(odd.Warnings) != 3 || !slices.Equal(odd.ClipNames, []string{"a"}) {
		t.Errorf("odd tags give %v and %v", odd.ClipNames, odd.Warnings)
	}
}

func TestBadFilesAreRefusedWithLittleMemory(t *testing.T) {
	linked := slices.Repeat([][]byte{frame(1, celOf(0, 0, 0, 0, 1, 0))}, 9)
	var deep, wide [][]byte
	for i := range 40 {
		deep, wide = append(deep, layer(1, 1, i, 0, 255)), append(wide, plainLayer(), celOf(i, 0, 0, 0, 2, 4000, 4000))
	}
	for want, data := range map[string][]byte{
		"the file is empty":               nil,
		"Adobe swatch":                    []byte("ASEF...."),
		"Git LFS":                         []byte("version https://git-lfs"),
		"not a PNG":                       []byte("hello"),
		"ends too soon":                   pngOf("RG")[:20],
		"a side must be from 1 to 8192":   aseprite(9000, 1, 32, 1, frame(1)),
		"limit of 64 million pixels":      aseprite(8000, 8000, 32, 1, linked...),
		"24 bits a pixel":                 aseprite(1, 1, 24, 1, frame(1)),
		"unpack to over 512 MB":           aseprite(1, 1, 32, 1, frame(1, wide...)),
		"inside over 32 groups":           aseprite(1, 1, 32, 1, frame(1, deep...)),
		`layer "ink": its pixels are dam`: aseprite(1, 1, 32, 1, frame(1, plainLayer(), celOf(0, 0, 0, 0, 2, 9000, 9000, deflate([]byte{1})))),
		"linked to frame 0":               aseprite(1, 1, 32, 1, frame(1, plainLayer(), celOf(0, 0, 0, 0, 1, 0))),
		"layer 3, which is missing":       aseprite(1, 1, 32, 1, frame(1, cel(3, 0, 0, 0, "R"))),
		"clips pass the limit":            aseprite(1, 1, 32, 1, append([][]byte{frame(1, tag("a", 0, 99, 0, 65535))}, slices.Repeat([][]byte{frame(1)}, 99)...)...),
		"its 100 frames of 4096":          pack([]byte("GIF89a"), 4096, 4096, padding(3), bytes.Repeat(pack(byte(','), padding(9), byte(2), byte(0)), 100)),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := sprites.Decode(data)
		if runtime.ReadMemStats(&after); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		} else if used := after.TotalAlloc - before.TotalAlloc; used > 2<<20 {
			t.Errorf("%q took %d bytes", want, used)
		}
	}
	for _, s := range samples() {
		for length := range len(s.data) {
			if _, err := sprites.Decode(s.data[:length]); err == nil {
				t.Fatalf("%s, cut to %d bytes, is taken for whole", s.name, length)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, s := range slices.Concat(samples(), animations(f)) {
		f.Add(s.data)
	}
	f.Add(hero(100))
	f.Fuzz(func(t *testing.T, data []byte) {
		// Large canvases are allowed, and would take all the time.
		if size, _, err := image.DecodeConfig(bytes.NewReader(data)); err == nil && size.Width*size.Height > 1<<16 ||
			len(data) > 12 && data[4] == 0xe0 && data[9]|data[11] != 0 {
			t.Skip()
		}
		if file, err := sprites.Decode(data); err == nil {
			checkWhole(t, file)
		}
	})
}

func checkWhole(t *testing.T, file *sprites.File) {
	if len(file.Frames) == 0 || len(file.Frames) != len(file.Pictures) {
		t.Fatalf("%d frames and %d pictures", len(file.Frames), len(file.Pictures))
	}
	for name, clip := range file.Clips {
		if slices.Max(clip.Frames) >= len(file.Frames) || !(slices.Min(clip.Durations) > 0) {
			t.Fatalf("clip %q is %v", name, clip)
		}
	}
	for _, name := range file.SliceNames() {
		if index, box, _, err := file.Part(name); err == nil && !box.In(file.Pictures[index].Rect) {
			t.Fatalf("slice %q is cut from %v", name, box)
		}
	}
}

func BenchmarkDecodeAseprite(b *testing.B) {
	picture := strings.Repeat(strings.Repeat("RG.BW..R", 8)+" ", 64)
	for _, count := range []int{100, 1000} {
		cels := slices.Concat([][]byte{cel(0, 0, 0, 0, picture), cel(1, 1, 0, 0, picture), cel(2, 2, 0, 0, picture)})
		first := frame(1, append([][]byte{plainLayer(), plainLayer(), layer(1, 0, 0, 1, 200)}, cels...)...)
		data := aseprite(64, 64, 32, 1, append([][]byte{first}, slices.Repeat([][]byte{frame(1, cels...)}, count-1)...)...)
		b.Run(fmt.Sprint(count, " frames"), func(b *testing.B) {
			for b.ReportAllocs(); b.Loop(); {
				_, _ = sprites.Decode(data)
			}
		})
	}
}
