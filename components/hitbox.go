package components

// Hitbox hurts whatever has health, touches it and is not on its team.
type Hitbox struct {
	Reach
	// Slice gives it its box in each frame, if it has no size and the sprite's file has that slice.
	Slice string `default:"hitbox"`
	// Damage is the health taken.
	Damage float64 `default:"1" range:"0,"`
	// Knockback is the speed at which a character is thrown up and away.
	Knockback float64 `default:"170" range:"0,100000" unit:"px/s"`
}
