package tiled_test

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"github.com/klauspost/compress/zstd"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/tiled"
)

func read(t testing.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func load(text string) (*levels.Level, error) { return loadWith(text, nil) }

func loadWith(text string, naming levels.Naming, namesAndTexts ...string) (*levels.Level, error) {
	return tiled.Load(files(append(namesAndTexts, "m", text, "a.png", "", "set.tsj", "{}",
		"loop.tx", `<template><object template="loop.tx"/></template>`, "loop.tsx", `<tileset source="loop.tsx"/>`)...), "m", naming)
}

func files(namesAndTexts ...string) fstest.MapFS {
	all := fstest.MapFS{}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		all[pair[0]] = &fstest.MapFile{Data: []byte(pair[1])}
	}
	return all
}

func mapWith(attributes, body string) string {
	return `<map width="2" height="1" tilewidth="8" tileheight="8" ` + attributes + `>` + "\n" + body + `</map>`
}

func tileset(attributes, body string) string {
	return `<tileset firstgid="1" name="s" tilewidth="8" tileheight="8" tilecount="4" columns="2" ` + attributes + `><image source="a.png"/>` + body + `</tileset>`
}

func layer(name, data string) string {
	return `<layer name="` + name + `" width="2" height="1">` + data + `</layer>`
}

func csv(cells string) string { return `<data encoding="csv">` + cells + `</data>` }

func object(attributes, body string) string {
	return `<objectgroup><object ` + attributes + `>` + body + `</object></objectgroup>`
}

func packed(t testing.TB, compression string, raw []byte) string {
	var out bytes.Buffer
	fast, err := zstd.NewWriter(&out)
	if writer := map[string]io.WriteCloser{"zlib": zlib.NewWriter(&out), "gzip": gzip.NewWriter(&out), "zstd": fast}[compression]; writer != nil {
		_, writeErr := writer.Write(raw)
		err = errors.Join(err, writeErr, writer.Close())
	} else {
		out.Write(raw)
	}
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("<data encoding=\"base64\" compression=%q>\n  %s\n</data>", compression, base64.StdEncoding.EncodeToString(out.Bytes()))
}

func TestWholeMap(t *testing.T) {
	level, err := tiled.Load(os.DirFS("testdata"), "maps/cave.tmx", nil)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(read(t, "testdata/cave.json"), string(level.Encode(nil))); diff != "" {
		t.Error(diff)
	}
	coin := level.Layers[3].Entities[1]
	sprite, _ := coin.Values.Get("sprite")
	if level.Name != "cave" || level.Warnings != nil || level.Layers[1].Line != 12 || coin.Line != 36 || sprite.Members[0].Value.Line != 36 {
		t.Errorf("got name %q, warnings %v, and lines %d, %d and %+v", level.Name, level.Warnings, level.Layers[1].Line, coin.Line, sprite)
	}
}

func TestCompressions(t *testing.T) {
	for _, compression := range []string{"", "zlib", "gzip", "zstd"} {
		level, err := load(mapWith("", tileset("", "")+layer("a", packed(t, compression, []byte{4, 0, 0, 0x90, 0, 0, 0, 0x80}))))
		if err != nil || !slices.Equal(level.Layers[0].Cells, []levels.Cell{4 | levels.FlipX, 0}) {
			t.Errorf("%q: got %+v, %v", compression, level, err)
		}
		_, err = load(mapWith("", layer("a", packed(t, compression, make([]byte, 1<<20)))))
		if err == nil || !strings.Contains(err.Error(), "more than the 2 tiles") {
			t.Errorf("%q: too much data gave %v", compression, err)
		}
	}
}

func TestCollisionOfLayers(t *testing.T) {
	flags := func(solid, oneWay bool) string {
		return fmt.Sprintf(`<properties><property name="one_way" value="%v"/><property name="solid" value="%v"/></properties>`, oneWay, solid)
	}
	for text, want := range map[string]levels.Collision{
		layer("Ground 2", ""):               levels.Solid,
		layer("collision_tiles", ""):        levels.Solid,
		layer("One-Way Platforms", ""):      levels.OneWay,
		layer("Ladders layer", ""):          levels.Ladder,
		layer("spikes", ""):                 levels.Hazard,
		layer("background", ""):             levels.Inherit,
		layer("background walls", ""):       levels.Inherit,
		layer("walls", flags(false, false)): levels.None,
		layer("a", flags(true, true)):       levels.OneWay,
	} {
		if level, err := load(mapWith("", text)); err != nil || level.Layers[0].Collision != want {
			t.Errorf("%s: got %+v, %v; want %q", text, level, err, want)
		}
	}
}

