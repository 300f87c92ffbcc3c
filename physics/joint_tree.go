package physics

import "math"

// Solving joints one at a time lets a rope of light links stretch under a heavy load. So the rigid rows
// of all joints that form trees are solved together and exactly, in linear time: each joint, from the
// leaves up, is folded into how its parent body gives way, and the impulses then flow back down. The
// world links nothing, so a bridge fixed at both ends is a tree too.

// looseness keeps the solution bounded where joints contradict each other, as in a rope pulled taut.
const looseness = 2e-5

// triple is a velocity and spin, an impulse and its moment, or one number for each of a joint's rows.
type triple [3]float64

func (t triple) dot(o triple) float64    { return mul(t[0], o[0]) + mul(t[1], o[1]) + mul(t[2], o[2]) }
func (t triple) plus(o triple) triple    { return triple{t[0] + o[0], t[1] + o[1], t[2] + o[2]} }
func (t triple) scaled(s float64) triple { return triple{mul(t[0], s), mul(t[1], s), mul(t[2], s)} }

type matrix [3]triple

func (m *matrix) times(t triple) triple { return triple{m[0].dot(t), m[1].dot(t), m[2].dot(t)} }

// invert inverts a symmetric matrix in place, leaving out any row that can move nothing.
func (m *matrix) invert(size int) {
	for p := range size {
		pivot := reciprocal(m[p][p])
		m[p][p] = 1
		m[p] = m[p].scaled(pivot)
		for r := range size {
			if factor := m[r][p]; r != p {
				m[r][p] = 0
				m[r] = m[r].plus(m[p].scaled(-factor))
			}
		}
	}
}

// limb is a body as the joints below it in its tree leave it.
type limb struct {
	give     matrix // the change of velocity that an impulse makes
	change   triple // of velocity, that those joints ask for
	impulse  triple // from the joints above
	straight float64
	found    bool
}

// branch is a joint's place in its tree.
type branch struct {
	parent   int    // the side that is nearer the root
	inverse  matrix // from its rows' speeds to their impulses
	response matrix // for each row, the parent's change of velocity
	solution triple
}

// on returns what a unit of a row's impulse is to the body on one side.
func (r *row) on(side int) triple {
	if side == 0 {
		return triple{-r.linear.X, -r.linear.Y, -r.a}
	}
	return triple{r.linear.X, r.linear.Y, r.b}
}

// loadJoints lists the joints of awake bodies: those of trees from the roots down, and then the rest.
func (w *World) loadJoints() {
	s := &w.solver
	if s.links, s.treeEnd = s.links[:0], 0; len(w.joints.all) <= len(w.joints.free)+1 {
		return
	}
	s.limbs = resized(s.limbs, len(s.states))
	for slot := range s.limbs {
		s.limbs[slot].found, s.limbs[slot].straight = false, 0
	}
	for _, root := range w.awake {
		if b := &w.bodies.all[root]; b.joints != 0 && b.kind == Dynamic && !s.limbs[b.slot].found {
			w.growTree(root)
		}
	}
	s.treeEnd = len(s.links)
	for _, index := range w.awake {
		b := &w.bodies.all[index]
		for entry := b.joints; entry != 0 && b.kind == Dynamic; entry = w.nextJoint(entry) {
			if !w.joints.all[entry>>1].loaded {
				w.link(entry)
			}
		}
	}
	w.poseJoints()
	s.steady()
}

func (w *World) growTree(root int32) {
	limbs := w.solver.limbs
	w.stack, limbs[w.bodies.all[root].slot].found = append(w.stack[:0], root), true
	for i := 0; i < len(w.stack); i++ {
		for entry := w.bodies.all[w.stack[i]].joints; entry != 0; entry = w.nextJoint(entry) {
			j := &w.joints.all[entry>>1]
			other := j.body[1-entry&1]
			switch child := &w.bodies.all[other]; {
			case j.loaded || j.Kind == Spring || j.Kind == Mouse:
			case child.kind != Dynamic:
				w.link(entry)
			case !limbs[child.slot].found:
				w.stack, limbs[child.slot].found = append(w.stack, other), true
				w.link(entry)
			}
		}
	}
}

func (w *World) link(entry int32) {
	s, j := &w.solver, &w.joints.all[entry>>1]
	s.links = append(s.links, jointLink{joint: j, index: entry >> 1, a: w.bodies.all[j.body[0]].slot, b: w.bodies.all[j.body[1]].slot})
	l, kept := &s.links[len(s.links)-1], &j.impulses
	j.loaded, l.parent, l.slack = true, int(entry&1), j.Kind == Rope && kept.held[0] == 0
	if hertz := j.hertz(); hertz > 0 {
		l.spring = newSoftness(hertz, j.DampingRatio, s.h)
		kept.held[2] = 0
	} else {
		kept.spring = 0
	}
	if !j.motored() {
		kept.motor = 0
	}
	if !j.limited() {
		kept.lower, kept.upper = 0, 0
	}
}

