package levels

import (
	"strings"
	"unicode"
)

// Naming says how the things of another editor collide, by their names. It comes before the names
// that the importers know, such as "walls". The zero Naming leaves everything to those.
type Naming []NameRule

// NameRule is for a layer, a group, a class, a tile's tag or a grid's value. A value is also known as
// "layer/name" and "layer/number".
type NameRule struct {
	Name      string
	Collision Collision
	Line      int // where the game says so
}

// Of returns the collision of the first rule for a name, or Inherit.
func (n Naming) Of(name string) Collision {
	for _, rule := range n {
		if SameName(rule.Name, name) {
			return rule.Collision
		}
	}
	return Inherit
}

// SameName reports whether two names differ only in letter case, spaces, hyphens and underscores, as
// editors have their own habits in those.
func SameName(a, b string) bool { return plainName(a) == plainName(b) }

func plainName(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
}
