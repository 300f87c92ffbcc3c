package editor

import (
	"fmt"
	"strconv"
	"time"

	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/internal/assets"
)

const (
	checkDelay   = 700 * time.Millisecond
	mostProblems = 200
)

// checks keeps the list of problems up to date, on another goroutine.
type checks struct {
	shown    bool
	problems []document.Problem
	current  bool
	due      time.Time
	result   chan []document.Problem // nil unless a check is running
}

func (c *checks) expire(now time.Time) { c.current, c.due = false, now.Add(checkDelay) }

func (e *editor) watchProblems(now time.Time) {
	c := &e.checks
	select {
	case c.problems = <-c.result:
		c.result = nil
		e.Refresh()
	default:
	}
	if !c.current && c.result == nil && now.After(c.due) && !e.Dragging() && e.playing == nil {
		check, result := e.project.Checker(), make(chan []document.Problem, 1)
		c.current, c.result = true, result
		go func() { result <- check() }()
	}
}

func (e *editor) problemsButton() ui.Node {
	count := len(e.checks.problems)
	words := ui.If(count == 0, "No problems", ui.If(count == 1, "1 problem", fmt.Sprintf("%d problems", count)))
	button := e.Button("Problems", ui.If(count == 0, ui.IconCheck, ui.IconWarning), words, ui.If(count == 0, ui.Dim, ui.Chosen), e.action(e.command("Problems")))
	return button.Tipped("What `bound check` finds, unsaved work included (F8)")
}

func (e *editor) problemsPanel() ui.Node {
	var rows []ui.Node
	for i, problem := range e.checks.problems[:min(len(e.checks.problems), mostProblems)] {
		rows = append(rows, e.Entry("problem/"+strconv.Itoa(i), ui.Item{
			Label: problem.Message, Tip: problem.Message, Note: problem.File + ui.If(problem.Line > 0, ":"+strconv.Itoa(problem.Line), ""),
			Icon: ui.IconWarning, Tint: ui.If(problem.Warning, ui.Accent, ui.Red), Run: func() { e.goToProblem(problem) },
		}, false))
	}
	if len(rows) == 0 {
		rows = append(rows, e.Label("Nothing is wrong with the game.", ui.Plain, ui.Faint))
	}
	panel := e.Box(ui.Panel, margin, 4, e.Column(0,
		e.Heading("Problems", e.Tool("problems/close", ui.IconCross, "Close", e.action(e.command("Problems")))),
		ui.Grow(e.Scroll("problems", 0, e.Column(0, rows...)))))
	panel.Height = 140
	return panel
}

func (e *editor) goToProblem(problem document.Problem) {
	if problem.Level == nil {
		problem = e.inOpenedLevel(problem)
	}
	if problem.Level == nil {
		e.openOutside(problem.File)
		return
	}
	e.show(problem.Level)
	if _, exists := e.level.Entity(problem.Entity); exists {
		e.choose(problem.Entity)
		e.showSelection()
	} else if e.tab = levelTab; e.level.Has(problem.Layer) {
		e.useLayer(problem.Layer)
		e.tab = layerTab
	}
}

// inOpenedLevel opens the level that a problem is in, if there is one, and finds the problem there.
func (e *editor) inOpenedLevel(problem document.Problem) document.Problem {
	if name := assets.LevelName(problem.File); problem.File == "levels/"+name+".json" {
		if _, err := e.project.OpenLevel(name); err == nil {
			for _, again := range e.project.Checker()() {
				if again.File == problem.File && again.Message == problem.Message {
					return again
				}
			}
		}
	}
	return problem
}
