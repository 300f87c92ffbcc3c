package game_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/alloctest"
	"github.com/bound-engine/bound/internal/game"
)

// sparkler is a game whose files can be changed, with its count of particles.
type sparkler struct {
	*testing.T
	*game.Game
	files fstest.MapFS
}

func effectFiles(namesAndTexts ...string) fstest.MapFS {
	files := fstest.MapFS{}
	for i := 0; i < len(namesAndTexts); i += 2 {
		files[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(namesAndTexts[i+1])}
	}
	return files
}

func newSparkler(t *testing.T, namesAndTexts ...string) sparkler {
	t.Helper()
	files := effectFiles(namesAndTexts...)
	g, err := game.Start(game.Setup{Files: files, Seed: 3})
	if err != nil {
		t.Fatal(err)
	}
	return sparkler{t, g, files}
}

func (s sparkler) after(ticks int) (live int) {
	for range ticks {
		if err := s.Tick(input.Frame{}); err != nil {
			s.Fatal(err)
		}
	}
	live, _ = s.Stage.Top().Driver().Particles().Count()
	return live
}

func (s sparkler) expect(what string, ticks, want int) {
	if s.Helper(); s.after(ticks) != want {
		s.Errorf("%s: %d particles, want %d", what, s.after(0), want)
	}
}

func (s sparkler) save(file, text string) error {
	s.files[file] = &fstest.MapFile{Data: []byte(text)}
	_, err := s.Reload(file)
	return err
}

func TestParticlesCannotChangeTheHash(t *testing.T) {
	const script = `
bound.prefab("walker", { character = { move_x = 1 }, emitter = { effect = "trail" },
  on_tick = function(self) if math.random() < 0.1 then self:jump() end end })
bound.load_level(bound.text_level("#.w..w...#\n##########", { w = "walker" }))
bound.every(0.5, function() local w = bound.spawn("walker", math.random(20, 100), 0) w:after(0.7, w.despawn) end)
bound.on("tick", function() if BURSTS then bound.burst("explosion", 40, 8) end end)
`
	const faint, wild = `{"version": 1, "burst": 1, "life": 0.01}`, `{"version": 1, "rate": 900, "prewarm": 1, "gravity": 300, "collide": "bounce"}`
	games := []sparkler{
		newSparkler(t, "main.lua", strings.ReplaceAll(script, "BURSTS", "false"), "effects/trail.json", faint),
		newSparkler(t, "main.lua", strings.ReplaceAll(script, "BURSTS", "true"), "effects/trail.json", wild),
		newSparkler(t, "main.lua", strings.ReplaceAll(script, "BURSTS", "true")+"bound.particle_limit = 50", "effects/trail.json", wild),
	}
	for tick := range 200 {
		for i, g := range games {
			if g.after(1); g.Hash() != games[0].Hash() {
				t.Fatalf("game %d differs on tick %d", i, tick)
			}
		}
	}
	if a, b, c := games[0].after(0), games[1].after(0), games[2].after(0); a > 1 || b < 2000 || c < 10 || c > 50 {
		t.Errorf("the games have %d, %d and %d particles", a, b, c)
	}
}

func TestEffectsReloadLive(t *testing.T) {
	const script = `bound.effect("own", { burst = 100, life = 9 }) bound.spawn({ emitter = { effect = "own" } }) bound.spawn({ emitter = { effect = "dust" } })`
	s := newSparkler(t, "main.lua", script)
	s.after(5)
	for _, step := range []struct {
		file, text string
		faulty     bool
		want       int
	}{
		{"effects/dust.json", `{"version": 1, "parts": [{"burst": 3, "life": 9}, {"burst": 4, "life": 9}]}`, false, 107},
		{"effects/dust.json", `{"version": 1, "burst": 5, "life": 9}`, false, 105},
		{"effects/dust.json", `{"version": 1, "brust": 6}`, true, 105},
		{"main.lua", strings.ReplaceAll(script, "100", "200"), false, 205},
		{"main.lua", strings.ReplaceAll(script, "100", "300") + " error('no')", true, 205},
	} {
		if err := s.save(step.file, step.text); (err != nil) != step.faulty {
			t.Errorf("%s: %v", step.text, err)
		}
		s.expect(step.text, 1, step.want)
	}
}

