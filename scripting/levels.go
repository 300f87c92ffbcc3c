package scripting

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/levels"
)

// textLevel is a level that a script drew.
type textLevel struct {
	level  *levels.Level
	text   string
	legend map[rune]string
	file   string
	line   int // of the call
}

// levelView is bound.level.
type levelView struct{ scene *scene }

func levelFunctions() []function {
	return []function{
		{name: "load_level", params: "level string|bound.TextLevel; options? { entrance?: string, fade?: number }", run: loadLevel, repeated: keep,
			doc: "Replaces the scene's level, by name or path: at once, or in the dark middle of a `fade` of some seconds. Players arrive at the entity named `entrance`. Entities that are `persistent`, or were there before any level, stay."},
		{name: "text_level", params: "text string; legend? table<string, string>", returns: "bound.TextLevel", run: makeTextLevel,
			doc: "Makes a level from rows of characters. The legend gives a prefab for each character that is not terrain."},
		{name: "layer", params: "name string", returns: "bound.LayerStyle", doc: "Returns a layer, to change how it is drawn.",
			run: func(c call) int { return c.give(c.styleOf(c.layer(1))) }},
		{name: "add_layer", params: "name string; style? bound.LayerStyle", returns: "bound.LayerStyle", run: addLayer, repeated: restyle,
			doc: "Adds a layer for a picture or for entities. It lasts as an entity spawned now would."},
		{name: "tile", params: "x number; y number; layer? string", returns: "string|integer|nil", run: tile,
			doc: "Returns the terrain character or tile number at a point, or nil for none. The layer is by default the first terrain, or else the first of values or of tiles."},
		{name: "set_tile", params: "x number; y number; tile string|integer|nil; layer? string", run: setTile,
			doc: "Changes that cell, in the picture and in collision."},
	}
}

func levelProperties() []property {
	return []property{
		{name: "level", luaType: "bound.Level", doc: "The level that is loaded, or nil.", get: func(m *Machine) lua.LValue {
			if m.top().Source == nil {
				return lua.LNil
			}
			return m.top().level
		}},
		{name: "start_level", luaType: "string?", doc: "The level that `--level` asked for. It is loaded in place of the game's first, so skip the title when it is set.",
			get: func(m *Machine) lua.LValue {
				if m.startLevel == "" {
					return lua.LNil
				}
				return lua.LString(m.startLevel)
			}},
	}
}

func loadLevel(c call) int {
	s, options := c.top(), c.options(2, "entrance", "fade")
	entrance, fade := c.optionText(options, "entrance"), c.optionSeconds(options, "fade")
	drawn, isText := objectOf[*textLevel](c.arg(1))
	var level *levels.Level
	if isText {
		level = drawn.level
		c.textLevels[s.Scene] = drawn
	} else if c.arg(1).Type() != lua.LTString {
		c.wrong(1, "a level's name, or the result of bound.text_level")
	} else if strings.Contains(c.text(1), "\n") {
		c.fail("rows of text go through bound.text_level first")
	} else {
		var err error
		level, err = c.stage.Assets.Level(c.text(1))
		c.check(err)
	}
	c.chargeLevel(level)
	if fade > 0 {
		c.check(c.stage.FadeToLevel(level, entrance, fade))
	} else {
		c.check(s.Load(level, entrance))
	}
	return 0
}

func (c call) chargeLevel(level *levels.Level) {
	steps := definitionSteps
	for i := range level.Layers {
		steps += 2*(len(level.Layers[i].Cells)+len(level.Layers[i].Loose)) + spawnSteps*len(level.Layers[i].Entities)
	}
	c.vm.Charge(steps)
}

func (c call) optionText(options *lua.LTable, key string) string {
	v := options.RawGetString(key)
	if v != lua.LNil && v.Type() != lua.LTString {
		c.fail("%s", mustBe(key, "text", v))
	}
	return lua.LVAsString(v)
}

func (c call) optionSeconds(options *lua.LTable, key string) float64 {
	v := options.RawGetString(key)
	if n, isNumber := v.(lua.LNumber); v != lua.LNil && !(isNumber && n >= 0) {
		c.fail("%s", mustBe(key, "a number of seconds", v))
	}
	return float64(lua.LVAsNumber(v))
}

func makeTextLevel(c call) int {
	drawn := &textLevel{text: c.text(1), legend: map[rune]string{}}
	drawn.file, drawn.line = luavm.Where(c.L)
	if c.given(2) {
		luavm.Each(c.table(2), func(key, prefab lua.LValue) {
			character, size := utf8.DecodeRuneInString(key.String())
			if size != len(key.String()) || size == 0 || prefab.Type() != lua.LTString {
				c.fail(`the legend gives a prefab's name for one character, as in ["@"] = "hero", not %s for %s`, describe(prefab), describe(key))
			}
			drawn.legend[character] = prefab.String()
		})
	}
	c.check(drawn.build(c.sources[drawn.file]))
	c.chargeLevel(drawn.level)
	return c.give(c.vm.NewObject(drawn))
}

