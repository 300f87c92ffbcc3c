package editor

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/scripting"
)

// openScript opens the script that mentions a name, or else main.lua.
func (e *editor) openScript(name string) {
	store, found := e.project.Game.Stage.Assets, scripting.MainFile
	for _, file := range store.List(".lua") {
		source, _ := store.ReadText(file) // one that cannot be read mentions nothing
		if name != "" && (strings.Contains(source, `prefab("`+name+`"`) || strings.Contains(source, "function "+name+"(")) {
			found = file
		}
	}
	e.openOutside(found)
}

// openOutside opens one of the game's files in the user's own editor.
func (e *editor) openOutside(file string) {
	opener := ui.If(runtime.GOOS == "darwin", "open -t", ui.If(runtime.GOOS == "windows", "notepad", "xdg-open"))
	words := strings.Fields(cmp.Or(strings.TrimSpace(os.Getenv("VISUAL")), opener))
	program := exec.Command(words[0], append(words[1:], filepath.Join(e.project.Dir, filepath.FromSlash(file)))...)
	if err := program.Start(); err != nil {
		e.try(fmt.Errorf("could not open %s; set VISUAL to your editor's command: %w", file, err))
		return
	}
	go func() { _ = program.Wait() }() // how it ends is the user's affair
	e.tell("Opened %s with %s", file, words[0])
}
