package ecs_test

import (
	"strings"
	"testing"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
)

func TestRegisteringRefusesClashesButMayHideABuiltIn(t *testing.T) {
	r := ecs.NewRegistry()
	kinds := r.Kinds(engine.Key{})
	if err := ecs.Register[red](r, "paint"); err != nil {
		t.Fatal(err)
	}
	builtIn := kinds.Named("paint")
	kinds.SealBuiltIn()
	if err := ecs.Register[green](r, "paint"); err != nil || kinds.Named("paint") == builtIn || builtIn.Name != "" {
		t.Fatalf("the built-in was not hidden: %v", err)
	}
	for want, err := range map[string]error{
		"the name is taken":  ecs.Register[mark](r, "paint"),
		"already registered": ecs.Register[green](r, "other"),
		"lower-case":         ecs.Register[mark](r, "9Mark"),
		"not a struct":       ecs.Register[int](r, "number"),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}
