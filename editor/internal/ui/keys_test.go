package ui

import (
	"strings"
	"testing"
)

func TestTypingInASlowFrameIsNotTakenForShortcuts(t *testing.T) {
	for _, c := range []struct{ chords, letters, before, after string }{
		{"Ctrl+Z", "", "Ctrl+Z", ""},
		{"Ctrl+A Ctrl+D Ctrl+F", "da", "Ctrl+F", "A D"},
		{"Ctrl+Enter Ctrl+P Ctrl+S Ctrl+Space", "s ", "Ctrl+P", "S Space Enter"},
		{"B", "b", "", "B"},
	} {
		before, after := inOrder(strings.Fields(c.chords), c.letters)
		if strings.Join(before, " ") != c.before || strings.Join(after, " ") != c.after {
			t.Errorf("%q with %q gave %v, then %v", c.chords, c.letters, before, after)
		}
	}
}
