package scripting_test

import (
	"strings"
	"testing"
)

func TestPhysicsMistakesAreLocated(t *testing.T) {
	const hero = `hero = bound.spawn({ name = "hero", character = {} }) bound.prefab("chain", {})` + "\n"
	for _, c := range []struct{ lua, json, want string }{
		{`rope = { to = hero }`, `"rope": {"to": "hero"}`, `rope.to is "hero"`},
		{`bridge = { from = hero }`, `"bridge": {"from": "hero"}`, `bridge.from is "hero"`},
		{`rope = { link = "chian" }`, `"rope": {"link": "chian"}`, `rope.link is an unknown prefab "chian"; did you mean "chain"?`},
		{`bridge = { plank = "chian" }`, `"bridge": {"plank": "chian"}`, `bridge.plank is an unknown prefab`},
		{`bridge = { to_x = 0 }`, `"bridge": {"to_x": 0}`, `less than a pixel`},
		{`body = {}, character = {}`, `"body": {}, "character": {}`, `remove body or character`},
		{`body = {}, solid = {}`, `"body": {}, "solid": {}`, `remove body or solid`},
		{`joint = {}`, `"joint": {}`, `no body to hold`},
		{`joint = { body = hero }`, `"joint": {"body": "hero"}`, `joint.body is "hero"`},
		{`body = {}, joint = { to = hero }`, `"body": {}, "joint": {"to": "hero"}`, `joint.to is "hero"`},
	} {
		level := `{"version": 1, "layers": [{"name": "main", "kind": "entities", "entities": [` + "\n\n" + `{"x": 30, "y": 40, ` + c.json + `}]}]}`
		for source, place := range map[string]string{
			`bound.spawn({ x = 30, y = 40, ` + c.lua + ` })`:                      "main.lua:2: ",
			`bound.wave("chain", { x = 30, y = 40, values = { ` + c.lua + ` } })`: "main.lua:2: ",
			`bound.load_level("a")`: "levels/a.json:3: ",
		} {
			r, err := load(t, hero+source, "levels/a.json", level)
			if err == nil {
				err = r.try(1)
			}
			if err == nil || !strings.HasPrefix(err.Error(), place) || !strings.Contains(err.Error(), c.want) || !strings.Contains(err.Error(), "at (30, 40)") ||
				strings.Contains(err.Error(), "joint") != strings.Contains(c.lua, "joint") {
				t.Errorf("%s by %s\ngives %v", c.lua, source, err)
			}
		}
	}
}

func TestASpawnHookCanGiveAJointItsBody(t *testing.T) {
	start(t, `e = bound.spawn({ joint = {}, on_spawn = function(self) self.body = {} end })`).run(2).is("e.joint.broken", "false")
}

func TestSlipsWarnOnce(t *testing.T) {
	for source, want := range map[string]string{
		`bound.spawn({ body = { ignores = { "terain" } } })`:                        `did you mean "terrain"?`,
		`bound.spawn({ body = { layer = "Character" } })`:                           `did you mean "character"?`,
		`bound.raycast(0, 0, 9, 9, { ignores = { "ropes" } })`:                      `did you mean "rope"?`,
		`bound.spawn({ body = { layer = "train", ignores = { "bridge" } } })`:       "",
		`bound.spawn({ gun = {} })`:                                                 "no pattern",
		`bound.spawn({ gun = { firing = false } })`:                                 "",
		`bound.spawn({ gun = {} }):shoot("p")`:                                      "",
		`bound.spawn({ gun = {} }):after(0.5, function(e) e.gun.pattern = "p" end)`: "",
	} {
		r := start(t, `bound.pattern("p", { { fire = 1 }, { wait = 1 } })`+"\n"+source+"\n"+source).run(130)
		if want == "" && len(r.warnings) > 0 ||
			want != "" && (len(r.warnings) != 1 || !strings.Contains(r.warnings[0], want) || !strings.HasPrefix(r.warnings[0], "main.lua:2: ")) {
			t.Errorf("%s\nwarns %q", source, r.warnings)
		}
	}
}

func TestAWaveHasAWholeCount(t *testing.T) {
	if _, err := load(t, `bound.prefab("e", {}) bound.wave("e", { count = 2.5 })`); err == nil || !strings.Contains(err.Error(), "count must be a whole number") {
		t.Errorf("got %v", err)
	}
}
