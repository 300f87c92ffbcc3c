-- A table that plays itself. Berries that drain come back in at the top.

bound.prefab("bumper", {
  body = { kind = "static", radius = 10.5, bounce = 1.15 },
  sprite = { image = "assets/bumper.png" },
  light = { color = "#ff7090", radius = 64, intensity = 0.9, offset_y = -10, shadow = 0 },
  material = { glow = 0.25 },
  on_impact = function(self, _, _, x, y)
    self.sprite.flash, self.light.intensity = 0.9, 3
    self:tween({ sprite = { flash = 0 }, light = { intensity = 0.9 } }, 0.25)
    bound.burst("sparks", x, y, { scale = 0.5, amount = 0.5 })
  end,
})

-- `side` is 1 for the left flipper, whose hinge is at its left end, and -1 for the right.
bound.prefab("flipper", {
  body = { shape = "capsule", width = 40, height = 7, density = 3 },
  sprite = { image = "assets/flipper.png" },
  side = 1,
  on_spawn = function(self)
    local side = self.side
    self.joint = { x = -16 * side, lower = math.min(-55 * side, 0), upper = math.max(-55 * side, 0), motor_speed = 400 * side }
  end,
  on_collide = function(self, other)
    if self.busy or not other then return end
    self.busy = true
    self:sequence(function()
      bound.wait(0.1)
      self.joint.motor_speed = -900 * self.side
      bound.wait(0.15)
      self.joint.motor_speed = 400 * self.side
      bound.wait(0.15)
      self.busy = false
    end)
  end,
})

bound.prefab("rail", { body = { kind = "static", shape = "capsule", height = 5, friction = 0.1 }, sprite = { color = "#dae7ef" } })
bound.prefab("peg", { body = { kind = "static", radius = 3, bounce = 0.6 }, sprite = { color = "#ffd772" }, material = { glow = 0.8 } })

bound.prefab("drain", {
  body = { kind = "static", sensor = true, width = 70, height = 6 },
  on_collide = function(self, other)
    if not other or not other:is("berry") then return end
    other:teleport(self.x + math.random(-55, 55), 44)
    other.body.vx, other.body.vy = 0, 0
  end,
})
