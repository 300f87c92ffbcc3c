package ldtk

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/gamepath"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// importer makes one level.
type importer struct {
	reader
	project *project
	listed  *rawjson.Table // the level as the project has it, which alone is kept up to date as it is moved
	source  *rawjson.Table // the same, or its own file
	world   int
	layout  string

	instances               []*rawjson.Table // of layers, back to front
	sets                    map[*tileset]bool
	images                  map[*tileset]string
	grids                   limit.Grids
	names                   map[string]int // how many entities have each
	entities, values, loose int
}

func (im *importer) openSource() {
	im.source = im.listed
	if written := im.listed.Get("externalRelPath"); !im.listed.Has("layerInstances") && written.Text() != "" {
		file, err := im.Find(written, written.Text())
		if err != nil {
			im.Fail(written, "the file of the level %.60q, %v", im.Level.Name, err)
			return
		}
		own, err := im.project.read(file)
		if err != nil {
			im.Report(err)
			return
		}
		im.source, im.Level.File = own, file
	}
	if !im.source.Has("layerInstances") {
		im.Fail(im.source, `the level %.60q has no "layerInstances"; save the project again from LDtk`, im.Level.Name)
	}
	im.each(im.source, "layerInstances", limit.Layers, func(layer *rawjson.Table) { im.instances = append(im.instances, layer.Table()) })
	slices.Reverse(im.instances)
}

func (im *importer) importLevel() {
	level := im.Level
	level.Width, level.Height = float64(im.required(im.source, "pxWid", 1, farthest)), float64(im.required(im.source, "pxHei", 1, farthest))
	level.Background = im.color(im.source, "__bgColor")
	im.eachField(im.source, geom.Vec{}, im.project.defaultCell, func(_ *rawjson.Table, name string, v value.Value) { foreign.Put(&level.Fields, name, v) })
	im.importBackground()
	for _, layer := range im.instances {
		im.importLayer(layer)
	}
	slices.SortFunc(level.Tilesets, func(a, b levels.Tileset) int { return a.First - b.First })
	level.Names = append(level.Names, im.project.Level.Names...)
}

// site returns where the level is. In a linear layout that is next, which it then moves on.
func (im *importer) site(next *geom.Vec) foreign.Site {
	site := foreign.Site{Level: im.Level, At: *next}
	switch im.layout {
	case "LinearHorizontal":
		next.X = min(next.X+im.Level.Width, farthest)
	case "LinearVertical":
		next.Y = min(next.Y+im.Level.Height, farthest)
	case "Free", "GridVania", "":
		site.At, site.Storey = im.vector(im.listed, "worldX", "worldY"), im.whole(im.listed, "worldDepth", 0, -farthest, farthest)
	default:
		im.Warn(im.source, "the world layout %.40q is not supported, so levels are joined by their positions", im.layout)
		site.At = im.vector(im.listed, "worldX", "worldY")
	}
	return site
}

func (im *importer) importBackground() {
	written := im.source.Get("bgRelPath")
	if written.Text() == "" {
		return
	}
	file, err := im.FindFrom(im.project.folder(), written, written.Text())
	if err != nil {
		im.Warn(written, "the level is left without its background: %v", err)
		return
	}
	place, piece := im.source.Get("__bgPos").Table(), gamepath.Piece{File: file}
	layer := levels.Layer{Name: "background image", Kind: levels.Image, Settings: value.Value{Kind: value.KindTable, Line: written.Line()}}
	corner, scale, crop := im.pair(place, "topLeftPx"), cmp.Or(im.pair(place, "scale"), geom.V(1, 1)), im.numbers(place, "cropRect")
	if im.source.Get("bgPos").Text() == "Repeat" {
		// The image is repeated round the one that its pivot places.
		corner = corner.Sub(geom.V(crop[0], crop[1]))
		foreign.Put(&layer.Settings, "repeat_x", value.Bool(true))
		foreign.Put(&layer.Settings, "repeat_y", value.Bool(true))
	} else if crop[2] > 0 && crop[3] > 0 {
		// Whole pixels are cut, and placed so that the fractions fall outside the level.
		piece.Crop = pixelBox(crop)
		corner = corner.Add(stretch(geom.V(float64(piece.Crop.Min.X)-crop[0], float64(piece.Crop.Min.Y)-crop[1]), scale))
	}
	foreign.PutNumber(&layer.Settings, "x", geom.Clamp(corner.X, -farthest, farthest), 0)
	foreign.PutNumber(&layer.Settings, "y", geom.Clamp(corner.Y, -farthest, farthest), 0)
	foreign.Put(&layer.Settings, "image", value.Text(gamepath.Name(piece)))
	if scale != geom.V(1, 1) {
		layer.Scale = scale
	}
	im.AddLayer(written, layer)
}

// pixelBox returns the whole pixels that x, y, width and height touch.
func pixelBox(box [4]float64) image.Rectangle {
	const largest, slack = 1 << 15, 1e-6
	low := func(n float64) int { return int(geom.Clamp(math.Floor(n+slack), 0, largest)) }
	high := func(n float64) int { return int(geom.Clamp(math.Ceil(n-slack), 0, largest)) }
	return image.Rect(low(box[0]), low(box[1]), high(box[0]+box[2]), high(box[1]+box[3]))
}

// imageOf returns the file of a tileset. It is "" for one that has none, or whose file is missing.
func (im *importer) imageOf(set *tileset, complain func(foreign.Place, string, ...any)) string {
	if set.Image == "" {
		im.Warn(set.at, "the tileset %.60q has no image file, as with the icons built into LDtk, so its tiles are not drawn", set.Name)
		return ""
	}
	if file := im.images[set]; file != "" {
		return file
	}
	file, err := im.Find(set.at, set.Image)
	im.images[set] = file
	if err != nil {
		complain(set.at, "the image of the tileset %.60q, %v", set.Name, err)
	}
	return file
}
