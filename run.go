package bound

import (
	"io"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
)

// Options says how to start a run. The zero Options is what `bound sim` uses, but silent.
type Options struct {
	Seed uint64
	// Level is loaded in place of the game's first.
	Level string
	// Output gets what scripts print.
	Output io.Writer
	// Warn is told of what is odd but does not stop the game.
	Warn func(error)
}

// Run is a game being run with no display, as in a test. Runs share nothing, and each may be on a
// goroutine of its own.
type Run struct{ game *game.Game }

// Start runs main.lua and the start hooks.
func (g *Game) Start(options Options) (*Run, error) {
	started, err := game.Start(game.Setup{
		Files: g.files, Extend: g.extend, Seed: options.Seed, Level: options.Level, Output: options.Output, Warn: options.Warn,
	})
	if err != nil {
		return nil, err
	}
	return &Run{started}, nil
}

// Tick runs a sixtieth of a second. An error in a script, or a panic in a system, ends the tick there.
func (r *Run) Tick(frame input.Frame) error { return r.game.Tick(frame) }

// Scene returns the scene that is running.
func (r *Run) Scene() *Scene { return r.game.Stage.Top().Scene }

// Hash returns the hash that `bound sim` prints. It is the same for the same game, seed and input.
func (r *Run) Hash() uint64 { return r.game.Hash() }

// Eval runs a line of Lua, as the console does, and returns its results as text.
func (r *Run) Eval(line string) (string, error) { return r.game.Script.Eval(line) }
