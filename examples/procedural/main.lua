-- A valley at sunset with no image file: art.lua describes every picture. Walk along it, or change
-- the seed in art.lua and save.
require("art")

bound.prefab("wanderer", { character = { player = 1, width = 10, height = 18 }, sprite = { image = "wanderer" } })

local air = string.rep(string.rep(".", 90) .. "\n", 14)
local start = "#" .. string.rep(".", 12) .. "@" .. string.rep(".", 75) .. "#\n"
bound.load_level(bound.text_level(air .. start .. string.rep(string.rep("#", 90) .. "\n", 2), { ["@"] = "wanderer" }))
bound.layer("terrain").hidden = true

local function backdrop(image, depth, parallax, y, drift)
  return bound.add_layer(image, { image = image, depth = depth, parallax_x = parallax, parallax_y = 0, y = y, repeat_x = true, scroll_x = drift })
end

backdrop("sky", 900, 0, 0)
backdrop("clouds", 800, 0.02, 20, 2)
backdrop("peaks", 700, 0.06, 90)
backdrop("ridge", 500, 0.15, 140)
backdrop("woods", 300, 0.35, 130)
backdrop("mist", 200, 0.5, 185, 5)
backdrop("trees", 20, 0.85, 30).x = 70
backdrop("ground", -1, 1, 222)
backdrop("canopy", -40, 1.25, 0)

bound.spawn({ x = 240, y = 215, emitter = { effect = "fireflies" } })
