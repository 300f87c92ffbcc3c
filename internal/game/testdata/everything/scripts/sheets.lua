bound.prefab("blade", {
  sprite = { image = "assets/blade.json", width = 9.3, offset_y = 0.7 }, animation = { speed = 1.1 },
  health = { max = 1000 }, hitbox = { damage = 0.3 },
  on_tick = function(self)
    self.scale_x = 1.3 * math.sin(bound.time)
    self.left, self.top, self.wide = self:slice("hitbox")
  end,
})

bound.on("start", function()
  bound.spawn("blade", -200, 10, { team = { name = "left" } })
  bound.spawn("blade", -195.5, 9, { team = { name = "right" } })
end)
