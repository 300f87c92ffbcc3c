package sprites_test

import (
	"fmt"
	"image"
	"io/fs"
	"os"
	"path"
	"reflect"
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/sprites"
)

func corpus(t *testing.T) *assets.Store {
	root := os.Getenv("BOUND_CORPUS")
	if root == "" {
		t.Skip("BOUND_CORPUS does not name the folder of public files")
	}
	return assets.NewStore(os.DirFS(root + "/aseprite"))
}

func read(t *testing.T, store *assets.Store, name string) *sprites.File {
	t.Helper()
	file, _, err := store.ReadPictures(name)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// differences counts the pixels that differ by more than a tolerance, whatever the colour of clear ones.
func differences(a, b *image.NRGBA, tolerance int) (count int) {
	if a.Rect != b.Rect {
		return -1
	}
	for i := 0; i < len(a.Pix); i += 4 {
		for c := i; c < i+4 && a.Pix[i+3]|b.Pix[i+3] != 0; c++ {
			if d := int(a.Pix[c]) - int(b.Pix[c]); max(d, -d) > tolerance {
				count++
				break
			}
		}
	}
	return count
}

func TestCorpusFramesMatchAsepritesOwn(t *testing.T) {
	store, compared := corpus(t), 0
	for _, name := range store.List(".aseprite", ".ase") {
		file, base := read(t, store, name), strings.TrimSuffix(name, path.Ext(name))
		expected := map[string]int{base + ".png": 0}
		for i := range file.Pictures {
			expected[fmt.Sprintf("%s_%02d.png", base, i+1)] = i
		}
		for png, frame := range expected {
			if _, err := fs.Stat(store.Files, png); err != nil || !strings.HasPrefix(name, "asefile/") || path.Base(png) == "tileset.png" {
				continue
			}
			if n := differences(file.Pictures[frame], read(t, store, png).Pictures[0], 1); n != 0 {
				t.Errorf("%s differs in %d pixels", png, n)
			}
			compared++
		}
	}
	if compared < 28 {
		t.Errorf("compared only %d pictures", compared)
	}
}

func TestCorpusSheetsMatchTheirSources(t *testing.T) {
	store := corpus(t)
	for _, name := range store.List(".json") {
		sources, _ := fs.Glob(store.Files, strings.TrimSuffix(name, "json")+"ase*")
		sheet, source := read(t, store, name), read(t, store, sources[0])
		if len(sheet.Pictures) != len(source.Pictures) || !reflect.DeepEqual(sheet.Clips, source.Clips) || !reflect.DeepEqual(sheet.Slices, source.Slices) {
			t.Errorf("%s has %v, and its source %v", name, sheet.Sheet, source.Sheet)
			continue
		}
		for i := range sheet.Pictures {
			if n := differences(sheet.Pictures[i], source.Pictures[i], 0); n != 0 {
				t.Errorf("%s: frame %d differs in %d pixels", name, i, n)
			}
		}
	}
}
