package play

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

const counter = "count = 0\nbound.on('tick', function()\n  count = count + 1\nend)\n"

type rig struct {
	*Session
	t       *testing.T
	folder  string
	crashes []string
}

func begin(t *testing.T, main string) *rig {
	r := &rig{t: t, folder: t.TempDir()}
	r.write("main.lua", main)
	r.Session = Start(Options{
		Setup: game.Setup{Files: os.DirFS(r.folder), Output: io.Discard}, Folder: r.folder, Errors: io.Discard,
		Crashed: func(replay []byte) string { r.crashes = append(r.crashes, string(replay)); return "kept" },
	})
	t.Cleanup(func() { _ = r.Close() })
	return r
}

func (r *rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) write(name, text string) {
	r.must(os.MkdirAll(filepath.Dir(filepath.Join(r.folder, name)), 0o755))
	r.must(os.WriteFile(filepath.Join(r.folder, name), []byte(text), 0o644))
}

// touched waits until the watcher has heard all that has been done, by way of a file written last.
func (r *rig) touched() time.Time {
	r.t.Helper()
	r.write("fence.lua", time.Now().String())
	for deadline := time.Now().Add(20 * time.Second); time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		r.watcher.mutex.Lock()
		var latest time.Time
		heard := false
		for name, at := range r.watcher.touched {
			if filepath.Base(name) == "fence.lua" {
				heard = true
				delete(r.watcher.touched, name)
			} else if at.After(latest) {
				latest = at
			}
		}
		if r.watcher.mutex.Unlock(); heard {
			return latest
		}
	}
	r.t.Fatal("the watcher heard nothing")
	return time.Time{}
}

// pollAt polls as if some time had passed since the last write, so that no test depends on the clock.
func (r *rig) pollAt(after time.Duration) []string {
	files := slices.DeleteFunc(r.watcher.changed(r.touched().Add(after)), func(file string) bool { return file == "fence.lua" })
	if len(files) > 0 {
		r.reload(files)
	}
	return files
}

func (r *rig) tickAndRead(expression, want string) {
	r.t.Helper()
	r.Tick(input.Frame{})
	r.Eval(expression)
	if log := r.Log(); log[len(log)-1] != want {
		r.t.Errorf("%s is %s, want %s", expression, log[len(log)-1], want)
	}
}

func TestEveryWayOfSavingIsOneReloadOfTheWholeFile(t *testing.T) {
	next := strings.Replace(counter, "+ 1", "+ 10", 1)
	early := func(r *rig, after time.Duration) {
		if files := r.pollAt(after); len(files) > 0 {
			r.t.Errorf("reloaded %v in the middle of a save", files)
		}
	}
	for name, save := range map[string]func(r *rig, main string){
		"in place": func(r *rig, _ string) { r.write("main.lua", next) },
		"by renaming": func(r *rig, main string) {
			r.write("main.lua.tmp", next)
			r.must(os.Rename(main+".tmp", main))
		},
		"after moving the old one away": func(r *rig, main string) {
			r.must(os.Rename(main, main+"~"))
			early(r, 200*time.Millisecond)
			r.write("main.lua", next)
		},
		"in two writes": func(r *rig, _ string) {
			r.write("main.lua", next[:len("count = 0\n")]) // a script that would load
			early(r, 100*time.Millisecond)
			r.write("main.lua", next)
		},
		"emptied long before": func(r *rig, _ string) {
			r.write("main.lua", "")
			early(r, 900*time.Millisecond)
			r.write("main.lua", next)
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := begin(t, counter)
			r.Tick(input.Frame{})
			save(r, filepath.Join(r.folder, "main.lua"))
			if files := r.pollAt(200 * time.Millisecond); !slices.Equal(files, []string{"main.lua"}) || r.Problem() != nil {
				t.Errorf("reloaded %v, with the problem %v", files, r.Problem())
			}
			r.write("main.lua", next)
			early(r, time.Minute)
			r.tickAndRead("count", "11")
		})
	}
}

func TestBrokenSaveShowsABannerAndTheGameRunsOn(t *testing.T) {
	r := begin(t, counter)
	r.write("main.lua", counter+"if")
	r.pollAt(time.Second)
	if p := r.Problem(); p == nil || p.Halted || p.Place != "main.lua:5" {
		t.Fatalf("got %+v", p)
	}
	r.tickAndRead("count", "1")
	r.write("main.lua", counter+"require 'later'")
	r.pollAt(time.Second)
	r.write("scripts/later.lua", "count = 50")
	for deadline := time.Now().Add(20 * time.Second); r.Problem() != nil && time.Now().Before(deadline); {
		r.pollAt(time.Second)
	}
	if r.Problem() != nil {
		t.Errorf("a module in a new folder did not mend it: %+v", r.Problem())
	}
}

func TestErrorStopsTheGameUntilTheFileIsMended(t *testing.T) {
	r := begin(t, strings.Replace(counter, "+ 1", "+ 1 assert(count < 3, 'too many')", 1))
	for range 10 {
		r.Tick(input.Frame{})
	}
	p := r.Problem()
	if p == nil || !p.Halted || p.Place != "main.lua:3" || !strings.Contains(p.Source[p.Line-p.FirstLine], "too many") || p.Traceback == "" {
		t.Fatalf("got %+v", p)
	}
	if len(r.crashes) != 1 || !strings.HasSuffix(r.crashes[0], "\n3\n") {
		t.Errorf("the replays left are %q", r.crashes)
	}
	r.write("main.lua", counter)
	if r.pollAt(time.Second); r.Problem() != nil {
		t.Fatalf("still %+v", r.Problem())
	}
	r.tickAndRead("count", "4")
}

func TestGameThatCannotStartDoesOnceMended(t *testing.T) {
	r := begin(t, "oops(")
	if r.Tick(input.Frame{}); r.Stage() != nil || !r.Problem().Halted {
		t.Fatal("it started")
	}
	r.write("main.lua", counter)
	r.pollAt(time.Second)
	r.tickAndRead("count", "1")
	r.Restart()
	r.tickAndRead("count", "1")
}
