-- Run these with: bound test
bound.test("focus slows the ship", function(t)
  local ship = bound.find("ship")
  local start = ship.x
  t:run(60, "right dash")
  t:near(ship.x - start, ship.ship.focus_speed)
end)

bound.test("the boss can be beaten", function(t)
  bound.find("ship").health.invincible = true
  t:run_until(function() return bound.root.won end, "fire dash", 5000)
end)
