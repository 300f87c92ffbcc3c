package ldtk

import (
	"cmp"
	"maps"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/rawjson"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
	"github.com/bound-engine/bound/levels/internal/foreign"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// tileset is numbered across the project, so that a tile has one number in all its levels.
type tileset struct {
	levels.Tileset // with its Image as written
	at             rawjson.Node
}

type layerDef struct {
	parallax, tilePivot geom.Vec
	scales              bool
	// dressed is set for a grid of values that tiles are made from, and whose colours are then not drawn.
	dressed bool
	values  []gridValue
}

type gridValue struct {
	levels.Meaning
	group string
}

const mostDefinitions = 10_000

func (p *project) readDefinitions(defs *rawjson.Table) {
	p.tilesets, p.layers, p.entityLooks = map[string]*tileset{}, map[string]*layerDef{}, map[string]string{}
	next := 1
	p.each(defs, "tilesets", limit.Tilesets, func(def *rawjson.Table) {
		set := p.readTileset(def, next)
		if next += set.Count; next > limit.Tile {
			p.Fail(def, "the tilesets have more tiles than the limit of %d", limit.Tile)
		}
		p.tilesets[def.Get("uid").Raw()] = set
	})
	var sources []string
	p.each(defs, "layers", limit.Layers, func(def *rawjson.Table) {
		p.layers[def.Get("uid").Raw()], sources = p.readLayerDef(def), append(sources, def.Get("autoSourceLayerDefUid").Raw())
	})
	for _, uid := range sources {
		if source := p.layers[uid]; source != nil {
			source.dressed = true
		}
	}
	p.each(defs, "entities", mostDefinitions, func(def *rawjson.Table) {
		p.entityLooks[def.Get("uid").Raw()] = def.Get("tileRenderMode").Text()
	})
}

func (p *project) readTileset(def *rawjson.Table, first int) *tileset {
	const largest = 1 << 14
	side := p.required(def, "tileGridSize", 1, limit.CellSize)
	set := &tileset{at: def.Node, Tileset: levels.Tileset{
		Name: def.Get("identifier").Text(), Image: def.Get("relPath").Text(), First: first, TileWidth: side, TileHeight: side,
		Margin: p.whole(def, "padding", 0, 0, limit.CellSize), Spacing: p.whole(def, "spacing", 0, 0, limit.CellSize),
	}}
	// LDtk counts a tile that the image's edge cuts short.
	fit := func(key string) int {
		step := side + set.Spacing
		return max(1, (p.required(def, key, 0, largest)-2*set.Margin+step-1)/step)
	}
	set.Columns = fit("pxWid")
	set.Count = set.Columns * fit("pxHei")

	fields := map[int]*value.Value{}
	put := func(node rawjson.Node, name string, v value.Value) {
		id := int(p.within(node, "tileId", 0, 0, limit.Tile))
		if fields[id] = cmp.Or(fields[id], new(value.Value)); len(fields[id].Members) < limit.Properties {
			foreign.Put(fields[id], name, v)
		}
	}
	p.each(def, "enumTags", limit.Properties, func(tag *rawjson.Table) {
		name := tag.Get("enumValueId").Text()
		for id := range tag.Get("tileIds").Items() {
			if p.tags++; p.tags > limit.Values {
				p.Fail(id, "the tilesets have more tagged tiles than the limit of %d", limit.Values)
				return
			}
			put(id, name, value.Bool(true))
		}
	})
	p.each(def, "customData", limit.Values, func(data *rawjson.Table) { put(data.Get("tileId"), "data", value.Text(data.Get("data").Text())) })
	for _, id := range slices.Sorted(maps.Keys(fields)) {
		if id < set.Count {
			set.Tiles = append(set.Tiles, levels.Tile{ID: id, Fields: *fields[id], Collision: p.Collision(tagsOf(*fields[id])...)})
		}
	}
	return set
}

func tagsOf(fields value.Value) (tags []string) {
	for _, m := range fields.Members {
		if m.Value.Kind == value.KindBool {
			tags = append(tags, m.Name)
		}
	}
	return tags
}

func (p *project) readLayerDef(def *rawjson.Table) *layerDef {
	layer := &layerDef{
		parallax:  geom.V(1-p.number(def, "parallaxFactorX", 0, -99, 99), 1-p.number(def, "parallaxFactorY", 0, -99, 99)),
		tilePivot: geom.V(p.number(def, "tilePivotX", 0, -1, 2), p.number(def, "tilePivotY", 0, -1, 2)),
		scales:    def.Get("parallaxScaling").Raw() == "true",
		dressed:   def.Has("tilesetDefUid") || def.Has("autoTilesetDefUid"),
	}
	groups := map[string]string{}
	p.each(def, "intGridValuesGroups", limit.Meanings, func(group *rawjson.Table) { groups[group.Get("uid").Raw()] = group.Get("identifier").Text() })
	p.each(def, "intGridValues", limit.Meanings, func(v *rawjson.Table) {
		meaning := levels.Meaning{Value: levels.Cell(p.whole(v, "value", len(layer.values)+1, 1, limit.Tile)), Name: v.Get("identifier").Text(), Color: p.color(v, "color")}
		layer.values = append(layer.values, gridValue{meaning, groups[v.Get("groupUid").Raw()]})
	})
	return layer
}
