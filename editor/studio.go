package editor

import (
	"cmp"
	"fmt"
	"image"
	"path"
	"slices"
	"strings"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/input"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/stage"
	"github.com/bound-engine/bound/internal/value"
	"github.com/bound-engine/bound/internal/window"
	"github.com/bound-engine/bound/particles"
	"github.com/bound-engine/bound/scripting"
)

// replayTicks is how often an effect that only bursts is shown again.
const replayTicks = 120

// studio shows a particle effect or a bullet pattern by itself, in place of the level.
type studio struct {
	effect  *document.Effect
	part    int
	pattern string

	stage   *stage.Stage // nil when it must be made again
	tick    func(input.Frame) error
	inset   window.Inset
	emitter ecs.Entity
	area    image.Rectangle
}

func (e *editor) inStudio() bool {
	return e.tab == effectsTab && (e.studio.effect != nil || e.studio.pattern != "")
}

func (e *editor) stageStudio() error {
	s := &e.studio
	if s.pattern != "" {
		shown := game.Preview{File: ui.If(path.Ext(s.pattern) == ".xml", s.pattern, scripting.MainFile), Name: s.pattern, InGame: true, Rank: 0.5}
		g, err := game.Start(shown.Setup(e.project.Setup()))
		if err == nil {
			s.stage, s.tick = g.Stage, g.Tick
		}
		return err
	}
	from := e.project.Game.Stage
	settings := *from.Config
	settings.Background = geom.Color{R: 0x10, G: 0x12, B: 0x18, A: 0xff}
	s.stage = stage.New(from.Library, from.Assets, &settings, 0)
	s.stage.Open()
	scene := s.stage.Top()
	s.emitter = scene.Spawn("", geom.V(0, 16))
	ecs.Add[components.Emitter](scene.World, s.emitter).Effect = s.effect.Name()
	s.tick = func(input.Frame) error {
		scene.Driver().Frame(geom.Vec{}, 1)
		scene.Driver().Idle()
		if s.stage.Ticks++; s.stage.Ticks%replayTicks == 0 && !e.effectRunsOn() {
			s.stage = nil
		}
		return scene.World.Settle()
	}
	return scene.World.Settle()
}

func (e *editor) effectRunsOn() bool {
	return slices.ContainsFunc(e.studio.effect.Form().Get("parts").Value.Items, func(part value.Value) bool {
		number := func(name string) float64 { v, _ := part.Get(name); return v.Number }
		return number("rate")+number("interval") > 0 && number("duration") == 0
	})
}

func (e *editor) advanceStudio() {
	s := &e.studio
	var err error
	if s.stage != nil {
		s.inset.Advance(s.stage, e.elapsed, func(frame input.Frame) bool {
			e.Touch(s.area)
			err = s.tick(frame)
			return err == nil && s.stage != nil
		})
	}
	if s.stage == nil && err == nil {
		err = e.stageStudio()
	}
	if err != nil {
		e.studio = studio{}
		e.showFailure("This cannot be shown", err)
	}
}

func (e *editor) studioView() ui.Node {
	s, c := &e.studio, e.Control("studio", 1, 1)
	c.Paint = func(r image.Rectangle, _ bool) {
		if s.area = r; s.stage == nil {
			e.Fill(r, ui.Void)
			return
		}
		size := image.Pt(s.stage.Config.Width, s.stage.Config.Height)
		if s.effect != nil {
			size = r.Size().Div(max(r.Dy()/180, 1))
		}
		e.sideCanvas.draw(size, s.stage, 1)
		e.Fill(r, ui.Void)
		if s.inset.Show(e.Target, e.sideCanvas.image, r); s.effect != nil {
			e.Tag("Drag to move the emitter", ui.Vec(r.Min.Add(image.Pt(e.Px(10), e.Px(18)))), 0, ui.Soft)
		}
	}
	c.Press = func(ui.Press) *ui.Drag {
		return &ui.Drag{Passive: true, Quiet: true, Move: func(at image.Point) {
			if s.effect != nil && s.stage != nil {
				to := ui.Vec(at).Sub(ui.Middle(s.area)).Scale(1 / float64(max(s.area.Dy()/180, 1)))
				ecs.Get[components.Transform](s.stage.Top().World, s.emitter).SetPosition(to)
			}
		}}
	}
	return c
}

