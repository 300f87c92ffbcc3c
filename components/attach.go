package components

import "github.com/bound-engine/bound/ecs"

// Attach makes an entity the child of another: it moves, turns and despawns with its parent.
type Attach struct {
	// Parent is the entity to follow.
	Parent ecs.Entity
	// X is the child's place, right of the parent.
	X float64 `unit:"px"`
	// Y is the child's place, below the parent.
	Y float64 `unit:"px"`
	// Rotation is added to the parent's.
	Rotation float64 `unit:"degrees"`
	// Mirror swaps left and right while the parent is a character that faces left.
	Mirror bool `default:"true"`
}
