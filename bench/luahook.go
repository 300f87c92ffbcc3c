package main

import (
	"fmt"
	"testing/fstest"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound"
	"github.com/bound-engine/bound/input"
)

const (
	hookedEntities = 1000
	hook           = `function(self) self.x = self.x + 0.5; self.y = self.y + 0.25 end`
)

// prepareLuaHook sets a whole tick of the engine against the bare calls.
func prepareLuaHook() (ours, reference func() error, err error) {
	script := fmt.Sprintf(`bound.prefab("mover", { on_tick = %s }) for i = 1, %d do bound.spawn("mover", i, 0) end`, hook, hookedEntities)
	run, err := bound.New(fstest.MapFS{"main.lua": {Data: []byte(script)}}).Start(bound.Options{})
	if err != nil {
		return nil, nil, err
	}
	L := lua.NewState()
	if err := L.DoString("return " + hook); err != nil {
		return nil, nil, err
	}
	fn, tables := L.Get(-1), make([]*lua.LTable, hookedEntities)
	for i := range tables {
		tables[i] = L.NewTable()
		tables[i].RawSetString("x", lua.LNumber(i+1))
		tables[i].RawSetString("y", lua.LNumber(0))
	}
	return func() error { return run.Tick(input.Frame{}) }, func() error {
		for _, table := range tables {
			L.Push(fn)
			L.Push(table)
			L.Call(1, 0)
		}
		return nil
	}, nil
}
