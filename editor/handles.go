package editor

import (
	"errors"
	"image"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/editor/internal/document"
	"github.com/bound-engine/bound/editor/internal/form"
	"github.com/bound-engine/bound/editor/internal/ui"
	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/value"
)

// handle is a point of the selection that can be dragged.
type handle struct {
	at   geom.Vec
	icon ui.Icon
	tint ui.Color
	// move edits the level as it was when the drag began.
	move   func(to geom.Vec) error
	remove func() error
}

// rig is the handles of the selection, and the lines that explain them.
type rig struct {
	*editor
	id      document.ID
	fields  document.Form
	home    geom.Vec
	turn    float64
	handles []handle
	guides  []guide
}

type guide struct {
	points []geom.Vec
	tint   ui.Color
}

func (e *editor) rig() *rig {
	r := &rig{editor: e}
	if len(e.selection) == 0 || componentOf[components.Transform](e, e.selection[0]) == nil {
		return r
	}
	if e.tool == placeTool && e.chosenThing().prefab != "" { // they would be in the way of the next
		return r
	}
	if r.id = e.selection[0]; len(e.selection) == 1 {
		t := componentOf[components.Transform](e, r.id)
		r.fields, r.home, r.turn = e.level.EntityForm(r.id), t.Position(), t.Rotation
		r.addShapes()
		r.addLight()
		r.addTies()
	}
	if e.tool == selectTool && (len(e.selection) > 1 || e.has(r.id, "sprite") || e.has(r.id, "text")) {
		r.addPose()
	}
	return r
}

func (r *rig) add(at geom.Vec, tint ui.Color, move func(to geom.Vec) error) {
	r.handles = append(r.handles, handle{at: at, tint: tint, move: move})
}

func (r *rig) set(path string, n float64) error { return r.fields.Set(path, value.Number(n+0)) }

func (r *rig) setXY(prefix string, p geom.Vec) error {
	return errors.Join(r.set(prefix+"x", math.Round(p.X)), r.set(prefix+"y", math.Round(p.Y)))
}

func (r *rig) angle(way geom.Vec) float64 {
	step := ui.If(r.view.snap != ui.Ctrl(), 15.0, 1)
	return math.Round(way.Angle()/step) * step
}

func (r *rig) addPose() {
	box, about, ids := r.selectionBox(), r.pivot(), r.selection
	gap := float64(r.Px(20)) / r.view.zoom
	top, corner := geom.V(box.Center().X, box.Min.Y-gap), geom.V(box.Max.X+gap*0.8, box.Min.Y-gap*0.8)
	r.handles = append(r.handles, handle{at: top, icon: ui.IconReset, tint: ui.Accent, move: func(to geom.Vec) error {
		return r.level.Rotate(ids, about, r.angle(to.Sub(about).Rotate(-top.Sub(about).Angle())))
	}}, handle{at: corner, icon: ui.IconScale, tint: ui.Accent, move: func(to geom.Vec) error {
		step := ui.If(r.view.snap != ui.Ctrl(), 0.25, 0.01)
		factor := max(math.Round(to.Sub(about).Length()/corner.Sub(about).Length()/step), 1) * step
		return r.level.Scale(ids, about, geom.V(factor, factor))
	}})
}

func (r *rig) addShapes() {
	if c := componentOf[components.Solid](r.editor, r.id); c != nil && len(c.Points) > 0 {
		r.addPoints("solid.points", c.Points, true, ui.Green)
	}
	if c := componentOf[components.Body](r.editor, r.id); c != nil && len(c.Points) > 0 {
		r.addPoints("body.points", c.Points, true, ui.Green)
	}
	if c := componentOf[components.Path](r.editor, r.id); c != nil {
		r.addPoints("path.points", c.Points, false, ui.Blue)
	}
	if c := componentOf[components.Spline](r.editor, r.id); c != nil {
		r.addPoints("spline.points", c.Points, false, ui.Violet)
	}
	// Any component that has an Area gets its handles, a game's own included.
	for _, field := range r.fields.Fields("") {
		points, _ := field.Value.Get("points")
		if field.Type != nil && hasArea(field.Type) && len(points.Items) == 0 {
			number := func(name string) float64 { v, _ := field.Value.Get(name); return v.Number }
			r.addArea(field.Name, components.Area{Width: number("width"), Height: number("height"), OffsetX: number("offset_x"), OffsetY: number("offset_y")})
		}
	}
}

