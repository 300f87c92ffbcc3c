package ecs_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

type (
	red   struct{ N int }
	green struct {
		Label string
		N     int
	}
	mark struct{}
)

// model is what a world should hold, kept in plain maps.
type model struct {
	t           *testing.T
	w           *ecs.World
	random      geom.Random
	ever, alive []ecs.Entity
	red, green  map[ecs.Entity]int
	removed     int // reds, less those that OnRemove was told of
}

func (m *model) change() {
	if len(m.ever) == 0 || m.random.Int(6) == 0 {
		e := m.w.Spawn()
		if slices.Contains(m.ever, e) {
			m.t.Fatalf("the handle %v was used before", e)
		}
		m.ever, m.alive = append(m.ever, e), append(m.alive, e)
		return
	}
	e, n := m.ever[len(m.ever)-1-m.random.Int(min(len(m.ever), 12))], 1+m.random.Int(1000)
	alive := slices.Contains(m.alive, e)
	dropRed := func() {
		if m.red[e] != 0 {
			m.removed++
		}
		delete(m.red, e)
	}
	switch m.random.Int(9) {
	case 0:
		m.w.Despawn(e)
		m.alive = slices.DeleteFunc(m.alive, func(other ecs.Entity) bool { return other == e })
		dropRed()
		delete(m.green, e)
	case 1:
		ecs.Remove[red](m.w, e)
		dropRed()
	case 2:
		ecs.Remove[green](m.w, e)
		delete(m.green, e)
	case 3:
		ecs.Add[mark](m.w, e)
	case 4:
		ecs.Remove[mark](m.w, e)
	case 5, 6:
		if ecs.Add[red](m.w, e).N += n; alive {
			m.red[e] += n
		}
	default:
		if ecs.Add[green](m.w, e).N += n; alive {
			m.green[e] += n
		}
	}
}

func (m *model) check() {
	if got := slices.Collect(m.w.All()); !slices.Equal(got, m.alive) || m.w.Len() != len(got) || m.removed != 0 {
		m.t.Fatalf("living %v, want %v; %d removals untold", got, m.alive, m.removed)
	}
	for _, e := range m.ever {
		r, g := ecs.Get[red](m.w, e), ecs.Get[green](m.w, e)
		if m.w.Alive(e) != slices.Contains(m.alive, e) || (r == nil) != (m.red[e] == 0) || (g == nil) != (m.green[e] == 0) ||
			r != nil && r.N != m.red[e] || g != nil && g.N != m.green[e] {
			m.t.Fatalf("%v has %v and %v, want %d and %d", e, r, g, m.red[e], m.green[e])
		}
	}
}

// query changes the world from inside a query, which must meet once each entity that kept its red.
func (m *model) query() {
	due := maps.Clone(m.red)
	ecs.Each(m.w, func(e ecs.Entity, r *red) {
		if due[e] == 0 || r.N != m.red[e] {
			m.t.Fatalf("met %v with %d: due %v, want %d", e, r.N, due[e] != 0, m.red[e])
		}
		delete(due, e)
		for range m.random.Int(4) {
			m.change()
			for other := range due {
				if m.red[other] == 0 {
					due[other] = -1 // may be met or not, if it gets a red again
				}
			}
		}
		if now := ecs.Get[red](m.w, e); now != nil && now != r {
			m.t.Fatal("a component moved during a query")
		}
		ecs.Each2(m.w, func(both ecs.Entity, r *red, g *green) {
			if r.N != m.red[both] || g.N != m.green[both] {
				m.t.Fatalf("an inner query met %v with %d and %d", both, r.N, g.N)
			}
		})
	})
	for e, n := range due {
		if n != -1 {
			m.t.Fatalf("never met %v", e)
		}
	}
}

func TestChangesAtAnyTimeMatchAModel(t *testing.T) {
	for seed := range 100 {
		m := &model{t: t, w: ecs.NewWorld(ecs.NewRegistry()), random: geom.Random(seed), red: map[ecs.Entity]int{}, green: map[ecs.Entity]int{}}
		ecs.OnRemove(m.w, func(ecs.Entity, *red) { m.removed-- })
		for range 25 {
			for range m.random.Int(12) {
				m.change()
			}
			m.check()
			settle(t, m.w)
			m.query()
			m.check()
			settle(t, m.w)
			m.check()
		}
	}
}

func settle(t *testing.T, w *ecs.World) {
	t.Helper()
	if err := w.Settle(); err != nil {
		t.Fatal(err)
	}
}

func TestAKindCanBeFirstUsedDuringAQuery(t *testing.T) {
	w := ecs.NewWorld(ecs.NewRegistry())
	ecs.Add[red](w, w.Spawn())
	settle(t, w)
	met := 0
	count := func() { ecs.Each3(w, func(ecs.Entity, *red, *green, *mark) { met++ }) }
	ecs.Each(w, func(e ecs.Entity, _ *red) {
		count()
		ecs.Remove[float64](w, e)
		ecs.Add[green](w, e)
		ecs.Add[mark](w, e)
		count()
	})
	settle(t, w)
	if count(); met != 1 {
		t.Errorf("met %d times, want once, after settling", met)
	}
}

func TestAllLeavesOutWhatIsSpawnedMeanwhile(t *testing.T) {
	w := ecs.NewWorld(ecs.NewRegistry())
	first, second, third := w.Spawn(), w.Spawn(), w.Spawn()
	var met []ecs.Entity
	for e := range w.All() {
		met = append(met, e)
		w.Despawn(second)
		w.Despawn(e)
		w.Spawn()
		settle(t, w)
	}
	if !slices.Equal(met, []ecs.Entity{first, third}) || w.Alive(ecs.Entity{}) {
		t.Errorf("met %v", met)
	}
}

func TestDespawnHooksSeeTheEntityWholeOnce(t *testing.T) {
	w, calls := ecs.NewWorld(ecs.NewRegistry()), 0
	w.OnDespawn(func(e ecs.Entity) {
		calls += ecs.Get[red](w, e).N
		w.Despawn(e)
		ecs.Add[green](w, e)
	})
	e := w.Spawn()
	ecs.Add[red](w, e).N = 1
	w.Despawn(e)
	w.Despawn(e)
	settle(t, w)
	if next := w.Spawn(); calls != 1 || next.Index() != e.Index() || ecs.Get[green](w, next) != nil {
		t.Errorf("%d calls, or the slot was not reused clean", calls)
	}
}

func BenchmarkGet(b *testing.B) {
	w := ecs.NewWorld(ecs.NewRegistry())
	e := w.Spawn()
	ecs.Add[red](w, e)
	if err := w.Settle(); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		ecs.Get[red](w, e).N++
	}
}
