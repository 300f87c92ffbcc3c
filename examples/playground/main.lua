-- A yard of things to push, swing from, drive and blow up. They are placed in levels/yard.json.

require "spider"
require "toys"
require "machines"
require "pinball"
require "hand"

bound.on("enter", function()
  bound.spawn({
    layer = "hud", x = bound.width / 2, y = bound.height - 13,
    text = { text = "Space jump   X or right click thread   B bomb   Drag with the mouse   R reset",
      align = "center", color = "#fff3d6", outline = "#1a1226" },
  })
end)

bound.on("tick", function()
  if bound.pressed("reset") then bound.load_level("yard", { fade = 0.2 }) end
end)
