package game

import (
	"fmt"
	"sort"

	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/config"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
)

// checkpointEvery is the ticks between two checkpoints of a replay.
const checkpointEvery = 30

// Replay is an input file that is being played. The zero Replay holds nothing.
type Replay struct {
	input.Recording
	File string
}

// ReadReplay parses an input file for a game, and gives the setup the seed and level in its header.
func ReadReplay(file string, data []byte, setup *Setup) (*Replay, error) {
	settings, err := config.Load(setup.Files)
	if err != nil {
		return nil, err
	}
	text, err := textfile.Decode(file, data)
	if err != nil {
		return nil, err
	}
	recording, err := input.Parse(file, text, settings.Actions)
	if err != nil {
		return nil, err
	}
	if recording.HasSeed {
		setup.Seed = recording.Seed
	}
	if recording.Level != "" {
		setup.Level = recording.Level
	}
	return &Replay{*recording, file}, nil
}

// Length returns the ticks that it takes to play all the input and meet every checkpoint.
func (r *Replay) Length() int {
	if n := len(r.Checkpoints); n > 0 {
		return max(r.Ticks(), r.Checkpoints[n-1].Tick)
	}
	return r.Ticks()
}

// Verify reports a checkpoint on the tick just run that the game does not match.
func (r *Replay) Verify(g *Game) error {
	tick := g.Stage.Ticks
	i := sort.Search(len(r.Checkpoints), func(i int) bool { return r.Checkpoints[i].Tick >= tick })
	if i == len(r.Checkpoints) || r.Checkpoints[i].Tick != tick || r.Checkpoints[i].Hash == g.Hash() {
		return nil
	}
	since := "it is the first checkpoint"
	if i > 0 {
		since = fmt.Sprintf("it still agreed at tick %d", r.Checkpoints[i-1].Tick)
	}
	return fault.At(r.File, r.Checkpoints[i].Line, "the replay diverges at tick %d: the hash is %016x, not %016x; %s",
		tick, g.Hash(), r.Checkpoints[i].Hash, since)
}

// Recorder runs a game's ticks, and keeps what it takes to run them again.
type Recorder struct {
	*Game
	// Checkpoints has hashes taken as it goes, which allocates.
	Checkpoints bool

	recording input.Recording
	failed    bool
}

// Record returns a recorder for a game that has just started.
func Record(g *Game, checkpoints bool) *Recorder {
	return &Recorder{Game: g, Checkpoints: checkpoints, recording: input.Recording{Seed: g.setup.Seed, HasSeed: true, Level: g.setup.Level}}
}

// Tick runs and records one tick.
func (r *Recorder) Tick(frame input.Frame) error {
	r.recording.Append(frame)
	r.failed = true // also if it panics
	err := r.Game.Tick(frame)
	if r.failed = err != nil; r.Stage.Ticks%checkpointEvery == 0 {
		r.mark()
	}
	return err
}

func (r *Recorder) mark() {
	marks := r.recording.Checkpoints
	if r.Checkpoints && !r.failed && r.Stage.Ticks > 0 && (len(marks) == 0 || marks[len(marks)-1].Tick < r.Stage.Ticks) {
		r.recording.Checkpoints = append(marks, input.Checkpoint{Tick: r.Stage.Ticks, Hash: r.Hash()})
	}
}

// Encode returns the replay so far, ending with a checkpoint.
func (r *Recorder) Encode() []byte {
	r.mark()
	return r.recording.Encode(r.Stage.Config.Actions)
}

// Play runs ticks with a replay's input until one fails, the game quits or the replay diverges.
func (r *Recorder) Play(replay *Replay, ticks int) error {
	err := replay.Verify(r.Game)
	for err == nil && r.Stage.Ticks < ticks && !r.Stage.Quit {
		if err = r.Tick(replay.Frame(r.Stage.Ticks + 1)); err == nil {
			err = replay.Verify(r.Game)
		}
	}
	return err
}

// Failed reports whether the last tick ended in an error.
func (r *Recorder) Failed() bool { return r.failed }
