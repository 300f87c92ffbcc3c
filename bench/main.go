// Bench times Bound and a reference in turn on the same work, and prints the ratio of their medians.
//
//	go run . [--json] [NAME...]
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"slices"
	"text/tabwriter"
	"time"
)

// contest is one row of the table.
type contest struct {
	name         string
	ceiling, aim float64
	rounds       int
	draws        bool // it needs a display
	// between, if set, runs after each round, and is not timed.
	between func()
	// prepare returns one round of the work, for Bound and for the reference.
	prepare func() (ours, reference func() error, err error)
}

func contests() []contest {
	return []contest{
		{name: "ecs", ceiling: 1.5, aim: 1.1, rounds: 2001, prepare: prepareECS},
		{name: "level-size", ceiling: 1.2, aim: 1.0, rounds: 601, draws: true, prepare: prepareLevelSize},
		{name: "lua-hook", ceiling: 2.0, aim: 1.2, rounds: 1001, prepare: prepareLuaHook},
		{name: "physics", ceiling: 0.25, aim: 0.125, rounds: 5, prepare: preparePhysics},
		{name: "bullets-tick", ceiling: 1.5, aim: 0.5, rounds: 2001, prepare: prepareBulletsTick},
		{name: "bullets-frame", ceiling: 0.8, aim: 0.5, rounds: 61, draws: true, prepare: prepareBulletsFrame, between: finishDrawing},
		{name: "bullets-grid", ceiling: 12, aim: 10, rounds: 601, prepare: prepareBulletsGrid},
		{name: "particles", ceiling: 3.0, aim: 1.5, rounds: 1001, prepare: prepareParticles},
		{name: "post-high", ceiling: 4.0, aim: 2.0, rounds: 101, draws: true, prepare: preparePost("high")},
		{name: "post-low", ceiling: 1.5, aim: 0.8, rounds: 101, draws: true, prepare: preparePost("low")},
	}
}

type result struct {
	Name  string  `json:"name"`
	Ratio float64 `json:"ratio"`

	contest
	ours, reference time.Duration
}

func main() {
	names := slices.DeleteFunc(slices.Clone(os.Args[1:]), func(arg string) bool { return arg == "--json" || arg == "-json" })
	chosen, err := choose(names)
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(2)
	}
	results, err := runAll(chosen)
	if err == nil && len(names) < len(os.Args[1:]) {
		err = json.NewEncoder(os.Stdout).Encode(results)
	} else if err == nil {
		err = printTable(results)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func choose(names []string) ([]contest, error) {
	all := contests()
	if len(names) == 0 {
		return all, nil
	}
	var chosen []contest
	for _, name := range names {
		i := slices.IndexFunc(all, func(c contest) bool { return c.name == name })
		if i < 0 {
			var known []string
			for _, c := range all {
				known = append(known, c.name)
			}
			return nil, fmt.Errorf("unknown benchmark %q; choose from %v", name, known)
		}
		chosen = append(chosen, all[i])
	}
	return chosen, nil
}

// runAll leaves those that draw for last, so that a window's threads do not disturb the others.
func runAll(chosen []contest) (results []result, err error) {
	results = make([]result, len(chosen))
	run := func(draws bool) error {
		for i, c := range chosen {
			if c.draws == draws {
				if results[i], err = c.run(); err != nil {
					return fmt.Errorf("%s: %w", c.name, err)
				}
			}
		}
		return nil
	}
	if err := run(false); err != nil || !slices.ContainsFunc(chosen, func(c contest) bool { return c.draws }) {
		return results, err
	}
	return results, onDisplay(func() error { return run(true) })
}

func (c contest) run() (result, error) {
	ours, reference, err := c.prepare()
	if err != nil {
		return result{}, err
	}
	runtime.GC()
	sides := [2]func() error{ours, reference}
	var times [2][]time.Duration
	for round := -c.rounds / 10; round < c.rounds; round++ {
		for turn := range sides {
			side := (round + turn) & 1 // each goes first in turn
			began := time.Now()
			if err := sides[side](); err != nil {
				return result{}, err
			}
			if round >= 0 {
				times[side] = append(times[side], time.Since(began))
			}
		}
		if c.between != nil {
			c.between()
		}
	}
	r := result{Name: c.name, contest: c, ours: median(times[0]), reference: median(times[1])}
	r.Ratio = float64(r.ours) / float64(r.reference)
	return r, nil
}

func median(times []time.Duration) time.Duration {
	slices.Sort(times)
	return times[len(times)/2]
}

func printTable(results []result) error {
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "name\tBound\treference\tratio\tceiling\taim")
	for _, r := range results {
		fmt.Fprintf(table, "%s\t%.3f ms\t%.3f ms\t%.3f\t%v\t%v\n", r.Name, r.ours.Seconds()*1000, r.reference.Seconds()*1000, r.Ratio, r.ceiling, r.aim)
	}
	return table.Flush()
}
