-- Arrows or A and D run, and space jumps. Save this file while the game runs, and it changes at once.

bound.prefab("hero", {
  character = { player = 1, run_speed = 110, jump_height = 52, climb = true },
  health = { max = 1 },
  sprite = { image = "assets/hero.png", frame_width = 16, frame_height = 16 },
  -- A clip named after a motion plays by itself.
  animation = {
    clips = {
      idle = { frames = { 0, 1, 2, 3 }, durations = { 0.6, 0.3, 0.6, 0.1 } },
      run = { frames = { 8, 9, 10, 11, 12, 13 }, fps = 14 },
      jump = { frames = { 4 } },
      fall = { frames = { 5 } },
      climb = { frames = { 6, 7 }, fps = 6 },
    },
  },
  z = 1,
  coins = 0, -- a field of our own
  on_die = function() bound.shake(4) end,
})

bound.prefab("coin", {
  trigger = { width = 10, height = 14 },
  sprite = { image = "assets/coin.png", frame_width = 16 },
  animation = { clips = { spin = { frames = { 0, 1, 2, 3, 4, 5 } } } },
  on_touch = function(self, hero)
    hero.coins = hero.coins + 1
    self:despawn()
  end,
})

local function blocked(self) return self.character.wall_ahead or self.character.ledge_ahead end

bound.prefab("slime", {
  character = { width = 12, height = 10, run_speed = 25 },
  hitbox = { width = 10, height = 5 },
  sprite = { image = "assets/slime.png", frame_width = 16 },
  animation = { clips = { idle = { frames = { 0, 1, 2, 3 }, fps = 6 } } },
  states = {
    start = "walk",
    walk = {
      on_begin = function(self) self.character.move_x = self.character.facing end,
      transitions = { { blocked, "turn" } },
    },
    turn = {
      on_begin = function(self)
        self.character.move_x = 0
        self.character.facing = -self.character.facing
      end,
      transitions = { { 0.4, "walk" } }, -- after 0.4 seconds
    },
  },
  on_touch = function(self, hero)
    if hero.character.vy > 0 and hero.y < self.y then
      hero:launch(hero.character.vx, -220)
      self:despawn()
    end
  end,
})

bound.prefab("flag", {
  exit = { height = 32 },
  sprite = { image = "assets/flag.png", frame_width = 16 },
  animation = { clips = { wave = { frames = { 0, 1, 2, 3 }, fps = 8 } } },
  on_exit = function(self)
    self.exit.disabled = true
    bound.spawn({
      layer = "hud", x = bound.width / 2, y = 50, scale_x = 2, scale_y = 2,
      text = { text = "You made it!", align = "center", outline = "#1a1226" },
    })
    bound.after(2, function() bound.load_level("first", { fade = 0.6 }) end)
  end,
})

bound.on("enter", function()
  bound.spawn({
    layer = "hud", x = 6, y = 4,
    text = { text = "Coins: {}", color = "#ffd860", outline = "#1a1226" },
    on_tick = function(self)
      local hero = bound.find("hero")
      self.text.value = hero and hero.coins or 0
    end,
  })
end)
