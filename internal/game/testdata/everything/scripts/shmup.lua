-- Bullets and beams fly round the yard on teams of their own, and do the platformer no damage.
bound.bullet("curl", { team = "red", damage = 0, turn = 47.3, acceleration = 31.7, max_speed = 140, length = 5.5, pierce = 2, lifetime = 2.1 })
bound.bullet("ball", { team = "red", damage = 0, gravity = 211.3, terrain = "bounce", bounciness = 0.83, width = 3.3, height = 2.1 })
bound.bullet("seeker", { team = "blue", damage = 0, homing = 171.9, terrain = "die", capacity = 9 })
bound.bullet("crumb", { team = "red", pickup = true, homing = 400, lifetime = 1 })
bound.bullet("plain", { team = "red", damage = 0 })

bound.pattern("mix",
  { { spiral = 9, arms = "2 + 3 * $rank", twist = 17.3, every = 0.11, speed = "61.7 + 9 * sin($i * 40)", bullet = "curl" } },
  { { spread = 2, arc = 77, aim = 3.3, bullet = "ball", steps = {
    { change = 0.3, speed = 33.3, turn = 41 }, { wait = 0.4 }, { fan = 3, aim = true, radius = 2.2, bullet = "plain" },
  } }, { wait = 0.5 } })
bound.pattern("seek", { { ring = 3, advance = 23.9, bullet = "seeker" }, { wait = 0.3 } })

bound.prefab("drone", {
  met = 0,
  health = { max = 1e6, mercy_time = 0 }, hurt_circle = { radius = 6.3, graze = 7.7 },
  spline = { points = { { 71.3, 22.9 }, { 13.1, 61.7 }, { -47.9, 9.3 } }, speed = 57.3, loop = true, face = true },
  on_graze = function(self) self.met = self.met + 1 end,
  on_collect = function(self) self.met = self.met + 100 end,
})

bound.on("start", function()
  local red = bound.spawn("drone", 110, 21, { team = { name = "red" }, gun = { pattern = "mix" }, beam = { damage = 0, warning = 0.4 } })
  local blue = bound.spawn("drone", 230, 17, { team = { name = "blue" }, gun = { pattern = "seek" }, beam = { damage = 0, lock_on = true, pierce = false, agility = 133 } })
  blue.beam.target = red
  bound.spawn({ x = 170, y = 40, gun = { pattern = "patterns/drift.xml", bullet = "plain", target = blue } })
  bound.on("bullet_hit", function(_, x, y) red.met = red.met + x / y end)
  bound.every(2.3, function() bound.spawn({ x = blue.x, y = blue.y, bomb = { team = "blue", growth = 93.1, time = 0.4, into = "crumb" } }) end)
end)
