package assets_test

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/internal/assets"
)

func squareFile(t *testing.T, side int) *fstest.MapFile {
	var file bytes.Buffer
	if err := png.Encode(&file, image.NewRGBA(image.Rect(0, 0, side, side))); err != nil {
		t.Fatal(err)
	}
	return &fstest.MapFile{Data: file.Bytes()}
}

func TestMapsAreFoundBesideTheirPicture(t *testing.T) {
	files := fstest.MapFS{"art/a.png": squareFile(t, 4), "art/a_normal.png": squareFile(t, 4), "art/a_height.png": squareFile(t, 5)}
	store := assets.NewStore(files)
	maps, err := store.Maps("art/a.png")
	if maps.Normal == nil || maps.Height != nil || maps.Emissive != nil || err == nil || !strings.Contains(err.Error(), `"art/a_height.png" is 5 by 5`) {
		t.Errorf("found %v, with %v", maps, err)
	}

	files["art/a_emissive.png"] = squareFile(t, 4)
	before := store.Version
	used, err := store.ReloadImage("art/a_emissive.png")
	if maps, _ = store.Maps("art/a.png"); !used || err != nil || store.Version == before || maps.Emissive == nil {
		t.Errorf("a map that appears in play: used %v, with %v", used, err)
	}
}
