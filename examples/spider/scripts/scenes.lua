local effects = require "effects"

local function confirmed() return bound.pressed("jump") or bound.pressed("pause") end

local function blink(label)
  label.on_tick = function(self) self.text.opacity = math.min(1, 1.1 + 0.6 * math.sin(bound.time * 5)) end
end

local function dim(opacity)
  return bound.spawn({
    layer = "hud",
    sprite = { color = effects.ink, opacity = opacity, width = bound.width, height = bound.height, pivot_x = 0, pivot_y = 0 },
  })
end

bound.scene("title", {
  level = "glade",
  fade = 0.8,
  on_begin = function()
    bound.find("spider").character.player = 0
    local logo = bound.spawn({ layer = "hud", x = bound.width / 2, y = -4, sprite = { image = "assets/title.png" } })
    logo:tween({ y = 84 }, 0.9, "back")
    blink(effects.label("Press space", 96, "#fff4d8"))
    effects.label("Arrows run    Space jumps    Shift dashes    F3 looks inside", bound.height - 15, "#c8d8e0")
  end,
  transitions = { { confirmed, "play" } },
})

local function show_hud(spider)
  for n = 1, spider.health.max do
    bound.spawn({
      layer = "hud", x = 1 + 12 * n, y = 17, persistent = true,
      sprite = { image = "assets/heart.png", frame_width = 10 },
      on_tick = function(self) self.sprite.frame = spider.health.current >= n and 0 or 1 end,
    })
  end
  bound.spawn({
    layer = "hud", x = bound.width - 52, y = 20, persistent = true, name = "tally",
    sprite = { image = "assets/dew.png", frame_width = 16, frame_height = 16 },
    text = { offset_x = 9, offset_y = -14, color = "#d8f4ff", outline = effects.ink },
    on_dew = function(self) self.text.value = spider.dew end,
  })
end

-- Adds the dew of a level that has just begun to all that there is to find.
local function count_dew(scene)
  scene.dew = scene.dew + bound.count("dew")
  bound.find("tally").text.text = "{} / " .. scene.dew
end

bound.on("enter", function()
  if bound.find("tally") then count_dew(bound.root) end
end)

local function celebrate(scene)
  local spider, web, seconds = bound.find("spider"), bound.find("web"), bound.time
  bound.speed = 0.35
  spider.character = { player = 0, frozen = true }
  spider:move_to(web.x, web.y - 17, 0.25)
  bound.speed = 1
  spider:play("cheer")
  bound.together(
    function() bound.pan(web.x, web.y - 44, 1) end,
    function() bound.wait(dim(0):tween({ sprite = { opacity = 0.3 } }, 1)) end
  )
  effects.label("Home!", 34, "#ffd860", 2)
  bound.wait(0.4)
  local tally = "%d of %d dew    %d:%02d    %d %s"
  effects.label(tally:format(spider.dew, scene.dew, seconds / 60, seconds % 60, spider.falls, spider.falls == 1 and "fall" or "falls"), 64, "#fff4d8")
  bound.wait(0.6)
  blink(effects.label("Press space", bound.height - 28, "#fff4d8"))
  bound.wait(confirmed)
  bound.switch_scene("title", 0.8)
end

bound.scene("play", {
  level = "forest",
  fade = 0.8,
  on_begin = function(self)
    show_hud(bound.find("spider") or bound.spawn("spider", 48, 0))
    self.dew = 0
    count_dew(self)
  end,
  states = {
    start = "explore",
    explore = {
      on_tick = function()
        if bound.pressed("pause") then bound.push_scene("pause") end
      end,
      transitions = { { function() return bound.level.finished and bound.find("web") end, "home" } },
    },
    home = { on_begin = function(self) self:sequence(celebrate) end },
  },
})

bound.scene("pause", {
  on_begin = function()
    dim(0.6)
    effects.label("Paused", 76, "#ffd860", 2)
    effects.label("Space goes on    Shift gives up", 110, "#fff4d8")
  end,
  on_tick = function()
    if confirmed() then
      bound.pop_scene()
    elseif bound.pressed("dash") then
      bound.switch_scene("title", 0.8)
    end
  end,
})
