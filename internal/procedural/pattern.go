package procedural

import (
	"fmt"
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

const maxPatterns = 16

// patterns give each pixel a number, each in turn mixing its own into those before.
type patterns []pattern

type pattern struct {
	adjustments
	// sample returns about 0 to 1. The spot is that of the layer's shape.
	sample       func(at geom.Vec, on *spot) float64
	warpX, warpY lattice
	samples      int
}

// adjustments are what every kind of pattern takes.
type adjustments struct {
	Low      float64  `range:"-100,100"`
	High     float64  `default:"1" range:"-100,100"`
	Contrast geom.Vec `default:"0,1" range:"-100,100"`
	Mix      mix      `default:"add"`
	Warp     float64  `range:"0,4096"`
	WarpSize float64  `default:"16" range:"1,4096"`
	Seed     int      `default:"-1" range:"-1,"`
}

type mix string

// Choices lists the ways that a pattern meets those before it.
func (mix) Choices() []string { return []string{"add", "multiply", "min", "max"} }

// grain is the scale of a pattern.
type grain struct {
	Size    float64 `default:"16" range:"1,4096"`
	Stretch float64 `default:"1" range:"0.01,100"`
}

type noisePattern struct {
	adjustments
	grain
	Octaves   int     `default:"3" range:"1,8"`
	Roughness float64 `default:"0.5" range:"0,1"`
	Ridged    bool
}

type cellsPattern struct {
	adjustments
	grain
	Jitter float64 `default:"1" range:"0,1"`
	Show   show    `default:"distance"`
}

type show string

// Choices lists what cells can show.
func (show) Choices() []string { return []string{"distance", "edges", "flat"} }

type gradientPattern struct {
	adjustments
	From, To geom.Vec `range:"-100000,100000"`
	Radial   bool
}

type stripesPattern struct {
	adjustments
	Size     float64 `default:"16" range:"1,4096"`
	Vertical bool
}

type depthPattern struct {
	adjustments
	Size float64 `default:"16" range:"0.5,4096"`
}

func (d *decoder) patterns(v value.Value, path string, l *layer) (all patterns) {
	if v.Kind != value.KindList {
		return patterns{d.pattern(v, path, l)}
	} else if len(v.Items) > maxPatterns {
		d.Report(v.Line, "%s has over %d patterns", path, maxPatterns)
		return nil
	}
	for i, item := range v.Items {
		all = append(all, d.pattern(item, fmt.Sprintf("%s[%d]", path, i+1), l))
	}
	return all
}

func (d *decoder) pattern(v value.Value, path string, l *layer) (p pattern) {
	if v.Kind == value.KindNumber && math.Abs(v.Number) <= 100 {
		return pattern{adjustments: adjustments{Low: v.Number, High: v.Number, Contrast: geom.V(0, 1)}, sample: func(geom.Vec, *spot) float64 { return 0 }}
	}
	kind, v := d.kindOf(v, path, "noise", "cells", "gradient", "stripes", "depth", "along", "piece")
	switch kind {
	case "noise":
		p = decodeStruct[noisePattern](d, v, path, "kind").build(d)
	case "cells":
		p = decodeStruct[cellsPattern](d, v, path, "kind").build(d)
	case "gradient":
		p = decodeStruct[gradientPattern](d, v, path, "kind").build(d)
	case "stripes":
		p = decodeStruct[stripesPattern](d, v, path, "kind").build(d)
	case "depth":
		depth := decodeStruct[depthPattern](d, v, path, "kind")
		p.adjustments, p.sample = depth.adjustments, func(at geom.Vec, on *spot) float64 { return (float64(on.depth) + at.Y) / depth.Size }
	case "along":
		p.adjustments, p.sample = *decodeStruct[adjustments](d, v, path, "kind"), func(_ geom.Vec, on *spot) float64 { return float64(on.along) }
	case "piece":
		p.adjustments, p.sample = *decodeStruct[adjustments](d, v, path, "kind"), func(_ geom.Vec, on *spot) float64 { return float64(on.piece) }
	default:
		return p
	}
	if p.Contrast.X == p.Contrast.Y {
		d.Report(v.Line, "%s.contrast must be two different numbers", path)
	}
	if p.samples == 0 && l.figure == nil {
		d.Report(v.Line, "%s is of kind %q, which needs its layer to have a shape", path, kind)
	}
	if p.Warp > 0 {
		seed := d.seed("warp", p.Seed)
		p.warpX, p.warpY = d.lattice(p.WarpSize, 1, seed), d.lattice(p.WarpSize, 1, ^seed)
	}
	return p
}

func (n *noisePattern) build(d *decoder) pattern {
	octaves := []lattice{d.lattice(n.Size, n.Stretch, d.seed("noise", n.Seed))}
	for len(octaves) < n.Octaves {
		octaves = append(octaves, octaves[len(octaves)-1].finer())
	}
	return pattern{adjustments: n.adjustments, samples: len(octaves), sample: func(at geom.Vec, _ *spot) float64 {
		sum, total, weight := 0.0, 0.0, 1.0
		for i := range octaves {
			sample := octaves[i].noise(at)
			if n.Ridged {
				sample = 1 - 2*math.Abs(sample)
			}
			sum, total, weight = sum+sample*weight, total+weight, weight*n.Roughness
		}
		return 0.5 + 0.5*sum/total
	}}
}

func (c *cellsPattern) build(d *decoder) pattern {
	points := d.lattice(c.Size, c.Stretch, d.seed("cells", c.Seed))
	return pattern{adjustments: c.adjustments, samples: 3, sample: func(at geom.Vec, _ *spot) float64 {
		switch first, second, own := points.cells(at, c.Jitter); c.Show {
		case "edges":
			return second - first
		case "flat":
			return own
		default:
			return first
		}
	}}
}

func (g *gradientPattern) build(d *decoder) pattern {
	if g.From == g.To && g.Radial {
		g.From, g.To = d.size().Scale(0.5), geom.V(d.size().X/2, 0)
	} else if g.From == g.To {
		g.From, g.To = geom.Vec{}, geom.V(0, d.size().Y)
	}
	way := g.To.Sub(g.From)
	squared := max(way.Dot(way), 1e-9)
	return pattern{adjustments: g.adjustments, samples: 1, sample: func(at geom.Vec, _ *spot) float64 {
		if at = at.Sub(g.From); g.Radial {
			return math.Sqrt(at.Dot(at) / squared)
		}
		return at.Dot(way) / squared
	}}
}

func (s *stripesPattern) build(d *decoder) pattern {
	scale := d.lattice(s.Size, 1, 0).scale
	return pattern{adjustments: s.adjustments, samples: 1, sample: func(at geom.Vec, _ *spot) float64 {
		turns := at.Y * scale.Y
		if s.Vertical {
			turns = at.X * scale.X
		}
		return 2 * math.Abs(turns-math.Round(turns))
	}}
}

// at returns 1 when there are none.
func (all patterns) at(at geom.Vec, on *spot) float64 {
	total := 1.0
	for i := range all {
		p, place := &all[i], at
		if p.samples == 0 {
			place = geom.Vec{} // one that follows the shape is told only of its warp
		}
		if p.Warp > 0 {
			place = place.Add(geom.V(p.warpX.noise(at), p.warpY.noise(at)).Scale(p.Warp))
		}
		n := geom.Lerp(p.Low, p.High, geom.Clamp((p.sample(place, on)-p.Contrast.X)/(p.Contrast.Y-p.Contrast.X), 0, 1))
		switch {
		case i == 0:
			total = n
		case p.Mix == "multiply":
			total *= n
		case p.Mix == "min":
			total = min(total, n)
		case p.Mix == "max":
			total = max(total, n)
		default:
			total += n
		}
	}
	return total
}

func (all patterns) cost() (samples float64) {
	for _, p := range all {
		if samples += float64(p.samples); p.Warp > 0 {
			samples += 2
		}
	}
	return samples
}
