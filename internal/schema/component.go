package schema

import "unsafe"

// Component is a kind of component in a registry.
type Component struct {
	Name  string // empty for one that only Go code can see
	Index int    // its place in the registry
	Type  *Type  // nil for one that was never registered

	// New returns a new component with its defaults.
	New func() unsafe.Pointer
	// Copy assigns one component to another; a nil source stands for the defaults.
	Copy func(to, from unsafe.Pointer)
}

// NewComponent returns the unnamed Component for a Go type.
func NewComponent[T any](index int) *Component {
	c := &Component{Index: index}
	c.Copy = func(to, from unsafe.Pointer) {
		switch {
		case from != nil:
			*(*T)(to) = *(*T)(from)
		case c.Type != nil:
			*(*T)(to) = *(*T)(c.Type.Defaults())
		default:
			var zero T
			*(*T)(to) = zero
		}
	}
	c.New = func() unsafe.Pointer {
		p := unsafe.Pointer(new(T))
		c.Copy(p, nil)
		return p
	}
	return c
}

// Kinds is the components of a registry.
type Kinds interface {
	Named(name string) *Component
	All() []*Component
	// SealBuiltIn marks those so far as Bound's, whose names a game may take for its own.
	SealBuiltIn()
}

// Store is the components of a world's entities.
type Store[Entity any] interface {
	Get(kind *Component, e Entity) unsafe.Pointer
	Add(kind *Component, e Entity) unsafe.Pointer
	Remove(kind *Component, e Entity)
}

// Names lists the components that scripts and levels can use.
func Names(kinds Kinds) []string {
	var names []string
	for _, c := range kinds.All() {
		if c.Name != "" {
			names = append(names, c.Name)
		}
	}
	return names
}
