package components

import "github.com/bound-engine/bound/geom"

// Path moves an entity from where it starts through some points.
type Path struct {
	// Points are the stops after the start, measured from it.
	Points []geom.Vec `range:"-1000000,1000000" unit:"px"`
	// Speed is the mean speed between stops.
	Speed float64 `default:"40" range:"0,100000" unit:"px/s"`
	// Mode is what happens at the last point. A loop goes straight back to the start.
	Mode Repeat `default:"ping_pong"`
	// Wait is the pause at each stop.
	Wait float64 `range:"0,3600" unit:"s"`
	// Ease shapes each leg.
	Ease geom.Ease `default:"linear"`
	// Paused holds the entity where it is.
	Paused bool
	// Finished is true once a path that runs once has ended.
	Finished bool `bound:"readonly"`
}
