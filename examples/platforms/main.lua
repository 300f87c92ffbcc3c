-- Solids that move, turn, slip and carry. F3 shows their outlines.

bound.prefab("hero", { character = { player = 1 }, health = { max = 1 }, sprite = { color = "#f0c040" } })
bound.prefab("platform", { solid = { width = 40, height = 6 }, sprite = { color = "#8fb8de" } })

bound.prefab("ferry", { extends = "platform", solid = { one_way = true }, path = { points = { { 64, 0 } }, wait = 0.5, ease = "in_out" } })
bound.prefab("belt", { extends = "platform", solid = { conveyor = -45 }, sprite = { color = "#e08850" } })
bound.prefab("ice", { extends = "platform", solid = { slip = 0.95 }, sprite = { color = "#d0f8ff" } })

-- However a solid is moved, it carries whoever stands on it.
bound.prefab("wheel", {
  extends = "platform",
  on_spawn = function(self) self.hub_x, self.hub_y = self.x, self.y end,
  on_tick = function(self)
    self.x, self.y = self.hub_x + 28 * math.cos(bound.time), self.hub_y + 28 * math.sin(bound.time)
    self.rotation = 12 * math.sin(bound.time * 2)
  end,
})

bound.load_level(bound.text_level([[
#..................#
#..................#
#..................#
#.##...b...i.......#
#...............w..#
#..................#
#..................#
#.@..f......###....#
####........###....#
####^^^^^^^^###^^^^#
####################
]], { ["@"] = "hero", f = "ferry", b = "belt", i = "ice", w = "wheel" }))
