package components

// Hazard hurts whatever has health and touches it, on any team, as a hazard tile does. It sends a
// player with no health back to the last checkpoint.
type Hazard struct {
	Area
	// Damage is the health taken; 0 takes it all, as a hazard tile does.
	Damage float64 `range:"0,"`
	// Knockback is the speed at which a character is thrown up and away.
	Knockback float64 `default:"170" range:"0,100000" unit:"px/s"`
	// Disabled switches it off.
	Disabled bool
}
