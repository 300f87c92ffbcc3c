// Package templates holds the games that `bound new` writes.
package templates

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/internal/value"
)

const modulePath = "github.com/bound-engine/bound"

//go:embed all:platformer all:shmup all:go
var embedded embed.FS

// Names lists the templates.
func Names() []string { return []string{"platformer", "shmup", "go"} }

// Files returns a new game's files by path. The go template is the platformer with more, and needs
// the folder of Bound's source; "" is the one that this program was built in.
func Files(template, title, clone string) (map[string][]byte, error) {
	files := map[string][]byte{}
	for _, layer := range []string{"platformer", template} {
		err := fs.WalkDir(embedded, layer, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				// The shmup takes only the editor's settings from the platformer.
				if template == "shmup" && layer != template && !strings.HasPrefix(name, layer+"/.") {
					return nil
				}
				files[strings.TrimSuffix(name[len(layer)+1:], ".tmpl")], err = embedded.ReadFile(name)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	// A JSON string is a TOML one too, but for the delete character.
	quoted := value.Text(strings.ReplaceAll(strings.ToValidUTF8(title, ""), "\x7f", "")).AppendJSON(nil)
	files["game.toml"] = bytes.Replace(files["game.toml"], []byte(`"My game"`), quoted, 1)
	if template == "go" {
		files["main.lua"] = append(files["main.lua"], files["more.lua"]...)
		delete(files, "more.lua")
		return files, addModule(files, clone)
	}
	return files, nil
}

// addModule gives a Go game the versions that Bound uses, so that it builds at once.
func addModule(files map[string][]byte, clone string) error {
	if _, here, _, _ := runtime.Caller(0); clone == "" {
		clone = filepath.Join(here, "..", "..", "..")
	}
	clone, _ = filepath.Abs(clone)
	module, err := os.ReadFile(filepath.Join(clone, "go.mod"))
	requirements, isBound := strings.CutPrefix(strings.ReplaceAll(string(module), "\r", ""), "module "+modulePath+"\n")
	if err == nil && isBound {
		files["go.sum"], err = os.ReadFile(filepath.Join(clone, "go.sum"))
	}
	if err != nil || !isBound {
		return fmt.Errorf("Bound's source is not in %s; give the folder of your clone with --bound", clone) //nolint:staticcheck // a name
	}
	files["go.mod"] = fmt.Appendf(nil, "module game\n%s\nrequire %s v0.0.0\n\nreplace %[2]s => %s\n", requirements, modulePath, strconv.Quote(clone))
	return nil
}
