local function start(t)
  t:run(70)
  t:run_until(function() return bound.scene_name == "play" end, "fire")
  t:run(40)
  return bound.find("ship")
end

bound.test("a ship that cannot be hurt clears the stage, through every phase of the boss", function(t)
  local ship, phases = start(t), {}
  ship.health.invincible = true
  t:run_until(function()
    local moth = bound.find("moth")
    if moth and phases[#phases] ~= moth.state then table.insert(phases, moth.state) end
    return bound.root.cleared
  end, "fire dash", 9000)
  t:equal(phases, { "arriving", "winged", "hatching", "frenzy", "dying" })
  t:equal(select(2, bound.count_bullets()), 0, "dropped shots")
end)

bound.test("a ship that does nothing is lost", function(t)
  local ship = start(t)
  t:run_until(function() return not ship.alive end, "", 6000)
  t:run(200)
  t:run_until(function() return bound.scene_name == "title" end, "fire")
end)

bound.test("a bomb turns bullets into gems", function(t)
  local ship = start(t)
  t:run_until(function() return bound.count_bullets("pink_dart") > 5 end)
  t:run(70, "jump")
  t:equal(ship.bombs, 2)
  t:above(bound.count_bullets("gem"), 5)
end)
