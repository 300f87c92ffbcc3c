-- Shaders of a game's own: a pass that ripples out from each landing, and a material that dissolves a
-- crate. Save either Kage file while the game runs to see it change.

bound.lighting()

bound.prefab("hero", {
  character = { width = 8, height = 14, player = 1 },
  sprite = { color = "#f0c040" },
  on_land = function(self)
    local wave = bound.spawn({ x = self.x, y = self.y, pass = { shader = "shaders/ripple.kage", b = 6 } })
    wave:tween({ pass = { a = 140, b = 0 } }, 0.9, "out", function() wave:despawn() end)
  end,
})

bound.prefab("crate", {
  sprite = { color = "#d06838", width = 32, height = 32 },
  material = { shader = "shaders/dissolve.kage", color = "#ffe080" },
  on_tick = function(self) self.material.a = 0.5 - 0.55 * math.cos(bound.time * 1.5) end,
})

bound.load_level(bound.text_level([[
....................
....................
....................
.......@............
....................
..---...............
....................
....................
.............c......
####################
####################
####################
]], { ["@"] = "hero", c = "crate" }))
