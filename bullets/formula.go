package bullets

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/bound-engine/bound/geom"
	"github.com/bound-engine/bound/internal/fault"
)

// Formula is a number, or arithmetic on $rank, $rand, $i and $n, such as "90 + 60 * $rank".
type Formula string

const (
	maxFormula = 1000 // bytes
	maxNesting = 32
	maxParams  = 16
)

// formula is a Formula in postfix order. The empty one is 0.
type formula []term

// term is an operator, or one of the letters below.
type term struct {
	code   byte
	number float64
}

const (
	termNumber, termParam, termRank, termRand, termRound, termShot = 'k', 'p', 'r', 'x', 'i', 'n'
	termNegate, termSin, termCos                                   = '~', 's', 'c'
)

func constant(x float64) formula { return formula{{termNumber, x}} }

// with returns f and g joined by an operator.
func (f formula) with(operator byte, g formula) formula {
	if len(f) == 0 {
		f = constant(0)
	}
	return append(append(f[:len(f):len(f)], g...), term{code: operator})
}

type formulaParser struct {
	rest   string
	terms  formula
	depth  int
	params bool // $1 and so on are allowed
	err    error
}

func parseFormula(text string, params bool) (formula, error) {
	if len(text) > maxFormula {
		return nil, fmt.Errorf("a formula can have %d characters, and this has %d", maxFormula, len(text))
	}
	p := formulaParser{rest: text, params: params}
	if p.sum(); p.err == nil && p.peek() != 0 || p.err == nil && p.rest != "" {
		p.err = fmt.Errorf("an operator is needed before %.20q", p.rest)
	}
	if p.err != nil {
		return nil, fmt.Errorf("in %.60q, %w", strings.TrimSpace(text), p.err)
	}
	return p.terms, nil
}

func (p *formulaParser) peek() byte {
	if p.rest = strings.TrimSpace(p.rest); p.rest == "" || p.err != nil {
		return 0
	}
	return p.rest[0]
}

func (p *formulaParser) chain(operators string, operand func()) {
	for operand(); strings.IndexByte(operators, p.peek()) >= 0; {
		operator := p.rest[0]
		p.rest = p.rest[1:]
		operand()
		p.terms = append(p.terms, term{code: operator})
	}
}

func (p *formulaParser) sum() { p.chain("+-", func() { p.chain("*/%", p.operand) }) }

func (p *formulaParser) operand() {
	if p.depth++; p.depth > maxNesting {
		p.err = fmt.Errorf("the nesting is over %d deep", maxNesting)
		return
	}
	defer func() { p.depth-- }()
	switch first := p.peek(); first {
	case '-', '+':
		p.rest = p.rest[1:]
		if p.operand(); first == '-' {
			p.terms = append(p.terms, term{code: termNegate})
		}
	case '(':
		p.rest = p.rest[1:]
		if p.sum(); p.peek() == ')' {
			p.rest = p.rest[1:]
		} else if p.err == nil {
			p.err = errors.New(`a ")" is missing`)
		}
	default:
		p.word()
	}
}

func (p *formulaParser) word() {
	end := strings.IndexAny(p.rest+" ", "+-*/%() \t\n")
	// The sign of an exponent is part of its number.
	if end > 1 && end < len(p.rest) && p.rest[0] <= '9' && p.rest[0] != '$' && p.rest[end-1]|0x20 == 'e' && strings.IndexByte("+-", p.rest[end]) >= 0 {
		end += 1 + strings.IndexAny(p.rest[end+1:]+" ", "+-*/%() \t\n")
	}
	word := p.rest[:end]
	p.rest = p.rest[end:]
	names := []string{"$rank", "$rand", "$i", "$n", "sin", "cos"}
	for i, code := range [...]byte{termRank, termRand, termRound, termShot, termSin, termCos} {
		if word == names[i] {
			if word[0] != '$' {
				p.operand()
			}
			p.terms = append(p.terms, term{code: code})
			return
		}
	}
	number, err := strconv.ParseFloat(strings.TrimPrefix(word, "$"), 64)
	switch {
	case word == "":
		p.err = errors.New("a number is missing")
	case strings.Contains(word, ","):
		p.err = fmt.Errorf("%.20q has a comma; write a decimal point", word)
	case err != nil || number-number != 0:
		p.err = fault.Unknown("name", word, names)
	case word[0] != '$':
		p.terms = append(p.terms, term{termNumber, number})
	case !p.params:
		p.err = fmt.Errorf("%.20s is a parameter, which only BulletML has", word)
	case number < 1 || number > maxParams || number != math.Trunc(number):
		p.err = fmt.Errorf("%.20s is no parameter: they run from $1 to $%d", word, maxParams)
	default:
		p.terms = append(p.terms, term{termParam, number - 1})
	}
}

// value works out a formula for a thread.
func (m *machine) value(f formula) float64 {
	if len(f) == 0 {
		return 0
	}
	stack, top := &m.stack, -1
	for _, t := range f {
		switch t.code {
		case '+', '-', '*', '/', '%':
			top--
			stack[top] = arithmetic(t.code, stack[top], stack[top+1])
		case termNegate:
			stack[top] = -stack[top]
		case termSin, termCos:
			if !m.usable(stack[top]) {
				return 0
			}
			direction := geom.Direction(stack[top])
			if stack[top] = direction.X; t.code == termSin {
				stack[top] = direction.Y
			}
		default:
			top++
			stack[top] = m.variable(t)
		}
	}
	if !m.usable(stack[0]) {
		return 0
	}
	return stack[0]
}

func (m *machine) usable(x float64) bool {
	if !(math.Abs(x) <= 1e12) {
		m.fail("has a formula that divides by zero, or gives a number too large")
		return false
	}
	return true
}

func arithmetic(operator byte, a, b float64) float64 {
	switch operator {
	case '+':
		return a + b
	case '-':
		return a - b
	case '*':
		return float64(a * b)
	case '/':
		return a / b
	}
	return math.Mod(a, b)
}

func (m *machine) variable(t term) float64 {
	switch t.code {
	case termParam:
		if at := int(m.base) + int(t.number); at < int(m.top) {
			return m.params[at]
		}
		return 1 // as libbulletml has it
	case termRank:
		return m.field.book.Rank
	case termRand:
		return m.field.random()
	case termShot:
		return float64(m.shot)
	case termRound:
		for i := int(m.depth) - 1; i >= 0; i-- {
			if m.frames[i].times != 0 {
				return float64(m.frames[i].round)
			}
		}
		return 0
	}
	return t.number
}
