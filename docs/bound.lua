---@meta
-- Written by `bound docs`. Changes will be lost.

---@alias bound.Action "left"|"right"|"up"|"down"|"jump"|"dash"|"fire"
---@alias bound.Ease "linear"|"in"|"out"|"in_out"|"back"|"bounce"|"elastic"
---@alias bound.Event "start"|"tick"|"enter"|"leave"|"spawn"|"despawn"|"touch"|"part"|"land"|"jump"|"dash"|"bump"|"crush"|"hurt"|"die"|"respawn"|"checkpoint"|"exit"|"frame"|"clip_end"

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
---@field clips? table<string, bound.Clip> # `clips` are the animations to choose from, by name.
---@field clip? string # `clip` is the one playing. With none named, it is "idle" or the only one.
---@field auto? boolean # `auto` has a character play the clip named after its motion, where there is one. (default true)
---@field speed? number # `speed` multiplies the pace; 0 holds the frame. (default 1; from 0 to 1000)
---@field finished? boolean # `finished` is true once a clip that plays once has ended. (read-only)

---`clip` is a run of frames.
---@class bound.Clip
---@field frames? (integer)[] # `frames` are numbers in the sprite's sheet, counted from 0. (at least 0)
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
---@field move_x? number # `move_x` steers: -1 is left and 1 right. (from -1 to 1)
---@field move_y? number # `move_y` steers on ladders and aims dashes: -1 is up and 1 down. (from -1 to 1)
---@field hold_jump? boolean # `hold_jump` is the jump button: a jump starts when it turns true.
---@field hold_dash? boolean # `hold_dash` is the dash button.
---@field vx? number # `vx` is the speed to the right, over the ground when there is any. (from -100000 to 100000; in px/s)
---@field vy? number # `vy` is the speed downward. Set it below 0 to launch the character. (from -100000 to 100000; in px/s)
---@field momentum? number # `momentum` is the speed to the right lent by the platform or conveyor just left. (from -100000 to 100000; in px/s)
---@field facing? integer # `facing` is -1 for left and 1 for right. (default 1; from -1 to 1)
---@field frozen? boolean # `frozen` stops the character altogether, gravity included.
---@field grounded? boolean # `grounded` is true while the character stands on something. (read-only)
---@field ground? bound.Entity|string # `ground` is the solid entity stood on, if it is one. (read-only)
---@field slope? number # `slope` is the ground's angle, positive where it falls to the right. (read-only; in degrees)
---@field sink? number # `sink` is how far the middle of the feet is above a slope. The sprite is drawn that much lower. (read-only; in px)
---@field wall_ahead? boolean # `wall_ahead` is true when the character faces a wall and touches it. (read-only)
---@field ledge_ahead? boolean # `ledge_ahead` is true when the ground ends just in front, or sooner than the character could stop. (read-only)
---@field motion? "idle"|"run"|"jump"|"fall"|"wall_slide"|"dash"|"climb"|"hurt" # `motion` is what the character is doing. An animation clip of the same name plays by itself. (read-only)

---`checkpoint` becomes the place where players respawn when one touches it.
---@class bound.Checkpoint
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field active? boolean # `active` is true for the one touched last. (read-only)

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
---@field width? number # `width` of 0 takes the character's, or else 16. (default 0; from 0 to 1000000; in px)
---@field height? number # `height` of 0 takes the character's, or else 16. (default 0; from 0 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box the way that the character, or the one it is attached to, faces. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field disabled? boolean # `disabled` switches the box off.
---@field damage? number # `damage` is the health taken. (default 1; at least 0)
---@field knockback? number # `knockback` is the speed at which a character is thrown up and away. (default 170; from 0 to 100000; in px/s)

