package components

import (
	"fmt"
	"maps"
	"slices"
)

// Animation sets its entity's sprite to the frames of a clip in turn.
type Animation struct {
	// Clips are the animations to choose from, by name, besides the tags of the sprite's file.
	Clips map[string]Clip
	// Clip is the one playing. With none named, it is "idle", the only one, or the file's first.
	Clip string
	// Auto has a character play the clip named after its motion, where there is one.
	Auto bool `default:"true"`
	// Speed multiplies the pace; 0 holds the frame.
	Speed float64 `default:"1" range:"0,1000"`
	// Finished is true once a clip that plays once has ended.
	Finished bool `bound:"readonly"`
}

// Clip is a run of frames.
type Clip struct {
	// Frames are numbers in the sprite's sheet, counted from 0. With none, it takes the file's tag of its name.
	Frames []int `range:"0,"`
	// FPS is how many frames are shown a second. From Go, 0 means 10.
	FPS float64 `default:"10" range:"0.001,1000"`
	// Durations gives each frame its own time, in place of fps.
	Durations []float64 `range:"0.001,3600" unit:"s"`
	// Mode is what happens after the last frame.
	Mode Repeat `default:"loop"`
	// Reverse starts from the last frame.
	Reverse bool
	// Events are sent as frames are reached.
	Events []FrameEvent
}

// FrameEvent marks a frame of a clip.
type FrameEvent struct {
	// Frame is the number in the sheet, as in frames.
	Frame int `range:"0,"`
	// Name is passed to the `frame` hook.
	Name string
}

// Repeat is what a clip or a path does at its end.
type Repeat string

// The ways to repeat. The empty Repeat is Loop.
const (
	Loop     Repeat = "loop"
	Once     Repeat = "once"
	PingPong Repeat = "ping_pong"
)

// Choices lists the ways to repeat by name.
func (Repeat) Choices() []string { return []string{"loop", "once", "ping_pong"} }

// Validate reports a clip that cannot be played.
func (a *Animation) Validate() error {
	names := slices.Sorted(maps.Keys(a.Clips))
	for _, name := range names {
		clip := a.Clips[name]
		if len(clip.Frames) == 0 {
			continue // they are those of the sprite's file
		}
		if n := len(clip.Durations); n != 0 && n != len(clip.Frames) {
			return fmt.Errorf("clip %q has %d frames but %d durations", name, len(clip.Frames), n)
		}
		for _, event := range clip.Events {
			if !slices.Contains(clip.Frames, event.Frame) {
				return fmt.Errorf("clip %q has an event on frame %d, which is not among its frames", name, event.Frame)
			}
		}
	}
	return nil
}