func TestAnEmitterFromALevelStopsRestartsAndEndsWithIt(t *testing.T) {
	s := newSparkler(t, "effects/pop.json", `{"version": 1, "burst": 10, "life": 9, "shape": "line", "width": 5}`,
		"levels/a.json", `{"version": 1, "layers": [{"kind": "entities", "entities": [{"name": "e", "x": 1, "y": 1, "emitter": {"effect": "pop", "width": 10}}]}]}`,
		"main.lua", `bound.load_level("a")
bound.on("tick", function(tick)
  local e = bound.find("e")
  if tick <= 2 then e.emitter.emitting = tick == 2 end
  if tick == 3 then e:despawn() end
  if tick == 5 then bound.load_level(bound.text_level("#")) end
end)`)
	s.expect("twice as wide", 2, 20)
	s.expect("restarted", 1, 40)
	s.expect("despawned", 1, 40)
	s.expect("in the next level", 2, 0)
}

func TestABurstFromLuaAllocatesNothing(t *testing.T) {
	s := newSparkler(t, "main.lua", `local big = { scale = 2, color = "#ff0000" }
bound.on("tick", function() bound.burst("sparks", 1, 2) bound.burst("dust", 1, 2, big) end)`)
	if allocations := alloctest.Count(func() { s.after(100) }); allocations != 0 || s.after(0) == 0 {
		t.Errorf("%v allocations for %d particles", allocations, s.after(0))
	}
}

func TestCheckFindsFaultyEffects(t *testing.T) {
	report := game.Check(game.Setup{Files: effectFiles(
		"effects/unused.json", "{\"version\": 1, \"rate\": 1,\n\"image\": \"gone.png\"}",
		"effects/used.json", "{\"version\": 1, \"rate\": 1,\n\n\"colour\": \"#fff\"}",
		"main.lua", `bound.effect("own", {
  rate = 1,
  sise = 3 })
bound.prefab("a", { emitter = { effect = "fier" } })
bound.prefab("b", { emitter = { effect = "own" } })
local function later()
  bound.burst("used", 0, 0)
  bound.burst("explosoin", 0, 0)
  bound.burst("dust", 0, 0, { colour = "#fff" })
  bound.spawn({ emitter = { effect = "effects/unused.json" } })
end`)})
	want := [][2]string{
		{"effects/unused.json:2", "gone.png"}, {"effects/used.json:3", `"color"`}, {"main.lua:3", `"size"`}, {"main.lua:4", `"fire"`},
		{"main.lua:8", `"explosion"`}, {"main.lua:9", `"color"`}, {"main.lua:10", "unused"},
	}
	if len(report.Problems) != len(want) {
		t.Fatalf("got %q", report.Problems)
	}
	for i, problem := range report.Problems {
		if text := problem.Error(); !strings.HasPrefix(text, want[i][0]+":") || !strings.Contains(text, want[i][1]) {
			t.Errorf("got %s, want %v", text, want[i])
		}
	}
}

func TestWrongCallsForParticlesAreRefused(t *testing.T) {
	for call, want := range map[string]string{
		`bound.burst("dust", 0/0, 0)`:                           "x must be a number",
		`bound.burst("dust", 0, 0, { scale = -1 })`:             "scale must be a number from 0 to 1000",
		`bound.burst("dust", 0, 0, { color = "red" })`:          "color must be a colour",
		`bound.burst("dust", 0, 0, { layer = "mian" })`:         `did you mean "main"`,
		`bound.burst("../dust", 0, 0)`:                          "unknown effect",
		`bound.effect("a", { rate = print })`:                   "cannot be a function",
		`bound.particle_limit = 1e9`:                            "from 0 to 1000000",
		`bound.spawn({ emitter = {} }).emitter.effect = "smok"`: `did you mean "smoke"`,
	} {
		_, err := game.Start(game.Setup{Files: effectFiles("main.lua", call)})
		if err == nil || !strings.HasPrefix(err.Error(), "main.lua:1:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", call, err, want)
		}
	}
}
