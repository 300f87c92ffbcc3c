package components

// Explosion goes off once, at the middle of its entity, which then despawns. It throws the bodies and
// characters that terrain does not shelter.
type Explosion struct {
	// Radius is how far it reaches.
	Radius float64 `default:"64" range:"0.01,100000" unit:"px"`
	// Speed is given to a crate or character at its middle, and falls to nothing at the radius.
	Speed float64 `default:"450" range:"-100000,100000" unit:"px/s"`
	// Damage is the health taken from everything that it reaches.
	Damage float64 `range:"0,"`
	// Fuse is the time left before it goes off.
	Fuse float64 `range:"0,3600" unit:"s"`
	// Spent is true for the tick between going off and despawning.
	Spent bool `bound:"readonly"`
}
