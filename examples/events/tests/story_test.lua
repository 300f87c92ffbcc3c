local function talk(t)
  local keeper = bound.find("keeper")
  t:run_until(function() return keeper.event.running end, "right")
  while keeper.event.running do
    t:run(1, "fire")
    t:run(1)
  end
end

bound.test("the keeper opens the gate only for the key", function(t)
  talk(t)
  t:equal(bound.find("gate").y, 144)
  t:run_until(function() return bound.flag("has_key") end, "left")
  talk(t)
  t:equal(bound.find("gate").y, 98)
end)
