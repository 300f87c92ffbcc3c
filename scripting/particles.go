package scripting

import (
	"fmt"
	"math"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/particles"
)

func particleFunctions() []function {
	return []function{
		{name: "burst", run: burst, repeated: keep,
			params: "effect string; x number; y number; options? { angle?: number, mirror?: boolean, scale?: number, amount?: number, color?: string, layer?: string, z?: number }",
			doc:    "Plays a particle effect once, with no entity: a file in `effects/`, one from `bound.effect`, or dust, sparks, smoke, fire, explosion, rain or fireflies."},
		{name: "effect", params: "name string; definition table", run: defineEffect,
			doc: "Defines a particle effect, with the same fields as an effect's file. It must come before the prefabs that use it."},
	}
}

func particleProperties() []property {
	return []property{
		{name: "particle_limit", luaType: "integer", doc: "How many particles the scene can hold at once; more are dropped. A change ends those that it has.",
			get: func(m *Machine) lua.LValue { return m.vm.Number(float64(m.top().Driver().Particles().Limit())) },
			set: func(m *Machine, v lua.LValue) error {
				limit, ok := v.(lua.LNumber)
				if !ok || !(limit >= 0 && limit <= particles.MaxLimit) || float64(limit) != math.Trunc(float64(limit)) {
					return fmt.Errorf("must be a whole number from 0 to %d", particles.MaxLimit)
				}
				m.top().SetParticleLimit(int(limit))
				return nil
			}},
	}
}

func burst(c call) int {
	program, err := c.stage.Assets.Effect(c.text(1))
	c.check(err)
	at, options, seen := c.point(2), particles.Options{}, true
	if c.given(4) {
		options, seen = c.burstOptions(c.options(4, burstOptionNames()...))
	}
	if seen {
		c.top().Driver().Particles().Burst(program, at, options)
	}
	return 0
}

func burstOptionNames() []string {
	return []string{"angle", "mirror", "scale", "amount", "color", "layer", "z"}
}

// burstOptions also reports whether they leave anything to be seen.
func (c call) burstOptions(t *lua.LTable) (options particles.Options, seen bool) {
	number := func(key string, otherwise, low, high float64) float64 {
		v := t.RawGetString(key)
		if v == lua.LNil {
			return otherwise
		}
		x, ok := v.(lua.LNumber)
		if !ok || !(float64(x) >= low && float64(x) <= high) {
			c.fail("%s", mustBe(key, fmt.Sprintf("a number from %.10g to %.10g", low, high), v))
		}
		return float64(x)
	}
	options = particles.Options{
		Angle: number("angle", 0, -1e9, 1e9), Scale: number("scale", 1, 0, 1000), Amount: number("amount", 1, 0, 1000),
		Z: number("z", 0, -1e9, 1e9), Mirror: lua.LVAsBool(t.RawGetString("mirror")),
	}
	seen = options.Scale > 0 && options.Amount > 0
	if v := t.RawGetString("color"); v != lua.LNil {
		var err error
		if options.Color, err = geom.ParseColor(v.String()); err != nil {
			c.fail("%s", mustBe("color", `a colour such as "#f0c040"`, v))
		}
		seen = seen && options.Color.A > 0
	}
	if v := t.RawGetString("layer"); v != lua.LNil {
		layer, err := c.top().NeedLayer(v.String())
		c.check(err)
		options.Layer = layer.Name
	}
	return options, seen
}

func defineEffect(c call) int {
	name, outline := c.text(1), c.outlineAt(c.L)
	if name == "" {
		c.wrong(1, "a name")
	}
	effect, err := particles.Decode(engine.Key{}, outline.convert(c.table(2), "", 0, nil), c.stage.Assets.Check)
	if err = outline.locate(err); err != nil {
		c.tolerate(err)
		// The game is being checked, and those that name the effect are not at fault.
		effect = &particles.Effect{}
	}
	if undo := c.stage.Assets.DefineEffect(name, effect); c.reloading != nil {
		c.reloading.undo = append(c.reloading.undo, undo)
	}
	return 0
}

// particles checks the effects that a script names: in bound.burst, and in an emitter's table.
func (r *reading) particles(e ast.Expr) {
	switch e := e.(type) {
	case *ast.FuncCallExpr:
		if apiName(e.Func) != "burst" || len(e.Args) == 0 {
			return
		}
		r.effect(e.Args[0])
		if options, ok := e.Args[len(e.Args)-1].(*ast.TableExpr); ok {
			for _, field := range options.Fields {
				if key, ok := literal(field.Key); ok && !slices.Contains(burstOptionNames(), key) {
					r.report(field.Value, fault.Unknown("option", key, burstOptionNames()))
				}
			}
		}
	case *ast.TableExpr:
		if emitter, ok := fieldNamed(e, "emitter").(*ast.TableExpr); ok {
			r.effect(fieldNamed(emitter, "effect"))
		}
	}
}

func fieldNamed(table *ast.TableExpr, name string) ast.Expr {
	for _, field := range table.Fields {
		if key, _ := literal(field.Key); key == name {
			return field.Value
		}
	}
	return nil
}

func (r *reading) effect(e ast.Expr) {
	name, ok := literal(e)
	if !ok || name == "" || !r.defined || strings.Contains(r.everything, `.effect("`+name+`"`) {
		return
	}
	// A fault in the effect's file is reported there.
	if err := r.m.stage.Assets.Check("effect", name); err != nil && fault.Locate(err, "", 0).File == "" {
		r.report(e, err)
	}
}
