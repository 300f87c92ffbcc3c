package scripting_test

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/scripting"
)

// Each source has its fault on the line that ends in "--!".
func TestErrorsSayWhereAndWhat(t *testing.T) {
	const hero = "local hero = bound.spawn({ name = 'hero', character = {}, sprite = {} })\n"
	for _, c := range []struct{ source, want string }{
		{"bound.prefab('p', {\n sprite = {},\n charcter = {}, --!\n})", `did you mean "character"`},
		{"bound.prefab('p', {\n sprite = { width = 1 },\n character = {\n  width = 2,\n  run_sped = 1, --!\n },\n})", `did you mean "run_speed"`},
		{"bound.prefab('p', {\n sprite = { width = 1 },\n character = {\n  width = -2, --!\n },\n})", `must be from 1 to 2048, not -2`},
		{"local t = {\n sprite = { colour = '#fff' }, --!\n}\nbound.prefab('p', t)", `did you mean "color"`},
		{"bound.prefab('p', {\n sprite = { image = 'gone.png' }, --!\n})", `"gone.png" is missing`},
		{"bound.prefab('p', {\n sprite = { image = '../up.png' }, --!\n})", `inside the game's folder`},
		{"bound.prefab('base', {})\nbound.prefab('p', {\n extends = 'bsae', --!\n})", `did you mean "base"`},
		{"bound.prefab('p', { states = {\n chase = {},\n a = { transitions = { { 1, 'chse' } } }, --!\n} })", `did you mean "chase"`},
		{"bound.prefab('p', { states = {\n a = {\n  on_begn = print, --!\n } } })", `did you mean "on_begin"`},
		{"bound.prefab('p', { states = {\n start = 'idel', --!\n idle = {} } })", `did you mean "idle"`},
		{"bound.prefab('p', { states = {\n a = { transitions = { print, 'a' } }, --!\n} })", `a condition and a target`},
		{"local t = {} t.t = t\nbound.prefab('p', { path = t }) --!", `contains itself`},
		{"local function yes() return true end --!\nbound.prefab('p', { states = { a = { transitions = { { yes, 'b' } } }, b = { transitions = { { yes, 'a' } } } } })\nbound.spawn('p')", `never settle: `},
		{"bound.prefab('hero', {})\nbound.spawn('heor') --!", `did you mean "hero"`},
		{"bound.prefab('hero', {})\nbound.load_level(bound.text_level([[\n...\n.@. --!\n]], { ['@'] = 'heor', ['!'] = 'hero' }))", `did you mean "hero"`},
		{"bound.text_level([[\n...\n.?. --!\n]])", `unknown character '?'`},
		{hero + "print(hero.character.gruonded) --!", `did you mean "grounded"`},
		{hero + "print(hero.charcter.grounded) --!", `did you mean "character"`},
		{hero + "print(hero.run_speed + 1) --!", `did you mean "character.run_speed"`},
		{hero + "print(hero.health.max) --!", `has no health component`},
		{hero + "hero:despwan() --!", `did you mean "despawn"`},
		{hero + "hero.despawn() --!", `with a colon`},
		{hero + "hero.helth = { max = 3 } --!", `did you mean "health"`},
		{hero + "hero.character.grounded = true --!", `read-only`},
		{hero + "hero.x = 0 / 0 --!", `finite`},
		{hero + "hero.x = 'far' --!", `must be a number, not "far"`},
		{hero + "hero.sprite.blend = 'ad' --!", `did you mean "add"`},
		{hero + "hero:tween({ sprite = { opacty = 0 } }, 1) --!", `did you mean "opacity"`},
		{hero + "print(bound.find('heor').x) --!", `did you mean "hero"`},
		{hero + "hero:despawn()\nprint(hero.x) --!", `"hero" was despawned`},
		{hero + "local body = hero.character hero:despawn()\nbody.vx = 1 --!", `"hero" was despawned`},
		{"bound.spwan('x') --!", `did you mean "spawn"`},
		{"bound:spawn('x') --!", `with a dot`},
		{hero + "hero.health = {} hero.health = hero.health - 1 --!", `health.current`},
		{"bound.prefab('p', { states = { a = {\n on_enter = print } } }) --!", `did you mean "on_begin"`},
		{"bound.scene('play', {\n transitions = { { 0, 'pley' } } }) --!\nbound.switch_scene('play')", `did you mean "play"`},
		{"bound.held('jmup') --!", `did you mean "jump"`},
		{"bound.after('soon', print) --!", `seconds must be a number`},
		{"bound.wait(1) --!", `only a sequence can wait`},
		{"bound.load_level('nowhere') --!", `unknown level`},
		{"bound.pop_scene() --!", `no scene below`},
		{"bound.sequence(function()\n bound.wait()\n error('late') --!\nend)", `late`},
		{"bound.on('tick', function()\n pcall(bound.spawn, { on_spawn = function()\n  while true do end --!\n end })\nend)", `never ends`},
		{"bound.on('again', function() bound.emit('again') end) --!\nbound.emit('again')", ``},
		{"bound.prefab('p', { on_spawn = function() bound.spawn('p') end }) --!\nbound.spawn('p')", ``},
		{"while true do bound.spawn({}) end --!", `can hold`},
		{"while true do bound.spawn({}):despawn() end --!", `never ends`},
		{"while true do bound.emit('x') end --!", `million steps`},
		{"while true do bound.tween({ n = 1 }, { n = 2 }, 1):cancel() end --!", `never ends`},
		{"local level = bound.text_level('#') while true do bound.load_level(level) end --!", `never ends`},
		{"while true do bound.after(9, print) end --!", `running already`},
		{"bound.sequence(function() while true do bound.wait() end end):skip() --!", `cannot be skipped`},
		{"local e = bound.spawn({ fields = { hoard = {} } })\ne.on_tick = function(self) local t = self.hoard for i = 1, 1000 do t[#t + 1] = ('x'):rep(1e5) .. i end end --!", `memory`},
	} {
		r, err := load(t, c.source)
		if err == nil {
			err = r.try(200)
		}
		if err == nil {
			t.Errorf("no error from:\n%s", c.source)
			continue
		}
		line := strings.Count(c.source[:strings.Index(c.source, "--!")], "\n") + 1
		if got := fault.Split(err)[0]; got.File != "main.lua" || got.Line != line || !strings.Contains(got.Message, c.want) {
			t.Errorf("got %.300v\nwant line %d and %q from:\n%s", got, line, c.want, c.source)
		}
	}
}

