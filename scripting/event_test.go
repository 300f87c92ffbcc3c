package scripting_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/systems"
)

const eventCast = `bound.prefab("hero", { character = { player = 1 } }) bound.prefab("bat", {})
function note() end
function slow() bound.wait(0.5) end
bound.load_level("a")
`

func eventLevel(event string) string {
	return `{"version": 1, "layers": [{"kind": "terrain", "rows": ["................", "################"]}, {"kind": "entities", "entities": [
{"prefab": "hero", "x": 24, "y": 16}, {"name": "door", "x": 100, "y": 16},
{"name": "zone", "x": 24, "y": 16, "trigger": {}, "event": ` + event + `}]}]}`
}

func withSteps(t *testing.T, script, steps string) *rig {
	t.Helper()
	return start(t, eventCast+script, "levels/a.json", eventLevel(`{"steps": [`+steps+`]}`), "levels/b.json", eventLevel(`{}`))
}

func TestEachStepDoesItsWork(t *testing.T) {
	for _, c := range []struct{ steps, expression, want string }{
		{`{"action": "move", "who": "door", "y": -9}`, `bound.find("door").y`, "7"},
		{`{"action": "move", "to": "door", "x": -10}`, `bound.find("hero").x, bound.find("hero").character.ignore_input`, "90 false"},
		{`{"action": "pan", "to": "door", "x": 5}, {"action": "wait", "seconds": 9}`, `bound.camera.x, bound.camera.follow`, "105 false"},
		{`{"action": "pan", "to": "door"}`, `bound.camera.follow`, "true"},
		{`{"action": "spawn", "prefab": "bat", "x": 3}`, `bound.find("bat").x`, "27"},
		{`{"action": "sound", "name": "bell"}`, `heard`, "bell zone"},
		{`{"action": "send", "name": "alarm", "value": 4}`, `heard`, "4"},
		{`{"action": "set_flag", "name": "f", "value": 2}, {"action": "add_flag", "name": "f"}`, `bound.flag("f"), bound.flag("g")`, "3 nil"},
		{`{"action": "test_flag", "name": "f"}, {"action": "add_flag", "name": "g"}`, `bound.flag("g")`, "nil"},
		{`{"action": "test_flag", "name": "f", "test": "below"}, {"action": "add_flag", "name": "g"}`, `bound.flag("g")`, "1"},
		{`{"action": "test_flag", "name": "f", "test": "exactly", "skip": 1}, {"action": "add_flag", "name": "g"}, {"action": "add_flag", "name": "g", "value": 5}`, `bound.flag("g")`, "5"},
		{`{"action": "set_flag", "name": "f"}, {"action": "go_to", "level": "b", "entrance": "door"}, {"action": "add_flag", "name": "f"}`, `bound.find("hero").x, bound.flag("f")`, "100 1"},
		{`{"action": "call", "name": "slow"}, {"action": "wait", "seconds": 1.2}, {"action": "set_flag", "name": "late"}`, `bound.flag("late")`, "nil"},
	} {
		t.Run(c.steps, func(t *testing.T) {
			withSteps(t, `heard = "" bound.on("sound", function(name, from) heard = name .. " " .. from.name end)
bound.on("alarm", function(n) heard = n end)`, c.steps).run(90).is(c.expression, c.want)
		})
	}
}

func TestWhatStartsAnEvent(t *testing.T) {
	count := `"steps": [{"action": "add_flag", "name": "runs"}, {"action": "wait", "seconds": 0.1}]}`
	with := func(cue string) *rig {
		return start(t, eventCast, "levels/a.json", eventLevel(`{`+cue+`, `+count)).run(20)
	}
	with(`"when": "touch"`).is(`bound.flag("runs")`, "1")
	with(`"when": "spawn"`).is(`bound.flag("runs")`, "1")
	with(`"when": "event", "on": "go"`).is(`bound.emit("stop")`, "").is(`bound.flag("runs")`, "nil").
		is(`bound.emit("go")`, "").is(`bound.emit("go")`, "").is(`bound.flag("runs")`, "1")
	r := with(`"when": "asked"`).is(`bound.flag("runs")`, "nil").is(`bound.run_event(bound.find("zone")):skip()`, "")
	ecs.Emit(r.Stage.Top().World, systems.RunEvent{Entity: r.Stage.Top().Find("zone")})
	r.run(1).is(`bound.flag("runs"), bound.find("zone").event.running`, "2 true").run(20).is(`bound.find("zone").event.running`, "false")
}

func TestAnEventThatSendsItselfIsStopped(t *testing.T) {
	r := start(t, eventCast, "levels/a.json", eventLevel(`{"when": "event", "on": "go", "steps": [{"action": "send", "name": "go"}]}`))
	if _, err := r.Script.Eval(`bound.emit("go")`); err == nil {
		t.Error("no error")
	}
}

func TestPlayersAreLetGoHoweverAnEventEnds(t *testing.T) {
	for _, steps := range []string{`{"action": "move", "x": 200}`, `{"text": "Hello"}`, `{"action": "pan"}`} {
		for _, end := range []string{`run:cancel()`, `run:skip()`, `bound.find("zone"):despawn()`} {
			r := start(t, eventCast+`run = bound.run_event(bound.find("zone"))`, "levels/a.json", eventLevel(`{"when": "asked", "hold": true, "steps": [`+steps+`]}`))
			r.run(5).is(`bound.find("hero").character.ignore_input`, "true").is(end, "").run(2)
			if r.is(`bound.find("hero").character.ignore_input, bound.camera.follow`, "false true"); spoken(r) != "" {
				t.Errorf("%s leaves %q", end, spoken(r))
			}
		}
	}
}

