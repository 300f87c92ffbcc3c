package scripting_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

// rig is a game made of a few strings.
type rig struct {
	*game.Game
	t        *testing.T
	files    fstest.MapFS
	output   strings.Builder
	warnings []string
}

func load(t *testing.T, main string, others ...string) (*rig, error) {
	r := &rig{t: t, files: fstest.MapFS{"main.lua": {Data: []byte(main)}}}
	for i := 0; i < len(others); i += 2 {
		r.files[others[i]] = &fstest.MapFile{Data: []byte(others[i+1])}
	}
	var err error
	r.Game, err = game.Start(game.Setup{Files: r.files, Output: &r.output, Warn: func(err error) { r.warnings = append(r.warnings, err.Error()) }})
	return r, err
}

func start(t *testing.T, main string, others ...string) *rig {
	t.Helper()
	r, err := load(t, main, others...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func (r *rig) try(ticks int, held ...input.Action) error {
	var frame input.Frame
	frame.Hold(1, held...)
	for range ticks {
		if err := r.Tick(frame); err != nil {
			return err
		}
	}
	return nil
}

func (r *rig) run(ticks int, held ...input.Action) *rig {
	r.t.Helper()
	if err := r.try(ticks, held...); err != nil {
		r.t.Fatal(err)
	}
	return r
}

// printed checks what has been printed since the last look, with "|" between lines and spaces for tabs.
func (r *rig) printed(want string) *rig {
	r.t.Helper()
	got := strings.NewReplacer("\n", "|", "\t", " ").Replace(strings.TrimSpace(r.output.String()))
	if r.output.Reset(); got != want {
		r.t.Errorf("printed %s\n   want %s", got, want)
	}
	return r
}

func (r *rig) is(expression, want string) *rig {
	r.t.Helper()
	if got, err := r.Script.Eval(expression); err != nil || strings.ReplaceAll(got, "\t", " ") != want {
		r.t.Errorf("%s is %q (%v), want %q", expression, got, err, want)
	}
	return r
}

func (r *rig) save(file, text string) error {
	r.files[file] = &fstest.MapFile{Data: []byte(text)}
	used, err := r.Reload(file)
	if !used && err == nil {
		return fmt.Errorf("%s is not in use", file)
	}
	return err
}

// edit saves a file with one piece replaced.
func (r *rig) edit(file, old, next string) *rig {
	r.t.Helper()
	if !strings.Contains(string(r.files[file].Data), old) {
		r.t.Fatalf("%s has no %q", file, old)
	}
	if err := r.save(file, strings.Replace(string(r.files[file].Data), old, next, 1)); err != nil {
		r.t.Fatal(err)
	}
	return r
}

// script is a main.lua, and what it prints in some ticks.
type script struct {
	name, source string
	ticks        int
	want         string
}

func runAll(t *testing.T, scripts []script) {
	for _, s := range scripts {
		t.Run(s.name, func(t *testing.T) { start(t, s.source).run(s.ticks).printed(s.want) })
	}
}

const floor = `bound.load_level(bound.text_level("........\n........\n########"))` + "\n"
