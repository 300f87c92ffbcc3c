-- A guard that patrols, notices the hero, and gives chase. F3 shows its state.

local function sees_hero(self)
  local hero = bound.find("hero")
  return (hero.x - self.x) * self.character.facing > 0 and self:distance_to(hero) < 90 and self:can_see(hero)
end
local function lost_hero(self) return not sees_hero(self) end
local function blocked(self) return self.character.wall_ahead or self.character.ledge_ahead end

local function go(speed, word)
  return function(self)
    self.character.run_speed, self.character.move_x, self.text.text = speed, self.character.facing, word
  end
end

bound.prefab("hero", { character = { player = 1 }, health = {}, sprite = { color = "#f0c040" } })

bound.prefab("guard", {
  character = { width = 12 }, hitbox = {}, sprite = { color = "#e05868" }, text = { align = "center", offset_y = -30 },
  states = {
    start = "patrol",
    patrol = { on_begin = go(30, ""), transitions = { { blocked, "turn" }, { sees_hero, "alert" } } },
    turn = {
      on_begin = function(self) self.character.facing, self.character.move_x = -self.character.facing, 0 end,
      transitions = { { 0.4, "patrol" } },
    },
    alert = { on_begin = go(0, "!"), transitions = { { 0.4, "chase" } } },
    chase = { on_begin = go(90, "!!"), transitions = { { blocked, "turn" }, { lost_hero, "puzzled" } } },
    puzzled = { on_begin = go(0, "?"), transitions = { { sees_hero, "chase" }, { 1, "turn" } } },
  },
})

bound.load_level(bound.text_level([[
#..................#
#..................#
#..................#
#...........g......#
#........#######...#
#..................#
#....---...........#
#..................#
#.@.....#.....g....#
####################
####################
]], { ["@"] = "hero", g = "guard" }))
