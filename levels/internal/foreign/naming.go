package foreign

import (
	"strings"
	"unicode"

	"github.com/bound-engine/bound/levels"
)

// Collision returns what the first of some names that means anything implies. What the game says of
// any of them comes before the defaults.
func (d *Draft) Collision(names ...string) levels.Collision {
	if collision := d.Chosen(names...); collision != levels.Inherit {
		return collision
	}
	for _, name := range names {
		if collision := ByDefault(name); collision != levels.Inherit {
			return collision
		}
	}
	return levels.Inherit
}

// Chosen is Collision without the defaults.
func (d *Draft) Chosen(names ...string) (collision levels.Collision) {
	for _, name := range names {
		chosen, known := d.asked[name]
		if !known && name != "" {
			chosen = d.naming.Of(name)
			d.asked[name], d.Level.Names = chosen, append(d.Level.Names, name)
		}
		if collision == levels.Inherit {
			collision = chosen
		}
	}
	return collision
}

// ByDefault returns what a name such as "Ground 2" or "one-way platforms" implies. The whole name
// must match, so that "background walls" stays scenery.
func ByDefault(name string) levels.Collision {
	switch stem(name) {
	case "solid", "collision", "collider", "ground", "wall", "platform", "terrain", "floor", "obstacle":
		return levels.Solid
	case "oneway", "onewayplatform", "jumpthrough", "jumpthru", "semisolid":
		return levels.OneWay
	case "ladder":
		return levels.Ladder
	case "hazard", "spike", "lava":
		return levels.Hazard
	}
	return levels.Inherit
}

// OfMaterial is ByDefault for the name of a grid's value, which says what a cell is made of.
func OfMaterial(name string) levels.Collision {
	switch stem(name) {
	case "dirt", "stone", "rock", "brick", "block", "intgrid":
		return levels.Solid
	case "water", "air", "empty", "none", "background", "bg", "decor", "decoration":
		return levels.None
	}
	return ByDefault(name)
}

func stem(name string) string {
	letters := strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
	for _, suffix := range []string{"layer", "s", "tile"} {
		letters = strings.TrimSuffix(letters, suffix)
	}
	return letters
}
