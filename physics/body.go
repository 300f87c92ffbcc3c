package physics

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

// unitArea is the area that has a mass of 1 at a density of 1.
const unitArea = 16 * 16

// Body is a handle to a body. The zero Body is no body, and so is a removed one.
type Body struct {
	index      int32
	generation uint32
}

// Kind says what moves a body.
type Kind uint8

// The kinds of body.
const (
	Static    Kind = iota // nothing
	Kinematic             // its own velocity, and Place; it pushes dynamic bodies and is never pushed
	Dynamic               // gravity, forces, joints and collisions
)

// BodyDef describes a body to add. Start from DefaultBody.
type BodyDef struct {
	Owner    ecs.Entity // reported by queries and events
	Kind     Kind
	Position geom.Vec
	Angle    float64
	Shapes   []Shape // about Position; copied
	Surface  Surface

	Density       float64
	Mass          float64 // used in place of Density unless 0
	Friction      float64 // of two bodies, the geometric mean counts
	Bounce        float64 // of two bodies, the greater counts
	Damping       float64 // the rate at which speed dies away, per second
	SpinDamping   float64
	GravityScale  float64
	FixedRotation bool
	NeverSleeps   bool
	Sensor        bool   // it reports what overlaps it, and stops nothing
	Layer         Layers // 0 is BodyLayer for a dynamic body, and TerrainLayer for others
	Ignores       Layers // it passes through these
}

// DefaultBody returns the description of an ordinary body.
func DefaultBody(kind Kind, position geom.Vec, shapes ...Shape) BodyDef {
	return BodyDef{Kind: kind, Position: position, Shapes: shapes, Density: 1, Friction: DefaultFriction, GravityScale: 1}
}

func (def *BodyDef) check() error {
	switch {
	case !inRange(def.Position) || !finite(def.Angle):
		return fmt.Errorf("its place, (%v, %v) turned by %v, is not a number within ten million pixels", def.Position.X, def.Position.Y, def.Angle)
	case !finite(def.Density, def.Mass, def.Friction, def.Bounce, def.Damping, def.SpinDamping, def.GravityScale, def.Surface.Slip, def.Surface.Conveyor):
		return errors.New("one of its settings is not a number")
	case min(def.Density, def.Mass, def.Friction, def.Bounce, def.Damping, def.SpinDamping) < 0:
		return errors.New("its density, mass, friction, bounce and damping cannot be negative")
	case def.Kind > Dynamic:
		return fmt.Errorf("there is no kind of body %d", def.Kind)
	case def.Kind == Dynamic && (len(def.Shapes) == 0 || max(def.Density, def.Mass) < 1e-9):
		return errors.New("a dynamic body needs a shape, and a density or a mass")
	}
	for i := range def.Shapes {
		if err := def.Shapes[i].check(); err != nil {
			return err
		}
		if def.Kind == Dynamic && def.Shapes[i].link.linked {
			return errors.New("a chain has no mass, so its body must be static or kinematic")
		}
	}
	return nil
}

type body struct {
	center   geom.Vec // of mass
	angle    float64
	velocity geom.Vec
	spin     float64 // radians a second, as all angular rates are inside this package
	slot     int32   // in World.awake; 0 while asleep
	kind     Kind
	walker   bool // it stands in for a character
	sensor   bool
	alive    bool
	reach    float64 // of its farthest corner from the centre

	position, localCenter geom.Vec
	rotation              rotation
	force                 geom.Vec
	torque                float64
	mass, inertia         float64 // 0 for what cannot be moved, or turned
	gravityScale          float64
	damping, spinDamping  float64
	maxSpin               float64
	restTime              float64
	thickness             float64 // of its thinnest shape

	fixtures     int32 // the first of each list
	contacts     int32
	joints       int32
	contactCount int32
	neverSleeps  bool
	suspect      bool // listed in World.placed
	generation   uint32

	owner            ecs.Entity
	surface          Surface
	friction, bounce float64
	layer, ignores   Layers
	// from is where the last step left a kinematic body, and to where it has been put since.
	from, to pose
	cruise   geom.Vec // a kinematic body's own velocity
	turning  float64
	gait     gait
}

type pose struct {
	position geom.Vec
	angle    float64
}

// AddBody adds a body, at rest. It refuses shapes with no area and values that are not numbers.
func (w *World) AddBody(def BodyDef) (Body, error) {
	if err := def.check(); err != nil {
		return Body{}, err
	}
	return w.addBody(&def, false), nil
}

func (w *World) addBody(def *BodyDef, walker bool) Body {
	index := w.bodies.take()
	b := &w.bodies.all[index]
	*b = body{generation: b.generation + 1, alive: true, walker: walker, suspect: b.suspect}
	w.define(index, def)
	return Body{index, b.generation}
}

// Redefine gives a body a new description. It keeps its handle, its joints and its velocity.
func (w *World) Redefine(handle Body, def BodyDef) error {
	err := def.check()
	if err == nil && w.body(handle) != nil {
		w.strip(handle.index)
		w.define(handle.index, &def)
	}
	return err
}

