-- Uses every part of the simulation at once. tests/run.replay must give the same hashes on every platform.
require "platformer"
require "language"
require "sheets"
require "shmup"
require "events"
require "physics"
