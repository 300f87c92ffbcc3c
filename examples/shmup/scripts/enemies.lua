-- The swarm, and the order in which it comes.
local score = require("ship").score

bound.prefab("enemy", {
  points = 100, blast = 0.6, gems = 2,
  health = { mercy_time = 0 },
  sprite = { pivot_y = 0.5 },
  on_hurt = function(self) self.sprite.flash = bound.ticks % 6 < 2 and 0.3 or 0 end,
  on_tick = function(self)
    self.sprite.flash = self.sprite.flash * 0.7
    -- Nothing fires from off the screen, or from behind the player.
    if self.gun and self.spline then self.gun.firing = self.y > 8 and self.y < 270 end
  end,
  on_die = function(self)
    score(self.points)
    bound.burst("explosion", self.x, self.y, { scale = self.blast, z = 8 })
    bound.shake(self.blast * 2)
    for n = 1, self.gems do bound.fire("gem", self.x + math.random(-12, 12), self.y + math.random(-12, 12), n * 137, 90) end
    if self.blast > 1 then bound.cancel_bullets({ x = self.x, y = self.y, radius = 110, into = "gem" }) end
  end,
})

bound.prefab("gnat", {
  extends = "enemy",
  health = { max = 3 },
  hurt_circle = { radius = 10, contact = 1 },
  sprite = { image = "assets/gnat.png", frame_width = 26 },
  animation = { clips = { fly = { frames = { 0, 1 }, fps = 14 } } },
  gun = { pattern = "sting", delay = 0.9 },
  spline = { speed = 125, face = true, despawn = true },
})

bound.prefab("scarab", {
  extends = "enemy",
  points = 2000, blast = 1.5, gems = 14,
  health = { max = 130 },
  hurt_circle = { radius = 24, contact = 1 },
  sprite = { image = "assets/scarab.png" },
  gun = { pattern = "bloom", delay = 1.2, offset_y = 5 },
  spline = { speed = 42, despawn = true, points = { { 0, 120 }, { 30, 165 }, { -20, 190 }, { 0, 540 } } },
})

-- A hornet flies in, takes aim, and fires a laser down the line that it showed.
bound.prefab("hornet", {
  extends = "enemy",
  points = 800, blast = 1, gems = 6,
  health = { max = 55 },
  hurt_circle = { radius = 16, contact = 1 },
  sprite = { image = "assets/hornet.png" },
  beam = { on = false, warning = 0.9, duration = 0.9, width = 7, length = 520, offset_y = 18, color = "#ff3080" },
  on_spawn = function(self)
    self:sequence(function()
      self:move_to(self.x, self.y + 110, 1.1, "out")
      for _ = 1, 2 do
        local ship = bound.find("ship")
        if ship then bound.wait(self:tween({ rotation = math.deg(math.atan2(self.x - ship.x, math.max(ship.y - self.y, 1))) }, 0.3)) end
        self.beam.on = true
        bound.wait(2)
      end
      self:move_to(self.x, -60, 1, "in")
      self:despawn()
    end)
  end,
})

local hook = { { 20, 130 }, { 110, 230 }, { 210, 180 }, { 250, 80 }, { 360, 30 } }
local loop = { { 130, 50 }, { 240, 130 }, { 200, 200 }, { 130, 150 }, { 200, 70 }, { 420, 40 } }
local dive = { { 0, 150 }, { 25, 300 }, { 0, 560 } }

local function file(points, x, y, mirror)
  bound.wave("gnat", { count = 8, every = 0.26, x = x, y = y, values = { spline = { points = points, mirror = mirror } } })
end

local function vee(x)
  bound.wave("gnat", { count = 7, formation = "vee", spacing = 24, x = x, y = -16, values = { spline = { points = dive, speed = 95 } } })
end

local function pincer(points, x, y)
  bound.together(function() file(points, x, y, false) end, function() file(points, bound.width - x, y, true) end)
end

-- Runs in a sequence, and returns when the last of them has gone.
local function swarm()
  file(hook, 50, -16, false)
  bound.wait(0.6)
  file(hook, 310, -16, true)
  bound.wait(1.2)
  vee(180)
  bound.wait(2)
  bound.wave("scarab", { x = 180, y = -34 })
  bound.wait(2)
  pincer(loop, -16, 20)
  bound.wait(3)
  bound.wave("hornet", { count = 3, every = 0.4, formation = "row", spacing = 110, x = 180, y = -34 })
  bound.wait(2.5)
  vee(100)
  bound.wait(1.2)
  vee(260)
  bound.wait(2.5)
  bound.wave("scarab", { count = 2, every = 0.8, formation = "row", spacing = 170, x = 180, y = -34 })
  bound.wait(2)
  pincer(hook, 40, -16)
  bound.wave("hornet", { count = 2, formation = "row", spacing = 280, x = 180, y = -34 })
  pincer(loop, -16, 40)
  bound.wait(function() return bound.count("enemy") == 0 end)
end

return { swarm = swarm }
