package render

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
)

// userProgram is a game's own shader, as a material or a pass of this frame.
type userProgram struct {
	shader *assets.Shader
	values components.Program
	at     geom.Vec
	after  components.Effect
	z      float64
	depth  float32
}

// userProgram warns of a shader that cannot be used, which only Go code can have set unchecked.
func (r *Renderer) userProgram(v *view, e ecs.Entity, values *components.Program) (_ userProgram, usable bool) {
	if values.Shader == "" {
		return userProgram{}, false
	}
	shader, err := v.scene.Stage.Assets.Shader(values.Shader)
	if err == nil {
		err = r.gpu.vet(shader)
	}
	t := ecs.Get[components.Transform](v.scene.World, e)
	if err != nil {
		v.scene.Stage.Warn(err)
	}
	if err != nil || t == nil {
		return userProgram{}, false
	}
	_, at, _ := r.placeOn(v, e, t)
	return userProgram{shader: shader, values: *values, at: at, z: t.Z}, true
}

func (r *Renderer) gatherPasses(v *view) {
	f := &r.lit
	f.passes = f.passes[:0]
	ecs.Each(v.scene.World, func(e ecs.Entity, pass *components.Pass) {
		if program, usable := r.userProgram(v, e, &pass.Program); usable && !pass.Disabled {
			program.after = pass.After
			f.passes = append(f.passes, program)
		}
	})
	slices.SortStableFunc(f.passes, func(a, b userProgram) int { return cmp.Compare(a.z, b.z) })
}

// CheckShader compiles a game's Kage file, and reports its faults by line. It needs no display.
func CheckShader(file, source string) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fault.At(file, 0, "the shader could not be compiled: %v", cause)
		}
	}()
	shader := &assets.Shader{Path: file, Source: source}
	// As a material it meets every name that it could as a pass, and more.
	compiled, err := (&program{file: "geometry", user: shader}).compile()
	if err == nil {
		compiled.Deallocate()
		return nil
	}
	if _, located := errors.AsType[*fault.Error](err); located {
		return err
	}
	var problems []error
	for line := range strings.Lines(err.Error()) {
		problems = append(problems, locateShaderFault(shader, strings.TrimSpace(line)))
	}
	// One fault leads to others in the code that Bound adds, which would mean nothing to its author.
	if own := slices.DeleteFunc(slices.Clone(problems), func(e error) bool { return fault.Locate(e, "", 0).Line == 0 }); len(own) > 0 {
		return errors.Join(own...)
	}
	return problems[0]
}

func locateShaderFault(shader *assets.Shader, text string) error {
	parts := regexp.MustCompile(`(\d+):\d+: (.*)`).FindStringSubmatch(text)
	if parts == nil {
		return fault.At(shader.Path, 0, "%s", text)
	}
	line, _ := strconv.Atoi(parts[1])
	if line > strings.Count(shader.Source, "\n")+1 {
		line = 0
	}
	message := strings.ReplaceAll(parts[2], ownPrefix, "")
	if name, unknown := strings.CutPrefix(message, "unexpected identifier: "); unknown {
		known := regexp.MustCompile(`[A-Za-z_]\w+`).FindAllString(shader.Source+" "+userNames, -1)
		if nearest := fault.Nearest(name, slices.DeleteFunc(known, func(word string) bool { return word == name })); nearest != "" {
			message += fmt.Sprintf("; did you mean %q?", nearest)
		}
	}
	return fault.At(shader.Path, line, "%s", message)
}

const userNames = "Time Position Color Screen Corner Zoom screenPos colorAt albedoAt depthAt normalAt lightAt imageSrc0At"

