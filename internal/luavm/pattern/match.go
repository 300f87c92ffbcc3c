// Package pattern matches Lua 5.1's string patterns, and accounts for the work that it does.
package pattern

import "strings"

const (
	maxCaptures = 32
	maxDepth    = 2000 // of choices that may have to be taken back
	// Work is counted in characters looked at, and reported in batches.
	workPerStep = 2
	workBatch   = 1 << 10
)

// Host is the machine that a match runs for. Both methods end the match by panicking: Fail always,
// and Charge when there are no steps left.
type Host interface {
	Charge(steps int)
	Fail(message string)
}

// Capture is a part of the subject. A position capture has only a Start.
type Capture struct {
	Start, End int
	IsPosition bool
}

const unfinished = -1

// Matcher looks for one pattern in one subject.
type Matcher struct {
	host             Host
	subject, pattern string
	captures         [maxCaptures]Capture
	count            int
	work             int
}

// New returns a Matcher. A leading "^" is the caller's to deal with.
func New(host Host, subject, pattern string) Matcher {
	return Matcher{host: host, subject: subject, pattern: pattern}
}

// Find returns the first match that starts at from or, unless anchored, after it.
func (m *Matcher) Find(from int, anchored bool) (start, end int, found bool) {
	for start = from; start <= len(m.subject); start++ {
		m.count = 0
		if end = m.match(start, 0, 0); end >= 0 || anchored {
			found = end >= 0
			break
		}
	}
	m.report()
	return start, end, found
}

// Count returns how many captures the last match made.
func (m *Matcher) Count() int { return m.count }

// Capture returns a capture of the last match, counting from 0.
func (m *Matcher) Capture(index int) Capture {
	if index >= m.count {
		m.host.Fail("invalid capture index")
	}
	if m.captures[index].End == unfinished {
		m.host.Fail("unfinished capture")
	}
	return m.captures[index]
}

func (m *Matcher) report() {
	m.host.Charge(m.work / workPerStep)
	m.work = 0
}

func (m *Matcher) spend(work int) {
	if m.work += work; m.work > workBatch {
		m.report()
	}
}

func (m *Matcher) patternAt(p int) byte {
	if p < len(m.pattern) {
		return m.pattern[p]
	}
	return 0
}

func (m *Matcher) subjectAt(s int) byte {
	if s >= 0 && s < len(m.subject) {
		return m.subject[s]
	}
	return 0
}

func (m *Matcher) acceptsAt(s int, item string) bool {
	m.spend(len(item))
	return s < len(m.subject) && accepts(item, m.subject[s])
}

// match returns where the pattern from p, tried on the subject from s, ends, or -1.
func (m *Matcher) match(s, p, depth int) int {
	if depth > maxDepth {
		m.host.Fail("pattern too complex")
	}
	for s >= 0 && p < len(m.pattern) {
		m.spend(2)
		switch c, next := m.pattern[p], m.patternAt(p+1); {
		case c == '(':
			return m.open(s, p+1, depth+1)
		case c == ')':
			return m.close(s, p+1, depth+1)
		case c == '$' && p+1 == len(m.pattern):
			if s < len(m.subject) {
				return -1
			}
			p++
		case c == '%' && next == 'b':
			s, p = m.balanced(s, p+2), p+4
		case c == '%' && next == 'f':
			s, p = m.frontier(s, p+2)
		case c == '%' && next >= '0' && next <= '9':
			s, p = m.again(s, int(next)-'1'), p+2
		default:
			item := m.pattern[p:m.itemEnd(p)]
			p += len(item)
			if quantifier := m.patternAt(p); quantifier == '*' || quantifier == '+' || quantifier == '-' || quantifier == '?' {
				return m.repeat(s, item, quantifier, p+1, depth+1)
			}
			if !m.acceptsAt(s, item) {
				return -1
			}
			s++
		}
	}
	return s
}

// repeat matches item as often as its quantifier prefers and the pattern from rest allows.
func (m *Matcher) repeat(s int, item string, quantifier byte, rest, depth int) int {
	if quantifier == '-' {
		for ; ; s++ {
			if end := m.match(s, rest, depth); end >= 0 || !m.acceptsAt(s, item) {
				return end
			}
		}
	}
	least, most := s, s
	for m.acceptsAt(most, item) && (quantifier != '?' || most == s) {
		most++
	}
	if quantifier == '+' {
		least++
	}
	for ; most >= least; most-- {
		if end := m.match(most, rest, depth); end >= 0 {
			return end
		}
	}
	return -1
}

func (m *Matcher) open(s, p, depth int) int {
	if m.count == maxCaptures {
		m.host.Fail("too many captures")
	}
	capture := Capture{Start: s, End: unfinished}
	if m.patternAt(p) == ')' {
		capture, p = Capture{Start: s, IsPosition: true}, p+1
	}
	m.captures[m.count] = capture
	m.count++
	end := m.match(s, p, depth)
	if end < 0 {
		m.count--
	}
	return end
}

func (m *Matcher) close(s, p, depth int) int {
	for i := m.count - 1; i >= 0; i-- {
		if capture := &m.captures[i]; capture.End == unfinished {
			capture.End = s
			end := m.match(s, p, depth)
			if end < 0 {
				capture.End = unfinished
			}
			return end
		}
	}
	m.host.Fail("invalid pattern capture")
	return -1
}

func (m *Matcher) balanced(s, p int) int {
	if p+1 >= len(m.pattern) {
		m.host.Fail("unbalanced pattern")
	}
	opener, closer := m.pattern[p], m.pattern[p+1]
	if s == len(m.subject) || m.subject[s] != opener {
		return -1
	}
	for i, open := s+1, 1; i < len(m.subject); i++ {
		m.spend(1)
		switch m.subject[i] {
		case closer:
			if open--; open == 0 {
				return i + 1
			}
		case opener:
			open++
		}
	}
	return -1
}

func (m *Matcher) frontier(s, p int) (nextS, nextP int) {
	if m.patternAt(p) != '[' {
		m.host.Fail("missing '[' after '%f' in pattern")
	}
	set := m.pattern[p:m.itemEnd(p)]
	if accepts(set, m.subjectAt(s-1)) || !accepts(set, m.subjectAt(s)) {
		s = -1
	}
	return s, p + len(set)
}

// again matches the text of an earlier capture.
func (m *Matcher) again(s, index int) int {
	if index < 0 || index >= m.count || m.captures[index].End == unfinished {
		m.host.Fail("invalid capture index")
	}
	capture := m.captures[index]
	if capture.IsPosition {
		return -1
	}
	text := m.subject[capture.Start:capture.End]
	if m.spend(len(text) / 8); !strings.HasPrefix(m.subject[s:], text) {
		return -1
	}
	return s + len(text)
}
