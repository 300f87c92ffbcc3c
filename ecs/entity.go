package ecs

// Entity is a handle to an entity. It is never reused: once its entity is
// despawned, World.Alive reports false for good. The zero Entity is no entity.
type Entity struct{ bits uint64 }

func newEntity(index int32, generation uint32) Entity {
	return Entity{uint64(generation)<<32 | uint64(index)}
}

// IsZero reports whether e is the zero Entity.
func (e Entity) IsZero() bool { return e == Entity{} }

// Index returns a small number that no other living entity has, for indexing a
// slice. It is reused after the entity is gone.
func (e Entity) Index() int { return int(uint32(e.bits)) }

func (e Entity) generation() uint32 { return uint32(e.bits >> 32) }