// adaptUserShader returns a game's shader with its Fragment made a function that Bound's own call, on
// the same lines.
func adaptUserShader(shader *assets.Shader) (string, error) {
	files, source := token.NewFileSet(), shader.Source
	tree, err := parser.ParseFile(files, "", source, parser.SkipObjectResolution)
	if list, isList := errors.AsType[scanner.ErrorList](err); isList && len(list) > 0 {
		return "", fault.At(shader.Path, list[0].Pos.Line, "%s", list[0].Msg)
	} else if err != nil {
		return "", fault.At(shader.Path, 0, "%v", err)
	}
	at := func(node ast.Node, format string, args ...any) error {
		return fault.At(shader.Path, files.Position(node.Pos()).Line, format, args...)
	}
	functions := map[string]*ast.FuncDecl{}
	for _, name := range declaredNames(tree, functions) {
		if slices.Contains(strings.Fields(userNames+" A B C D"), name.Name) {
			return "", at(name, "%s is given to every shader, so it needs no declaring", name.Name)
		}
	}
	for _, declaration := range tree.Decls {
		if d, ok := declaration.(*ast.GenDecl); ok && d.Tok == token.VAR && len(d.Specs) > 0 {
			return "", at(d, "nothing can set %s; a shader's values are A, B, C, D and Color", d.Specs[0].(*ast.ValueSpec).Names[0].Name)
		}
	}
	fragment := functions["Fragment"]
	switch {
	case strings.Contains(source, "//kage:unit texels"):
		return "", fault.At(shader.Path, 1, "a shader must work in pixels; write //kage:unit pixels")
	case fragment == nil:
		return "", fault.At(shader.Path, 1, needsFragment)
	case !strings.HasPrefix("vec4 vec2 vec4 ", typesOf(fragment.Type.Params)) || typesOf(fragment.Type.Results) != "vec4 ":
		return "", at(fragment, needsFragment)
	}
	if looped := findRecursion(functions); looped != nil {
		return "", at(looped, "%s calls itself, which a GPU cannot do", looped.Name.Name)
	}
	arguments := strings.Join([]string{"dst", "src", "color"}[:fragment.Type.Params.NumFields()], ", ")
	source = prefixNames(files, tree, source)
	if !strings.Contains(source, "//kage:unit pixels") {
		source += "\n//kage:unit pixels"
	}
	return source + "\nfunc paint(dst vec4, src vec2, color vec4) vec4 { return " + ownPrefix + "Fragment(" + arguments + ") }\n", nil
}

const needsFragment = "a shader needs func Fragment(dstPos vec4, srcPos vec2, color vec4) vec4"

func typesOf(list *ast.FieldList) (names string) {
	if list != nil {
		for _, field := range list.List {
			names += strings.Repeat(fmt.Sprint(field.Type)+" ", max(len(field.Names), 1))
		}
	}
	return names
}

// ownPrefix keeps a game's functions and constants apart from those of Bound's shaders.
const ownPrefix = "Own_"

// declaredNames lists a file's top-level names, and fills in its functions.
func declaredNames(tree *ast.File, functions map[string]*ast.FuncDecl) (names []*ast.Ident) {
	for _, declaration := range tree.Decls {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			names, functions[d.Name.Name] = append(names, d.Name), d
		case *ast.GenDecl:
			for _, spec := range d.Specs {
				if values, ok := spec.(*ast.ValueSpec); ok {
					names = append(names, values.Names...)
				}
			}
		}
	}
	return names
}

func prefixNames(files *token.FileSet, tree *ast.File, source string) string {
	own := map[string]bool{}
	for _, name := range declaredNames(tree, map[string]*ast.FuncDecl{}) {
		own[name.Name] = name.Name != "_"
	}
	var places []int
	var visit func(ast.Node) bool
	visit = func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.SelectorExpr: // what follows the dot is a swizzle
			ast.Inspect(n.X, visit)
			return false
		case *ast.Ident:
			if own[n.Name] && n != tree.Name {
				places = append(places, files.Position(n.Pos()).Offset)
			}
		}
		return true
	}
	ast.Inspect(tree, visit)
	slices.Sort(places)
	var text strings.Builder
	done := 0
	for _, place := range places {
		text.WriteString(source[done:place] + ownPrefix)
		done = place
	}
	return text.String() + source[done:]
}

// findRecursion returns a function that leads back to itself. Kage accepts one, and the driver then
// ends the game.
func findRecursion(functions map[string]*ast.FuncDecl) (looped *ast.FuncDecl) {
	open, done := map[*ast.FuncDecl]bool{}, map[*ast.FuncDecl]bool{}
	var enter func(*ast.FuncDecl)
	enter = func(f *ast.FuncDecl) {
		if open[f] && looped == nil {
			looped = f
		}
		if f == nil || open[f] || done[f] {
			return
		}
		open[f] = true
		ast.Inspect(f, func(node ast.Node) bool {
			if call, ok := node.(*ast.CallExpr); ok {
				if name, ok := ast.Unparen(call.Fun).(*ast.Ident); ok {
					enter(functions[name.Name])
				}
			}
			return true
		})
		open[f], done[f] = false, true
	}
	enter(functions["Fragment"])
	return looped
}
