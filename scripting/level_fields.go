package scripting

import (
	"slices"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels"
)

func levelFieldFunctions() []function {
	return []function{
		{name: "level_fields", params: "layer? string", returns: "table", run: levelFields,
			doc: "Returns a copy of the properties that the level, or one of its layers, was given in its editor."},
		{name: "tile_fields", params: "x number; y number; layer? string", returns: "table|nil", run: tileFields,
			doc: "Returns a copy of the properties of the tile at a point and of its tileset, or the `name` of the value there, or nil for none."},
	}
}

func (c call) giveFields(members []value.Member) int {
	table := value.Table(members...)
	c.vm.Charge(len(table.AppendJSON(nil)))
	return c.give(c.toLua(table))
}

func levelFields(c call) int {
	if c.top().Source == nil {
		c.fail("no level is loaded")
	}
	fields := c.top().Source.Fields
	if c.given(1) {
		if fields = (value.Value{}); c.layer(1).Source != nil {
			fields = c.layer(1).Source.Fields
		}
	}
	return c.giveFields(fields.Members)
}

func tileFields(c call) int {
	layer := c.cellLayer(3)
	cell := layer.Tile(c.point(1))
	if cell == 0 {
		return c.give(lua.LNil)
	}
	var members []value.Member
	if meaning := layer.Source.MeaningOf(cell); meaning != nil {
		members = []value.Member{{Name: "name", Value: value.Text(meaning.Name)}}
	} else if set, id := c.top().Source.TilesetOf(cell); set != nil && layer.Source.Kind == levels.Tiles {
		if members = set.Fields.Members; set.Tile(id) != nil {
			members = slices.Concat(members, set.Tile(id).Fields.Members)
		}
	}
	return c.giveFields(members)
}
