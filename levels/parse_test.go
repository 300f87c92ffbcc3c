package levels

import (
	"flag"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the command line can still choose another
	m.Run()
}

func read(t testing.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func table(t testing.TB, text string) value.Value {
	v, err := value.ParseJSON("table", text)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

// The sample is frozen: every later Bound must read it as this test says.
func TestVersion1(t *testing.T) {
	text := read(t, "testdata/version1.json")
	got, err := Parse("levels/cave.bound.json", text)
	if err != nil {
		t.Fatal(err)
	}
	want := &Level{
		File: "levels/cave.bound.json", Address: "levels/cave.bound.json", Name: "cave", Width: 320, Height: 40,
		Origin: geom.V(-16, 0), Overhang: geom.Rect{Min: geom.V(0, -4), Max: geom.V(2, 0)}, World: "Below",
		Neighbours: []Neighbour{{"hall", geom.V(304, -16), 11}}, Fields: table(t, `{"music": "assets/cave.ogg"}`),
		Background: geom.Color{R: 0x10, G: 0x14, B: 0x1f, A: 255}, Extra: table(t, `{"weather": {"rain": 0.5}}`),
		Tilesets: []Tileset{
			{Image: "assets/a.png", First: 1, Count: 4, Columns: 2, TileWidth: 16, TileHeight: 16, Line: 14},
			{
				Name: "café", Image: "assets/b.png", First: 11, Count: 6, Columns: 3, TileWidth: 8, TileHeight: 24,
				Margin: 1, Spacing: 2, Offset: geom.V(-4, 0.5), Line: 15,
				Tiles: []Tile{
					{Collision: OneWay, Slip: 0.9, Conveyor: -30, Outlines: [][]geom.Vec{{geom.V(0, 8), geom.V(8, 0.25), geom.V(8, 8)}}},
					{ID: 4, Frames: []TileFrame{{4, 0.1}, {5, 0.25}}},
				},
			},
			{
				First: 17, Count: 3, Columns: 1, TileWidth: 16, TileHeight: 16, Fit: Contain, Fields: table(t, `{"sound": "wood"}`), Line: 19,
				Tiles: []Tile{{ID: 2, Image: "assets/c.png#xywh=1,1,8,16&key=ff00ff", Width: 8, Height: 16, Fields: table(t, `{"burns": true}`)}},
			},
		},
		Layers: []Layer{
			{
				Name: "sky", Kind: Image, Line: 24, Settings: table(t, `{"image": "assets/sky.png", "repeat_x": true}`),
				Scale: geom.V(2, 1.5), ParallaxOrigin: new(geom.V(160, 0)), Fields: table(t, `{"day": true}`),
			},
			{
				Name: "ground", Kind: Terrain, Line: 25, Settings: value.Table(), Skin: "assets/ice.png", Collision: None,
				CellWidth: 16, CellHeight: 16, Columns: 4, Rows: 2, Cells: []Cell{'-', 'H', '^', 0, '/', '#', '\\', 0},
			},
			{
				Name: "props", Kind: Tiles, Line: 29, Settings: table(t, `{"parallax_x": 0.5}`), Collision: Solid,
				CellWidth: 8, CellHeight: 20, Columns: 3, Rows: 2,
				Cells:    []Cell{1, 0, 4 | FlipX, 11 | FlipY, 16 | FlipDiagonal, 2 | FlipX | FlipY | FlipDiagonal},
				Leftward: true, Upward: true, Loose: []LooseTile{{19, geom.V(4, -2), 1}, {1 | FlipX, geom.Vec{}, 0.5}},
			},
			{
				Name: "matter", Kind: Values, Line: 36, Settings: value.Table(), CellWidth: 16, CellHeight: 16, Columns: 3, Rows: 1,
				Cells: []Cell{1, 0, 7}, Legend: []Meaning{{1, "dirt", Solid, geom.Color{R: 0x80, G: 0x40, A: 255}}},
			},
			{Name: "main", Kind: Entities, Line: 41, Settings: value.Table(), Entities: []Entity{
				{Prefab: "hero", Name: "ana", X: 8, Y: 31.5, Line: 42, Values: table(t, `{"character": {"run_speed": 90}, "keys": ["red", null]}`)},
				{Y: -2, Line: 43, Foreign: true, Fallback: table(t, `{"solid": {"width": 32}}`), Values: value.Table()},
			}},
		},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(text, string(got.Encode(nil))); diff != "" {
		t.Error(diff)
	}
	if tiles, entities := got.Counts(); tiles != 13 || entities != 2 {
		t.Errorf("counted %d tiles and %d entities", tiles, entities)
	}
}

func TestTilesetOf(t *testing.T) {
	level := Level{Tilesets: []Tileset{{First: 1, Count: 4}, {First: 11, Count: 6}}}
	if n := testing.AllocsPerRun(10, func() {
		if set, id := level.TilesetOf(16 | FlipX); set != &level.Tilesets[1] || id != 5 {
			t.Errorf("got %v, %d", set, id)
		}
		for _, cell := range [...]Cell{0, FlipY, 5, 10, 17} {
			if set, _ := level.TilesetOf(cell); set != nil {
				t.Errorf("cell %d has a tileset", cell)
			}
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func withLayers(layers string) string { return `{"version": 1, "layers": [` + layers + `]}` }

func withTileset(keys string) string {
	return `{"version": 1, "tilesets": [{"image": "a.png", "count": 4, "columns": 2` + keys + `}], "layers": [{"kind": "tiles", "rows": ["4"]}]}`
}

func checkProblems(t *testing.T, text string, got []*fault.Error, want []string) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(got *fault.Error, want string) bool { return strings.HasPrefix(got.Error(), "f:"+want) }) {
		t.Errorf("%.200s\n got %.200q\nwant %q", text, got, want)
	}
}

func TestProblemsSayLineAndFix(t *testing.T) {
	for _, c := range [][]string{
		{`[]`, "1: a level must be a table"},
		{`{"layres": []}`, "1: the level has no version", `1: a level needs "layers"; is "layres" a slip for it?`},
		{`{"version": 2, "layers": 7}`, "1: the level has version 2, and this Bound reads up to version 1"},
		{`{"version": "1", "layers": [], "width": -1, "background": "red"}`, `1: "version" must be a number`, `1: "width" must be from 0`, `1: "background": "red" is not`},

		{withLayers(`{"kind": "terain"},` + "\n" + `{"name": "a"}`), `1: unknown kind "terain"; did you mean "terrain"?`, `2: a layer needs "kind"`},
		{withLayers(`{"kind": "image"},` + "\n" + `{"kind": "image", "rows": []}`), `2: the layer on line 1 is also named "image"`, `2: a layer of kind "image" cannot have "rows"`},
		{withLayers(`{"kind": "terrain", "cell_width": 1.5, "rows": ["##",` + "\n" + `"#@"]}`), `1: "cell_width" must be a whole number`, `2: unknown terrain '@' in column 2`},
		{withLayers(`{"kind": "tiles", "collision": "oneway", "rows": [[1]]}`), `1: unknown collision "oneway"; did you mean "one_way"?`, "1: a row must be text"},
		{withLayers(`{"kind": "tiles", "rows": ["1,2", ". 3"]}`), `1: "1,2" in column 1 is not a tile`, "1: tile 3 in column 2 is in no tileset"},
		{withLayers(`{"kind": "entities", "entities": [3,` + "\n" + `{"x": "4"}]}`), "1: an entity must be a table", `2: "x" must be a number, not "4"`},
		{withTileset(`, "magrin": 1, "first": 0`), `1: "first" must be from 1`, `1: unknown key "magrin" in a tileset; did you mean "margin"?`},
		{withTileset(`, "first": 268435455`), "1: the tileset's numbers pass"},
		{withTileset(`, "tiles": [{"id": 4}, {"id": 1}, {"id": 1}]`), `1: "id" must be from 0 to 3, not 4`, "1: tile 1 is already described"},
		{withTileset(`, "tiles": [{"id": 0, "outlines": [[0, 0], [1, 1]]}]`), "1: an outline is a list", "1: an outline is a list"},
		{withTileset(`, "tiles": [{"id": 0, "frames": [{"id": 0, "seconds": 0}]}]`), `1: "seconds" must be from 0.001`},
		{withLayers(`{"kind": "terrain", "rows": ["` + strings.Repeat("#", 16385) + `"]}`), "1: the layer is 16385 by 1 cells"},
		{withLayers(`{"kind": "terrain", "rows": [` + strings.Repeat(`"", `, 5000) + `"` + strings.Repeat("#", 5000) + `"]}`), "1: with this layer of 5000 by 5001"},
		{withLayers(strings.Repeat("{},", 1024) + "{}"), "1: the level has 1025 layers"},
		{withLayers(`{"kind": "entities", "entities": [` + strings.Repeat("{},", 100_000) + "{}]}"), "1: the level has more entities"},
	} {
		_, err := Parse("f", c[0])
		checkProblems(t, c[0], fault.Split(err), c[1:])
	}
}

func TestWarnings(t *testing.T) {
	const text = `{"version": 1, "widht": 9, "layers": [{"kind": "terrain", "rows": [
		"#\/#",
		"\\/",
		"####"]}]}`
	level, err := Parse("f", text)
	if err != nil {
		t.Fatal(err)
	}
	var warnings []*fault.Error
	for _, warning := range level.Warnings {
		warnings = append(warnings, fault.Split(warning)...)
	}
	checkProblems(t, text, warnings, []string{`2: the row is short because JSON reads \/ as /`, `1: unknown key "widht"; did you mean "width"?`})
}

func TestSamplesInTheManualAreAsBoundWritesThem(t *testing.T) {
	samples := regexp.MustCompile("(?s)```json\n(.*?)```").FindAllStringSubmatch(read(t, "../docs/levels.md"), -1)
	if len(samples) == 0 {
		t.Fatal("no samples")
	}
	for _, sample := range samples {
		level, err := Parse("sample", sample[1])
		if err != nil || level.Warnings != nil {
			t.Fatal(err, level)
		}
		if diff := cmp.Diff(sample[1], string(level.Encode(nil))); diff != "" {
			t.Error(diff)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(read(f, "testdata/version1.json"))
	f.Add(withTileset(""))
	f.Fuzz(func(t *testing.T, text string) {
		if level, err := Parse("f", text); err == nil {
			checkReadsBack(t, level)
		}
	})
}
