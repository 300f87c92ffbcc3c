-- Tag, for two: arrows and space against A, D and W.

local chaser, since = 1, 0

bound.prefab("runner", {
  character = { wall_jump = true }, sprite = {}, text = { align = "center", offset_y = -28 },
  on_tick = function(self) self.text.text = self.character.player == chaser and "It" or "" end,
  on_touch = function(self, other)
    if self.character.player == chaser and bound.time - since > 0.5 then
      chaser, since = other.character.player, bound.time
      bound.hit_stop(0.1)
      bound.shake(3)
    end
  end,
})
bound.prefab("one", { extends = "runner", character = { player = 1 }, sprite = { color = "#f0c040" } })
bound.prefab("two", { extends = "runner", character = { player = 2 }, sprite = { color = "#58c8ff" } })

bound.load_level(bound.text_level([[
#..................#
#..................#
#..................#
#.......----.......#
#..................#
#..................#
#..----......----..#
#..................#
#.2....../\......1.#
####################
####################
]], { ["1"] = "one", ["2"] = "two" }))
