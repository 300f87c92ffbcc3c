package value

import (
	"fmt"
	"math"
	"strconv"
	"unicode/utf8"
)

// AppendJSON appends v as JSON on one line. JSON has only finite numbers, so NaN is written as 0 and
// an infinity as the largest number.
func (v Value) AppendJSON(out []byte) []byte {
	switch v.Kind {
	case KindBool:
		return strconv.AppendBool(out, v.Bool)
	case KindNumber:
		return appendNumber(out, v.Number)
	case KindText:
		return appendText(out, v.Text)
	case KindList:
		out = append(out, '[')
		for i, item := range v.Items {
			if i > 0 {
				out = append(out, ", "...)
			}
			out = item.AppendJSON(out)
		}
		return append(out, ']')
	case KindTable:
		out = append(out, '{')
		for i, m := range v.Members {
			if i > 0 {
				out = append(out, ", "...)
			}
			out = m.Value.AppendJSON(append(appendText(out, m.Name), ": "...))
		}
		return append(out, '}')
	}
	return append(out, "null"...)
}

func appendNumber(out []byte, n float64) []byte {
	if n == 0 || math.IsNaN(n) {
		return append(out, '0')
	}
	if size := math.Abs(n); size < 1e-6 || size >= 1e21 {
		return strconv.AppendFloat(out, math.Copysign(min(size, math.MaxFloat64), n), 'e', -1, 64)
	}
	return strconv.AppendFloat(out, n, 'f', -1, 64)
}

func appendText(out []byte, text string) []byte {
	out = append(out, '"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r == '\n':
			out = append(out, `\n`...)
		case r == '\t':
			out = append(out, `\t`...)
		case r < ' ':
			out = fmt.Appendf(out, `\u%04x`, r)
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}
