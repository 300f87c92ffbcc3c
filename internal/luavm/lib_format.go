package luavm

import (
	"math"
	"strconv"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// directive is one conversion of string.format, which follows C's printf. Go's fmt differs from it in
// many corners.
type directive struct {
	flags            string
	width, precision int // the precision is -1 when it is not given
	verb             byte
}

func (d directive) has(flag byte) bool { return strings.IndexByte(d.flags, flag) >= 0 }

func (vm *VM) stringFormat(L *lua.LState) int {
	format, position := checkString(L, 1), 1
	var built strings.Builder
	for {
		text, rest, found := strings.Cut(format, "%")
		if vm.write(&built, text); !found {
			return give(L, lua.LString(built.String()))
		}
		if strings.HasPrefix(rest, "%") {
			vm.write(&built, "%")
			format = rest[1:]
			continue
		}
		if position++; position > L.GetTop() {
			argumentError(L, position, "no value")
		}
		var d directive
		d, format = parseDirective(L, rest)
		vm.charge(formatSteps + 4*max(d.precision, 0))
		vm.write(&built, vm.convert(L, d, position))
	}
}

func parseDirective(L *lua.LState, text string) (d directive, rest string) {
	rest = strings.TrimLeft(text, "-+ #0")
	if d.flags, d.precision = text[:len(text)-len(rest)], -1; len(d.flags) > 5 {
		fail(L, "invalid format (repeated flags)")
	}
	number := func() int {
		after := strings.TrimLeft(rest, "0123456789")
		digits := rest[:len(rest)-len(after)]
		if rest = after; len(digits) > 2 {
			fail(L, "invalid format (width or precision too long)")
		}
		value, _ := strconv.Atoi("0" + digits)
		return value
	}
	if d.width = number(); strings.HasPrefix(rest, ".") {
		rest = rest[1:]
		d.precision = number()
	}
	if rest == "" || strings.IndexByte("cdiouxXeEfgGqs", rest[0]) < 0 {
		fail(L, "invalid option '%%%s' to 'format'", rest[:min(len(rest), 1)])
	}
	d.verb = rest[0]
	return d, rest[1:]
}

func (vm *VM) convert(L *lua.LState, d directive, position int) string {
	switch d.verb {
	case 'q':
		text := checkString(L, position)
		vm.charge(len(text) / 2)
		return quote(text)
	case 's':
		text := checkString(L, position)
		if d.precision >= 0 {
			text = text[:min(len(text), d.precision)]
		}
		return d.pad("", text, false)
	case 'c':
		return d.pad("", string([]byte{byte(vm.checkInt(L, position))}), false)
	case 'd', 'i', 'o', 'u', 'x', 'X':
		return d.integer(vm.checkNumber(L, position))
	}
	return d.float(vm.checkNumber(L, position))
}

func quote(text string) string {
	quoted := append(make([]byte, 0, len(text)+2), '"')
	for i := range len(text) {
		switch c := text[i]; c {
		case '"', '\\', '\n':
			quoted = append(quoted, '\\', c)
		case '\r':
			quoted = append(quoted, `\r`...)
		case 0:
			quoted = append(quoted, `\000`...)
		default:
			quoted = append(quoted, c)
		}
	}
	return string(append(quoted, '"'))
}

func (d directive) pad(sign, body string, mayUseZeros bool) string {
	missing := max(d.width-len(sign)-len(body), 0)
	switch {
	case d.has('-'):
		return sign + body + strings.Repeat(" ", missing)
	case d.has('0') && mayUseZeros:
		return sign + strings.Repeat("0", missing) + body
	}
	return strings.Repeat(" ", missing) + sign + body
}

func (d directive) sign(negative bool) string {
	switch {
	case negative:
		return "-"
	case d.has('+'):
		return "+"
	case d.has(' '):
		return " "
	}
	return ""
}

func (d directive) integer(number float64) string {
	whole := truncate(number)
	magnitude, base, sign := uint64(whole), 10, ""
	if d.verb == 'd' || d.verb == 'i' {
		if sign = d.sign(whole < 0); whole < 0 {
			magnitude = -magnitude
		}
	} else if number >= 0x1p63 {
		magnitude = 1<<63 + uint64(truncate(number-0x1p63))
	}
	switch d.verb {
	case 'o':
		base = 8
	case 'x', 'X':
		if base = 16; d.has('#') && magnitude != 0 {
			sign = "0" + string(d.verb)
		}
	}
	digits := strconv.FormatUint(magnitude, base)
	if magnitude == 0 && d.precision == 0 {
		digits = ""
	}
	digits = strings.Repeat("0", max(d.precision-len(digits), 0)) + digits
	if d.verb == 'o' && d.has('#') && !strings.HasPrefix(digits, "0") {
		digits = "0" + digits
	}
	return d.pad(sign, d.inCase(digits), d.precision < 0)
}

func (d directive) inCase(text string) string {
	if d.verb < 'a' {
		return strings.ToUpper(text)
	}
	return text
}

func (d directive) float(number float64) string {
	sign, magnitude := d.sign(math.Signbit(number) && !math.IsNaN(number)), math.Abs(number)
	if math.IsNaN(number) || math.IsInf(number, 0) {
		return d.pad(sign, d.inCase(string(appendNumber(nil, magnitude))), false)
	}
	style, precision := d.verb|0x20, d.precision
	if precision < 0 {
		precision = 6
	}
	isShortest := style == 'g'
	if isShortest {
		style, precision = 'e', max(precision, 1)-1
		_, power, _ := strings.Cut(strconv.FormatFloat(magnitude, 'e', precision, 64), "e")
		if exponent, _ := strconv.Atoi(power); exponent >= -4 && exponent <= precision {
			style, precision = 'f', precision-exponent
		}
	}
	digits, exponent, hasExponent := strings.Cut(strconv.FormatFloat(magnitude, style, precision, 64), "e")
	switch {
	case d.has('#') && precision == 0:
		digits += "."
	case isShortest && !d.has('#') && precision > 0:
		digits = strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
	}
	if hasExponent {
		digits += "e" + exponent
	}
	return d.pad(sign, d.inCase(digits), true)
}
