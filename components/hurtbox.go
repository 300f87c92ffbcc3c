package components

// Hurtbox is where an entity with health can be hit. Without one, that is its sprite's
// slice "hurtbox", or else its character's box.
type Hurtbox struct {
	Reach
	// Slice gives it its box in each frame, if it has no size and the sprite's file has that slice.
	Slice string `default:"hurtbox"`
}
