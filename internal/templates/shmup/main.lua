-- Arrows fly, Z fires, Shift focuses and X bombs. Change anything and save: the game goes on with it.

-- Bullets come first, then the patterns that fire them, then the prefabs that use those.
bound.bullet("bolt", { team = "player", color = "#40c8ff", radius = 1.5, length = 8, speed = 420, margin = 4 })
bound.bullet("orb", { color = "#ff3e88", radius = 2.5 })
bound.bullet("seed", { color = "#ffa030", radius = 5 })
bound.bullet("coin", { color = "#ffe060", radius = 1, pickup = true, speed = 30, acceleration = 300, homing = 720, lifetime = 4 })

bound.pattern("spray", { { fan = 3, arc = 14, bullet = "bolt" }, { wait = 0.1 } })
bound.pattern("snipe", { { wait = 1 }, { fire = 1, aim = true, speed = 90, bullet = "orb" } })
bound.pattern("whirl", { { spiral = 36, arms = "2 + 4 * $rank", twist = 10, every = 0.12, speed = 65, bullet = "orb" } })
bound.pattern("seeds", {
  { fan = 3, arc = 110, speed = 70, bullet = "seed", steps = {
    { wait = 1 },
    { ring = 16, speed = 60, bullet = "orb" },
    { vanish = true },
  } },
  { wait = 1.3 },
})

local function add_score(points) bound.root.score = bound.root.score + points end

bound.prefab("ship", {
  bombs = 2,
  ship = { speed = 150, focus_speed = 65, pattern = "spray" },
  beam = { on = false, angle = -90, offset_y = -16, lock_on = true, pierce = false, width = 4, damage = 12 },
  health = { max = 3, mercy_time = 2 },
  hurt_circle = { radius = 2, graze = 12 },
  sprite = { image = "assets/ship.png", frame_width = 34, pivot_y = 0.5 },
  on_tick = function(self)
    self.beam.on = self.ship.focused and bound.held("fire")
    if bound.pressed("jump") and self.bombs > 0 then
      self.bombs = self.bombs - 1
      bound.spawn({ x = self.x, y = self.y, bomb = { damage = 30, into = "coin" } })
      bound.burst("explosion", self.x, self.y, { scale = 3, color = "#80c0ff" })
    end
  end,
  on_graze = function() add_score(5) end,
  on_collect = function() add_score(10) end,
  on_hurt = function() bound.shake(5) end,
})

bound.prefab("enemy", {
  health = { max = 2, mercy_time = 0 },
  hurt_circle = { radius = 10, contact = 1 },
  sprite = { image = "assets/gnat.png", frame_width = 26, pivot_y = 0.5 },
  gun = { pattern = "snipe" },
  on_hurt = function(self) self.sprite.flash = 0.4 end,
  on_tick = function(self) self.sprite.flash = self.sprite.flash * 0.7 end,
  on_die = function(self)
    add_score(100)
    bound.burst("explosion", self.x, self.y, { scale = 0.7 })
  end,
})

bound.prefab("gnat", { extends = "enemy", spline = { speed = 90, face = true, despawn = true } })
bound.prefab("guard", { extends = "enemy", health = { max = 30 } })

bound.prefab("boss", {
  extends = "enemy",
  health = { max = 300 },
  hurt_circle = { radius = 24 },
  sprite = { image = "assets/boss.png", frame_width = 0 },
  beam = { on = false, warning = 1, duration = 1, offset_y = 12, color = "#40ff90" },
  on_spawn = function(self)
    for side = -1, 1, 2 do bound.spawn("guard", { attach = { parent = self, x = 52 * side, y = 10 } }) end
  end,
  states = {
    start = "arriving",
    arriving = {
      on_begin = function(self) self:move_to(self.x, 70, 2) end,
      transitions = { { 2, "calm" } },
    },
    calm = {
      on_begin = function(self) self.gun.pattern = "whirl" end,
      on_end = function() bound.cancel_bullets({ into = "coin" }) end,
      transitions = { { function(self) return self.health.current < 150 end, "angry" } },
    },
    angry = {
      on_begin = function(self)
        self.gun.pattern = "seeds"
        self.spline = { points = { { 70, 20 }, { 0, 40 }, { -70, 20 } }, speed = 45, loop = true }
        self:every(3.5, function() self.beam.on = true end)
      end,
    },
  },
})

local function stage()
  local swoop = { { 30, 140 }, { 130, 190 }, { 270, 90 } }
  bound.wait(1)
  bound.wave("gnat", { count = 6, every = 0.35, x = 40, y = -12, values = { spline = { points = swoop } } })
  bound.wave("gnat", { count = 6, every = 0.35, x = 230, y = -12, values = { spline = { points = swoop, mirror = true } } })
  bound.wait(2)
  bound.wave("gnat", { count = 5, formation = "vee", x = 135, y = -12, clear = true, values = { spline = { points = { { 0, 400 } } } } })
  bound.wave("boss", { x = 135, y = -40, clear = true })
  bound.cancel_bullets({ into = "coin" })
end

local function label(text, x, y, align)
  return bound.spawn({ layer = "hud", x = x, y = y, text = { text = text, align = align, outline = "#100c2c" } })
end

bound.scene("play", {
  on_begin = function(self)
    self.score = 0
    bound.add_layer("stars", { image = "assets/stars.png", repeat_x = true, repeat_y = true, scroll_y = 40, depth = 1 })
    local ship = bound.spawn("ship", 135, 270)
    label("{}", 6, 4, "left").on_tick = function(score) score.text.value = self.score end
    label("Lives {}", 264, 4, "right").on_tick = function(lives) lives.text.value = ship.alive and ship.health.current or 0 end

    self:sequence(function()
      self.won = bound.race(stage, function() bound.wait_for("die", ship) end) == 1
      label(self.won and "You win!" or "Game over", 135, 140, "center")
      bound.wait(3)
      bound.switch_scene("play", 0.6)
    end)
  end,
})

bound.on("start", function() bound.switch_scene("play") end)
