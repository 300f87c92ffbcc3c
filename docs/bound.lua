---@meta
-- Written by `bound docs`. Changes will be lost.

---@alias bound.Action "left"|"right"|"up"|"down"|"jump"|"dash"|"fire"
---@alias bound.Ease "linear"|"in"|"out"|"in_out"|"back"|"bounce"|"elastic"
---@alias bound.Event "start"|"tick"|"enter"|"leave"|"spawn"|"despawn"|"touch"|"part"|"land"|"jump"|"dash"|"bump"|"crush"|"hurt"|"die"|"respawn"|"checkpoint"|"exit"|"frame"|"graze"|"collect"|"bullet_hit"|"sound"|"spline_end"|"clip_end"|"collide"|"separate"|"impact"|"snap"|"splash"|"explode"

---@class bound.State
---@field on_begin? fun(self: bound.Entity)
---@field on_tick? fun(self: bound.Entity)
---@field on_end? fun(self: bound.Entity)
---@field transitions? [number|(fun(self: bound.Entity): any), string][] Tried in order before on_tick: a condition, or seconds in the state, and a target.

---@class bound.Machine
---@field start? string The first state.
---@field machine? string The name of a machine written in Go.
---@field [string] bound.State|string

---@class bound.Scene: bound.State
---@field level? string Loaded before on_begin.
---@field fade? number Seconds of fade when a transition leads here.
---@field states? bound.Machine

---@class bound.TextLevel
---@field width number
---@field height number

---@class bound.Level: bound.TextLevel
---@field name string
---@field finished boolean True once a player has reached an exit.

---@class bound.Wave
---@field count? integer How many; 1 by default.
---@field every? number Seconds between them; 0 spawns all at once.
---@field x? number
---@field y? number
---@field formation? "point"|"row"|"column"|"vee"|"ring"
---@field spacing? number Pixels between them, or the ring's radius; 24 by default.
---@field values? bound.Prefab Overrides the prefab's.
---@field clear? boolean Wait until all are gone.

---@class bound.Shape
---@field width? number With a height, a box. With a radius, a capsule.
---@field height? number
---@field radius? number Alone, a circle.
---@field rotation? number

---@class bound.Filter
---@field ignore? bound.Entity Its body or solid is not seen.
---@field ignores? string[] Nor is anything on these collision layers.
---@field sensors? boolean Sensors are seen too.

---@class bound.Hit
---@field x number
---@field y number
---@field normal_x number
---@field normal_y number
---@field distance number
---@field entity? bound.Entity Nil for a tile.

---@class bound.CameraEntity: bound.Entity, bound.Camera

---`animation` sets its entity's sprite to the frames of a clip in turn.
---@class bound.Animation
---@field clips? table<string, bound.Clip> # `clips` are the animations to choose from, by name, besides the tags of the sprite's file.
---@field clip? string # `clip` is the one playing. With none named, it is "idle", the only one, or the file's first.
---@field auto? boolean # `auto` has a character play the clip named after its motion, where there is one. (default true)
---@field speed? number # `speed` multiplies the pace; 0 holds the frame. (default 1; from 0 to 1000)
---@field finished? boolean # `finished` is true once a clip that plays once has ended. (read-only)

---`clip` is a run of frames.
---@class bound.Clip
---@field frames? (integer)[] # `frames` are numbers in the sprite's sheet, counted from 0. With none, it takes the file's tag of its name. (at least 0)
---@field fps? number # `fps` is how many frames are shown a second. (default 10; from 0.001 to 1000)
---@field durations? (number)[] # `durations` gives each frame its own time, in place of fps. (from 0.001 to 3600; in s)
---@field mode? "loop"|"once"|"ping_pong" # `mode` is what happens after the last frame. (default "loop")
---@field reverse? boolean # `reverse` starts from the last frame.
---@field events? (bound.FrameEvent)[] # `events` are sent as frames are reached.

---`frame_event` marks a frame of a clip.
---@class bound.FrameEvent
---@field frame? integer # `frame` is the number in the sheet, as in frames. (default 0; at least 0)
---@field name? string # `name` is passed to the `frame` hook.

---`attach` makes an entity the child of another: it moves, turns and despawns with its parent.
---@class bound.Attach
---@field parent? bound.Entity|string # `parent` is the entity to follow.
---@field x? number # `x` is the child's place, right of the parent. (default 0; in px)
---@field y? number # `y` is the child's place, below the parent. (default 0; in px)
---@field rotation? number # `rotation` is added to the parent's. (default 0; in degrees)
---@field mirror? boolean # `mirror` swaps left and right while the parent is a character that faces left. (default true)

---`beam` is a laser from its entity, which hurts those of other teams for as long as it touches them.
---@class bound.Beam
---@field on? boolean # `on` starts it, from its warning, and stops it. (default true)
---@field warning? number # `warning` is how long it is a harmless thin line first. (default 0; from 0 to 3600; in s)
---@field duration? number # `duration` is how long it then fires before it switches itself off; 0 is for ever. (default 0; from 0 to 3600; in s)
---@field angle? number # `angle` is the way that it leaves the muzzle: 0 is right and 90 down. It turns with the entity, and is mirrored while a character faces left. (default 90; from -1000000 to 1000000; in degrees)
---@field offset_x? number # `offset_x` moves the muzzle right. (default 0; from -100000 to 100000; in px)
---@field offset_y? number # `offset_y` moves it down. (default 0; from -100000 to 100000; in px)
---@field length? number # `length` is how far it reaches. (default 400; from 0 to 10000; in px)
---@field width? number # `width` is that of the part that hurts. Its glow is wider. (default 6; from 0 to 1000; in px)
---@field damage? number # `damage` is the health taken each second. A target with a mercy time loses it all at once. (default 1; at least 0)
---@field pierce? boolean # `pierce` is false to stop it at the first target. (default true)
---@field terrain? boolean # `terrain` is false to let it through tiles and solids. (default true)
---@field lock_on? boolean # `lock_on` bends it to end on a target.
---@field target? bound.Entity|string # `target` is what it is locked on to. With none that it can reach, it takes the nearest in view.
---@field agility? number # `agility` is how fast the end of a lock-on beam can move. (default 900; from 0 to 1000000; in px/s)
---@field color? string # `color` is that of its glow. (default "#50d8ff")
---@field glow? number # `glow` is how brightly it shines and blooms in a lit scene. (default 1; from 1 to 2)
---@field light? number # `light` is how far it lights what is round it; 0 gives no light. (default 48; from 0 to 256; in px)
---@field scroll? number # `scroll` is how fast its ripples run from the muzzle. (default 320; from -100000 to 100000; in px/s)
---@field phase? "off"|"warning"|"firing" # `phase` is what it is doing. (read-only)
---@field time? number # `time` is how long it has been on. (read-only; in s)
---@field end_x? number # `end_x` is where it ends. (read-only; in px)
---@field end_y? number # `end_y` is the same, vertically. (read-only; in px)
---@field touching? boolean # `touching` is true while it burns a target or ends on terrain. (read-only)

---`body` is a rigid body: it falls, tumbles, and is pushed by characters and other bodies. A box, circle or capsule stands on the entity's position as any other box does, and turns about its own middle.
---@class bound.Body
---@field kind? "dynamic"|"kinematic"|"static" # `kind` says what moves it: physics, its own velocity and scripts, or nothing. (default "dynamic")
---@field shape? "auto"|"box"|"circle"|"capsule"|"polygon"|"chain" # `shape` of "auto" is a polygon if there are points, a circle if there is a radius, and else a box. (default "auto")
---@field width? number # `width` is that of a box or capsule. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` is that of a box or capsule. (default 16; from 0.01 to 1000000; in px)
---@field radius? number # `radius` is that of a circle; 0 is half the width. (default 0; from 0 to 1000000; in px)
---@field density? number # `density` is the mass of each 16-pixel square of it. Below 1.5 it floats in ordinary water. (default 1; from 0.001 to 1000000)
---@field mass? number # `mass` is used in place of density, unless it is 0. (default 0; from 0 to 1000000)
---@field friction? number # `friction` is 0 for ice and 1 for rubber. (default 0.6; from 0 to 100)
---@field bounce? number # `bounce` is the share of its speed that a collision gives back. Above 1 it adds speed, as a bumper does. (default 0; from 0 to 10)
---@field damping? number # `damping` is the rate at which its speed dies away. (default 0; from 0 to 1000; in 1/s)
---@field spin_damping? number # `spin_damping` is the same for its spin. Without it a ball rolls for ever. (default 0; from 0 to 1000; in 1/s)
---@field gravity_scale? number # `gravity_scale` multiplies gravity: 0 floats and -1 rises. (default 1; from -100 to 100)
---@field fixed_rotation? boolean # `fixed_rotation` keeps it from turning.
---@field can_sleep? boolean # `can_sleep` lets it stop being simulated while it is at rest. (default true)
---@field sensor? boolean # `sensor` stops nothing, and reports the dynamic bodies and characters that are inside it.
---@field one_way? boolean # `one_way` stops only what lands on it from above.
---@field conveyor? number # `conveyor` moves whatever rests on it to the right. (default 0; from -100000 to 100000; in px/s)
---@field layer? string # `layer` names its collision layer. Empty is "body" for a dynamic one, and "terrain" for others.
---@field disabled? boolean # `disabled` takes it out of the simulation.
---@field points? (bound.Vec)[] # `points` are the outline of a polygon, concave or not, or the line of a chain. They are measured from the entity, and turn about it. (in px)
---@field ignores? (string)[] # `ignores` names the collision layers that it passes through.
---@field damage? number # `damage` is the health that it takes from whatever it flies or falls into. (default 0; at least 0)
---@field damage_speed? number # `damage_speed` is how fast it must be going to do so. (default 150; from 0 to 100000; in px/s)
---@field vx? number # `vx` is its speed to the right. (from -100000 to 100000; in px/s)
---@field vy? number # `vy` is its speed downward. (from -100000 to 100000; in px/s)
---@field spin? number # `spin` is how fast it turns clockwise. (from -100000 to 100000; in degrees/s)
---@field asleep? boolean # `asleep` is true while a dynamic body is at rest, and costs next to nothing. (read-only)

---
---@class bound.Vec
---@field x? number # (default 0)
---@field y? number # (default 0)

---`bomb` is a growing circle that cancels the bullets of other teams, and hurts their members. Its entity despawns when its time is up.
---@class bound.Bomb
---@field team? string # `team` is whom it spares. (default "player")
---@field radius? number # `radius` is its size now. (default 0; at least 0; in px)
---@field growth? number # `growth` is added to the radius each second. (default 300; from 0 to 1000000; in px/s)
---@field time? number # `time` is how long it has left. (default 1; from 0 to 3600; in s)
---@field damage? number # `damage` is the health taken each second. A target with a mercy time loses it all at once. (default 0; at least 0)
---@field into? string # `into` is the kind of bullet, such as a pickup, that each cancelled one becomes.

---`bridge` slings planks from its entity to a far end, with their tops level with both. Each plank is an entity with a body and a joint. The built-in prefab "bridge" has only this.
---@class bound.Bridge
---@field to_x? number # `to_x` is where the far end is, right of the entity. (default 96; from -10000 to 10000; in px)
---@field to_y? number # `to_y` is the same, downward. (default 0; from -10000 to 10000; in px)
---@field sag? number # `sag` is how far the middle hangs down. (default 6; from 0 to 10000; in px)
---@field from? bound.Entity|string # `from` is the body or solid that the near end is tied to, if it is not the world.
---@field to? bound.Entity|string # `to` is the same for the far end.
---@field planks? integer # `planks` is how many there are; 0 is one for every 12 pixels. (default 0; from 0 to 1000)
---@field thickness? number # `thickness` is that of a plank. (default 4; from 0.5 to 256; in px)
---@field mass? number # `mass` is that of a plank. (default 0.4; from 0.001 to 1000000)
---@field break_force? number # `break_force` is the pull that snaps it; 0 never does. The less it sags, the harder a load pulls. (default 0; from 0 to 1000000000000000)
---@field color? string # `color` is that of the planks. (default "#a8743c")
---@field plank? string # `plank` names a prefab for the planks, to give them a sprite or hooks.

