package particles

import (
	"fmt"
	"reflect"
	"unsafe"

	"github.com/bound-engine/bound/internal/schema"
	"github.com/bound-engine/bound/internal/value"
)

// Encode returns the effect as a file that Parse reads: a field a line, leaving out those at their
// default.
func (e *Effect) Encode() []byte {
	out := fmt.Appendf(nil, "{\n  \"version\": %d,\n", formatVersion)
	if e.Prewarm != 0 {
		out = append(value.Number(e.Prewarm).AppendJSON(append(out, `  "prewarm": `...)), ",\n"...)
	}
	out = append(out, `  "parts": [`...)
	t, plain := describe().Field("parts").Type.Elem, NewPart()
	for i := range e.Parts {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, "\n    {"...)
		comma := ""
		for _, f := range t.Fields {
			if v := encodeField(f, &e.Parts[i]); !v.Equal(encodeField(f, &plain)) {
				out, comma = v.AppendJSON(fmt.Appendf(out, "%s\n      %q: ", comma, f.Name)), ","
			}
		}
		out = append(out, "\n    }"...)
	}
	return append(out, "\n  ]\n}\n"...)
}

// encodeField returns a field in its shortest spelling.
func encodeField(f *schema.Field, part *Part) value.Value {
	v := f.Type.Encode(unsafe.Add(unsafe.Pointer(part), f.Offset))
	switch f.Type.Go {
	case reflect.TypeFor[Range]():
		if len(v.Items) == 0 {
			return value.Number(0)
		}
	case reflect.TypeFor[Curve](), reflect.TypeFor[Gradient]():
		v = encodeKeys(v.Items)
	default:
		return v
	}
	if len(v.Items) == 1 && v.Items[0].Kind != value.KindList {
		return v.Items[0]
	}
	return v
}

func encodeKeys(keys []value.Value) value.Value {
	values, pairs, even := value.List(), value.List(), true
	for i, key := range keys {
		time, level := key.Members[0].Value, key.Members[1].Value
		even = even && time.Number == float64(i)/float64(max(len(keys)-1, 1))
		values.Items, pairs.Items = append(values.Items, level), append(pairs.Items, value.List(time, level))
	}
	if even {
		return values
	}
	return pairs
}
