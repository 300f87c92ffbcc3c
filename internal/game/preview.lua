-- The stage of `bound pattern`. Its argument is the name of the pattern.
local pattern = ...
local width, height = bound.width, bound.height

local function label(y, text, decimals)
  return bound.spawn({ layer = "hud", x = 6, y = y, text = { text = text, color = "#a8b4d0", outline = "#0c0e1a", decimals = decimals } })
end

local function marker(color, size)
  return { color = color, width = size, height = size, pivot_y = 0.5 }
end

local gun = bound.spawn({ x = width / 2, y = height / 4, rotation = 45, sprite = marker("#ff8a5c", 9), gun = { pattern = pattern, loop = false, angle = 45 } })
local target = bound.spawn({
  x = width / 2, y = height - 50, sprite = marker("#6cf2c0", 4), ship = {},
  health = { invincible = true }, hurt_circle = { radius = 2 },
})
gun.gun.target = target

label(4, pattern)
local count, rank = label(16, "bullets {}"), label(28, "rank {}", 2)
label(height - 14, "Arrows move    Space changes rank    X restarts")

local function restart()
  gun:teleport(width / 2, height / 4)
  gun.gun = { finished = false, pattern = "" }
  gun:after(0.03, function() gun.gun.pattern = pattern end)
end

local idle = 0
bound.on("tick", function()
  if bound.pressed("jump") then bound.rank = bound.rank >= 1 and 0 or math.min(bound.rank + 0.25, 1) end
  if bound.pressed("fire") then bound.cancel_bullets() end
  idle = gun.gun.finished and idle + 1 or 0
  if idle > 60 or bound.pressed("fire") then restart() end
  count.text.value, rank.text.value = bound.count_bullets(), bound.rank
end)
