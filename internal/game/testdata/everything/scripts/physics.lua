-- A pen of bodies, far from the yard, with every kind of joint, water, wind, bombs and a spider.
local X, Y = 3000, -400

local function at(x, y, values)
  values.x, values.y = X + x, Y + y
  return bound.spawn(values)
end

bound.on("start", function()
  at(0, 0, { body = { kind = "static", shape = "chain", points = { { 0, 0 }, { 300, 0 }, { 300, 171.3 }, { 140, 200 }, { 0, 183.7 }, { 0, 0 } } } })
  at(230, 200, { water = { width = 140, height = 61.3, flow_x = -7.7 } })
  at(30, 190, { wind = { width = 50, height = 120, x = 31.1, y = -333 } })
  at(150, 120, { body = { kind = "kinematic", width = 44, height = 3, spin = 77.7 } })
  bound.spawn("bridge", X + 1, Y + 70, { bridge = { to_x = 110, to_y = 9.1, break_force = 60000 } })

  local kinds = { "revolute", "weld", "prismatic", "wheel", "distance", "rope", "spring" }
  local shapes = { "box", "circle", "capsule", "polygon" }
  local last
  for i = 0, 27 do
    local values = {
      rotation = i * 37.3, hits = 0,
      body = {
        shape = shapes[i % 4 + 1], width = 7 + i % 5 * 1.3, height = 6.1, bounce = i % 3 * 0.31, density = 0.4 + i % 4 * 0.53,
        points = { { -6, -4 }, { 0, -1 }, { 6, -4 }, { 0, 5 } },
      },
      on_impact = function(self, _, speed) self.hits = self.hits + speed end,
    }
    if i % 4 == 1 then
      values.joint = { kind = kinds[(i - 1) / 4 + 1], to = last, axis = 13.7, motor_speed = 21.7, motor_force = 900, lower = -9, upper = 40 }
    end
    last = at(20 + i % 14 * 19.3, 20 + math.floor(i / 14) * 21.1, values)
  end
  bound.spawn("rope", X + 260, Y + 2, { rope = { to = last, length = 70, collide = true } })
  local hand = at(20, 20, { joint = { kind = "mouse", body = bound.body_at(X + 20, Y + 18, 9) } })

  local spider = at(60, 150, { character = { width = 9, height = 9, crawl = true, move_x = 1 } })
  local turn = 0
  bound.every(0.7, function()
    turn = turn + 1
    hand.x, hand.y = X + 150 + 99 * math.sin(turn), Y + 60
    spider.character.move_y = turn % 3 - 1
    if turn % 4 == 1 then spider:shoot_tether(math.cos(turn), -1) elseif turn % 4 == 3 then spider:jump() end
    if turn % 3 == 0 then bound.explode(X + turn * 53.3 % 300, Y + 160, 90, 411) end
    local hit = bound.shapecast({ width = 9, radius = 2, rotation = turn * 11 }, X + 9, Y + 9, X + 290, Y + 170)
    spider.seen = hit and hit.distance
  end)
  -- Tiles too, in the yard itself.
  bound.spawn({ x = 120, y = 20, body = { radius = 3.3, bounce = 0.7, vx = 91, ignores = { "character" } } })
end)
