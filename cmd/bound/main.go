// Bound plays, runs, draws, checks and tests games. See `bound --help`.
package main

import (
	"os"

	"github.com/bound-engine/bound/editor"
	"github.com/bound-engine/bound/examples"
	"github.com/bound-engine/bound/internal/cli"
	"github.com/bound-engine/bound/internal/engine"
)

func main() {
	cli.LimitMemory()
	program := cli.Program{Name: "bound", Stdout: os.Stdout, Stderr: os.Stderr, Demos: examples.Demos(engine.Key{})}
	editor.Install(engine.Key{}, &program)
	os.Exit(program.Run(os.Args[1:]))
}
