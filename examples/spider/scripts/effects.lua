-- Things that are only to be seen.
local effects = {}

effects.ink = "#1a1226"

---@param drift number how hard it is kicked to the right
function effects.dust(x, y, drift)
  bound.burst(math.abs(drift) > 20 and "skid" or "puff", x, y, { mirror = drift < 0, z = 3 })
end

---Stretches an entity, which then springs back.
---@param entity bound.Entity
function effects.squash(entity, wide, tall)
  if entity.squashing then entity.squashing:cancel() end
  entity.scale_x, entity.scale_y = wide, tall
  entity.squashing = entity:tween({ scale_x = 1, scale_y = 1 }, 0.18, "out")
end

---Leaves a fading copy of an entity's sprite where it stands.
---@param entity bound.Entity
function effects.ghost(entity)
  local ghost = bound.spawn({ x = entity.x, y = entity.y, sprite = entity.sprite })
  ghost.sprite = { flip_x = entity.character.facing < 0, flash = 1, color = "#8fe3ff", opacity = 0.6 }
  ghost:tween({ sprite = { opacity = 0 } }, 0.25, "linear", ghost.despawn)
end

---Shows a line of text in the middle of the screen.
function effects.label(text, y, color, scale)
  return bound.spawn({
    layer = "hud", x = bound.width / 2, y = y, z = 1, scale_x = scale, scale_y = scale,
    text = { text = text, align = "center", color = color, outline = effects.ink },
  })
end

return effects
