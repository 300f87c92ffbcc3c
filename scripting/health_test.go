package scripting_test

import (
	"fmt"
	"testing"
)

func TestExactlyLethalDamageKills(t *testing.T) {
	for _, full := range []float64{0.001, 1, 7, 10, 1000, 99_999} {
		for _, harm := range []string{
			`bound.spawn({ x = 200, y = 150, ship = {}, beam = { angle = -90, duration = 1, damage = total } })`,
			`for _ = 1, 70 do e:hurt(total / 70) end`,
			`for _ = 1, 70 do e.health.current = math.max(e.health.current - total / 70, 0) end`,
		} {
			for share, alive := range map[float64]string{1: "false", 0.99999: "true"} {
				source := fmt.Sprintf(`local total = %v * %v
e = bound.spawn({ x = 200, y = 50, health = { max = %[1]v, mercy_time = 0 }, hurt_circle = {} }) %[3]s`, full, share, harm)
				t.Run(source, func(t *testing.T) { start(t, source).run(65).is("e.alive", alive) })
			}
		}
	}
}
