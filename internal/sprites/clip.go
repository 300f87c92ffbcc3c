package sprites

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bound-engine/bound/components"
)

// wholeClip is the name of the clip of a file that has no others.
const wholeClip = "all"

// tag is a run of frames as Aseprite has it.
type tag struct {
	name              string
	from, to          int
	reverse, pingPong bool
	repeats           int // 0 for ever. Each way of a ping-pong is one.
}

func (f *File) addTag(t tag) error {
	last := len(f.Frames) - 1
	switch {
	case t.from > t.to || t.from > last:
		f.warn("tag %q is left out: it runs from frame %d to %d, and the last is %d", t.name, t.from, t.to, last)
		return nil
	case t.to > last:
		f.warn("tag %q runs to frame %d, and is cut short at the last, %d", t.name, t.to, last)
		t.to = last
	}
	if int64(f.steps)+int64(t.to-t.from+1)*int64(max(t.repeats, 1)) > maxSteps {
		return fmt.Errorf("with tag %q and its repeats, the clips pass the limit of %d frames", t.name, maxSteps)
	}
	var pass []int
	for frame := t.from; frame <= t.to; frame++ {
		pass = append(pass, frame)
	}
	if t.reverse {
		slices.Reverse(pass)
	}
	frames, mode := slices.Clone(pass), components.Loop
	if t.repeats > 0 {
		mode = components.Once
	} else if t.pingPong {
		mode = components.PingPong
	}
	for range t.repeats - 1 {
		if t.pingPong && len(pass) > 1 {
			slices.Reverse(pass)
			frames = append(frames, pass[1:]...) // the frame at the turn is shown once
		} else {
			frames = append(frames, pass...)
		}
	}
	f.addClip(t.name, frames, mode)
	return nil
}

func (f *File) addClip(name string, frames []int, mode components.Repeat) {
	if _, taken := f.Clips[name]; taken || name == "" {
		f.warn("the clip %q at frame %d is left out; give it a name of its own", name, frames[0])
		return
	}
	clip := components.Clip{Frames: frames, Mode: mode, Durations: make([]float64, len(frames))}
	for i, frame := range frames {
		clip.Durations[i] = f.Frames[frame].Duration
	}
	if f.Clips == nil {
		f.Clips = map[string]components.Clip{}
	}
	f.Clips[name], f.ClipNames, f.steps = clip, append(f.ClipNames, name), f.steps+len(frames)
}

// finish adds what follows from the frames, clips and slices. A file with no clips gets one that is
// played some number of times, or for ever.
func (f *File) finish(plays int) (*File, error) {
	if len(f.Clips) == 0 {
		if err := f.addTag(tag{name: wholeClip, to: len(f.Frames) - 1, repeats: min(plays, maxSteps/len(f.Frames))}); err != nil {
			return nil, err
		}
	}
	for _, name := range f.ClipNames {
		f.alias(strings.ToLower(name), name)
	}
	f.alias(string(components.Running), "walk")
	f.settleSlices()
	return f, nil
}

func (s *Sheet) alias(name, of string) {
	if len(s.Clips[name].Frames) == 0 && len(s.Clips[of].Frames) > 0 {
		s.Clips[name] = s.Clips[of]
	}
}
