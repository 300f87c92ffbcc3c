bound.prefab("spark", { velocity = { x = 3.3 } })

function count_round(self) self.rounds = bound.flag("rounds") end

bound.on("start", function()
  bound.spawn({ name = "cart", x = 30.5, y = 20 })
  bound.spawn({ x = 60, y = 20, event = { when = "event", on = "round", steps = {
    { action = "add_flag", name = "rounds", value = 0.7 },
    { action = "move", who = "cart", x = 7.3, y = 1.1, seconds = 0.45 },
    { action = "call", name = "count_round" },
    { action = "test_flag", name = "rounds", value = 2 },
    { action = "spawn", prefab = "spark", to = "cart", y = -3.7 },
    { action = "say", speaker = "Éloïse", text = "Round and round.", seconds = 0.2 },
    { action = "pan", to = "cart", seconds = 0.3 },
    { action = "sound", name = "bell" },
  } } })
  bound.spawn({ event = { when = "spawn", steps = { { action = "wait", seconds = 0.1 }, { action = "send", name = "round" } } } })
  bound.every(0.9, function() bound.emit("round") end)
end)
