package tiled_test

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/tiled"
)

func corpus(t *testing.T) string {
	t.Helper()
	root := os.Getenv("BOUND_CORPUS")
	if root == "" {
		t.Skip("BOUND_CORPUS does not name the folder of the import corpus")
	}
	return filepath.Join(root, "tiled")
}

func TestCorpus(t *testing.T) {
	root := corpus(t)
	table, err := os.ReadFile(filepath.Join(root, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		columns := strings.Split(row, "\t")
		file, result, note := columns[0], columns[1], columns[7]
		t.Run(file, func(t *testing.T) {
			level, err := tiled.Load(os.DirFS(root), file, nil)
			if result == "refuse" || result == "error" {
				named := strings.Fields(strings.TrimPrefix(note, "layer of unknown type "))[0]
				if err == nil || !strings.Contains(err.Error(), named) {
					t.Fatalf("got %v, want an error that names %s", err, named)
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			tiles, objects := level.Counts()
			flipped := 0
			for _, layer := range level.Layers {
				for _, cell := range layer.Cells {
					if cell != levels.Cell(cell.Tile()) {
						flipped++
					}
				}
			}
			for i, got := range []int{tiles, flipped, objects} {
				if strconv.Itoa(got) != columns[2+i] {
					t.Errorf("got %d tiles, %d flipped and %d objects, want %v", tiles, flipped, objects, columns[2:5])
				}
			}
			checkSaves(t, level)
		})
	}
}

func TestCorpusColliderMap(t *testing.T) {
	level, err := tiled.Load(os.DirFS(corpus(t)), "excalibur-tiled/example/formats/collider.tmx", nil)
	if err != nil {
		t.Fatal(err)
	}
	layer := level.Layers[0]
	set, id := level.TilesetOf(layer.Cells[7*layer.Columns+6])
	if level.Width != 100 || layer.CellWidth != 10 || layer.Collision != levels.Solid || id != 1 {
		t.Errorf("got width %v, cells of %d, collision %q and tile %d", level.Width, layer.CellWidth, layer.Collision, id)
	}
	if tile := set.Tiles[0]; tile.ID != 1 || tile.Collision != levels.Solid || len(tile.Outlines[0]) != 5 {
		t.Errorf("got %+v, want tile 1 to be a solid pentagon", tile)
	}
}

// checkSaves checks that an imported level survives Bound's own format.
func checkSaves(t *testing.T, level *levels.Level) {
	t.Helper()
	saved := string(level.Encode(nil))
	again, err := levels.Parse("saved.json", saved)
	if err != nil {
		t.Fatalf("%v\n%s", err, saved)
	}
	if string(again.Encode(nil)) != saved {
		t.Errorf("saving again changes the file:\n%s", saved)
	}
}
