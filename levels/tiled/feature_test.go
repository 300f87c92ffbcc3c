package tiled_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/tiled"
)

const infiniteXML = `<map width="9" height="9" tilewidth="8" tileheight="8" infinite="1" renderorder="left-up">
<tileset firstgid="1" name="s" tilewidth="8" tileheight="8" tilecount="4" columns="2"><image source="a.png" trans="FF00FF"/>
<tile id="1"><properties><property name="hot" type="bool" value="true"/></properties></tile></tileset>
<layer name="a"><data><chunk x="-2" y="-1" width="2" height="1"><tile gid="1"/><tile/></chunk><chunk x="1" y="0" width="1" height="1"><tile gid="2"/></chunk></data></layer></map>`

const infiniteJSON = `{"width": 9, "height": 9, "tilewidth": 8, "tileheight": 8, "infinite": true, "renderorder": "left-up",
"tilesets": [{"firstgid": 1, "name": "s", "tilewidth": 8, "tileheight": 8, "tilecount": 4, "columns": 2, "image": "a.png", "transparentcolor": "#ff00ff",
"tiles": [{"id": 1, "properties": [{"name": "hot", "type": "bool", "value": true}]}]}],
"layers": [{"type": "tilelayer", "name": "a", "encoding": "base64", "chunks": [
{"x": -2, "y": -1, "width": 2, "height": 1, "data": "AQAAAAAAAAA="}, {"x": 1, "y": 0, "width": 1, "height": 1, "data": "AgAAAA=="}]}]}`

const oldJSON = `{"version": 1, "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, "properties": {"rain": "2"}, "propertytypes": {"rain": "int"},
"tilesets": [{"firstgid": 1, "tilewidth": 8, "tileheight": 8, "tilecount": 4, "columns": 2, "image": "a.png",
"tiles": {"2": {"animation": [{"tileid": 3, "duration": 50}]}}, "tileproperties": {"1": {"solid": true}, "2": {"note": "x"}}}],
"layers": [{"type": "tilelayer", "width": 1, "height": 1, "data": [2]}]}`

const objectsXML = `<map width="9" height="9" tilewidth="8" tileheight="8">
<tileset firstgid="1" name="s" tilewidth="8" tileheight="8" tilecount="4" columns="2"><image source="a.png"/>
<tile id="1"><animation><frame tileid="1" duration="100"/><frame tileid="2" duration="200"/></animation></tile></tileset>
<objectgroup name="walls"><object id="1" x="8" y="8" width="16" height="4"/><object id="2" x="0" y="0"><polygon points="0,0 8,0 8,8"/></object>
<object id="3" type="coin" width="4" height="4"><properties><property name="by" type="object" value="1"/></properties></object></objectgroup>
<objectgroup name="ladders"><object id="4" x="16" y="8" width="8" height="16"/></objectgroup>
<objectgroup name="things"><object id="5" gid="2147483650" x="0" y="40" width="16" height="8" visible="0"/><object id="6" gid="1" x="0" y="20"/>
<object id="7" template="t.tx" x="4" y="4" width="6"/></objectgroup></map>`

func encoded(t *testing.T, text string, naming levels.Naming, more ...string) string {
	t.Helper()
	level, err := loadWith(text, naming, more...)
	if err != nil || level.Warnings != nil {
		t.Fatal(err, level)
	}
	checkSaves(t, level)
	return string(level.Encode(nil))
}

func checkHas(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		at := strings.Index(text, part)
		if at < 0 {
			t.Fatalf("no %s in the rest:\n%s", part, text)
		}
		text = text[at:]
	}
}

func TestInfiniteMapInBothSpellings(t *testing.T) {
	fromXML := encoded(t, infiniteXML, nil)
	checkHas(t, fromXML, `"width": 256`, `"origin": [-128, -128]`, "a.png#key=ff00ff", `"hot": true`, `"leftward": true, "upward": true, "x": -16, "y": -8`, `"1 . . ."`, `". . . 2"`)
	if fromJSON := encoded(t, infiniteJSON, nil); fromJSON != fromXML {
		t.Errorf("JSON gives\n%s\nand XML\n%s", fromJSON, fromXML)
	}
}

func TestJSONOfTiled10(t *testing.T) {
	checkHas(t, encoded(t, oldJSON, nil), `"fields": {"rain": 2}`, `{"id": 1, "collision": "solid"}`, `{"id": 2, "frames": [{"id": 3, "seconds": 0.05}], "fields": {"note": "x"}}`)
}

