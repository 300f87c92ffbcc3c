package levels

import (
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// record is a JSON table being written. Its typed methods leave out a value that is the default.
type record []value.Member

func (r *record) add(key string, v value.Value) { *r = append(*r, value.Member{Name: key, Value: v}) }

func (r *record) text(key, text string) {
	if text != "" {
		r.add(key, value.Text(text))
	}
}

func (r *record) number(key string, n, fallback float64) {
	if n != fallback {
		r.add(key, value.Number(n))
	}
}

func (r *record) whole(key string, n, fallback int) { r.number(key, float64(n), float64(fallback)) }

func (r *record) list(key string, items []value.Value) {
	if len(items) > 0 {
		r.add(key, value.List(items...))
	}
}

func (r *record) flag(key string, set bool) {
	if set {
		r.add(key, value.Bool(true))
	}
}

func (r *record) color(key string, color geom.Color) {
	if color != (geom.Color{}) {
		r.text(key, color.String())
	}
}

func (r *record) numbers(key string, given bool, numbers ...float64) {
	if given {
		list := value.List()
		for _, n := range numbers {
			list.Items = append(list.Items, value.Number(n))
		}
		r.add(key, list)
	}
}

func (r *record) ownTable(key string, table value.Value) {
	if len(table.Members) > 0 {
		r.add(key, table)
	}
}

// carry adds a table's members, except those that would repeat a key of the format.
func (r *record) carry(table value.Value, reserved func(key string) bool) {
	for _, m := range table.Members {
		if !reserved(m.Name) {
			*r = append(*r, m)
		}
	}
}

func (r *record) table() value.Value { return value.Table(*r...) }

// appendWithList writes the record on one line, and then a last key whose items take a line each.
func (r *record) appendWithList(out []byte, key string, count int, item func(i int) value.Value) []byte {
	return appendList(r.table().AppendJSON(out), key, count, item)
}

// appendList reopens the table that out ends with, to add a key whose items take a line each.
func appendList(out []byte, key string, count int, item func(i int) value.Value) []byte {
	out = append(out[:len(out)-len("}")], `, "`+key+`": `...)
	out = appendLines(out, "    ", count, func(out []byte, i int) []byte { return item(i).AppendJSON(out) })
	return append(out, '}')
}

// appendLines writes a list with an item a line; indent is that of the line on which it opens.
func appendLines(out []byte, indent string, count int, appendItem func(out []byte, i int) []byte) []byte {
	out = append(out, '[')
	for i := range count {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendItem(append(out, "\n  "+indent...), i)
	}
	return append(out, "\n"+indent+"]"...)
}