func TestLikelySlipsAreWarnedOf(t *testing.T) {
	for source, want := range map[string]string{
		"bound.on('tikc', print)":                                  `"tick"`,
		"bound.on('update', print)":                                `"tick"`,
		"bound.on('moonrise', print)":                              `not one of Bound's`,
		"bound.prefab('p', { on_tuch = print })":                   `"on_touch"`,
		"bound.prefab('p', { on_death = print })":                  `"on_die"`,
		"bound.prefab('p', { on_start = print })":                  `"on_spawn"`,
		"bound.prefab('p', { ontick = print })":                    `"on_tick"`,
		"bound.prefab('p', { extend = 'q' })":                      `"extends"`,
		"bound.spawn({ persistemt = true })":                       `"persistent"`,
		"bound.spawn({ layer = 'hdu' })":                           `"hud"`,
		"bound.camera.folow = false":                               `"follow"`,
		"bound.spawn({ character = {} }).vx = 100":                 `"character.vx"`,
		"bound.prefab('p', {})\nbound.prefab('p', {})":             `replaces the one at main.lua:1`,
		"bound.on('lands', print) local e = 'lands' bound.emit(e)": "",
		"local e = bound.spawn({ layers = 2, character = {} }) e.width = 3 print(e.layers, e.width)": "",
	} {
		if got := strings.Join(start(t, source).warnings, "\n"); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s\nwarned %q, want %s", source, got, want)
		}
	}
}

// No argument, however wrong, may reach a Go panic.
func TestEveryFunctionSurvivesAnyArguments(t *testing.T) {
	api := scripting.Describe(engine.Key{})
	var calls []string
	for _, section := range api.Sections {
		for _, f := range section.Functions {
			calls = append(calls, "bound."+f.Name+"(")
		}
	}
	for _, f := range api.Entity {
		calls = append(calls, "bound.spawn({ character = {}, health = {} }):"+f.Name+"(", "bound.camera:"+f.Name+"(")
	}
	for _, call := range calls {
		for _, level := range []string{"", floor} {
			r := start(t, level+`
				local gone = bound.spawn({}) gone:despawn()
				local kinds = { 0, 1, -1, 1e300, 0 / 0, "", "main", "jump", true, {}, { x = 1 }, { 1, 2 }, function() end, bound.root, gone, bound.after(9, print) }
				local function try(a, b, c, d)
				  local ok, problem = pcall(function() return `+call+`a, b, c, d) end)
				  if not ok and (problem:find("runtime error") or problem:find("Go ")) then print(problem) end
				end
				for i = 1, 300 do
				  local function any() return kinds[math.random(#kinds + 3)] end
				  if i % 2 == 0 then try(any(), any(), any(), any()) else bound.root:sequence(function() try(any(), any(), any(), any()) end) end
				end`)
			if err := r.try(3); err != nil && strings.Contains(err.Error(), "Go code failed") {
				t.Errorf("%s): %v", call, err)
			}
			if r.output.Len() > 0 {
				t.Errorf("%s): %.300s", call, r.output.String())
			}
		}
	}
}
