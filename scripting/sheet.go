package scripting

import (
	"fmt"

	lua "github.com/yuin/gopher-lua"
)

func sliceBox(c call) int {
	name := c.text(1)
	c.check(c.stage.Library.Prefabs.HasSlice(c.self.scene.World, c.self.id, name))
	if box, shown := c.self.scene.Slice(c.self.id, name); shown {
		return c.giveRect(box)
	}
	return c.give(lua.LNil)
}

// checkSheetName refuses a clip or a slice that the entity lacks, which its component alone cannot know.
func (v *view) checkSheetName(key string, to lua.LValue) (err error) {
	name, isText := to.(lua.LString)
	if !isText || name == "" || key != "clip" && key != "slice" {
		return nil
	}
	prefabs, w := v.entity.m.stage.Library.Prefabs, v.entity.scene.World
	switch {
	case v.path == "animation":
		err = prefabs.HasClip(w, v.entity.id, string(name))
	case (v.path == "hitbox" || v.path == "hurtbox") && string(name) != v.path:
		err = prefabs.HasSlice(w, v.entity.id, string(name))
	}
	if err != nil {
		return fmt.Errorf("%s: %s", v.path, err.Error())
	}
	return nil
}
