package components

// Velocity moves an entity through everything, as a spark or a floating score does.
type Velocity struct {
	// X is the speed to the right.
	X float64 `range:"-100000,100000" unit:"px/s"`
	// Y is the speed downward.
	Y float64 `range:"-100000,100000" unit:"px/s"`
	// Gravity is added to y each second.
	Gravity float64 `range:"-100000,100000" unit:"px/s²"`
	// Spin turns the entity clockwise.
	Spin float64 `range:"-100000,100000" unit:"degrees/s"`
}
