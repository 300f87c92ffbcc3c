package cli

import (
	"encoding/xml"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/game"
	"github.com/bound-engine/bound/internal/play"
)

func (p *Program) testCommand() *cobra.Command {
	var tests game.Tests
	var junit string
	command := &cobra.Command{
		Use: "test [GAME]", Short: "Run a game's Lua tests and replays", Args: cobra.MaximumNArgs(1),
		Long: "Runs tests/*_test.lua and tests/*.replay with no display, each test in a game of its own.",
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 && isSingleFile(args[0]) && tests.Only == "" {
				args[0], tests.Only, _ = rootOf(args[0])
			}
			src, err := p.open(args)
			if err != nil {
				return err
			}
			if tests.Rerecord && src.folder == "" {
				return usage("--rerecord needs the game's folder, such as .")
			}
			tests.Setup = src.Setup
			var results []game.Result
			failed := 0
			tests.Run(func(result game.Result) {
				if result.Replay != nil {
					result.Err = save(filepath.Join(src.folder, result.File), result.Replay)
				}
				if results = append(results, result); result.Err != nil {
					failed++
				}
				p.printResult(result)
			})
			if junit != "" {
				err = save(junit, junitReport(src.name, results))
			}
			if len(results) == 0 && tests.Only != "" {
				return fmt.Errorf("no test has %q in its file or name", tests.Only)
			} else if len(results) == 0 {
				return errors.New("no tests were found; they go in tests/NAME_test.lua and tests/NAME.replay")
			}
			fmt.Fprintf(p.Stdout, "%d passed, %d failed\n", len(results)-failed, failed)
			if err == nil && failed > 0 {
				return play.ErrFaulty
			}
			return err
		},
	}
	command.Flags().StringVar(&tests.Only, "run", "", "run only the tests whose file or name contains this `text`")
	command.Flags().StringVar(&junit, "junit", "", "also write the results to this `file`, as JUnit XML")
	command.Flags().BoolVar(&tests.Rerecord, "rerecord", false, "give the replays the checkpoints that the game has now")
	return command
}

func (p *Program) printResult(result game.Result) {
	if result.Err == nil {
		fmt.Fprintf(p.Stdout, "ok    %s: %s (%s)\n", result.File, result.Name, plural(result.Ticks, "tick"))
		return
	}
	fmt.Fprintf(p.Stdout, "FAIL  %s: %s\n", result.File, result.Name)
	for line := range strings.Lines(result.Output + play.Describe(result.Err) + "\n") {
		fmt.Fprint(p.Stdout, "      ", line)
	}
}

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	File    string        `xml:"classname,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitFailure `xml:"failure"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitFailure struct {
	Message string `xml:"message,attr"`
	Detail  string `xml:",chardata"`
}

func junitReport(name string, results []game.Result) []byte {
	suite := junitSuite{Name: name, Tests: len(results)}
	for _, result := range results {
		each := junitCase{Name: result.Name, File: result.File, Time: fmt.Sprintf("%.3f", result.Took.Seconds()), Output: result.Output}
		if result.Err != nil {
			each.Failure = &junitFailure{fault.Split(result.Err)[0].Error(), play.Describe(result.Err)}
			suite.Failures++
		}
		suite.Cases = append(suite.Cases, each)
	}
	body, _ := xml.MarshalIndent(suite, "  ", "  ") // these types always encode
	return fmt.Appendf(nil, "%s<testsuites>\n%s\n</testsuites>\n", xml.Header, body)
}
