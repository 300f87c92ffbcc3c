package game

import (
	"bytes"
	"fmt"
	"io/fs"
	"strings"
	"time"

	"github.com/bound-engine/bound/internal/assets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/scripting"
)

// maxTestOutput is how much of what a test prints is kept.
const maxTestOutput = 64 << 10

// Result is how one test or replay went.
type Result struct {
	File, Name string
	Err        error
	Output     string // what scripts printed
	Ticks      int
	Took       time.Duration
	// Replay is, for a replay that ran to its end, the same input with the hashes that it has now.
	Replay []byte
}

// Tests runs a game's tests.
type Tests struct {
	Setup Setup
	// Only, unless empty, leaves out the tests whose file and name do not contain it.
	Only string
	// Rerecord plays replays without holding them to their checkpoints.
	Rerecord bool
}

// Run runs each test of tests/*_test.lua, and each tests/*.replay, in a game of its own.
func (t Tests) Run(report func(Result)) {
	for _, file := range assets.NewStore(t.Setup.Files).List(".lua", ".replay") {
		switch {
		case !strings.HasPrefix(file, "tests/") || strings.HasPrefix(t.Only, "tests/") && !strings.HasPrefix(file, t.Only):
		case strings.HasSuffix(file, "_test.lua"):
			t.runScript(file, report)
		case strings.HasSuffix(file, ".lua"):
			if source, _ := textfile.Read(t.Setup.Files, file); strings.Contains(source, "bound.test(") {
				report(Result{File: file, Name: "loading", Err: fault.At(file, 0, "its tests were not run, because its name does not end in _test.lua")})
			}
		case strings.HasSuffix(file, ".replay") && strings.Contains(file, t.Only):
			report(t.timed(Result{File: file, Name: "replay"}, t.runReplay))
		}
	}
}

func (t Tests) timed(result Result, run func(Setup, *Result) error) Result {
	var output tail
	setup, began := t.Setup, time.Now()
	setup.Output, setup.Warn = &output, func(err error) { fmt.Fprintln(&output, "warning:", err) }
	result.Err = run(setup, &result)
	result.Output, result.Took = output.String(), time.Since(began)
	return result
}

func declare(setup Setup, file string) (*Game, []scripting.Test, error) {
	g, err := Start(setup)
	if err != nil {
		return nil, nil, err
	}
	tests, err := g.Script.Tests(file)
	if err == nil && len(tests) == 0 {
		err = fault.At(file, 0, `it has no tests; declare one with bound.test("name", function(t) ... end)`)
	}
	return g, tests, err
}

func (t Tests) runScript(file string, report func(Result)) {
	var declared []scripting.Test
	loaded := t.timed(Result{File: file, Name: "loading"}, func(setup Setup, _ *Result) (err error) {
		_, declared, err = declare(setup, file)
		return err
	})
	if loaded.Err != nil {
		report(loaded)
		return
	}
	for i, test := range declared {
		if strings.Contains(file+" "+test.Name, t.Only) {
			report(t.timed(Result{File: file, Name: test.Name}, func(setup Setup, result *Result) error {
				g, tests, err := declare(setup, file)
				if err == nil {
					err = g.Script.RunTest(tests[i], g.Tick)
					result.Ticks = g.Stage.Ticks
				}
				return err
			}))
		}
	}
}

func (t Tests) runReplay(setup Setup, result *Result) error {
	data, err := fs.ReadFile(setup.Files, result.File)
	if err != nil {
		return err
	}
	replay, err := ReadReplay(result.File, data, &setup)
	if err != nil {
		return err
	}
	g, err := Start(setup)
	if err != nil {
		return err
	}
	recorder, length := Record(g, t.Rerecord), replay.Length()
	if t.Rerecord {
		replay.Checkpoints = nil
	}
	err = recorder.Play(replay, length)
	if result.Ticks = g.Stage.Ticks; err == nil && g.Stage.Ticks < length {
		return fault.At(result.File, 0, "the game quit at tick %d, before the replay's end at %d", g.Stage.Ticks, length)
	}
	if err == nil && t.Rerecord {
		result.Replay = recorder.Encode()
	}
	return err
}

// tail keeps the end of what is written to it.
type tail struct{ kept bytes.Buffer }

func (t *tail) Write(p []byte) (int, error) {
	t.kept.Write(p)
	t.kept.Next(max(0, t.kept.Len()-maxTestOutput))
	return len(p), nil
}

func (t *tail) String() string { return t.kept.String() }
