package game_test

import (
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

func files(pairs ...string) fstest.MapFS {
	made := fstest.MapFS{}
	for i := 0; i < len(pairs); i += 2 {
		made[pairs[i]] = &fstest.MapFile{Data: []byte(pairs[i+1])}
	}
	return made
}

// play runs an input file to its end.
func play(t *testing.T, setup game.Setup, text string) (*game.Recorder, error) {
	t.Helper()
	replay, err := game.ReadReplay("in.replay", []byte(text), &setup)
	if err != nil {
		t.Fatal(err)
	}
	g, err := game.Start(setup)
	if err != nil {
		t.Fatal(err)
	}
	recorder := game.Record(g, true)
	return recorder, recorder.Play(replay, replay.Length())
}

// scripts/cross runs this on other processors and on wasm.
func TestEverythingReplays(t *testing.T) {
	everything := os.DirFS("testdata/everything")
	text, err := fs.ReadFile(everything, "tests/run.replay")
	if err != nil || strings.Count(string(text), "\ncheck ") < 50 {
		t.Fatalf("the replay is missing, or has too few checkpoints: %v", err)
	}
	run, err := play(t, game.Setup{Files: everything}, string(text))
	if err != nil {
		t.Fatalf("%v\nIf the simulation was meant to change: bound test internal/game/testdata/everything --rerecord", err)
	}
	t.Logf("hash %016x after %d ticks", run.Hash(), run.Stage.Ticks)
}

const walker = `
	bound.load_level(bound.text_level("..........\n##########"))
	hero = bound.spawn({ x = 80, y = 16, character = { player = 1 }, sprite = {} })
`

func TestHashFollowsTheState(t *testing.T) {
	state := func(seed uint64, more, text string) uint64 {
		run, err := play(t, game.Setup{Files: files("main.lua", walker+more), Seed: seed}, text)
		if err != nil {
			t.Fatal(err)
		}
		return run.StateHash()
	}
	base := state(0, "", "20 right")
	for name, other := range map[string]uint64{
		"input": state(0, "", "20 left"), "seed": state(1, "", "20 right"), "length": state(0, "", "21 right"),
		"a component": state(0, "hero.sprite.frame = 1", "20 right"), "a script's field": state(0, "hero.bag = { { 1 } }", "20 right"),
		"a tile": state(0, "bound.set_tile(0, 0, '#')", "20 right"),
	} {
		if other == base {
			t.Errorf("the hash does not notice %s", name)
		}
	}
	for name, other := range map[string]uint64{
		"another run": state(0, "", "20 right"), "split lines": state(0, "", "5 right\n15 right"), "shake": state(0, "bound.shake(9, 9)", "20 right"),
	} {
		if other != base {
			t.Errorf("%s changes the hash", name)
		}
	}
}

func TestDivergingReplayNamesTheTick(t *testing.T) {
	run, err := play(t, game.Setup{Files: files("main.lua", walker), Seed: 5}, "20 right\n180 left=0.1")
	if err != nil {
		t.Fatal(err)
	}
	recorded := string(run.Encode())
	if _, err := play(t, game.Setup{Files: files("main.lua", walker)}, recorded); err != nil {
		t.Errorf("the unchanged game: %v", err)
	}
	for _, c := range []struct{ changed, seen int }{{1, 30}, {61, 90}, {90, 90}, {195, 200}} {
		changed := walker + fmt.Sprintf(`bound.on("tick", function(n) if n == %d then hero.x = hero.x + 1e-9 hero.nudged = true end end)`, c.changed)
		_, err := play(t, game.Setup{Files: files("main.lua", changed)}, recorded)
		if err == nil || !strings.Contains(err.Error(), fmt.Sprintf("diverges at tick %d:", c.seen)) {
			t.Errorf("changed at %d: got %v", c.changed, err)
		}
	}
}

func TestErrorLeavesAReplayThatRepeatsIt(t *testing.T) {
	setup := game.Setup{Files: files("main.lua", walker+`bound.on("tick", function() assert(hero.x < 100 + math.random(30), hero.x) end)`), Seed: 99}
	run, first := play(t, setup, "7\n500 right")
	setup.Seed = 0
	if _, again := play(t, setup, string(run.Encode())); first == nil || again == nil || first.Error() != again.Error() {
		t.Errorf("first %v, then %v", first, again)
	}
}

func TestRecordingAllocatesNothingWhileInputIsSteady(t *testing.T) {
	g, err := game.Start(game.Setup{Files: files("main.lua", walker)})
	if err != nil {
		t.Fatal(err)
	}
	recorder := game.Record(g, false)
	if n := testing.AllocsPerRun(200, func() { _ = recorder.Tick(input.Frame{}) }); n != 0 {
		t.Errorf("%v allocations a tick", n)
	}
}
