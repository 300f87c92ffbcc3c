package play

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/textfile"
	"github.com/bound-engine/bound/internal/window"
)

// sourceContext is how many lines are shown on each side of a faulty one.
const sourceContext = 3

// Describe returns an error for a terminal: each problem, with its traceback.
func Describe(err error) string {
	var lines []string
	for _, problem := range fault.Split(err) {
		lines = append(lines, problem.Error())
		for call := range strings.Lines(problem.Traceback) {
			lines = append(lines, "    "+strings.TrimSpace(call))
		}
	}
	return strings.Join(lines, "\n")
}

// describe works out what the window shows. A file that will not load comes first, since it stands
// in the way of mending anything else.
func (s *Session) describe() {
	err := s.halted
	if len(s.broken) > 0 {
		err = s.broken[slices.Sorted(maps.Keys(s.broken))[0]]
	}
	if s.problem = nil; err == nil {
		return
	}
	all := fault.Split(err)
	first := all[0]
	s.problem = &window.Problem{Place: first.File, Message: first.Message, Traceback: first.Traceback, Halted: s.halted != nil}
	if first.Line > 0 {
		s.problem.Place = fmt.Sprintf("%s:%d", first.File, first.Line)
	}
	if len(all) > 1 {
		s.problem.Message += fmt.Sprintf(" (and %d more, in the console)", len(all)-1)
	}
	source, _ := textfile.Read(s.options.Setup.Files, first.File) // without it, no lines are shown
	if lines := strings.Split(source, "\n"); source != "" && first.Line > 0 && first.Line <= len(lines) {
		s.problem.FirstLine, s.problem.Line = max(1, first.Line-sourceContext), first.Line
		s.problem.Source = lines[s.problem.FirstLine-1 : min(len(lines), first.Line+sourceContext)]
	}
	switch {
	case s.halted == nil && s.options.Replay != nil && first.File == s.options.Replay.File:
		s.problem.Note = "The game plays on."
	case s.halted == nil:
		s.problem.Note = "The old version runs on."
	case s.watcher != nil:
		s.problem.Note = strings.TrimSpace("Mend the file and save it, and the game goes on. F5 starts it afresh.\n" + s.note)
	default:
		s.problem.Note = s.note
	}
}
