package render

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/bound-engine/bound/geom"
)

// mesh is triangles for one draw call.
type mesh struct {
	vertices []ebiten.Vertex
	indices  []uint32
}

func (m *mesh) reset() { m.vertices, m.indices = m.vertices[:0], m.indices[:0] }

// addFan makes a convex polygon of the vertices from first on.
func (m *mesh) addFan(first int) {
	for i := first + 2; i < len(m.vertices); i++ {
		m.indices = append(m.indices, uint32(first), uint32(i-1), uint32(i))
	}
}

// addBox adds a box whose corners are all like one vertex, and returns them clockwise from the top left.
func (m *mesh) addBox(box geom.Rect, like ebiten.Vertex) []ebiten.Vertex {
	first := len(m.vertices)
	for _, corner := range corners(box) {
		like.DstX, like.DstY = float32(corner.X), float32(corner.Y)
		m.vertices = append(m.vertices, like)
	}
	m.addFan(first)
	return m.vertices[first:]
}

func coloured(r, g, b, a float64) ebiten.Vertex {
	return ebiten.Vertex{ColorR: float32(r), ColorG: float32(g), ColorB: float32(b), ColorA: float32(a)}
}

func setCustom(v *ebiten.Vertex, a, b geom.Vec) {
	v.Custom0, v.Custom1, v.Custom2, v.Custom3 = float32(a.X), float32(a.Y), float32(b.X), float32(b.Y)
}

// polygon is a convex outline, with room for a round shape to be cut by the four sides of a box.
type polygon struct {
	corners [2*roundSides + 8]geom.Vec
	count   int
}

func polygonOf(ring ...geom.Vec) (p polygon) {
	p.count = copy(p.corners[:len(p.corners)-4], ring)
	return p
}

func boxPolygon(box geom.Rect) polygon {
	ring := corners(box)
	return polygonOf(ring[:]...)
}

// cut keeps the part on the side of a point that normal leads to.
func (p *polygon) cut(point, normal geom.Vec) {
	whole := *p
	p.count = 0
	for i, corner := range whole.corners[:whole.count] {
		next := whole.corners[(i+1)%whole.count]
		here, there := corner.Sub(point).Dot(normal), next.Sub(point).Dot(normal)
		if here >= 0 && p.count < len(p.corners) {
			p.corners[p.count], p.count = corner, p.count+1
		}
		if here*there < 0 && p.count < len(p.corners) {
			p.corners[p.count], p.count = corner.Lerp(next, here/(here-there)), p.count+1
		}
	}
}

func (p *polygon) cutTo(box geom.Rect) {
	p.cut(box.Min, geom.V(1, 0))
	p.cut(box.Min, geom.V(0, 1))
	p.cut(box.Max, geom.V(-1, 0))
	p.cut(box.Max, geom.V(0, -1))
}
