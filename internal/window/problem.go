package window

import (
	"slices"
	"strconv"

	"github.com/bound-engine/bound/geom"
)

// Problem is a fault in a game, as the window shows it.
type Problem struct {
	Place              string // such as "main.lua:12"
	Message, Traceback string
	// Source is some lines of the file, from FirstLine on. Line is the faulty one.
	Source          []string
	FirstLine, Line int
	// Halted stops the ticks, and fills the window with the problem. Otherwise it is a banner over a
	// game that runs on.
	Halted bool
	Note   string // what to do next
}

type rowKind int

const (
	gapRow rowKind = iota
	placeRow
	messageRow
	sourceRow
	faultRow
	tracebackRow
	noteRow
)

// row is one line of a problem as laid out.
type row struct {
	kind   rowKind
	words  string
	number string // of a source line
	// spare says how readily the row is left out for want of room.
	spare int
}

// gutter is the columns that a source line's number takes.
const gutter = 7

// layOut wraps a problem to some columns, and drops what matters least until it fits some lines.
func (p *Problem) layOut(columns, lines int) []row {
	var rows []row
	add := func(kind rowKind, text string, spare, step int) {
		for i, words := range wrap(text, columns) {
			if text != "" {
				rows = append(rows, row{kind: kind, words: words, spare: spare + i*step})
			}
		}
	}
	gap := func(needed bool) {
		if needed && p.Halted {
			rows = append(rows, row{spare: 9})
		}
	}
	add(placeRow, p.heading(), 0, 8)
	add(messageRow, p.Message, 0, 1)
	gap(len(p.Source) > 0)
	for i, text := range p.Source {
		line := p.FirstLine + i
		kind, spare := sourceRow, 10+4*max(line-p.Line, p.Line-line)
		if line == p.Line {
			kind, spare = faultRow, 2
		} else if !p.Halted {
			continue
		}
		number := strconv.Itoa(line)
		for j, words := range wrap(text, columns-gutter) {
			rows, number = append(rows, row{kind, words, number, spare + 3*j}), ""
		}
	}
	if p.Halted {
		gap(p.Traceback != "")
		add(tracebackRow, p.Traceback, 11, 2)
	}
	gap(p.Note != "")
	add(noteRow, p.Note, 1, 3)
	return trim(rows, lines)
}

func (p *Problem) heading() string {
	switch {
	case p.Place != "":
		return p.Place
	case p.Halted:
		return "The game has stopped"
	}
	return "Problem"
}

// trim keeps the rows that can least be spared, and marks a message or traceback that it cuts short.
func trim(rows []row, lines int) []row {
	if len(rows) <= lines {
		return rows
	}
	order := make([]int, len(rows))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return rows[a].spare - rows[b].spare })
	order = order[:max(lines, 1)]
	slices.Sort(order)
	kept := make([]row, 0, len(order))
	for _, i := range order {
		r := rows[i]
		if (r.kind == messageRow || r.kind == tracebackRow) && i+1 < len(rows) && rows[i+1].kind == r.kind && !slices.Contains(order, i+1) {
			r.words += "…"
		}
		kept = append(kept, r)
	}
	return kept
}

// drawProblem keeps below top, where the console ends.
func drawProblem(p *pen, problem *Problem, top float64) {
	margin, padding := p.column, geom.V(2*p.column, p.line/2)
	width, room, accent := p.size.X-2*margin, p.size.Y/3, amber
	if problem.Halted {
		p.fill(geom.Rect{Max: p.size}, night.faded(0.72))
		padding.Y, accent = p.line*0.8, red
		width, room = min(width, 96*p.column), p.size.Y-top-2*margin-2*padding.Y
	}
	rows := problem.layOut(int((width-2*padding.X)/p.column), int(room/p.line))
	height := float64(len(rows))*p.line + 2*padding.Y
	corner := geom.V((p.size.X-width)/2, p.size.Y-margin-height)
	if problem.Halted {
		corner.Y = top + max(margin, (p.size.Y-top-height)*0.42)
	}
	p.card(geom.R(corner.X, corner.Y, width, height), 0.96)
	p.fill(geom.R(corner.X, corner.Y, 3*p.hair, height), accent)

	at := whole(corner.Add(padding))
	for _, r := range rows {
		r.draw(p, at, width-2*padding.X, accent)
		at.Y += p.line
	}
}

func (r row) draw(p *pen, at geom.Vec, width float64, accent shade) {
	ink := [...]shade{placeRow: accent, messageRow: bright, sourceRow: soft, faultRow: bright, tracebackRow: muted, noteRow: cyan}[r.kind]
	if r.kind == sourceRow || r.kind == faultRow {
		band, numbers := geom.R(at.X, at.Y, width, p.line), muted.faded(0.7)
		if p.fill(band, night); r.kind == faultRow {
			p.fill(band, accent.faded(0.2))
			p.fill(geom.R(at.X, at.Y, 2*p.hair, p.line), accent)
			numbers = accent
		}
		at.X += gutter * p.column
		p.write(at.X-p.width(r.number)-2*p.column, at.Y, r.number, numbers)
	}
	p.write(at.X, at.Y, r.words, ink)
}