func (w *World) define(index int32, def *BodyDef) {
	b := &w.bodies.all[index]
	b.owner, b.kind, b.surface, b.sensor = def.Owner, def.Kind, def.Surface, def.Sensor
	b.friction, b.bounce, b.damping, b.spinDamping = def.Friction, def.Bounce, def.Damping, def.SpinDamping
	b.gravityScale, b.neverSleeps = def.GravityScale, def.NeverSleeps
	b.layer, b.ignores = cmp.Or(def.Layer, TerrainLayer), def.Ignores
	b.mass, b.inertia, b.localCenter = 0, 0, geom.Vec{}
	if def.Kind == Dynamic {
		b.layer = cmp.Or(def.Layer, BodyLayer)
		b.weigh(def)
	} else {
		b.velocity, b.spin = geom.Vec{}, 0
	}
	if def.Kind != Kinematic {
		b.cruise, b.turning = geom.Vec{}, 0
	}
	b.from = pose{def.Position, def.Angle}
	b.setPose(b.from)
	b.reach, b.thickness, b.maxSpin = 0, math.Inf(1), maxRoundSpin
	for i := len(def.Shapes) - 1; i >= 0; i-- {
		b.fixtures = w.addFixture(index, &def.Shapes[i], b.fixtures)
		f := &w.fixtures.all[b.fixtures]
		b.reach, b.thickness = max(b.reach, f.reach+f.radius), min(b.thickness, f.thickness)
		if f.reach > thinnest {
			b.maxSpin = maxSpin
		}
	}
	w.disturb(index)
}

func (b *body) weigh(def *BodyDef) {
	var area, moment float64
	for i := range def.Shapes {
		a, center, m := def.Shapes[i].spread()
		area, moment, b.localCenter = area+a, moment+m, b.localCenter.Add(center.Scale(a))
	}
	b.localCenter = b.localCenter.Scale(1 / area)
	b.mass = cmp.Or(def.Mass, mul(def.Density, area/unitArea))
	if b.inertia = mul(b.mass, max(moment/area-b.localCenter.Dot(b.localCenter), thinnest)); def.FixedRotation {
		b.inertia, b.spin = 0, 0
	}
}

func (b *body) setPose(p pose) {
	if p.angle != b.angle || b.rotation == (rotation{}) {
		b.angle, b.rotation = p.angle, rotationOf(p.angle)
	}
	b.position, b.center = p.position, p.position.Add(b.rotation.apply(b.localCenter))
}

// strip takes away a body's shapes, and wakes whatever leant on them.
func (w *World) strip(index int32) {
	b := &w.bodies.all[index]
	w.wakeNeighbours(index)
	for b.contacts != 0 {
		w.removeContact(b.contacts >> 1)
	}
	for b.fixtures != 0 {
		b.fixtures = w.removeFixture(b.fixtures)
	}
	w.sleep(index)
}

// RemoveBody removes a body with its joints, if it is still there.
func (w *World) RemoveBody(handle Body) {
	b := w.body(handle)
	if b == nil {
		return
	}
	for b.joints != 0 {
		w.removeJoint(b.joints >> 1)
	}
	w.strip(handle.index)
	b.alive = false
	w.bodies.give(handle.index)
}

// Place puts a body at a position and angle at once. For a kinematic body, the next step takes that
// as its motion, and carries and pushes dynamic bodies to match.
func (w *World) Place(handle Body, position geom.Vec, angle float64) {
	b := w.body(handle)
	if b == nil || !inRange(position) || !finite(angle) {
		return
	}
	b.setPose(pose{position, angle})
	w.updateFixtures(b, geom.Vec{}, 0)
	if b.kind == Kinematic {
		w.wake(handle.index)
	} else {
		w.disturb(handle.index)
	}
}

// Teleport is Place, with no motion for the next step to take.
func (w *World) Teleport(handle Body, position geom.Vec, angle float64) {
	if b := w.body(handle); b != nil {
		w.Place(handle, position, angle)
		b.from = pose{b.position, b.angle}
		w.wakeNeighbours(handle.index)
	}
}

// disturb is called when a body has appeared somewhere.
func (w *World) disturb(index int32) {
	w.wakeNeighbours(index)
	b := &w.bodies.all[index]
	if w.wake(index); b.kind == Dynamic && !b.suspect && !b.walker {
		b.suspect, w.placed = true, append(w.placed, index)
	}
}

// SetSurface changes how a body treats what touches it.
func (w *World) SetSurface(handle Body, surface Surface) {
	if b := w.body(handle); b != nil && b.surface != surface && finite(surface.Slip, surface.Conveyor) {
		b.surface = surface
		for f := b.fixtures; f != 0; f = w.fixtures.all[f].next {
			w.shapes[f].surface = surface
		}
		w.wakeNeighbours(handle.index)
	}
}

// Bounds returns an upright rectangle round a body.
func (w *World) Bounds(handle Body) geom.Rect {
	b := w.body(handle)
	if b == nil {
		return geom.Rect{}
	}
	bounds := geom.Rect{Min: b.position, Max: b.position}
	for f := b.fixtures; f != 0; f = w.fixtures.all[f].next {
		if own := w.turned(f).bounds.Move(b.position); f == b.fixtures {
			bounds = own
		} else {
			bounds = union(&bounds, &own)
		}
	}
	return bounds
}

func (w *World) body(handle Body) *body {
	if int(handle.index) < len(w.bodies.all) {
		if b := &w.bodies.all[handle.index]; b.alive && b.generation == handle.generation {
			return b
		}
	}
	return nil
}

func (w *World) handle(index int32) Body { return Body{index, w.bodies.all[index].generation} }
