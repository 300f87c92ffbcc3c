package bullets

const (
	maxTracks = 8
	maxOps    = 100_000

	nowhere   = -1 // as an op's target
	inherited = -1 // as an op's kind
)

// Pattern is steps or BulletML, compiled. It is no part of the API.
type Pattern struct {
	name, file    string
	line, defined int
	code          []op
	tracks        []int32 // where each starts
}

type opcode uint8

// A shot is opReady, then any of opDirection and opSpeed, then opLaunch.
const (
	opReturn opcode = iota
	opCall
	opJump
	opRepeat // target is past its opNext
	opNext   // target is the start of the body
	opWait
	opReady
	opDirection
	opSpeed
	opLaunch // target is the bullet's own steps
	opChangeDirection
	opChangeSpeed
	opAccelerateX
	opAccelerateY
	opVanish
)

// op is one instruction. Its angles are Bound's, its times ticks, and its speeds pixels a tick.
type op struct {
	code   opcode
	basis  Basis
	kind   int32
	target int32
	line   int // in a BulletML file
	value  formula
	ticks  formula
	args   []formula
	volley *volley
}

// volley is the shots of a Step.
type volley struct {
	shape                           Action
	count, arc, speed, x, y, radius formula
}

func (p *Pattern) here() int32 { return int32(len(p.code)) }

func (p *Pattern) emit(o op) int32 {
	p.code = append(p.code, o)
	return p.here() - 1
}

// repeat emits a loop round whatever body emits.
func (p *Pattern) repeat(times formula, line int, body func()) {
	start := p.emit(op{code: opRepeat, value: times, line: line})
	body()
	p.emit(op{code: opNext, target: start + 1, line: line})
	p.code[start].target = p.here()
}
