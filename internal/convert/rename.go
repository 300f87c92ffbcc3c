package convert

import (
	"slices"

	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// renamer gives the new text for one that may name a file or a level.
type renamer func(text string) string

// rename returns a copy of a level with new names for all that it refers to.
func rename(original *levels.Level, name renamer) *levels.Level {
	level := *original
	level.Fields = name.in(level.Fields)
	level.Neighbours = changed(level.Neighbours, func(n *levels.Neighbour) { n.Level = name(n.Level) })
	level.Tilesets = changed(level.Tilesets, func(set *levels.Tileset) {
		set.Image, set.Fields = name(set.Image), name.in(set.Fields)
		set.Tiles = changed(set.Tiles, func(tile *levels.Tile) { tile.Image, tile.Fields = name(tile.Image), name.in(tile.Fields) })
	})
	level.Layers = changed(level.Layers, func(layer *levels.Layer) {
		layer.Settings, layer.Fields = name.in(layer.Settings), name.in(layer.Fields)
		layer.Entities = changed(layer.Entities, func(e *levels.Entity) { e.Values, e.Fallback = name.in(e.Values), name.in(e.Fallback) })
	})
	return &level
}

func (name renamer) in(v value.Value) value.Value {
	if v.Kind == value.KindText {
		v.Text = name(v.Text)
	}
	v.Items = changed(v.Items, func(item *value.Value) { *item = name.in(*item) })
	v.Members = changed(v.Members, func(m *value.Member) { m.Value = name.in(m.Value) })
	return v
}

func changed[T any](list []T, change func(*T)) []T {
	list = slices.Clone(list)
	for i := range list {
		change(&list[i])
	}
	return list
}
