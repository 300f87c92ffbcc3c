package ecs

import (
	"fmt"
	"reflect"

	"github.com/bound-engine/bound/internal/schema"
)

// Registry knows the kinds of component that a game's worlds share.
type Registry struct {
	all    []*schema.Component
	types  []reflect.Type
	byType typeTable[*schema.Component]
	byName map[string]*schema.Component
	sealed int // how many are built in
}

// NewRegistry returns a registry with no components.
func NewRegistry() *Registry {
	return &Registry{byType: newTypeTable[*schema.Component](), byName: map[string]*schema.Component{}}
}

// Register names the struct T as a component. From then on scripts and levels can use it, its values
// are checked, and it counts in the hash. A type that is never registered still works from Go.
//
// Exported fields appear in snake_case. They may be numbers, bools, strings, geom.Color, Entity,
// structs, slices, and maps with string keys. A string type with a method Choices() []string takes
// only those. Tags describe a field:
//
//	default:"110"     its value in a new component
//	range:"0,500"     its limits; either may be left out
//	unit:"px/s"       shown in the reference
//	asset:"image"     it names an image file, which must exist
//	bound:"state"     it changes in play, and is no setting of a level
//	bound:"readonly"  scripts and levels cannot set it
//	bound:"cosmetic"  state that is left out of the hash
//	bound:"-"         only Go sees it
//
// A method Validate() error on *T checks the fields together whenever a table of them is applied.
// A game's component may take the name of a built-in one, and hides it from scripts and levels.
func Register[T any](r *Registry, name string) error {
	goType := reflect.TypeFor[T]()
	described, err := schema.Describe(goType, reflect.TypeFor[Entity]())
	if err != nil {
		return fmt.Errorf("component %q: %w", name, err)
	}
	c, taken := kindOf[T](r), r.byName[name]
	switch {
	case !isName(name):
		return fmt.Errorf("component %q: a name is lower-case letters, digits and underscores, starting with a letter", name)
	case c.Type != nil:
		return fmt.Errorf("component %q: %v is already registered as %q", name, goType, c.Name)
	case taken != nil && taken.Index >= r.sealed:
		return fmt.Errorf("component %q: the name is taken by %v", name, taken.Type.Go)
	case taken != nil:
		taken.Name = ""
	}
	c.Name, c.Type, r.byName[name] = name, described, c
	return nil
}

func isName(name string) bool {
	for i, r := range name {
		if (r < 'a' || r > 'z') && (i == 0 || r != '_' && (r < '0' || r > '9')) {
			return false
		}
	}
	return name != ""
}

func kindOf[T any](r *Registry) *schema.Component {
	c := r.byType.find(typeKey[T]()).value
	if c == nil {
		c = schema.NewComponent[T](len(r.all))
		r.all, r.types = append(r.all, c), append(r.types, reflect.TypeFor[T]())
		r.byType.insert(typeKey[T](), c)
	}
	return c
}