// build makes the level, with the lines that its rows have in a script's source.
func (t *textLevel) build(source string) (err error) {
	first, literal := t.line, false
	if at := strings.Index(source, t.text); at >= 0 && t.text != "" {
		first, literal = strings.Count(source[:at], "\n")+1, true
	}
	lineOf := func(row int) int {
		if literal {
			return first + row - 1
		}
		return first
	}
	if t.level, err = levels.FromText(t.text, t.legend); err != nil {
		var all []error
		for _, problem := range fault.Split(err) {
			all = append(all, fault.At(t.file, lineOf(problem.Line), "%s", problem.Message))
		}
		return errors.Join(all...)
	}
	t.level.File = t.file
	for i := range t.level.Layers {
		for j := range t.level.Layers[i].Entities {
			record := &t.level.Layers[i].Entities[j]
			record.Line = lineOf(record.Line)
		}
	}
	return nil
}

func (t *textLevel) String() string { return "a text level" }

// Get reads its size.
func (t *textLevel) Get(L *lua.LState, key string) lua.LValue { return levelField(L, t.level, key) }

// Set refuses.
func (t *textLevel) Set(L *lua.LState, key string, v lua.LValue) { levelView{}.Set(L, key, v) }

func (levelView) String() string { return "a level" }

// Get reads bound.level.key.
func (v levelView) Get(L *lua.LState, key string) lua.LValue {
	if key == "finished" {
		return lua.LBool(v.scene.Finished)
	}
	if v.scene.Source == nil {
		luavm.Raise(L, errors.New("no level is loaded"))
	}
	return levelField(L, v.scene.Source, key)
}

// Set refuses.
func (levelView) Set(L *lua.LState, key string, _ lua.LValue) {
	luavm.Raise(L, fmt.Errorf("%.60q of a level cannot be set", key))
}

func levelField(L *lua.LState, level *levels.Level, key string) lua.LValue {
	switch key {
	case "name":
		return lua.LString(level.Name)
	case "width":
		return luavm.Number(level.Width)
	case "height":
		return luavm.Number(level.Height)
	}
	luavm.Raise(L, fmt.Errorf("a level has no %.60q; %s", key, fault.Hint(key, []string{"name", "width", "height", "finished"})))
	return nil
}

func (c call) layer(n int) *stage.Layer {
	layer, err := c.top().NeedLayer(c.text(n))
	c.check(err)
	return layer
}

func (c call) styleOf(layer *stage.Layer) lua.LValue {
	return c.Machine.entity(c.top(), layer.Entity).view(c.builtIn("LayerStyle"))
}

func addLayer(c call) int {
	layer, err := c.top().AddLayer(c.text(1))
	c.check(err)
	c.applyStyle(layer)
	return c.give(c.styleOf(layer))
}

func restyle(c call, _ lua.LValue) {
	if layer := c.top().Layer(c.text(1)); layer != nil {
		c.applyStyle(layer)
	}
}

func (c call) applyStyle(layer *stage.Layer) {
	if c.given(2) {
		o := c.outlineAt(c.L)
		c.check(o.locate(c.stage.ApplyStyle(c.top().Style(layer), o.convert(c.table(2), "", 0, nil), layer.Name)))
	}
}

func (c call) cellLayer(n int) *stage.Layer {
	if c.given(n) {
		if layer := c.layer(n); len(layer.Cells) > 0 {
			return layer
		}
		c.fail("layer %q has no cells", c.text(n))
	}
	for _, kind := range []levels.Kind{levels.Terrain, levels.Values, levels.Tiles} {
		for _, layer := range c.top().Layers {
			if layer.Source != nil && layer.Source.Kind == kind && layer.Source.Collision != levels.None {
				return layer
			}
		}
	}
	c.fail("no level with terrain or tiles is loaded")
	return nil
}

func tile(c call) int {
	layer := c.cellLayer(3)
	switch cell := layer.Tile(c.point(1)); {
	case cell == 0:
		return c.give(lua.LNil)
	case layer.Source.Kind == levels.Terrain:
		return c.give(lua.LString(rune(cell)))
	default:
		return c.give(luavm.Number(float64(cell.Tile())))
	}
}

func setTile(c call) int {
	layer := c.cellLayer(4)
	var cell levels.Cell
	switch {
	case !c.given(3) || c.arg(3) == lua.LString("."):
	case layer.Source.Kind != levels.Terrain:
		cell = levels.Cell(c.whole(3, 0, int(levels.FlipDiagonal-1)))
	case len(c.text(3)) == 1:
		cell = levels.Cell(c.text(3)[0])
	default:
		c.wrong(3, "one character")
	}
	c.check(c.top().SetTile(layer, c.point(1), cell))
	return 0
}
