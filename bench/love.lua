-- The reference for bullets-frame. Each line of input asks for a frame, and is answered with its sprites.
function love.errorhandler(message) print(message) end

function love.run()
  local count = tonumber(arg[#arg])
  local image = love.graphics.newImage(love.image.newImageData(12, 12))
  local batch = love.graphics.newSpriteBatch(image, count, "stream")
  local x, y, vx, vy, hits = {}, {}, {}, {}, 0
  for i = 1, count do
    local angle = math.random() * 2 * math.pi
    x[i], y[i], vx[i], vy[i] = math.random() * 640, math.random() * 360, math.cos(angle) / 100, math.sin(angle) / 100
  end

  return function()
    if not io.read() then return 0 end
    batch:clear()
    for i = 1, count do
      local px, py = x[i] + vx[i], y[i] + vy[i]
      x[i], y[i] = px, py
      if (px - 320) ^ 2 + (py - 300) ^ 2 < 4 * 4 then hits = hits + 1 end
    end
    for i = 1, count do batch:add(x[i], y[i]) end
    io.write(batch:getCount(), "\n")
    io.flush()
  end
end
