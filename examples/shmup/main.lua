-- Iron Moth: one stage of a bullet-hell shooter, from the first gnat to the boss.
require "shots"
require "ship"
require "enemies"
require "boss"
require "scenes"

bound.on("start", function()
  bound.switch_scene(bound.start_level and "play" or "title", 0.8)
end)