func TestEllipseBecomesAPolygon(t *testing.T) {
	level, err := load(mapWith("", tileset("", `<tile id="0">`+object(`x="1" y="2" width="6" height="4"`, "<ellipse/>")+`</tile>`)))
	if err != nil {
		t.Fatal(err)
	}
	outline := level.Tilesets[0].Tiles[0].Outlines[0]
	offEllipse := func(p geom.Vec) bool { return math.Abs(math.Hypot((p.X-4)/3, (p.Y-4)/2)-1) > 1e-9 }
	if len(outline) != 16 || slices.ContainsFunc(outline, offEllipse) {
		t.Errorf("got %v", outline)
	}
}

func TestAlignmentOfTileObjects(t *testing.T) {
	for alignment, want := range map[string]geom.Vec{
		"unspecified": geom.V(4, 0), "topleft": geom.V(4, 8), "center": geom.V(0, 4), "bottom": geom.V(0, 0), "right": geom.V(-4, 4),
	} {
		level, err := load(mapWith("", tileset(`objectalignment="`+alignment+`"`, "")+object(`gid="1"`, "")))
		if err != nil {
			t.Fatal(err)
		}
		if e := level.Layers[0].Entities[0]; geom.V(e.X, e.Y) != want {
			t.Errorf("%s: got %v, %v; want %v", alignment, e.X, e.Y, want)
		}
	}
}

const collection = `<tileset firstgid="1" name="c"><tile id="0"><image source="b.png"/></tile></tileset>`

func TestErrorsNameTheCause(t *testing.T) {
	for _, c := range [][2]string{
		{"", "m:1: this is not a Tiled map"},
		{"<tileset/>", "m:1: this is not a Tiled map: it starts with <tileset>"},
		{`{"type": "map"}`, "m:1: <map> needs the attribute tilewidth"},
		{`{"type": "tileset"}`, `m:1: this is not a Tiled map: its type is "tileset"`},
		{"{\"layers\": [\n{\"type\": \"tilelayr\"}]}", `m:2: unknown layer type "tilelayr"; did you mean "tilelayer"`},
		{"{\"layers\": [\n", "m:2: the file ends"},
		{"<map>\n<layer></map>", "m:2: the XML is damaged"},
		{"<map/>", "m:1: <map> needs the attribute tilewidth"},
		{strings.Repeat("<group>", 40), "m:1: elements are nested deeper"},
		{mapWith(`orientation="isometric"`, ""), "m:1: isometric maps are not supported"},
		{mapWith("", object(`template="loop.tx"`, "")), "loop.tx:1: a template cannot be made from a template"},
		{mapWith("", `<tileset firstgid="1" source="loop.tsx"/>`), "loop.tsx:1: a tileset's file cannot refer to a tileset"},
		{mapWith("", `<tileset firstgid="1" source="set.tsj"/>`), "set.tsj:1: this is not a Tiled tileset"},
		{mapWith("", `<tileset firstgid="1" source="x/../b.tsx"/>`), `m:2: the tileset "x/../b.tsx" is missing; it should be at b.tsx`},
		{mapWith("", `<tileset firstgid="1" source="../b.tsx"/>`), `m:2: the tileset "../b.tsx" is outside the game's folder`},
		{mapWith("", strings.Replace(tileset("", ""), "a.png", "b.png", 1)), `m:2: the tileset's image "b.png" is missing`},
		{mapWith("", collection+layer("a", csv("1,0"))), `m:2: the layer "a" has a tile whose image "b.png" is missing`},
		{mapWith("", tileset("", "")+layer("a", csv("0,5"))), `m:2: the layer "a" has tile 5 at 1, 0, which is in no tileset`},
		{mapWith("", layer("a", csv("0"))), `m:2: the layer "a": its data has 1 tiles, and its size calls for 2`},
		{mapWith("", layer("a", csv("0,x"))), `m:2: the layer "a": "x" is not a tile number`},
		{mapWith("", layer("a", packed(t, "lzma", nil))), `m:2: the layer "a": the compression "lzma" is not supported`},
		{mapWith("", layer("a", `<data encoding="base64" compression="zlib">AAAA</data>`)), `m:2: the layer "a": its data is damaged`},
		{mapWith("", `<layer width="16000" height="16000"/>`), "m:2: with this layer of 16000 by 16000"},
		{mapWith("", object(`x="1,5"`, "")), "m:2: x of <object> must be a number"},
	} {
		if _, err := load(c[0]); err == nil || !strings.HasPrefix(err.Error(), c[1]) {
			t.Errorf("%s: got %v, want %s", c[0], err, c[1])
		}
	}
}