---`hurtbox` is where an entity with health can be hit. Without one, that is its character's box.
---@class bound.Hurtbox
---@field width? number # `width` of 0 takes the character's, or else 16. (default 0; from 0 to 1000000; in px)
---@field height? number # `height` of 0 takes the character's, or else 16. (default 0; from 0 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box the way that the character, or the one it is attached to, faces. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field disabled? boolean # `disabled` switches the box off.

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
---@field slip? number # `slip` makes the layer's tiles icy, from 0 to 1. It is read when the level loads. (default 0; from 0 to 1)
---@field conveyor? number # `conveyor` makes them carry to the right. It is read when the level loads. (default 0; from -100000 to 100000; in px/s)

---`path` moves an entity from where it starts through some points.
---@class bound.Path
---@field points? (bound.Vec)[] # `points` are the stops after the start, measured from it. (from -1000000 to 1000000; in px)
---@field speed? number # `speed` is the mean speed between stops. (default 40; from 0 to 100000; in px/s)
---@field mode? "loop"|"once"|"ping_pong" # `mode` is what happens at the last point. A loop goes straight back to the start. (default "ping_pong")
---@field wait? number # `wait` is the pause at each stop. (default 0; from 0 to 3600; in s)
---@field ease? "linear"|"in"|"out"|"in_out"|"back"|"bounce"|"elastic" # `ease` shapes each leg. (default "linear")
---@field paused? boolean # `paused` holds the entity where it is.
---@field finished? boolean # `finished` is true once a path that runs once has ended. (read-only)

---
---@class bound.Vec
---@field x? number # (default 0)
---@field y? number # (default 0)

---`room` holds the camera's view inside its box while the target is in it. Where rooms overlap, the smallest wins.
---@class bound.Room
---@field width? number # `width` is centred on the entity. (default 16; from 0.01 to 1000000; in px)
---@field height? number # `height` reaches up from the entity. (default 16; from 0.01 to 1000000; in px)
---@field offset_x? number # `offset_x` moves the box right. (default 0; from -1000000 to 1000000; in px)
---@field offset_y? number # `offset_y` moves the box down. (default 0; from -1000000 to 1000000; in px)
---@field zoom? number # `zoom` multiplies the camera's while the target is here. (default 1; from 0.05 to 64)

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

---`sprite` draws an image, one frame of a sheet, or with no image a plain box.
---@class bound.Sprite
---@field image? string # `image` is a PNG file's path from the game's folder.
---@field frame_width? integer # `frame_width` cuts the image into a grid of frames; 0 is its whole width. (default 0; from 0 to 16384; in px)
---@field frame_height? integer # `frame_height` is the height of a frame; 0 is the image's. (default 0; from 0 to 16384; in px)
---@field frame? integer # `frame` is the one shown, counted from 0 along the rows. (default 0; at least 0)
---@field color? string # `color` fills the box, or tints the image. (default "#ffffff")
---@field opacity? number # `opacity` is 0 for invisible. (default 1; from 0 to 1)
---@field flash? number # `flash` whitens the sprite, wholly at 1. (from 0 to 1)
---@field blend? "alpha"|"add"|"multiply" # `blend` is how the sprite mixes with what is behind it. (default "alpha")
---@field width? number # `width` is the size drawn; 0 is the frame's, or with no image the entity's box's. (default 0; from 0 to 1000000; in px)
---@field height? number # `height` is the same, vertically. (default 0; from 0 to 1000000; in px)
---@field tiled? boolean # `tiled` repeats the frame to fill width and height, rather than stretch it.
---@field pivot_x? number # `pivot_x` is the point that sits on the entity and is turned about: 0 is the left edge, 1 the right. (default 0.5)
---@field pivot_y? number # `pivot_y` is 0 for the top edge and 1 for the bottom. (default 1)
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

