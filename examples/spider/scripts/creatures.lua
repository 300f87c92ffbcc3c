local effects = require "effects"

-- What a spider can bounce on.
bound.prefab("creature", {
  on_touch = function(self, spider)
    if self.state == "squashed" or spider.character.vy <= 0 or spider.y > self.y - 2 then return end
    spider:launch(spider.character.vx, bound.held("jump") and -270 or -190)
    bound.hit_stop(0.05)
    bound.shake(2)
    effects.dust(self.x - 6, self.y, -40)
    effects.dust(self.x + 6, self.y, 40)
    self.state = "squashed"
  end,
})

local function blocked(self)
  local strayed = (self.x - self.home) * self.character.facing > self.range
  return strayed or self.character.wall_ahead or self.character.ledge_ahead
end

local function sees_spider(self)
  local spider = bound.find("spider")
  if not spider or blocked(self) then return false end
  local ahead = (spider.x - self.x) * self.character.facing
  return ahead > 0 and ahead < 72 and math.abs(spider.y - self.y) < 12
end

local function walk(self, speed)
  self.character.run_speed, self.character.move_x = speed, self.character.facing
  self.animation.speed = speed / 24
end

bound.prefab("beetle", {
  extends = "creature",
  character = { width = 16, height = 12, facing = -1, jump_height = 6, jump_time = 0.12 },
  hitbox = { width = 14, height = 6 },
  sprite = { image = "assets/beetle.png", frame_width = 24 },
  animation = {
    clips = {
      idle = { frames = { 0 } },
      run = { frames = { 0, 1, 2, 3, 4, 5 } },
      squashed = { frames = { 6, 7 }, fps = 14, mode = "once" },
    },
  },
  range = 36,
  on_spawn = function(self) self.home = self.x end,
  states = {
    start = "patrol",
    patrol = {
      on_begin = function(self) walk(self, 24) end,
      transitions = { { blocked, "turn" }, { sees_spider, "startled" } },
    },
    turn = {
      on_begin = function(self)
        self.character.move_x, self.character.facing = 0, -self.character.facing
      end,
      transitions = { { 0.5, "patrol" } },
    },
    startled = {
      on_begin = function(self)
        self.character.move_x = 0
        self:jump()
      end,
      transitions = { { 0.4, "charge" } },
    },
    charge = {
      on_begin = function(self) walk(self, 70) end,
      transitions = { { blocked, "turn" }, { 1.5, "patrol" } },
    },
    squashed = {
      on_begin = function(self)
        self.hitbox, self.character.move_x = nil, 0
        self.animation = { auto = false, speed = 1, clip = "squashed" }
        self:tween({ sprite = { opacity = 0 } }, 0.7, "in", self.despawn)
      end,
    },
  },
})

bound.prefab("moth", {
  extends = "creature",
  trigger = { width = 16, height = 16 },
  hitbox = { width = 8, height = 6 },
  path = { points = { { 0, -40 } }, speed = 30, ease = "in_out" },
  sprite = { image = "assets/moth.png", frame_width = 20 },
  animation = { clips = { fly = { frames = { 0, 1, 2, 3, 4, 5 }, fps = 14 } } },
  states = {
    flutter = {},
    squashed = {
      on_begin = function(self)
        self.hitbox, self.path = nil, nil
        self.velocity = { y = 40, gravity = 400, spin = 400 }
        self:after(1.5, self.despawn)
      end,
    },
  },
})

bound.prefab("firefly", {
  sprite = { image = "assets/firefly.png", frame_width = 8, blend = "add" },
  animation = { clips = { pulse = { frames = { 0, 1, 2, 3 }, fps = 4 } } },
  light = { color = "#e0ff90", radius = 26, intensity = 0.7, offset_y = -4, shadow = 0, flicker = 0.3 },
  z = 4,
  on_spawn = function(self)
    local x, y = self.x, self.y
    self.animation.speed = 0.5 + math.random()
    self:sequence(function()
      while true do
        self:move_to(x + math.random(-28, 28), y + math.random(-18, 18), 1.5 + 2 * math.random())
      end
    end)
  end,
})
