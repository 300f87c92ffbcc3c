package play

import (
	"slices"
	"strings"
)

const (
	maxLogLines  = 500
	maxLogLength = 2000
)

// log keeps the last lines written to it.
type log struct {
	lines   []string
	partial string
}

func (l *log) Write(p []byte) (int, error) {
	for piece := range strings.Lines(string(p)) {
		text, whole := strings.CutSuffix(piece, "\n")
		if l.partial += text[:min(len(text), max(0, maxLogLength-len(l.partial)))]; whole {
			l.lines, l.partial = append(l.lines, strings.Clone(l.partial)), ""
		}
		if len(l.lines) > maxLogLines {
			l.lines = slices.Delete(l.lines, 0, maxLogLines/5)
		}
	}
	return len(p), nil
}
