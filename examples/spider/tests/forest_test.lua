local function begin(t)
  t:run(30)
  t:run(1, "jump")
  t:run_until(function() return bound.scene_name == "play" end)
  return bound.find("spider")
end

bound.test("pausing stops the forest", function(t)
  begin(t)
  local beetle = bound.find("beetle")
  t:run(10)
  t:run(1, "pause")
  local x = beetle.x
  t:run(60)
  t:equal(bound.scene_name, "pause")
  t:equal(beetle.x, x)
  t:run(1, "pause")
  t:run(10)
  t:below(beetle.x, x)
end)

bound.test("landing on a beetle squashes it, and walking into one hurts", function(t)
  local spider, first, second = begin(t), unpack(bound.all("beetle"))
  spider:teleport(first.x - 4, first.y - 24)
  t:run_until(function() return first.state == "squashed" end)
  t:equal(spider.health.current, 3)
  spider:teleport(second.x - 30, second.y)
  t:run_until(function() return spider.health.current == 2 end)
end)

bound.test("thorns send the spider back to the last lantern", function(t)
  local spider, lantern = begin(t), bound.find("lantern")
  spider:teleport(lantern.x, lantern.y)
  t:run(5)
  spider:teleport(26 * 16, 17 * 16)
  t:run_until(function() return spider.health.dead end)
  t:run_until(function() return not spider.health.dead end)
  t:equal({ spider.x, spider.y }, { lantern.x, lantern.y })
end)

bound.test("the forest can be crossed without a fall", function(t)
  local spider = begin(t)
  local body = spider.character
  local function landed() return body.grounded end
  local function run_to(column) t:run_until(function() return spider.x >= column * 16 end, "right") end
  local function leap(column)
    t:run(2, "right jump")
    t:run_until(function() return spider.x >= column * 16 or landed() end, "right jump")
    t:run_until(landed)
    t:run(1)
  end
  spider.health.invincible = true -- to creatures: this is a test of the ground
  for _, beetle in ipairs(bound.all("beetle")) do beetle:despawn() end

  run_to(24.8)
  leap(29)
  run_to(38.3)
  t:run_until(function() return spider.y <= 11 * 16 end, "up")
  run_to(51.3)
  local ferry, lift = unpack(bound.all("log"))
  t:run_until(function() return ferry.x < 54.6 * 16 end)
  leap(54)
  t:equal(body.ground, ferry)
  t:run_until(function() return ferry.x > 59.4 * 16 and lift.y > spider.y - 32 end, "", 3000)
  run_to(60)
  leap(63)
  t:equal(body.ground, lift)
  t:run_until(function() return lift.y < 14 * 16 end)
  leap(67)

  run_to(82.5)
  local side = "right"
  t:run(20, "right jump")
  while spider.y > 6 * 16 or not landed() do
    t:run(1, side)
    if body.wall_ahead then
      side = side == "right" and "left" or "right"
      t:run(12, side .. " jump")
    end
    if spider.y <= 6 * 16 then side = "right" end
    if landed() and spider.x < 80 * 16 then leap(84) end
  end

  run_to(88.9)
  t:run(22, "right jump")
  t:run(12, "right dash")
  t:run_until(landed, "right")
  run_to(112.3)
  leap(116)
  run_to(146)
  t:run_until(function() return bound.level.finished end, "right")
  t:equal(spider.falls, 0)
  local dew = spider.dew
  t:run_until(function() return bound.level.name == "cave" end)
  t:equal({ bound.find("spider"), spider.dew, spider.light.disabled }, { spider, dew, false })
end)
