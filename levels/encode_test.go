package levels

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/alloctest"
	"github.com/bound-engine/bound/internal/value"
)

func checkReadsBack(t rapid.TB, level *Level) {
	text := level.Encode(nil)
	again, err := Parse("f", string(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	origin := cmp.FilterPath(func(p cmp.Path) bool {
		last := p.Last().String()
		return last == ".Line" || last == ".File" || last == ".Address" || last == ".Warnings" || p.String() == "Name"
	}, cmp.Ignore())
	cells := cmp.Comparer(slices.Equal[[]Cell])
	if diff := cmp.Diff(level, again, origin, cells); diff != "" {
		t.Fatalf("%s\n%s", diff, text)
	}
	if !bytes.Equal(again.Encode(nil), text) {
		t.Fatalf("saving again changes\n%s", text)
	}
}

func drawValue(t *rapid.T, depth int) value.Value {
	switch rapid.IntRange(0, 3+min(depth, 1)*2).Draw(t, "kind") {
	case 1:
		return value.Bool(rapid.Bool().Draw(t, "flag"))
	case 2:
		return value.Number(rapid.Float64().Draw(t, "number"))
	case 3:
		return value.Text(rapid.String().Draw(t, "text"))
	case 4:
		return value.List(drawValue(t, depth-1), drawValue(t, depth-1))
	case 5:
		return drawTable(t, depth-1)
	}
	return value.Value{}
}

func drawTable(t *rapid.T, depth int) value.Value {
	var r record
	for i := range rapid.IntRange(0, 3).Draw(t, "members") {
		r.add(rapid.String().Draw(t, "key")+strconv.Itoa(i), drawValue(t, depth))
	}
	return r.table()
}

func drawLevel(t *rapid.T) *Level {
	whole := func(low, high int) int { return rapid.IntRange(low, high).Draw(t, "whole") }
	number := func() float64 { return rapid.Float64Range(-1e6, 1e6).Draw(t, "number") }
	point := func() geom.Vec { return geom.V(number(), number()) }
	text := func() string { return rapid.String().Draw(t, "text") }
	collision := func() Collision { return []Collision{Inherit, None, Solid, OneWay, Ladder, Hazard}[whole(0, 5)] }
	fields := func() value.Value { return value.Table(value.Member{Name: text(), Value: drawValue(t, 1)}) }

	level := &Level{Width: float64(whole(0, 99)), Height: float64(whole(0, 99)), Background: geom.Color{R: uint8(whole(0, 255)), A: uint8(whole(0, 255))}, Extra: drawTable(t, 2)}
	level.Origin, level.Overhang, level.World, level.Fields = point(), geom.Rect{Min: point(), Max: point()}, text(), fields()
	level.Neighbours = []Neighbour{{Level: text(), At: point()}}
	for range whole(1, 3) {
		set := Tileset{
			Name: text(), Image: text(), First: nextTile(level.Tilesets) + whole(0, 2), Count: whole(3, 500), Columns: whole(1, 9),
			TileWidth: whole(15, 17), TileHeight: whole(15, 17), Margin: whole(0, 1), Spacing: whole(0, 1), Offset: point(),
			Fit: []Fit{OwnSize, Stretch, Contain}[whole(0, 2)], Fields: fields(),
		}
		for id := range whole(0, 3) {
			set.Tiles = append(set.Tiles, Tile{id, collision(), [][]geom.Vec{{point(), point(), point()}}, 0.5, number(), []TileFrame{{whole(0, 2), 0.1}}, "a" + text(), whole(14, 15), 15, fields()})
		}
		level.Tilesets = append(level.Tilesets, set)
	}
	for i := range whole(0, 4) {
		layer := Layer{Name: text() + strconv.Itoa(i), Kind: []Kind{Terrain, Tiles, Values, Entities, Image}[whole(0, 4)], Settings: drawTable(t, 1)}
		layer.Scale, layer.ParallaxOrigin, layer.Fields = point(), new(point()), fields()
		switch layer.Kind {
		case Tiles:
			layer.Upward, layer.Loose = true, []LooseTile{{Cell(level.Tilesets[0].First) | FlipY, point(), float64(whole(0, 4)) / 4}}
		case Values:
			layer.Legend = []Meaning{{Cell(whole(1, 9)), text(), collision(), geom.Color{G: 9, A: 255}}}
		}
		switch layer.Kind {
		case Terrain, Tiles, Values:
			layer.CellWidth, layer.CellHeight, layer.Columns, layer.Rows = whole(15, 17), whole(15, 17), whole(1, 5), whole(1, 5)
			for range layer.Columns * layer.Rows {
				cell := Cell("\x00#-/\\H^"[whole(0, 6)])
				if set := level.Tilesets[whole(0, len(level.Tilesets)-1)]; layer.Kind == Tiles && cell != 0 {
					cell = Cell(set.First+whole(0, set.Count-1)) | Cell(whole(0, 7))*FlipDiagonal
				}
				layer.Cells = append(layer.Cells, cell)
			}
		case Entities:
			for range whole(0, 3) {
				layer.Entities = append(layer.Entities, Entity{Prefab: text(), Name: text(), X: number(), Y: number(), Values: drawTable(t, 2), Foreign: whole(0, 1) == 1, Fallback: fields()})
			}
		}
		level.Layers = append(level.Layers, layer)
	}
	return level
}

func TestLevelsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { checkReadsBack(t, drawLevel(t)) })
}