---`camera` frames a scene. Each scene has one such entity, whose position is the middle of the view.
---@class bound.Camera
---@field follow? boolean # `follow` moves the camera after its target. Switch it off to place the camera yourself. (default true)
---@field target? bound.Entity|string # `target` is the entity to follow. With none, it is the players.
---@field dead_zone_width? number # `dead_zone_width` is how far the target can wander across before the camera moves. (default 16; from 0 to 100000; in px)
---@field dead_zone_height? number # `dead_zone_height` is the same, vertically. The camera levels out when the target lands. (default 64; from 0 to 100000; in px)
---@field look_ahead? number # `look_ahead` is how far in front of a running target the camera looks. (default 32; from 0 to 100000; in px)
---@field offset_x? number # `offset_x` moves the view right of the target. (default 0; from -100000 to 100000; in px)
---@field offset_y? number # `offset_y` moves the view below the target. (default -16; from -100000 to 100000; in px)
---@field lag? number # `lag` is how long the camera takes to close most of a gap; 0 is rigid. (default 0.14; from 0 to 60; in s)
---@field bounded? boolean # `bounded` keeps a following camera's view inside the level, or the room that the target is in. (default true)
---@field zoom? number # `zoom` above 1 magnifies. (default 1; from 0.05 to 64)
---@field shake? number # `shake` is how far the picture trembles. It dies away by itself. (from 0 to 1000; in px)
---@field shake_time? number # `shake_time` is how long that takes, roughly. (default 0.3; from 0.01 to 60; in s)

---`character` walks, jumps and collides as a platformer's hero or enemy does. A player steers it, or a script does by setting move_x, move_y, hold_jump and hold_dash.
---@class bound.Character
---@field width? number # `width` is that of the box that collides. (default 8; from 1 to 2048; in px)
---@field height? number # `height` is that of the box that collides. (default 14; from 1 to 2048; in px)
---@field player? integer # `player` is whose input steers the character; 0 is nobody's. (default 0; from 0 to 4)
---@field mass? number # `mass` is what it weighs on bodies, and pushes them with. A 16-pixel crate has 1. (default 1; from 0.01 to 1000000)
---@field ignore_input? boolean # `ignore_input` takes the controls from that player, as in a cutscene. A script can then steer.
---@field run_speed? number # `run_speed` is the top speed across, on slopes too. (default 110; from 0 to 100000; in px/s)
---@field acceleration_time? number # `acceleration_time` is how long it takes to reach run_speed from rest. (default 0.09; from 0 to 60; in s)
---@field brake_time? number # `brake_time` is how long it takes to stop from run_speed. (default 0.06; from 0 to 60; in s)
---@field air_control? number # `air_control` is the share of that grip left in the air. (default 0.65; from 0 to 1)
---@field max_slope? number # `max_slope` is the steepest ground that can be stood on. (default 50; from 0 to 85; in degrees)
---@field step_height? number # `step_height` is the tallest bump that is walked over. (default 2; from 0 to 256; in px)
---@field jump_height? number # `jump_height` is how high a held jump goes. With jump_time, it sets gravity. (default 52; from 1 to 10000; in px)
---@field jump_time? number # `jump_time` is how long a held jump takes to reach its top. (default 0.37; from 0.05 to 10; in s)
---@field short_hop? number # `short_hop` is about the share of jump_height that a tap reaches; 1 makes all jumps alike. (default 0.25; from 0.05 to 1)
---@field apex_hang? number # `apex_hang` is the share of gravity taken away near the top of a held jump. (default 0.5; from 0 to 0.9)
---@field fall_gravity? number # `fall_gravity` multiplies gravity on the way down. (default 1.15; from 0 to 10)
---@field max_fall_speed? number # `max_fall_speed` is the speed at which a fall stops gaining. (default 300; from 0 to 100000; in px/s)
---@field coyote_time? number # `coyote_time` is how long after leaving a ledge a jump still works. (default 0.1; from 0 to 10; in s)
---@field jump_buffer? number # `jump_buffer` is how long before landing a press of jump still counts. (default 0.1; from 0 to 10; in s)
---@field corner_correction? number # `corner_correction` is how far a jump or dash is nudged to miss a corner. (default 4; from 0 to 64; in px)
---@field air_jumps? integer # `air_jumps` is how many more jumps can be made before landing. (default 0; from 0 to 1000)
---@field wall_slide? boolean # `wall_slide` slows a fall while pushing against a wall.
---@field wall_slide_speed? number # `wall_slide_speed` is the speed of that fall. (default 55; from 0 to 100000; in px/s)
---@field wall_jump? boolean # `wall_jump` allows jumping off walls.
---@field wall_jump_speed? number # `wall_jump_speed` is the push away from the wall. (default 135; from 0 to 100000; in px/s)
---@field dash? boolean # `dash` allows a burst of speed in any of eight directions.
---@field dash_speed? number # `dash_speed` is the speed of that burst. (default 300; from 0 to 100000; in px/s)
---@field dash_time? number # `dash_time` is how long it lasts. (default 0.15; from 0.01 to 10; in s)
---@field dash_cooldown? number # `dash_cooldown` is the wait between the end of one dash and the next. (default 0.15; from 0 to 60; in s)
---@field air_dashes? integer # `air_dashes` is how many dashes can be made before landing. (default 1; from 0 to 1000)
---@field climb? boolean # `climb` allows climbing ladders.
---@field climb_speed? number # `climb_speed` is the speed on a ladder. (default 65; from 0 to 100000; in px/s)
---@field crawl? boolean # `crawl` allows crawling on walls and ceilings, and round corners. It can be switched at any time.
---@field crawl_speed? number # `crawl_speed` is the speed there. (default 70; from 0 to 100000; in px/s)
---@field move_x? number # `move_x` steers: -1 is left and 1 right. (from -1 to 1)
---@field move_y? number # `move_y` steers on ladders, walls and in water, reels a tether and aims dashes: -1 is up and 1 down. (from -1 to 1)
---@field hold_jump? boolean # `hold_jump` is the jump button: a jump starts when it turns true.
---@field hold_dash? boolean # `hold_dash` is the dash button.
---@field vx? number # `vx` is the speed to the right, over the ground when there is any. (from -100000 to 100000; in px/s)
---@field vy? number # `vy` is the speed downward. Set it below 0 to launch the character. (from -100000 to 100000; in px/s)
---@field momentum? number # `momentum` is the speed to the right lent by the platform or conveyor just left. (from -100000 to 100000; in px/s)
---@field facing? integer # `facing` is -1 for left and 1 for right. (default 1; from -1 to 1)
---@field frozen? boolean # `frozen` stops the character altogether, gravity included.
---@field grounded? boolean # `grounded` is true while the character stands on something. (read-only)
---@field ground? bound.Entity|string # `ground` is the solid or body stood on or clung to, if it is one. (read-only)
---@field slope? number # `slope` is the ground's angle, positive where it falls to the right. (read-only; in degrees)
---@field sink? number # `sink` is how far the middle of the feet is above a slope. The sprite is drawn that much lower. (read-only; in px)
---@field tilt? number # `tilt` is how far a crawler's sprite is turned, to put its feet on the surface: 180 on a ceiling. (read-only; in degrees)
---@field grip_x? number # `grip_x` is how far right that sprite is moved. (read-only; in px)
---@field grip_y? number # `grip_y` is how far down. (read-only; in px)
---@field in_water? boolean # `in_water` is true while it is deep enough in water to swim. (read-only)
---@field wall_ahead? boolean # `wall_ahead` is true when the character faces a wall and touches it. (read-only)
---@field ledge_ahead? boolean # `ledge_ahead` is true when the ground ends just in front, or sooner than the character could stop. (read-only)
---@field motion? "idle"|"run"|"jump"|"fall"|"wall_slide"|"dash"|"climb"|"hurt"|"crawl"|"cling"|"swing" # `motion` is what the character is doing. An animation clip of the same name plays by itself. (read-only)

---`checkpoint` becomes the place where players respawn when one touches it.
---@class bound.Checkpoint
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field active? boolean # `active` is true for the one touched last. (read-only)

---`cloud` is a bank of fog round its entity, in a lit scene. It hides more where it is thicker, and things inside it show through by how near they are. Its colour is that of the lighting's fog.
---@class bound.Cloud
---@field width? number # `width` is its size across. (default 160; from 1 to 4000; in px)
---@field height? number # `height` is its size from top to bottom. (default 56; from 1 to 4000; in px)
---@field thickness? number # `thickness` is its size from front to back, half on each side of its layer. (default 48; from 1 to 400; in px)
---@field density? number # `density` is how much it hides: at 1, about two thirds for each 32 pixels of thickness. (default 0.6; from 0 to 4)
---@field churn? number # `churn` is how fast its billows roll. (default 1; from 0 to 10)

---`emitter` gives off particles, in the entity's layer and at its z. It turns with the entity, and is mirrored while a character faces left. Its particles live on when it goes.
---@class bound.Emitter
---@field effect? string # `effect` names a file in effects/, one from `bound.effect`, or a preset: dust, sparks, smoke, fire, explosion, rain or fireflies. (default "sparks")
---@field emitting? boolean # `emitting` is false to stop new particles. Setting it again starts the effect from its beginning. (default true)
---@field offset_x? number # `offset_x` moves the effect right of the entity. (default 0; from -100000 to 100000; in px)
---@field offset_y? number # `offset_y` moves it down. (default 0; from -100000 to 100000; in px)
---@field angle? number # `angle` turns the effect clockwise. (default 0; in degrees)
---@field scale? number # `scale` multiplies its sizes, speeds and forces. (default 1; from 0 to 1000)
---@field amount? number # `amount` multiplies its number of particles. (default 1; from 0 to 1000)
---@field color? string # `color` tints them. (default "#ffffff")
---@field width? number # `width` replaces that of the effect's lines and boxes, which stay as dense; 0 leaves it. (default 0; from 0 to 100000; in px)
---@field height? number # `height` is the same for the height of boxes. (default 0; from 0 to 100000; in px)
---@field fill_view? boolean # `fill_view` is for weather: boxes cover the camera's view and lines run along its top, wherever the entity is.
---@field attached? boolean # `attached` has all the particles move and turn with the entity, rather than stay in the world.
---@field prewarm? number # `prewarm` starts the effect as if it had already run for this long. (default 0; from 0 to 10; in s)
---@field target? bound.Entity|string # `target` is what the effect's attractors are measured from, in place of the emitter.

---`event` runs a list of steps, one after another, as a sequence. It does not start again while it runs.
---@class bound.Event
---@field when? "touch"|"spawn"|"event"|"asked" # `when` is what starts it. For "touch", the entity needs a trigger. (default "touch")
---@field on? string # `on` is the name of the event that starts it, when `when` is "event".
---@field hold? boolean # `hold` takes the controls from the players while it runs.
---@field steps? (bound.Step)[] # `steps` are what happens.
---@field running? boolean # `running` is true from its first step to the end of its last. (read-only)

---`step` is one thing that an Event does. Each action uses only some of the fields.
---@class bound.Step
---@field action? "say"|"move"|"pan"|"spawn"|"sound"|"wait"|"set_flag"|"add_flag"|"test_flag"|"send"|"go_to"|"call" # `action` is what it does. (default "say")
---@field text? string # `text` is what to say.
---@field speaker? string # `speaker` is the name shown over the text.
---@field name? string # `name` is that of the sound, flag, event or Lua function.
---@field who? string # `who` names the entity to move. With none, it is whoever set the event off, or else the first player.
---@field prefab? string # `prefab` is what to spawn.
---@field to? string # `to` names the entity that x and y are measured from. With none, it is the one that moves, or the event's own.
---@field x? number # `x` is how far right of that to move, pan or spawn. (default 0; from -1000000 to 1000000; in px)
---@field y? number # `y` is how far below it. (default 0; from -1000000 to 1000000; in px)
---@field seconds? number # `seconds` is how long it takes. With 0, words wait for a press, a character walks, and the rest take a second. (default 0; from 0 to 3600; in s)
---@field test? "at_least"|"below"|"exactly" # `test` is how the flag must compare with value for the steps to go on. (default "at_least")
---@field value? number # `value` is what a flag is set to, raised by or tested against, or what is sent with an event. (default 1; from -1000000000 to 1000000000)
---@field skip? integer # `skip` is how many steps are passed over when a test fails; 0 is all the rest. (default 0; from 0 to 10000)
---@field level? string # `level` is the one to go to.
---@field entrance? string # `entrance` names the entity of that level at which the players arrive.

