package components

// Room holds the camera's view inside its box while the target is in it. Where rooms overlap, the
// smallest wins.
type Room struct {
	Area
	// Zoom multiplies the camera's while the target is here.
	Zoom float64 `default:"1" range:"0.05,64"`
}
