package components

// Hitbox hurts whatever has health, touches it and is not on its team.
type Hitbox struct {
	Reach
	// Damage is the health taken.
	Damage float64 `default:"1" range:"0,"`
	// Knockback is the speed at which a character is thrown up and away.
	Knockback float64 `default:"170" range:"0,100000" unit:"px/s"`
}
