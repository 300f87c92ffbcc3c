// Package play is a game being played in a window: it reloads files as they are saved, stops at an
// error until that is mended, and keeps the console's log and the replay.
package play

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/window"
)

// Options says what to play, and how.
type Options struct {
	Setup game.Setup
	// Folder is watched for changes, unless it is empty.
	Folder string
	// Replay, if set, is the input until it runs out. Then the player takes over.
	Replay *game.Replay
	// Checkpoints has hashes put in the recording.
	Checkpoints bool
	// Errors is told of every problem, as well as the window.
	Errors io.Writer
	// Crashed is given the replay that leads to an error, and returns a note on where it is kept.
	Crashed func(replay []byte) string
}

// Session is a window.Game.
type Session struct {
	options Options
	run     *game.Recorder // nil while the game cannot start
	watcher *watcher
	log     log
	stopped atomic.Bool

	halted  error
	broken  map[string]error // files whose old versions run on
	note    string
	problem *window.Problem
	edited  bool // the recording no longer leads here
	failed  bool
}

// Start starts a game. One that fails to start shows its error, and starts when that is mended.
func Start(options Options) *Session {
	s := &Session{options: options}
	s.options.Setup.Output = io.MultiWriter(options.Setup.Output, &s.log)
	s.options.Setup.Warn = func(err error) { s.say("warning: " + err.Error()) }
	if options.Folder != "" {
		var err error
		if s.watcher, err = watch(options.Folder); err != nil {
			s.say("warning: saved files will not be reloaded: " + err.Error())
		}
	}
	s.Restart()
	return s
}

// Restart starts the game afresh.
func (s *Session) Restart() {
	s.run, s.halted, s.broken, s.note, s.edited = nil, nil, map[string]error{}, "", false
	g, err := game.Start(s.options.Setup)
	if err == nil {
		s.run = game.Record(g, s.options.Checkpoints)
	}
	s.halt(err)
}

func (s *Session) say(text string) {
	fmt.Fprintln(s.options.Errors, text)
	fmt.Fprintln(&s.log, text)
}

func (s *Session) halt(err error) {
	if s.halted, s.note = err, ""; err != nil {
		s.say(Describe(err))
		if s.run != nil {
			s.note = s.options.Crashed(s.Replay())
			fmt.Fprintln(s.options.Errors, s.note)
		}
	}
	s.describe()
}

// Replay returns the run so far, or nil if there is none.
func (s *Session) Replay() []byte {
	if s.run == nil {
		return nil
	}
	replay := s.run.Encode()
	if s.edited {
		replay = append(replay, "# The game was changed while this was recorded, so it may now play differently.\n"...)
	}
	return replay
}

// Stage returns the running stage, or nil.
func (s *Session) Stage() *stage.Stage {
	if s.run == nil {
		return nil
	}
	return s.run.Stage
}

// Tick runs a tick, unless the game has stopped at an error.
func (s *Session) Tick(frame input.Frame) {
	if s.halted != nil || s.run.Stage.Quit {
		return
	}
	replay, tick := s.options.Replay, s.run.Stage.Ticks+1
	if replay != nil && tick <= replay.Length() {
		frame = replay.Frame(tick)
	}
	if err := s.run.Tick(frame); err != nil {
		s.halt(err)
		return
	}
	if replay != nil && !s.edited && s.broken[replay.File] == nil {
		if err := replay.Verify(s.run.Game); err != nil {
			s.failed, s.broken[replay.File] = true, err
			s.say(err.Error())
			s.describe()
		}
	}
}

// Poll reloads whatever has been saved.
func (s *Session) Poll() {
	if s.watcher != nil {
		if files := s.watcher.changed(time.Now()); len(files) > 0 {
			s.reload(files)
		}
	}
}

func (s *Session) reload(files []string) {
	if s.run == nil {
		s.Restart()
		return
	}
	// What was wrong with one file may have been mended in another.
	retried := slices.DeleteFunc(slices.Sorted(maps.Keys(s.broken)), func(file string) bool { return slices.Contains(files, file) })
	for _, file := range slices.Concat(files, retried) {
		used, err := s.run.Reload(file)
		if delete(s.broken, file); err != nil {
			s.broken[file] = err
			s.say(Describe(err))
		} else if used {
			s.markEdited()
			s.say("reloaded " + file)
		}
	}
	if len(s.broken) == 0 {
		s.halted = nil
	}
	s.describe()
}

func (s *Session) markEdited() { s.edited, s.run.Checkpoints = true, false }

// Eval runs a line of the console.
func (s *Session) Eval(line string) {
	fmt.Fprintln(&s.log, "> "+line)
	if s.run == nil {
		fmt.Fprintln(&s.log, "the game has not started")
		return
	}
	s.markEdited()
	if result, err := s.run.Script.Eval(line); err != nil {
		fmt.Fprintln(&s.log, err)
	} else if result != "" {
		fmt.Fprintln(&s.log, strings.ReplaceAll(result, "\t", "   "))
	}
}

// Log returns the latest lines of the console.
func (s *Session) Log() []string { return s.log.lines }

// Problem returns what the window should show over the game, or nil.
func (s *Session) Problem() *window.Problem { return s.problem }

// Stop has the window close. Any goroutine may call it.
func (s *Session) Stop() { s.stopped.Store(true) }

// Done reports whether the window should close.
func (s *Session) Done() bool { return s.stopped.Load() || s.run != nil && s.run.Stage.Quit }

// ErrFaulty is the result of a session that ended on an error, which it has already reported.
var ErrFaulty = errors.New("the game ended with an error")

// Close ends the session.
func (s *Session) Close() error {
	if s.watcher != nil {
		s.watcher.close()
	}
	if s.halted != nil || s.failed {
		return ErrFaulty
	}
	return nil
}
