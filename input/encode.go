package input

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Encode returns the recording as a replay that Parse reads back. Strengths of actions that have no
// name in actions are left out.
func (r *Recording) Encode(actions *Actions) []byte {
	out := fmt.Appendf(nil, "version %d\n", formatVersion)
	if r.HasSeed {
		out = fmt.Appendf(out, "seed %d\n", r.Seed)
	}
	if r.Level != "" {
		out = fmt.Appendf(out, "level %s\n", quoteIfNeeded(r.Level))
	}
	out = append(out, '\n')

	checkpoints, written := r.Checkpoints, 0
	checkUpTo := func(tick int) {
		for ; len(checkpoints) > 0 && checkpoints[0].Tick <= tick; checkpoints = checkpoints[1:] {
			out = fmt.Appendf(out, "check %d %016x\n", checkpoints[0].Tick, checkpoints[0].Hash)
		}
	}
	for i, run := range r.runs {
		checkUpTo(written)
		out = strconv.AppendInt(out, int64(int(run.lastTick)-written), 10)
		for _, h := range r.holdsOf(i) {
			out = appendHold(out, h, actions)
		}
		if run.pointerX != 0 || run.pointerY != 0 {
			out = fmt.Appendf(out, " pointer=%d,%d", run.pointerX, run.pointerY)
		}
		out = append(out, '\n')
		written = int(run.lastTick)
	}
	checkUpTo(math.MaxInt)
	return out
}

func appendHold(out []byte, h hold, actions *Actions) []byte {
	if int(h.action) >= len(actions.names) {
		return out
	}
	out = append(out, ' ')
	if h.player > 0 {
		out = append(out, 'p', '1'+h.player, '.')
	}
	out = append(out, actions.names[h.action]...)
	if h.strength == fullStrength {
		return out
	}
	// The fewest decimals that read back as this strength; three always do.
	for decimals := 1; ; decimals++ {
		text := strconv.FormatFloat(float64(h.strength)/fullStrength, 'f', decimals, 64)
		if back, ok := parseStrength(text); ok && back == h.strength {
			return append(append(out, '='), text...)
		}
	}
}

func quoteIfNeeded(text string) string {
	quoted := strconv.Quote(text)
	if quoted[1:len(quoted)-1] != text || strings.ContainsAny(text, "# ") {
		return quoted
	}
	return text
}
