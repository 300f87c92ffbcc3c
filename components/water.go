package components

import "github.com/bound-engine/bound/geom"

// Water lifts and slows the bodies and characters in its box. A character in it can jump again and
// again, and dives with down.
type Water struct {
	Area
	// Density is what a body's must be below to float.
	Density float64 `default:"1.5" range:"0,1000"`
	// Drag is the rate at which a body of density 1 takes on the water's speed.
	Drag float64 `default:"3" range:"0,1000" unit:"1/s"`
	// FlowX is its current, to the right.
	FlowX float64 `range:"-100000,100000" unit:"px/s"`
	// FlowY is its current, downward.
	FlowY float64 `range:"-100000,100000" unit:"px/s"`
	// Color is drawn over what is in it.
	Color geom.Color `default:"#3c8cdc78"`
	// Disabled switches it off.
	Disabled bool
}