---`exit` is a level's goal. A player who touches it finishes the level.
---@class bound.Exit
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field to? string # `to` is the level to go on to, if any.
---@field entrance? string # `entrance` names the entity of that level at which the players arrive.
---@field fade? number # `fade` is how long the picture takes to go dark and come back. (default 0.5; from 0 to 60; in s)
---@field disabled? boolean # `disabled` locks it.

---`explosion` goes off once, at the middle of its entity, which then despawns. It throws the bodies and characters that terrain does not shelter.
---@class bound.Explosion
---@field radius? number # `radius` is how far it reaches. (default 64; from 0.01 to 100000; in px)
---@field speed? number # `speed` is given to a crate or character at its middle, and falls to nothing at the radius. (default 450; from -100000 to 100000; in px/s)
---@field damage? number # `damage` is the health taken from everything that it reaches. (default 0; at least 0)
---@field fuse? number # `fuse` is the time left before it goes off. (default 0; from 0 to 3600; in s)
---@field spent? boolean # `spent` is true for the tick between going off and despawning. (read-only)

---`gun` fires a pattern of bullets from its entity. It holds fire while that, or a parent, is dead.
---@class bound.Gun
---@field pattern? string # `pattern` is a name from `bound.pattern`, or the path of a BulletML file. A change starts the new one.
---@field bullet? string # `bullet` is the kind fired where the pattern names none; by default "player_shot" or "enemy_shot".
---@field firing? boolean # `firing` is false to hold the pattern where it is. A wait goes on running out. (default true)
---@field loop? boolean # `loop` starts the pattern again when it ends. (default true)
---@field delay? number # `delay` is the wait before the first shot. It counts down. (default 0; from 0 to 3600; in s)
---@field angle? number # `angle` is the way that the gun faces: 0 is right and 90 down. It turns with the entity, and is mirrored while a character faces left. (default 90; from -1000000 to 1000000; in degrees)
---@field offset_x? number # `offset_x` moves the muzzle right. (default 0; from -100000 to 100000; in px)
---@field offset_y? number # `offset_y` moves it down. (default 0; from -100000 to 100000; in px)
---@field target? bound.Entity|string # `target` is what the pattern aims at. With none, it is the nearest that its bullets can hit.
---@field finished? boolean # `finished` is true once a pattern that does not loop has ended. Clear it to fire that again.

---`hazard` hurts whatever has health and touches it, on any team, as a hazard tile does. It sends a player with no health back to the last checkpoint.
---@class bound.Hazard
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field damage? number # `damage` is the health taken; 0 takes it all, as a hazard tile does. (default 0; at least 0)
---@field knockback? number # `knockback` is the speed at which a character is thrown up and away. (default 170; from 0 to 100000; in px/s)
---@field disabled? boolean # `disabled` switches it off.

---`health` lets an entity be hurt: by hit boxes, hazards, crushing and falling out of the level.
---@class bound.Health
---@field max? number # `max` is the health to start and respawn with. (default 3; at least 0.001)
---@field current? number # `current` is what is left. The entity dies at 0 or less. Before it spawns, -1 stands for max. (default -1)
---@field mercy_time? number # `mercy_time` is how long after a hit nothing more can hurt. (default 0.8; from 0 to 3600; in s)
---@field mercy? number # `mercy` is how much of that time is left. The sprite blinks meanwhile. (at least 0; in s)
---@field invincible? boolean # `invincible` turns away hit boxes and hazards.
---@field death? "auto"|"despawn"|"respawn"|"stay" # `death` is what follows dying. With "auto" a player respawns and any other entity despawns. (default "auto")
---@field respawn_time? number # `respawn_time` is the wait, unseen, before coming back at the last checkpoint. (default 0.6; from 0 to 3600; in s)
---@field dead? boolean # `dead` is true from dying to respawning. (read-only)

---`hitbox` hurts whatever has health, touches it and is not on its team.
---@class bound.Hitbox
---@field width? number # `width` of 0 takes the character's or body's, or else 16. (default 0; from 0 to 1000000; in px)
---@field height? number # `height` of 0 takes the character's or body's, or else 16. (default 0; from 0 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box the way that the character, or the one it is attached to, faces. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field disabled? boolean # `disabled` switches the box off.
---@field slice? string # `slice` gives it its box in each frame, if it has no size and the sprite's file has that slice. (default "hitbox")
---@field damage? number # `damage` is the health taken. (default 1; at least 0)
---@field knockback? number # `knockback` is the speed at which a character is thrown up and away. (default 170; from 0 to 100000; in px/s)

---`hurt_circle` is where an entity with health can be hit, in place of a hurt box: a circle round its position, as suits a ship whose sprite has `pivot_y = 0.5`.
---@class bound.HurtCircle
---@field radius? number # `radius` is its size. (default 8; from 0 to 100000; in px)
---@field graze? number # `graze` is how far outside it a bullet that misses sends `graze`, and a pickup is collected. (default 0; from 0 to 100000; in px)
---@field contact? number # `contact` is the damage done to whatever of another team it touches. (default 0; at least 0)
---@field offset_x? number # `offset_x` moves it right. (default 0; from -100000 to 100000; in px)
---@field offset_y? number # `offset_y` moves it down. (default 0; from -100000 to 100000; in px)
---@field disabled? boolean # `disabled` switches it off.

---`hurtbox` is where an entity with health can be hit. Without one, that is its sprite's slice "hurtbox", or else its character's box.
---@class bound.Hurtbox
---@field width? number # `width` of 0 takes the character's or body's, or else 16. (default 0; from 0 to 1000000; in px)
---@field height? number # `height` of 0 takes the character's or body's, or else 16. (default 0; from 0 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box the way that the character, or the one it is attached to, faces. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field disabled? boolean # `disabled` switches the box off.
---@field slice? string # `slice` gives it its box in each frame, if it has no size and the sprite's file has that slice. (default "hurtbox")

---`joint` holds a body to another, to a solid or to the world, as they lie when it first runs. For a second joint on one body, put it on an entity of its own and name the body.
---@class bound.Joint
---@field kind? "revolute"|"weld"|"prismatic"|"wheel"|"distance"|"rope"|"spring"|"mouse" # `kind` is how it holds. A mouse joint draws its body toward this entity, wherever that is moved. (default "revolute")
---@field body? bound.Entity|string # `body` is the entity that is held, if it is not this one.
---@field to? bound.Entity|string # `to` is the body or solid that it is held to, if it is not the world.
---@field x? number # `x` is where it holds the body: right of this entity, or of the middle of this entity's own body. (default 0; from -1000000 to 1000000; in px)
---@field y? number # `y` is the same, downward. (default 0; from -1000000 to 1000000; in px)
---@field to_x? number # `to_x` is where the far end of a distance, rope or spring joint is: right of the middle of `to`, or with none, of the near end. (default 0; from -1000000 to 1000000; in px)
---@field to_y? number # `to_y` is the same, downward. (default 0; from -1000000 to 1000000; in px)
---@field axis? number # `axis` turns the line of travel clockwise. At 0 a prismatic joint slides right, and a wheel down. (default 0; in degrees)
---@field collide? boolean # `collide` lets the two still bump into each other.
---@field length? number # `length` is that of a distance, rope or spring joint; 0 is how far apart its ends start. (default 0; from 0 to 1000000; in px)
---@field frequency? number # `frequency` is that of a spring that draws the joint back to how it started. At 0 there is none, except that a spring joint takes 2, and wheel and mouse joints 6. (default 0; from 0 to 120; in Hz)
---@field damping? number # `damping` is 0 for a spring that rings on, and 1 for one that never overshoots. (default 0.7; from 0 to 100)
---@field lower? number # `lower` is the least travel: degrees for a revolute joint, and pixels for a prismatic, wheel or spring joint. There are no limits while this and upper are both 0. (default 0; from -1000000 to 1000000)
---@field upper? number # `upper` is the most travel. (default 0; from -1000000 to 1000000)
---@field motor_speed? number # `motor_speed` turns a revolute or wheel joint, in degrees a second, or slides a prismatic one, in pixels. (default 0; from -100000 to 100000)
---@field motor_force? number # `motor_force` is the most force or torque that the motor or a mouse joint uses; 0 is plenty. With no motor_speed it is a brake. (default 0; from 0 to 1000000000000000)
---@field break_force? number # `break_force` is the force that breaks it; 0 never does. A mass of 1 weighs 900. (default 0; from 0 to 1000000000000000)
---@field break_torque? number # `break_torque` is the torque that breaks it, in force times pixels; 0 never does. (default 0; from 0 to 1000000000000000)
---@field color? string # `color` is that of the line drawn for a distance, rope, spring or mouse joint. (default "#d8c8a0")
---@field broken? boolean # `broken` is true once it has given way, or lost one of its entities. Set it to cut or mend the joint.
---@field travel? number # `travel` is how far it has turned or slid, or its present length. (read-only)
---@field force? number # `force` is what it bore in the last tick. (read-only)

---`layer_style` is how a layer is drawn. Each layer of a level is an entity with one, which Lua gets from `bound.layer(name)`.
---@class bound.LayerStyle
---@field x? number # `x` moves the layer right. Tiles collide where the level first put them. (default 0; from -10000000 to 10000000; in px)
---@field y? number # `y` moves the layer down. (default 0; from -10000000 to 10000000; in px)
---@field parallax_x? number # `parallax_x` is how much the layer scrolls with the camera: 0 not at all, 1 as the world does. (default 1; from -100 to 100)
---@field parallax_y? number # `parallax_y` is the same, vertically. (default 1; from -100 to 100)
---@field depth? number # `depth` is the distance behind the action. Deeper layers are drawn first, equal ones in order. (default 0)
---@field tint? string # `tint` multiplies every colour in the layer. (default "#ffffff")
---@field opacity? number # `opacity` is 0 for invisible. (default 1; from 0 to 1)
---@field blend? "alpha"|"add"|"multiply" # `blend` is how the layer mixes with those behind it. (default "alpha")
---@field hidden? boolean # `hidden` stops it being drawn. Its tiles still collide.
---@field screen? boolean # `screen` fixes the layer to the screen, with no scrolling, zoom or shake, as "hud" is.
---@field image? string # `image` is a picture that the layer shows, its top left at x and y.
---@field repeat_x? boolean # `repeat_x` repeats the image across.
---@field repeat_y? boolean # `repeat_y` repeats the image up and down.
---@field scroll_x? number # `scroll_x` drifts the image to the right. (default 0; from -100000 to 100000; in px/s)
---@field scroll_y? number # `scroll_y` drifts the image down. (default 0; from -100000 to 100000; in px/s)
---@field lit? "auto"|"always"|"never" # `lit` says whether it takes light. With "auto" it does unless it is a distant backdrop. (default "auto")
---@field relief? number # `relief` is how strongly its normals tilt under light: 0 is flat. (default 1; from 0 to 4)
---@field glow? number # `glow` makes its pictures and tiles shine by themselves: at 1 they have their own colours in the dark. (default 0; from 0 to 2)
---@field slip? number # `slip` makes the layer's tiles icy, from 0 to 1. It is read when the level loads. (default 0; from 0 to 1)
---@field conveyor? number # `conveyor` makes them carry to the right. It is read when the level loads. (default 0; from -100000 to 100000; in px/s)

---`light` shines from the middle of its entity's box, or from its position if it has none. A scene with a light and no lighting settings is lit as if it had the default ones, without their sun.
---@class bound.Light
---@field kind? "point"|"spot"|"directional"|"ambient" # `kind` is its shape. Directional and ambient lights reach the whole scene, wherever the entity is. (default "point")
---@field color? string # `color` is the colour of the light. (default "#ffd8a0")
---@field intensity? number # `intensity` of 1 shows things in their own colours. Lights add up to 4. (default 1.5; from 0 to 4)
---@field radius? number # `radius` is how far it reaches. For a directional light it is the length of shadows. (default 96; from 1 to 1000; in px)
---@field angle? number # `angle` is the way a spot or directional light shines: 0 is right and 90 down. It turns and mirrors with the entity. (default 90; from -360 to 360; in degrees)
---@field cone? number # `cone` is the width of a spot light. (default 60; from 1 to 360; in degrees)
---@field offset_x? number # `offset_x` moves it right, or left while a character faces left. (default 0; from -1000 to 1000; in px)
---@field offset_y? number # `offset_y` moves it down. (default 0; from -1000 to 1000; in px)
---@field shadow? number # `shadow` is how much of the light its shadows take away. At 0 it casts none, and costs less. (default 1; from 0 to 1)
---@field softness? number # `softness` is the radius of the lamp itself: 0 gives hard shadows, and more widens their edges. (default 3; from 0 to 32; in px)
---@field rays? number # `rays` is the strength of the shafts that it makes in the air. (default 0; from 0 to 4)
---@field flicker? number # `flicker` is how much it wavers, as a flame does. (default 0; from 0 to 1)
---@field disabled? boolean # `disabled` switches it off.