func (r *rig) addArea(name string, area components.Area) {
	box := area.At(r.home)
	r.guides = append(r.guides, guide{[]geom.Vec{box.Min, {X: box.Max.X, Y: box.Min.Y}, box.Max, {X: box.Min.X, Y: box.Max.Y}, box.Min}, ui.Blue})
	if box.Size().Length()*r.view.zoom < float64(r.Px(30)) { // they would leave nothing to move it by
		return
	}
	// An entity that is only a box moves with it. Anything else stays, and its box is offset.
	follows := !r.has(r.id, "character") && r.fields.Get("sprite.image").Value.Text == ""
	for _, corner := range [...][2]geom.Vec{
		{box.Min, box.Max}, {box.Max, box.Min}, {{X: box.Min.X, Y: box.Max.Y}, {X: box.Max.X, Y: box.Min.Y}}, {{X: box.Max.X, Y: box.Min.Y}, {X: box.Min.X, Y: box.Max.Y}},
	} {
		r.add(corner[0], ui.Blue, func(to geom.Vec) error {
			to, fixed := r.snapped(to), corner[1]
			shift := geom.V((to.X+fixed.X)/2-box.Center().X, max(to.Y, fixed.Y)-box.Max.Y)
			err := errors.Join(r.set(name+".width", max(math.Abs(to.X-fixed.X), 1)), r.set(name+".height", max(math.Abs(to.Y-fixed.Y), 1)))
			if follows {
				return errors.Join(err, r.level.Move([]document.ID{r.id}, shift))
			}
			return errors.Join(err, r.set(name+".offset_x", area.OffsetX+shift.X), r.set(name+".offset_y", area.OffsetY+shift.Y))
		})
	}
}

// route returns the stops of a path in the world, from its start.
func (e *editor) route(id document.ID, points []geom.Vec, loop bool) []geom.Vec {
	stops := []geom.Vec{componentOf[components.Transform](e, id).Position()}
	for _, p := range points {
		stops = append(stops, stops[0].Add(p))
	}
	return ui.If(loop, append(stops, stops[0]), stops)
}

// addPoints gives handles to an outline, which is closed and turns with its entity, or to a path.
func (r *rig) addPoints(path string, points []geom.Vec, closed bool, tint ui.Color) {
	turn := ui.If(closed, r.turn, 0)
	world := func(p geom.Vec) geom.Vec { return r.home.Add(p.Rotate(turn)) }
	local := func(p geom.Vec) []geom.Vec {
		return []geom.Vec{document.Snap(r.snapped(p).Sub(r.home).Rotate(-turn), 1)}
	}
	write := func(parts ...[]geom.Vec) error {
		list := value.List()
		for _, p := range slices.Concat(parts...) {
			list.Items = append(list.Items, form.Pair(p))
		}
		return r.fields.Set(path, list)
	}
	last := r.home
	if closed {
		last = world(points[len(points)-1])
	}
	line := []geom.Vec{last}
	for i, p := range points {
		r.handles = append(r.handles,
			handle{at: last.Lerp(world(p), 0.5), icon: ui.IconPlus, tint: tint, move: func(to geom.Vec) error { return write(points[:i], local(to), points[i:]) }},
			handle{at: world(p), tint: tint, move: func(to geom.Vec) error { return write(points[:i], local(to), points[i+1:]) },
				remove: func() error { return write(points[:i], points[i+1:]) }})
		last, line = world(p), append(line, world(p))
	}
	if r.guides = append(r.guides, guide{line, tint}); !closed {
		beyond := last.Add(geom.V(1, 0.7).Scale(float64(r.Px(24)) / r.view.zoom))
		r.handles = append(r.handles, handle{at: beyond, icon: ui.IconPlus, tint: tint, move: func(to geom.Vec) error { return write(points, local(to)) }})
	}
}

func arc(middle geom.Vec, radius, from, to float64) (points []geom.Vec) {
	const steps = 64
	for i := range steps + 1 {
		points = append(points, middle.Add(geom.Direction(geom.Lerp(from, to, float64(i)/steps)).Scale(radius)))
	}
	return points
}

