package luavm_test

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var (
	seeds     = flag.Int("seeds", 1000, "how many programs of each kind to compare with lua5.1")
	firstSeed = flag.Int("first-seed", 0, "the seed of the first of them")
)

// referenceDriver runs programs, each after its length, with globals of their own.
const referenceDriver = `
for size in io.lines() do
	local globals = setmetatable({}, { __index = _G })
	local ok, problem = pcall(setfenv(assert(loadstring(io.read(tonumber(size)), "=main.lua")), globals))
	io.write(ok and "" or "failed\n", "\1\2\3")
end`

func runReference(t *testing.T, programs []string) []string {
	t.Helper()
	path, err := exec.LookPath("lua5.1")
	if err != nil {
		if os.Getenv("CI") == "true" {
			t.Fatal("lua5.1 is not installed")
		}
		t.Skip("install lua5.1 to compare with it")
	}
	var input, problems strings.Builder
	for _, program := range programs {
		fmt.Fprintf(&input, "%d\n%s", len(program), program)
	}
	command := exec.CommandContext(t.Context(), path, "-e", referenceDriver)
	command.Stdin, command.Stderr = strings.NewReader(input.String()), &problems
	output, err := command.Output()
	if err != nil {
		t.Fatalf("lua5.1: %v: %s", err, &problems)
	}
	return strings.Split(string(output), "\x01\x02\x03")
}

func compare(t *testing.T, name, program, want string) {
	t.Helper()
	g := newGame(t)
	err := g.try(program)
	if err != nil {
		g.output.WriteString("failed\n")
	}
	gotLines, wantLines := strings.Split(g.output.String()+"<end>", "\n"), strings.Split(want+"<end>", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] && !guessesAName(program, gotLines[i], wantLines[i]) {
			t.Errorf("%s, output line %d (error: %v)\n   got %s\nlua5.1 %s", name, i+1, err, gotLines[i], wantLines[i])
			if *seeds == 1 {
				t.Log("\n" + program)
			}
			return
		}
	}
}

// guessesAName allows for lua5.1's blaming b when "a and b" or "a or b" has the wrong type, even if
// the value came from a.
func guessesAName(program, got, want string) bool {
	named := regexp.MustCompile(`main.lua:(\d+): (attempt to [a-z ]+) \w+ '[^']+' \((a \w+ value)\)`)
	match := named.FindStringSubmatch(want)
	if match == nil || got != named.ReplaceAllString(want, "main.lua:$1: $2 $3") {
		return false
	}
	number, _ := strconv.Atoi(match[1])
	line := strings.Split(program, "\n")[number-1]
	return strings.Contains(line, " and ") || strings.Contains(line, " or ")
}

// To see a failing program, run with -seeds 1 -first-seed N.
func TestGeneratedProgramsMatchLua(t *testing.T) {
	for name, write := range map[string]func(*generator) string{
		"language": (*generator).program, "library": (*generator).libraryCalls, "typos": (*generator).typos,
	} {
		t.Run(name, func(t *testing.T) {
			programs := make([]string, *seeds)
			for i := range programs {
				programs[i] = write(newGenerator(*firstSeed + i))
			}
			for i, want := range runReference(t, programs)[:len(programs)] {
				compare(t, fmt.Sprint("seed ", *firstSeed+i), programs[i], want)
			}
		})
	}
}
