package levels

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
)

func TestTextLevel(t *testing.T) {
	got, err := FromText("\n-é^H\n@/#\\\n", map[rune]string{'@': "hero", 'é': "elf", '^': "spike"})
	if err != nil {
		t.Fatal(err)
	}
	none := value.Table()
	want := &Level{Width: 64, Height: 32, Extra: none, Layers: []Layer{
		{
			Name: "terrain", Kind: Terrain, Line: 2, Settings: none, CellWidth: 16, CellHeight: 16, Columns: 4, Rows: 2,
			Cells: []Cell{'-', 0, 0, 'H', 0, '/', '#', '\\'},
		},
		{Name: "main", Kind: Entities, Line: 2, Settings: none, Entities: []Entity{
			{Prefab: "elf", X: 24, Y: 16, Line: 2, Values: none},
			{Prefab: "spike", X: 40, Y: 16, Line: 2, Values: none},
			{Prefab: "hero", X: 8, Y: 32, Line: 3, Values: none},
		}},
	}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestLayoutAroundATextLevelDoesNotMatter(t *testing.T) {
	for _, text := range []string{
		".-.\n...\n###",
		" -\n\n###\n",
		"\n \n     -    \n\n    ###\n  ",
		"\t\t.-\r\n\t\r\n\t\t###\r\n\t",
	} {
		level, err := FromText(text, nil)
		if err != nil || level.Width != 48 || !slices.Equal(level.Layers[0].Cells, []Cell{0, '-', 0, 0, 0, 0, '#', '#', '#'}) {
			t.Errorf("%q: got %+v, %v", text, level, err)
		}
	}
}

func TestTextLevelProblems(t *testing.T) {
	for _, c := range [][]string{
		{"\n  ..\n  .xx\n  y", `3: unknown character 'x' in row 2, column 2 of the level; add it to the legend, or use # - / \ H ^ or . (the legend has "@")`, "4: unknown character 'y'"},
		{"\t#\n    #", `1: unknown character '\t' in row 1, column 1 of the level; indent every row alike`},
		{" \n", "1: the text level has no rows"},
		{strings.Repeat("#\n", 16385), "1: the layer is 1 by 16385 cells"},
	} {
		_, err := FromText(c[0], map[rune]string{'@': "hero"})
		problems := fault.Split(err)
		for i, problem := range problems {
			problems[i] = fault.Locate(problem, "f", 0)
		}
		checkProblems(t, c[0], problems, c[1:])
	}
}

func FuzzFromText(f *testing.F) {
	f.Add("\n  ..--\n  @/#\\\n  H^\n")
	f.Fuzz(func(t *testing.T, text string) {
		if level, err := FromText(text, map[rune]string{'@': "hero"}); err == nil {
			checkReadsBack(t, level)
		}
	})
}
