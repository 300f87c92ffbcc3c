package levels

import (
	"math"
	"slices"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/levels/internal/limit"
)

// fields reads the keys of one JSON table. A value of the wrong sort is reported and replaced by
// its default, so that reading goes on to find the file's other problems.
type fields struct {
	*parser
	what  string // "a layer", for messages
	table value.Value
	known []string // the keys asked for so far
}

func (p *parser) fields(what string, v value.Value) (*fields, bool) {
	if v.Kind != value.KindTable {
		p.fail(v.Line, "%s must be a table in { }, not %v", what, v)
	}
	return &fields{parser: p, what: what, table: v}, v.Kind == value.KindTable
}

func (f *fields) get(key string, kind value.Kind, wanted string) (value.Value, bool) {
	f.known = append(f.known, key)
	v, ok := f.table.Get(key)
	if ok && v.Kind != kind {
		f.fail(v.Line, "%q must be %s, not %v", key, wanted, v)
		return value.Value{Line: v.Line}, false
	}
	return v, ok
}

// require reports the keys that are missing, and returns whether there are none.
func (f *fields) require(keys ...string) bool {
	complete := true
	for _, key := range keys {
		if _, ok := f.table.Get(key); ok {
			continue
		}
		complete = false
		var present []string
		for _, m := range f.table.Members[:min(len(f.table.Members), 100)] {
			present = append(present, m.Name)
		}
		if slip := fault.Nearest(key, present); slip != "" {
			f.fail(f.line(slip), "%s needs %q; is %q a slip for it?", f.what, key, slip)
		} else {
			f.fail(f.table.Line, "%s needs %q", f.what, key)
		}
	}
	return complete
}

// line returns the line of a key, or that of the table when it has no such key.
func (f *fields) line(key string) int {
	v, _ := f.table.Get(key)
	return max(v.Line, f.table.Line)
}

func (f *fields) text(key string) string {
	v, _ := f.get(key, value.KindText, "text in quotes")
	return v.Text
}

func (f *fields) flag(key string) bool {
	v, _ := f.get(key, value.KindBool, "true or false")
	return v.Bool
}

func (f *fields) list(key string) []value.Value {
	v, _ := f.get(key, value.KindList, "a list in [ ]")
	return v.Items
}

func (f *fields) number(key string, fallback, low, high float64) float64 {
	v, ok := f.get(key, value.KindNumber, "a number")
	if !ok {
		return fallback
	}
	if v.Number < low || v.Number > high {
		f.fail(v.Line, "%q must be from %v to %v, not %v", key, value.Number(low), value.Number(high), v)
		return fallback
	}
	return v.Number
}

func (f *fields) distance(key string) float64 {
	return f.number(key, 0, -limit.Distance, limit.Distance)
}

func (f *fields) whole(key string, fallback, low, high int) int {
	n := f.number(key, float64(fallback), float64(low), float64(high))
	if n != math.Trunc(n) {
		f.fail(f.line(key), "%q must be a whole number, not %v", key, n)
	}
	return int(n)
}

func (f *fields) choice(key string, choices ...string) string {
	v, ok := f.get(key, value.KindText, "text in quotes")
	if ok && !slices.Contains(choices, v.Text) {
		f.fail(v.Line, "%v", fault.Unknown(key, v.Text, choices))
		return ""
	}
	return v.Text
}

func (f *fields) collision() Collision {
	return Collision(f.choice("collision", string(None), string(Solid), string(OneWay), string(Ladder), string(Hazard)))
}

// rest returns a table of the keys that were not asked for.
func (f *fields) rest() value.Value {
	rest := value.Value{Kind: value.KindTable, Line: f.table.Line}
	for _, m := range f.table.Members {
		if !slices.Contains(f.known, m.Name) {
			rest.Members = append(rest.Members, m)
		}
	}
	return rest
}

// refuseRest reports the keys that were not asked for.
func (f *fields) refuseRest() {
	for _, m := range f.rest().Members {
		if f.full() {
			return
		}
		f.fail(m.Value.Line, "unknown key %.60q in %s; %s", m.Name, f.what, fault.Hint(m.Name, f.known))
	}
}
