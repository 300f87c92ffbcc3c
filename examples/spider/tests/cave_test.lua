local function descend(t)
  t:run(30)
  t:run(1, "jump")
  t:run_until(function() return bound.scene_name == "play" end)
  local spider, burrow = bound.find("spider"), bound.find("burrow")
  spider:teleport(burrow.x, burrow.y)
  t:run_until(function() return bound.level.name == "cave" end)
  t:run(60)
  return spider
end

bound.test("the cave is dark, and its dew is added to the forest's", function(t)
  descend(t)
  t:equal(bound.lighting().sun.intensity, 0)
  t:above(bound.root.dew, bound.count("dew"))
  t:equal(bound.find("tally").text.text, "{} / " .. bound.root.dew)
end)

bound.test("a lantern brightens as the spider passes, and she comes back to it", function(t)
  local spider = descend(t)
  local lantern = bound.find("lantern")
  local dim = lantern.light.intensity
  spider:teleport(lantern.x, lantern.y)
  t:run(60)
  t:above(lantern.light.intensity, dim)
  spider:teleport(50.5 * 16, 19 * 16)
  t:run_until(function() return spider.health.dead end)
  t:run_until(function() return not spider.health.dead end)
  t:equal({ spider.x, spider.y }, { lantern.x, lantern.y })
end)

bound.test("the cave can be crossed without a fall, and leads home", function(t)
  local spider = descend(t)
  local function landed() return spider.character.grounded end
  local function leap(from, to)
    t:run_until(function() return spider.x >= from * 16 end, "right")
    t:run(2, "right jump")
    t:run_until(function() return spider.x >= to * 16 or landed() end, "right jump")
    t:run_until(landed)
    t:run(1)
  end
  spider.health.invincible = true -- to creatures: this is a test of the ground
  for _, beetle in ipairs(bound.all("beetle")) do beetle:despawn() end
  bound.find("moth"):despawn()

  leap(26.8, 31)
  leap(44.8, 48)
  leap(49.7, 52.6)
  leap(53.8, 57)
  leap(67.8, 72)
  t:run_until(function() return bound.level.finished end, "right")
  t:equal(spider.falls, 0)
  t:run(200)
  t:run(1, "jump")
  t:run_until(function() return bound.scene_name == "title" end)
end)
