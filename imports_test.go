package bound_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/bound-engine/bound"

// tiers lists the packages from the bottom up. One may import those of its own tier and below. A
// package that is not named has its parent's tier.
var tiers = [][]string{
	{"geom", "input", "ecs", "internal/alloctest", "internal/detmath", "internal/digest", "internal/engine", "internal/fault", "internal/font", "internal/gamepath", "internal/rawjson", "internal/schema", "internal/textfile", "internal/value"},
	{"physics", "bullets", "particles"},
	{"components"},
	{"systems", "levels", "internal/prefab", "internal/sprites", "internal/procedural", "internal/config"},
	{"internal/assets", "internal/stage"},
	{"scripting", "internal/luavm", "internal/reference"},
	{"internal/game", "internal/convert"},
	{"render"},
	{"internal/window", "internal/display", "internal/play", "internal/templates", "internal/cli"},
	{".", "editor"},
	{"cmd", "examples", "bench", "internal/artgen"},
}

func tierOf(pkg string) int {
	for name := pkg; name != "." || pkg == "."; name = path.Dir(name) {
		if tier := slices.IndexFunc(tiers, func(names []string) bool { return slices.Contains(names, name) }); tier >= 0 {
			return tier
		}
	}
	return -1
}

func TestImportsPointOneWay(t *testing.T) {
	checked := 0
	err := filepath.WalkDir(".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		pkg := filepath.ToSlash(filepath.Dir(name))
		if checked++; tierOf(pkg) < 0 {
			t.Errorf("%s is in no tier", pkg)
		}
		for _, spec := range file.Imports {
			imported := strings.Trim(spec.Path.Value, `"`)
			switch own, ours := strings.CutPrefix(imported, module); {
			case ours && tierOf(path.Join(".", own)) > tierOf(pkg):
				t.Errorf("%s imports %s, which is above it", name, imported)
			case strings.Contains(imported, "ebiten") && tierOf(pkg) < tierOf("render"):
				t.Errorf("%s is below render, and imports %s", name, imported)
			case strings.Contains(imported, "/ark") && pkg != "ecs":
				t.Errorf("%s imports Ark, which stays behind ecs", name)
			}
		}
		return nil
	})
	if err != nil || checked < 100 {
		t.Fatalf("checked %d files: %v", checked, err)
	}
}
