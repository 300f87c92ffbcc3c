package components

// Exit is a level's goal. A player who touches it finishes the level.
type Exit struct {
	Area
	// To is the level to go on to, if any.
	To string `asset:"level"`
	// Entrance names the entity of that level at which the players arrive.
	Entrance string
	// Fade is how long the picture takes to go dark and come back.
	Fade float64 `default:"0.5" range:"0,60" unit:"s"`
	// Disabled locks it.
	Disabled bool
}
