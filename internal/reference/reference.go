// Package reference writes the LuaLS annotations and the Lua reference, from the API's registrations
// and the comments of the components.
package reference

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/schema"
)

// API is the functions that Lua can call.
type API struct {
	Sections           []Section
	Entity, Task, Test []Function // methods
	Events             []Event
}

// Section is some of the table `bound`.
type Section struct {
	Title      string
	Functions  []Function
	Properties []Property
}

// Function is a function or a method. Its types are LuaLS's.
type Function struct {
	Name, Returns, Doc string
	Params             []Param
}

// Param is a parameter. A name that ends in "?" may be left out.
type Param struct{ Name, Type string }

// Property is a value in `bound`.
type Property struct {
	Name, Type, Doc string
	Writable        bool
}

// Event is a hook's name and arguments.
type Event struct {
	Function
	OfGame bool // it has no entity
}

// Manual is all that is to be written.
type Manual struct {
	api        API
	intrinsic  []*schema.Component // whose fields an entity shows as its own
	components []*schema.Component
	comments   map[string]string // by "package.Type" and "package.Type.Field"
}

// New gathers a manual. The comments of a game's own components are read from the Go files in sources.
func New(api API, kinds schema.Kinds, sources fs.FS) *Manual {
	m := &Manual{api: api, intrinsic: kinds.All()[:2], comments: map[string]string{}}
	for _, kind := range kinds.All()[2:] {
		if kind.Name != "" {
			m.components = append(m.components, kind)
		}
	}
	slices.SortFunc(m.components, func(a, b *schema.Component) int { return strings.Compare(a.Name, b.Name) })
	m.readComments(sources)
	m.readComments(components.Source(engine.Key{}))
	return m
}

func (m *Manual) readComments(sources fs.FS) {
	_ = fs.WalkDir(sources, ".", func(name string, _ fs.DirEntry, _ error) error {
		if !strings.HasSuffix(name, ".go") {
			return nil
		}
		text, _ := fs.ReadFile(sources, name)
		file, _ := parser.ParseFile(token.NewFileSet(), name, text, parser.ParseComments) // what parses is used
		for _, declaration := range file.Decls {
			if group, ok := declaration.(*ast.GenDecl); ok && group.Tok == token.TYPE {
				for _, spec := range group.Specs {
					m.readType(file.Name.Name, spec.(*ast.TypeSpec), group.Doc)
				}
			}
		}
		return nil
	})
}

func (m *Manual) readType(pkg string, spec *ast.TypeSpec, doc *ast.CommentGroup) {
	name := pkg + "." + spec.Name.Name
	if m.comments[name] = doc.Text(); spec.Doc != nil {
		m.comments[name] = spec.Doc.Text()
	}
	if structure, ok := spec.Type.(*ast.StructType); ok {
		for _, field := range structure.Fields.List {
			for _, each := range field.Names {
				m.comments[name+"."+each.Name] = field.Doc.Text() + field.Comment.Text()
			}
		}
	}
}

// forLua turns a Go comment into a sentence about the name that Lua uses.
func forLua(comment, goName, luaName string) string {
	text := strings.Join(strings.Fields(comment), " ")
	if rest, ok := strings.CutPrefix(text, goName+" "); ok {
		return "`" + luaName + "` " + rest
	}
	return text
}

// goOnly matches the sentences of a comment that are for Go programmers.
var goOnly = regexp.MustCompile(` From Go, [^.]*\.`)

func (m *Manual) typeDoc(t *schema.Type, luaName string) string {
	return forLua(m.comments[t.Go.String()], t.Go.Name(), luaName)
}

func (m *Manual) fieldDoc(f *schema.Field) string {
	return goOnly.ReplaceAllString(forLua(m.comments[f.Owner.String()+"."+f.GoName], f.GoName, f.Name), "")
}

// structs returns the types that are inside a type, outermost first.
func structs(t *schema.Type) []*schema.Type {
	var found []*schema.Type
	for _, f := range t.Fields {
		inner := f.Type
		for inner.Elem != nil {
			inner = inner.Elem
		}
		if inner.Kind == schema.Struct {
			found = append(append(found, inner), structs(inner)...)
		}
	}
	return found
}

func luaType(t *schema.Type) string {
	switch t.Kind {
	case schema.Text:
		if t.Choices != nil {
			return `"` + strings.Join(t.Choices, `"|"`) + `"`
		}
	case schema.Struct:
		return "bound." + t.Go.Name()
	case schema.List:
		return "(" + luaType(t.Elem) + ")[]"
	case schema.Map:
		return "table<string, " + luaType(t.Elem) + ">"
	}
	return [...]string{
		schema.Number: "number", schema.Integer: "integer", schema.Bool: "boolean", schema.Text: "string",
		schema.Color: "string", schema.Entity: "bound.Entity|string",
	}[t.Kind]
}

func (f Function) names() string {
	var names []string
	for _, p := range f.Params {
		names = append(names, p.Name)
	}
	return strings.Join(names, ", ")
}
