package components

// Ship lets a player fly its entity, which is then on the team "player". It keeps to the camera's view
// and scrolls with it. Holding `fire` works its gun, and holding `dash` is focus.
type Ship struct {
	// Player flies it, counted from 1. With 0, nobody does.
	Player int `default:"1" range:"0,4"`
	// Speed is the same in every direction.
	Speed float64 `default:"150" range:"0,100000" unit:"px/s"`
	// FocusSpeed replaces it during focus.
	FocusSpeed float64 `default:"65" range:"0,100000" unit:"px/s"`
	// Pattern, unless empty, is given to its gun outside focus.
	Pattern string `asset:"pattern"`
	// FocusPattern, unless empty, is given to its gun during focus.
	FocusPattern string `asset:"pattern"`
	// Margin is how near it can come to the edge of the view.
	Margin float64 `default:"8" range:"-100000,100000" unit:"px"`
	// Focused is true during focus.
	Focused bool `bound:"readonly"`
	// MoveX is how it is being steered, from -1 for left to 1.
	MoveX float64 `bound:"readonly"`
	// MoveY is the same, from -1 for up.
	MoveY float64 `bound:"readonly"`
}
