package document

import "slices"

// History is the undo and redo of one file. Each edit is a step of its own, unless it is made between
// Begin and End.
type History struct {
	done, undone []*step
	gesture      *step // between Begin and End
	cancelled    bool  // the gesture has been undone, and its remaining edits are dropped
	revision     int
}

// step is a list of swaps. Each exchanges a part of the file with the version that it holds, so running
// it again takes it back.
type step struct {
	name  string
	swaps []func()
}

// Begin starts a stroke or a drag: all edits until End are one step with this name. Call it as the
// button goes down.
func (h *History) Begin(name string) {
	h.End()
	h.gesture = &step{name: name}
}

// End finishes what Begin started, if anything. A gesture that changed nothing leaves no step.
func (h *History) End() {
	if h.gesture != nil && len(h.gesture.swaps) > 0 {
		h.done, h.undone = append(h.done, h.gesture), nil
	}
	h.gesture, h.cancelled = nil, false
}

// Rewind takes back the edits since Begin, and goes on with the gesture. A drag that shows its result as
// it goes, such as a line or a move, rewinds and edits afresh whenever the pointer moves.
func (h *History) Rewind() {
	if h.gesture != nil {
		h.revert(h.gesture)
		h.gesture.swaps = nil
	}
}

// Cancel takes back the edits since Begin, and ignores any more until End.
func (h *History) Cancel() {
	h.Rewind()
	h.cancelled = h.gesture != nil
}

// Dragging reports whether a gesture has begun, and has been neither ended nor cancelled.
func (h *History) Dragging() bool { return h.gesture != nil && !h.cancelled }

// Undo takes back the last step, and reports whether there was one. During a gesture it is Cancel.
func (h *History) Undo() bool {
	if h.Dragging() {
		h.Cancel()
		return true
	}
	last := top(h.done)
	if last != nil {
		h.revert(last)
		h.done, h.undone = h.done[:len(h.done)-1], append(h.undone, last)
	}
	return last != nil
}

// Redo makes the last undone step again, and reports whether it did. During a gesture it does not.
func (h *History) Redo() bool {
	next := top(h.undone)
	if next == nil || h.Dragging() {
		return false
	}
	for _, swap := range next.swaps {
		swap()
	}
	h.revision++
	h.done, h.undone = append(h.done, next), h.undone[:len(h.undone)-1]
	return true
}

// UndoName names the step that Undo would take back, or is "" for none.
func (h *History) UndoName() string { return nameOf(top(h.done)) }

// RedoName names the step that Redo would make, or is "" for none.
func (h *History) RedoName() string { return nameOf(top(h.undone)) }

// Revision goes up with every change, undo and redo included. Refresh panels when it does.
func (h *History) Revision() int { return h.revision }

func (h *History) revert(s *step) {
	for _, swap := range slices.Backward(s.swaps) {
		swap()
		h.revision++
	}
}

// apply makes a change, and records it.
func (h *History) apply(name string, swap func()) {
	if h.cancelled {
		return
	}
	defer h.group(name)()
	swap()
	h.revision++
	h.gesture.swaps = append(h.gesture.swaps, swap)
}

// group makes one step of the changes until end is called, unless they are part of one already.
func (h *History) group(name string) (end func()) {
	if h.gesture != nil {
		return func() {}
	}
	h.Begin(name)
	return h.End
}

func top(steps []*step) *step {
	if len(steps) == 0 {
		return nil
	}
	return steps[len(steps)-1]
}

func nameOf(s *step) string {
	if s == nil {
		return ""
	}
	return s.name
}
