package scripting

import (
	"path"

	"github.com/yuin/gopher-lua/ast"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/stage"
)

func lightingFunctions() []function {
	return []function{
		{name: "lighting", params: "settings? bound.Lighting", returns: "bound.Lighting", run: lighting,
			doc: "Switches lighting on, changes the settings given, and returns them all to read, set or tween. They are the level's if it has its own, or else the scene's. Those set before any scene is begun are where every scene starts."},
	}
}

func lighting(c call) int {
	scene := c.top()
	holder, settings := scene.Lighting()
	if settings == nil {
		holder, settings = scene.Root, ecs.Add[components.Lighting](scene.World, scene.Root)
	}
	if c.given(1) {
		outline := c.outlineAt(c.L)
		c.tolerate(outline.locate(c.stage.ApplyLighting(settings, outline.convert(c.table(1), "", 0, nil))))
	}
	return c.give(c.Machine.entity(scene, holder).view(c.builtIn("Lighting")))
}

// lighting checks the names given to bound.lighting, and the shaders that a script names.
func (r *reading) lighting(e ast.Expr) {
	switch e := e.(type) {
	case *ast.FuncCallExpr:
		if kind := r.m.stage.Library.Prefabs.Kinds.Named(stage.LightingKey); apiName(e.Func) == "lighting" && len(e.Args) > 0 && kind != nil {
			r.settings(e.Args[0], kind.Type, stage.LightingKey)
		}
	case *ast.TableExpr:
		file := fieldNamed(e, "shader")
		// A fault in the shader's file is reported there.
		if name, ok := literal(file); ok && path.Ext(name) == assets.ShaderExtension {
			if err := r.m.stage.Assets.Check("shader", name); err != nil && fault.Locate(err, "", 0).File == "" {
				r.report(file, err)
			}
		}
	}
}

// isLightingGroup keeps the sun of lighting.sun.angle from being taken for a mistyped gun.
func (r *reading) isLightingGroup(name string) bool {
	kind := r.m.stage.Library.Prefabs.Kinds.Named(stage.LightingKey)
	return kind != nil && kind.Type.Field(name) != nil
}

func (r *reading) settings(e ast.Expr, shape *schema.Type, path string) {
	table, ok := e.(*ast.TableExpr)
	if !ok || shape.Kind != schema.Struct {
		return
	}
	for _, field := range table.Fields {
		key, named := literal(field.Key)
		if known := shape.Field(key); known != nil {
			r.settings(field.Value, known.Type, path+"."+key)
		} else if named {
			r.report(field.Value, fault.At("", 0, "%s", shape.NoField(path, key)))
		}
	}
}
