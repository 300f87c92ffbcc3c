package levels

import (
	"math"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// numbers reads a list of exactly count distances. The result has that many, whatever is there.
func (f *fields) numbers(key string, count int) (numbers []float64, given bool) {
	numbers = make([]float64, count)
	v, given := f.get(key, value.KindList, "a list of numbers in [ ]")
	sound := len(v.Items) == count
	for i := 0; sound && i < count; i++ {
		numbers[i] = v.Items[i].Number
		sound = v.Items[i].Kind == value.KindNumber && math.Abs(numbers[i]) <= limit.Distance
	}
	if given && !sound {
		f.fail(v.Line, "%q must be a list of %d numbers, not %v", key, count, v)
	}
	return numbers, given && sound
}

func (f *fields) vector(key string) (geom.Vec, bool) {
	xy, given := f.numbers(key, 2)
	return geom.V(xy[0], xy[1]), given
}

// ownTable reads a table that the format only carries. An empty one is nothing.
func (f *fields) ownTable(key string) value.Value {
	if v, _ := f.get(key, value.KindTable, "a table in { }"); len(v.Members) > 0 {
		return v
	}
	return value.Value{}
}

func (f *fields) color(key string) geom.Color {
	v, ok := f.get(key, value.KindText, `a colour such as "#203040"`)
	if !ok {
		return geom.Color{}
	}
	color, err := geom.ParseColor(v.Text)
	if err != nil {
		f.fail(v.Line, "%q: %v", key, err)
	}
	return color
}

func (p *parser) parseSurroundings(f *fields) {
	level := &p.level
	level.Origin, _ = f.vector("origin")
	sides, _ := f.numbers("overhang", 4)
	level.Overhang = geom.Rect{Min: geom.V(sides[0], sides[1]), Max: geom.V(sides[2], sides[3])}
	level.World = f.text("world")
	for _, v := range f.within("neighbours", limit.Neighbours) {
		if f, ok := p.fields("a neighbour", v); ok && f.require("level") {
			level.Neighbours = append(level.Neighbours, Neighbour{f.text("level"), geom.V(f.distance("x"), f.distance("y")), v.Line})
			f.refuseRest()
		}
	}
}

func (p *parser) parseLegend(f *fields, layer *Layer) {
	for _, v := range f.within("legend", limit.Meanings) {
		if f, ok := p.fields("a meaning", v); ok && f.require("value") {
			layer.Legend = append(layer.Legend, Meaning{Cell(f.whole("value", 1, 1, limit.Tile)), f.text("name"), f.collision(), f.color("color")})
			f.refuseRest()
		}
	}
}

func (p *parser) parseLoose(f *fields, layer *Layer) {
	for _, v := range f.list("loose") {
		tile, ok := parseLooseTile(v.Text)
		if !ok {
			p.fail(v.Line, `a loose tile is its number, x, y and perhaps its opacity, as in "12x 40 8 0.5", not %v`, v)
			return
		}
		if set, _ := p.level.TilesetOf(tile.Cell); set == nil && p.tilesetsAreSound {
			p.fail(v.Line, "tile %d is in no tileset; %s", tile.Cell.Tile(), tileRanges(p.level.Tilesets))
			return
		}
		layer.Loose = append(layer.Loose, tile)
	}
}

func parseLooseTile(text string) (LooseTile, bool) {
	words := strings.Fields(text)
	if len(words) != 3 && len(words) != 4 {
		return LooseTile{}, false
	}
	cell, ok := parseCell(words[0])
	numbers := [3]float64{2: 1}
	for i, word := range words[1:] {
		n, err := strconv.ParseFloat(word, 64)
		numbers[i], ok = n, ok && err == nil && math.Abs(n) <= limit.Distance
	}
	return LooseTile{cell, geom.V(numbers[0], numbers[1]), numbers[2]}, ok && cell != 0 && numbers[2] >= 0 && numbers[2] <= 1
}

func (t LooseTile) encode() value.Value {
	text := encodeRow(Tiles, []Cell{t.Cell}) + " " + strconv.FormatFloat(t.At.X, 'f', -1, 64) + " " + strconv.FormatFloat(t.At.Y, 'f', -1, 64)
	if t.Opacity != 1 {
		text += " " + strconv.FormatFloat(t.Opacity, 'f', -1, 64)
	}
	return value.Text(text)
}

func (m Meaning) encode() value.Value {
	var r record
	r.add("value", value.Number(float64(m.Value)))
	r.text("name", m.Name)
	r.text("collision", string(m.Collision))
	r.color("color", m.Color)
	return r.table()
}

func (n Neighbour) encode() value.Value {
	var r record
	r.add("level", value.Text(n.Level))
	r.add("x", value.Number(n.At.X))
	r.add("y", value.Number(n.At.Y))
	return r.table()
}
