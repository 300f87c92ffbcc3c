package ldtk_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/ldtk"
)

func read(t testing.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func load(project, level string) ([]*levels.Level, error) {
	files := fstest.MapFS{"small.ldtk": {Data: []byte(project)}, "small/Two.ldtkl": {Data: []byte(level)}, "art/Set.png": {}}
	return ldtk.Load(files, "small.ldtk", levels.Naming{{Name: "collisions/4", Collision: levels.Ladder}})
}

// loadChanged loads the sample with pairs of texts replaced.
func loadChanged(t *testing.T, changes ...string) ([]*levels.Level, error) {
	change := strings.NewReplacer(changes...).Replace
	return load(change(read(t, "testdata/small.ldtk")), change(read(t, "testdata/Two.ldtkl")))
}

func checkSaves(t *testing.T, level *levels.Level) {
	saved := string(level.Encode(nil))
	if again, err := levels.Parse("saved.json", saved); err != nil || string(again.Encode(nil)) != saved {
		t.Fatalf("%v\n%s", err, saved)
	}
}

func TestWholeProject(t *testing.T) {
	all, err := loadChanged(t)
	if err != nil || all[0].Warnings != nil || all[1].Warnings != nil {
		t.Fatal(err, all)
	}
	if diff := cmp.Diff(read(t, "testdata/small.txt"), string(slices.Concat(all[0].Encode(nil), all[1].Encode(nil)))); diff != "" {
		t.Error(diff)
	}
	if two := all[1]; two.File != "small/Two.ldtkl" || two.Address != "small.ldtk#Two" || two.Layers[1].Entities[0].Line != 3 {
		t.Errorf("got %+v", two)
	}
}

func TestLayouts(t *testing.T) {
	const second = `"Two", "worldX": -1, "worldY": -1`
	for _, c := range [][3]string{
		{"LinearHorizontal", second, "[{small.ldtk#Two {16 0} 0}]"},
		{"LinearVertical", second, "[{small.ldtk#Two {0 16} 0}]"},
		{"Free", `"Two", "worldX": -9, "worldY": 3`, "[{small.ldtk#Two {-8 4} 0}]"},
		{"GridVania", `"Two", "worldX": 15, "worldY": 15`, "[{small.ldtk#Two {16 16} 0}]"},
		{"Free", `"Two", "worldX": 16, "worldY": 0`, "[]"},
		{"Free", `"Two", "worldX": 15, "worldY": 0, "worldDepth": 1`, "[]"},
	} {
		if all, err := loadChanged(t, "LinearHorizontal", c[0], second, c[1]); err != nil || fmt.Sprint(all[0].Neighbours) != c[2] {
			t.Errorf("%v: got %v, %v", c, all[0].Neighbours, err)
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	for _, c := range [][3]string{
		{"1.5.3", "0.8.1", "small.ldtk:1: the project is from LDtk 0.8.1"},
		{"jsonVersion", "v", "small.ldtk:1: this is not an LDtk project"},
		{"[1, 2, 0, 4]", "[1, 2, 0]", `small.ldtk:28: "intGridCsv" of the layer "Collisions" does not have the 4 values`},
		{`art\\Set.png`, "Sett.png", `small.ldtk:3: the image of the tileset "Set", "Sett.png" is missing; it should be at Sett.png`},
		{`art\\Set.png`, "../Set.png", "is outside the game's folder"},
		{"small/Two", "small/Too", `small.ldtk:34: the file of the level "Two", "small/Too.ldtkl" is missing; it should be at small/Too.ldtkl; did you mean "Two.ldtkl"?`},
		{`"Tiles"`, `"Tile"`, `small.ldtk:29: unknown layer type "Tile"; did you mean "Tiles"?`},
		{`[11, 11]`, `[11, 91]`, `small.ldtk:30: a tile is from 11, 91, which is outside the tileset "Set"`},
		{`"__cWid": 2, "__cHei": 2`, `"__cWid": 16000, "__cHei": 16000`, "limit of 16777216 cells"},
		{`"pxWid": 8`, `"pxWid": "8"`, `small/Two.ldtkl:1: "pxWid" must be a number`},
		{`"pxWid": 8`, `"externalRelPath": "small/Two.ldtkl", "layerInstances": null, "pxWid": 8`, `small/Two.ldtkl:1: the level "Two" has no "layerInstances"`},
	} {
		if _, err := loadChanged(t, c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %s", err, c[2])
		}
	}
}

func TestNothingIsDroppedInSilence(t *testing.T) {
	for _, c := range [][3]string{
		{`"bgRelPath": "art/Set.png", "__bgPos"`, `"bgRelPath": "sky.png", "__bgPos"`, "left without its background"},
		{`art\\Set.png`, "ART/set.png", "letter case"},
		{`"art\\Set.png"`, "null", "has no image file"},
		{`"entityIid": "b"`, `"entityIid": "z"`, `entity "z", which is not in the project`},
		{"FitInside", "NineSlice", `tile mode "NineSlice"`},
		{`"Point"`, `"Matrix"`, `type "Matrix"`},
		{"LinearHorizontal", "Spiral", `layout "Spiral"`},
		{"1.5.3", "2.0", "LDtk 2.0"},
	} {
		if all, err := loadChanged(t, c[0], c[1]); err != nil || len(all[0].Warnings) != 1 || !strings.Contains(all[0].Warnings[0].Error(), c[2]) {
			t.Errorf("got %v, %v; want one warning of %s", all, err, c[2])
		}
	}
}

func TestCorpus(t *testing.T) {
	root := os.Getenv("BOUND_CORPUS")
	if root == "" {
		t.Skip("BOUND_CORPUS does not name the folder of the import corpus")
	}
	root = filepath.Join(root, "ldtk")
	want := strings.Split(strings.TrimSpace(read(t, filepath.Join(root, "expected.tsv"))), "\n")[1:]
	var got []string
	for len(got) < len(want) {
		file, _, _ := strings.Cut(want[len(got)], "\t")
		all, err := ldtk.Load(os.DirFS(root), file, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, level := range all {
			values, world := 0, "-"
			for _, layer := range level.Layers {
				if layer.Kind == levels.Values {
					values += len(slices.DeleteFunc(slices.Clone(layer.Cells), func(c levels.Cell) bool { return c == 0 }))
				}
			}
			if level.World != "" {
				world = level.World
			}
			tiles, entities := level.Counts()
			got = append(got, fmt.Sprintf("%s\t%s\t%s\t%v\t%v\t%d\t%d\t%d", file, world, level.Name, level.Width, level.Height, tiles, values, entities))
			checkSaves(t, level)
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(read(f, "testdata/small.ldtk"), read(f, "testdata/Two.ldtkl"))
	f.Fuzz(func(t *testing.T, project, level string) {
		all, _ := load(project, level)
		for _, level := range all {
			checkSaves(t, level)
		}
	})
}
