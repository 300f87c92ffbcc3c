package reference_test

import (
	"bytes"
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/luavm"
	"github.com/bound-engine/bound/internal/reference"
	"github.com/bound-engine/bound/scripting"
)

var update = flag.Bool("update", false, "write the files in docs/")

type Fuel struct {
	Litres float64 `default:"4" range:"0,9" unit:"l"`
}

func manual(t *testing.T, withFuel bool) *reference.Manual {
	registry := ecs.NewRegistry()
	err := components.Register(registry)
	if withFuel && err == nil {
		err = ecs.Register[Fuel](registry, "fuel")
	}
	if err != nil {
		t.Fatal(err)
	}
	source := "package reference_test\n// Fuel burns.\ntype Fuel struct {\n// Litres is what is left.\nLitres float64\n}"
	return reference.New(scripting.Describe(engine.Key{}), registry.Kinds(engine.Key{}), fstest.MapFS{"fuel.go": {Data: []byte(source)}})
}

func TestDocsAreCurrent(t *testing.T) {
	m := manual(t, false)
	for name, want := range map[string][]byte{"../../docs/reference.md": m.Markdown(), "../../docs/bound.lua": m.Annotations()} {
		if *update {
			if err := os.WriteFile(name, want, 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got, _ := os.ReadFile(name); !bytes.Equal(got, want) {
			t.Errorf("%s is stale; run: go test ./internal/reference -update", name)
		}
	}
}

func TestAnnotationsAreLuaAndNameOnlyKnownTypes(t *testing.T) {
	text := string(manual(t, true).Annotations())
	vm, err := luavm.New(luavm.Options{})
	if err == nil {
		_, err = vm.Load("bound.lua", text)
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range regexp.MustCompile(`bound\.[A-Z]\w*`).FindAllString(text, -1) {
		if !regexp.MustCompile(`---@(class|alias) ` + regexp.QuoteMeta(name) + `\b`).MatchString(text) {
			t.Fatalf("%s is used but not declared", name)
		}
	}
}

func TestAGamesOwnComponentIsListed(t *testing.T) {
	m := manual(t, true)
	for _, text := range []string{string(m.Markdown()), string(m.Annotations())} {
		if !strings.Contains(text, "`fuel` burns.") || !strings.Contains(text, "hat is left. (default 4; from 0 to 9; in l)") {
			t.Errorf("the component is missing from:\n%.200s", text)
		}
	}
}
