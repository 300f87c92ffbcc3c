package reference

import (
	"io/fs"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/schema"
)

// Comments is what the source says of components and their fields, as plain text.
type Comments struct{ manual Manual }

// ReadComments reads those of Bound's components, and of the Go files in sources.
func ReadComments(sources ...fs.FS) *Comments {
	c := &Comments{Manual{comments: map[string]string{}}}
	for _, files := range append(sources, components.Source(engine.Key{})) {
		c.manual.readComments(files)
	}
	return c
}

// Component describes a component.
func (c *Comments) Component(kind *schema.Component) string {
	return strings.ReplaceAll(c.manual.typeDoc(kind.Type, kind.Name), "`", "")
}

// Field describes a field.
func (c *Comments) Field(f *schema.Field) string {
	return strings.ReplaceAll(c.manual.fieldDoc(f), "`", "")
}
