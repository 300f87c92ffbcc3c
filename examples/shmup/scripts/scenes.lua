-- The title, the stage and the pause menu.
local boss, enemies = require "boss", require "enemies"
local ink, best = "#0c0a1e", 0

local function confirmed() return bound.pressed("fire") or bound.pressed("pause") end

local function label(text, y, color, scale)
  return bound.spawn({
    layer = "hud", x = bound.width / 2, y = y, scale_x = scale or 1, scale_y = scale or 1,
    text = { text = text, color = color or "#c8d4f0", outline = ink, align = "center" },
  })
end

local function blink(entity, pace)
  entity.on_tick = function(self) self.text.opacity = math.min(1, 1.1 + 0.7 * math.sin(bound.time * pace)) end
  return entity
end

local function panel(x, y, width, height, color, opacity)
  return bound.spawn({
    layer = "hud", x = x, y = y,
    sprite = { color = color, opacity = opacity, width = width, height = height, pivot_x = 0, pivot_y = 0 },
  })
end

local function drift_through_space()
  bound.camera.follow = false
  bound.camera:teleport(bound.width / 2, bound.height / 2)
  bound.spawn({ layer = "debris", x = bound.width / 2, y = -20, emitter = { effect = "streaks", prewarm = 2 } })
  bound.every(0.8, function()
    local rock = bound.spawn({
      layer = "debris", x = math.random(0, bound.width), y = -24, z = -1,
      sprite = { image = "assets/rocks.png", frame_width = 40, frame = math.random(0, 3), pivot_y = 0.5 },
      velocity = { x = math.random(-8, 8), y = math.random(45, 80) },
    })
    rock:after(11, rock.despawn)
  end)
end

-- The walls of the boss's dock slide in from the sides.
local function enter_dock()
  for _, side in ipairs({ -1, 1 }) do
    local wall = bound.spawn({
      layer = "debris", x = 180 + 180 * side, y = -256,
      sprite = { image = "assets/station.png", tiled = true, height = 768, pivot_x = 0, pivot_y = 0, offset_x = -80, flip_x = side > 0 },
      on_tick = function(self) self:teleport(self.x, (self.y + 2) % 256 - 256) end,
    })
    wall:tween({ sprite = { offset_x = 0 } }, 3)
  end
end

bound.scene("title", {
  level = "space",
  fade = 0.8,
  on_begin = function()
    drift_through_space()
    local moth = bound.spawn("moth", 180, -90)
    moth.states, moth.gun.firing = false, false
    bound.spawn({ layer = "hud", x = 180, y = 258, sprite = { image = "assets/title.png" } })
    blink(label("Press Z", 280, "#ffe090", 2), 5)
    label("Arrows fly    Z fires    X bombs", 344)
    label("Hold Shift to focus, and Z fires a lock-on beam", 358)
    label(best > 0 and ("Best %d"):format(best) or "F3 looks inside", 392, "#8890b8")
  end,
  transitions = { { confirmed, "play" } },
})

local function show_hud(scene, ship)
  bound.spawn({
    layer = "hud", x = 8, y = 4, scale_x = 2, scale_y = 2, text = { text = "{}", digits = 7, color = "#fff4d8", outline = ink },
    on_tick = function(self) self.text.value = scene.score end,
  })
  local function icon(x, frame, shown)
    bound.spawn({
      layer = "hud", x = x, y = 22, sprite = { image = "assets/icons.png", frame_width = 12, frame = frame },
      on_tick = function(self) self.sprite.opacity = ship.alive and shown() and 1 or 0.2 end,
    })
  end
  for n = 1, ship.health.max do icon(360 - 13 * n, 0, function() return ship.health.current >= n end) end
  for n = 1, ship.bombs do icon(298 - 13 * n, 1, function() return ship.bombs >= n end) end
end

local function fight_boss()
  local band, warning = panel(0, 168, bound.width, 50, "#a01040", 0.45), blink(label("WARNING", 174, "#ffe0e8", 3), 9)
  enter_dock()
  bound.wait(2.5)
  band:despawn()
  warning:despawn()
  local moth = bound.spawn("moth", 180, -90)
  local frame, bar = panel(7, 30, 346, 5, ink, 0.8), panel(8, 31, 344, 3, "#ff3e88", 1)
  bound.wait(function()
    if moth.alive then bar.scale_x = boss.strength(moth) end
    return not moth.alive
  end)
  frame:despawn()
  bar:despawn()
end

local function finish(scene, words, color)
  bound.wait(1.5)
  best = math.max(best, scene.score)
  panel(0, 146, bound.width, 112, ink, 0.7)
  label(words, 154, color, 3)
  label(("Score %d    Best %d"):format(scene.score, best), 202)
  bound.wait(1)
  blink(label("Press Z", 230, "#ffe090"), 5)
  bound.wait(confirmed)
  bound.switch_scene("title", 0.8)
end

local function play(scene)
  local ship = bound.spawn("ship", 180, 350)
  show_hud(scene, ship)
  local first = bound.race(
    function()
      bound.wait(1)
      enemies.swarm()
      fight_boss()
    end,
    function() bound.wait_for("die", ship) end
  )
  if first == 2 then return finish(scene, "GAME OVER", "#ff6090") end
  scene.cleared, ship.health.invincible = true, true
  bound.wait(2)
  ship.ship.player = 0
  ship:move_to(ship.x, -60, 1.2, "in")
  finish(scene, "STAGE CLEAR", "#70e0ff")
end

bound.scene("play", {
  level = "space",
  fade = 0.8,
  on_begin = function(self)
    self.score = 0
    drift_through_space()
    self:sequence(play)
  end,
  on_tick = function()
    if bound.pressed("pause") then bound.push_scene("pause") end
  end,
})

bound.scene("pause", {
  on_begin = function()
    panel(0, 0, bound.width, bound.height, ink, 0.6)
    label("Paused", 170, "#ffe090", 3)
    label("Z goes on    X gives up", 220)
  end,
  on_tick = function()
    if confirmed() then
      bound.pop_scene()
    elseif bound.pressed("jump") then
      bound.switch_scene("title", 0.8)
    end
  end,
})
