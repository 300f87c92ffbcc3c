// Package procedural paints pictures from descriptions: patterns and Bézier shapes in layers, coloured
// by ramps, with their normals. The same description gives the same picture.
package procedural

import (
	"fmt"
	"image"
	"reflect"
	"slices"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/digest"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// The limits of one picture.
const (
	maxPixels  = 4 << 20
	maxLayers  = 64
	maxStrokes = 200_000
	// maxWork is in samples of noise, or the like: several seconds of them.
	maxWork = 500e6
)

// Recipe is a description that has been checked. It does not change, so any goroutine may paint it.
type Recipe struct {
	canvas
	source  value.Value
	layers  []*layer
	strokes int
	work    float64
}

type canvas struct {
	Width, Height int `default:"64" range:"1,4096"`
	Seed          int
	WrapX, WrapY  bool
	Smooth        bool
	Light         float64 `default:"-125" range:"-360,360"`
}

func (c *canvas) size() geom.Vec { return geom.V(float64(c.Width), float64(c.Height)) }

type layer struct {
	Color     geom.Color `default:"#ffffff"`
	Bands     bool
	Dither    float64 `range:"0,1"`
	Opacity   float64 `default:"1" range:"0,1"`
	Blend     blend   `default:"alpha"`
	Bump      float64 `range:"-100,100"`
	Round     float64 `default:"1" range:"0,1"`
	Shade     float64 `range:"0,10"`
	Rough     float64 `range:"0,100"`
	RoughSize float64 `default:"6" range:"1,4096"`
	Glow      float64 `range:"0,1"`

	ramp          ramp
	pattern, mask patterns
	figure        *figure // nil to fill the picture
	edge          lattice
}

type blend string

// Choices lists the ways that a layer meets those below it.
func (blend) Choices() []string { return []string{"alpha", "add", "multiply", "inside", "erase"} }

// Size returns that of the picture.
func (r *Recipe) Size() image.Point { return image.Pt(r.Width, r.Height) }

// Strokes returns how many pieces its shapes were cut into.
func (r *Recipe) Strokes() int { return r.strokes }

// Work returns a measure of how long it takes to paint.
func (r *Recipe) Work() float64 { return r.work }

// Same reports whether two recipes were read from the same description.
func (r *Recipe) Same(other *Recipe) bool { return r.source.Equal(other.source) }

// decoder reads one description.
type decoder struct {
	schema.Decoder
	*Recipe
	types map[reflect.Type]*schema.Type
	seen  map[string]int // how many there have been of each kind

	ground *figure // the latest hills
	twigs  []twig  // of the latest branches or vines
}

// Decode checks a description, and reports every problem on the line of its value.
func Decode(description value.Value) (*Recipe, error) {
	d := &decoder{Recipe: &Recipe{source: description}, types: map[reflect.Type]*schema.Type{}, seen: map[string]int{}}
	listed, layered := description.Get("layers")
	layerKeys := append(typeOf[layer](d).FieldNames(), layerParts()...)
	if layered {
		d.canvas = *decodeStruct[canvas](d, description, "the image", "layers")
	} else {
		d.canvas = *decodeStruct[canvas](d, description, "the image", append(layerKeys, "layers")...)
	}
	switch {
	case d.Width*d.Height > maxPixels:
		d.Report(description.Line, "the image is %d by %d, over the limit of %d million pixels", d.Width, d.Height, maxPixels>>20)
	case !layered:
		description.Members = slices.DeleteFunc(slices.Clone(description.Members), func(m value.Member) bool { return !slices.Contains(layerKeys, m.Name) })
		d.addLayer(value.Table(description.Members...), "the image")
	case len(listed.Items) < 1 || len(listed.Items) > maxLayers:
		d.Report(listed.Line, "layers must be a list of 1 to %d tables, such as layers = { { color = \"#ffffff\" } }", maxLayers)
	default:
		for i, item := range listed.Items {
			d.addLayer(item, fmt.Sprintf("layers[%d]", i+1))
		}
	}
	if d.strokes > maxStrokes {
		d.Report(description.Line, "its shapes have over %d strokes; lower a count, or forks", maxStrokes)
	} else if d.work > maxWork {
		d.Report(description.Line, "it would take %.1f times as long to paint as the limit; make it smaller, or use fewer layers, octaves or shapes", d.work/maxWork)
	}
	if err := d.Err(); err != nil {
		return nil, err
	}
	return d.Recipe, nil
}

func layerParts() []string { return []string{"shape", "pattern", "mask", "ramp"} }

func (d *decoder) addLayer(v value.Value, path string) {
	l := decodeStruct[layer](d, v, path, layerParts()...)
	l.ramp = ramp{{0, tintOf(l.Color)}}
	if given, has := v.Get("shape"); has {
		l.figure = d.shape(given, path+".shape")
		l.edge = d.lattice(l.RoughSize, 1, d.seed("rough", -1))
	}
	if given, has := v.Get("pattern"); has {
		l.pattern, l.ramp = d.patterns(given, path+".pattern", l), ramp{{0, tint{3: tintOf(l.Color)[3]}}, {1, tintOf(l.Color)}}
	}
	if given, has := v.Get("mask"); has {
		l.mask = d.patterns(given, path+".mask", l)
	}
	if given, has := v.Get("ramp"); has {
		if _, both := v.Get("color"); both {
			d.Report(given.Line, "%s has both a color and a ramp; remove one", path)
		}
		l.ramp = d.ramp(given, path+".ramp")
	}
	d.layers, d.work = append(d.layers, l), d.work+l.work(&d.canvas)
}

func (l *layer) work(c *canvas) float64 {
	work := float64(c.Width*c.Height) * (2 + l.pattern.cost() + l.mask.cost())
	if l.figure != nil {
		work += l.figure.work(c, l.Rough)
	}
	return work
}

// seed returns that of a pattern or a shape. One that gives none is numbered among its own kind, so
// that adding another kind leaves it as it is.
func (d *decoder) seed(kind string, own int) uint64 {
	if own < 0 {
		d.seen[kind]++
		own = -d.seen[kind]
	}
	var h digest.Hash
	h.Int(d.Seed)
	h.Text(kind)
	h.Int(own)
	return uint64(h)
}

func typeOf[T any](d *decoder) *schema.Type {
	goType := reflect.TypeFor[T]()
	if d.types[goType] == nil {
		d.types[goType], _ = schema.Describe(goType, nil) // the tests decode every type
	}
	return d.types[goType]
}

// decodeStruct returns a T with its defaults and a table's values. The caller reads the other keys.
func decodeStruct[T any](d *decoder, v value.Value, path string, others ...string) *T {
	made, described := new(T), typeOf[T](d)
	at := reflect.ValueOf(made).UnsafePointer()
	described.Reset(at)
	v.Members = slices.DeleteFunc(slices.Clone(v.Members), func(m value.Member) bool {
		known := described.Field(m.Name) != nil
		if !known && !slices.Contains(others, m.Name) {
			d.Report(m.Value.Line, "%s has no field %.60q; %s", path, m.Name, fault.Hint(m.Name, append(described.FieldNames(), others...)))
		}
		return !known
	})
	d.Decode(described, at, v, path)
	return made
}

// kindOf returns the kind of a table, which may be written as just that text, and the table.
func (d *decoder) kindOf(v value.Value, path string, kinds ...string) (string, value.Value) {
	kind, _ := v.Get("kind")
	if v.Kind == value.KindText {
		kind, v = v, value.Value{Kind: value.KindTable, Line: v.Line}
	}
	switch {
	case slices.Contains(kinds, kind.Text):
		return kind.Text, v
	case kind.Kind == value.KindNone:
		d.Report(v.Line, "%s must be a table with a kind; %s", path, fault.Hint("", kinds))
	default:
		d.Report(kind.Line, "%s: %v", path, fault.Unknown("kind", kind.Text, kinds))
	}
	return "", v
}
