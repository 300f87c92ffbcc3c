package window

import (
	"math"
	"strconv"

	"github.com/bound-engine/bound/geom"
)

// loading keeps the game's images being painted. While any is missing, the game waits.
func (w *window) loading() (share float64, waiting bool) {
	if s := w.game.Stage(); s != nil {
		return s.Assets.Generate()
	}
	return 1, false
}

// drawLoading covers the window with the game's title and a progress bar.
func drawLoading(p *pen, title string, share float64) {
	p.fill(geom.Rect{Max: p.size}, night)
	middle, width := p.size.Scale(0.5), math.Round(min(p.size.X*0.6, 36*p.column))
	bar := geom.R(middle.X-width/2, middle.Y, width, 4*p.hair)
	p.write(middle.X-p.width(title)/2, bar.Min.Y-2*p.line, title, bright)
	p.fill(bar, rule)
	p.fill(geom.R(bar.Min.X, bar.Min.Y, width*share, bar.Size().Y), amber)
	percent := strconv.Itoa(int(100*share)) + "%"
	p.write(middle.X-p.width(percent)/2, bar.Max.Y+p.line, percent, muted)
}
