-- The story is in levels/gate.json. Talk to the keeper, fetch the key, and come back.

bound.prefab("hero", { character = { player = 1 }, sprite = { color = "#f0c040" }, z = 1 })
bound.prefab("keeper", { trigger = { width = 32, height = 160 }, sprite = { color = "#9080e8", width = 10, height = 18 } })
bound.prefab("gate", { solid = { height = 48 }, sprite = { color = "#a86848" }, z = -1 })
bound.prefab("key", {
  trigger = { width = 6, height = 10 },
  sprite = { color = "#70e0d0" },
  vanish = function(self) self:despawn() end,
})

bound.on("sound", function(name)
  if name == "rumble" then bound.shake(2, 1.5) end
end)
