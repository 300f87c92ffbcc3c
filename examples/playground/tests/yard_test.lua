local function spider_at(x, y)
  local spider = bound.find("spider")
  spider:teleport(x, y)
  return spider
end

local function highest(name)
  local y = math.huge
  for _, each in ipairs(bound.all(name)) do
    if each.x < 480 then y = math.min(y, each.y) end
  end
  return y
end

bound.test("the pyramid sleeps until the wrecking ball topples it", function(t)
  t:run(140)
  t:near(highest("block"), 144, 0.5)
  t:ok(bound.body_at(224, 220).body.asleep)
  t:run(300)
  t:above(highest("block"), 160)
end)

bound.test("the spider pushes crates", function(t)
  local crate = bound.find("crate")
  t:run(80, "right")
  t:above(crate.x, 110)
end)

bound.test("the spider crawls up the wall and along the ceiling", function(t)
  local spider = bound.find("spider")
  t:run_until(function() return math.abs(spider.character.tilt) == 180 end, "left")
  t:below(spider.y, 64)
end)

bound.test("the iron crate, dropped on the seesaw, throws the wooden one", function(t)
  local crate = bound.body_at(308, 198, 8)
  t:run(60)
  local iron = bound.find("iron_crate")
  iron:teleport(400, 160)
  iron.body.vy = 400
  t:run_until(function() return crate.y < 160 end, "", 90)
end)

bound.test("the bridge carries the spider, and the crate that it pushes", function(t)
  local spider = spider_at(540, 176)
  t:run_until(function() return spider.x > 740 end, "right", 400)
  t:below(spider.y, 180)
end)

bound.test("a thread swings the spider over the pond", function(t)
  local spider = spider_at(750, 176)
  t:run(14, "right jump")
  t:run(1, "right fire")
  t:ok(spider.tether.attached)
  t:run(20, "right up")
  t:run_until(function() return spider.x > 850 end, "right", 120)
  t:run(1, "right jump")
  t:run_until(function() return spider.character.grounded end, "right")
  t:above(spider.x, 896)
end)

bound.test("the cart flattens the dominoes", function(t)
  local cart = bound.find("cart")
  spider_at(cart.x, cart.y - 20)
  t:run(30)
  t:run(240, "down")
  t:above(cart.x, 1110)
  for _, domino in ipairs(bound.all("domino")) do t:above(math.abs(domino.rotation), 30) end
end)

bound.test("the updraught lifts the spider", function(t)
  local spider = spider_at(1432, 240)
  t:run_until(function() return spider.y < 130 end)
end)

bound.test("the pinball table never loses or strands a berry", function(t)
  local drained = 0
  bound.on("collide", function(self) if self:is("drain") then drained = drained + 1 end end)
  t:run(1200)
  t:equal(#bound.within(1648, 16, 176, 208, "berry"), 12)
  t:above(drained, 20)
end)

bound.test("a bomb scatters the crates", function(t)
  local crate = bound.find("crate")
  t:run(1, "bomb")
  t:run(90)
  t:equal(bound.count("bomb"), 0)
  t:above(math.abs(crate.x - 96), 8)
end)
