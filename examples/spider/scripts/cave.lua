-- What lights the cave under the forest.

bound.on("enter", function()
  local spider = bound.find("spider")
  if spider then spider.light.disabled = bound.level.name ~= "cave" end
end)

bound.prefab("burrow", {
  exit = { width = 16, height = 30, to = "cave", fade = 0.9 },
  sprite = { image = "assets/burrow.png" },
  light = { color = "#50c0ff", radius = 56, intensity = 1, shadow = 0 },
})

local function crystal(name, color, light)
  bound.prefab(name, {
    sprite = { image = "assets/crystal.png", frame_width = 32, color = color },
    material = { glow = 0.9 },
    light = { color = light, radius = 124, intensity = 2.4, offset_y = -14, softness = 5, rays = 0.25 },
    z = -1,
    on_spawn = function(self)
      self.sprite.frame = math.floor(self.x / 16) % 3
      self.sprite.flip_x = self.x % 32 < 16
    end,
  })
end

crystal("sapphire", "#70dcff", "#38b0ff")
crystal("amethyst", "#f090ff", "#d858ff")

bound.prefab("glowcap", {
  sprite = { image = "assets/glowcap.png", frame_width = 32 },
  light = { color = "#a0ff70", radius = 76, intensity = 1.7, offset_y = -18, flicker = 0.12 },
  z = -1,
  on_spawn = function(self) self.sprite.frame = math.floor(self.x / 16) % 2 end,
})

-- Daylight, through a hole in the roof.
bound.prefab("daylight", {
  light = { kind = "spot", color = "#ffc070", angle = 84, cone = 44, radius = 400, intensity = 3.5, softness = 4 },
})

bound.prefab("vapour", { cloud = { width = 190, height = 54, thickness = 40, density = 0.6 } })
