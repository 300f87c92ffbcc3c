package window

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestWrap(t *testing.T) {
	for text, want := range map[string][]string{
		"one two three": {"one two", "three"},
		"ééééééééé":     {"éééééééé", "é"},
		"\ta\r\n\nb\n":  {"  a", "", "b"},
	} {
		if got := wrap(text, 8); !slices.Equal(got, want) {
			t.Errorf("wrap(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestAProblemKeepsWhatMattersInAnyRoom(t *testing.T) {
	p := Problem{
		Place: "main.lua:12", Message: strings.Repeat("went wrong ", 500), Traceback: strings.Repeat("in a function\n", 200),
		Source: []string{"a", "b", "culprit", strings.Repeat("d", 300), "e"}, FirstLine: 10, Line: 12, Note: "save it",
	}
	for _, p.Halted = range []bool{true, false} {
		for _, lines := range []int{6, 12, 40} {
			rows, all := p.layOut(30, lines), ""
			for _, r := range rows {
				if all += r.number + r.words + "\n"; utf8.RuneCountInString(r.words) > 31 || (r.kind == faultRow) != (r.number == "12") {
					t.Errorf("row %+v", r)
				}
			}
			for _, want := range []string{"main.lua:12\nwent wrong", "…\n", "12culprit", "save it"} {
				if !strings.Contains(all, want) || len(rows) > lines {
					t.Errorf("in %d lines, halted %v, want %q in:\n%s", lines, p.Halted, want, all)
				}
			}
		}
	}
}

func TestPromptEditingAndHistory(t *testing.T) {
	var p prompt
	write := func(text string) {
		for _, letter := range text {
			p.insert(letter)
		}
	}
	expect := func(want string) {
		t.Helper()
		if got := string(p.text[:p.caret]) + "|" + string(p.text[p.caret:]); got != want {
			t.Fatalf("the line is %q, want %q", got, want)
		}
	}
	p.erase(p.beside(-1, false))
	write("hero.run_speed = é")
	p.erase(p.beside(-1, false))
	p.caret = p.beside(-1, true)
	expect("hero.|run_speed = ")
	p.erase(p.beside(1, true))
	write("x")
	expect("hero.x| = ")
	p.submit()
	for range 2 {
		write("second")
		p.submit()
	}
	write("draft")
	for _, step := range []struct {
		lines int
		want  string
	}{{-1, "draft|"}, {1, "second|"}, {1, "hero.x =|"}, {1, "hero.x =|"}, {-1, "second|"}, {-1, "draft|"}} {
		p.recall(step.lines)
		expect(step.want)
	}
}