---@class bound.Prefab
---@field extends? string The prefab to start from.
---@field fields? table<string, any> The script's own fields that are tables. Each entity gets a copy.
---@field x? number # `x` is the middle of a character's feet, and of the bottom edge of any other box. (default 0; from -10000000 to 10000000; in px)
---@field y? number # `y` grows downward. (default 0; from -10000000 to 10000000; in px)
---@field rotation? number # `rotation` turns the sprite, a solid and attached entities clockwise. Other boxes stay upright. (default 0; in degrees)
---@field scale_x? number # `scale_x` stretches the sprite, the text and the places of attached entities. (default 1)
---@field scale_y? number # `scale_y` is the same, vertically. (default 1)
---@field layer? string # `layer` names the layer that the entity is drawn in. "main" and "hud" are always there. (default "main")
---@field z? number # `z` orders entities within a layer: higher is in front. (default 0)
---@field name? string # `name` is for finding this one entity.
---@field prefab? string # `prefab` is what the entity was made from. (read-only)
---@field persistent? boolean # `persistent` keeps the entity when its level is left.
---@field animation? bound.Animation|boolean # `animation` sets its entity's sprite to the frames of a clip in turn.
---@field attach? bound.Attach|boolean # `attach` makes an entity the child of another: it moves, turns and despawns with its parent.
---@field camera? bound.Camera|boolean # `camera` frames a scene. Each scene has one such entity, whose position is the middle of the view.
---@field character? bound.Character|boolean # `character` walks, jumps and collides as a platformer's hero or enemy does. A player steers it, or a script does by setting move_x, move_y, hold_jump and hold_dash.
---@field checkpoint? bound.Checkpoint|boolean # `checkpoint` becomes the place where players respawn when one touches it.
---@field emitter? bound.Emitter|boolean # `emitter` gives off particles, in the entity's layer and at its z. It turns with the entity, and is mirrored while a character faces left. Its particles live on when it goes.
---@field exit? bound.Exit|boolean # `exit` is a level's goal. A player who touches it finishes the level.
---@field hazard? bound.Hazard|boolean # `hazard` hurts whatever has health and touches it, on any team, as a hazard tile does. It sends a player with no health back to the last checkpoint.
---@field health? bound.Health|boolean # `health` lets an entity be hurt: by hit boxes, hazards, crushing and falling out of the level.
---@field hitbox? bound.Hitbox|boolean # `hitbox` hurts whatever has health, touches it and is not on its team.
---@field hurtbox? bound.Hurtbox|boolean # `hurtbox` is where an entity with health can be hit. Without one, that is its character's box.
---@field layer_style? bound.LayerStyle|boolean # `layer_style` is how a layer is drawn. Each layer of a level is an entity with one, which Lua gets from `bound.layer(name)`.
---@field path? bound.Path|boolean # `path` moves an entity from where it starts through some points.
---@field room? bound.Room|boolean # `room` holds the camera's view inside its box while the target is in it. Where rooms overlap, the smallest wins.
---@field solid? bound.Solid|boolean # `solid` is something to stand on and bump into. Move it by any means and it carries, pushes and crushes characters. It stops short rather than enter one.
---@field sprite? bound.Sprite|boolean # `sprite` draws an image, one frame of a sheet, or with no image a plain box.
---@field states? bound.Machine|boolean # `states` runs a state machine on its entity. In Lua, a prefab's `states` table defines the machine.
---@field team? bound.Team|boolean # `team` keeps friends from hurting each other. An attached entity is on its parent's team. Otherwise, without this component, players are on "player" and everything else on "enemy".
---@field text? bound.Text|boolean # `text` draws words in the built-in font, with the top of the first line at its entity.
---@field trigger? bound.Trigger|boolean # `trigger` sends `touch` when a character enters its box, and `part` when it leaves.
---@field velocity? bound.Velocity|boolean # `velocity` moves an entity through everything, as a spark or a floating score does.
---@field on_tick? fun(self: bound.Entity) # A tick's systems have run. The first tick is 1. An entity's `on_tick` runs earlier, before anything moves.
---@field on_spawn? fun(self: bound.Entity) # The entity has been made. In a level, all the others exist by then.
---@field on_despawn? fun(self: bound.Entity) # The entity is about to go, and is still whole.
---@field on_touch? fun(self: bound.Entity, other: bound.Entity) # A character has met a trigger, checkpoint or exit, or a player has met a character. Both hear of it.
---@field on_part? fun(self: bound.Entity, other: bound.Entity) # That touch is over.
---@field on_land? fun(self: bound.Entity, speed: number) # The character has come down on the ground.
---@field on_jump? fun(self: bound.Entity, from: "ground"|"air"|"wall"|"ladder") # The character has jumped.
---@field on_dash? fun(self: bound.Entity) # The character has begun a dash.
---@field on_bump? fun(self: bound.Entity, solid?: bound.Entity) # The character has hit its head.
---@field on_crush? fun(self: bound.Entity, by: bound.Entity) # A solid has closed on the character.
---@field on_hurt? fun(self: bound.Entity, amount: number, from?: bound.Entity, cause: string) # The entity has lost health. The engine's causes are `hit`, `hazard`, `crush` and `pit`.
---@field on_die? fun(self: bound.Entity) # Its health has run out.
---@field on_respawn? fun(self: bound.Entity) # It is back, at its checkpoint.
---@field on_checkpoint? fun(self: bound.Entity, player: bound.Entity) # This checkpoint has become the active one.
---@field on_exit? fun(self: bound.Entity, player: bound.Entity) # A player has reached this exit.
---@field on_frame? fun(self: bound.Entity, name: string) # Its animation has reached a frame with an event.
---@field on_clip_end? fun(self: bound.Entity, clip: string) # A clip that plays once has ended.
---@field [string] any

