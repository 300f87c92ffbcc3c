package systems_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/bound-engine/bound/components"
	"github.com/bound-engine/bound/ecs"
	"github.com/bound-engine/bound/geom"
)

func TestFindPrefersANameAndThenTheOldest(t *testing.T) {
	r := newRig(t, "")
	nothing := func(*ecs.World, ecs.Entity) error { return nil }
	r.must(r.library.Prefabs.Define("enemy", "", nothing))
	r.must(r.library.Prefabs.Define("bat", "enemy", nothing))
	first, second := r.Spawn("bat", geom.Vec{}), r.Spawn("enemy", geom.Vec{})
	r.expect(r.Find("enemy") == first && slices.Equal(slices.Collect(r.All("enemy")), []ecs.Entity{first, second}), "the oldest is not first")
	r.World.Despawn(first)
	r.expect(r.Find("enemy") == second && r.Find("bat").IsZero() && r.Find("").IsZero(), "found what is not there")
	named := r.thing(0, 0)
	part[components.Identity](named).Name = "enemy"
	r.driver.Renamed("enemy")
	r.expect(r.Find("enemy") == named.Entity, "a prefab beat a name")
	r.expect(r.Spawn("bta", geom.Vec{}).IsZero(), "spawned an unknown prefab")
	err := r.step()
	r.expect(err != nil && strings.Contains(err.Error(), `did you mean "bat"`), "error: %v", err)
}
