-- Plays levels/forest.ldtk. Walk off the right to reach the next level, and climb down from there.

bound.prefab("hero", {
  character = { player = 1, width = 12, height = 12, climb = true },
  sprite = { image = "assets/spider.png", frame_width = 24, frame_height = 20 },
  animation = { clips = { idle = { frames = { 0, 1, 2, 3 } }, run = { frames = { 8, 10, 12, 14 } }, climb = { frames = { 24, 25, 26, 27 } } } },
})

-- Its fields in LDtk, "path" and "speed", go to the path component.
bound.prefab("beetle", { path = {}, hazard = { height = 8 }, sprite = { image = "assets/beetle.png", frame_width = 24 } })

-- With no sprite of its own, it is drawn with its tile from LDtk.
bound.prefab("dew", { trigger = {}, on_touch = function(self) self:despawn() end })