func (e *editor) showEffect(effect *document.Effect, err error) error {
	if err == nil {
		e.studio, e.tab = studio{effect: effect}, effectsTab
	}
	return err
}

func (e *editor) askNewEffect() {
	preset := "fire"
	e.askName("New particle effect", "Create", unusedName("effect", e.project.Effects()), func() []ui.Node {
		return []ui.Node{e.line("Start from", "", e.Choice("ask/preset", form.Title(preset), func() []ui.Item {
			return form.Options(particles.Presets(), preset, form.Title, func(name string) { preset = name })
		}))}
	}, func(name string) error { return e.showEffect(e.project.NewEffect(name, preset)) })
}

func (e *editor) effectsPage() []ui.Node {
	s := &e.studio
	back := e.Tool("studio/back", ui.IconCross, "Back to the level", func() { e.studio = studio{} })
	if s.effect != nil {
		return append([]ui.Node{e.Row(2, ui.Grow(e.Label(s.effect.Name(), ui.Large, ui.Ink).Wide(40)), back)}, e.effectRows()...)
	}
	rows := []ui.Node{e.Heading("Particle effects", e.button("New particle effect…", "New", ui.Solid))}
	for _, name := range e.project.Effects() {
		rows = append(rows, e.Entry("effect/"+name, ui.Item{Label: name, Icon: ui.IconSpark, Run: func() { e.try(e.showEffect(e.project.OpenEffect(name))) }}, false))
	}
	if len(rows) == 1 {
		rows = append(rows, e.Paragraph("The game has no effect files yet. Make one from a preset, and choose it in an emitter.", textWidth, ui.Faint))
	}
	rows = append(rows, e.Gap(6), e.Heading("Bullet patterns", ui.If(s.pattern != "", []ui.Node{back}, nil)...))
	patterns := e.names("pattern")
	for _, name := range patterns {
		rows = append(rows, e.Entry("pattern/"+name, ui.Item{Label: name, Icon: ui.IconBullets, Run: func() { e.studio = studio{pattern: name} }}, name == s.pattern))
	}
	if len(patterns) == 0 {
		rows = append(rows, e.Paragraph("Patterns from bound.pattern and BulletML files can be watched here.", textWidth, ui.Faint))
	}
	return rows
}

func (e *editor) effectRows() []ui.Node {
	s, source := &e.studio, e.studio.effect.Form()
	parts := source.Fields("parts")
	s.part = min(s.part, len(parts)-1)
	label := func(i int) string {
		return cmp.Or(source.Get(parts[i].Path+".name").Value.Text, fmt.Sprint("Part ", i+1))
	}
	choice := e.Choice("studio/part", label(s.part), func() (items []ui.Item) {
		for i := range parts {
			items = append(items, ui.Item{Label: label(i), Checked: i == s.part, Run: func() { s.part = i }})
		}
		return items
	})
	add := e.Tool("studio/add", ui.IconPlus, "Add a part", func() {
		if e.try(source.Insert("parts", -1, form.With(value.Table(), "rate", value.Number(20)))) {
			s.part = len(parts)
		}
	})
	remove := e.Tool("studio/remove", ui.IconTrash, "Remove this part", ui.If(len(parts) == 1, nil, func() { e.try(source.Remove("parts", s.part)) }))
	rows := append(e.form.Fields(source.Get("").Type, e.slot(source, "effect", ""), "prewarm"), e.Row(2, ui.Grow(choice.Wide(40)), add, remove))
	part := parts[s.part]
	slot := e.slot(source, "effect", part.Path)
	member := slot.Member
	slot.Member = func(name string) form.Slot { // an effect inherits nothing, so nothing is an override
		inner := member(name)
		inner.Reset = nil
		return inner
	}
	// Each group runs from its first field to the next group's.
	names, groups := part.Type.FieldNames(), strings.Fields("Births:name Launch:life Over_life:size Picture:picture Forces:gravity Collision:collide")
	start := func(i int) int {
		if i == len(groups) {
			return len(names)
		}
		_, first, _ := strings.Cut(groups[i], ":")
		return slices.Index(names, first)
	}
	for i, group := range groups {
		title, _, _ := strings.Cut(group, ":")
		rows = append(rows, e.form.Fold("effect/"+title, form.Title(title), "", title == "Over_life", func() []ui.Node {
			return e.form.Fields(part.Type, slot, names[start(i):start(i+1)]...)
		}))
	}
	return rows
}