---`lighting` lights a scene and sets its effects. Lua gets it from `bound.lighting()`, and a level keeps its own under "lighting". An effect whose strength is 0 costs nothing.
---@class bound.Lighting
---@field disabled? boolean # `disabled` draws the scene unlit.
---@field profile? "low"|"medium"|"high" # `profile` chooses the effects that run, and how finely. (default "high")
---@field effects? ("shadows"|"occlusion"|"bounce"|"fog"|"focus"|"bloom"|"rays"|"grade"|"vignette"|"fxaa")[] # Effects, unless empty, lists the effects to run, in order, in place of the profile's.
---@field adapt? boolean # `adapt` lets the game step down to a lower profile while the GPU cannot keep up. (default true)
---@field background? "auto"|"wall"|"sky" # `background` says whether what is behind every layer is a wall, which takes light and shadow, or open sky. With "auto" it is sky if any layer scrolls more slowly than the world. (default "auto")
---@field ambient? bound.Ambient # `ambient` is the light that is everywhere.
---@field sun? bound.Sun # `sun` is the light from far away.
---@field shadows? bound.Shadows # `shadows` is what all shadows share.
---@field occlusion? bound.Occlusion # `occlusion` darkens corners and creases (SSAO).
---@field bounce? bound.Bounce # `bounce` throws light from lit surfaces on to their neighbours (SSIL).
---@field fog? bound.Fog # `fog` thickens with distance, and gives clouds their colour.
---@field focus? bound.Focus # `focus` blurs what is far from the action (depth of field).
---@field bloom? bound.Bloom # `bloom` spreads what is bright or glows.
---@field rays? bound.Rays # `rays` are the sun's shafts.
---@field grade? bound.Grade # `grade` maps light to the screen's colours.
---@field vignette? bound.Vignette # `vignette` darkens the screen's corners.
---@field fxaa? number # `fxaa` smooths jagged edges, wholly at 1. Pixel art is better without. (default 0; from 0 to 1)

---`ambient` is the light that is everywhere.
---@class bound.Ambient
---@field color? string # `color` is the colour of the shade. (default "#94a8ff")
---@field intensity? number # `intensity` of 1 with white shows everything in its own colours. (default 0.62; from 0 to 4)

---`sun` is a directional light that also casts each layer's shadow on to those behind.
---@class bound.Sun
---@field color? string # `color` is the colour of the light. (default "#ffcc84")
---@field intensity? number # `intensity` is 0 for night, or under ground. (default 0.9; from 0 to 4)
---@field angle? number # `angle` is the way it shines: 0 is right and 90 down. (default 58; from -360 to 360; in degrees)
---@field shadow? number # `shadow` is how much of its light shadows take away. (default 0.85; from 0 to 1)
---@field softness? number # `softness` is how fast the edges of shadows widen: 0 is hard. (default 4; from 0 to 30; in degrees)
---@field length? number # `length` is how far the shadows of tiles and solids reach before they have faded. (default 140; from 0 to 1000; in px)
---@field slant? number # `slant` is how far a layer's shadow moves for each pixel that it falls back. (default 0.4; from 0 to 2)

---`shadows` is what all shadows share.
---@class bound.Shadows
---@field face? number # `face` is how far light reaches into the face of the ground. (default 28; from 1 to 256; in px)
---@field drop? number # `drop` is the darkness of the shadow under each character. (default 0.55; from 0 to 1)
---@field drop_reach? number # `drop_reach` is the height from which that shadow is gone. (default 96; from 1 to 1000; in px)

---`occlusion` is screen-space ambient occlusion.
---@class bound.Occlusion
---@field strength? number # `strength` is how dark corners are. (default 1; from 0 to 4)
---@field radius? number # `radius` is how far it, and bounced light, reach. (default 14; from 2 to 64; in px)
---@field samples? integer # `samples` is how many neighbours each pixel looks at on the high profile. Lower ones take fewer. (default 10; from 4 to 32)
---@field range? number # `range` is the difference in depth from which things do not shade one another. (default 48; from 4 to 256; in px)

---`bounce` is screen-space indirect light.
---@class bound.Bounce
---@field strength? number # `strength` is how much light is thrown. (default 0.25; from 0 to 2)

---`fog` is the air between the layers.
---@class bound.Fog
---@field color? string # `color` is the colour of fog and clouds. (default "#c4d0e4")
---@field density? number # `density` is how much it hides: at 1, about two thirds for each 256 pixels of depth. (default 0; from 0 to 16)
---@field start? number # `start` is the depth at which it begins. (default 0; from -256 to 1000; in px)

---`focus` is depth of field.
---@class bound.Focus
---@field blur? number # `blur` is how far the most blurred things spread. (default 0; from 0 to 8; in px)
---@field depth? number # `depth` is what is sharp: 0 is the action. (default 0; from -256 to 1800; in px)
---@field range? number # `range` is how far from that things are wholly blurred. The nearest quarter of it stays sharp. (default 240; from 1 to 2000; in px)

---`bloom` is the halo round bright things.
---@class bound.Bloom
---@field strength? number # `strength` is how bright halos are. (default 0.7; from 0 to 4)
---@field threshold? number # `threshold` is how bright a thing must be to have one, where 1 is white. What glows always has. (default 0.9; from 0 to 4)
---@field radius? number # `radius` is about how far they spread. (default 24; from 4 to 64; in px)

---`rays` are the sun's shafts. They take its colour and intensity.
---@class bound.Rays
---@field strength? number # `strength` is how bright they are. (default 0.5; from 0 to 4)
---@field x? number # `x` is where they come from: 0 is the screen's left edge and 1 its right. (default 0.18; from -2 to 3)
---@field y? number # `y` is 0 for its top edge and 1 for its bottom. (default -0.15; from -2 to 3)
---@field length? number # `length` is how far they reach, in screen heights. (default 1.4; from 0.1 to 4)

---`grade` is tone mapping and colour grading.
---@class bound.Grade
---@field tone? "soft"|"filmic"|"clip" # `tone` is how light above white is brought into range. (default "soft")
---@field exposure? number # `exposure` multiplies all light first. (default 1; from 0 to 4)
---@field contrast? number # `contrast` above 1 parts dark from light. (default 1; from 0 to 2)
---@field saturation? number # `saturation` is 0 for grey. (default 1; from 0 to 2)
---@field lift? string # `lift` is the colour that black becomes. (default "#000000")
---@field tint? string # `tint` is the colour that white becomes. (default "#ffffff")

---`vignette` darkens the screen's corners.
---@class bound.Vignette
---@field strength? number # `strength` is how much of its colour the corners take. (default 0.35; from 0 to 1)
---@field size? number # `size` is the share of the way to a corner that stays clear. (default 0.45; from 0 to 0.95)
---@field color? string # `color` is what they fade to. (default "#080414")

---`material` is how an entity's sprite takes light, or a shader to draw it with.
---@class bound.Material
---@field height? number # `height` is how far the sprite stands out from its layer, where its height map is white. (default 4; from 0 to 32; in px)
---@field relief? number # `relief` is how strongly its normals tilt: 0 is flat. (default 1; from 0 to 4)
---@field glow? number # `glow` makes it shine by itself: at 1 it has its own colours in the dark, and blooms. (default 0; from 0 to 2)
---@field unlit? boolean # `unlit` draws it in its own colours, with no bloom.
---@field shadow? boolean # `shadow` is false for a sprite, solid or character that casts none. (default true)
---@field shader? string # `shader` is a Kage file's path from the game's folder.
---@field a? number # `a` reaches the shader as the uniform `A`. (default 0)
---@field b? number # `b` reaches it as `B`. (default 0)
---@field c? number # `c` reaches it as `C`. (default 0)
---@field d? number # `d` reaches it as `D`. (default 0)
---@field color? string # `color` reaches it as `Color`, premultiplied. (default "#ffffff")

---`pass` runs a shader over the whole picture, under the HUD, for as long as its entity lives. Passes at the same place in the chain run in order of z.
---@class bound.Pass
---@field shader? string # `shader` is a Kage file's path from the game's folder.
---@field a? number # `a` reaches the shader as the uniform `A`. (default 0)
---@field b? number # `b` reaches it as `B`. (default 0)
---@field c? number # `c` reaches it as `C`. (default 0)
---@field d? number # `d` reaches it as `D`. (default 0)
---@field color? string # `color` reaches it as `Color`, premultiplied. (default "#ffffff")
---@field after? "shadows"|"occlusion"|"bounce"|"fog"|"focus"|"bloom"|"rays"|"grade"|"vignette"|"fxaa" # `after` is the effect that it follows. If that is not among the lighting's effects, it comes last. (default "fxaa")
---@field disabled? boolean # `disabled` skips it.

---`path` moves an entity from where it starts through some points.
---@class bound.Path
---@field points? (bound.Vec)[] # `points` are the stops after the start, measured from it. (from -1000000 to 1000000; in px)
---@field speed? number # `speed` is the mean speed between stops. (default 40; from 0 to 100000; in px/s)
---@field mode? "loop"|"once"|"ping_pong" # `mode` is what happens at the last point. A loop goes straight back to the start. (default "ping_pong")
---@field wait? number # `wait` is the pause at each stop. (default 0; from 0 to 3600; in s)
---@field ease? "linear"|"in"|"out"|"in_out"|"back"|"bounce"|"elastic" # `ease` shapes each leg. (default "linear")
---@field paused? boolean # `paused` holds the entity where it is.
---@field finished? boolean # `finished` is true once a path that runs once has ended. (read-only)

---`physics` sets gravity for the bodies of its scene, for as long as its entity lasts. Characters have their own.
---@class bound.Physics
---@field gravity_x? number # `gravity_x` pulls to the right. (default 0; from -100000 to 100000; in px/s²)
---@field gravity_y? number # `gravity_y` pulls down. (default 900; from -100000 to 100000; in px/s²)
---@field substeps? integer # `substeps` is how many parts a tick is solved in. More make tall stacks and heavy loads stiffer. (default 6; from 1 to 64)

---`room` holds the camera's view inside its box while the target is in it. Where rooms overlap, the smallest wins.
---@class bound.Room
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field zoom? number # `zoom` multiplies the camera's while the target is here. (default 1; from 0.05 to 64)

---`rope` hangs a string of links from its entity. Each link is an entity with a body and a joint, and despawning one cuts the rope. The built-in prefab "rope" has only this.
---@class bound.Rope
---@field length? number # `length` of 0 just reaches the far end, or with none is 64. (default 0; from 0 to 10000; in px)
---@field to_x? number # `to_x` is where the far end is tied, right of the entity. With to_y also 0 it is tied to the nearest part of `to`, or hangs loose. (default 0; from -10000 to 10000; in px)
---@field to_y? number # `to_y` is the same, downward. (default 0; from -10000 to 10000; in px)
---@field from? bound.Entity|string # `from` is the body or solid that the near end is tied to, if it is not the world.
---@field to? bound.Entity|string # `to` is the body or solid that the far end is tied to.
---@field links? integer # `links` is how many there are; 0 is one for every 8 pixels. (default 0; from 0 to 1000)
---@field thickness? number # `thickness` is that of a link. (default 2; from 0.5 to 256; in px)
---@field mass? number # `mass` is that of a link. (default 0.05; from 0.001 to 1000000)
---@field break_force? number # `break_force` is the pull that snaps it; 0 never does. A mass of 1 weighs 900. (default 0; from 0 to 1000000000000000)
---@field collide? boolean # `collide` lets other bodies bump into it. Characters always pass.
---@field color? string # `color` is that of the links. (default "#c8a060")
---@field link? string # `link` names a prefab for the links, to give them a sprite or hooks.

