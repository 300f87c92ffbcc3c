package window

import (
	"cmp"
	"testing"

	"github.com/bound-engine/bound/components"
)

func TestTheGovernorStepsDownOnlyWhenThatHelps(t *testing.T) {
	const high, medium, low = components.ProfileHigh, components.ProfileMedium, components.ProfileLow
	type costs = map[components.Profile]float64 // milliseconds
	for name, c := range map[string]struct {
		costs       costs
		busy, stall float64
		want        components.Profile
	}{
		"a fast GPU":            {costs{high: 16.7}, 0, 0, high},
		"a 144 Hz display":      {costs{high: 7}, 0, 0, high},
		"a stall now and then":  {costs{high: 16.7}, 0, 900, high},
		"a slow game":           {costs{high: 40}, 30, 0, high},
		"a little slow":         {costs{high: 24, medium: 16.7}, 1, 0, medium},
		"very slow":             {costs{high: 200, medium: 120, low: 60}, 1, 0, low},
		"slow whatever is done": {costs{high: 70, medium: 68, low: 66}, 1, 0, low},
		"a 30 Hz display":       {costs{high: 33.3, medium: 33.3, low: 33.3}, 1, 0, high},
		"a 50 Hz display":       {costs{high: 20, medium: 20, low: 20}, 1, 0, high},
	} {
		var g governor
		profile := high
		for frame := range 1000 {
			elapsed := c.costs[profile]
			if frame%50 == 0 {
				elapsed += c.stall
			}
			profile = cmp.Or(g.watch(elapsed/1000, c.busy/1000, profile), high)
		}
		if profile != c.want {
			t.Errorf("%s: ended on %s, want %s", name, profile, c.want)
		}
	}
	var g governor
	for range 1000 {
		if g.watch(0.1, 0, "") != "" {
			t.Fatal("frames that could not be lowered set a limit")
		}
	}
}
