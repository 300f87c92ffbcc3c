package scripting

import (
	"path"
	"strings"

	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/procedural"
	"github.com/bound-engine/bound/internal/value"
)

// imageSteps is what defining an image costs a script, besides its strokes.
const imageSteps = 2000

func imageFunctions() []function {
	return []function{
		{name: "image", params: "name string; description table", returns: "string", run: defineImage,
			doc: "Defines a picture made of patterns and shapes, and returns its name, which can stand wherever an image's path does. It must come before whatever uses it."},
	}
}

func defineImage(c call) int {
	name, outline := c.text(1), c.outlineAt(c.L)
	if name == "" {
		c.wrong(1, "a name")
	}
	recipe, err := procedural.Decode(outline.convert(c.table(2), "", 0, nil))
	if err = outline.locate(err); err != nil {
		c.tolerate(err)
		// The game is being checked, and those that name the image are not at fault.
		recipe, _ = procedural.Decode(value.Table())
	}
	c.vm.Charge(imageSteps + recipe.Strokes())
	undo, err := c.stage.Assets.DefineImage(name, recipe)
	if c.check(err); c.reloading != nil {
		c.reloading.undo = append(c.reloading.undo, undo)
	}
	return c.give(lua.LString(name))
}

// images checks `image = "name"`, where the name is nearly that of an image that was defined.
func (r *reading) images(e ast.Expr) {
	table, isTable := e.(*ast.TableExpr)
	if !isTable || !r.defined {
		return
	}
	written := fieldNamed(table, "image")
	name, ok := literal(written)
	if ok && path.Ext(name) == "" && !strings.Contains(r.everything, `.image("`+name+`"`) && fault.Nearest(name, r.m.stage.Assets.DefinedImages()) != "" {
		r.report(written, r.m.stage.Assets.Check("image", name))
	}
}
