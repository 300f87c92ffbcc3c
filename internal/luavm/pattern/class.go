package pattern

import "strings"

// itemEnd returns where the single-character item at p ends.
func (m *Matcher) itemEnd(p int) int {
	switch m.pattern[p] {
	case '%':
		if p+1 == len(m.pattern) {
			m.host.Fail("malformed pattern (ends with '%')")
		}
		return p + 2
	case '[':
		first := p + 1
		if m.patternAt(first) == '^' {
			first++
		}
		for i := first; i < len(m.pattern); i++ {
			if m.pattern[i] == ']' && i > first {
				m.work += i - p
				return i + 1
			}
			if m.pattern[i] == '%' {
				i++
			}
		}
		m.host.Fail("malformed pattern (missing ']')")
	}
	return p + 1
}

// accepts reports whether a single-character item matches c.
func accepts(item string, c byte) bool {
	switch item[0] {
	case '.':
		return true
	case '%':
		return inClass(item[1], c)
	case '[':
		set, negated := strings.CutPrefix(item[1:len(item)-1], "^")
		return inSet(set, c) != negated
	}
	return item[0] == c
}

func inSet(set string, c byte) bool {
	for set != "" {
		found, size := set[0] == c, 1
		if set[0] == '%' && len(set) > 1 {
			found, size = inClass(set[1], c), 2
		} else if len(set) > 2 && set[1] == '-' {
			found, size = set[0] <= c && c <= set[2], 3
		}
		if found {
			return true
		}
		set = set[size:]
	}
	return false
}

// inClass matches what follows a percent sign. Classes are those of ASCII, whatever the locale.
func inClass(class, c byte) bool {
	lower, upper, digit := c >= 'a' && c <= 'z', c >= 'A' && c <= 'Z', c >= '0' && c <= '9'
	name, negated := class, class >= 'A' && class <= 'Z'
	if negated {
		name += 'a' - 'A'
	}
	var found bool
	switch name {
	case 'a':
		found = lower || upper
	case 'c':
		found = c < ' ' || c == 0x7f
	case 'd':
		found = digit
	case 'l':
		found = lower
	case 'p':
		found = c > ' ' && c < 0x7f && !lower && !upper && !digit
	case 's':
		found = c == ' ' || c >= '\t' && c <= '\r'
	case 'u':
		found = upper
	case 'w':
		found = lower || upper || digit
	case 'x':
		found = digit || c|0x20 >= 'a' && c|0x20 <= 'f'
	case 'z':
		found = c == 0
	default:
		return class == c
	}
	return found != negated
}
