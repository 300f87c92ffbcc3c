package config

import (
	"slices"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

// collision reads the names that make the layers and values of other editors' levels collide.
func (r *reader) collision(table value.Value) {
	if table.Kind != value.KindTable {
		r.fail(table, `collision must be a section: [collision], then lines such as solid = ["rocks"]`)
	}
	kinds := []string{string(levels.Solid), string(levels.OneWay), string(levels.Ladder), string(levels.Hazard), string(levels.None)}
	for _, m := range table.Members {
		if !slices.Contains(kinds, m.Name) {
			r.fail(m.Value, "%v", fault.Unknown("collision", m.Name, kinds))
			continue
		}
		names := m.Value.Items
		if m.Value.Kind != value.KindList {
			names = []value.Value{m.Value}
		}
		for _, name := range names {
			switch earlier := r.config.Collision.Of(name.Text); {
			case name.Kind != value.KindText || name.Text == "":
				r.fail(name, `%s takes names in quotes, as in ["rocks", "Collisions/2"], not %v`, m.Name, name)
			case earlier != levels.Inherit && string(earlier) != m.Name:
				r.fail(name, "%v is already listed under %s; remove one", name, earlier)
			default:
				r.config.Collision = append(r.config.Collision, levels.NameRule{Name: name.Text, Collision: levels.Collision(m.Name), Line: name.Line})
			}
		}
	}
}
