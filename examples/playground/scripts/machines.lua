-- Things with motors.

bound.prefab("wheel", {
  body = { radius = 8.5, friction = 2 },
  joint = { kind = "wheel", frequency = 5, lower = -4, upper = 4, motor_force = 14000 },
  sprite = { image = "assets/wheel.png" },
  z = 1,
})

-- It drives the way that its rider faces, while down is held.
bound.prefab("cart", {
  body = {
    points = { { -25, -12 }, { -20, -12 }, { -20, -8 }, { 20, -8 }, { 20, -12 }, { 25, -12 }, { 22, 0 }, { -22, 0 } },
    density = 1.6,
  },
  sprite = { image = "assets/cart.png" },
  on_spawn = function(self)
    self.wheels = {}
    for i, x in ipairs({ -14, 14 }) do
      self.wheels[i] = bound.spawn("wheel", self.x + x, self.y + 13, { joint = { to = self } })
    end
  end,
  on_tick = function(self)
    local rider = bound.find("spider").character
    local speed = rider.ground == self and bound.held("down") and 1000 * rider.facing or 0
    for _, wheel in ipairs(self.wheels) do
      local change = speed - wheel.joint.motor_speed
      wheel.joint.motor_speed = wheel.joint.motor_speed + math.max(-40, math.min(change, 40))
    end
  end,
})

-- One concave outline: a hub with eight paddles.
local paddles = {}
for i = 0, 7 do
  local cos, sin = math.cos(i * math.pi / 4), math.sin(i * math.pi / 4)
  for _, p in ipairs({ { 20, -2 }, { 35, -2 }, { 35, 2 }, { 20, 2 } }) do
    paddles[#paddles + 1] = { p[1] * cos - p[2] * sin, p[1] * sin + p[2] * cos }
  end
end

bound.prefab("mill", {
  body = { points = paddles },
  joint = { motor_speed = 35, motor_force = 150000 },
  sprite = { image = "assets/mill.png", pivot_y = 0.5 },
})

bound.prefab("lift", {
  body = { width = 48, height = 11, density = 2, friction = 1 },
  joint = { kind = "prismatic", axis = -90, upper = 84, motor_speed = 45 },
  sprite = { image = "assets/log.png" },
  on_spawn = function(self)
    bound.spawn({ x = self.x, y = self.y + 90, z = -1, sprite = { color = "#64758f", width = 5, height = 92 } }):attach_to(self)
    self:every(2.6, function() self.joint.motor_speed = -self.joint.motor_speed end)
  end,
})

bound.prefab("updraught", {
  wind = { width = 48, height = 150, y = -720 },
  emitter = { effect = "draught", width = 44, prewarm = 1 },
})
