-- Particle effects, kinds of bullet, and the patterns that fire them.
bound.effect("hit", {
  burst = 3, direction = -90, spread = 200, speed = { 40, 150 }, life = { 0.1, 0.25 }, drag = 4,
  picture = "square", size = 1.4, stretch = 0.04, color = { "#ffffff", "#50c8ff" }, blend = "add",
})
bound.effect("glint", { burst = 1, speed = 0, life = 0.25, picture = "star", size = { 12, 2 }, color = "#ffe090", blend = "add" })
bound.effect("exhaust", {
  rate = 120, shape = "line", width = 9, direction = 90, spread = 6, speed = { 110, 170 }, life = { 0.1, 0.2 }, attached = true,
  picture = "glow", size = { 11, 3 }, color = { "#d0f8ff", "#3090ff", "#6030c0" }, opacity = { 0.9, 0 }, blend = "add",
})
bound.effect("streaks", {
  rate = 14, shape = "line", width = 360, direction = 90, spread = 0, speed = { 260, 520 }, life = 1.7,
  picture = "square", size = 1, stretch = 0.05, color = "#90b0ff", opacity = 0.3, blend = "add",
})
bound.effect("shock", { parts = {
  { burst = 1, speed = 0, life = 1, picture = "glow", size = { 200, 900 }, color = "#60c0ff", opacity = { 0.9, 0 }, blend = "add" },
  { burst = 500, shape = "ring", radius = 4, speed = { 380, 420 }, life = 1.1, picture = "glow", size = { 8, 22 }, stretch = 0.04,
    color = { "#ffffff", "#50c8ff", "#8050ff" }, opacity = { 0.8, 0.6, 0 }, blend = "add" },
} })

for index, colour in ipairs({ "pink", "amber", "violet", "green" }) do
  local first = index - 1
  bound.bullet(colour, { image = "assets/orbs.png", frame_width = 12, frame = first * 2, frames = 2, radius = 2.5, layer = "danger", z = 1 })
  bound.bullet(colour .. "_dart", { image = "assets/darts.png", frame_width = 20, frame = first, rotate = true, radius = 1.5, length = 7, layer = "danger", z = 2 })
  bound.bullet(colour .. "_sun", { image = "assets/suns.png", frame_width = 22, frame = first * 2, frames = 2, radius = 5.5, layer = "danger", capacity = 256 })
end

bound.bullet("bolt", {
  image = "assets/darts.png", frame_width = 20, frame = 4, rotate = true, blend = "add", effect = "hit",
  team = "player", speed = 620, radius = 4, length = 8, margin = 4, capacity = 256,
})
bound.bullet("seeker", {
  image = "assets/darts.png", frame_width = 20, frame = 5, rotate = true, blend = "add", effect = "hit",
  team = "player", speed = 120, acceleration = 600, max_speed = 420, homing = 400, damage = 1.5, lifetime = 2, capacity = 64,
})
bound.bullet("gem", {
  image = "assets/gem.png", frame_width = 12, frames = 4, effect = "glint",
  pickup = true, speed = 30, acceleration = 420, max_speed = 520, homing = 900, lifetime = 5, margin = 100, capacity = 4096,
})

bound.pattern("wide",
  { { forever = { { fan = 5, arc = 20, bullet = "bolt", x = "($n - 2) * 4" }, { wait = 0.08 } } } },
  { { forever = { { fan = 2, arc = 170, bullet = "seeker", y = 14, radius = 12 }, { wait = 0.25 } } } })
bound.pattern("narrow", { { fire = 2, bullet = "bolt", x = "$n * 22 - 11", y = 6 }, { wait = 0.1 } })

bound.pattern("sting", { { fire = "1 + 3 * $rank", aim = true, speed = "100 + 16 * $n", bullet = "pink_dart" }, { wait = 1.6 } })
bound.pattern("bloom", {
  { times = 3, steps = { { ring = "14 + 16 * $rank", angle = "7 * $i", speed = "60 + 10 * $i", bullet = "green" }, { wait = 0.15 } } },
  { wait = 0.5 },
  { times = 4, steps = { { fan = 3, arc = 36, aim = true, speed = 135, bullet = "amber_dart" }, { wait = 0.08 } } },
  { wait = 0.8 },
})

bound.pattern("wing_dust", {
  { spiral = 14, arms = 5, twist = 7, every = 0.1, speed = 72, radius = 8, bullet = "violet" },
  { wait = 0.5 },
  { spiral = 14, arms = 5, twist = -7, every = 0.1, speed = 72, radius = 8, bullet = "violet" },
  { wait = 0.5 },
})
bound.pattern("glare", {
  { wait = 1.2 },
  { times = 5, steps = { { fan = "3 + 4 * $rank", arc = 64, aim = true, speed = "115 + 9 * $i", bullet = "pink_dart" }, { wait = 0.06 } } },
})

-- Each egg slows to a stop, and hatches into a ring.
bound.pattern("eggs", {
  { fan = 4, arc = 150, angle = "80 + 20 * $rand", speed = 150, bullet = "amber_sun", steps = {
    { change = 1, speed = 0 },
    { wait = 1.1 },
    { ring = "12 + 14 * $rank", aim = true, speed = 62, bullet = "amber" },
    { ring = "6 + 7 * $rank", aim = 9, speed = 88, bullet = "amber_dart" },
    { vanish = true },
  } },
  { wait = 1.7 },
})

-- Two spirals that curl against each other, under a slow ring.
bound.pattern("last_dance",
  { { spiral = 360, arms = "4 + 4 * $rank", twist = 7, every = 0.22, speed = 120, radius = 14, bullet = "pink_dart",
      steps = { { change = 1.5, speed = 62, turn = 70 } } } },
  { { spiral = 360, arms = "4 + 4 * $rank", twist = -7, every = 0.22, speed = 120, radius = 14, bullet = "violet_dart",
      steps = { { change = 1.5, speed = 62, turn = -70 } } } },
  { { times = 30, steps = { { wait = 2.6 }, { ring = 18, aim = 10, speed = 52, bullet = "green_sun" } } } })
