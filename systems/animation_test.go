package systems_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/systems"
)

type clips = map[string]components.Clip

func animated(a actor, all clips) actor {
	part[components.Sprite](a)
	part[components.Animation](a).Clips = all
	return a
}

// film returns the frame shown on each of the next ticks.
func film(a actor, ticks int) (frames string) {
	for range ticks {
		a.rig.run(1)
		frames += strconv.Itoa(part[components.Sprite](a).Frame)
	}
	return frames
}

func TestClipsShowTheirFramesOnTime(t *testing.T) {
	frames := []int{4, 5, 6}
	for want, clip := range map[string]components.Clip{
		"445566445566":        {Frames: frames, FPS: 30},
		"665544665544":        {Frames: frames, FPS: 30, Reverse: true},
		"456545654":           {Frames: frames, FPS: 60, Mode: components.PingPong},
		"654565456":           {Frames: frames, FPS: 60, Mode: components.PingPong, Reverse: true},
		"44556666666":         {Frames: frames, FPS: 30, Mode: components.Once},
		"65444":               {Frames: frames, FPS: 60, Mode: components.Once, Reverse: true},
		"455566455566":        {Frames: frames, Durations: []float64{1.0 / 60, 0.05, 2.0 / 60}},
		"665554665554":        {Frames: frames, Durations: []float64{1.0 / 60, 0.05, 2.0 / 60}, Reverse: true},
		"4445566644":          {Frames: frames, FPS: 24},
		"465465":              {Frames: frames, FPS: 120},
		"4444445555556666664": {Frames: frames},
		"777":                 {Frames: []int{7}, FPS: 60, Mode: components.PingPong},
	} {
		r := newRig(t, "")
		got := film(animated(r.thing(0, 0), clips{"only": clip}), len(want))
		r.expect(got == want, "%+v shows %s, want %s", clip, got, want)
	}
}

func TestFrameEventsAreNeverSkipped(t *testing.T) {
	for _, speed := range []float64{0.5, 1, 7, 30} {
		r := newRig(t, "", speed)
		a := animated(r.thing(0, 0), clips{"walk": {Frames: []int{0, 1, 2}, FPS: 30, Events: []components.FrameEvent{{Frame: 1, Name: "step"}}}})
		part[components.Animation](a).Speed = speed
		events := record[systems.FrameReached](r)
		r.run(61)
		r.near("events", float64(len(*events)), 10*speed, 0)
	}
}

func TestACharacterPlaysItsMotionOrAStandIn(t *testing.T) {
	r, a := flat(t)
	animated(a, clips{"idle": {Frames: []int{0}}, "run": {Frames: []int{1}}, "jump": {Frames: []int{2}}})
	expect := func(frame int) {
		t.Helper()
		r.near("the frame", float64(part[components.Sprite](a).Frame), float64(frame), 0)
	}
	r.run(2)
	expect(0)
	r.run(2, right)
	expect(1)
	r.run(30, jump)
	expect(2)
	r.until("landing", a.grounded)
	expect(0)
}

func TestAClipPlayedOnceIsNotInterruptedByMotion(t *testing.T) {
	for _, name := range []string{"attack", "hurt", "dash"} {
		r, a := flat(t, name)
		animated(a, clips{"idle": {Frames: []int{0}}, name: {Frames: []int{1, 2}, FPS: 30, Mode: components.Once}})
		ends := record[systems.ClipEnded](r)
		for range 2 {
			r.Play(a.Entity, name)
			got := film(a, 8)
			r.expect(got == "11222000", "shows %s", got)
		}
		r.expect(len(*ends) == 2 && (*ends)[0].Clip == name, "ends: %v", *ends)
	}
}

func TestAMistypedClipNamesTheNearest(t *testing.T) {
	r := newRig(t, "")
	part[components.Animation](animated(r.thing(0, 0), clips{"attack": {Frames: []int{0}}})).Clip = "atack"
	err := r.step()
	r.expect(err != nil && strings.Contains(err.Error(), `did you mean "attack"`), "error: %v", err)
}

func TestEveryMotionsClipGivesWayToTheNextMotion(t *testing.T) {
	for _, motion := range components.Idle.Choices()[1:] {
		r := yard(t, motion)
		hero := r.hero(100, 160)
		part[components.Sprite](hero)
		animation := part[components.Animation](hero)
		animation.Clips, animation.Clip = clips{"idle": {Frames: []int{0}}, motion: {Frames: []int{1}}}, motion
		r.run(3)
		r.expect(part[components.Animation](hero).Clip == "idle", "it is stuck")
	}
}
