package components

// Wind blows the bodies and characters in its box along, the light ones soonest.
type Wind struct {
	Area
	// X is its speed to the right.
	X float64 `range:"-100000,100000" unit:"px/s"`
	// Y is its speed downward. Below -300 it lifts a crate or a character.
	Y float64 `range:"-100000,100000" unit:"px/s"`
	// Drag is the rate at which a body of density 1 takes on that speed.
	Drag float64 `default:"3" range:"0,1000" unit:"1/s"`
	// Disabled switches it off.
	Disabled bool
}