---@class bound.Entity
---@field alive boolean False once it is despawned. Nothing else of it can be used then.
---@field state string The state that its machine is in. Setting it changes state.
---@field x number # `x` is the middle of a character's feet, and of the bottom edge of any other box. (default 0; from -10000000 to 10000000; in px)
---@field y number # `y` grows downward. (default 0; from -10000000 to 10000000; in px)
---@field rotation number # `rotation` turns the sprite, a solid and attached entities clockwise. Other boxes stay upright. (default 0; in degrees)
---@field scale_x number # `scale_x` stretches the sprite, the text and the places of attached entities. (default 1)
---@field scale_y number # `scale_y` is the same, vertically. (default 1)
---@field layer string # `layer` names the layer that the entity is drawn in. "main" and "hud" are always there. (default "main")
---@field z number # `z` orders entities within a layer: higher is in front. (default 0)
---@field name string # `name` is for finding this one entity.
---@field prefab string # `prefab` is what the entity was made from. (read-only)
---@field persistent boolean # `persistent` keeps the entity when its level is left.
---@field animation bound.Animation # `animation` sets its entity's sprite to the frames of a clip in turn.
---@field attach bound.Attach # `attach` makes an entity the child of another: it moves, turns and despawns with its parent.
---@field camera bound.Camera # `camera` frames a scene. Each scene has one such entity, whose position is the middle of the view.
---@field character bound.Character # `character` walks, jumps and collides as a platformer's hero or enemy does. A player steers it, or a script does by setting move_x, move_y, hold_jump and hold_dash.
---@field checkpoint bound.Checkpoint # `checkpoint` becomes the place where players respawn when one touches it.
---@field emitter bound.Emitter # `emitter` gives off particles, in the entity's layer and at its z. It turns with the entity, and is mirrored while a character faces left. Its particles live on when it goes.
---@field exit bound.Exit # `exit` is a level's goal. A player who touches it finishes the level.
---@field hazard bound.Hazard # `hazard` hurts whatever has health and touches it, on any team, as a hazard tile does. It sends a player with no health back to the last checkpoint.
---@field health bound.Health # `health` lets an entity be hurt: by hit boxes, hazards, crushing and falling out of the level.
---@field hitbox bound.Hitbox # `hitbox` hurts whatever has health, touches it and is not on its team.
---@field hurtbox bound.Hurtbox # `hurtbox` is where an entity with health can be hit. Without one, that is its character's box.
---@field layer_style bound.LayerStyle # `layer_style` is how a layer is drawn. Each layer of a level is an entity with one, which Lua gets from `bound.layer(name)`.
---@field path bound.Path # `path` moves an entity from where it starts through some points.
---@field room bound.Room # `room` holds the camera's view inside its box while the target is in it. Where rooms overlap, the smallest wins.
---@field solid bound.Solid # `solid` is something to stand on and bump into. Move it by any means and it carries, pushes and crushes characters. It stops short rather than enter one.
---@field sprite bound.Sprite # `sprite` draws an image, one frame of a sheet, or with no image a plain box.
---@field states bound.States # `states` runs a state machine on its entity. In Lua, a prefab's `states` table defines the machine.
---@field team bound.Team # `team` keeps friends from hurting each other. An attached entity is on its parent's team. Otherwise, without this component, players are on "player" and everything else on "enemy".
---@field text bound.Text # `text` draws words in the built-in font, with the top of the first line at its entity.
---@field trigger bound.Trigger # `trigger` sends `touch` when a character enters its box, and `part` when it leaves.
---@field velocity bound.Velocity # `velocity` moves an entity through everything, as a spark or a floating score does.
---@field on_tick? fun(self: bound.Entity) # A tick's systems have run. The first tick is 1. An entity's `on_tick` runs earlier, before anything moves.
---@field on_spawn? fun(self: bound.Entity) # The entity has been made. In a level, all the others exist by then.
---@field on_despawn? fun(self: bound.Entity) # The entity is about to go, and is still whole.
---@field on_touch? fun(self: bound.Entity, other: bound.Entity) # A character has met a trigger, checkpoint or exit, or a player has met a character. Both hear of it.
---@field on_part? fun(self: bound.Entity, other: bound.Entity) # That touch is over.
---@field on_land? fun(self: bound.Entity, speed: number) # The character has come down on the ground.
---@field on_jump? fun(self: bound.Entity, from: "ground"|"air"|"wall"|"ladder") # The character has jumped.
---@field on_dash? fun(self: bound.Entity) # The character has begun a dash.
---@field on_bump? fun(self: bound.Entity, solid?: bound.Entity) # The character has hit its head.
---@field on_crush? fun(self: bound.Entity, by: bound.Entity) # A solid has closed on the character.
---@field on_hurt? fun(self: bound.Entity, amount: number, from?: bound.Entity, cause: string) # The entity has lost health. The engine's causes are `hit`, `hazard`, `crush` and `pit`.
---@field on_die? fun(self: bound.Entity) # Its health has run out.
---@field on_respawn? fun(self: bound.Entity) # It is back, at its checkpoint.
---@field on_checkpoint? fun(self: bound.Entity, player: bound.Entity) # This checkpoint has become the active one.
---@field on_exit? fun(self: bound.Entity, player: bound.Entity) # A player has reached this exit.
---@field on_frame? fun(self: bound.Entity, name: string) # Its animation has reached a frame with an event.
---@field on_clip_end? fun(self: bound.Entity, clip: string) # A clip that plays once has ended.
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

---Has a character walk until it gets there or is stuck. Its player has no say meanwhile. A sequence waits for it.
---@param x number
---@return bound.Task?
function Entity:walk_to(x) end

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

---Returns where a line first meets a tile or a solid. One-way floors stop it only from above.
---@param x number
---@param y number
---@param to_x number
---@param to_y number
---@return bound.Hit?
function bound.raycast(x, y, to_x, to_y) end

---Says whether a point is inside something solid.
---@param x number
---@param y number
---@return boolean
function bound.solid_at(x, y) end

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

---Returns the terrain character or tile number at a point, or nil for none. The layer is by default the first terrain, or else the first of tiles.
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

---Declares a test, in a file `tests/NAME_test.lua`. `bound test` runs each in a game that has just started.
---@param name string
---@param body fun(t: bound.Test)
function bound.test(name, body) end
