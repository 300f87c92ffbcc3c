package editor

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path"
	"strings"
	"time"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/play"
	"github.com/bound-engine/bound/internal/reference"
	"github.com/bound-engine/bound/particles"
	"github.com/bound-engine/bound/render"
)

// outside is what is known of other programs' changes.
type outside struct {
	watcher  *play.Watcher // nil where the system allows no more
	changed  bool
	polled   time.Time
	asked    map[*document.File]bool
	revision int // of all the open files, as the panels show them
}

func (e *editor) setup() game.Setup {
	return game.Setup{Extend: e.request.Extend, CheckShader: render.CheckShader}
}

func (e *editor) openProject() error {
	project, err := document.Open(e.request.Folder, e.setup())
	if errors.Is(err, document.ErrNoGame) {
		return nil
	} else if err != nil {
		return err
	}
	e.adopt(project)
	if e.request.Level != "" {
		level, err := project.OpenLevel(e.request.Level)
		if err == nil {
			e.show(level)
		}
		return err
	}
	e.openLevel(project.FirstLevel())
	return nil
}

func (e *editor) makeGame() {
	if project, err := document.Create(e.request.Folder, e.setup()); e.try(err) {
		e.adopt(project)
		e.openLevel(project.FirstLevel())
	}
}

func (e *editor) adopt(project *document.Project) {
	e.project, e.outside.asked = project, map[*document.File]bool{}
	e.form.Comments = reference.ReadComments(os.DirFS(project.Dir), particles.Comments(engine.Key{}))
	var err error
	if e.outside.watcher, err = play.Watch(project.Dir); err != nil {
		e.try(fmt.Errorf("changes to scripts and art will not be noticed: %w", err))
	}
}

func (e *editor) openLevel(name string) {
	if name == "" {
		return
	}
	level, err := e.project.OpenLevel(name)
	if err != nil {
		e.Dialog("This level cannot be opened", err.Error()+"\nThe file has not been changed.", nil, ui.Answer{Label: "OK"})
		return
	}
	if e.show(level); path.Ext(name) != "" && name != level.Path {
		e.tell("This is a copy, in %s. %s is never changed.", level.Path, name)
	}
}

func (e *editor) levelItems() (items []ui.Item) {
	for _, name := range e.project.Levels() {
		items = append(items, ui.Item{
			Label: name, Icon: ui.IconMap, Checked: e.level != nil && name == e.level.Name(), Run: func() { e.openLevel(name) },
			Note: ui.If(path.Ext(name) == "", "", "opens a copy"),
		})
	}
	return items
}

func (e *editor) revision() (sum int) {
	for _, file := range e.project.Files() {
		sum += file.Revision()
	}
	return sum
}

func (e *editor) watchFiles(now time.Time) {
	o := &e.outside
	if e.Dragging() {
		return
	}
	if now.Sub(o.polled) >= pollPeriod {
		o.polled = now
		e.try(e.project.Poll())
		e.takeInChanges(now)
	}
	if revision := e.revision(); revision != o.revision {
		o.revision = revision
		e.checks.expire(now)
		e.Refresh()
	}
	for _, file := range e.project.Files() {
		if o.asked[file] = o.asked[file] && file.Conflict(); file.Conflict() && !o.asked[file] && !e.Modal() && e.playing == nil {
			e.askConflict(file)
		}
		if file.Recovered && !e.Modal() {
			file.Recovered = false
			e.Dialog("Unsaved work was recovered", file.Path+" had changes that were not saved when the editor last ended. They are back.", nil,
				ui.Answer{Label: "Use the saved file", Run: file.Reload}, ui.Answer{Label: "Keep them"})
		}
	}
}

// takeInChanges reads the game afresh when a script or a picture has been saved.
func (e *editor) takeInChanges(now time.Time) {
	o := &e.outside
	if o.watcher == nil {
		return
	}
	open := map[string]bool{}
	for _, file := range e.project.Files() {
		open[file.Path] = true
	}
	for _, file := range o.watcher.Changed(now) {
		o.changed = o.changed || !open[file]
	}
	if o.changed && e.playing == nil {
		o.changed = false
		e.try(e.project.Refresh())
		e.forgetPictures()
		e.checks.expire(now)
		e.Refresh()
	}
}

func (e *editor) askConflict(file *document.File) {
	e.outside.asked[file] = true
	e.Dialog("Another program changed "+path.Base(file.Path),
		"Loading its version is a step that you can undo. If you save yours, a copy of its version goes in .bound/replaced.", nil,
		ui.Answer{Label: "Load its version", Run: file.Reload}, ui.Answer{Label: "Save mine", Run: file.Overwrite}, ui.Answer{Label: "Decide later"})
}

// save saves every file, and reports whether all went well.
func (e *editor) save() bool {
	var names []string
	for _, file := range e.project.Unsaved() {
		if err := file.Save(); errors.Is(err, document.ErrChangedOutside) {
			e.askConflict(file)
			return false
		} else if err != nil {
			e.Dialog("Could not save "+path.Base(file.Path), err.Error()+"\nThe file is as it was, and your work is still here.", nil, ui.Answer{Label: "OK"})
			return false
		}
		names = append(names, file.Path)
	}
	e.tell("Saved %s", cmp.Or(strings.Join(names, ", "), "already"))
	return true
}

func (e *editor) quit() {
	e.CancelDrag()
	for e.Commit(); e.Modal(); {
		e.Close()
	}
	if e.done = !e.unsaved(); e.done {
		return
	}
	var names []string
	for _, file := range e.project.Unsaved() {
		names = append(names, file.Path)
	}
	e.Dialog("Save before closing?", "There is unsaved work in "+strings.Join(names, ", ")+".", nil,
		ui.Answer{Label: "Don't save", Run: func() error { e.project.Discard(); e.done = true; return nil }},
		ui.Answer{Label: "Cancel"},
		ui.Answer{Label: "Save", Run: func() error { e.done = e.save(); return nil }})
}
