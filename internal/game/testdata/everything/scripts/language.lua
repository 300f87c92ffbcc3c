-- Lua's arithmetic and library, folded into a field that the hash sees.
local sums = bound.spawn({ name = "sums", total = 0.1, words = "" })

bound.on("tick", function(tick)
  local x = sums.total % 7 + tick / 97
  local parts = {
    math.sin(x), math.cos(x * 1e3), math.tan(x), math.exp(x % 5), math.log(x + 1), math.log10(x + 1), math.sqrt(x), x ^ 1.37,
    math.atan2(x, 3 - x), math.asin(x % 1), math.acos(x % 1), math.sinh(x % 3), math.tanh(x), math.fmod(x * 11, 0.3), x * x + 0.1, math.random(),
  }
  table.sort(parts, function(a, b) return a > b end)
  local named = {}
  for i, part in ipairs(parts) do named[("%.3f"):format(part)] = i end
  for key, i in pairs(named) do sums.total = sums.total * 0.3 + parts[i] * #key end
  sums.words = ("%d %x %s %s"):format(sums.total * 1e6, tick, sums.total, tostring(1e300 * 1e300)):upper()
end)