---`ship` lets a player fly its entity, which is then on the team "player". It keeps to the camera's view and scrolls with it. Holding `fire` works its gun, and holding `dash` is focus.
---@class bound.Ship
---@field player? integer # `player` flies it, counted from 1. With 0, nobody does. (default 1; from 0 to 4)
---@field speed? number # `speed` is the same in every direction. (default 150; from 0 to 100000; in px/s)
---@field focus_speed? number # `focus_speed` replaces it during focus. (default 65; from 0 to 100000; in px/s)
---@field pattern? string # Pattern, unless empty, is given to its gun outside focus.
---@field focus_pattern? string # FocusPattern, unless empty, is given to its gun during focus.
---@field margin? number # `margin` is how near it can come to the edge of the view. (default 8; from -100000 to 100000; in px)
---@field focused? boolean # `focused` is true during focus. (read-only)
---@field move_x? number # `move_x` is how it is being steered, from -1 for left to 1. (read-only)
---@field move_y? number # `move_y` is the same, from -1 for up. (read-only)

---`solid` is something to stand on and bump into. Move it by any means and it carries, pushes and crushes characters. It stops short rather than enter one.
---@class bound.Solid
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field points? (bound.Vec)[] # `points` is an outline round the entity, concave or not, used in place of the box. (in px)
---@field one_way? boolean # `one_way` stops only what lands on it from above.
---@field slip? number # `slip` is 0 for ordinary ground and near 1 for ice. (default 0; from 0 to 1)
---@field conveyor? number # `conveyor` moves whatever stands on it to the right. (default 0; from -100000 to 100000; in px/s)
---@field disabled? boolean # `disabled` lets everything through.

---`spline` flies an entity at an even speed along a smooth curve, from where it starts through some points.
---@class bound.Spline
---@field points? (bound.Vec)[] # `points` are measured from the start. A change of them starts a new curve from where the entity is. (from -1000000 to 1000000; in px)
---@field speed? number # `speed` is along the curve. (default 80; from 0 to 100000; in px/s)
---@field loop? boolean # `loop` closes the curve, which then never ends.
---@field mirror? boolean # `mirror` swaps left and right.
---@field face? boolean # `face` turns the entity the way that it flies.
---@field nose? number # `nose` is the way that its picture points before it is turned: 0 is right and 90 down. (default 90; in degrees)
---@field despawn? boolean # `despawn` ends the entity at the last point.
---@field finished? boolean # `finished` is true once it has reached the last point. (read-only)

---`sprite` draws an image, one frame of a sheet, or with no image a plain box.
---@class bound.Sprite
---@field image? string # `image` is the path of a picture, an Aseprite file or a JSON sheet, or a name from `bound.image`.
---@field frame_width? integer # `frame_width` cuts the image into a grid of frames; 0 is its whole width. (default 0; from 0 to 16384; in px)
---@field frame_height? integer # `frame_height` is the height of a frame; 0 is the image's. (default 0; from 0 to 16384; in px)
---@field frame_spacing? integer # `frame_spacing` is the gap between the frames of a grid. (default 0; from 0 to 16384; in px)
---@field frame_margin? integer # `frame_margin` is the border round the grid. (default 0; from 0 to 16384; in px)
---@field frame? integer # `frame` is the one shown, counted from 0 along the rows. (default 0; at least 0)
---@field color? string # `color` fills the box, or tints the image. (default "#ffffff")
---@field opacity? number # `opacity` is 0 for invisible. (default 1; from 0 to 1)
---@field flash? number # `flash` whitens the sprite, wholly at 1. (from 0 to 1)
---@field blend? "alpha"|"add"|"multiply" # `blend` is how the sprite mixes with what is behind it. (default "alpha")
---@field width? number # `width` is the size drawn; 0 is the frame's, or with no image the entity's box's. (default 0; from 0 to 1000000; in px)
---@field height? number # `height` is the same, vertically. (default 0; from 0 to 1000000; in px)
---@field tiled? boolean # `tiled` repeats the frame to fill width and height, rather than stretch it.
---@field pivot_x? number # `pivot_x` is the point that sits on the entity and is turned about: 0 is the left edge, 1 the right. (default 0.5)
---@field pivot_y? number # `pivot_y` is 0 for the top edge and 1 for the bottom. While both are left alone, the file's pivot is used. (default 1)
---@field offset_x? number # `offset_x` moves the picture right, or left while it is mirrored. (default 0; in px)
---@field offset_y? number # `offset_y` moves the picture down. (default 0; in px)
---@field flip_x? boolean # `flip_x` mirrors the picture about its pivot. So does a character that faces left.
---@field flip_y? boolean # `flip_y` turns the picture upside down where it stands.
---@field hidden? boolean # `hidden` stops it being drawn.

---`states` runs a state machine on its entity. In Lua, a prefab's `states` table defines the machine.
---@class bound.States
---@field machine? string # `machine` names the machine. One defined in a prefab has the prefab's name.
---@field start? string # `start` is the first state, in place of the machine's own.
---@field current? string # `current` is the state that the entity is in. (read-only)
---@field ticks? integer # `ticks` is how many ticks it has had in that state. (read-only)
---@field time? number # `time` is the same in seconds. (read-only; in s)

---`team` keeps friends from hurting each other. An attached entity is on its parent's team. Otherwise, without this component, players are on "player" and everything else on "enemy".
---@class bound.Team
---@field name? string # `name` is any text that friends share.

---`tether` is the line that a character swings on. While it is attached, left and right swing, up and down reel, and jump in the air lets go.
---@class bound.Tether
---@field max_length? number # `max_length` is how far it can be shot, and paid out. (default 128; from 1 to 100000; in px)
---@field min_length? number # `min_length` is how far it can be reeled in, to the middle of the character. (default 8; from 1 to 100000; in px)
---@field reel_speed? number # `reel_speed` is how fast it reels. (default 70; from 0 to 100000; in px/s)
---@field swing? number # `swing` is how hard steering pushes across the line. (default 240; from 0 to 100000; in px/s²)
---@field hop? number # `hop` is the share of a jump's speed that is added by jumping off. (default 0.5; from 0 to 10)
---@field color? string # `color` is that of the line. (default "#ffffff")
---@field length? number # `length` is how much line is out. (from 0 to 100000000; in px)
---@field attached? boolean # `attached` is true while it holds. (read-only)
---@field x? number # `x` is where its far end is in the world. (read-only; in px)
---@field y? number # `y` is the same, downward. (read-only; in px)
---@field to? bound.Entity|string # `to` is the body or solid that it holds, if it is one. (read-only)

---`text` draws words in the built-in font, with the top of the first line at its entity.
---@class bound.Text
---@field text? string # `text` is what to say. "{}" in it stands for value, so that a score needs no new string a tick.
---@field value? number # `value` is the number shown in place of "{}". (default 0)
---@field decimals? integer # `decimals` is how many digits of value follow the point. (default 0; from 0 to 9)
---@field digits? integer # `digits` is the least number before the point, padded with zeros. (default 0; from 0 to 20)
---@field color? string # `color` is that of the letters. (default "#ffffff")
---@field outline? string # `outline` is the colour of a one-pixel edge round them. (default "#00000000")
---@field opacity? number # `opacity` is 0 for invisible. (default 1; from 0 to 1)
---@field align? "left"|"center"|"right" # `align` says which part of each line is at the entity. (default "left")
---@field wrap? number # `wrap` breaks lines between words at this width; 0 never does. (default 0; from 0 to 100000; in px)
---@field offset_x? number # `offset_x` moves the text right. (default 0; in px)
---@field offset_y? number # `offset_y` moves the text down. (default 0; in px)
---@field hidden? boolean # `hidden` stops it being drawn.

---`trigger` sends `touch` when a character enters its box, and `part` when it leaves.
---@class bound.Trigger
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field by? "player"|"character" # `by` is who sets it off. (default "player")
---@field once? boolean # `once` disables the trigger after its first touch.
---@field disabled? boolean # `disabled` switches it off.

---`velocity` moves an entity through everything, as a spark or a floating score does.
---@class bound.Velocity
---@field x? number # `x` is the speed to the right. (default 0; from -100000 to 100000; in px/s)
---@field y? number # `y` is the speed downward. (default 0; from -100000 to 100000; in px/s)
---@field gravity? number # `gravity` is added to y each second. (default 0; from -100000 to 100000; in px/s²)
---@field spin? number # `spin` turns the entity clockwise. (default 0; from -100000 to 100000; in degrees/s)

---`water` lifts and slows the bodies and characters in its box. A character in it can jump again and again, and dives with down.
---@class bound.Water
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field density? number # `density` is what a body's must be below to float. (default 1.5; from 0 to 1000)
---@field drag? number # `drag` is the rate at which a body of density 1 takes on the water's speed. (default 3; from 0 to 1000; in 1/s)
---@field flow_x? number # `flow_x` is its current, to the right. (default 0; from -100000 to 100000; in px/s)
---@field flow_y? number # `flow_y` is its current, downward. (default 0; from -100000 to 100000; in px/s)
---@field color? string # `color` is drawn over what is in it. (default "#3c8cdc78")
---@field disabled? boolean # `disabled` switches it off.

---`wind` blows the bodies and characters in its box along, the light ones soonest.
---@class bound.Wind
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field x? number # `x` is its speed to the right. (default 0; from -100000 to 100000; in px/s)
---@field y? number # `y` is its speed downward. Below -300 it lifts a crate or a character. (default 0; from -100000 to 100000; in px/s)
---@field drag? number # `drag` is the rate at which a body of density 1 takes on that speed. (default 3; from 0 to 1000; in 1/s)
---@field disabled? boolean # `disabled` switches it off.

