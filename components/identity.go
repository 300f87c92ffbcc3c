package components

// Identity is what an entity is called. Every entity has one, and Lua reads its fields from the
// entity itself, as `e.name`.
type Identity struct {
	// Name is for finding this one entity.
	Name string
	// Prefab is what the entity was made from.
	Prefab string `bound:"readonly"`
	// Persistent keeps the entity when its level is left.
	Persistent bool
}