func TestObjects(t *testing.T) {
	template := `{"type": "template", "tileset": {"firstgid": 1, "source": "other.tsx"},
		"object": {"type": "bat", "gid": 2, "width": 2, "height": 2, "properties": [{"name": "hp", "type": "int", "value": 3}]}}`
	other := `<tileset><tile id="1" x="2" y="0" width="3" height="4"><image source="a.png" width="9" height="9"/></tile></tileset>`
	checkHas(t, encoded(t, objectsXML, nil, "t.tx", template, "other.tsx", other),
		`{"name": "#1", "x": 16, "y": 12, "foreign": true, "width": 16, "height": 4, "fallback": {"solid": {"width": 16, "height": 4}}}`,
		`"fallback": {"solid": {"points": [[-4, -8], [4, -8], [4, 0]]}}`,
		`"height": 4, "by": "#1"}`,
		`"name": "ladders cells", "kind": "values", "cell_width": 8, "cell_height": 8, "x": 16, "y": 8, "hidden": true`, `"collision": "ladder"`,
		// Tile objects are in order from the top.
		`"prefab": "bat", "x": 7, "y": 4`, `"hp": 3, "fallback": {"sprite": {"image": "a.png#xywh=2,0,3,4", "width": 6, "height": 2}}`,
		`"image": "a.png#xywh=0,0,8,8"`,
		`"hidden": true, "flip_x": true`, `"durations": [0.1, 0.2]`, `"image": "a.png#xywh=8,0,8,8|a.png#xywh=0,8,8,8", "width": 16, "frame_width": 8`)
}

func TestTheGameNamesCollision(t *testing.T) {
	naming := levels.Naming{{Name: "big_rocks", Collision: levels.Solid}, {Name: "walls", Collision: levels.None}}
	checkHas(t, encoded(t, mapWith("", layer("Big Rocks", "")+layer("walls", "")), naming), `"collision": "solid"`, `"walls"`, `"collision": "none"`)
}

const world = `{"maps": [{"fileName": "maps\\a.tmx", "x": -16, "y": 0}, {"fileName": "bad.tmx"}],
	"patterns": [{"regexp": "r(\\d+)-(\\d+)", "multiplierX": 16, "multiplierY": 8}]}`

func TestWorld(t *testing.T) {
	plain := mapWith("", "")
	all, err := tiled.LoadWorld(files("w.world", world, "maps/a.tmx", plain, "bad.tmx", "<map", "r0-0.tmx", plain, "r0-0.tmx.bak", "", "r5-1.tmx", plain), "w.world", nil)
	if err == nil || !strings.HasPrefix(err.Error(), "bad.tmx:1:") || len(all) != 3 {
		t.Fatalf("got %d levels and %v", len(all), err)
	}
	want := [][]levels.Neighbour{{{Level: "r0-0.tmx", At: geom.V(16, 0)}}, {{Level: "maps/a.tmx", At: geom.V(-16, 0)}}, nil}
	if got := [][]levels.Neighbour{all[0].Neighbours, all[1].Neighbours, all[2].Neighbours}; fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got neighbours %v", got)
	}
}

func TestSmallFilesCannotTakeMuchMemory(t *testing.T) {
	chunk := func(x int) string { return fmt.Sprintf(`<chunk x="%d" y="%[1]d" width="1" height="1">0</chunk>`, x) }
	points := `<template><object><polygon points="` + strings.Repeat("1,1 ", 20_000) + `"/></object></template>`
	for want, text := range map[string]string{
		"16777216 cells":        mapWith(`infinite="1"`, layer("a", `<data encoding="csv">`+chunk(0)+chunk(9000)+`</data>`)),
		"more than the 2 tiles": mapWith("", layer("a", packed(t, "zlib", make([]byte, 32<<20)))),
		"limit of 1000000":      mapWith("", "<objectgroup>"+strings.Repeat(`<object template="t.tx"/>`, 20_000)+"</objectgroup>"),
		"limit of 64":           `{"layers": ` + strings.Repeat("[", 1<<20),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := loadWith(text, nil, "t.tx", points)
		runtime.ReadMemStats(&after)
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; err == nil || !strings.Contains(err.Error(), want) || used > 200 {
			t.Errorf("%s: got %.200v with %d MB", want, err, used)
		}
	}
}

func TestManyTemplatesShareATileset(t *testing.T) {
	var tiles, objects string
	var others []string
	for i := range 1200 {
		tiles += fmt.Sprintf(`<tile id="%d"><image source="a.png" width="8" height="8"/></tile>`, i)
		objects += fmt.Sprintf(`<object template="%d.tx"/>`, i)
		others = append(others, fmt.Sprintf("%d.tx", i), fmt.Sprintf(`<template><tileset firstgid="1" source="s.tsx"/><object gid="%d"/></template>`, i+1))
	}
	encoded(t, mapWith("", "<objectgroup>"+objects+"</objectgroup>"), nil, append(others, "s.tsx", "<tileset>"+tiles+"</tileset>")...)
}

func FuzzLoadWorld(f *testing.F) {
	f.Add(world)
	f.Fuzz(func(t *testing.T, text string) {
		all, _ := tiled.LoadWorld(files("w.world", text, "maps/a.tmx", infiniteXML, "maps/a.png", "", "r1-1.tmx", mapWith("", "")), "w.world", nil)
		for _, level := range all {
			checkSaves(t, level)
		}
	})
}
