package systems

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/sprites"
)

const defaultFPS = 10

type playhead struct {
	clip    string
	step    int     // frames shown before this one
	elapsed float64 // ticks on this frame
	played  string  // a clip that Play started, and that must reach its end
}

// Play starts a clip from its first frame, even the one playing. A clip that plays once is not
// interrupted by a character's motion.
func (s *Scene) Play(e ecs.Entity, clip string) {
	if err := (Driver{s}).Play(e, clip); err != nil {
		s.World.Fail(err)
	}
}

// Play is Scene.Play, returning its error.
func (d Driver) Play(e ecs.Entity, clip string) error {
	a := ecs.Get[components.Animation](d.scene.World, e)
	if a == nil {
		return fmt.Errorf("%s has no animation", d.scene.Describe(e))
	}
	prefabs := d.scene.library.Prefabs
	if err := prefabs.HasClip(d.scene.World, e, clip); err != nil {
		return err
	}
	sheet := prefabs.SheetOf(ecs.Get[components.Sprite](d.scene.World, e))
	a.Clip, a.Finished = clip, false
	head := ecs.Add[playhead](d.scene.World, e)
	if *head = (playhead{}); clipNamed(a, sheet, clip).Mode == components.Once {
		head.played = clip
	}
	return nil
}

func animate(s *Scene) {
	ecs.Each2(s.World, func(e ecs.Entity, a *components.Animation, sprite *components.Sprite) {
		head, sheet := ecs.Add[playhead](s.World, e), s.library.Prefabs.SheetOf(sprite)
		if a.Clip != "" && a.Clip == head.clip && len(clipNamed(a, sheet, a.Clip).Frames) == 0 {
			a.Clip = "" // it went with a change of image
		}
		if s.chooseClip(e, a, sheet, head); a.Clip == "" {
			return
		}
		clip := clipNamed(a, sheet, a.Clip)
		switch {
		case len(clip.Frames) == 0:
			s.World.Fail(fmt.Errorf("%s: %w", s.Describe(e), Driver{s}.Play(e, a.Clip)))
			return
		case head.clip != a.Clip:
			if head.clip, head.step, head.elapsed, a.Finished = a.Clip, 0, 0, false; head.played != a.Clip {
				head.played = ""
			}
			s.announceFrame(e, &clip, head)
		case !a.Finished:
			s.advanceClip(e, a, &clip, head)
		}
		sprite.Frame = clip.Frames[frameIndex(&clip, head.step)]
	})
}

func (s *Scene) chooseClip(e ecs.Entity, a *components.Animation, sheet *sprites.Sheet, head *playhead) {
	if a.Clip == "" {
		a.Clip = firstClip(a, sheet)
		for name := range a.Clips {
			if name == string(components.Idle) || len(a.Clips) == 1 && a.Clip != string(components.Idle) && len(a.Clips[name].Frames) > 0 {
				a.Clip = name
			}
		}
	}
	c := ecs.Get[components.Character](s.World, e)
	if c == nil || !a.Auto || a.Clip == string(c.Motion) {
		return
	}
	// A looping clip that a script chose plays until the script picks a motion's clip again.
	scripted := a.Clip != "" && (head.played == a.Clip || !isMotion(a.Clip))
	if scripted && (!a.Finished || head.clip != a.Clip) {
		return
	}
	for motion := c.Motion; motion != ""; motion = standIn(motion) {
		if len(clipNamed(a, sheet, string(motion)).Frames) > 0 {
			a.Clip = string(motion)
			return
		}
	}
}

func isMotion(clip string) bool {
	for _, motion := range components.Idle.Choices() {
		if strings.EqualFold(clip, motion) {
			return true
		}
	}
	return false
}

// standIn returns the motion whose clip plays for one that has none.
func standIn(motion components.Motion) components.Motion {
	switch motion {
	case components.WallSliding, components.Stunned, components.Swinging:
		return components.Falling
	case components.Falling:
		return components.Jumping
	case components.Dashing, components.Climbing, components.Crawling:
		return components.Running
	case components.Jumping, components.Running, components.Clinging:
		return components.Idle
	}
	return ""
}

func (s *Scene) advanceClip(e ecs.Entity, a *components.Animation, clip *components.Clip, head *playhead) {
	head.elapsed += a.Speed
	for {
		length := TickRate / cmp.Or(clip.FPS, defaultFPS)
		if i := frameIndex(clip, head.step); i < len(clip.Durations) {
			length = float64(clip.Durations[i] * TickRate)
		}
		if length = max(length, 0.05); !(head.elapsed >= length-1e-9) {
			return
		}
		if clip.Mode == components.Once && head.step+1 >= len(clip.Frames) {
			a.Finished = true
			ecs.Emit(s.World, ClipEnded{e, a.Clip})
			return
		}
		head.step, head.elapsed = head.step+1, head.elapsed-length
		s.announceFrame(e, clip, head)
	}
}

func frameIndex(clip *components.Clip, step int) int {
	last := len(clip.Frames) - 1
	switch clip.Mode {
	case components.PingPong:
		step = bounce(step, last)
	case components.Once:
		step = min(step, last) // a reload may have shortened it
	}
	if step %= last + 1; clip.Reverse {
		return last - step
	}
	return step
}

func (s *Scene) announceFrame(e ecs.Entity, clip *components.Clip, head *playhead) {
	for _, event := range clip.Events {
		if event.Frame == clip.Frames[frameIndex(clip, head.step)] {
			ecs.Emit(s.World, FrameReached{e, event.Name})
		}
	}
}
