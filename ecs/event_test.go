package ecs_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bound-engine/bound/ecs"
)

func TestEventsOfAllTypesArriveInOrderAfterTheSystem(t *testing.T) {
	w, log := ecs.NewWorld(ecs.NewRegistry()), ""
	ecs.On(w, func(e red) {
		if log += fmt.Sprint(" red", e.N); e.N == 1 {
			ecs.Emit(w, red{4})
			settle(t, w)
		}
	})
	ecs.On(w, func(e green) { log += fmt.Sprint(" green", e.N) })
	ecs.On(w, func(green) { log += "+" })
	ecs.Emit(w, red{1})
	ecs.Emit(w, mark{})
	ecs.Emit(w, green{N: 2})
	ecs.Emit(w, red{3})
	log += "first"
	settle(t, w)
	settle(t, w)
	if want := "first red1 green2+ red3 red4"; log != want {
		t.Errorf("got %q, want %q", log, want)
	}
}

func TestAnEndlessEchoIsAnErrorAndThenForgotten(t *testing.T) {
	w := ecs.NewWorld(ecs.NewRegistry())
	ecs.On(w, func(e red) { ecs.Emit(w, e) })
	ecs.Emit(w, red{})
	if err := w.Settle(); err == nil || !strings.Contains(err.Error(), "event red") {
		t.Errorf("error: %v", err)
	}
	settle(t, w)
}
