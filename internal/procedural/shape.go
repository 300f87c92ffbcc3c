package procedural

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// bezier is a cubic curve: its start, two handles and its end.
type bezier [4]geom.Vec

func (b bezier) at(t float64) geom.Vec {
	p, q, r := b[0].Lerp(b[1], t), b[1].Lerp(b[2], t), b[2].Lerp(b[3], t)
	return p.Lerp(q, t).Lerp(q.Lerp(r, t), t)
}

// steps returns how many straight pieces pass for the curve.
func (b bezier) steps() int {
	length := b[1].Sub(b[0]).Length() + b[2].Sub(b[1]).Length() + b[3].Sub(b[2]).Length()
	return int(geom.Clamp(length/4, 2, 256))
}

// twig is a place where leaves grow.
type twig struct {
	at             geom.Vec
	heading, along float64
}

// tracer cuts a shape into strokes.
type tracer struct {
	*decoder
	figure
	random geom.Random
	piece  float32 // a number for the tree, leaf or disc being traced
}

// seeded is what every random shape takes.
type seeded struct {
	Seed int `default:"-1" range:"-1,"`
}

// scatter says where the pieces of a shape are.
type scatter struct {
	seeded
	Count    int      `default:"1" range:"0,20000"`
	From, To geom.Vec `range:"-100000,100000"`
	Vary     float64  `default:"0.3" range:"0,1"`
}

func (d *decoder) shape(v value.Value, path string) *figure {
	kind, v := d.kindOf(v, path, "hills", "branches", "vines", "leaves", "discs", "curve")
	t := &tracer{decoder: d}
	var shape interface {
		trace(*tracer, value.Value)
	}
	switch kind {
	case "hills":
		shape = decodeStruct[hills](d, v, path, "kind")
	case "branches":
		shape = decodeStruct[branches](d, v, path, "kind")
	case "vines":
		shape = decodeStruct[vines](d, v, path, "kind")
	case "leaves":
		shape = decodeStruct[leaves](d, v, path, "kind")
	case "discs":
		shape = decodeStruct[discs](d, v, path, "kind")
	case "curve":
		shape = decodeStruct[curve](d, v, path, "kind")
	}
	if len(d.Problems) == 0 { // it may grow from an earlier one
		shape.trace(t, v)
	}
	return &t.figure
}

func (t *tracer) start(kind string, own seeded) { t.random = geom.Random(t.seed(kind, own.Seed)) }
func (t *tracer) full() bool                    { return t.strokes > maxStrokes }
func (t *tracer) either(most float64) float64   { return t.random.Between(-most, most) }
func (t *tracer) nextPiece()                    { t.piece = float32(t.random.Float()) }

// follow adds a curve whose width and distance along its piece change from one end to the other.
func (t *tracer) follow(b bezier, width, along [2]float64) {
	end := func(share float64) knot {
		return knot{b.at(share), geom.Lerp(width[0], width[1], share) / 2, geom.Lerp(along[0], along[1], share)}
	}
	for i, steps := 0, b.steps(); i < steps; i++ {
		t.add(end(float64(i)/float64(steps)), end(float64(i+1)/float64(steps)))
	}
}

func (t *tracer) add(from, to knot) {
	if t.strokes++; !t.full() {
		t.lines = append(t.lines, stroke{from, to, t.piece})
	}
}

// span returns a scatter's ends: those given, where one stands for both, or else some others.
func (s *scatter) span(given value.Value, from, to geom.Vec) (geom.Vec, geom.Vec) {
	_, hasFrom := given.Get("from")
	_, hasTo := given.Get("to")
	switch {
	case hasFrom && hasTo:
		return s.From, s.To
	case hasFrom || hasTo:
		return s.From.Add(s.To), s.From.Add(s.To)
	}
	return from, to
}

