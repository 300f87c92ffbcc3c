-- Silk & Dew: a small spider gathers dew on the way home to her web.

require "spider"
require "creatures"
require "forest"
require "cave"
require "scenes"

bound.on("start", function()
  bound.switch_scene(bound.start_level and "play" or "title", 0.8)
end)
