-- Loose things, and what they hang from.

bound.prefab("crate", { body = { density = 0.9 }, sprite = { image = "assets/crate.png", frame_width = 16 } })
bound.prefab("iron_crate", { extends = "crate", body = { density = 8 }, sprite = { frame = 1 } })
bound.prefab("block", { body = { width = 10, height = 10, density = 0.5, friction = 0.35, bounce = 0.1 }, sprite = { image = "assets/block.png", frame_width = 10 } })
bound.prefab("domino", { body = { width = 5, height = 26, friction = 0.5 }, sprite = { image = "assets/domino.png" } })
bound.prefab("log", { body = { shape = "capsule", width = 48, height = 11, density = 0.55 }, sprite = { image = "assets/log.png" } })
bound.prefab("iron_ball", { body = { radius = 11.5, density = 7, spin_damping = 0.6 }, sprite = { image = "assets/iron_ball.png" } })
bound.prefab("berry", {
  body = { radius = 4.5, bounce = 0.45, spin_damping = 0.4 },
  sprite = { image = "assets/berry.png", frame_width = 10 },
})
bound.prefab("lamp", {
  body = { radius = 6, mass = 0.3, damping = 0.2, spin_damping = 3 },
  sprite = { image = "assets/lamp.png", offset_y = 1 },
  light = { color = "#ffa840", radius = 70, intensity = 1.4, offset_y = -6, flicker = 0.15 },
  material = { glow = 0.6 },
})

-- One ball of a Newton's cradle.
bound.prefab("clacker", {
  body = { radius = 6, bounce = 1, friction = 0, fixed_rotation = true },
  joint = { kind = "distance", color = "#2b3349" },
  sprite = { image = "assets/clacker.png" },
})

bound.prefab("bungee", {
  extends = "crate",
  body = { spin_damping = 2 },
  joint = { kind = "spring", y = -8, to_y = -60, length = 34, frequency = 0.8, damping = 0.02, color = "#a52852" },
})

-- It flutters on its stalk in the updraught.
bound.prefab("leaf", {
  body = { shape = "capsule", width = 13, height = 5, density = 0.5, layer = "leaf", ignores = { "leaf", "character" } },
  joint = { kind = "rope", x = -6, color = "#2a6449" },
  sprite = { image = "assets/leaf.png" },
  on_spawn = function(self) self.home = self.x end,
  on_tick = function(self) self:apply_force(30 * math.sin(bound.time * 4 + self.home) + 6 * (self.home - self.x) - self.body.vx / 2, 0) end,
})

bound.prefab("pyramid", {
  rows = 9,
  on_spawn = function(self)
    for row = 0, self.rows - 1 do
      for i = 0, self.rows - row - 1 do
        bound.spawn("block", self.x + 10 * (i - (self.rows - row - 1) / 2), self.y - 10 * row, { sprite = { frame = row % 5 } })
      end
    end
  end,
})

bound.prefab("seesaw", {
  body = { width = 112, height = 6, density = 0.5, friction = 1 },
  joint = { lower = -17, upper = 17 },
  sprite = { image = "assets/beam.png" },
  on_spawn = function(self) bound.spawn({ x = self.x, y = self.y + 14, z = -1, sprite = { image = "assets/trestle.png" } }) end,
})

-- `rope` and `bridge` are built in. These give their parts a look.
bound.prefab("plank", { sprite = { image = "assets/plank.png" } })
bound.prefab("chain_link", { sprite = { image = "assets/chain.png", offset_y = 1 }, z = -1 })
bound.prefab("post", { sprite = { image = "assets/post.png" }, z = -1 })

bound.prefab("hanging_lamp", {
  rope = { color = "#4b9349" },
  drop = 40,
  on_spawn = function(self) self.rope.to = bound.spawn("lamp", self.x, self.y + self.drop) end,
})

bound.prefab("bomb", {
  body = { radius = 5.5, bounce = 0.3, spin_damping = 4 },
  explosion = { fuse = 1.3, radius = 76, speed = 620 },
  sprite = { image = "assets/bomb.png", frame_width = 14 },
  on_tick = function(self) self.sprite.frame = self.explosion.fuse < 0.5 and math.floor(self.explosion.fuse * 20) % 2 or 0 end,
  on_explode = function(self)
    bound.burst("explosion", self.x, self.y - 6, { z = 9 })
    bound.shake(4)
  end,
})

bound.prefab("sign", {
  sprite = { image = "assets/sign.png" },
  trigger = { width = 56, height = 40 },
  text = { align = "center", offset_y = -44, wrap = 150, color = "#fff3d6", outline = "#1a1226", hidden = true },
  z = -2,
  on_touch = function(self) self.text.hidden = false end,
  on_part = function(self) self.text.hidden = true end,
})

bound.on("impact", function(self, other, speed, x, y)
  if not other and speed > 220 and self:mass() > 0.5 then bound.burst("dust", x, y) end
end)

bound.on("splash", function(self, water, speed)
  if speed > 70 then bound.burst("splash", self.x, water.y - water.water.height, { amount = math.min(speed / 200, 2), z = 9 }) end
end)

-- It holds the wrecking ball back for a moment. Despawning a link cuts a rope.
bound.prefab("tie", {
  extends = "rope",
  on_spawn = function(self) self:after(2.5, function() self:parts()[2]:despawn() end) end,
})
