package window

import (
	"fmt"
	"math"
	"runtime"
	"strconv"
	"time"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/render"
	"github.com/bound-engine/bound/systems"
)

// tallyTime is how many seconds each set of figures is averaged over, so that they can be read.
const tallyTime = 0.5

// overlay is what F3 shows. It measures nothing while hidden.
type overlay struct {
	shown     bool
	library   *systems.Library // whose schedule is being observed
	sum, last tally
	memory    runtime.MemStats
	allocated uint64 // when sum was started

	running int // systems started in this run of the schedule
	since   time.Time

	recent [60]float64 // the lengths of the latest frames, in a ring
	frames int
}

type tally struct {
	frame, tick, build cost
	systems            []systemTime
}

type cost struct {
	count       int
	seconds     float64
	allocations uint64
}

type systemTime struct {
	name    string
	seconds float64
}

// watch is called once a frame.
func (o *overlay) watch(s *stage.Stage, elapsed float64) {
	if o.library != nil && (!o.shown || o.library != s.Library) {
		o.library.Schedule.Observe, o.library = nil, nil
	}
	if !o.shown {
		return
	}
	if o.library == nil {
		*o = overlay{shown: true, library: s.Library, allocated: o.allocations()}
		s.Library.Schedule.Observe = o.observe
		return
	}
	o.recent[o.frames%len(o.recent)] = elapsed
	o.frames++
	o.sum.frame.count++
	o.sum.frame.seconds += elapsed
	// The first figures come early, or the panel would open empty.
	if o.sum.frame.seconds >= tallyTime || o.last.frame.count == 0 && o.sum.tick.count > 1 {
		now := o.allocations()
		o.sum.frame.allocations, o.allocated = now-o.allocated, now
		o.sum, o.last = tally{systems: o.last.systems}, o.sum
		for i := range o.sum.systems {
			o.sum.systems[i].seconds = 0
		}
	}
}

// allocations counts those of the whole process. The cheaper runtime/metrics is not exact.
func (o *overlay) allocations() uint64 {
	runtime.ReadMemStats(&o.memory)
	return o.memory.Mallocs
}

func (o *overlay) measure(total *cost, work func()) {
	if !o.shown {
		work()
		return
	}
	before, start := o.allocations(), time.Now()
	work()
	total.count++
	total.seconds += time.Since(start).Seconds()
	total.allocations += o.allocations() - before
}

func (o *overlay) observe(system string) {
	now := time.Now()
	if o.running > 0 && o.running <= len(o.sum.systems) {
		o.sum.systems[o.running-1].seconds += now.Sub(o.since).Seconds()
	}
	if system == "" {
		o.running = 0
		return
	}
	if o.running >= len(o.sum.systems) {
		o.running, o.sum.systems = len(o.sum.systems), append(o.sum.systems, systemTime{})
	}
	o.sum.systems[o.running].name = system
	o.running, o.since = o.running+1, now
}

func (c cost) milliseconds() float64 { return 1000 * c.seconds / float64(max(c.count, 1)) }

func (c cost) String() string {
	return fmt.Sprintf("%6.2f %6.0f", c.milliseconds(), math.Round(float64(c.allocations)/float64(max(c.count, 1))))
}

const panelColumns = 21

func (o *overlay) draw(p *pen, s *stage.Stage, r *render.Renderer, view viewport, fraction float64) {
	shapes := newShapes(p, s, r, view, fraction)
	shapes.draw()
	shapes.drawSprites(r.SpriteBounds())
	shapes.drawStates()
	drawLegend(p)

	width := panelColumns * p.column
	lines := min(13+len(o.last.systems), max(int(p.size.Y/p.line)-3, 13))
	x, y := p.size.X-width-2*p.column, p.column+p.line/4
	p.card(geom.R(x-p.column, p.column, width+2*p.column, (float64(lines)+0.5)*p.line), 0.92)
	pair := func(name, figure string, ink shade) {
		p.write(x, y, name, muted)
		p.write(x+width-p.width(figure), y, figure, ink)
		y += p.line
	}
	pair("fps", fmt.Sprintf("%.0f", float64(o.last.frame.count)/max(o.last.frame.seconds, 1e-9)), green)
	o.drawGraph(p, geom.R(x, y, width, p.line*0.9))
	y += p.line
	pair("entities", strconv.Itoa(s.Top().World.Len()), bright)
	if live, dropped := s.Top().Driver().Particles().Count(); dropped > 0 {
		pair("particles", fmt.Sprintf("%d -%.4g", live, float64(dropped)), amber)
	} else {
		pair("particles", strconv.Itoa(live), bright)
	}
	flying, ink := bulletFigure(s.Top())
	pair("bullets", flying, ink)
	profile, _ := r.Profile()
	pair("lights "+string(profile), strconv.Itoa(r.Stats().Lights), bright)
	pair("draw calls", strconv.Itoa(r.Stats().DrawCalls), bright)
	pair("quads", strconv.Itoa(r.Stats().Quads), bright)
	pair("", "ms allocs", muted)
	pair("tick", o.last.tick.String(), bright)
	pair("drawing", o.last.build.String(), bright)
	pair("frame", o.last.frame.String(), soft)
	pair("", "ms a tick", muted)
	for _, system := range o.last.systems[:lines-13] {
		share := min(system.seconds/max(o.last.tick.seconds, 1e-9), 1)
		p.fill(geom.R(x, y+p.hair, width*share, p.line-2*p.hair), blue.faded(0.25))
		pair(fmt.Sprintf("%.14s", system.name), fmt.Sprintf("%.3f", cost{count: o.last.tick.count, seconds: system.seconds}.milliseconds()), soft)
	}
}

// drawGraph shows each recent frame as a bar, half as tall as the box when it took one tick.
func (o *overlay) drawGraph(p *pen, box geom.Rect) {
	p.fill(box, night.faded(0.7))
	step := box.Size().X / float64(len(o.recent))
	for i := range o.recent {
		ticks, ink := o.recent[(o.frames+i)%len(o.recent)]*systems.TickRate, green
		if ticks > 1.5 {
			ink = amber
		}
		height := min(ticks/2, 1) * box.Size().Y
		p.fill(geom.R(box.Min.X+float64(i)*step, box.Max.Y-height, step, height), ink.faded(0.7))
	}
}

func drawLegend(p *pen) {
	x, y := p.column, p.size.Y-p.line
	p.fill(geom.R(0, y, p.size.X, p.line), night.faded(0.8))
	for _, key := range [...]struct {
		name string
		ink  shade
	}{
		{"solid", solidInk}, {"one-way", oneWayInk}, {"ladder", ladderInk}, {"character", characterInk},
		{"trigger", triggerInk}, {"hit", hitInk}, {"hurt", hurtInk}, {"sprite", spriteInk},
	} {
		p.fill(geom.R(x, y+(p.line-p.column)/2, p.column, p.column), key.ink)
		x = p.write(x+1.5*p.column, y, key.name, soft) + 1.5*p.column
	}
	if keys := "F4 buffers · F6 pause · F7 step · F8 slow "; x+p.width(keys) <= p.size.X {
		p.write(p.size.X-p.width(keys), y, keys, muted)
	}
}
