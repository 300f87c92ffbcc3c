-- A story that reads from top to bottom. Fire (X) skips it.

bound.prefab("actor", { character = { run_speed = 70 }, text = { align = "center", offset_y = -32, outline = "#000000" } })
bound.prefab("hero", { extends = "actor", character = { player = 1 }, sprite = { color = "#f0c040" } })
bound.prefab("keeper", { extends = "actor", sprite = { color = "#9080e8" } })
bound.prefab("gate", { solid = { height = 48 }, sprite = { color = "#a86848" } })

bound.load_level(bound.text_level([[
#.........................#######
#.........................#######
#.........................#######
#.........................#######
#.........................#######
#...............................#
#...............................#
#.@..........k............g.....#
#################################
#################################
#################################
]], { ["@"] = "hero", k = "keeper", g = "gate" }))

local hero, keeper, gate = bound.find("hero"), bound.find("keeper"), bound.find("gate")

local function say(actor, words)
  actor.text.text = words
  bound.wait(1.4)
  actor.text.text = ""
end

local story = bound.sequence(function()
  bound.fade(1)
  bound.together(
    function() bound.fade(0, 1) end,
    function() hero:walk_to(130) end,
    function() keeper:walk_to(170) end
  )
  say(keeper, "The gate is shut.")
  say(hero, "Please?")
  bound.pan(gate.x - 60, bound.camera.y, 1)
  bound.shake(2, 1.5)
  gate:move_to(gate.x, gate.y - 44, 1.5)
  bound.camera.follow = true
end)

bound.on("tick", function()
  if bound.pressed("fire") then story:skip() end
end)
