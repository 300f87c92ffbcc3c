bound.prefab("hero", {
  character = { player = 1, wall_slide = true, wall_jump = true, dash = true, climb = true, air_jumps = 1, run_speed = 113.7, jump_height = 51.3 },
  health = {}, sprite = {},
  animation = { clips = { idle = { frames = { 0, 1 } }, run = { frames = { 2, 3, 4 }, fps = 13, mode = "ping_pong" } } },
  on_hurt = function() bound.hit_stop(0.05) end,
  on_land = function(self, speed) self.hardest = math.max(self.hardest or 0, speed) end,
})

local function blocked(self) return self.character.wall_ahead or self.character.ledge_ahead end

bound.prefab("walker", {
  character = { width = 11.5, height = 9, max_slope = 61 }, hitbox = { damage = 0.7 },
  states = {
    walk = {
      on_begin = function(self) self.character = { move_x = self.character.facing, run_speed = 20 + 40 * math.random() } end,
      transitions = { { blocked, "turn" }, { 1.3, "turn" } },
    },
    turn = {
      on_begin = function(self)
        self.character.facing = -self.character.facing
        if math.random(3) == 1 then self:jump() end
      end,
      transitions = { { 0.2, "walk" } },
    },
  },
})

bound.on("start", function()
  for _, ease in ipairs({ "linear", "in", "out", "in_out", "back", "bounce", "elastic" }) do
    local x = math.random(40, 280)
    local lift = bound.spawn({ x = x, y = 80, solid = { height = 5, one_way = x % 2 == 0, conveyor = 7 }, path = { points = { { 31, -17 }, { -9, 40 } }, ease = ease } })
    bound.spawn("walker", x, 70):sequence(function(self)
      local moon = bound.spawn({ attach = { parent = lift, x = 9, rotation = 12 } })
      while true do
        bound.wait(lift:tween({ rotation = math.random(-20, 20) }, 0.9, ease))
        self.far = self:distance_to(moon)
      end
    end)
  end
  bound.spawn({ x = 120, y = 128, solid = { slip = 0.8, points = { { -30, 0 }, { -7, -13 }, { 0, -6 }, { 11, -19 }, { 33, 0 } } } })
  bound.spawn({ x = 250, y = 128, checkpoint = {} })
  bound.spawn({ x = 100, y = 128, room = { width = 90, height = 90, zoom = 1.7 } })
  bound.every(0.7, function() bound.spawn({ velocity = { x = 13.1, gravity = 9.7, spin = 77 } }):after(2, function(self) self:despawn() end) end)
end)
