package window

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/systems"
)

const (
	// stall is the length in seconds from which a frame counts as an interruption.
	stall = 0.25
	// longestFrame is the most time that one frame makes up for; past it the game slows down.
	longestFrame = 0.1
	mostTicks    = 100
	// averaged is about how many frames the display's period is judged from.
	averaged = 40
	// repayment is the share of what is owed that each frame makes up.
	repayment = 0.05
)

// clock turns frames of any length into ticks of one.
//
// A display shows frames evenly even when the times measured between them jitter. So each frame
// counts as the average one, and the difference is owed and paid off slowly: motion is even, and no
// time is lost.
type clock struct {
	period, owed float64 // seconds
	frames       float64
	progress     float64 // through the tick to come
}

// advance returns how many ticks a frame runs, and how far between the last two to draw.
func (c *clock) advance(elapsed, speed float64) (ticks int, fraction float64) {
	if !(elapsed >= 0 && elapsed < stall) {
		elapsed = systems.TickTime
	}
	elapsed = min(elapsed, longestFrame)
	c.frames = min(c.frames+1, averaged)
	c.period += (elapsed - c.period) / c.frames

	owed := c.owed + elapsed - c.period
	kept := geom.Clamp(owed*(1-repayment), -systems.TickTime, systems.TickTime)
	step := max(c.period+owed-kept, 0)
	c.owed += elapsed - step

	if speed > 0 {
		c.progress += min(step*speed*systems.TickRate, mostTicks)
	}
	whole := math.Floor(c.progress)
	c.progress -= whole
	return int(whole), c.progress
}
