local effects = require "effects"

local spider = bound.prefab("spider", {
  character = {
    player = 1, width = 10, height = 12,
    run_speed = 115, jump_height = 54,
    wall_slide = true, wall_jump = true, dash = true, climb = true,
  },
  health = { max = 3 },
  sprite = { image = "assets/spider.png", frame_width = 24, frame_height = 20 },
  animation = {
    clips = {
      idle = { frames = { 0, 1, 2, 3, 4, 5, 6, 7 }, fps = 7 },
      run = { frames = { 8, 9, 10, 11, 12, 13, 14, 15 }, fps = 20, events = { { frame = 8, name = "step" } } },
      jump = { frames = { 16, 17 } },
      fall = { frames = { 18, 19 } },
      wall_slide = { frames = { 20, 21 } },
      dash = { frames = { 22, 23 }, fps = 20 },
      climb = { frames = { 24, 25, 26, 27 } },
      hurt = { frames = { 28, 29 } },
      cheer = { frames = { 30, 31 }, fps = 5 },
    },
  },
  light = { radius = 84, intensity = 0.9, offset_y = -4, disabled = true },
  persistent = true,
  z = 2,
  dew = 0,
  falls = 0,
})

function spider:on_tick()
  local character = self.character
  self.animation.speed = character.motion == "climb" and math.abs(character.move_y) or 1
  if character.motion == "dash" and bound.ticks % 2 == 0 then effects.ghost(self) end
end

function spider:on_frame() effects.dust(self.x - 6 * self.character.facing, self.y, -12 * self.character.facing) end

function spider:on_jump()
  effects.squash(self, 0.75, 1.3)
  effects.dust(self.x, self.y, 0)
end

function spider:on_land(speed)
  if speed < 120 then return end
  effects.squash(self, 1.3, 0.7)
  effects.dust(self.x - 5, self.y, -35)
  effects.dust(self.x + 5, self.y, 35)
end

function spider:on_dash()
  bound.hit_stop(0.03)
  bound.shake(1.5, 0.15)
end

function spider:on_hurt()
  bound.hit_stop(0.08)
  bound.shake(4)
  bound.burst("sparks", self.x, self.y - 6, { scale = 0.7, z = 3 })
  self.sprite.flash = 1
  self:tween({ sprite = { flash = 0 } }, 0.25)
end

function spider:on_die()
  self.falls = self.falls + 1
  bound.burst("dew", self.x, self.y - 6, { color = "#ffc860", scale = 1.5, amount = 2, z = 3 })
end

function spider:on_respawn() effects.squash(self, 0.3, 1.7) end
