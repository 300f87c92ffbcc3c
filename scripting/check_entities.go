package scripting

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/gopher-lua/ast"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
)

// defines reports whether any script gives a name a value, or defines a function of that name.
func (r *reading) defines(name string) bool {
	word := regexp.QuoteMeta(strings.ToValidUTF8(name, ""))
	return regexp.MustCompile(word + `("\])?=|function[\w.]*[.:]` + word + `\(`).MatchString(r.everything)
}

// nearComponent checks the x of anything.x.field, where the field is one of a component named nearly so.
func (r *reading) nearComponent(at ast.Expr, name, field string) {
	kinds := r.m.stage.Library.Prefabs.Kinds
	if near := kinds.Named(fault.Nearest(name, schema.Names(kinds))); near != nil && len(field) > 1 && near.Type.Field(field) != nil && !r.defines(name) && !r.isLightingGroup(name) {
		r.report(at, fault.Unknown("component", name, []string{near.Name}))
	}
}

func (r *reading) method(e *ast.FuncCallExpr) {
	known := slices.Concat(namesOf(entityMethods()), namesOf(taskMethods()), namesOf(testMethods()),
		[]string{"byte", "find", "format", "gmatch", "gsub", "len", "lower", "match", "rep", "reverse", "sub", "upper"})
	if near := fault.Nearest(e.Method, known); len(e.Method) > 3 && near != "" && near != e.Method && !r.defines(e.Method) {
		r.report(e, fmt.Errorf("nothing has a method %q; did you mean %q?", e.Method, near))
	}
}

// assignment checks anything.state = "name".
func (r *reading) assignment(s *ast.AssignStmt) {
	for i, target := range s.Lhs[:min(len(s.Lhs), len(s.Rhs))] {
		field, isField := target.(*ast.AttrGetExpr)
		state, isLiteral := literal(s.Rhs[i])
		if !isField || !isLiteral || !r.defined || strings.Count(r.everything, `"`+state+`"`) > 1 {
			continue
		}
		// Without a machine, an entity's state is any word. So only a near miss is a fault.
		if key, _ := literal(field.Key); key == "state" {
			if err := r.m.stage.Library.HasState(state); err != nil && strings.Contains(err.Error(), "did you mean") {
				r.report(s.Rhs[i], err)
			}
		}
	}
}

// spawnTables checks the names in tables that are written out in a spawn or a prefab.
func (r *reading) spawnTables(e *ast.FuncCallExpr) {
	if name := apiName(e.Func); name != "spawn" && name != "prefab" {
		return
	}
	kinds := r.m.stage.Library.Prefabs.Kinds
	for _, arg := range e.Args {
		for _, component := range namedFields(arg) {
			name, _ := literal(component.Key)
			_, isTable := component.Value.(*ast.TableExpr)
			kind := kinds.Named(name)
			if near := fault.Nearest(name, schema.Names(kinds)); kind == nil && isTable && near != "" && name != "fields" {
				r.report(component.Value, fault.Unknown("component", name, []string{near}))
			}
			for _, field := range namedFields(component.Value) {
				if key, _ := literal(field.Key); kind != nil && name != "states" && kind.Type.Field(key) == nil {
					r.report(field.Value, errors.New(kind.Type.NoField(name, key)))
				}
			}
		}
	}
}

func namedFields(e ast.Expr) []*ast.Field {
	table, isTable := e.(*ast.TableExpr)
	if !isTable {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(table.Fields), func(f *ast.Field) bool {
		_, named := literal(f.Key)
		return !named
	})
}

// lookUp checks a query for a name that is nearly a prefab's, and that nothing is given.
func (r *reading) lookUp(e *ast.FuncCallExpr) {
	if called := apiName(e.Func); len(e.Args) == 0 || !r.defined || called != "find" && called != "all" && called != "count" && e.Method != "is" {
		return
	}
	name, _ := literal(e.Args[0])
	store, quoted := r.m.stage.Assets, `"`+name+`"`
	near := fault.Nearest(name, r.m.stage.Library.Prefabs.Names())
	if name == "" || near == "" || near == name || strings.Contains(r.everything, "="+quoted) || strings.Contains(r.everything, ".prefab("+quoted) || strings.HasPrefix(name, near) {
		return
	}
	for _, file := range store.LevelFiles() {
		if strings.Contains(r.m.sourceOf(file), quoted) {
			return
		}
	}
	r.report(e, fault.Unknown("entity", name, []string{near}))
}
