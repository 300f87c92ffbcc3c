package scripting

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"github.com/bound-engine/bound/bullets"
	"github.com/bound-engine/bound/internal/fault"
	"github.com/bound-engine/bound/internal/luavm"
)

const maxPatternSteps = 10_000

func patternActions() []string {
	return []string{"fire", "ring", "fan", "spread", "spiral", "wait", "times", "forever", "change", "vanish"}
}

// keysOf lists what a step can hold beside its action.
func keysOf(action bullets.Action) []string {
	course := []string{"angle", "aim", "turn", "speed"}
	volley := append(course, "advance", "bullet", "x", "y", "radius", "steps")
	switch action {
	case bullets.Fire, bullets.Ring:
		return volley
	case bullets.Fan, bullets.Spread:
		return append(volley, "arc")
	case bullets.Spiral:
		return append(volley, "arms", "twist", "every")
	case bullets.Times:
		return []string{"steps"}
	case bullets.Change:
		return course
	}
	return nil
}

// patternReader turns tables into steps. Until an error is located, a Line is an index in keys, from 1.
type patternReader struct {
	name     string
	keys     []string // the first of each step, in the order of the source
	open     []*lua.LTable
	problems []error
}

func definePattern(c call) int {
	r := patternReader{name: c.text(1)}
	tracks := [][]bullets.Step{r.list(c.table(2), 0)}
	for n := 3; n <= c.count(); n++ {
		tracks = append(tracks, r.list(c.table(n), 0))
	}
	c.vm.Charge(len(r.keys) * 200)
	c.revertible()
	book, err := c.stage.Library.Bullets, errors.Join(r.problems...)
	file, line := luavm.Where(c.L)
	if err == nil {
		err = book.DefinePattern(r.name, file, line, tracks)
	}
	if err != nil && c.checking != nil {
		_ = book.DefinePattern(r.name, file, line, make([][]bullets.Step, 1)) // so that its uses are not reported too
	}
	var located []error
	for _, problem := range fault.Split(err) {
		located = append(located, fault.At(file, r.lineOf(problem.Line, c.sources[file], line), "%s", problem.Message))
	}
	c.tolerate(errors.Join(located...))
	return 0
}

// lineOf finds a step in the call that starts on a line, or else returns that line. A table does not
// know where it was written, but the steps of a call are written in order.
func (r *patternReader) lineOf(step int, source string, call int) int {
	lines := strings.SplitAfter(source, "\n")
	if step < 1 || call < 1 || call > len(lines) {
		return call
	}
	text, _, _ := strings.Cut(strings.Join(lines[call-1:], ""), "\nbound.")
	found := stepStart.FindAllStringSubmatchIndex(text, step)
	if len(found) < step {
		return call
	}
	for i, at := range found {
		if text[at[2]:at[3]] != r.keys[i] {
			return call
		}
	}
	return call + strings.Count(text[:found[step-1][2]], "\n")
}

var stepStart = regexp.MustCompile(`\{\s*(\w+)\s*=`)

func (r *patternReader) report(step int, format string, args ...any) {
	if len(r.problems) < 50 {
		r.problems = append(r.problems, fault.At("", step, "pattern %.60q: %s", r.name, fmt.Sprintf(format, args...)))
	}
}

func (r *patternReader) list(v lua.LValue, parent int) (steps []bullets.Step) {
	t, isTable := v.(*lua.LTable)
	switch {
	case !isTable:
		r.report(parent, "%s", mustBe("steps", "a list", v))
		return nil
	case slices.Contains(r.open, t) || len(r.open) > maxTableDepth:
		r.report(parent, "its steps recurse without end, or are nested over %d deep", maxTableDepth)
		return nil
	}
	r.open = append(r.open, t)
	defer func() { r.open = r.open[:len(r.open)-1] }()
	luavm.Each(t, func(key, item lua.LValue) {
		switch step, isTable := item.(*lua.LTable); {
		case len(r.problems) >= 50:
		case len(r.keys) >= maxPatternSteps:
			r.report(0, "it has over %d steps", maxPatternSteps)
		case !isTable || key.Type() != lua.LTNumber:
			r.report(parent, "steps are a list of tables, such as { { ring = 12 }, { wait = 0.5 } }; this has %s = %s", key, describe(item))
		default:
			steps = append(steps, r.step(step))
		}
	})
	return steps
}

func (r *patternReader) step(t *lua.LTable) bullets.Step {
	var keys []string
	luavm.Each(t, func(key, _ lua.LValue) { keys = append(keys, key.String()) })
	r.keys = append(r.keys, append(keys, "")[0])
	step, actions := bullets.Step{Line: len(r.keys)}, patternActions()
	at := slices.IndexFunc(keys, func(key string) bool { return slices.Contains(actions, key) })
	if at < 0 {
		r.report(step.Line, "%v", fault.Unknown("step", r.keys[step.Line-1], actions))
		return step
	}
	step.Action = bullets.Action(keys[at])
	for i, key := range keys {
		switch allowed := keysOf(step.Action); {
		case i == at || slices.Contains(allowed, key):
			r.field(&step, key, t.RawGetString(key))
		case slices.Contains(actions, key):
			r.report(step.Line, "a step does one thing; write %s and %s as two", step.Action, key)
		default:
			r.report(step.Line, "%s has no field %.60q; %s", step.Action, key, fault.Hint(key, allowed))
		}
	}
	if step.Action == bullets.Times && !slices.Contains(keys, "steps") {
		r.report(step.Line, "times needs the steps to repeat")
	}
	return step
}

func (r *patternReader) field(step *bullets.Step, key string, v lua.LValue) {
	bases := map[string]bullets.Basis{"angle": bullets.Absolute, "aim": bullets.Aim, "turn": bullets.Relative, "advance": bullets.Sequence}
	formulas := map[string]*bullets.Formula{
		string(step.Action): &step.Amount, "speed": &step.Speed, "arc": &step.Arc, "arms": &step.Arms,
		"twist": &step.Twist, "every": &step.Every, "x": &step.X, "y": &step.Y, "radius": &step.Radius,
	}
	switch {
	case key == "steps" || key == "forever":
		step.Steps = r.list(v, step.Line)
	case key == "vanish":
		if v != lua.LTrue {
			r.report(step.Line, "%s", mustBe(key, "true", v))
		}
	case key == "bullet":
		if step.Bullet = v.String(); v.Type() != lua.LTString {
			r.report(step.Line, "%s", mustBe(key, "the name of a kind", v))
		}
	case bases[key] != "" && step.Basis != "":
		r.report(step.Line, "a step has only one of angle, aim, turn and advance")
	case key == "aim" && v == lua.LTrue:
		step.Basis = bullets.Aim
	case bases[key] != "":
		step.Basis, step.Angle = bases[key], r.formula(step, key, v)
	default:
		*formulas[key] = r.formula(step, key, v)
	}
}

func (r *patternReader) formula(step *bullets.Step, key string, v lua.LValue) bullets.Formula {
	switch v := v.(type) {
	case lua.LNumber:
		if v-v == 0 {
			return bullets.Formula(strconv.FormatFloat(float64(v), 'g', -1, 64))
		}
	case lua.LString:
		return bullets.Formula(v)
	}
	r.report(step.Line, "%s", mustBe(key, `a number, or a formula such as "2 + 4 * $rank"`, v))
	return ""
}
