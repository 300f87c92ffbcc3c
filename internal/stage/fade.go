package stage

import "github.com/bound-engine/bound/geom"

// Fade is a colour laid over the whole picture.
type Fade struct {
	Color  geom.Color
	Amount float64 // 0 is clear and 1 hides everything

	before, from, to float64
	elapsed, ticks   int
}

// To moves the amount to another over some seconds.
func (f *Fade) To(amount, seconds float64) {
	f.from, f.to, f.elapsed, f.ticks = f.Amount, geom.Clamp(amount, 0, 1), 0, TicksIn(seconds)
	if f.ticks == 0 {
		f.Amount, f.before = f.to, f.to
	}
}

// Target returns the amount that it is moving to.
func (f *Fade) Target() float64 { return f.to }

// Moving reports whether the amount is still changing.
func (f *Fade) Moving() bool { return f.elapsed < f.ticks }

// Between returns the amount a fraction of the way through the last tick.
func (f *Fade) Between(fraction float64) float64 { return geom.Lerp(f.before, f.Amount, fraction) }

func (f *Fade) advance() {
	if f.before = f.Amount; f.Moving() {
		f.elapsed++
		f.Amount = geom.Lerp(f.from, f.to, float64(f.elapsed)/float64(f.ticks))
	}
}