// steady adds inertia to a body that is pulled so hard that it would swing straight, and past, within
// a substep. Ordinary loads add none.
func (s *solver) steady() {
	const margin = 2
	for i := range s.links {
		l := &s.links[i]
		pull, _ := l.load()
		s.limbs[l.a].straight += mul(pull.Length(), l.arms[0].Length())
		s.limbs[l.b].straight += mul(pull.Length(), l.arms[1].Length())
	}
	changed := false
	for slot := range s.limbs {
		if needed, st := mul(s.limbs[slot].straight, margin*s.h), &s.states[slot]; needed*st.perInertia > 1 {
			st.perInertia, changed = 1/needed, true
		}
	}
	if changed {
		s.factor()
	}
}

// factor folds each joint into its parent, from the leaves up.
func (s *solver) factor() {
	for i := range s.links {
		for _, slot := range [2]int32{s.links[i].a, s.links[i].b} {
			st := &s.states[slot]
			s.limbs[slot].give = matrix{{st.perMass, 0, 0}, {0, st.perMass, 0}, {0, 0, st.perInertia}}
		}
	}
	for i := len(s.links) - 1; i >= 0; i-- {
		l := &s.links[i]
		slots, count := [2]int32{l.a, l.b}, l.count
		if l.inverse = (matrix{}); l.slack && i < s.treeEnd {
			continue
		}
		parent, child := &s.limbs[slots[l.parent]], &s.limbs[slots[1-l.parent]]
		for r := range count {
			l.response[r] = parent.give.times(l.rows[r].on(l.parent))
			below := child.give.times(l.rows[r].on(1 - l.parent))
			for c := range count {
				l.inverse[r][c] = l.response[r].dot(l.rows[c].on(l.parent)) + below.dot(l.rows[c].on(1-l.parent))
			}
			l.inverse[r][r] = math.Abs(l.inverse[r][r]) + mul(looseness, l.rows[r].give(&s.states[l.a], &s.states[l.b]))
		}
		if l.inverse.invert(count); i >= s.treeEnd {
			continue
		}
		for r := range count {
			var through triple
			for c := range count {
				through = through.plus(l.response[c].scaled(-l.inverse[r][c]))
			}
			for axis := range parent.give {
				parent.give[axis] = parent.give[axis].plus(through.scaled(l.response[r][axis]))
			}
		}
	}
}

// solveTrees finds which ropes pull by trying: those that would be overrun are made taut, and then those
// that would have to push are let go.
func (s *solver) solveTrees(soft softness) {
	const tries = 4
	links, changed := s.links[:s.treeEnd], false
	for i := range links {
		if l := &links[i]; l.slack && s.wanted(l, 0, soft) < 0 {
			l.slack, changed = false, true
		}
	}
	for try := 0; try == 0 || changed && try < tries; try++ {
		if changed {
			s.factor()
		}
		s.substitute(links, soft)
		changed = false
		for i := range links {
			if l := &links[i]; l.joint.Kind == Rope && !l.slack && l.joint.impulses.held[0]+l.solution[0] > 0 {
				l.slack, changed = true, true
				s.hold(l, triple{})
			}
		}
	}
	for i := range links {
		if l := &links[i]; !l.slack {
			s.hold(l, l.solution.plus(l.joint.impulses.held).scaled(soft.share))
		}
	}
	if changed {
		s.factor()
	}
}

func (s *solver) substitute(links []jointLink, soft softness) {
	for i := range links {
		for _, slot := range [2]int32{links[i].a, links[i].b} {
			s.limbs[slot].change, s.limbs[slot].impulse = triple{}, triple{}
		}
	}
	for i := len(links) - 1; i >= 0; i-- {
		l := &links[i]
		limbs := [2]*limb{&s.limbs[l.a], &s.limbs[l.b]}
		var wanted triple
		for r := range l.count {
			wanted[r] = s.wanted(l, r, soft) - l.rows[r].on(0).dot(limbs[0].change) - l.rows[r].on(1).dot(limbs[1].change)
		}
		l.solution = l.inverse.times(wanted)
		for r := range l.count {
			limbs[l.parent].change = limbs[l.parent].change.plus(l.response[r].scaled(l.solution[r]))
		}
	}
	for i := range links {
		l := &links[i]
		limbs := [2]*limb{&s.limbs[l.a], &s.limbs[l.b]}
		l.solution = l.solution.plus(l.inverse.times(l.response.times(limbs[l.parent].impulse)).scaled(-1))
		for r := range l.count {
			for side, each := range limbs {
				each.impulse = each.impulse.plus(l.rows[r].on(side).scaled(l.solution[r]))
			}
		}
	}
}
