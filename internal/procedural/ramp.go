package procedural

import (
	"math"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

const maxStops = 256

// tint is red, green, blue and alpha from 0 to 1, premultiplied.
type tint [4]float32

func tintOf(c geom.Color) tint {
	return tint{float32(c.R) / 255, float32(c.G) / 255, float32(c.B) / 255, 1}.times(float32(c.A) / 255)
}

func (t tint) times(s float32) tint { return tint{t[0] * s, t[1] * s, t[2] * s, t[3] * s} }
func (t tint) plus(o tint) tint     { return tint{t[0] + o[0], t[1] + o[1], t[2] + o[2], t[3] + o[3]} }

// ramp turns a number into a colour. Its stops are in order.
type ramp []stop

type stop struct {
	at     float64
	colour tint
}

func (d *decoder) ramp(v value.Value, path string) (stops ramp) {
	if len(v.Items) < 1 || len(v.Items) > maxStops {
		d.Report(v.Line, `%s must be a list of 1 to %d colours, such as { "#203040", "#a0c0e0" }`, path, maxStops)
		return nil
	}
	for i, item := range v.Items {
		at, written := float64(i)/float64(max(len(v.Items)-1, 1)), item
		if len(item.Items) == 2 && item.Items[0].Kind == value.KindNumber {
			at, written = item.Items[0].Number, item.Items[1]
		}
		colour, err := geom.ParseColor(written.Text)
		if err != nil {
			d.Report(item.Line, `%s[%d] must be a colour such as "#f0c040", or a place and a colour such as { 0.5, "#f0c040" }, not %v`, path, i+1, written)
		} else if !(at >= 0 && at <= 1) || i > 0 && at < stops[i-1].at {
			d.Report(item.Line, "%s[%d] is at %.4g; places must rise from 0 to 1", path, i+1, at)
		}
		stops = append(stops, stop{at, tintOf(colour)})
	}
	return stops
}

// at blends the two stops round a number, or with bands takes the second past a threshold.
func (r ramp) at(n float64, bands bool, threshold float64) tint {
	if !(n > r[0].at) {
		return r[0].colour
	}
	for i := 1; i < len(r); i++ {
		if n < r[i].at {
			share := (n - r[i-1].at) / (r[i].at - r[i-1].at)
			if bands {
				share = math.Floor(share + 1 - threshold)
			}
			return r[i-1].colour.times(float32(1 - share)).plus(r[i].colour.times(float32(share)))
		}
	}
	return r[len(r)-1].colour
}

// bayer returns a pixel's threshold in ordered dithering, between 0 and 1.
func bayer(x, y int) float64 {
	mixed := x ^ y
	return (float64(mixed&1<<3|y&1<<2|mixed&2|y&2>>1) + 0.5) / 16
}
