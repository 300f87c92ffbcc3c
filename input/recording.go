package input

import (
	"math"
	"sort"
)

const (
	formatVersion = 1
	maxTicks      = math.MaxInt32 // over a year of play
)

// Recording is an input file or a replay: a Frame for each tick. The zero Recording is empty.
type Recording struct {
	Seed        uint64
	HasSeed     bool
	Level       string       // the level that the run starts in; "" for the game's first
	Checkpoints []Checkpoint // by tick, at most one for each

	runs  []run
	holds []hold
}

// Checkpoint is the hash that the simulation had after a tick.
type Checkpoint struct {
	Tick int
	Hash uint64
	Line int // in the file that was parsed
}

// run is a stretch of equal frames. It lists only what is held, so that memory stays in proportion
// to the file. Its ticks and holds start where those of the run before it end.
type run struct {
	lastTick           int32
	pointerX, pointerY int16
	holdsEnd           int
}

type hold struct {
	player   uint8 // from 0
	action   Action
	strength uint8
}

// Ticks returns the number of frames.
func (r *Recording) Ticks() int {
	if len(r.runs) == 0 {
		return 0
	}
	return int(r.runs[len(r.runs)-1].lastTick)
}

// Frame returns the input of a tick, counted from 1, or the zero Frame outside the recording. It
// does not allocate.
func (r *Recording) Frame(tick int) Frame {
	if tick < 1 || tick > r.Ticks() {
		return Frame{}
	}
	return r.frameOf(sort.Search(len(r.runs), func(i int) bool { return int(r.runs[i].lastTick) >= tick }))
}

// Append adds the next tick's frame. A frame equal to the last takes no memory.
func (r *Recording) Append(f Frame) {
	if r.Ticks() < maxTicks {
		r.extend(f, 1)
	}
}

func (r *Recording) extend(f Frame, ticks int) {
	if ticks == 0 {
		return
	}
	if last := len(r.runs) - 1; last >= 0 && r.frameOf(last) == f {
		r.runs[last].lastTick += int32(ticks)
		return
	}
	for p := range f.Strength {
		for a, strength := range &f.Strength[p] {
			if strength > 0 {
				r.holds = append(r.holds, hold{uint8(p), Action(a), strength})
			}
		}
	}
	r.runs = append(r.runs, run{int32(r.Ticks() + ticks), f.PointerX, f.PointerY, len(r.holds)})
}

func (r *Recording) holdsOf(index int) []hold {
	start := 0
	if index > 0 {
		start = r.runs[index-1].holdsEnd
	}
	return r.holds[start:r.runs[index].holdsEnd]
}

func (r *Recording) frameOf(index int) Frame {
	f := Frame{PointerX: r.runs[index].pointerX, PointerY: r.runs[index].pointerY}
	for _, h := range r.holdsOf(index) {
		f.Strength[h.player][h.action] = h.strength
	}
	return f
}
