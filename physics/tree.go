package physics

import "github.com/bound-engine/bound/geom"

// tree is a bounding-volume hierarchy of fixtures, kept balanced by height.
type tree struct {
	nodes pool[node]
	root  int32
}

type node struct {
	bounds   geom.Rect
	children [2]int32
	parent   int32
	height   int32
	fixture  int32 // 0 unless it is a leaf
}

func (t *tree) insert(bounds geom.Rect, fixture int32) (leaf int32) {
	leaf = t.nodes.take()
	t.nodes.all[leaf] = node{bounds: bounds, fixture: fixture}
	if t.root == 0 {
		t.root = leaf
		return leaf
	}
	sibling, fork := t.bestSibling(&bounds), t.nodes.take()
	nodes := t.nodes.all
	nodes[fork] = node{children: [2]int32{sibling, leaf}}
	t.replace(sibling, fork)
	nodes[sibling].parent, nodes[leaf].parent = fork, fork
	t.refit(fork)
	return leaf
}

// bestSibling goes down the way that adds least to the tree's perimeters. It stops just above the
// leaves, as a leaf beside a tall branch would undo the balance.
func (t *tree) bestSibling(bounds *geom.Rect) int32 {
	nodes, at := t.nodes.all, t.root
	cost := func(child *node) float64 {
		grown := girth(union(&child.bounds, bounds))
		if child.fixture != 0 {
			return grown
		}
		return grown - girth(child.bounds) + girth(*bounds)
	}
	for nodes[at].fixture == 0 {
		n := &nodes[at]
		left, right := &nodes[n.children[0]], &nodes[n.children[1]]
		a, b := cost(left), cost(right)
		if n.height == 1 && girth(n.bounds) < lesser(a, b) {
			break
		}
		if a == b {
			a, b = stride(left.bounds.Center().Sub(bounds.Center())), stride(right.bounds.Center().Sub(bounds.Center()))
		}
		if at = n.children[0]; b < a {
			at = n.children[1]
		}
	}
	return at
}

func (t *tree) remove(leaf int32) {
	nodes := t.nodes.all
	fork := nodes[leaf].parent
	if t.nodes.give(leaf); fork == 0 {
		t.root = 0
		return
	}
	sibling := nodes[fork].children[0] + nodes[fork].children[1] - leaf
	t.replace(fork, sibling)
	t.nodes.give(fork)
	t.refit(nodes[sibling].parent)
}

// replace hangs a node where another hung.
func (t *tree) replace(old, next int32) {
	nodes := t.nodes.all
	parent := nodes[old].parent
	switch nodes[next].parent = parent; {
	case parent == 0:
		t.root = next
	case nodes[parent].children[0] == old:
		nodes[parent].children[0] = next
	default:
		nodes[parent].children[1] = next
	}
}

// refit mends bounds and balance from a node up to the root.
func (t *tree) refit(at int32) {
	nodes := t.nodes.all
	for ; at != 0; at = nodes[at].parent {
		n := &nodes[at]
		short, tall := n.children[0], n.children[1]
		if nodes[short].height > nodes[tall].height {
			short, tall = tall, short
		}
		if nodes[tall].height > nodes[short].height+2 {
			// The short child changes places with the taller grandchild.
			low, high := nodes[tall].children[0], nodes[tall].children[1]
			if nodes[low].height > nodes[high].height {
				low, high = high, low
			}
			n.children, nodes[tall].children = [2]int32{high, tall}, [2]int32{low, short}
			nodes[high].parent, nodes[short].parent = at, tall
			t.fit(tall)
		}
		t.fit(at)
	}
}

func (t *tree) fit(at int32) {
	n := &t.nodes.all[at]
	a, b := &t.nodes.all[n.children[0]], &t.nodes.all[n.children[1]]
	n.bounds, n.height = union(&a.bounds, &b.bounds), 1+max(a.height, b.height)
}

// each visits the fixtures whose padded bounds meet an area.
func (t *tree) each(area geom.Rect, visit func(fixture int32)) {
	if t.root != 0 {
		t.descend(t.root, &area, visit)
	}
}

func (t *tree) descend(at int32, area *geom.Rect, visit func(int32)) {
	for n := &t.nodes.all[at]; meets(&n.bounds, area); n = &t.nodes.all[n.children[1]] {
		if n.fixture != 0 {
			visit(n.fixture)
			return
		}
		t.descend(n.children[0], area, visit)
	}
}

// along visits the fixtures that a box may meet before a fraction of its motion, which visit may lower.
func (t *tree) along(at int32, box *geom.Rect, motion geom.Vec, limit *float64, visit func(int32)) {
	if at == 0 {
		return
	}
	n := &t.nodes.all[at]
	switch from, to := crossing(box, &n.bounds, motion); {
	case from > to || from > *limit:
	case n.fixture != 0:
		visit(n.fixture)
	default:
		near, far := n.children[0], n.children[1]
		if t.nodes.all[near].bounds.Center().Sub(t.nodes.all[far].bounds.Center()).Dot(motion) > 0 {
			near, far = far, near
		}
		t.along(near, box, motion, limit, visit)
		t.along(far, box, motion, limit, visit)
	}
}
