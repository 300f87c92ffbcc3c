package components

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/physics"
)

// Solid is something to stand on and bump into. Move it by any means and it carries, pushes and
// crushes characters. It stops short rather than enter one.
type Solid struct {
	Area
	// Points is an outline round the entity, concave or not, used in place of the box.
	Points []geom.Vec `unit:"px"`
	// OneWay stops only what lands on it from above.
	OneWay bool
	// Slip is 0 for ordinary ground and near 1 for ice.
	Slip float64 `range:"0,1"`
	// Conveyor moves whatever stands on it to the right.
	Conveyor float64 `range:"-100000,100000" unit:"px/s"`
	// Disabled lets everything through.
	Disabled bool
}

// Validate reports an outline that has no area or crosses itself.
func (s *Solid) Validate() error {
	if len(s.Points) == 0 {
		return nil
	}
	_, err := physics.Outline(s.Points)
	return err
}
