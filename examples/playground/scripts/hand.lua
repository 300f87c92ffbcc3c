-- The mouse drags any loose body by a mouse joint, and throws it by letting go.

bound.prefab("hand", {
  joint = { kind = "mouse", color = "#ffd772" },
  z = 9,
  on_tick = function(self)
    if not bound.held("grab") or self.joint.broken then return self:despawn() end
    self.x, self.y = bound.world_pointer()
  end,
})

bound.on("tick", function()
  if not bound.pressed("grab") then return end
  local x, y = bound.world_pointer()
  local body = bound.body_at(x, y, 6)
  if body then bound.spawn("hand", x, y, { joint = { body = body, motor_force = 30000 * math.max(body:mass(), 0.5) } }) end
end)
