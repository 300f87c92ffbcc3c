-- What the forest is furnished with.
local effects = require "effects"

bound.on("enter", function() bound.spawn({ z = 4, emitter = { effect = "pollen", fill_view = true } }) end)

bound.prefab("dew", {
  trigger = { width = 14, height = 16 },
  sprite = { image = "assets/dew.png", frame_width = 16, frame_height = 16 },
  animation = { clips = { shine = { frames = { 0, 1, 2, 3, 4, 5, 6, 7 }, fps = 9 } } },
  material = { glow = 0.9 },
  light = { color = "#58c8ff", radius = 30, intensity = 1, shadow = 0 },
  on_tick = function(self) self.sprite.offset_y = 1.5 * math.sin(bound.time * 3 + self.x / 12) end,
  on_touch = function(self, spider)
    spider.dew = spider.dew + 1
    bound.burst("dew", self.x, self.y - 8, { z = 3 })
    bound.emit("dew")
    self:despawn()
  end,
})

bound.prefab("lantern", {
  checkpoint = { width = 20, height = 64 },
  sprite = { image = "assets/lantern.png", frame_width = 24 },
  material = { glow = 0.15 },
  light = { color = "#ffa840", radius = 40, intensity = 0.7, offset_y = 12, flicker = 0.2 },
  animation = {
    clip = "closed",
    clips = {
      closed = { frames = { 0 } },
      opening = { frames = { 1, 2, 3 }, mode = "once" },
      open = { frames = { 4, 5, 6, 7 }, fps = 6 },
    },
  },
  on_checkpoint = function(self, spider)
    spider.health.current = spider.health.max
    self:play("opening")
    self.emitter = { effect = "kindle", offset_y = -20 }
    self:tween({ light = { intensity = 2.4, radius = 130 }, material = { glow = 0.7 } }, 0.6, "out")
  end,
  on_clip_end = function(self) self:play("open") end,
})

bound.prefab("sign", {
  trigger = { width = 72, height = 48 },
  sprite = { image = "assets/sign.png" },
  text = { align = "center", offset_y = -52, color = "#fff4d8", outline = effects.ink, opacity = 0 },
  on_touch = function(self) self:tween({ text = { opacity = 1, offset_y = -56 } }, 0.2, "out") end,
  on_part = function(self) self:tween({ text = { opacity = 0, offset_y = -52 } }, 0.3) end,
})

bound.prefab("mushroom", {
  trigger = { width = 18, height = 10 },
  sprite = { image = "assets/mushroom.png", frame_width = 24 },
  animation = { clips = { idle = { frames = { 0 } }, bounce = { frames = { 1, 2, 3, 4, 0 }, fps = 16, mode = "once" } } },
  on_touch = function(self, spider)
    spider:launch(spider.character.vx, -530)
    effects.squash(spider, 0.6, 1.5)
    self:play("bounce")
    bound.burst("spores", self.x, self.y - 10, { z = 3 })
  end,
})

bound.prefab("log", {
  solid = { width = 48, height = 12, one_way = true },
  sprite = { image = "assets/log.png" },
  path = { speed = 42, wait = 0.5, ease = "in_out" },
})

bound.prefab("ice", {
  solid = { width = 64, slip = 0.93 },
  sprite = { image = "assets/ice.png" },
})

bound.prefab("sap", {
  solid = { width = 64, conveyor = -50 },
  sprite = { image = "assets/sap.png", frame_width = 64 },
  animation = { clips = { flow = { frames = { 0, 1, 2, 3 }, fps = 12, reverse = true } } },
})

local function spider_below(self)
  local spider = bound.find("spider")
  return spider and math.abs(spider.x - self.x) < 36 and spider.y > self.y and spider.y <= self.y + self.drop
end

-- A stone that drops on whoever passes beneath.
bound.prefab("owl", {
  solid = { width = 32, height = 32 },
  sprite = { image = "assets/stone.png" },
  drop = 48,
  on_spawn = function(self) self.perch = self.y end,
  states = {
    start = "watch",
    watch = { transitions = { { spider_below, "tremble" } } },
    tremble = {
      on_tick = function(self) self.sprite.offset_x = self.states.ticks % 4 < 2 and 1 or -1 end,
      on_end = function(self) self.sprite.offset_x = 0 end,
      transitions = { { 0.45, "fall" } },
    },
    fall = {
      on_begin = function(self) self:tween({ y = self.perch + self.drop }, 0.2, "in") end,
      on_end = function(self)
        bound.shake(5)
        bound.burst("dust", self.x, self.y, { scale = 1.8, amount = 2, z = 3 })
        effects.dust(self.x - 18, self.y, -50)
        effects.dust(self.x + 18, self.y, 50)
      end,
      transitions = { { 0.2, "rest" } },
    },
    rest = { transitions = { { 0.5, "rise" } } },
    rise = {
      on_begin = function(self) self:tween({ y = self.perch }, 1, "in_out") end,
      transitions = { { 1.2, "watch" } },
    },
  },
})

bound.prefab("web", {
  exit = { width = 20, height = 40 },
  sprite = { image = "assets/web.png", frame_width = 48 },
  animation = { clips = { glint = { frames = { 0, 1, 2, 3 }, fps = 5 } } },
  material = { glow = 0.35 },
  light = { color = "#bfe8ff", radius = 70, intensity = 0.8 },
})
