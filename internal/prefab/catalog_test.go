package prefab_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/internal/prefab"
	"github.com/bound-engine/bound/internal/value"
)

type shop struct {
	*prefab.Catalog
	t *testing.T
	w *ecs.World
}

func newShop(t *testing.T) shop {
	registry := ecs.NewRegistry()
	s := shop{t: t}
	s.must(components.Register(registry))
	return shop{prefab.NewCatalog(registry), t, ecs.NewWorld(registry)}
}

func (s shop) must(err error) {
	if s.t.Helper(); err != nil {
		s.t.Fatal(err)
	}
}

func (s shop) apply(w *ecs.World, e ecs.Entity, json string) ([]value.Member, error) {
	table, err := value.ParseJSON("", json)
	s.must(err)
	return s.Apply(w, e, table)
}

func (s shop) define(name, parent, json string) error {
	return s.Define(name, parent, func(w *ecs.World, e ecs.Entity) error {
		_, err := s.apply(w, e, json)
		return err
	}, s.w)
}

func (s shop) create(name, json string) ecs.Entity {
	e, err := s.Create(s.w, name)
	s.must(err)
	_, err = s.apply(s.w, e, json)
	s.must(err)
	return e
}

func TestAPrefabInheritsOverridesAndRemoves(t *testing.T) {
	s := newShop(t)
	s.must(s.define("enemy", "", `{"z": 2, "character": {"width": 12, "run_speed": 40}, "health": true, "hitbox": {}}`))
	s.must(s.define("bat", "enemy", `{"character": {"width": 6}, "hitbox": false}`))
	bat, enemy := s.create("bat", `{"character": {"height": 5}}`), s.create("enemy", `{}`)
	c := ecs.Get[components.Character](s.w, bat)
	if c.Width != 6 || c.Height != 5 || c.RunSpeed != 40 || c.JumpHeight != 52 || ecs.Get[components.Transform](s.w, bat).Z != 2 ||
		ecs.Get[components.Hitbox](s.w, bat) != nil || ecs.Get[components.Health](s.w, bat) == nil {
		t.Errorf("the bat is wrong: %+v", *c)
	}
	if ecs.Get[components.Character](s.w, enemy).Width != 12 || !s.Is("bat", "enemy") || s.Is("enemy", "bat") {
		t.Error("the parent took after its child")
	}
	s.must(s.Define("copy", "", func(w *ecs.World, e ecs.Entity) error {
		_, err := s.Apply(w, e, s.Values("bat"))
		return err
	}))
	if !s.Values("copy").Equal(s.Values("bat")) || s.Values("bat").Equal(s.Values("enemy")) {
		t.Error("Values does not give what Apply takes")
	}
}

func TestRedefiningReachesEntitiesButKeepsWhatIsTheirs(t *testing.T) {
	s := newShop(t)
	s.must(s.define("hero", "", `{"character": {"run_speed": 40, "width": 9}, "hitbox": {}}`))
	e := s.create("hero", `{"x": 70, "character": {"width": 20, "vx": 5}}`)
	if s.define("hero", "", `{"character": {"run_speed": 1, "widht": 1}}`) == nil || ecs.Get[components.Character](s.w, e).RunSpeed != 40 {
		t.Fatal("a faulty redefinition was taken")
	}
	s.must(s.define("hero", "", `{"character": {"run_speed": 90, "width": 10}, "sprite": {"frame": 3}}`))
	c := ecs.Get[components.Character](s.w, e)
	if c.RunSpeed != 90 || c.Width != 20 || c.VX != 5 || ecs.Get[components.Transform](s.w, e).X != 70 ||
		ecs.Get[components.Hitbox](s.w, e) != nil || ecs.Get[components.Sprite](s.w, e).Frame != 3 {
		t.Errorf("after redefining: %+v", *c)
	}
}

func TestRedefiningDoesNotPileUpTemplates(t *testing.T) {
	s := newShop(t)
	for range 100 {
		s.must(s.define("hero", "", `{"character": {}}`))
	}
	if _, template := s.Template(s.Named("hero")); template.Index() > 3 {
		t.Errorf("the template is in slot %d", template.Index())
	}
}

func TestMistakesAreNamed(t *testing.T) {
	s := newShop(t)
	s.must(s.define("enemy", "", `{}`))
	s.must(s.define("bat", "enemy", `{}`))
	for want, err := range map[string]error{
		`did you mean "enemy"`:     s.define("a", "enmy", `{}`),
		"cannot extend itself":     s.define("enemy", "bat", `{}`),
		"needs a name":             s.define("", "", `{}`),
		`did you mean "character"`: s.define("b", "", `{"charcter": {}}`),
		"inside fields":            s.define("c", "", `{"inventory": [1]}`),
		"keeps its transform":      s.define("d", "", `{"transform": false}`),
		"read-only":                s.define("e", "", `{"prefab": "bat"}`),
		"crosses itself":           s.define("f", "", `{"solid": {"points": [[0,0], [9,9], [9,0], [0,9]]}}`),
		"2 frames but 1 durations": s.define("g", "", `{"animation": {"clips": {"a": {"frames": [0, 1], "durations": [1]}}}}`),
		"fields must be a table":   s.define("h", "", `{"fields": [1]}`),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestAScriptsOwnFieldsAreHandedBack(t *testing.T) {
	s := newShop(t)
	own, err := s.apply(s.w, s.create("", `{}`), `{"x": 1, "coins": 2, "fields": {"bag": [1]}}`)
	if err != nil || len(own) != 2 || own[0].Name != "coins" || own[1].Name != "bag" {
		t.Errorf("own fields %v, error %v", own, err)
	}
}

func TestTheLatestWordOnAnEntityFieldWins(t *testing.T) {
	s := newShop(t)
	s.must(s.define("hat", "", `{"attach": {"parent": "king"}}`))
	known := map[string]ecs.Entity{"king": s.w.Spawn(), "queen": s.w.Spawn()}
	find := func(name string) (ecs.Entity, error) {
		if known[name].IsZero() {
			return ecs.Entity{}, errors.New("nobody")
		}
		return known[name], nil
	}
	for json, want := range map[string]string{
		`{}`: "king", `{"attach": {"parent": "queen"}}`: "queen", `{"attach": {"x": 1}}`: "king", `{"attach": {"parent": null}}`: "",
	} {
		e := s.create("hat", json)
		s.must(s.Resolve(s.w, e, find))
		if got := ecs.Get[components.Attach](s.w, e).Parent; got != known[want] {
			t.Errorf("%s: the parent is %v, want %q", json, got, want)
		}
	}
	if err := s.Resolve(s.w, s.create("hat", `{"attach": {"parent": "jack"}}`), find); err == nil || err.Error() != "attach: nobody" {
		t.Errorf("error: %v", err)
	}
}
