package scripting_test

import "testing"

func TestARopeHangsFromItsEntityWhereverThatGoes(t *testing.T) {
	for _, motion := range []string{
		`rope = bound.spawn("rope", 100, 20) rope:move_to(200, 20, 1)`,
		`rope = bound.spawn("rope", 100, 20) rope:move_to(200, -200, 0.5)`,
		`rope = bound.spawn("rope", 100, 20) rope.x = 200`,
		`rope = bound.spawn("rope", 100, 20) bound.after(1.5, function() rope.x = 5000 end)`,
		`rope = bound.spawn("rope", 100, 20, { rope = { to = bound.spawn({ x = 100, y = 90, body = {} }) } }) rope:move_to(200, 20, 1)`,
		`local p = bound.spawn({ x = 100, y = 20, solid = {} }) rope = bound.spawn("rope", { attach = { parent = p } }) p:move_to(200, 20, 1)`,
	} {
		t.Run(motion, func(t *testing.T) {
			start(t, motion+`
worst = 0
bound.every(0.07, function()
  local first = rope:parts()[1]
  worst = math.max(worst, math.sqrt((first.x - rope.x) ^ 2 + (first.y - rope.y) ^ 2))
end)`).run(120).is("rope.x >= 200, worst < 16 or worst", "true true")
		})
	}
}
