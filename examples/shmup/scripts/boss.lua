-- The boss: a body with two wings and two eyes attached. Its phases are the states of a machine.
local score = require("ship").score

bound.prefab("wing", {
  extends = "enemy",
  z = -1, points = 10000, blast = 2.2, gems = 24,
  health = { max = 420, invincible = true },
  hurt_circle = { radius = 32 },
  sprite = { image = "assets/wing.png", pivot_x = 0.5, pivot_y = 0.58 },
  gun = { pattern = "wing_dust", firing = false },
})

bound.prefab("eye", { beam = { on = false, warning = 1, duration = 1.6, width = 9, length = 520, color = "#ff7020" } })

local function sway(self)
  self.drift = self.drift + bound.dt
  self.x, self.y = 180 + 44 * math.sin(self.drift * 0.6), 100 + 10 * math.sin(self.drift * 1.1)
end

local function change_phase(self)
  self.gun.pattern = ""
  self.gun.delay = 1
  bound.cancel_bullets({ into = "gem" })
  bound.burst("explosion", self.x, self.y, { scale = 2, z = 8 })
  bound.shake(5, 0.6)
end

-- The eyes close like scissors, but leave a gap.
local function sweep(self)
  while true do
    bound.wait(1.4)
    for _, eye in ipairs(self.eyes) do
      eye.beam = { on = true, angle = 90 - 50 * eye.side }
      eye:after(1, function() eye:tween({ beam = { angle = 90 - 9 * eye.side } }, 1.5) end)
    end
    bound.wait(3)
  end
end

local function blow_up(self)
  bound.cancel_bullets({ into = "gem" })
  self.hurt_circle.disabled = true
  for n = 1, 16 do
    self.sprite.flash = 1
    bound.burst("explosion", self.x + math.random(-34, 34), self.y + math.random(-50, 50), { scale = 0.7 + n / 16, z = 8 })
    bound.shake(3)
    bound.wait(0.13)
  end
  score(50000)
  bound.burst("explosion", self.x, self.y, { scale = 4, amount = 3, z = 8 })
  bound.burst("shock", self.x, self.y, { color = "#ffb070" })
  bound.shake(10, 1.2)
  for n = 1, 120 do bound.fire("gem", self.x, self.y, n * 3, 80 + n % 3 * 60) end
  self:despawn()
end

local function below(share)
  return function(self) return self.health.current <= self.health.max * share end
end

bound.prefab("moth", {
  extends = "enemy",
  drift = 0,
  health = { max = 1500, invincible = true, death = "stay" },
  hurt_circle = { radius = 26, contact = 1 },
  sprite = { image = "assets/body.png", pivot_y = 0.52 },
  gun = {},

  on_spawn = function(self)
    self.wings, self.eyes = {}, {}
    for n, side in ipairs({ -1, 1 }) do
      self.wings[n] = bound.spawn("wing", { side = side, attach = { parent = self, x = 72 * side }, sprite = { flip_x = side < 0 } })
      self.eyes[n] = bound.spawn("eye", { side = side, attach = { parent = self, x = 7 * side, y = 30 } })
    end
  end,

  on_tick = function(self)
    self.sprite.flash = self.sprite.flash * 0.7
    local beat = 7 * math.sin(bound.time * 2.2)
    for _, wing in ipairs(self.wings) do
      -- Each turns about its root.
      if wing.alive then wing.attach = { rotation = beat * wing.side, y = 52 * math.sin(math.rad(beat)) } end
    end
  end,

  on_die = function(self) self.state = "dying" end,

  states = {
    start = "arriving",
    arriving = {
      on_begin = function(self) self:move_to(180, 100, 3, "out") end,
      transitions = { { 3, "winged" } },
    },
    winged = {
      on_begin = function(self)
        self.gun.pattern = "glare"
        for _, wing in ipairs(self.wings) do wing.health.invincible, wing.gun.firing = false, true end
      end,
      on_tick = sway,
      on_end = change_phase,
      transitions = { { function() return bound.count("wing") == 0 end, "hatching" } },
    },
    hatching = {
      on_begin = function(self)
        self.health.invincible, self.gun.pattern = false, "eggs"
        self.sweeping = self:sequence(sweep)
      end,
      on_tick = sway,
      on_end = function(self)
        self.sweeping:cancel()
        for _, eye in ipairs(self.eyes) do eye.beam.on = false end
        change_phase(self)
      end,
      transitions = { { below(0.55), "frenzy" } },
    },
    frenzy = {
      on_begin = function(self)
        self.gun.pattern = "last_dance"
        self.emitter = { effect = "fire", offset_y = -24, width = 26 }
        self:move_to(180, 140, 1)
      end,
    },
    dying = { on_begin = function(self) self:sequence(blow_up) end },
  },
})

-- How much of the whole boss is left, from 1 to 0.
local function strength(moth)
  local left = moth.health.current
  for _, wing in ipairs(moth.wings) do left = left + (wing.alive and wing.health.current or 0) end
  return left / (moth.health.max + 2 * 420)
end

return { strength = strength }
