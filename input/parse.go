package input

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/bound-engine/bound/internal/fault"
)

const mostProblems = 50

// Parse reads an input file or a replay; file is its name in messages. The error joins every
// problem found, each with its line.
func Parse(file, text string, actions *Actions) (*Recording, error) {
	p := parser{actions: actions}
	var problems []error
	for line := range strings.Lines(strings.TrimPrefix(text, "\ufeff")) {
		p.line++
		err := p.parseLine(strings.TrimSpace(line))
		if err == nil {
			continue
		}
		problem := fault.Locate(err, file, p.line)
		if p.tooNew {
			return nil, problem
		}
		if problems = append(problems, problem); len(problems) == mostProblems {
			break
		}
	}
	if problems != nil {
		return nil, errors.Join(problems...)
	}
	return &p.recording, nil
}

type parser struct {
	actions   *Actions
	recording Recording
	line      int
	headers   []string
	tooNew    bool
}

// parseLine tells lines apart by their first character: input starts with a digit, which leaves
// every word free to be a header key.
func (p *parser) parseLine(line string) error {
	bare, _, _ := strings.Cut(line, "#")
	words := strings.Fields(bare)
	switch {
	case len(words) == 0:
		return nil
	case !unicode.IsLetter([]rune(words[0])[0]):
		return p.parseRun(words)
	case words[0] == "check":
		return p.parseCheckpoint(words[1:])
	}
	return p.parseHeader(words[0], strings.Join(words[1:], " "), strings.TrimSpace(line[len(words[0]):]))
}

func (p *parser) parseHeader(key, word, rest string) error {
	keys := []string{"version", "seed", "level"}
	if !slices.Contains(keys, key) {
		if nearest := fault.Nearest(key, append(keys, "check")); nearest != "" {
			return fault.Unknown("word", key, []string{nearest})
		}
		return fmt.Errorf(`a line starts with a number of ticks, as in "30 right", not with %.40q`, key)
	}
	if slices.Contains(p.headers, key) {
		return fmt.Errorf("%s is given twice; remove one", key)
	}
	p.headers = append(p.headers, key)

	var err error
	switch key {
	case "version":
		err = p.parseVersion(word)
	case "seed":
		p.recording.HasSeed = true
		if p.recording.Seed, err = strconv.ParseUint(word, 10, 64); err != nil {
			err = fmt.Errorf("the seed must be a whole number from 0 to %d, not %.40q", uint64(math.MaxUint64), word)
		}
	case "level":
		p.recording.Level, err = parseLevel(rest)
	}
	if err == nil && p.recording.Ticks() > 0 {
		return fmt.Errorf("%s belongs above the first line of input; move it up", key)
	}
	return err
}

func (p *parser) parseVersion(word string) error {
	version, err := strconv.ParseUint(word, 10, 64)
	if err != nil || version == 0 {
		return fmt.Errorf(`%.40q is not a version; write "version %d"`, word, formatVersion)
	}
	if p.tooNew = version > formatVersion; p.tooNew {
		return fmt.Errorf("the replay has version %d, and this Bound reads up to version %d; update Bound", version, formatVersion)
	}
	return nil
}

func parseLevel(text string) (string, error) {
	name, _, _ := strings.Cut(text, "#")
	name = strings.TrimSpace(name)
	if strings.HasPrefix(text, `"`) {
		quoted, _ := strconv.QuotedPrefix(text)
		name, _ = strconv.Unquote(quoted)
		if after := strings.TrimSpace(text[len(quoted):]); after != "" && after[0] != '#' {
			name = ""
		}
	}
	if name == "" {
		return "", fmt.Errorf(`%.40q is not a level's name; write level cave or level "dark cave"`, text)
	}
	return name, nil
}

func (p *parser) parseCheckpoint(words []string) error {
	if len(words) == 2 {
		tick, tickErr := strconv.ParseUint(words[0], 10, 31)
		hash, hashErr := strconv.ParseUint(words[1], 16, 64)
		if tickErr == nil && hashErr == nil {
			earlier := p.recording.Checkpoints
			if n := len(earlier); n > 0 && earlier[n-1].Tick >= int(tick) {
				return fmt.Errorf("the checkpoint of tick %d follows that of tick %d; put them in order", tick, earlier[n-1].Tick)
			}
			p.recording.Checkpoints = append(earlier, Checkpoint{int(tick), hash, p.line})
			return nil
		}
	}
	return fmt.Errorf(`%.60q is not a tick and a hash; write a checkpoint as "check 60 9f3a61c2d407b85e"`, strings.Join(words, " "))
}

func (p *parser) parseRun(words []string) error {
	ticks, err := strconv.ParseUint(words[0], 10, 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return fmt.Errorf(`%.40q is not a whole number of ticks; write a line as "30 right jump"`, words[0])
	}
	if ticks > uint64(maxTicks-p.recording.Ticks()) {
		return fmt.Errorf("%.40s ticks take the file past its limit of %d", words[0], maxTicks)
	}
	var frame Frame
	for _, word := range words[1:] {
		if position, ok := strings.CutPrefix(word, "pointer"); ok && (position == "" || position[0] == '=') {
			err = parsePointer(strings.TrimPrefix(position, "="), &frame)
		} else {
			err = p.parseHold(word, &frame)
		}
		if err != nil {
			return err
		}
	}
	p.recording.extend(frame, int(ticks))
	return nil
}

func parsePointer(position string, frame *Frame) error {
	first, second, _ := strings.Cut(position, ",")
	x, xErr := strconv.ParseInt(first, 10, 16)
	y, yErr := strconv.ParseInt(second, 10, 16)
	if xErr != nil || yErr != nil {
		return fmt.Errorf("%.40q is not a position; write pointer=120,44 with whole numbers from -32768 to 32767", position)
	}
	frame.PointerX, frame.PointerY = int16(x), int16(y)
	return nil
}

// parseHold reads "jump", "p2.jump" or "right=0.5".
func (p *parser) parseHold(word string, frame *Frame) error {
	name, amount, analog := strings.Cut(word, "=")
	player := 0
	if prefix, rest, ok := strings.Cut(name, "."); ok {
		if len(prefix) != 2 || prefix[0] != 'p' || prefix[1] < '1' || prefix[1] > '0'+MaxPlayers {
			return fmt.Errorf("unknown player %.40q; write p1 to p%d, as in p2.jump", prefix, MaxPlayers)
		}
		player, name = int(prefix[1]-'1'), rest
	}
	action, ok := p.actions.Find(name)
	if !ok {
		if strings.ContainsAny(name, ",+;") {
			return fmt.Errorf(`unknown action %.40q; put only spaces between actions, as in "30 right jump"`, name)
		}
		return fault.Unknown("action", name, p.actions.names)
	}
	strength := uint8(fullStrength)
	if analog {
		if strength, ok = parseStrength(amount); !ok {
			return fmt.Errorf("%.40q is not a strength; write a number from 0 to 1, as in %s=0.5", amount, name)
		}
	}
	frame.Strength[player][action] = strength
	return nil
}

func parseStrength(text string) (uint8, bool) {
	amount, err := strconv.ParseFloat(text, 64)
	if err != nil || !(amount >= 0 && amount <= 1) {
		return 0, false
	}
	if amount == 0 {
		return 0, true
	}
	return uint8(max(1, math.Round(amount*fullStrength))), true
}
