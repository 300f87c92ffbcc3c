package scripting

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/yuin/gopher-lua/ast"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm/syntax"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/textfile"
)

// Findings is the problems met while a game is being checked.
type Findings struct {
	Problems   []error
	sceneLinks []sceneLink
}

type sceneLink struct {
	from stage.SceneDef
	file string
	line int
}

// StartChecking has faulty definitions noted rather than raised, so that one run finds them all.
func (m *Machine) StartChecking() *Findings {
	m.checking = &Findings{}
	return m.checking
}

func (m *Machine) sourceOf(file string) string {
	if source, loaded := m.sources[file]; loaded {
		return source
	}
	source, _ := textfile.Read(m.stage.Assets.Files, file) // CheckSource reports it
	return source
}

// CheckScenes reports transitions to scenes that were never defined.
func (m *Machine) CheckScenes() error {
	var problems []error
	for _, link := range m.checking.sceneLinks {
		for _, transition := range link.from.Transitions {
			if _, err := m.stage.Definition(transition.To); err != nil {
				problems = append(problems, fault.Locate(err, link.file, link.line))
			}
		}
	}
	return errors.Join(problems...)
}

// CheckSource reads a script without running it. It reports a syntax error, or else each name written
// in it that cannot work. With defined false, the game's definitions have not all run, so prefabs,
// scenes and states are left alone.
func (m *Machine) CheckSource(file string, defined bool) error {
	source, err := textfile.Read(m.stage.Assets.Files, file)
	if err == nil {
		_, err = m.vm.Load(file, source)
	}
	if err != nil {
		return err
	}
	chunk, _ := syntax.Parse(source) // it has just compiled
	r := reading{m: m, file: file, defined: defined, everything: m.allSources()}
	walk(chunk, r.node)
	r.shotAssignments(source)
	return errors.Join(r.problems...)
}

// allSources returns the game's scripts with no spaces and one kind of quote, for searching.
func (m *Machine) allSources() string { return m.joinedSources(" ", "") }

func (m *Machine) joinedSources(replacements ...string) string {
	var all strings.Builder
	for _, file := range m.stage.Assets.List(".lua") {
		all.WriteString(m.sourceOf(file))
	}
	return strings.NewReplacer(append(replacements, "'", `"`)...).Replace(all.String())
}

// reading is the check of one script's text.
type reading struct {
	m          *Machine
	file       string
	defined    bool
	everything string // the game's scripts, without spaces
	problems   []error
}

func (r *reading) report(at ast.Expr, err error) {
	if err != nil {
		r.problems = append(r.problems, fault.At(r.file, at.Line(), "%s", fault.Locate(err, "", 0).Message))
	}
}

func literal(e ast.Expr) (string, bool) {
	text, ok := e.(*ast.StringExpr)
	if !ok {
		return "", false
	}
	return text.Value, true
}

// apiName returns the x of bound.x.
func apiName(e ast.Expr) string {
	if field, ok := e.(*ast.AttrGetExpr); ok {
		if object, ok := field.Object.(*ast.IdentExpr); ok && object.Value == "bound" {
			name, _ := literal(field.Key)
			return name
		}
	}
	return ""
}

func (r *reading) node(n ast.PositionHolder) {
	switch n := n.(type) {
	case *ast.AssignStmt:
		r.assignment(n)
	case ast.Expr:
		r.visit(n)
	}
}

func (r *reading) visit(e ast.Expr) {
	r.particles(e)
	r.images(e)
	r.bullets(e)
	r.lighting(e)
	switch e := e.(type) {
	case *ast.AttrGetExpr:
		r.field(e)
	case *ast.FuncCallExpr:
		r.method(e)
		r.spawnTables(e)
		r.lookUp(e)
		if len(e.Args) > 0 {
			r.call(e)
		}
	case *ast.TableExpr:
		for _, field := range e.Fields {
			key, _ := literal(field.Key)
			if name, ok := literal(field.Value); ok && key == "image" && path.Ext(name) != "" {
				r.report(field.Value, r.m.stage.Assets.Check("image", name))
			}
		}
	}
}

// field checks bound.x, and the x of anything.component.x.
func (r *reading) field(e *ast.AttrGetExpr) {
	if name := apiName(e); name != "" && !slices.Contains(apiNames(), name) {
		r.report(e, noSuchAPI(name))
	}
	inner, nested := e.Object.(*ast.AttrGetExpr)
	key, named := literal(e.Key)
	if !nested || !named || apiName(inner) != "" {
		return
	}
	name, _ := literal(inner.Key)
	kind := r.m.stage.Library.Prefabs.Kinds.Named(name)
	if kind == nil {
		r.nearComponent(inner, name, key)
	}
	if kind == nil || kind.Type.Field(key) != nil {
		return
	}
	// Any table may have a key named like a component. An entity's is told by its variable, or by a near miss.
	holder, _ := inner.Object.(*ast.IdentExpr)
	if holder != nil && holder.Value == "self" && strings.Contains(r.everything, name+"={") ||
		fault.Nearest(key, kind.Type.FieldNames()) != "" && len(key) > 3 && !strings.Contains(r.everything, "{"+key+"=") && !strings.Contains(r.everything, ","+key+"=") {
		r.report(e, errors.New(kind.Type.NoField(name, key)))
	}
}

func (r *reading) call(e *ast.FuncCallExpr) {
	s := r.m.stage
	name, isLiteral := literal(e.Args[0])
	if apiName(e.Func) == "text_level" && len(e.Args) > 1 {
		if legend, ok := e.Args[1].(*ast.TableExpr); ok {
			for _, entry := range legend.Fields {
				r.prefab(entry.Value)
			}
		}
	}
	if !isLiteral {
		return
	}
	switch called := apiName(e.Func); {
	case called == "spawn":
		r.prefab(e.Args[0])
	case called == "load_level":
		r.report(e, s.Assets.Check("level", name))
	case slices.Contains([]string{"held", "pressed", "released", "strength", "axis"}, called):
		for _, arg := range e.Args {
			if action, ok := literal(arg); ok && !slices.Contains(s.Config.Actions.Names(), action) {
				r.report(arg, unknownAction(action, s.Config.Actions))
			}
		}
	case (called == "switch_scene" || called == "push_scene") && r.defined && !strings.Contains(r.everything, `.scene("`+name+`"`):
		_, err := s.Definition(name)
		r.report(e, err)
	case e.Method == "set_state" && r.defined:
		if !strings.Contains(r.everything, name+"={") {
			r.report(e, s.Library.HasState(name))
		}
	}
}

func (r *reading) prefab(e ast.Expr) {
	prefabs := r.m.stage.Library.Prefabs
	// One may be defined later than the game's start.
	if name, ok := literal(e); ok && r.defined && name != "" && prefabs.Named(name) == nil && !strings.Contains(r.everything, `.prefab("`+name+`"`) {
		r.report(e, fault.Unknown("prefab", name, prefabs.Names()))
	}
}
