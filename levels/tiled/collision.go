package tiled

import (
	"strings"

	"github.com/bound-engine/bound/levels"
)

func isCollisionProperty(property *element) bool {
	return flagged(property) != levels.Inherit
}

// flagged returns the collision that a property switches on or off, if it is such a flag.
func flagged(property *element) levels.Collision {
	if text := property.attribute("value"); text != "true" && text != "false" && text != "1" && text != "0" {
		return levels.Inherit
	}
	switch strings.ToLower(property.attribute("name")) {
	case "solid", "collides", "collidable", "collision":
		return levels.Solid
	case "one_way", "oneway":
		return levels.OneWay
	case "ladder":
		return levels.Ladder
	case "hazard":
		return levels.Hazard
	}
	return levels.Inherit
}

// collisionProperty returns what the flags solid, one_way, ladder and hazard say of a layer or a
// tile. Any of the others beats solid, since a one-way platform is often marked as both.
func (im *importer) collisionProperty(e *element) levels.Collision {
	collision := levels.Inherit
	for property := range e.child("properties").all("property") {
		if !isCollisionProperty(property) {
			continue
		}
		named, set := flagged(property), im.flag(property, "value", false)
		switch {
		case set && named != levels.Solid:
			return named
		case set:
			collision = levels.Solid
		case named == levels.Solid:
			collision = levels.None
		}
	}
	return collision
}

// settleShapedTiles makes a tile with shapes solid, unless the layers that use it all say what
// their tiles are and one says otherwise: spikes with a shape are still spikes.
func (im *importer) settleShapedTiles(m *element) {
	type use struct{ inPlainLayer, inOtherLayer bool }
	uses := map[int]*use{}
	for _, set := range im.Level.Tilesets {
		for _, tile := range set.Tiles {
			if tile.Outlines != nil && tile.Collision == levels.Inherit {
				uses[set.First+tile.ID] = &use{}
			}
		}
	}
	for _, layer := range im.Level.Layers {
		if layer.Collision == levels.Solid || layer.Kind != levels.Tiles || len(uses) == 0 {
			continue
		}
		for _, cell := range layer.Cells {
			if u := uses[cell.Tile()]; u != nil {
				u.inPlainLayer = u.inPlainLayer || layer.Collision == levels.Inherit
				u.inOtherLayer = u.inOtherLayer || layer.Collision != levels.Inherit
			}
		}
	}
	for _, set := range im.Level.Tilesets {
		for i, tile := range set.Tiles {
			u := uses[set.First+tile.ID]
			if u == nil || u.inOtherLayer && !u.inPlainLayer {
				continue
			}
			set.Tiles[i].Collision = levels.Solid
			if u.inOtherLayer {
				im.Warn(m, "tile %d of %.60q has a shape and is solid in every layer, as one that uses it has no collision of its own; give that layer the property solid", tile.ID, set.Name)
			}
		}
	}
}