func (r *rig) addLight() {
	light, scene := componentOf[components.Light](r.editor, r.id), r.pictures.preview.Scene()
	if light == nil || light.Kind == components.LightAmbient {
		return
	}
	lamp := r.home
	if box, has := scene.Box(r.pictures.preview.Entity(r.id)); has {
		lamp = box.Center()
	}
	lamp = lamp.Add(geom.V(light.OffsetX, light.OffsetY))
	aim, radius, half := light.Angle+r.turn, light.Radius, light.Cone/2
	reach := func(to geom.Vec) error {
		return r.set("light.radius", geom.Clamp(math.Round(to.Sub(lamp).Length()), 1, 1000))
	}
	if light.Kind == components.LightPoint {
		r.guides = append(r.guides, guide{arc(lamp, radius, 0, 360), ui.Accent})
		r.add(lamp.Add(geom.V(radius, 0)), ui.Accent, reach)
		return
	}
	tip := lamp.Add(geom.Direction(aim).Scale(radius))
	r.guides = append(r.guides, guide{[]geom.Vec{lamp, tip}, ui.Accent.Fade(0.5)})
	r.add(tip, ui.Accent, func(to geom.Vec) error {
		return errors.Join(reach(to), r.set("light.angle", r.angle(to.Sub(lamp).Rotate(-r.turn))))
	})
	if light.Kind == components.LightSpot {
		r.guides = append(r.guides, guide{slices.Concat([]geom.Vec{lamp}, arc(lamp, radius, aim-half, aim+half), []geom.Vec{lamp}), ui.Accent})
		r.add(lamp.Add(geom.Direction(aim+half).Scale(radius)), ui.White, func(to geom.Vec) error {
			return r.set("light.cone", max(2*math.Round(math.Abs(math.Remainder(to.Sub(lamp).Angle()-aim, 360))), 1))
		})
	}
}

// addTies gives handles to the ends of ropes and joints, and draws a line to whatever the entity refers to.
func (r *rig) addTies() {
	scene := r.pictures.preview.Scene()
	middle := func(entity ecs.Entity, otherwise geom.Vec) geom.Vec {
		if box, has := scene.Box(entity); has {
			return box.Center()
		}
		return otherwise
	}
	end := func(prefix string, base, offset, from geom.Vec) {
		r.guides = append(r.guides, guide{[]geom.Vec{from, base.Add(offset)}, ui.Violet})
		r.add(base.Add(offset), ui.Violet, func(to geom.Vec) error { return r.setXY(prefix, r.snapped(to).Sub(base)) })
	}
	if rope := componentOf[components.Rope](r.editor, r.id); rope != nil {
		far := geom.V(rope.ToX, rope.ToY)
		end("rope.to_", r.home, ui.If(far == geom.Vec{}, geom.V(0, ui.If(rope.Length > 0, rope.Length, 64)), far), r.home)
	}
	if joint := componentOf[components.Joint](r.editor, r.id); joint != nil {
		base := ui.If(r.has(r.id, "body"), middle(r.pictures.preview.Entity(r.id), r.home), r.home)
		near := base.Add(geom.V(joint.X, joint.Y))
		end("joint.", base, geom.V(joint.X, joint.Y), base)
		if joint.Kind == components.JointDistance || joint.Kind == components.JointRope || joint.Kind == components.JointSpring {
			end("joint.to_", middle(joint.To, near), geom.V(joint.ToX, joint.ToY), near)
		}
	}
	for _, name := range r.level.References(r.id) {
		if other := r.level.Find(name); other != 0 {
			r.guides = append(r.guides, guide{[]geom.Vec{r.selectionBox().Center(), r.pictures.preview.Box(other).Center()}, ui.White.Fade(0.5)})
		}
	}
}

func (e *editor) handleUnder() (found *handle) {
	nearest := float64(e.Px(9))
	for _, h := range e.rig().handles {
		if distance := e.view.toScreen(h.at).Sub(ui.Vec(e.Pointer)).Length(); distance <= nearest {
			found, nearest = &h, distance
		}
	}
	return found
}

func (e *editor) pressHandle(h handle, press ui.Press) *ui.Drag {
	if press.Button == ebiten.MouseButtonRight {
		if h.remove != nil {
			e.try(h.remove())
		}
		return nil
	}
	grabbed, allowed := e.cursor(), []geom.Vec{}
	return &ui.Drag{Lazy: h.icon != ui.IconPlus, Quiet: true, Move: func(at image.Point) {
		to := h.at.Add(e.view.toWorld(ui.Vec(at)).Sub(grabbed))
		if e.level.Rewind(); e.try(h.move(to)) {
			allowed = append(allowed[:0], to)
		} else if e.level.Rewind(); len(allowed) > 0 {
			e.try(h.move(allowed[0])) // an outline that would cross itself stays at its last good shape
		}
		e.Touch(e.view.area)
	}}
}

func (e *editor) paintHandles() {
	r := e.rig()
	for _, g := range r.guides {
		e.paintPath(g.points, 3.5, ui.Edge.Fade(0.45))
		e.paintPath(g.points, 1.4, g.tint)
	}
	for _, h := range r.handles {
		if at := e.view.toScreen(h.at); h.icon == "" {
			e.Dot(at, 6, ui.Edge)
			e.Dot(at, 4.5, h.tint)
		} else {
			e.Dot(at, 9, ui.Edge.Fade(0.85))
			e.IconAt(h.icon, at, 12, h.tint)
		}
	}
}
