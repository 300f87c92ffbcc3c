package components

// HurtCircle is where an entity with health can be hit, in place of a hurt box: a circle round its
// position, as suits a ship whose sprite has `pivot_y = 0.5`.
type HurtCircle struct {
	// Radius is its size.
	Radius float64 `default:"8" range:"0,100000" unit:"px"`
	// Graze is how far outside it a bullet that misses sends `graze`, and a pickup is collected.
	Graze float64 `range:"0,100000" unit:"px"`
	// Contact is the damage done to whatever of another team it touches.
	Contact float64 `range:"0,"`
	// OffsetX moves it right.
	OffsetX float64 `range:"-100000,100000" unit:"px"`
	// OffsetY moves it down.
	OffsetY float64 `range:"-100000,100000" unit:"px"`
	// Disabled switches it off.
	Disabled bool
}