func TestNothingIsDroppedInSilence(t *testing.T) {
	property := func(attributes string) string { return `<properties><property ` + attributes + `/></properties>` }
	shaped := tileset("", `<tile id="0">`+object(`width="4" height="4"`, "")+`</tile>`)
	for want, text := range map[string]string{
		"attribute skewx":      mapWith(`skewx="4"`, ""),
		"<portal> in <map>":    mapWith("", "<portal/><portal/>"),
		`tile's image "b.png"`: mapWith("", collection),
		"transparent colour":   mapWith("", `<imagelayer><image source="a.png" trans="pink"/></imagelayer>`),
		`"b.png" is missing`:   mapWith("", `<imagelayer><image source="b.png"/></imagelayer>`),
		"letter case":          mapWith("", `<imagelayer><image source="A.PNG"/></imagelayer>`),
		"one computer":         mapWith("", `<imagelayer><image source="C:\Users\ana\a.png"/></imagelayer>`),
		`mode "overlay"`:       mapWith("", `<group mode="overlay"/>`),
		`tintcolor "123456"`:   mapWith("", `<group tintcolor="123456"/>`),
		"text objects":         mapWith("", object("", "<text>hi</text>")),
		"in no tileset":        mapWith("", object(`gid="9"`, "")),
		`kept as "x_property"`: mapWith("", object("", property(`name="x"`))),
		"not in the map":       mapWith("", object(`id="1"`, property(`name="a" type="object" value="2"`))),
		`type "matrix"`:        mapWith("", object("", property(`name="a" type="matrix" value="2"`))),
		"does not collide":     mapWith("", object(`type="wall"`, `<polygon points="0,0 8,8 8,0 0,8"/>`)),
		"has no area":          mapWith("", tileset("", `<tile id="0">`+object("", "<point/>")+`</tile>`)),
		"solid in every layer": mapWith("", shaped+layer("spikes", csv("1,0"))+layer("a", csv("1,0"))),
	} {
		level, err := load(text)
		if err != nil {
			t.Errorf("%s: %v", want, err)
		} else if len(level.Warnings) != 1 || !strings.Contains(level.Warnings[0].Error(), want) {
			t.Errorf("got %v, want one warning of %s", level.Warnings, want)
		}
	}
}

func FuzzLoad(f *testing.F) {
	set := read(f, "testdata/art/cave.tsx")
	f.Add(read(f, "testdata/maps/cave.tmx"), set)
	for _, compression := range []string{"zlib", "gzip", "zstd"} {
		f.Add(mapWith("", layer("a", packed(f, compression, make([]byte, 8)))), "")
	}
	for _, text := range []string{infiniteXML, infiniteJSON, oldJSON, objectsXML} {
		f.Add(text, `<template><object type="a" width="3"><ellipse/></object></template>`)
	}
	picture, err := os.ReadFile("testdata/art/cave.png")
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, text, set string) {
		fsys := fstest.MapFS{"maps/m.tmx": {Data: []byte(text)}, "art/cave.tsx": {Data: []byte(set)}, "art/cave.png": {Data: picture}, "maps/a.png": {Data: picture}, "maps/t.tx": {Data: []byte(set)}}
		if level, err := tiled.Load(fsys, "maps/m.tmx", nil); err == nil {
			checkSaves(t, level)
		}
	})
}
