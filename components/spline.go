package components

import "github.com/bound-engine/bound/geom"

// Spline flies an entity at an even speed along a smooth curve, from where it starts through some points.
type Spline struct {
	// Points are measured from the start. A change of them starts a new curve from where the entity is.
	Points []geom.Vec `range:"-1000000,1000000" unit:"px"`
	// Speed is along the curve.
	Speed float64 `default:"80" range:"0,100000" unit:"px/s"`
	// Loop closes the curve, which then never ends.
	Loop bool
	// Mirror swaps left and right.
	Mirror bool
	// Face turns the entity the way that it flies.
	Face bool
	// Nose is the way that its picture points before it is turned: 0 is right and 90 down.
	Nose float64 `default:"90" unit:"degrees"`
	// Despawn ends the entity at the last point.
	Despawn bool
	// Finished is true once it has reached the last point.
	Finished bool `bound:"readonly"`
}
