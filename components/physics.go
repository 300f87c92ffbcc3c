package components

// Physics sets gravity for the bodies of its scene, for as long as its entity lasts. Characters have
// their own.
type Physics struct {
	// GravityX pulls to the right.
	GravityX float64 `range:"-100000,100000" unit:"px/s²"`
	// GravityY pulls down.
	GravityY float64 `default:"900" range:"-100000,100000" unit:"px/s²"`
	// Substeps is how many parts a tick is solved in. More make tall stacks and heavy loads stiffer.
	Substeps int `default:"6" range:"1,64"`
}
