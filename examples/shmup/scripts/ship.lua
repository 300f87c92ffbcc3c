-- The player: a wide shot, a lock-on beam while focused, and bombs.
local function score(points) bound.root.score = (bound.root.score or 0) + points end

local function drop_bomb(self)
  self.bombs = self.bombs - 1
  self.health.mercy = 2
  bound.spawn({ x = self.x, y = self.y, bomb = { growth = 400, time = 1.2, damage = 70, into = "gem" } })
  bound.burst("shock", self.x, self.y, { layer = "danger" })
  bound.shake(4, 0.8)
end

bound.prefab("ship", {
  z = 5,
  bombs = 3,
  ship = { speed = 175, focus_speed = 78, pattern = "wide", focus_pattern = "narrow", margin = 12 },
  gun = { angle = -90, offset_y = -12, firing = false },
  beam = { on = false, angle = -90, offset_y = -17, lock_on = true, pierce = false, width = 7, damage = 48, length = 430, color = "#38b8ff" },
  health = { max = 4, mercy_time = 2.5 },
  hurt_circle = { radius = 1.5, graze = 14 },
  sprite = { image = "assets/ship.png", frame_width = 34, pivot_y = 0.5 },
  emitter = { effect = "exhaust", offset_y = 15 },

  on_spawn = function(self)
    self.heart = bound.spawn({
      layer = "danger", z = 1, attach = { parent = self },
      sprite = { image = "assets/icons.png", frame_width = 12, frame = 2, pivot_y = 0.5, hidden = true },
    })
  end,

  on_tick = function(self)
    local ship, beam = self.ship, self.beam
    self.sprite.frame = ship.move_x < -0.3 and 1 or ship.move_x > 0.3 and 2 or 0
    self.heart.sprite.hidden = not ship.focused
    beam.on = ship.focused and self.gun.firing
    if beam.touching and bound.ticks % 2 == 0 then bound.burst("hit", beam.end_x, beam.end_y, { scale = 1.6, z = 9 }) end
    if ship.player > 0 and self.bombs > 0 and bound.pressed("jump") then drop_bomb(self) end
  end,

  on_graze = function(self)
    score(20)
    bound.burst("hit", self.x, self.y, { z = 9 })
  end,

  on_collect = function() score(10) end,

  on_hurt = function(self)
    self.bombs = math.max(self.bombs, 2)
    bound.spawn({ x = self.x, y = self.y, bomb = { growth = 500, time = 0.4 } })
    bound.burst("explosion", self.x, self.y, { color = "#90d0ff", z = 9 })
    bound.hit_stop(0.12)
    bound.shake(6, 0.5)
  end,
})

return { score = score }