---@class bound.Prefab
---@field extends? string The prefab to start from.
---@field fields? table<string, any> The script's own fields that are tables. Each entity gets a copy.
---@field x? number # `x` is the middle of a character's feet, and of the bottom edge of any other box. (default 0; from -10000000 to 10000000; in px)
---@field y? number # `y` grows downward. (default 0; from -10000000 to 10000000; in px)
---@field rotation? number # `rotation` turns the sprite, a solid, a body and attached entities clockwise. Other boxes stay upright. (default 0; in degrees)
---@field scale_x? number # `scale_x` stretches the sprite, the text and the places of attached entities. (default 1)
---@field scale_y? number # `scale_y` is the same, vertically. (default 1)
---@field layer? string # `layer` names the layer that the entity is drawn in. "main" and "hud" are always there. (default "main")
---@field z? number # `z` orders entities within a layer: higher is in front. (default 0)
---@field name? string # `name` is for finding this one entity.
---@field prefab? string # `prefab` is what the entity was made from. (read-only)
---@field persistent? boolean # `persistent` keeps the entity when its level is left.
---@field animation? bound.Animation|boolean # `animation` sets its entity's sprite to the frames of a clip in turn.
---@field attach? bound.Attach|boolean # `attach` makes an entity the child of another: it moves, turns and despawns with its parent.
---@field beam? bound.Beam|boolean # `beam` is a laser from its entity, which hurts those of other teams for as long as it touches them.
---@field body? bound.Body|boolean # `body` is a rigid body: it falls, tumbles, and is pushed by characters and other bodies. A box, circle or capsule stands on the entity's position as any other box does, and turns about its own middle.
---@field bomb? bound.Bomb|boolean # `bomb` is a growing circle that cancels the bullets of other teams, and hurts their members. Its entity despawns when its time is up.
---@field bridge? bound.Bridge|boolean # `bridge` slings planks from its entity to a far end, with their tops level with both. Each plank is an entity with a body and a joint. The built-in prefab "bridge" has only this.
---@field camera? bound.Camera|boolean # `camera` frames a scene. Each scene has one such entity, whose position is the middle of the view.
---@field character? bound.Character|boolean # `character` walks, jumps and collides as a platformer's hero or enemy does. A player steers it, or a script does by setting move_x, move_y, hold_jump and hold_dash.
---@field checkpoint? bound.Checkpoint|boolean # `checkpoint` becomes the place where players respawn when one touches it.
---@field cloud? bound.Cloud|boolean # `cloud` is a bank of fog round its entity, in a lit scene. It hides more where it is thicker, and things inside it show through by how near they are. Its colour is that of the lighting's fog.
---@field emitter? bound.Emitter|boolean # `emitter` gives off particles, in the entity's layer and at its z. It turns with the entity, and is mirrored while a character faces left. Its particles live on when it goes.
---@field event? bound.Event|boolean # `event` runs a list of steps, one after another, as a sequence. It does not start again while it runs.
---@field exit? bound.Exit|boolean # `exit` is a level's goal. A player who touches it finishes the level.
---@field explosion? bound.Explosion|boolean # `explosion` goes off once, at the middle of its entity, which then despawns. It throws the bodies and characters that terrain does not shelter.
---@field gun? bound.Gun|boolean # `gun` fires a pattern of bullets from its entity. It holds fire while that, or a parent, is dead.
---@field hazard? bound.Hazard|boolean # `hazard` hurts whatever has health and touches it, on any team, as a hazard tile does. It sends a player with no health back to the last checkpoint.
---@field health? bound.Health|boolean # `health` lets an entity be hurt: by hit boxes, hazards, crushing and falling out of the level.
---@field hitbox? bound.Hitbox|boolean # `hitbox` hurts whatever has health, touches it and is not on its team.
---@field hurt_circle? bound.HurtCircle|boolean # `hurt_circle` is where an entity with health can be hit, in place of a hurt box: a circle round its position, as suits a ship whose sprite has `pivot_y = 0.5`.
---@field hurtbox? bound.Hurtbox|boolean # `hurtbox` is where an entity with health can be hit. Without one, that is its sprite's slice "hurtbox", or else its character's box.
---@field joint? bound.Joint|boolean # `joint` holds a body to another, to a solid or to the world, as they lie when it first runs. For a second joint on one body, put it on an entity of its own and name the body.
---@field layer_style? bound.LayerStyle|boolean # `layer_style` is how a layer is drawn. Each layer of a level is an entity with one, which Lua gets from `bound.layer(name)`.
---@field light? bound.Light|boolean # `light` shines from the middle of its entity's box, or from its position if it has none. A scene with a light and no lighting settings is lit as if it had the default ones, without their sun.
---@field lighting? bound.Lighting|boolean # `lighting` lights a scene and sets its effects. Lua gets it from `bound.lighting()`, and a level keeps its own under "lighting". An effect whose strength is 0 costs nothing.
---@field material? bound.Material|boolean # `material` is how an entity's sprite takes light, or a shader to draw it with.
---@field pass? bound.Pass|boolean # `pass` runs a shader over the whole picture, under the HUD, for as long as its entity lives. Passes at the same place in the chain run in order of z.
---@field path? bound.Path|boolean # `path` moves an entity from where it starts through some points.
---@field physics? bound.Physics|boolean # `physics` sets gravity for the bodies of its scene, for as long as its entity lasts. Characters have their own.
---@field room? bound.Room|boolean # `room` holds the camera's view inside its box while the target is in it. Where rooms overlap, the smallest wins.
---@field rope? bound.Rope|boolean # `rope` hangs a string of links from its entity. Each link is an entity with a body and a joint, and despawning one cuts the rope. The built-in prefab "rope" has only this.
---@field ship? bound.Ship|boolean # `ship` lets a player fly its entity, which is then on the team "player". It keeps to the camera's view and scrolls with it. Holding `fire` works its gun, and holding `dash` is focus.
---@field solid? bound.Solid|boolean # `solid` is something to stand on and bump into. Move it by any means and it carries, pushes and crushes characters. It stops short rather than enter one.
---@field spline? bound.Spline|boolean # `spline` flies an entity at an even speed along a smooth curve, from where it starts through some points.
---@field sprite? bound.Sprite|boolean # `sprite` draws an image, one frame of a sheet, or with no image a plain box.
---@field states? bound.Machine|boolean # `states` runs a state machine on its entity. In Lua, a prefab's `states` table defines the machine.
---@field team? bound.Team|boolean # `team` keeps friends from hurting each other. An attached entity is on its parent's team. Otherwise, without this component, players are on "player" and everything else on "enemy".
---@field tether? bound.Tether|boolean # `tether` is the line that a character swings on. While it is attached, left and right swing, up and down reel, and jump in the air lets go.
---@field text? bound.Text|boolean # `text` draws words in the built-in font, with the top of the first line at its entity.
---@field trigger? bound.Trigger|boolean # `trigger` sends `touch` when a character enters its box, and `part` when it leaves.
---@field velocity? bound.Velocity|boolean # `velocity` moves an entity through everything, as a spark or a floating score does.
---@field water? bound.Water|boolean # `water` lifts and slows the bodies and characters in its box. A character in it can jump again and again, and dives with down.
---@field wind? bound.Wind|boolean # `wind` blows the bodies and characters in its box along, the light ones soonest.
---@field on_tick? fun(self: bound.Entity) # A tick's systems have run. The first tick is 1. An entity's `on_tick` runs earlier, before anything moves.
---@field on_spawn? fun(self: bound.Entity) # The entity has been made. In a level, all the others exist by then.
---@field on_despawn? fun(self: bound.Entity) # The entity is about to go, and is still whole.
---@field on_touch? fun(self: bound.Entity, other: bound.Entity) # A character has met a trigger, checkpoint or exit, or a player has met a character. Both hear of it.
---@field on_part? fun(self: bound.Entity, other: bound.Entity) # That touch is over.
---@field on_land? fun(self: bound.Entity, speed: number) # The character has come down on the ground.
---@field on_jump? fun(self: bound.Entity, from: "ground"|"air"|"wall"|"ladder"|"tether") # The character has jumped.
---@field on_dash? fun(self: bound.Entity) # The character has begun a dash.
---@field on_bump? fun(self: bound.Entity, solid?: bound.Entity) # The character has hit its head.
---@field on_crush? fun(self: bound.Entity, by: bound.Entity) # A solid has closed on the character.
---@field on_hurt? fun(self: bound.Entity, amount: number, from?: bound.Entity, cause: string) # The entity has lost health. The engine's causes are `hit`, `hazard`, `crush`, `pit`, `impact`, `explosion`, `bullet`, `beam`, `bomb` and `contact`.
---@field on_die? fun(self: bound.Entity) # Its health has run out.
---@field on_respawn? fun(self: bound.Entity) # It is back, at its checkpoint.
---@field on_checkpoint? fun(self: bound.Entity, player: bound.Entity) # This checkpoint has become the active one.
---@field on_exit? fun(self: bound.Entity, player: bound.Entity) # A player has reached this exit.
---@field on_frame? fun(self: bound.Entity, name: string) # Its animation has reached a frame with an event.
---@field on_graze? fun(self: bound.Entity, bullet: string) # A bullet of that kind has just missed its `hurt_circle`.
---@field on_collect? fun(self: bound.Entity, bullet: string) # It has met a bullet that is a pickup.
---@field on_spline_end? fun(self: bound.Entity) # It has reached the last point of its `spline`.
---@field on_clip_end? fun(self: bound.Entity, clip: string) # A clip that plays once has ended.
---@field on_collide? fun(self: bound.Entity, other?: bound.Entity) # A dynamic body has met something, or something has entered a sensor. Both hear of it. `other` is nil for tiles, and once it is despawned.
---@field on_separate? fun(self: bound.Entity, other?: bound.Entity) # That meeting is over.
---@field on_impact? fun(self: bound.Entity, other?: bound.Entity, speed: number, x: number, y: number) # A dynamic body and something else have hit at 30 px/s or more. Both hear of it.
---@field on_snap? fun(self: bound.Entity) # Its joint, rope or bridge has given way under its load.
---@field on_splash? fun(self: bound.Entity, water: bound.Entity, speed: number) # The body or character has come into water.
---@field on_explode? fun(self: bound.Entity) # Its explosion has gone off.
---@field [string] any

