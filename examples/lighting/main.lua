-- One line lights a level of plain boxes. Fire switches it off and on; up and down move the sun.

local lighting = bound.lighting()

bound.prefab("hero", { character = { width = 8, height = 14, player = 1 }, sprite = { color = "#f0c040" } })
bound.prefab("crate", { solid = {}, sprite = { color = "#d06838" } })
bound.prefab("slime", { character = { width = 12, height = 8 }, sprite = { color = "#50d080" } })

bound.load_level(bound.text_level([[
....................
....................
...........s........
...........###......
....---....###......
....................
................H###
.......s........H###
..@.../##\..c...H###
####################
####################
####################
]], { ["@"] = "hero", c = "crate", s = "slime" }))

bound.on("tick", function()
  if bound.pressed("fire") then lighting.disabled = not lighting.disabled end
  lighting.sun.angle = math.max(20, math.min(160, lighting.sun.angle + bound.axis("up", "down")))
end)
