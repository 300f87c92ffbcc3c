package editor

import (
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/editor/internal/ui"
)

const (
	leftWidth  = 224
	rightWidth = 308
	margin     = 10
	textWidth  = rightWidth - 2*margin
	noticeTime = 5 * time.Second
)

// tab is a page of the right-hand panel.
type tab int

const (
	entityTab tab = iota
	layerTab
	levelTab
	lookTab
	effectsTab
)

func tabNames() []string { return []string{"Entity", "Layer", "Level", "Look", "Effects"} }

// notice is news that shows in the status bar for a while.
type notice struct {
	words string
	bad   bool
	until time.Time
}

func (e *editor) tell(format string, args ...any) {
	e.notice = notice{words: fmt.Sprintf(format, args...), until: time.Now().Add(noticeTime)}
	e.Refresh()
}

// try shows an error, and reports whether there was none.
func (e *editor) try(err error) bool {
	if err != nil {
		e.notice = notice{words: err.Error(), bad: true, until: time.Now().Add(2 * noticeTime)}
		e.Refresh()
	}
	return err == nil
}

func (e *editor) expireNotice(now time.Time) {
	if e.notice.words != "" && now.After(e.notice.until) {
		e.notice = notice{}
		e.Refresh()
	}
}

func (e *editor) shell() ui.Node {
	e.nameWindow()
	var middle ui.Node
	switch {
	case e.project == nil:
		middle = e.welcome("There is no game here yet", e.request.Folder+" has no main.lua. Bound can write a small platformer there, "+
			"with a hero, coins, an enemy and a level to change. No file is replaced.", e.Button("Make a game", ui.IconPlus, "Make a game", ui.Primary, e.makeGame))
	case e.level == nil && !e.inStudio():
		e.tab = effectsTab // which is of use to a game with no levels
		middle = e.Row(0, ui.Grow(e.welcome("No level is open", "Make one, or choose one from the list above. A Tiled or LDtk level opens as a copy.",
			e.button("New level…", "New level", ui.Primary))), e.Rule(ui.Edge), e.rightPanel())
	case e.playing != nil:
		middle = e.playView()
	default:
		e.keepInStep()
		middle = e.workspace()
	}
	return e.Column(0, e.topBar(), e.Rule(ui.Edge), ui.Grow(middle), e.Rule(ui.Edge), e.statusBar())
}

func (e *editor) workspace() ui.Node {
	if e.inStudio() {
		return e.Row(0, ui.Grow(e.studioView()), e.Rule(ui.Edge), e.rightPanel())
	}
	centre := []ui.Node{e.toolBar(), e.Rule(ui.Edge), ui.Grow(e.viewport())}
	if e.checks.shown {
		centre = append(centre, e.Rule(ui.Edge), e.problemsPanel())
	}
	left := e.Box(ui.Panel, 0, 0, e.Column(0, e.layersPanel(), e.Rule(ui.Edge), ui.Grow(e.palettePanel()))).Wide(leftWidth)
	return e.Row(0, left, e.Rule(ui.Edge), ui.Grow(e.Column(0, centre...)), e.Rule(ui.Edge), e.rightPanel())
}

func (e *editor) nameWindow() {
	title := "Bound"
	if e.level != nil {
		title = fmt.Sprintf("%s%s – %s – Bound", ui.If(e.unsaved(), "• ", ""), e.level.Name(), filepath.Base(e.project.Dir))
	}
	if title != e.title {
		e.title = title
		ebiten.SetWindowTitle(title)
	}
}

func (e *editor) unsaved() bool { return e.project != nil && len(e.project.Unsaved()) > 0 }

func (e *editor) welcome(title, words string, button *ui.Control) ui.Node {
	button.Height, button.Width = 32, button.Width+16
	card := e.Card(ui.Panel, 28, 24, e.Column(14, e.Label(title, ui.Large, ui.Ink), e.Paragraph(words, ui.DialogWidth, ui.Soft), e.Row(0, button)))
	return e.Box(ui.Void, 0, 0, e.Column(0, e.Spring(), e.Row(0, e.Spring(), card, e.Spring()), e.Spring()))
}