---@class bound.Entity
---@field alive boolean False once it is despawned. Nothing else of it can be used then.
---@field state string The state that its machine is in. Setting it changes state.
---@field x number # `x` is the middle of a character's feet, and of the bottom edge of any other box. (default 0; from -10000000 to 10000000; in px)
---@field y number # `y` grows downward. (default 0; from -10000000 to 10000000; in px)
---@field rotation number # `rotation` turns the sprite, a solid, a body and attached entities clockwise. Other boxes stay upright. (default 0; in degrees)
---@field scale_x number # `scale_x` stretches the sprite, the text and the places of attached entities. (default 1)
---@field scale_y number # `scale_y` is the same, vertically. (default 1)
---@field layer string # `layer` names the layer that the entity is drawn in. "main" and "hud" are always there. (default "main")
---@field z number # `z` orders entities within a layer: higher is in front. (default 0)
---@field name string # `name` is for finding this one entity.
---@field prefab string # `prefab` is what the entity was made from. (read-only)
---@field persistent boolean # `persistent` keeps the entity when its level is left.
---@field animation bound.Animation # `animation` sets its entity's sprite to the frames of a clip in turn.
---@field attach bound.Attach # `attach` makes an entity the child of another: it moves, turns and despawns with its parent.
---@field beam bound.Beam # `beam` is a laser from its entity, which hurts those of other teams for as long as it touches them.
---@field body bound.Body # `body` is a rigid body: it falls, tumbles, and is pushed by characters and other bodies. A box, circle or capsule stands on the entity's position as any other box does, and turns about its own middle.
---@field bomb bound.Bomb # `bomb` is a growing circle that cancels the bullets of other teams, and hurts their members. Its entity despawns when its time is up.
---@field bridge bound.Bridge # `bridge` slings planks from its entity to a far end, with their tops level with both. Each plank is an entity with a body and a joint. The built-in prefab "bridge" has only this.
---@field camera bound.Camera # `camera` frames a scene. Each scene has one such entity, whose position is the middle of the view.
---@field character bound.Character # `character` walks, jumps and collides as a platformer's hero or enemy does. A player steers it, or a script does by setting move_x, move_y, hold_jump and hold_dash.
---@field checkpoint bound.Checkpoint # `checkpoint` becomes the place where players respawn when one touches it.
---@field cloud bound.Cloud # `cloud` is a bank of fog round its entity, in a lit scene. It hides more where it is thicker, and things inside it show through by how near they are. Its colour is that of the lighting's fog.
---@field emitter bound.Emitter # `emitter` gives off particles, in the entity's layer and at its z. It turns with the entity, and is mirrored while a character faces left. Its particles live on when it goes.
---@field event bound.Event # `event` runs a list of steps, one after another, as a sequence. It does not start again while it runs.
---@field exit bound.Exit # `exit` is a level's goal. A player who touches it finishes the level.
---@field explosion bound.Explosion # `explosion` goes off once, at the middle of its entity, which then despawns. It throws the bodies and characters that terrain does not shelter.
---@field gun bound.Gun # `gun` fires a pattern of bullets from its entity. It holds fire while that, or a parent, is dead.
---@field hazard bound.Hazard # `hazard` hurts whatever has health and touches it, on any team, as a hazard tile does. It sends a player with no health back to the last checkpoint.
---@field health bound.Health # `health` lets an entity be hurt: by hit boxes, hazards, crushing and falling out of the level.
---@field hitbox bound.Hitbox # `hitbox` hurts whatever has health, touches it and is not on its team.
---@field hurt_circle bound.HurtCircle # `hurt_circle` is where an entity with health can be hit, in place of a hurt box: a circle round its position, as suits a ship whose sprite has `pivot_y = 0.5`.
---@field hurtbox bound.Hurtbox # `hurtbox` is where an entity with health can be hit. Without one, that is its sprite's slice "hurtbox", or else its character's box.
---@field joint bound.Joint # `joint` holds a body to another, to a solid or to the world, as they lie when it first runs. For a second joint on one body, put it on an entity of its own and name the body.
---@field layer_style bound.LayerStyle # `layer_style` is how a layer is drawn. Each layer of a level is an entity with one, which Lua gets from `bound.layer(name)`.
---@field light bound.Light # `light` shines from the middle of its entity's box, or from its position if it has none. A scene with a light and no lighting settings is lit as if it had the default ones, without their sun.
---@field lighting bound.Lighting # `lighting` lights a scene and sets its effects. Lua gets it from `bound.lighting()`, and a level keeps its own under "lighting". An effect whose strength is 0 costs nothing.
---@field material bound.Material # `material` is how an entity's sprite takes light, or a shader to draw it with.
---@field pass bound.Pass # `pass` runs a shader over the whole picture, under the HUD, for as long as its entity lives. Passes at the same place in the chain run in order of z.
---@field path bound.Path # `path` moves an entity from where it starts through some points.
---@field physics bound.Physics # `physics` sets gravity for the bodies of its scene, for as long as its entity lasts. Characters have their own.
---@field room bound.Room # `room` holds the camera's view inside its box while the target is in it. Where rooms overlap, the smallest wins.
---@field rope bound.Rope # `rope` hangs a string of links from its entity. Each link is an entity with a body and a joint, and despawning one cuts the rope. The built-in prefab "rope" has only this.
---@field ship bound.Ship # `ship` lets a player fly its entity, which is then on the team "player". It keeps to the camera's view and scrolls with it. Holding `fire` works its gun, and holding `dash` is focus.
---@field solid bound.Solid # `solid` is something to stand on and bump into. Move it by any means and it carries, pushes and crushes characters. It stops short rather than enter one.
---@field spline bound.Spline # `spline` flies an entity at an even speed along a smooth curve, from where it starts through some points.
---@field sprite bound.Sprite # `sprite` draws an image, one frame of a sheet, or with no image a plain box.
---@field states bound.States # `states` runs a state machine on its entity. In Lua, a prefab's `states` table defines the machine.
---@field team bound.Team # `team` keeps friends from hurting each other. An attached entity is on its parent's team. Otherwise, without this component, players are on "player" and everything else on "enemy".
---@field tether bound.Tether # `tether` is the line that a character swings on. While it is attached, left and right swing, up and down reel, and jump in the air lets go.
---@field text bound.Text # `text` draws words in the built-in font, with the top of the first line at its entity.
---@field trigger bound.Trigger # `trigger` sends `touch` when a character enters its box, and `part` when it leaves.
---@field velocity bound.Velocity # `velocity` moves an entity through everything, as a spark or a floating score does.
---@field water bound.Water # `water` lifts and slows the bodies and characters in its box. A character in it can jump again and again, and dives with down.
---@field wind bound.Wind # `wind` blows the bodies and characters in its box along, the light ones soonest.
---@field on_tick? fun(self: bound.Entity) # A tick's systems have run. The first tick is 1. An entity's `on_tick` runs earlier, before anything moves.
---@field on_spawn? fun(self: bound.Entity) # The entity has been made. In a level, all the others exist by then.
---@field on_despawn? fun(self: bound.Entity) # The entity is about to go, and is still whole.
---@field on_touch? fun(self: bound.Entity, other: bound.Entity) # A character has met a trigger, checkpoint or exit, or a player has met a character. Both hear of it.
---@field on_part? fun(self: bound.Entity, other: bound.Entity) # That touch is over.
---@field on_land? fun(self: bound.Entity, speed: number) # The character has come down on the ground.
---@field on_jump? fun(self: bound.Entity, from: "ground"|"air"|"wall"|"ladder"|"tether") # The character has jumped.
---@field on_dash? fun(self: bound.Entity) # The character has begun a dash.
---@field on_bump? fun(self: bound.Entity, solid?: bound.Entity) # The character has hit its head.
---@field on_crush? fun(self: bound.Entity, by: bound.Entity) # A solid has closed on the character.
---@field on_hurt? fun(self: bound.Entity, amount: number, from?: bound.Entity, cause: string) # The entity has lost health. The engine's causes are `hit`, `hazard`, `crush`, `pit`, `impact`, `explosion`, `bullet`, `beam`, `bomb` and `contact`.
---@field on_die? fun(self: bound.Entity) # Its health has run out.
---@field on_respawn? fun(self: bound.Entity) # It is back, at its checkpoint.
---@field on_checkpoint? fun(self: bound.Entity, player: bound.Entity) # This checkpoint has become the active one.
---@field on_exit? fun(self: bound.Entity, player: bound.Entity) # A player has reached this exit.
---@field on_frame? fun(self: bound.Entity, name: string) # Its animation has reached a frame with an event.
---@field on_graze? fun(self: bound.Entity, bullet: string) # A bullet of that kind has just missed its `hurt_circle`.
---@field on_collect? fun(self: bound.Entity, bullet: string) # It has met a bullet that is a pickup.
---@field on_spline_end? fun(self: bound.Entity) # It has reached the last point of its `spline`.
---@field on_clip_end? fun(self: bound.Entity, clip: string) # A clip that plays once has ended.
---@field on_collide? fun(self: bound.Entity, other?: bound.Entity) # A dynamic body has met something, or something has entered a sensor. Both hear of it. `other` is nil for tiles, and once it is despawned.
---@field on_separate? fun(self: bound.Entity, other?: bound.Entity) # That meeting is over.
---@field on_impact? fun(self: bound.Entity, other?: bound.Entity, speed: number, x: number, y: number) # A dynamic body and something else have hit at 30 px/s or more. Both hear of it.
---@field on_snap? fun(self: bound.Entity) # Its joint, rope or bridge has given way under its load.
---@field on_splash? fun(self: bound.Entity, water: bound.Entity, speed: number) # The body or character has come into water.
---@field on_explode? fun(self: bound.Entity) # Its explosion has gone off.
---@field [string] any
local Entity = {}

---Ends the entity, with its children, timers and sequences. Doing so twice is harmless.
function Entity:despawn() end

---Says whether it has that name, or was made from that prefab or one that extends it.
---@param name string
---@return boolean
function Entity:is(name) end

---Calls its hook `on_EVENT` at once, then those from `bound.on` with the entity first.
---@param event string
---@param ... any
function Entity:emit(event, ...) end

---Runs the `on_end` of its state, and the `on_begin` of another. `entity.state = name` does the same.
---@param state string
function Entity:set_state(state) end

---Starts an animation clip from its first frame.
---@param clip string
function Entity:play(clip) end

---Returns where a slice of its sprite's file is in the frame shown, or nil if that frame lacks it.
---@param name string
---@return number? x
---@return number y
---@return number width
---@return number height
function Entity:slice(name) end

---Puts it somewhere without gliding there, or carrying anyone.
---@param x number
---@param y number
function Entity:teleport(x, y) end

---Makes it follow another from where it is now, and despawn with it.
---@param parent bound.Entity
function Entity:attach_to(parent) end

---Has a character make a whole jump at its next chance.
function Entity:jump() end

---Throws a character as a spring does, and gives back its air jumps and dashes.
---@param vx number
---@param vy number
function Entity:launch(vx, vy) end

---Throws a character, and takes away its steering for a quarter of a second.
---@param vx number
---@param vy number
function Entity:knock(vx, vy) end

---Takes health, and says whether it did: not when the entity is invincible, dead or was just hit.
---@param amount number
---@param from? bound.Entity
---@param cause? string
---@return boolean
function Entity:hurt(amount, from, cause) end

---Restores its health, and puts a player at the last checkpoint.
function Entity:respawn() end

---Says whether a `touch` between the two has begun and not ended.
---@param other bound.Entity
---@return boolean
function Entity:touching(other) end

---Returns the distance between their positions.
---@param other bound.Entity
---@return number
function Entity:distance_to(other) end

---Says whether nothing solid lies between the middles of the two.
---@param other bound.Entity
---@return boolean
function Entity:can_see(other) end

---Returns its box: its character's, solid's or trigger's. With none, it is a point.
---@return number x
---@return number y
---@return number width
---@return number height
function Entity:box() end

---`bound.after`, ending with the entity.
---@param seconds number
---@param run fun(self: bound.Entity)
---@return bound.Task
function Entity:after(seconds, run) end

---`bound.every`, ending with the entity.
---@param seconds number
---@param run fun(self: bound.Entity)
---@return bound.Task
function Entity:every(seconds, run) end

---`bound.tween` on this entity.
---@param goals table
---@param seconds number
---@param ease? bound.Ease
---@param done? function
---@return bound.Task
function Entity:tween(goals, seconds, ease, done) end

---`bound.sequence`, ending with the entity.
---@param steps fun(self: bound.Entity)
---@return bound.Task
function Entity:sequence(steps) end

---Glides to a point. A sequence waits for it.
---@param x number
---@param y number
---@param seconds number
---@param ease? bound.Ease
---@return bound.Task?
function Entity:move_to(x, y, seconds, ease) end

---Fires a pattern once, from the muzzle of its `gun` if it has one. A sequence waits for it.
---@param pattern string
---@return bound.Task?
function Entity:shoot(pattern) end

---Has a character walk until it gets there or is stuck. Its player has no say meanwhile. A sequence waits for it.
---@param x number
---@return bound.Task?
function Entity:walk_to(x) end

---Strikes its dynamic body, at its middle or at a point of the world. An impulse is a mass times a speed.
---@param x number
---@param y number
---@param at_x? number
---@param at_y? number
function Entity:apply_impulse(x, y, at_x, at_y) end

---Pushes its dynamic body for one tick. A mass of 1 weighs 900.
---@param x number
---@param y number
---@param at_x? number
---@param at_y? number
function Entity:apply_force(x, y, at_x, at_y) end

---Turns its dynamic body clockwise for one tick. A torque is a force times pixels.
---@param torque number
function Entity:apply_torque(torque) end

---Returns the mass of its dynamic body.
---@return number
function Entity:mass() end

---Returns the links of its rope or the planks of its bridge, from the near end.
---@return bound.Entity[]
function Entity:parts() end

---Attaches a character's line to a point of the world, or of the body or solid of `to`.
---@param x number
---@param y number
---@param to? bound.Entity
function Entity:tether_to(x, y, to) end

---Attaches a character's line to the first thing in a direction, such as (1, -1), and says whether any was in reach.
---@param toward_x number
---@param toward_y number
---@return boolean
function Entity:shoot_tether(toward_x, toward_y) end

---Releases a character's line. It keeps its speed.
function Entity:let_go() end

---A timer, tween, hook or sequence.
---@class bound.Task
---@field done boolean
local Task = {}

---Stops it where it is. A sequence that waits for it goes on in the next tick.
function Task:cancel() end

---Jumps to its end: a timer fires, a tween arrives, and a sequence runs through with no waits.
function Task:skip() end

---@class bound.Test
local Test = {}

---Runs some ticks with actions held, written as in an input file: `"right jump"`.
---@param ticks integer
---@param actions? string
function Test:run(ticks, actions) end

---Runs ticks until the condition holds, and returns how many. It fails after `limit`, by default 600.
---@param condition fun():any
---@param actions? string
---@param limit? integer
---@return integer
function Test:run_until(condition, actions, limit) end

---Runs the lines of an input file: its text, or its path.
---@param input string
function Test:play(input) end

---Fails unless the two are equal. Tables are compared by their contents.
---@param actual any
---@param expected any
---@param what? string
function Test:equal(actual, expected, what) end

---Fails unless the two differ by no more than the tolerance, by default 0.001.
---@param actual number
---@param expected number
---@param tolerance? number
---@param what? string
function Test:near(actual, expected, tolerance, what) end

---Fails unless `actual` is greater than the limit.
---@param actual number
---@param limit number
---@param what? string
function Test:above(actual, limit, what) end

---Fails unless it is less.
---@param actual number
---@param limit number
---@param what? string
function Test:below(actual, limit, what) end

---Fails if the value is false or nil.
---@param actual any
---@param what? string
function Test:ok(actual, what) end

---@class bound
---@field level bound.Level The level that is loaded, or nil.
---@field start_level string? The level that `--level` asked for. It is loaded in place of the game's first, so skip the title when it is set.
---@field ticks integer How many ticks the game has run, at 60 a second.
---@field time number How many seconds the scene has run, leaving out pauses and hit-stops.
---@field dt number The seconds in a tick, always 1/60.
---@field width integer The width of the game's screen.
---@field height integer Its height.
---@field scene_name string The running scene's name, which is empty in the one that a game starts in.
---@field root bound.Entity The entity that stands for the running scene: the `self` of its functions. Its timers and sequences outlast levels.
---@field paused boolean While true, the scene's systems, timers and sequences stop. Its own functions and `tick` hooks go on.
---@field speed number How fast the window runs the scene's ticks: below 1 is slow motion. The ticks themselves do not change.
---@field camera bound.CameraEntity The scene's camera: an entity at the middle of the view, which shows the fields of its `camera` component as its own.
---@field rank number The difficulty, from 0 to 1, which patterns read as `$rank`. It starts at 0.5.
---@field particle_limit integer How many particles the scene can hold at once; more are dropped. A change ends those that it has.
bound = {}

