package render

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
)

// baked is a program compiled with the values of its uniforms written in. A software renderer fetches
// every uniform again for every few pixels, which costs more than most of these shaders' real work.
// A uniform that is then seen to change goes back to being one, until the next level.
type baked struct {
	shader  *ebiten.Shader
	fixed   []fixedUniform
	changes []string
	level   int
}

type fixedUniform struct {
	name      string
	was, live []float32
}

// stale reports whether a value that was written in has changed, and learns from it.
func (b *baked) stale(level int) (stale bool) {
	fresh := b.level != level
	if b.level = level; fresh && len(b.changes) > 0 {
		b.changes, stale = nil, true
	}
	for _, u := range b.fixed {
		if !slices.Equal(u.was, u.live) {
			if stale = true; !fresh {
				b.changes = append(b.changes, u.name)
			}
		}
	}
	return stale || b.shader == nil
}

// bake returns source with each steady uniform that Fragment can reach replaced by its value.
func (b *baked) bake(source string, uniforms map[string]any) string {
	files, functions := token.NewFileSet(), map[string]*ast.FuncDecl{}
	tree, err := parser.ParseFile(files, "", source, parser.SkipObjectResolution)
	if b.fixed = nil; err != nil {
		return source // the compiler will say more
	}
	declaredNames(tree, functions)
	var uses []*ast.Ident
	var visit func(ast.Node) bool
	visit = func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok {
			if called := functions[name.Name]; called != nil {
				delete(functions, name.Name)
				ast.Inspect(called.Body, visit)
			} else if uniforms[name.Name] != nil && !alwaysChanging(name.Name) && !slices.Contains(b.changes, name.Name) {
				uses = append(uses, name)
			}
		}
		return true
	}
	visit(ast.NewIdent("Fragment"))
	slices.SortFunc(uses, func(a, b *ast.Ident) int { return int(b.Pos() - a.Pos()) })
	for _, use := range uses {
		live, at := uniforms[use.Name].([]float32), files.Position(use.Pos()).Offset
		source = source[:at] + literal(live) + source[at+len(use.Name):]
		if !slices.ContainsFunc(b.fixed, func(u fixedUniform) bool { return u.name == use.Name }) {
			b.fixed = append(b.fixed, fixedUniform{use.Name, slices.Clone(live), live})
		}
	}
	return source
}

func alwaysChanging(uniform string) bool { return uniform == "Corner" || uniform == "Time" }

// literal is never a constant to Kage, which would refuse to divide by one that is 0.
func literal(values []float32) string {
	parts := make([]string, len(values))
	for i, value := range values {
		parts[i] = strconv.FormatFloat(float64(value), 'e', -1, 32)
	}
	if len(parts) == 1 {
		return "vec2(" + parts[0] + ").x"
	}
	return fmt.Sprintf("vec%d(%s)", len(parts), strings.Join(parts, ", "))
}