// share spreads pieces along a line with no gaps or heaps: each is somewhere in its own stretch.
func (t *tracer) share(i, count int) float64 {
	if count == 1 {
		return 0.5
	}
	return (float64(i) + t.random.Float()) / float64(count)
}

type hills struct {
	seeded
	Y       float64 `range:"-100000,100000"`
	Height  float64 `default:"24" range:"0,4096"`
	Size    float64 `default:"96" range:"2,100000"`
	Sharp   float64 `range:"0,1"`
	Hanging bool
	Bevel   float64 `default:"8" range:"0.5,4096"`
}

func (h *hills) trace(t *tracer, given value.Value) {
	t.start("hills", h.seeded)
	if _, has := given.Get("y"); !has {
		h.Y = t.size().Y / 2
	}
	// Crests and valleys take turns, and the last leads round to the first.
	count := 2 * max(1, int(math.Round(t.size().X/h.Size)))
	gap, knots := t.size().X/float64(count), make([]geom.Vec, count)
	for i := range knots {
		rise := t.random.Between(0.1, 0.5) * float64(1-i%2*2)
		knots[i] = geom.V((float64(i)+t.either(0.3))*gap, h.Y-rise*h.Height)
	}
	knots = append(knots, knots[0].Add(geom.V(t.size().X, 0)))
	t.skyline, t.hanging, t.bevel, t.ground = make([]float64, t.Width), h.Hanging, h.Bevel, &t.figure
	for i := range count {
		from, to := knots[i], knots[i+1]
		handle := geom.V((to.X-from.X)*0.4*(1-h.Sharp), 0)
		slope := bezier{from, from.Add(handle), to.Sub(handle), to}
		for column := math.Ceil(from.X - 0.5); column+0.5 < to.X; column++ {
			t.skyline[wrap(int(column), t.Width)] = slope.heightAt(column + 0.5)
		}
	}
}

// heightAt is for a curve that never turns back.
func (b bezier) heightAt(x float64) float64 {
	low, high := 0.0, 1.0
	for range 20 {
		if middle := (low + high) / 2; b.at(middle).X < x {
			low = middle
		} else {
			high = middle
		}
	}
	return b.at(low).Y
}

type discs struct {
	scatter
	Radius float64 `default:"8" range:"0.1,4096"`
}

func (s *discs) trace(t *tracer, given value.Value) {
	t.start("discs", s.seeded)
	from, to := s.span(given, geom.Vec{}, t.size())
	for i := range s.Count {
		t.nextPiece()
		middle := knot{at: from.Lerp(to, 0.5), radius: s.Radius}
		if s.Count > 1 {
			middle.at = geom.V(geom.Lerp(from.X, to.X, t.share(i, s.Count)), t.random.Between(from.Y, to.Y))
			middle.radius *= 1 + t.either(s.Vary)
		}
		t.add(middle, middle)
	}
}

type curve struct {
	Points []geom.Vec `range:"-100000,100000"`
	Width  float64    `default:"2" range:"0,4096"`
	Taper  float64    `range:"0,1"`
	Fill   bool
	Bevel  float64 `default:"8" range:"0.5,4096"`
}

func (c *curve) trace(t *tracer, given value.Value) {
	count := (len(c.Points) - 1) / 3
	if count < 1 || len(c.Points)%3 != 1 {
		t.Report(given.Line, "a curve has %d points, and needs 4, 7, 10 and so on: its start, then two handles and an end for each stretch", len(c.Points))
		return
	}
	for i := 0; i < count && !t.full(); i++ {
		along := [2]float64{float64(i) / float64(count), float64(i+1) / float64(count)}
		t.follow(bezier(c.Points[3*i:]), [2]float64{c.Width * (1 - c.Taper*along[0]), c.Width * (1 - c.Taper*along[1])}, along)
	}
	if t.filled, t.bevel = c.Fill, c.Bevel; c.Fill {
		t.add(knot{at: c.Points[3*count], along: 1}, knot{at: c.Points[0], along: 1})
	}
}
