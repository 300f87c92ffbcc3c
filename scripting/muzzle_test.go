package scripting_test

import (
	"fmt"
	"testing"
)

func TestAMuzzleInAWallDoesNotShootThroughIt(t *testing.T) {
	const yard = `
bound.load_level(bound.text_level("...#....\n...#....\n########"))
for _, terrain in ipairs({ "die", "bounce", "pass" }) do
  bound.bullet(terrain, { team = "player", terrain = terrain })
  bound.pattern(terrain, { { fire = 1, bullet = terrain }, { wait = 0.3 } })
end
hero = bound.spawn({ x = 44, y = 32, character = { player = 1 } })
foe = bound.spawn({ x = 100, y = 32, character = {}, health = { max = 100, mercy_time = 0 } })
`
	for weapon, passes := range map[string]bool{
		`hero.gun = { pattern = "die", angle = 0, offset_x = %d, offset_y = -10 }`:                                         false,
		`hero.gun = { pattern = "bounce", angle = 0, offset_x = %d, offset_y = -10 }`:                                      false,
		`hero.gun = { pattern = "pass", angle = 0, offset_x = %d, offset_y = -10 }`:                                        true,
		`hero.gun = { firing = false, angle = 0, offset_x = %d, offset_y = -10 } hero:shoot("die")`:                        false,
		`bound.spawn({ attach = { parent = hero, x = 5, y = -10 }, gun = { pattern = "die", angle = 0, offset_x = %d } })`: false,
		`hero.beam = { angle = 0, offset_x = %d, offset_y = -10 }`:                                                         false,
		`hero.beam = { angle = 0, offset_x = %d, offset_y = -10, terrain = false }`:                                        true,
	} {
		for _, offset := range []int{4, 6, 19, 30} {
			source := fmt.Sprintf(weapon, offset)
			t.Run(source, func(t *testing.T) {
				start(t, yard+source).run(60).is("foe.health.current < 100", fmt.Sprint(passes))
			})
		}
	}
}
