local seed = 4

local function define(name, width, height, layers)
  bound.image(name, { width = width, height = height, seed = seed + #name * 100 + name:byte(), wrap_x = true, light = -35, layers = layers })
end

local function fall(from, to, low, high)
  return { kind = "gradient", from = { 0, from }, to = { 0, to }, low = low, high = high }
end

local sun = { 330, 118 }

define("sky", 480, 270, {
  { pattern = { fall(0, 175, 0, 0.86), { kind = "gradient", radial = true, from = sun, to = { 330, 270 }, low = 0.2, high = 0 } },
    ramp = { "#1b1a47", "#2a2359", "#402c6b", "#5d3679", "#824281", "#ab5383", "#d06a7e", "#ec8b78", "#fab27c", "#ffd796" },
    bands = true, dither = 0.7 },
  { shape = { kind = "discs", count = 90, radius = 0.5, from = { 0, 0 }, to = { 480, 90 } },
    color = "#fff0e0", mask = { fall(0, 90, 1, 0), { kind = "piece", low = 0.2, mix = "multiply" } } },
  { pattern = { kind = "gradient", radial = true, from = sun, to = { 330, 215 } },
    ramp = { "#ffc070c0", "#ff905838", "#ff705010", "#ff705000" }, blend = "add" },
  { shape = { kind = "discs", radius = 21, from = sun }, pattern = fall(97, 139, 0, 1), ramp = { "#fffbe2", "#ffe3a0" } },
})

define("clouds", 640, 110, {
  { mask = { { kind = "noise", size = 17, stretch = 7, octaves = 4, seed = 1, contrast = { 0.55, 0.7 } },
             { kind = "stripes", size = 110, contrast = { 0, 0.7 }, mix = "multiply" } },
    pattern = { { kind = "noise", size = 17, stretch = 7, octaves = 4, seed = 1, low = 0.5, high = -0.3 }, fall(0, 110, 0, 0.85) },
    ramp = { "#4a3272", "#70407f", "#a85588", "#e27c84", "#ffb088", "#ffdca8" }, bump = 7, shade = 0.45, bands = true, opacity = 0.85 },
})

define("peaks", 640, 180, {
  { shape = { kind = "hills", y = 38, height = 72, size = 150, sharp = 0.9, bevel = 60 }, rough = 3, rough_size = 13,
    pattern = { fall(0, 100, 0.1, 0.85), { kind = "noise", size = 26, octaves = 4, ridged = true, high = 0.16 } },
    ramp = { "#5a3f80", "#70488a", "#8c5490", "#ab6493", "#c97892", "#e5928e" }, bump = 50, round = 0.7, shade = 0.3, bands = true, dither = 0.3 },
})

define("ridge", 720, 130, {
  { shape = { kind = "hills", y = 32, height = 40, size = 200, sharp = 0.3 }, rough = 1,
    pattern = fall(10, 80, 0, 1), ramp = { "#59397a", "#6b4181", "#874e88", "#a55f8b" }, bands = true, dither = 0.6 },
  { shape = { kind = "branches", count = 170, on_hills = true, forks = 0, length = 12, width = 5, bend = 0, vary = 0.5 }, rough = 0.7, rough_size = 2,
    pattern = fall(10, 80, 0, 1), ramp = { "#59397a", "#6b4181", "#874e88", "#a55f8b" }, bands = true, dither = 0.6 },
})

local wood = { "#342558", "#3f2b64", "#50336f", "#6a3f7a" }
define("woods", 800, 140, {
  { shape = { kind = "hills", y = 74, height = 26, size = 240 }, pattern = fall(60, 120, 0, 1), ramp = wood, bands = true, dither = 0.6 },
  { shape = { kind = "branches", count = 15, on_hills = true, length = 13, width = 3.5, vary = 0.45 }, color = wood[1] },
  { shape = { kind = "leaves", count = 7, length = 3, width = 4, scatter = 5 },
    pattern = { kind = "piece", high = 0.55 }, ramp = wood, shade = 0.3, bands = true },
})

define("mist", 480, 70, {
  { color = "#e890a0", opacity = 0.3,
    mask = { { kind = "noise", size = 18, stretch = 6, contrast = { 0.3, 0.8 } }, { kind = "stripes", size = 70, mix = "multiply" } } },
})

local blossom = { "#2c1a44", "#54224f", "#8a2f58", "#c4485c", "#ee7a62", "#ffb878" }
define("trees", 900, 240, {
  { shape = { kind = "hills", y = 205, height = 10, size = 150 }, color = "#241c42" },
  { shape = { kind = "branches", count = 3, on_hills = true, length = 50, width = 15, forks = 6, spread = 31, bend = 24, shrink = 0.73, droop = -0.12, vary = 0.2 },
    pattern = { kind = "noise", size = 14, stretch = 0.2, low = 0, high = 0.55 }, rough = 0.6,
    ramp = { "#191330", "#271a3c", "#3f2545", "#6e3a4e", "#b8645c" }, bump = 3, shade = 0.55, bands = true },
  { shape = { kind = "leaves", count = 12, length = 5, width = 4.5, scatter = 12, spread = 180 },
    pattern = { fall(30, 150, 0.35, 0), { kind = "piece", high = 0.15 } }, ramp = blossom, shade = 0.1, bands = true },
  { shape = { kind = "leaves", count = 9, length = 4, width = 3, scatter = 9, spread = 180 },
    pattern = { fall(30, 150, 0.55, 0.1), { kind = "noise", size = 22, octaves = 1, low = -0.25, high = 0.4 }, { kind = "piece", high = 0.15 } },
    ramp = blossom, shade = 0.2, bands = true },
  { shape = { kind = "branches", count = 500, on_hills = true, forks = 0, length = 10, width = 2, bend = 40, vary = 0.7 }, color = "#241c42" },
})

local grass = { "#161a33", "#1d3040", "#2c4c4a", "#557050", "#b09c60" }
define("ground", 480, 50, {
  { shape = { kind = "hills", y = 17, height = 2, size = 60 }, color = "#100e24" },
  { pattern = { { kind = "cells", size = 11, stretch = 1.5, show = "edges", warp = 2, contrast = { 0, 0.45 }, seed = 1 },
                { kind = "cells", size = 11, stretch = 1.5, show = "flat", warp = 2, low = 0.4, high = 0.8, mix = "multiply", seed = 1 },
                fall(20, 50, 0, -0.4) },
    ramp = { "#100e24", "#1b1733", "#282042", "#3a2a50", "#573a5c" }, bump = 3, shade = 0.25, bands = true, blend = "inside" },
  { shape = { kind = "branches", count = 520, from = { 0, 26 }, to = { 480, 26 }, forks = 0, length = 9, width = 2.5, bend = 45, vary = 0.5 },
    pattern = { { kind = "along", high = 0.45 }, { kind = "piece", high = 0.15 } }, ramp = grass, bands = true },
  { shape = { kind = "branches", count = 420, on_hills = true, forks = 0, length = 6, width = 1.5, bend = 50, vary = 0.8 },
    pattern = { { kind = "along", low = 0.25, high = 0.75 }, { kind = "piece", high = 0.25 } }, ramp = grass, bands = true },
  { shape = { kind = "branches", count = 22, on_hills = true, forks = 0, length = 11, width = 1, bend = 30, vary = 0.4 }, color = grass[3] },
  { shape = { kind = "leaves", count = 4, length = 2, width = 1.5, spread = 180 }, pattern = "piece", ramp = { "#ff9c80", "#fff0c0" }, glow = 1 },
})

local ivy = { "#0e0c20", "#15172e", "#1e2a3c", "#35484a" }
define("canopy", 760, 120, {
  { shape = { kind = "vines", count = 4, span = 120, length = 30, width = 2 }, color = ivy[1] },
  { shape = { kind = "leaves", count = 1.5, length = 7, width = 3.5 }, pattern = { kind = "piece", high = 0.6 }, ramp = ivy, shade = 0.4, bands = true },
  { shape = { kind = "vines", count = 11, length = 44, vary = 0.9, sway = 3 }, color = ivy[1] },
  { shape = { kind = "leaves", count = 1.3, length = 6, width = 3 }, pattern = { kind = "piece", high = 0.7 }, ramp = ivy, shade = 0.4, bands = true },
  { shape = { kind = "vines", count = 150, length = 6, vary = 1 }, color = ivy[1] },
  { shape = { kind = "leaves", count = 2, length = 9, width = 5 }, pattern = { kind = "piece", high = 0.5 }, ramp = ivy, shade = 0.35, bands = true },
})

bound.image("wanderer", { width = 18, height = 24, light = -35, layers = {
  { shape = { kind = "curve", fill = true, bevel = 5, points = { { 2, 24 }, { 4, 16 }, { 4, 6 }, { 4, 1 }, { 13, 2 }, { 15, 7 }, { 12, 12 }, { 14, 16 }, { 15, 20 }, { 15, 24 } } },
    ramp = { "#7c6c98", "#c8b0c0", "#f4dccc", "#fff8e0" }, shade = 0.6, bands = true },
  { shape = { kind = "discs", radius = 2.7, from = { 10.5, 8 } }, color = "#1c1430" },
  { shape = { kind = "discs", radius = 0.6, from = { 11.5, 7.5 } }, color = "#ffe090", glow = 1 },
  { shape = { kind = "curve", width = 2.5, taper = 0.5, points = { { 12, 12.5 }, { 7, 14 }, { 4, 10 }, { 0, 14 } } }, color = "#e04858" },
} })
