-- The hero crawls on walls and ceilings, swings on a thread and lobs bombs.

local run = { frames = { 8, 9, 10, 11, 12, 13, 14, 15 }, fps = 20 }

local spider = bound.prefab("spider", {
  character = { player = 1, width = 12, height = 12, mass = 1.5, run_speed = 115, jump_height = 54, crawl = true, crawl_speed = 85 },
  tether = { max_length = 150, min_length = 14 },
  sprite = { image = "assets/spider.png", frame_width = 24, frame_height = 20 },
  animation = {
    clips = {
      idle = { frames = { 0, 1, 2, 3, 4, 5, 6, 7 }, fps = 7 },
      run = run,
      jump = { frames = { 16, 17 } },
      fall = { frames = { 18, 19 } },
      swing = { frames = { 30, 31 }, fps = 5 },
      hurt = { frames = { 28, 29 } },
    },
  },
  z = 5,
})

-- With no mouse to aim with, it tries a fan of directions, up and ahead first.
function spider:shoot_ahead()
  for _, across in ipairs({ 0.8, 0.5, 1.2, 0.25, 1.8, 0, -0.4 }) do
    if self:shoot_tether(across * self.character.facing, -1) then return end
  end
end

function spider:on_tick()
  if self.tether.attached and (bound.pressed("fire") or bound.released("aim")) then
    self:let_go()
  elseif bound.pressed("fire") then
    self:shoot_ahead()
  elseif bound.pressed("aim") then
    local x, y = bound.world_pointer()
    self:shoot_tether(x - self.x, y - (self.y - 6))
  end

  if bound.pressed("bomb") then
    local way = self.character.facing
    bound.spawn("bomb", self.x + 12 * way, self.y - 10, { body = { vx = self.character.vx + 170 * way, vy = -170, spin = 400 * way } })
  end
end

function spider:on_land(speed)
  if speed > 200 then bound.burst("dust", self.x, self.y) end
end
