package ecs_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/bound-engine/bound/ecs"
)

func TestSystemsRunInOrderUntilOneFails(t *testing.T) {
	w, s := ecs.NewWorld(ecs.NewRegistry()), ecs.NewSchedule[string]("early", "late")
	log, broken := "", errors.New("broken")
	system := func(name string) func(string) {
		return func(failing string) {
			if log += name; name == failing {
				w.Fail(broken)
				w.Fail(errors.New("a consequence"))
			}
		}
	}
	if err := errors.Join(
		s.Add("late", "d", system("d")), s.Add("early", "a", system("a")), s.AddBefore("d", "c", system("c")), s.Add("early", "b", system("b")),
	); err != nil {
		t.Fatal(err)
	}
	s.Observe = func(name string) { log += "(" + name + ")" }
	if err := s.Run(w, "b"); !errors.Is(err, broken) || log != "(a)a(b)b()" {
		t.Errorf("ran %s with error %v", log, err)
	}
	log, s.Observe = "", nil
	if err := s.Run(w, ""); err != nil || log != "abcd" {
		t.Errorf("ran %s with error %v", log, err)
	}
	for want, err := range map[string]error{
		`did you mean "late"`: s.Add("ltae", "x", system("x")),
		"unknown system":      s.AddBefore("nowhere", "x", system("x")),
		"needs a name":        s.Add("late", "x", nil),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}
