
-- `bob` is the component in main.go.
bound.on("spawn", function(entity)
  if entity:is("coin") then entity.bob = { height = 3 } end
end)