func TestValuesEqualToThePrefabAreLeftOut(t *testing.T) {
	prefab := table(t, `{"character": {"width": 8, "run_speed": 90}, "sprite": {"clips": {"a": 1, "b": 2}}, "health": {"max": 3}, "coins": 0}`)
	values := table(t, `{"character": {"run_speed": 20, "width": 8}, "sprite": {"clips": {"a": 1, "b": 3}}, "health": {"max": 3}, "coins": 0, "exit": {}, "x": 5}`)
	level := Level{Layers: []Layer{{Kind: Entities, Entities: []Entity{{Prefab: "hero", Values: values}}}}}
	got := string(level.Encode(func(string) value.Value { return prefab }))
	const want = `{"prefab": "hero", "x": 0, "y": 0, "character": {"run_speed": 20}, "sprite": {"clips": {"a": 1, "b": 3}}, "exit": {}}` + "\n"
	if !strings.Contains(got, want) {
		t.Errorf("got\n%s", got)
	}
}

// largeLevel has 1000 by 1000 cells of tiles and of terrain, and 6,000 entities.
func largeLevel() string {
	rows := func(row string) string { return strings.Repeat(`"`+row+"\",\n", 999) + `"` + row + `"` }
	entity := `{"prefab": "crawler", "x": 24.5, "y": 320, "character": {"run_speed": 20}}`
	return `{"version": 1, "tilesets": [{"image": "a.png", "count": 400, "columns": 20}], "layers": [` +
		`{"kind": "tiles", "rows": [` + rows(strings.Repeat("123 . 7x 45 ", 250)) + `]},` +
		`{"kind": "terrain", "rows": [` + rows(strings.Repeat("##..", 250)) + `]},` +
		`{"kind": "entities", "entities": [` + strings.Repeat(entity+",\n", 5999) + entity + `]}]}`
}

func TestCellsCostNoAllocationEach(t *testing.T) {
	text := largeLevel()
	if n := alloctest.Count(func() {
		level, err := Parse("f", text)
		if err != nil {
			t.Fatal(err)
		}
		if tiles, entities := level.Counts(); tiles != 1_250_000 || entities != 6000 {
			t.Errorf("counted %d tiles and %d entities", tiles, entities)
		}
	}); n > 200_000 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkParseLarge(b *testing.B) {
	text := largeLevel()
	for b.Loop() {
		if _, err := Parse("f", text); err != nil {
			b.Fatal(err)
		}
	}
}