---Defines a kind of entity: its components, hooks such as `on_tick`, `states` and the script's own fields. With `extends` it starts as a copy of another prefab. Returns its hooks and fields, for adding to or for a child to call.
---@param name string
---@param definition bound.Prefab
---@return bound.Prefab
function bound.prefab(name, definition) end

---Makes an entity from a prefab, or from a table of components alone. `values` overrides the prefab's, and may stand in place of `x` and `y`. Its `on_spawn` has run when this returns.
---@param prefab string|bound.Prefab
---@param x? number|bound.Prefab
---@param y? number
---@param values? bound.Prefab
---@return bound.Entity
function bound.spawn(prefab, x, y, values) end

---Calls `hook` on every event of a name, until cancelled. For an event of an entity, the entity is the first argument.
---@param event bound.Event|string
---@param hook function
---@return bound.Task
function bound.on(event, hook) end

---Sends an event of your own, at once, to the hooks from `bound.on` and to every entity with a hook `on_EVENT`.
---@param event string
---@param ... any
function bound.emit(event, ...) end

---Returns the oldest entity with a name, or else the oldest made from the prefab of that name or one that extends it.
---@param name string
---@return bound.Entity?
function bound.find(name) end

---Returns every entity that `is` the name, oldest first.
---@param name string
---@return bound.Entity[]
function bound.all(name) end

---Returns how many there are.
---@param name string
---@return integer
function bound.count(name) end

---Returns every entity that has a component, oldest first.
---@param component string
---@return bound.Entity[]
function bound.with(component) end

---Returns the entities whose box meets a rectangle: those that `is` the name, or all that have a name or a prefab.
---@param x number
---@param y number
---@param width number
---@param height number
---@param name? string
---@return bound.Entity[]
function bound.within(x, y, width, height, name) end

---Returns the entity nearest to a point that `is` the name.
---@param x number
---@param y number
---@param name string
---@return bound.Entity?
---@return number distance
function bound.nearest(x, y, name) end

---Returns where a line first meets a tile, a solid or a body. One-way floors stop it only from above.
---@param x number
---@param y number
---@param to_x number
---@param to_y number
---@param filter? bound.Filter
---@return bound.Hit?
function bound.raycast(x, y, to_x, to_y, filter) end

---Slides a shape's middle along a line, and returns where it first touches something. The `distance` is how far it got.
---@param shape bound.Shape
---@param x number
---@param y number
---@param to_x number
---@param to_y number
---@param filter? bound.Filter
---@return bound.Hit?
function bound.shapecast(shape, x, y, to_x, to_y, filter) end

---Returns the bodies and solids that a shape overlaps with its middle at a point, and whether it overlaps any tile.
---@param shape bound.Shape
---@param x number
---@param y number
---@param filter? bound.Filter
---@return bound.Entity[]
---@return boolean tiles
function bound.overlapping(shape, x, y, filter) end

---Returns the dynamic body at a point, or the nearest within `reach` pixels of it.
---@param x number
---@param y number
---@param reach? number
---@param filter? bound.Filter
---@return bound.Entity?
function bound.body_at(x, y, reach, filter) end

---Says whether a point is inside a tile, a solid or a body that is not one-way.
---@param x number
---@param y number
---@param filter? bound.Filter
---@return boolean
function bound.solid_at(x, y, filter) end

---Throws bodies and characters away from a point, as the component `explosion` does and with its defaults.
---@param x number
---@param y number
---@param radius? number
---@param speed? number
---@param damage? number
function bound.explode(x, y, radius, speed, damage) end

---Says whether a player, by default the first, holds an action.
---@param action bound.Action|string
---@param player? integer
---@return boolean
function bound.held(action, player) end

---Says whether the action began in this tick.
---@param action bound.Action|string
---@param player? integer
---@return boolean
function bound.pressed(action, player) end

---Says whether it ended in this tick.
---@param action bound.Action|string
---@param player? integer
---@return boolean
function bound.released(action, player) end

---Returns how far it is held, from 0 to 1.
---@param action bound.Action|string
---@param player? integer
---@return number
function bound.strength(action, player) end

---Returns the strength of one action less that of another, from -1 to 1.
---@param negative bound.Action|string
---@param positive bound.Action|string
---@param player? integer
---@return number
function bound.axis(negative, positive, player) end

---Returns where the mouse is, in the pixels of the game's screen.
---@return number x
---@return number y
function bound.pointer() end

---Returns where the mouse is in the world.
---@return number x
---@return number y
function bound.world_pointer() end

---Replaces the scene's level, by name or path: at once, or in the dark middle of a `fade` of some seconds. Players arrive at the entity named `entrance`. Entities that are `persistent`, or were there before any level, stay.
---@param level string|bound.TextLevel
---@param options? { entrance?: string, fade?: number }
function bound.load_level(level, options) end

---Makes a level from rows of characters. The legend gives a prefab for each character that is not terrain.
---@param text string
---@param legend? table<string, string>
---@return bound.TextLevel
function bound.text_level(text, legend) end

---Returns a layer, to change how it is drawn.
---@param name string
---@return bound.LayerStyle
function bound.layer(name) end

---Adds a layer for a picture or for entities. It lasts as an entity spawned now would.
---@param name string
---@param style? bound.LayerStyle
---@return bound.LayerStyle
function bound.add_layer(name, style) end

---Returns the terrain character or tile number at a point, or nil for none. The layer is by default the first terrain, or else the first of values or of tiles.
---@param x number
---@param y number
---@param layer? string
---@return string|integer|nil
function bound.tile(x, y, layer) end

---Changes that cell, in the picture and in collision.
---@param x number
---@param y number
---@param tile string|integer|nil
---@param layer? string
function bound.set_tile(x, y, tile, layer) end

---Returns a copy of the properties that the level, or one of its layers, was given in its editor.
---@param layer? string
---@return table
function bound.level_fields(layer) end

---Returns a copy of the properties of the tile at a point and of its tileset, or the `name` of the value there, or nil for none.
---@param x number
---@param y number
---@param layer? string
---@return table|nil
function bound.tile_fields(x, y, layer) end

---Defines a kind of scene. Each scene has its own entities, level and camera, and the scenes are the states of one machine.
---@param name string
---@param definition bound.Scene
function bound.scene(name, definition) end

---Ends every scene on the stack and begins another: when the tick ends, or in the dark middle of a fade of some seconds.
---@param name string
---@param fade? number
function bound.switch_scene(name, fade) end

---Begins a scene over the running one, which is still drawn but no longer runs.
---@param name string
---@param fade? number
function bound.push_scene(name, fade) end

---Ends the top scene. The one below runs on.
---@param fade? number
function bound.pop_scene(fade) end

---Freezes everything for a moment, to give a blow weight. Presses made meanwhile are kept.
---@param seconds number
function bound.hit_stop(seconds) end

---Ends the game when the tick ends.
function bound.quit() end

---Makes the picture tremble, and settle. It cannot affect play.
---@param pixels number
---@param seconds? number
function bound.shake(pixels, seconds) end

---Has the camera jump to its target, rather than glide.
function bound.snap_camera() end

---Returns the part of the world that the camera sees.
---@return number x
---@return number y
---@return number width
---@return number height
function bound.view() end

---Defines a kind of bullet. It must come before the patterns and prefabs that name it.
---@param name string
---@param definition table
function bound.bullet(name, definition) end

---Defines a pattern of shots, for a `gun` or `entity:shoot`. Further lists of steps run side by side with the first.
---@param name string
---@param steps table[]
---@param ... table[]
function bound.pattern(name, steps, ...) end

---Fires one bullet, and says whether its pool had room.
---@param bullet string
---@param x number
---@param y number
---@param angle number
---@param speed? number
---@param from? bound.Entity
---@return boolean
function bound.fire(bullet, x, y, angle, speed, from) end

---Removes the bullets in a circle, or all of them, and returns how many. It leaves pickups and those of the team `spare`, by default "player". Each becomes a bullet of the kind `into`.
---@param options? { x?: number, y?: number, radius?: number, spare?: string, into?: string }
---@return integer
function bound.cancel_bullets(options) end

---Returns how many bullets of a kind, or of all, are in flight, and how many shots a full pool has dropped.
---@param bullet? string
---@return integer flying
---@return integer dropped
function bound.count_bullets(bullet) end

---Spawns entities one after another, or in formation. A sequence waits for the last to appear, or with `clear` for all to be gone.
---@param prefab string
---@param options bound.Wave
---@return bound.Task?
function bound.wave(prefab, options) end

---Plays a particle effect once, with no entity: a file in `effects/`, one from `bound.effect`, or dust, sparks, smoke, fire, explosion, rain or fireflies.
---@param effect string
---@param x number
---@param y number
---@param options? { angle?: number, mirror?: boolean, scale?: number, amount?: number, color?: string, layer?: string, z?: number }
function bound.burst(effect, x, y, options) end

---Defines a particle effect, with the same fields as an effect's file. It must come before the prefabs that use it.
---@param name string
---@param definition table
function bound.effect(name, definition) end

---Switches lighting on, changes the settings given, and returns them all to read, set or tween. They are the level's if it has its own, or else the scene's. Those set before any scene is begun are where every scene starts.
---@param settings? bound.Lighting
---@return bound.Lighting
function bound.lighting(settings) end

---Defines a picture made of patterns and shapes, and returns its name, which can stand wherever an image's path does. It must come before whatever uses it.
---@param name string
---@param description table
---@return string
function bound.image(name, description) end

---Calls `run` once, no sooner than the next tick. It ends with the level, or with the scene if none is loaded.
---@param seconds number
---@param run function
---@return bound.Task
function bound.after(seconds, run) end

---Calls `run` over and over, until it is cancelled or ends as `after` does.
---@param seconds number
---@param run function
---@return bound.Task
function bound.every(seconds, run) end

---Moves numbers and colours of an entity, component, layer or table to `goals`, which may be nested: `{ y = 40, sprite = { opacity = 0 } }`.
---@param target table|bound.Entity|userdata
---@param goals table
---@param seconds number
---@param ease? bound.Ease
---@param done? function
---@return bound.Task
function bound.tween(target, goals, seconds, ease, done) end

---Runs a function that may wait, starting now. It ends with the level, or with the scene if none is loaded.
---@param steps function
---@return bound.Task
function bound.sequence(steps) end

---In a sequence, waits for some seconds, for a task to end, or until a function returns true. With nothing, waits a tick.
---@param what? number|bound.Task|(fun():any)
function bound.wait(what) end

---In a sequence, waits for an event, of one entity if it is given, and returns what a hook from `bound.on` would get.
---@param event bound.Event|string
---@param entity? bound.Entity
---@return any ...
function bound.wait_for(event, entity) end

---In a sequence, runs functions side by side and waits for them all.
---@param ... function
function bound.together(...) end

---The same, but only until one ends. Returns which, and cancels the others.
---@param ... function
---@return integer
function bound.race(...) end

---Moves the middle of the view to a point, and leaves it there until `bound.camera.follow = true`. A sequence waits for it.
---@param x number
---@param y number
---@param seconds number
---@param ease? bound.Ease
---@return bound.Task?
function bound.pan(x, y, seconds, ease) end

---Covers the picture with a colour, at first black: 1 hides it and 0 clears it. A sequence waits for it.
---@param amount number
---@param seconds? number
---@param color? string
---@return bound.Task?
function bound.fade(amount, seconds, color) end

---Types words into a box, and holds the players until one presses jump or fire. With `seconds`, each page stays that long while play goes on. A sequence waits for it.
---@param text string
---@param options? {speaker: string?, seconds: number?}
---@return bound.Task?
function bound.say(text, options) end

---Returns a number that lasts through every level and scene, or nil while it is 0 or was never set.
---@param name string
---@return number?
function bound.flag(name) end

---Sets a flag: to 1 for true or no value, and to 0 for false.
---@param name string
---@param value? number|boolean
function bound.set_flag(name, value) end

---Runs the steps of an entity's `event` as a sequence, and returns that, or nil if they are running already.
---@param entity bound.Entity
---@param by? bound.Entity
---@return bound.Task?
function bound.run_event(entity, by) end

---Declares a test, in a file `tests/NAME_test.lua`. `bound test` runs each in a game that has just started.
---@param name string
---@param body fun(t: bound.Test)
function bound.test(name, body) end
