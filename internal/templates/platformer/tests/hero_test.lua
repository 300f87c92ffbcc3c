-- Run these with: bound test

bound.test("running right collects the first two coins", function(t)
  t:run(50, "right")
  t:equal(bound.find("hero").coins, 2)
end)

bound.test("a held jump peaks at jump_height", function(t)
  local hero = bound.find("hero")
  t:run_until(function() return hero.character.grounded end)
  local ground = hero.y
  t:run_until(function() return hero.y < ground and hero.character.vy >= 0 end, "jump")
  t:near(ground - hero.y, hero.character.jump_height, 1)
end)
