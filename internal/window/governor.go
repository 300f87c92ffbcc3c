package window

import "github.com/bound-engine/bound/components"

const (
	// slowFrame is the length of a frame, in seconds, that is too slow for a game of 60 ticks.
	slowFrame = 1.0 / 52
	// trialTime and trialFrames are the least that is watched before judging.
	trialTime, trialFrames = 0.75, 8
	// worthwhile is the most that a frame may still take, as a share, for stepping down to have helped.
	worthwhile = 0.92
)

// governor lowers the lighting's profile while frames are slow and the game's own work is not the cause.
// It sees only the clock and the renderer, so nothing in the game can depend on it.
type governor struct {
	limit components.Profile // "" until it has stepped down

	frames, slow int
	seconds      float64
	before       float64 // a frame's length before the first step
	resigned     bool
}

// watch is given each frame's length, how much of that the game's ticks took, and the profile in use, or
// "" if that cannot be lowered. It returns the highest profile to use.
func (g *governor) watch(elapsed, busy float64, profile components.Profile) components.Profile {
	if profile == "" || g.resigned {
		g.frames, g.slow, g.seconds = 0, 0, 0
		return g.limit
	}
	// A stall, such as compiling a shader, counts as one frame among many.
	g.frames, g.seconds = g.frames+1, g.seconds+min(elapsed, longestFrame)
	if elapsed > slowFrame && busy < elapsed/2 {
		g.slow++
	}
	if g.seconds >= trialTime && g.frames >= trialFrames {
		// With vsync, a frame that is a little slow shows as a share of frames that are twice as long.
		if 4*g.slow > g.frames && g.seconds/float64(g.frames) > slowFrame {
			g.stepDown(profile, g.seconds/float64(g.frames))
		}
		g.frames, g.slow, g.seconds = 0, 0, 0
	}
	return g.limit
}

func (g *governor) stepDown(from components.Profile, frame float64) {
	if g.limit == "" {
		g.before = frame
	}
	switch {
	case from == components.ProfileHigh:
		g.limit = components.ProfileMedium
	case from == components.ProfileMedium:
		g.limit = components.ProfileLow
	case g.limit != "" && frame > g.before*worthwhile && frame < 1.0/28:
		// The display itself is slow, as one of 30 or 50 Hz is, and the picture was lowered for nothing.
		g.limit, g.resigned = "", true
	}
}
