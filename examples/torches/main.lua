-- Lights in the dark: a torch that turns with the hero, a swinging lamp, a fire and a passing block.

bound.lighting({ sun = { intensity = 0 }, ambient = { intensity = 0.3 } })

bound.prefab("hero", {
  character = { width = 8, height = 14, player = 1 },
  sprite = { color = "#f0c040" },
  light = { kind = "spot", angle = -8, cone = 70, radius = 150, intensity = 2.5, offset_x = -3 },
})

bound.prefab("lamp", {
  sprite = { color = "#90e0ff", width = 6, height = 6, pivot_y = 0.5 },
  material = { glow = 2 },
  light = { color = "#60b8ff", radius = 170, intensity = 2.2, softness = 4 },
  on_spawn = function(self) self.home = self.x end,
  on_tick = function(self) self.x = self.home + 24 * math.sin(bound.time * 1.5) end,
})

bound.prefab("fire", { emitter = { effect = "fire", prewarm = 1 } })

bound.prefab("block", {
  solid = { width = 14, height = 14 },
  sprite = { color = "#c0c8e0" },
  path = { points = { { 0, 36 } }, speed = 20, ease = "in_out" },
})

bound.load_level(bound.text_level([[
####################
#..................#
#.........l........#
#.....b............#
#............##....#
#..................#
#.......--.........#
#..................#
#.@......./#\...f..#
####################
####################
####################
]], { ["@"] = "hero", l = "lamp", f = "fire", b = "block" }))
