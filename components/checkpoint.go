package components

// Checkpoint becomes the place where players respawn when one touches it.
type Checkpoint struct {
	Area
	// Active is true for the one touched last.
	Active bool `bound:"readonly"`
}