func (e *editor) topBar() ui.Node {
	row := []ui.Node{e.Label("Bound", ui.Strong, ui.Accent), e.Gap(8)}
	for _, menu := range menus() {
		button := e.Button("bar/"+menu, "", menu, ui.Flat, nil)
		button.InBar, button.Click = true, func() { e.PlainMenu(button.Rect(), e.menuItems(menu)) }
		row = append(row, button)
	}
	row = append(row, e.Spring())
	if e.project != nil && e.playing == nil {
		name := "Levels"
		if e.level != nil {
			name = e.level.Name() + ui.If(e.level.Dirty(), " •", "")
		}
		undo, redo := e.button("Undo", "", ui.Flat), e.button("Redo", "", ui.Flat)
		if h := e.history(); h != nil {
			undo.Tip, redo.Tip = undo.Tip+"\n"+h.UndoName(), redo.Tip+"\n"+h.RedoName()
		}
		undo.Tip, redo.Tip = strings.TrimSpace(undo.Tip), strings.TrimSpace(redo.Tip)
		levels := e.Choice("levels", name, func() []ui.Item { return append(append(e.levelItems(), ui.Item{}), e.items("New level…")...) })
		row = append(row, levels.Wide(180).Tipped("The game's levels"), e.Spring(), undo, redo,
			e.button("Save", "Save", ui.If(e.unsaved(), ui.Solid, ui.Dim)), e.Gap(8), e.button("Play", "Play", ui.Primary))
	} else if e.playing != nil {
		row = append(row, e.button("Stop", "Stop", ui.Primary))
	}
	return e.Box(ui.Bar, margin, 6, e.Row(2, row...))
}

func (e *editor) toolBar() ui.Node {
	var row []ui.Node
	add := func(name string) {
		button := e.button(name, "", ui.Flat).Wide(28)
		button.Height = 26
		row = append(row, button)
	}
	for i, t := range tools() {
		if add(t.name); tool(i) == placeTool {
			row = append(row, e.Box(ui.Clear, 3, 3, e.Rule(ui.Hover)))
		}
	}
	row = append(row, e.Spring())
	if width, _ := e.Size(); width >= 1080 {
		for _, name := range []string{"Grid", "Snap", "Lighting", "Animation", "Outlines", "Jump arc", "Trail of the last run", "Fit the level"} {
			add(name)
		}
	}
	return e.Box(ui.Panel, 6, 4, e.Row(2, row...))
}

func (e *editor) statusBar() ui.Node {
	words, ink := "", ui.Soft
	switch {
	case e.notice.words != "":
		words, ink = e.notice.words, ui.If(e.notice.bad, ui.Red, ui.Green)
	case e.playing != nil:
		words = "Playing. Escape returns to the level as it was."
	case e.picking != nil:
		words, ink = "Click an entity in the level, or press Escape.", ui.Accent
	case e.level != nil && !e.inStudio():
		words = tools()[e.tool].hint
	}
	row := []ui.Node{ui.Grow(e.Label(words, ui.Plain, ink).Wide(40).Tipped(e.notice.words))}
	if e.level != nil && !e.inStudio() {
		row = append(row, e.problemsButton())
	}
	return e.Box(ui.Bar, margin, 1, e.Row(8, row...))
}

func (e *editor) rightPanel() ui.Node {
	var tabs []ui.Node
	for i, name := range tabNames() {
		tabs = append(tabs, e.button(name+" panel", name, ui.If(e.tab == tab(i), ui.Chosen, ui.Flat)))
	}
	rows := [...]func() []ui.Node{e.inspector, e.layerPage, e.levelPage, e.lookPage, e.effectsPage}[e.tab]()
	page := e.Scroll("page/"+tabNames()[e.tab], 0, e.Box(ui.Clear, margin, 8, e.Column(4, rows...)))
	return e.Box(ui.Panel, 0, 0, e.Column(0, e.Box(ui.Clear, 6, 5, e.Table(len(tabs), 2, tabs...)), e.Rule(ui.Edge), ui.Grow(page))).Wide(rightWidth)
}
