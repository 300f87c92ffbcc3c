package render_test

import (
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
)

func terrainLevel(settings string, rows ...string) string {
	encoded, _ := json.Marshal(rows)
	return fmt.Sprintf(`"layers": [{"kind": "terrain", %s "rows": %s}]`, settings, encoded)
}

// numberedTerrain has a skin whose every pixel tells which cell of it, and which pixel of that, it is.
func numberedTerrain(t *testing.T, rows ...string) *rig {
	r := newRig(t, max(16, 4*len(rows[0])), max(16, 4*len(rows)))
	r.paintFile("skin.png", 32, 16, func(x, y int) color.RGBA { return color.RGBA{uint8(x/4 + y/4*8), uint8(x%4 + y%4*4), 255, 255} })
	r.load(terrainLevel(`"skin": "skin.png", "cell_width": 4, "cell_height": 4,`, rows...))
	return r
}

// quarters returns the skin's cell at each corner of a cell, or -1.
func quarters(t *testing.T, pixels *image.RGBA, column, row int) (found [4]int) {
	for i := range found {
		x, y := i%2*3, i/2*3
		c := pixels.RGBAAt(column*4+x, row*4+y)
		if found[i] = int(c.R); c.B == 0 {
			found[i] = -1
		} else if int(c.G) != x+y*4 {
			t.Errorf("pixel (%d, %d) of a cell shows pixel %d of the skin's", x, y, c.G)
		}
	}
	return found
}

func TestTerrainIsDressedByItsNeighbours(t *testing.T) {
	for _, c := range []struct {
		name, rows string
		want       [4]int
	}{
		{"alone", `... .#. ...`, [4]int{0, 2, 16, 18}},
		{"pillar", `.#. .#. .#.`, [4]int{8, 10, 8, 10}},
		{"top left corner", `... .## .##`, [4]int{0, 1, 8, 9}},
		{"bottom right corner", `##. ##. ...`, [4]int{9, 10, 17, 18}},
		{"cross", `.#. ### .#.`, [4]int{3, 3, 3, 3}},
		{"one inner corner", `##. ### ###`, [4]int{9, 3, 9, 9}},
		{"under a rising slope", `./# ### ###`, [4]int{19, 9, 9, 9}},
		{"under a falling slope", `#\. ### ###`, [4]int{9, 20, 9, 9}},
		{"crest", `... /#. ##.`, [4]int{1, 2, 9, 10}},
		{"beside a slope's low end", `... \#. ##.`, [4]int{0, 2, 8, 10}},
		{"rising slope", `..# ./# ###`, [4]int{11, 11, 11, 11}},
		{"slope with an open side", `... .\. ###`, [4]int{12, 12, 8, 12}},
		{"platform's left end", `... .-- ...`, [4]int{13, 13, 13, 13}},
		{"platform from a wall", `... #-. ...`, [4]int{15, 15, 15, 15}},
		{"platform's middle", `... --- ...`, [4]int{14, 14, 14, 14}},
		{"short platform", `... .-. ...`, [4]int{13, 15, 13, 15}},
		{"ladder", `... .H. ...`, [4]int{4, 4, 4, 4}},
		{"hazard", `... .^. ...`, [4]int{5, 5, 5, 5}},
		{"air", `#.# #.# #.#`, [4]int{-1, -1, -1, -1}},
		{"at the level's edge", `.. .#`, [4]int{0, 1, 8, 9}},
	} {
		r := numberedTerrain(t, strings.Fields(c.rows)...)
		if got := quarters(t, r.draw(1), 1, 1); got != c.want {
			t.Errorf("%s: pieces %v, want %v", c.name, got, c.want)
		}
	}
}

func TestTerrainVariesByPlaceAndFollowsChanges(t *testing.T) {
	air, ground := strings.Repeat(".", 120), strings.Repeat("#", 120)
	r := numberedTerrain(t, air, ground, ground, ground, air)
	pixels := r.draw(1)
	for row, want := range [][]int{{-1, 24, 25, 26, 27}, {1, 6, 7}, {9, 21, 22, 23}, {9}, {-1, 28, 29, 30, 31}} {
		var seen []int
		for column := range 120 {
			seen = append(seen, quarters(t, pixels, column, row)[0])
		}
		if slices.Sort(seen); row != 3 && !slices.Equal(slices.Compact(seen), want) {
			t.Errorf("row %d has the pieces %v, want %v", row, slices.Compact(seen), want)
		}
	}
	r.look(8, 0, 1)
	moved := r.draw(1)
	for column := range 100 {
		if quarters(t, moved, column, 0) != quarters(t, pixels, column+2, 0) {
			t.Fatalf("the overgrowth of column %d changed with the camera", column+2)
		}
	}
	r.must(r.stage.Top().SetTile(r.stage.Top().Layer("terrain"), geom.V(13, 9), 0))
	if got, want := quarters(t, r.draw(1), 2, 2), [4]int{8, 9, 8, 9}; got != want {
		t.Errorf("beside a new hole the pieces are %v, want %v", got, want)
	}
}

func TestShakingShowsNothingPastTheLevelsEdge(t *testing.T) {
	r := numberedTerrain(t, "####", "####", "####", "####")
	places, random := map[geom.Vec]bool{}, r.stage.Random
	for range 20 {
		r.camera().Shake = 5
		r.tick(1)
		if gap := extent(r.draw(1), 'K'); !gap.Empty() {
			t.Fatalf("the background shows at %v", gap)
		}
		origin, _ := r.renderer.Camera(r.stage.Top())
		if places[origin] = true; origin.Length() > 6 {
			t.Errorf("a shake of 5 moved the picture by %v", origin)
		}
	}
	if len(places) < 10 || r.stage.Random != random {
		t.Errorf("the picture was in %d places, and the game's generator went from %d to %d", len(places), random, r.stage.Random)
	}
}
