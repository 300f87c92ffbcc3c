package components

// Hurtbox is where an entity with health can be hit. Without one, that is its character's box.
type Hurtbox struct{ Reach }
