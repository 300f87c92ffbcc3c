package levels

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

const formatVersion = 1

// Parse reads a level in Bound's JSON format. file is its path, which gives the level's name and
// places messages. The error joins every problem found, each with its line.
func Parse(file, text string) (*Level, error) {
	document, err := value.ParseJSON(file, text)
	if err != nil {
		return nil, err
	}
	if err := checkFormat(file, document); err != nil {
		return nil, err
	}
	name, _, _ := strings.Cut(path.Base(strings.ReplaceAll(file, `\`, "/")), ".")
	p := parser{level: Level{File: file, Address: file, Name: name}, source: text}
	p.parseLevel(document)
	if len(p.problems) == 0 {
		return &p.level, nil
	}
	slices.SortStableFunc(p.problems, func(a, b *fault.Error) int { return a.Line - b.Line })
	all := make([]error, len(p.problems))
	for i, problem := range p.problems {
		all[i] = problem
	}
	return nil, errors.Join(all...)
}

// checkFormat refuses a file whose other problems would only mislead.
func checkFormat(file string, document value.Value) error {
	if version, _ := document.Get("version"); version.Number > formatVersion {
		return fault.At(file, version.Line, "the level has version %v, and this Bound reads up to version %d; update Bound", version, formatVersion)
	}
	return nil
}

type parser struct {
	level    Level
	source   string
	problems []*fault.Error
	grids    limit.Grids
	entities int
	// A faulty tileset would make every use of it look wrong too.
	tilesetsAreSound bool
	escapedSlashes   map[int]bool // the lines that have \/, found on first need
}

func (p *parser) full() bool { return len(p.problems) >= limit.Problems }

func (p *parser) fail(line int, format string, args ...any) {
	if !p.full() {
		p.problems = append(p.problems, fault.At(p.level.File, line, format, args...))
	}
}

func (p *parser) warn(line int, format string, args ...any) {
	if len(p.level.Warnings) < limit.Problems {
		p.level.Warnings = append(p.level.Warnings, fault.At(p.level.File, line, format, args...))
	}
}

// within returns a table's list, or nothing when it is longer than most.
func (f *fields) within(key string, most int) []value.Value {
	items := f.list(key)
	if len(items) > most {
		f.fail(f.line(key), "the level has %d %s, and the limit is %d", len(items), key, most)
		return nil
	}
	return items
}

func (p *parser) parseLevel(document value.Value) {
	f, ok := p.fields("a level", document)
	if !ok {
		return
	}
	level := &p.level
	for _, v := range f.within("tilesets", limit.Tilesets) {
		p.parseTileset(v)
	}
	p.tilesetsAreSound = len(p.problems) == 0
	for _, v := range f.within("layers", limit.Layers) {
		p.parseLayer(v)
	}

	if _, ok := document.Get("version"); !ok {
		p.fail(document.Line, `the level has no version; start it with "version": %d`, formatVersion)
	} else if v, ok := f.get("version", value.KindNumber, "a number"); ok && v.Number != formatVersion {
		p.fail(v.Line, `"version" must be %d, not %v`, formatVersion, v)
	}
	f.require("layers")
	width, height := level.gridSize()
	level.Width = f.number("width", width, 0, limit.Distance)
	level.Height = f.number("height", height, 0, limit.Distance)
	level.Background, level.Fields = f.color("background"), f.ownTable("fields")
	p.parseSurroundings(f)
	level.Extra = f.rest()
	for _, m := range level.Extra.Members[:min(len(level.Extra.Members), limit.Problems)] {
		if nearest := fault.Nearest(m.Name, f.known); nearest != "" {
			p.warn(m.Value.Line, "unknown key %q; did you mean %q?", m.Name, nearest)
		}
	}
}

func (p *parser) parseLayer(v value.Value) {
	f, ok := p.fields("a layer", v)
	if !ok || !f.require("kind") {
		return
	}
	layer := Layer{Name: f.text("name"), Line: v.Line}
	layer.Kind = Kind(f.choice("kind", string(Terrain), string(Tiles), string(Values), string(Entities), string(Image)))
	switch layer.Kind {
	case Terrain:
		layer.Skin = f.text("skin")
		layer.Collision = Collision(f.choice("collision", string(None)))
		p.parseGrid(f, &layer)
	case Tiles:
		layer.Collision = f.collision()
		layer.Leftward, layer.Upward = f.flag("leftward"), f.flag("upward")
		p.parseGrid(f, &layer)
		p.parseLoose(f, &layer)
	case Values:
		p.parseLegend(f, &layer)
		p.parseGrid(f, &layer)
	case Entities:
		layer.Entities = p.parseEntities(f.list("entities"))
	case Image:
	default:
		return
	}
	if layer.Name == "" {
		layer.Name = string(layer.Kind)
	}
	if i := slices.IndexFunc(p.level.Layers, func(other Layer) bool { return other.Name == layer.Name }); i >= 0 {
		p.fail(f.line("name"), `the layer on line %d is also named %.60q; give each layer its own "name"`, p.level.Layers[i].Line, layer.Name)
	}
	layer.Scale, _ = f.vector("scale")
	if origin, given := f.vector("parallax_origin"); given {
		layer.ParallaxOrigin = &origin
	}
	layer.Fields = f.ownTable("fields")
	layer.Settings = f.rest()
	for _, m := range layer.Settings.Members {
		if isLayerKey(m.Name) {
			p.fail(m.Value.Line, "a layer of kind %q cannot have %q", layer.Kind, m.Name)
		}
	}
	p.level.Layers = append(p.level.Layers, layer)
}

func (p *parser) parseEntities(items []value.Value) []Entity {
	if p.entities += len(items); p.entities > limit.Entities && len(items) > 0 {
		p.fail(items[0].Line, "the level has more entities than the limit of %d; split it", limit.Entities)
		return nil
	}
	entities := slices.Grow([]Entity(nil), len(items))
	for _, v := range items {
		if f, ok := p.fields("an entity", v); ok {
			e := Entity{Prefab: f.text("prefab"), Name: f.text("name"), X: f.distance("x"), Y: f.distance("y"), Foreign: f.flag("foreign"), Line: v.Line}
			e.Fallback = f.ownTable("fallback")
			e.Values = f.rest()
			entities = append(entities, e)
		}
	}
	return entities
}

// isLevelKey, isLayerKey and isEntityKey report whether a key is the format's own, and so is never
// carried in Extra, Settings or Values.
func isLevelKey(key string) bool {
	return slices.Contains([]string{"version", "width", "height", "background", "tilesets", "layers", "origin", "overhang", "world", "neighbours", "fields"}, key)
}

func isLayerKey(key string) bool {
	return slices.Contains([]string{
		"name", "kind", "cell_width", "cell_height", "skin", "collision", "rows", "entities",
		"loose", "leftward", "upward", "legend", "scale", "parallax_origin", "fields",
	}, key)
}

func isEntityKey(key string) bool {
	return slices.Contains([]string{"prefab", "name", "x", "y", "foreign", "fallback"}, key)
}
