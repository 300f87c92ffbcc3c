package render

import (
	"slices"

	"github.com/bound-engine/bound/components"
)

// quality is what a profile runs, and how finely.
type quality struct {
	profile components.Profile
	order   []components.Effect // those listed, whether or not they run
	dropped []components.Effect
	// fine has light at full size, bevels, layers' shadows, and smooth reading of coarse buffers.
	fine bool
	// lightScale is how many pixels, each way, share a texel of surfaces, shadows and light.
	lightScale float64
	raySteps   int
	samples    int
}

// effectLists are made once for each renderer.
type effectLists struct{ usual, notMedium, notLow []components.Effect }

func newEffectLists() effectLists {
	var lists effectLists
	for _, name := range components.Effect("").Choices() {
		lists.usual = append(lists.usual, components.Effect(name))
	}
	lists.notMedium = []components.Effect{components.EffectBounce, components.EffectFocus}
	lists.notLow = append([]components.Effect{components.EffectOcclusion, components.EffectFXAA}, lists.notMedium...)
	return lists
}

// limit is the highest profile that a renderer will use, with what profiles are made of.
type limit struct {
	highest components.Profile
	lists   effectLists
}

func rank(p components.Profile) int {
	switch p {
	case components.ProfileLow:
		return 0
	case components.ProfileMedium:
		return 1
	}
	return 2
}

func chooseQuality(settings *components.Lighting, l limit) quality {
	profile, lowered := settings.Profile, settings.Adapt && rank(l.highest) < rank(settings.Profile)
	if lowered {
		profile = l.highest
	}
	samples := min(max(settings.Occlusion.Samples, 4), 32)
	q := [...]quality{
		{profile: components.ProfileLow, dropped: l.lists.notLow, lightScale: 2, raySteps: 12, samples: max(samples/2, 4)},
		{profile: components.ProfileMedium, dropped: l.lists.notMedium, fine: true, lightScale: 1, raySteps: 16, samples: max(samples*2/3, 4)},
		{profile: components.ProfileHigh, fine: true, lightScale: 1, raySteps: 24, samples: samples},
	}[rank(profile)]
	switch {
	case settings.Disabled:
	case len(settings.Effects) == 0:
		q.order = l.lists.usual
	default:
		if q.order = settings.Effects; !lowered {
			q.dropped = nil
		}
	}
	return q
}

func (q *quality) runs(effect components.Effect) bool {
	return slices.Contains(q.order, effect) && !slices.Contains(q.dropped, effect)
}

// Limit keeps scenes whose lighting adapts at or below a profile; "" is no limit. Nothing in a game can tell.
func (r *Renderer) Limit(highest components.Profile) { r.limit.highest = highest }

// Profile returns the profile of the frame built last, or "" if it was not lit, and whether Limit
// could lower it.
func (r *Renderer) Profile() (profile components.Profile, adapts bool) {
	if f := &r.lit; f.on && !f.settings.Disabled {
		return f.quality.profile, f.settings.Adapt
	}
	return "", false
}
