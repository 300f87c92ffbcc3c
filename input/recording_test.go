package input

import (
	"flag"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the command line can still choose another
	m.Run()
}

func testActions(t testing.TB) *Actions {
	actions, err := NewActions("grab")
	if err != nil {
		t.Fatal(err)
	}
	return actions
}

func read(t testing.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func frames(r *Recording) (all []Frame) {
	for tick := range r.Ticks() {
		all = append(all, r.Frame(tick+1))
	}
	return all
}

// The sample is frozen: every later Bound must read it as this test says.
func TestVersion1(t *testing.T) {
	text := read(t, "testdata/version1.replay")
	r, err := Parse("f", text, testActions(t))
	if err != nil {
		t.Fatal(err)
	}
	run, last := holding(1, Right, Jump), holding(1, Fire+1)
	last.Strength[0][Left], last.Strength[3][Fire], last.PointerX, last.PointerY = 128, 1, -3, 44
	if got := frames(r); !slices.Equal(got, []Frame{{}, {}, run, run, run, last}) || r.Frame(0) != (Frame{}) || r.Frame(7) != (Frame{}) {
		t.Errorf("got frames %v", got)
	}
	checkpoints := []Checkpoint{{0, 1, 5}, {4, 0x9f3a61c2d407b85e, 8}, {9, 1<<64 - 1, 10}}
	if r.Seed != 1<<64-1 || !r.HasSeed || r.Level != "cave #2" || !slices.Equal(r.Checkpoints, checkpoints) {
		t.Errorf("got %+v", r)
	}
	if got := string(r.Encode(testActions(t))); got != text {
		t.Errorf("encoded as\n%s", got)
	}
}

func TestTypedFile(t *testing.T) {
	r, err := Parse("f", "# wait\r\n2000000000\n\n0 fire\n  1\tright  p1.jump # go", testActions(t))
	if err != nil {
		t.Fatal(err)
	}
	if r.HasSeed || r.Ticks() != 2000000001 || len(r.runs) != 2 || r.Frame(r.Ticks()) != holding(1, Right, Jump) {
		t.Errorf("got %+v", r)
	}
}

func TestEveryStrengthReadsBack(t *testing.T) {
	var r Recording
	for strength := range 256 {
		var f Frame
		f.Strength[1][Up] = uint8(strength)
		r.Append(f)
	}
	again, err := Parse("f", string(r.Encode(testActions(t))), testActions(t))
	if err != nil || !slices.Equal(frames(again), frames(&r)) {
		t.Errorf("the strengths changed: %v", err)
	}
}

func TestRecordingsReadBack(t *testing.T) {
	actions := testActions(t)
	rapid.Check(t, func(t *rapid.T) {
		r := Recording{Seed: rapid.Uint64().Draw(t, "seed"), HasSeed: true, Level: rapid.String().Draw(t, "level")}
		var want []Frame
		var f Frame
		for tick := range rapid.IntRange(0, 60).Draw(t, "ticks") {
			switch rapid.IntRange(0, 4).Draw(t, "change") {
			case 0:
				f = Frame{PointerX: rapid.Int16().Draw(t, "x"), PointerY: rapid.Int16().Draw(t, "y")}
			case 1:
				f.Strength[rapid.IntRange(0, 3).Draw(t, "player")][rapid.IntRange(0, 7).Draw(t, "action")] = rapid.Uint8().Draw(t, "strength")
			case 2:
				r.Checkpoints = append(r.Checkpoints, Checkpoint{Tick: tick, Hash: rapid.Uint64().Draw(t, "hash")})
			}
			r.Append(f)
			want = append(want, f)
		}
		got, err := Parse("f", string(r.Encode(actions)), actions)
		if err != nil {
			t.Fatal(err)
		}
		same := func(a, b Checkpoint) bool { return a.Tick == b.Tick && a.Hash == b.Hash }
		if !slices.Equal(frames(got), want) || got.Seed != r.Seed || got.Level != r.Level || !slices.EqualFunc(got.Checkpoints, r.Checkpoints, same) {
			t.Fatalf("read back otherwise:\n%s", r.Encode(actions))
		}
	})
}

func TestProblemsSayLineAndFix(t *testing.T) {
	for text, want := range map[string]string{
		"1 jmup\n\n2 rigt":      "f:1: unknown action \"jmup\"; did you mean \"jump\"?\nf:3: unknown action \"rigt\"",
		"right 30":              `f:1: a line starts with a number of ticks`,
		"-3":                    `f:1: "-3" is not a whole number of ticks`,
		"1.5 left":              `f:1: "1.5" is not a whole number of ticks`,
		"99999999999999999999":  "f:1: 99999999999999999999 ticks take the file past its limit",
		"2147483647\n1":         "f:2: 1 ticks take the file past",
		"1 right,jump":          `f:1: unknown action "right,jump"; put only spaces`,
		"1 p5.jump":             `f:1: unknown player "p5"`,
		"1 left=2":              `f:1: "2" is not a strength`,
		"1 left=NaN":            `f:1: "NaN" is not a strength`,
		"1 pointer=1,40000":     `f:1: "1,40000" is not a position`,
		"sede 1":                `f:1: unknown word "sede"; did you mean "seed"?`,
		"seed x":                "f:1: the seed must be",
		"seed 1\nseed 2":        "f:2: seed is given twice",
		"1\nseed 2":             "f:2: seed belongs above",
		"level \"a":             `f:1: "\"a" is not a level's name`,
		"check 1":               `f:1: "1" is not a tick and a hash`,
		"check 2 a\ncheck 2 a":  "f:2: the checkpoint of tick 2 follows",
		"save x\nversion 2\nzz": "f:2: the replay has version 2, and this Bound reads up to version 1",
	} {
		if _, err := Parse("f", text, testActions(t)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestSamplesInTheManual(t *testing.T) {
	samples := regexp.MustCompile("(?s)```input\n(.*?)```").FindAllStringSubmatch(read(t, "../docs/input.md"), -1)
	if len(samples) == 0 {
		t.Fatal("no samples")
	}
	for _, sample := range samples {
		if _, err := Parse("sample", sample[1], testActions(t)); err != nil {
			t.Error(err)
		}
	}
}

func FuzzParse(f *testing.F) {
	actions := testActions(f)
	f.Add(read(f, "testdata/version1.replay"))
	f.Fuzz(func(t *testing.T, text string) {
		r, err := Parse("f", text, actions)
		if err != nil {
			return
		}
		again, err := Parse("f", string(r.Encode(actions)), actions)
		if err != nil || !slices.Equal(again.runs, r.runs) || !slices.Equal(again.holds, r.holds) || again.Level != r.Level {
			t.Errorf("%s reads back otherwise: %v", r.Encode(actions), err)
		}
	})
}