func spoken(r *rig) (words string) {
	ecs.Each(r.Stage.Top().World, func(_ ecs.Entity, text *components.Text) { words += strings.Trim(text.Text, "↓") })
	return words
}

func TestSpeechIsTypedPagedAndQueued(t *testing.T) {
	r := withSteps(t, `bound.sequence(function() bound.say("one\ntwo\nthree\nfoür") print("done") end)`, `{"text": "next", "seconds": 0.5}`)
	for _, beat := range []struct {
		ticks int
		held  []input.Action
		want  string
	}{
		{2, nil, "on"}, {1, []input.Action{input.Jump}, "one\ntwo\nthree"}, {200, nil, "one\ntwo\nthree"},
		{9, []input.Action{input.Fire}, "foür"}, {9, []input.Action{input.Jump}, "next"}, {40, nil, ""},
	} {
		if got := spoken(r.run(beat.ticks, beat.held...).is(`bound.find("hero").y`, "16")); got != beat.want {
			t.Fatalf("shows %q, want %q", got, beat.want)
		}
	}
	r.printed("done")
}

func TestSpeechKeepsEveryLetterOnAnyScreen(t *testing.T) {
	for _, width := range []int{16, 64, 320} {
		text := "a " + strings.Repeat("W", 70) + "  é bb"
		r := start(t, `bound.say("`+text+`", { seconds = 0.02 })`, "game.toml", fmt.Sprintf("version = 1\nresolution = [%d, 90]", width))
		all, last := "", ""
		for range 400 {
			if now := spoken(r.run(1)); len(now) < len(last) {
				all, last = all+last, now
			} else {
				last = now
			}
		}
		if got := strings.Join(strings.Fields(all), ""); got != strings.ReplaceAll(text, " ", "") {
			t.Errorf("%d wide shows %q", width, got)
		}
	}
}

func TestFlagsCountInTheHashInAnyOrder(t *testing.T) {
	hash := func(source string) uint64 { return start(t, source).StateHash() }
	both := hash(`bound.set_flag("a") bound.set_flag("b", 2)`)
	if both != hash(`bound.set_flag("b", 2) bound.set_flag("a", true)`) || both == hash(`bound.set_flag("a", 2) bound.set_flag("b")`) ||
		hash(``) != hash(`bound.set_flag("a") bound.set_flag("a", false)`) {
		t.Error("the hash does not follow the flags")
	}
}

func TestFaultyStepsAreFoundByCheckAndInPlay(t *testing.T) {
	for step, want := range map[string]string{
		`{"action": "sya"}`:                     `"say"`,
		`{"action": "say"}`:                     "say needs a text",
		`{"action": "move", "who": "dor"}`:      `did you mean "door"`,
		`{"action": "pan", "to": "dor"}`:        `did you mean "door"`,
		`{"action": "spawn", "prefab": "batt"}`: `did you mean "bat"`,
		`{"action": "call", "name": "notte"}`:   `did you mean "note"`,
		`{"action": "go_to", "level": "zzz"}`:   `zzz`,
	} {
		level := eventLevel(`{"steps": [` + step + `]}`)
		report := game.Check(game.Setup{Files: fstest.MapFS{"main.lua": {Data: []byte(strings.Replace(eventCast, `bound.load_level("a")`, "", 1))}, "levels/a.json": {Data: []byte(level)}}})
		r, err := load(t, eventCast, "levels/a.json", level)
		if err == nil {
			err = r.try(3)
		}
		for _, got := range []string{fmt.Sprint(report.Problems), fmt.Sprint(err)} {
			if !strings.Contains(got, "levels/a.json:3") || !strings.Contains(got, want) {
				t.Errorf("%s gives %s, want %s", step, got, want)
			}
		}
	}
}

func TestCheckWarnsOnlyOfNamesThatAreAlone(t *testing.T) {
	report := game.Check(game.Setup{Files: fstest.MapFS{
		"main.lua": {Data: []byte(eventCast + `bound.on("alarm", print)`)},
		"levels/a.json": {Data: []byte(eventLevel(`{"steps": [{"action": "send", "name": "alarm"}, {"action": "set_flag", "name": "key"},
{"action": "test_flag", "name": "key"}, {"action": "test_flag", "name": "kye"}]}`))},
	}})
	if got := fmt.Sprint(report.Problems, report.Warnings); len(report.Problems)+len(report.Warnings) != 1 || !strings.Contains(got, `a.json:4: no script or other step uses the flag "kye"`) {
		t.Error(got)
	}
}

func TestEditedStepsReloadInMidRun(t *testing.T) {
	r := withSteps(t, "", `{"text": "old"}`).run(9).edit("levels/a.json", "old", "new").run(9)
	if spoken(r) != "new" {
		t.Errorf("shows %q", spoken(r))
	}
	r.edit("main.lua", "note", "remark").run(1, input.Jump).run(1).is(`bound.find("hero").character.ignore_input`, "false")
}
