package ecs

// Entity is a handle to an entity. It is never reused: once its entity is
// despawned, World.Alive reports false for good. The zero Entity is no entity.
type Entity struct{ index, generation uint32 }

// IsZero reports whether e is the zero Entity.
func (e Entity) IsZero() bool { return e == Entity{} }

// Index returns a small number that no other living entity has, for indexing a
// slice. It is reused after the entity is gone.
func (e Entity) Index() int { return int(e.index) }
