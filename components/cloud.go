package components

// Cloud is a bank of fog round its entity, in a lit scene. It hides more where it is thicker, and
// things inside it show through by how near they are. Its colour is that of the lighting's fog.
type Cloud struct {
	// Width is its size across.
	Width float64 `default:"160" range:"1,4000" unit:"px"`
	// Height is its size from top to bottom.
	Height float64 `default:"56" range:"1,4000" unit:"px"`
	// Thickness is its size from front to back, half on each side of its layer.
	Thickness float64 `default:"48" range:"1,400" unit:"px"`
	// Density is how much it hides: at 1, about two thirds for each 32 pixels of thickness.
	Density float64 `default:"0.6" range:"0,4"`
	// Churn is how fast its billows roll.
	Churn float64 `default:"1" range:"0,10"`
}
