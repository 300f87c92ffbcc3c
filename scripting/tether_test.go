package scripting_test

import "testing"

func TestATetherOutlastsALevelOnlyIfWhatItHoldsDoes(t *testing.T) {
	for to, attached := range map[string]string{
		`nil`: "false",
		`bound.spawn({ x = 60, y = -30, solid = {} })`:                    "false",
		`bound.spawn({ x = 60, y = -30, solid = {}, persistent = true })`: "true",
	} {
		start(t, floor+`hero = bound.spawn({ x = 60, y = 10, character = { player = 1 }, persistent = true })
hero:tether_to(60, -30, `+to+`)
bound.after(0.5, function() `+floor+` end)`).run(20).is("hero.tether.attached", "true").run(20).is("hero.tether.attached", attached)
	}
}
