package tiled

import (
	"strings"
	"unicode"

	"github.com/bound-engine/bound/levels"
)

func isCollisionProperty(property *element) bool {
	switch levels.Collision(property.attribute("name")) {
	case levels.Solid, levels.OneWay, levels.Ladder, levels.Hazard:
		return true
	}
	return false
}

// collisionProperty returns what the flags solid, one_way, ladder and hazard say of a layer or a
// tile. Any of the others beats solid, since a one-way platform is often marked as both.
func (im *importer) collisionProperty(e *element) levels.Collision {
	collision := levels.Inherit
	for property := range e.child("properties").all("property") {
		if !isCollisionProperty(property) {
			continue
		}
		named, set := levels.Collision(property.attribute("name")), im.flag(property, "value", false)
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

// collisionNamed returns what a name such as "Ground 2" or "one-way platforms" implies. The whole
// name must match, so that "background walls" stays scenery.
func collisionNamed(name string) levels.Collision {
	letters := strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
	for _, suffix := range []string{"layer", "s", "tile"} {
		letters = strings.TrimSuffix(letters, suffix)
	}
	switch letters {
	case "solid", "collision", "collider", "ground", "wall", "platform", "terrain":
		return levels.Solid
	case "oneway", "onewayplatform", "jumpthrough", "semisolid":
		return levels.OneWay
	case "ladder":
		return levels.Ladder
	case "hazard", "spike", "lava":
		return levels.Hazard
	}
	return levels.Inherit
}

// settleShapedTiles makes a tile with shapes solid, unless the layers that use it all say what
// their tiles are and one says otherwise: spikes with a shape are still spikes.
func (im *importer) settleShapedTiles(m *element) {
	type use struct{ inPlainLayer, inOtherLayer bool }
	uses := map[int]*use{}
	for _, set := range im.level.Tilesets {
		for _, tile := range set.Tiles {
			if tile.Outlines != nil && tile.Collision == levels.Inherit {
				uses[set.First+tile.ID] = &use{}
			}
		}
	}
	for _, layer := range im.level.Layers {
		if layer.Collision == levels.Solid {
			continue
		}
		for _, cell := range layer.Cells {
			if u := uses[cell.Tile()]; u != nil {
				u.inPlainLayer = u.inPlainLayer || layer.Collision == levels.Inherit
				u.inOtherLayer = u.inOtherLayer || layer.Collision != levels.Inherit
			}
		}
	}
	for _, set := range im.level.Tilesets {
		for i, tile := range set.Tiles {
			u := uses[set.First+tile.ID]
			if u == nil || u.inOtherLayer && !u.inPlainLayer {
				continue
			}
			set.Tiles[i].Collision = levels.Solid
			if u.inOtherLayer {
				im.warn(m, "tile %d of %.60q has a shape and is solid in every layer, as one that uses it has no collision of its own; give that layer the property solid", tile.ID, set.Name)
			}
		}
	}
}
