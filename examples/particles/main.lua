-- A gallery of particle effects. Edit a file in effects/ while it runs, and watch it change.

local ground = bound.text_level([[
  ........................
  ........................
  ........................
  ........................
  ........................
  ........................
  ........................
  ........................
  ..---..............---..
  ........................
  #\..................../#
  ##\................../##
  ########################
  ########################
]])

local floor = 192

local function emitter(x, y, settings) return bound.spawn({ x = x, y = y, emitter = settings }) end

local function campfire(x, y, scale)
  for _, tilt in ipairs({ -14, 14 }) do
    bound.spawn({
      x = x, y = y - 2 * scale, z = 1, rotation = tilt,
      sprite = { width = 20 * scale, height = 3 * scale, pivot_y = 0.5, color = tilt < 0 and "#4a2c28" or "#6c4030" },
    })
  end
  emitter(x, y - 2 * scale, { effect = "fire", scale = scale, prewarm = 2 })
end

local exhibits = {
  { "Fire, smoke and fireflies", function()
    campfire(192, floor, 1.6)
    emitter(56, 128, { effect = "smoke", prewarm = 3 })
    emitter(328, 128, { effect = "fire", width = 36, prewarm = 2 })
    emitter(192, 130, { effect = "fireflies", width = 340, height = 110 })
  end },
  { "Rain", function()
    campfire(320, floor, 1)
    emitter(0, 0, { effect = "rain", fill_view = true })
  end },
  { "Explosions", function()
    bound.every(0.3, function()
      bound.burst("explosion", math.random(70, 314), math.random(60, 150), { scale = 0.6 + 0.7 * math.random() })
      bound.shake(1.5)
    end)
  end },
  { "Sparks and dust", function()
    emitter(110, 90, { effect = "sparks", amount = 2 })
    emitter(274, 90, { effect = "sparks", amount = 2, color = "#70c0ff" })
    bound.spawn({
      x = 130, y = floor, sprite = { width = 10, height = 14, color = "#f0c040" },
      path = { points = { { 124, 0 } }, speed = 110, ease = "in_out" }, emitter = { effect = "dust", amount = 2 },
    })
  end },
  { "Fireworks: parts that give birth", function() emitter(192, floor, { effect = "fireworks" }) end },
  { "Portal: a vortex and an attractor", function() emitter(192, 108, { effect = "portal" }) end },
  { "Snow: depth and turbulence", function() emitter(0, 0, { effect = "snow", fill_view = true }) end },
}

local function label(text, y, color)
  bound.spawn({ layer = "hud", x = bound.width / 2, y = y, text = { text = text, align = "center", color = color, outline = "#121424" } })
end

local shown = 1

local function show(number)
  shown = (number - 1) % #exhibits + 1
  bound.load_level(ground)
end

bound.on("enter", function()
  local title, build = unpack(exhibits[shown])
  label(title, 8, "#fff4d8")
  label("Left and right for more    Space for a bang    F3 counts", bound.height - 14, "#c8d0e8")
  build()
end)

bound.on("start", function() show(1) end)

bound.on("tick", function()
  if bound.pressed("right") then show(shown + 1) end
  if bound.pressed("left") then show(shown - 1) end
  if bound.pressed("jump") then bound.burst("explosion", 192, 110) end
end)
