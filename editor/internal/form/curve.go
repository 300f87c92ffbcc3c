package form

import (
	"image"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/particles"
)

type key struct {
	time  float64
	value value.Value
}

// graph edits a curve of numbers, or a gradient of colours, whose keys all lie on one line.
type graph struct {
	*Form
	slot    Slot
	keys    []key
	colours bool
	top     float64
	plot    *ui.Control
}

func (f *Form) curve(label, tip string, t *schema.Type, slot Slot) ui.Node {
	field := t.Elem.Field("value")
	g := &graph{Form: f, slot: slot, colours: field.Type.Kind == schema.Color, top: 1}
	for _, item := range slot.Value.Items {
		time, _ := item.Get("time")
		v, _ := item.Get("value")
		g.keys = append(g.keys, key{time.Number, v})
		for g.top < v.Number*ui.If(v.Number > 1, 1.2, 1) {
			g.top *= 2
		}
	}
	if f.keys == nil {
		f.keys = map[string]int{}
	}
	if len(g.keys) == 0 {
		g.keys = []key{{0, ui.If(g.colours, value.Text("#ffffff"), value.Number(0))}}
	}
	chosen := min(f.keys[slot.ID], len(g.keys)-1)
	f.keys[slot.ID] = chosen
	g.plot = f.Control(slot.ID+"/plot", 40, ui.If(g.colours, 30.0, 76))
	g.plot.Tip = "Over a particle's life. Drag a key, click to add one, and right-click to remove one."
	g.plot.Paint, g.plot.Press, g.plot.AnyButton = g.paint, g.press, true
	own := Slot{ID: slot.ID, Value: g.keys[chosen].value, Set: func(v value.Value) {
		g.keys[chosen].value = v
		g.save()
	}}
	return f.Column(3, f.Line(label, tip, slot, f.scalar(field, field.Type, own)), g.plot)
}

func (g *graph) save() {
	list := value.List()
	for _, k := range g.keys {
		list.Items = append(list.Items, value.Table(value.Member{Name: "time", Value: value.Number(k.time)}, value.Member{Name: "value", Value: k.value}))
	}
	g.slot.Set(list)
}

func (g *graph) area() image.Rectangle { return g.plot.Rect().Inset(g.Px(7)) }

func (g *graph) place(k key) geom.Vec {
	r := g.area()
	height := ui.If(g.colours, 0.5, k.value.Number/g.top)
	return geom.V(float64(r.Min.X)+k.time*float64(r.Dx()), float64(r.Max.Y)-height*float64(r.Dy()))
}

func (g *graph) gradient() (colours particles.Gradient) {
	for _, k := range g.keys {
		c, _ := geom.ParseColor(k.value.Text) // it was written from a colour
		colours = append(colours, particles.ColorKey{Time: k.time, Value: c})
	}
	return colours
}

func (g *graph) paint(r image.Rectangle, _ bool) {
	g.Round(r, ui.Well)
	area := g.area()
	if g.colours {
		colours := g.gradient()
		g.Shade(area, func(x, _ float64) geom.Color { return colours.At(x) })
	} else {
		g.Frame(area, 1, ui.Raised)
		g.Text(ui.Digits(g.top), ui.Small, image.Rect(area.Min.X, area.Min.Y, area.Max.X-g.Px(4), area.Min.Y+g.Px(16)), 1, ui.Faint)
		line := []geom.Vec{g.place(key{0, g.keys[0].value})}
		for _, k := range append(slices.Clone(g.keys), key{1, g.keys[len(g.keys)-1].value}) {
			line = append(line, g.place(k))
		}
		g.Pen.Line(1.5, ui.Blue, line...)
	}
	for i, k := range g.keys {
		g.Dot(g.place(k), 6, ui.Edge)
		g.Dot(g.place(k), 4, ui.If(i == g.Form.keys[g.slot.ID], ui.Accent, ui.Ink))
	}
}

func (g *graph) press(press ui.Press) *ui.Drag {
	area := g.area()
	read := func(at image.Point) (time, number float64) {
		time = geom.Clamp(float64(at.X-area.Min.X)/float64(area.Dx()), 0, 1)
		number = geom.Clamp(float64(area.Max.Y-at.Y)/float64(area.Dy()), 0, 1) * g.top
		return math.Round(time*100) / 100, math.Round(number*100) / 100
	}
	at := slices.IndexFunc(g.keys, func(k key) bool { return g.place(k).Sub(ui.Vec(press.At)).Length() < float64(g.Px(9)) })
	if press.Button != ebiten.MouseButtonLeft {
		if at >= 0 && len(g.keys) > 1 {
			g.keys = slices.Delete(g.keys, at, at+1)
			g.save()
		}
		return nil
	}
	added := at < 0
	if added {
		time, _ := read(press.At)
		for at = 0; at < len(g.keys) && g.keys[at].time <= time; {
			at++
		}
		g.keys = slices.Insert(g.keys, at, key{time, value.Text(g.gradient().At(time).String())})
	}
	g.Form.keys[g.slot.ID] = at
	return &ui.Drag{Lazy: !added, Move: func(to image.Point) {
		time, number := read(to)
		if at > 0 {
			time = max(time, g.keys[at-1].time)
		}
		if at+1 < len(g.keys) {
			time = min(time, g.keys[at+1].time)
		}
		g.keys[at] = key{time, ui.If(g.colours, g.keys[at].value, value.Number(number))}
		g.save()
	}}
}
