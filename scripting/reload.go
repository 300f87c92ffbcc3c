package scripting

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// effects is what a file's top level has done, by function and in order: the result of each call.
// When the file is reloaded its definitions are replaced, but these are not done twice.
type effects map[string][]lua.LValue

// reload is a file being run again.
type reload struct {
	file         string
	calls        map[string]int
	undo, commit []func()
}

// topLevelFile returns the file whose top level is making a call, or "" inside a hook.
func topLevelFile(L *lua.LState) string {
	for level := 0; level < 32; level++ {
		frame, ok := L.GetStack(level)
		if !ok {
			break
		}
		v, _ := L.GetInfo("f", frame, lua.LNil)
		fn, _ := v.(*lua.LFunction)
		switch {
		case fn == nil || fn.IsG && level > 0:
			return ""
		case !fn.IsG && fn.Proto.LineDefined == 0:
			return fn.Proto.SourceName
		}
	}
	return ""
}

// invoke runs a function of the API.
func (m *Machine) invoke(c call) int {
	m.vm.Charge(callSteps)
	if c.function.repeated == nil || !m.loading {
		return c.function.run(c)
	}
	file, name := topLevelFile(c.L), c.function.title()
	if file == "" {
		return c.function.run(c)
	}
	if m.effects[file] == nil {
		m.effects[file] = effects{}
	}
	done := m.effects[file]
	if r := m.reloading; r != nil && r.file == file {
		if r.calls[name]++; r.calls[name] <= len(done[name]) {
			earlier := done[name][r.calls[name]-1]
			c.function.repeated(c, earlier)
			return c.give(earlier)
		}
	}
	results := c.function.run(c)
	result := lua.LNil
	if results > 0 {
		result = c.L.Get(-results)
	}
	done[name] = append(done[name], result)
	return results
}

// Reload runs a changed script again, keeping the game's state. It reports false for a file that the
// game has not loaded. After an error the old version runs on.
func (m *Machine) Reload(file string) (known bool, err error) {
	oldSource, oldHooks := m.sources[file], m.hooksFrom(file)
	r := &reload{file: file, calls: map[string]int{}}
	m.vm.Refill()
	err = m.stage.Do(func() (err error) {
		m.reloading, m.loading = r, true
		defer func() { m.reloading, m.loading = nil, false }()
		known, err = m.vm.Reload(file)
		return m.explain(err)
	})
	newHooks := slices.DeleteFunc(m.hooksFrom(file), func(t *task) bool { return slices.Contains(oldHooks, t) })
	if err != nil || !known {
		for _, undo := range slices.Backward(r.undo) {
			undo()
		}
		m.replaceHooks(newHooks, nil)
		m.sources[file] = oldSource
		return known, err
	}
	m.replaceHooks(oldHooks, newHooks)
	for _, commit := range r.commit {
		commit()
	}
	m.dropEffects(r)
	return true, m.stage.Do(func() error { return m.redrawTextLevels(file, oldSource) })
}

func (m *Machine) hooksFrom(file string) []*task {
	var found []*task
	for _, name := range slices.Sorted(maps.Keys(m.hooks)) {
		for _, t := range m.hooks[name] {
			if t.origin == file && !t.done {
				found = append(found, t)
			}
		}
	}
	return found
}

// replaceHooks ends some hooks, and gives their places among those of other files to the next ones.
func (m *Machine) replaceHooks(old, next []*task) {
	for name, list := range m.hooks {
		at := slices.IndexFunc(list, func(t *task) bool { return slices.Contains(old, t) })
		if at < 0 {
			continue
		}
		isNext := func(t *task) bool { return slices.Contains(next, t) }
		moved := slices.DeleteFunc(slices.Clone(list), func(t *task) bool { return !isNext(t) })
		m.hooks[name] = slices.Insert(slices.DeleteFunc(slices.Clone(list), isNext), at, moved...)
	}
	for _, t := range old {
		t.cancel()
	}
}

// dropEffects stops the timers that the file no longer starts.
func (m *Machine) dropEffects(r *reload) {
	done := m.effects[r.file]
	for _, name := range slices.Sorted(maps.Keys(done)) {
		kept := min(r.calls[name], len(done[name]))
		for _, result := range done[name][kept:] {
			if t, isTask := objectOf[*task](result); isTask {
				t.cancel()
			}
		}
		done[name] = done[name][:kept]
	}
}

var (
	longString    = regexp.MustCompile(`(?s)\[=*\[\n?(.*?)\]=*\]`)
	textLevelCall = regexp.MustCompile(`bound\.text_level\s*\(`)
)

// redrawTextLevels takes in changes to the text levels being played. The hook that loaded one is not
// run again, so its rows and legend are read from the source.
func (m *Machine) redrawTextLevels(file, oldSource string) error {
	for _, s := range m.stage.Scenes {
		drawn := m.textLevels[s]
		if drawn == nil || drawn.level != s.Source {
			continue
		}
		before, after := longString.FindAllStringSubmatchIndex(oldSource, -1), longString.FindAllStringSubmatchIndex(m.sources[file], -1)
		which := slices.IndexFunc(before, func(at []int) bool { return oldSource[at[2]:at[3]] == drawn.text })
		if which < 0 || len(after) != len(before) {
			continue
		}
		source, at := m.sources[file], after[which]
		next := &textLevel{text: source[at[2]:at[3]], legend: drawn.legend, file: file, line: drawn.line}
		if legend := legendAfter(source, at); legend != nil {
			next.legend = legend
		}
		if next.text == drawn.text && maps.Equal(next.legend, drawn.legend) {
			continue
		}
		if err := next.build(source); err != nil {
			return err
		}
		if err := s.Refresh(next.level); err != nil {
			return err
		}
		m.textLevels[s] = next
	}
	return nil
}

var legendEntry = regexp.MustCompile(`(?:\[\s*["'](.)["']\s*\]|\b(\w))\s*=\s*["']([^"']+)["']`)

// legendAfter returns the legend that is written out after a text level's rows, or nil.
func legendAfter(source string, rows []int) map[rune]string {
	calls := textLevelCall.FindAllStringIndex(source[:rows[0]], -1)
	rest, found := strings.CutPrefix(strings.TrimLeft(source[rows[1]:], ", \t\n"), "{")
	table, _, closed := strings.Cut(rest, "}")
	if len(calls) == 0 || strings.TrimSpace(source[calls[len(calls)-1][1]:rows[0]]) != "" || !found || !closed {
		return nil
	}
	legend := map[rune]string{}
	for _, entry := range legendEntry.FindAllStringSubmatch(table, -1) {
		legend[[]rune(entry[1] + entry[2])[0]] = entry[3]
	}
	if len(legend) != strings.Count(table, "=") {
		return nil
	}
	return legend
}
