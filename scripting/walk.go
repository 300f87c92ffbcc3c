package scripting

import (
	"reflect"

	"github.com/yuin/gopher-lua/ast"
)

// walk visits every statement and expression in a syntax tree, parents first.
func walk(root ast.Expr, visit func(ast.PositionHolder)) { walkValue(reflect.ValueOf(root), visit) }

func walkValue(v reflect.Value, visit func(ast.PositionHolder)) {
	switch v.Kind() {
	case reflect.Interface:
		walkValue(v.Elem(), visit)
	case reflect.Pointer:
		if e, ok := reflect.TypeAssert[ast.PositionHolder](v); ok && !v.IsNil() {
			visit(e)
		}
		walkValue(v.Elem(), visit)
	case reflect.Slice:
		for i := range v.Len() {
			walkValue(v.Index(i), visit)
		}
	case reflect.Struct:
		for field, inner := range v.Fields() {
			if field.IsExported() && !field.Anonymous {
				walkValue(inner, visit)
			}
		}
	}
}
