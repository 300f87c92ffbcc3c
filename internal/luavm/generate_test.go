package luavm_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/bound-engine/bound/geom"
)

// prelude starts every generated program. It hides what is allowed to differ from lua5.1: addresses,
// the sign of zero and of NaN, and the order of pairs.
const prelude = `local function show(...) local t = {} for i = 1, select("#", ...) do local v = select(i, ...)
local k = type(v) t[i] = k == "number" and (v ~= v and "nan" or tostring(v + 0)) or k == "string" and ("%q"):format(v)
or (k == "nil" or k == "boolean") and tostring(v) or k end print(table.concat(t, " ")) return ... end
local function tame(x) if type(x) ~= "number" then return x elseif x ~= x or x > 1e9 or x < -1e9 then return 7 end return x + 0 end
local calls = 0 local function count() calls = calls + 1 if calls > 500 then error("enough") end end
local function dump(t) local keys = {} for k in pairs(t) do keys[#keys + 1] = k end
table.sort(keys, function(a, b) return tostring(a) < tostring(b) end) for _, k in ipairs(keys) do show(k, rawget(t, k)) end end
local meta = {} local function object(v) return setmetatable({ v = v }, meta) end
local function plain(o) return type(o) == "table" and rawget(o, "v") or tonumber(o) or 1 end
for _, e in ipairs { "add", "sub", "mul", "div", "mod", "pow", "concat" } do meta["__" .. e] = function(a, b) show(e, a, b) return plain(a) + plain(b) end end
function meta.__unm(a) return plain(a) + 1 end function meta.__call(o, ...) return plain(o), ... end
function meta.__eq(a, b) show("eq") return plain(a) == plain(b) end function meta.__lt(a, b) show("lt") return plain(a) < plain(b) end
function meta.__index(o, k) show("index", k) return plain(o) end function meta.__newindex(o, k, v) show("newindex", k, v) end
function meta.__tostring(o) return "object" end function meta.__len() return 99 end
gn, gs, gb, ga, gl, gr, go, gf = 1, "g", true, nil, { 1, 2, 3 }, { x = 1, y = 2 }, object(1), function(...) return 1, ... end
function gr:method(...) return self.x, ... end
`

// generator writes random programs from a grammar in which <name> stands for one of that rule's
// alternatives. Variables keep to one kind of value, so that most programs run a long way.
type generator struct {
	random  geom.Random
	rules   map[string][]string
	holes   *regexp.Regexp
	scope   []string // a variable's name begins with its kind
	names   int
	depth   int
	context context
}

// context is what the code being written may do.
type context struct{ varargs, breaks, yields bool }

// In each rule, the alternatives before the first blank one do not recurse.
const grammar = `
number: <var n> | <var n> | gn | <small> | <small> | <literal> | | <number> + <number> | <number> - <number> | (<number> - <number>)
 | tame(<number> * <number>) | tame(<number> / <number>) | tame(<number> % <number>) | tame(-(<number>)) | tame(<small> ^ <digit>)
 | #<var l> | #(<string>) | (<var r>.x or 0) | (<var l>[<small>] or 0) | (<bool> and <number> or <number>) | select("#", <values>)
 | (<call>) | <var o> + <number> | tame(<number> <operator> <var o>) | -<var o> | <var o>.field | "<digit>" + <number>
 | tame(math.floor(<number>)) | math.max(<number>, <number>) | (show(<number>)) | (<var o> .. <string>) | <rarely>
small: 0 | 1 | 2 | 3 | 4 | (-1) | (-2)
digit: 0 | 1 | 2 | 3 | 7
literal: 0.5 | 1e2 | 0x10 | 3.25 | .1 | 255 | 1e-3
operator: + | - | * | / | % | ^
comparison: < | <= | > | >= | == | ~=
string: <var s> | gs | "a" | 'b c' | "" | [[long]] | "\65\t\\" | | (<string> .. <string>):sub(1, 20) | ("" .. (<number>) .. <var s>):sub(-20)
 | tostring(0 + (<number>)) | type(<any>) | (<string>):upper() | table.concat(<var l>, ",") | tostring(<var o>) | <rarely>
bool: <var b> | true | false | gb | | <number> <comparison> <number> | <string> <comparison> <string> | not <var a> | not (<bool>)
 | (<bool> and <bool>) | (<bool> or <bool>) | <bool> and <bool> or <bool> | (<any>) == (<any>) | <var o> <comparison> <var o>
any: <var a> | nil | <var n> | <var s> | <var b> | <var l> | <var f> | | <number> | <string> | <bool> | (<any> and <any>) | (<any> or <any>)
 | <var r>.z | (<many>) | <var r>[<key>]
rarely: 1 | | "2" | 2 | 3 | "4" | 5 | 6 | (<var s> and 3) | <wrong>
wrong: ga | <var a> | <var r>.none | <var b> | | <var a>.x | <var r>.none.x | missing() | <var r>:none() | (<var l> .. <var s>) | (function() <var a>[1] = 2 end)() | <var a>() | #<var a> | -<var a>
 | (<var a> .. "x") | ("x" .. <var b> .. "y") | (<var a> < 1) | (<var l> <= <var l>) | <var s> + 1 | 2 ^ <var a> | <var r>.none % 2
key: "z" | "w" | 1 | 2 | 1.5 | true | | <var s> | <small>
call: gf() | | <var f>(<values>) | <var r>:method(<values>) | <var o>(<values>) | <var f> "s" | <var f> { <values> }
many: <dots> | | <call> | unpack(<var l>) | select(<digit> + 1, <values>) | show(<values>) | pcall(<var f>, <values>) | <yield>
values: <any> | <dots> | | <any>, <values> | <many> | <any>, <many> | <many>, <any>
list: {} | { 1, 2, 3 } | | { <number>, <number>; <number>, } | { <number>, unpack(<var l>, 1, math.min(#gl, 0)) } | { (<call>), <number> }
record: { x = 1, method = gr.method } | | { x = <number>, [<key>] = <any>, method = gr.method } | setmetatable({ y = <any> }, { __index = <var r> })
place: <var n> | <var n> | gn | <var r>.x | <var r>["y"]
statement: show(<var n>, <var s>, <var a>) | <var n> = <var n> + 1 | <var n>, <var n> = <var n>, <var n> | | show(<values>) | show(<values>)
 | <local n number> | <local n number> | <local s string> | <local b bool> | <local a any> | <local l list> | <local r record>
 | <local o make> | <local f function> | <locals> | <place> = <number> | <var s> = <string> | <var b> = <bool> | <var a> = <any>
 | <place>, <place> = <number>, <number> | <place>, <var a>, <var a> = <number>, <values> | <var a>, <var a> = <values>
 | <var r>[<var n>], <var n> = <number>, <number> | <var n>, <var r>[<var n>] = <number>, <number> | <var r>, <var r>.x = <record>, <number>
 | <var r>[<key>] = <any> | <var o>[<key>] = <any> | <var o>.field, <var n> = <any>, <number> | dump(<var r>) | dump({ <values> })
 | table.insert(<var l>, <small>) | table.insert(<var l>, 1, <small>) | show(table.remove(<var l>)) | show(table.remove(<var l>, <small>))
 | gl[#gl + 1] = <small> | gl[#gl] = nil | table.sort(<var l>) | table.sort(<var l>, function(a, b) return a > b end) | show(unpack(<var l>))
 | if <bool> then <block> end | if <any> then <block> else <block> end | if <bool> then <block> elseif <bool> then <block> else <block> end
 | do <block> end | <loop> | <loop> | <loop> | if <bool> then <exit> end | if <bool> then <exit> end | <call> | show(<yield>)
 | show(pcall(<function>, <values>)) | show(xpcall(<function>, function(e) show(e) return <var n> end)) | <coroutine> | gf = gf
 | kept[#kept + 1] = <function> | kept[#kept + 1] = function() <var n> = <var n> + 1 return <var n> end
make: object(<small>) | | object(<number>)
throw: error("boom") | error("up", 2) | error("bare", 0) | error({}) | error() | error(<number>) | assert(<any>, "no") | assert(<bool>)

weird: nil | true | {} | "x" | "2" | " 0x10 " | 1.7 | -1.7 | type
index: <small> | <small> | 5 | -3 | 9 | -20 | 100 | <weird>
text: "<letters>" | "<letters><letters>" | "<letters><letters><letters>" | "<letters><letters><letters><letters>" | <weird>
letters: a | ab | aab | B | 12 | 3 | \032 | (a) | ((b)c) | . | - | %% | ] | ^ | \n | \200 | _x | \" | \r
pattern: "<piece>" | "<piece><piece>" | "<piece><piece><piece>" | "^<piece><piece>" | "<piece><piece>$" | ""
piece: <class> | <class><repeat> | <class><repeat> | () | | (<piece>) | (<piece><piece>) | (<class><repeat>)%1 | %b() | %f[%w] | %f[^a] | <broken>
broken: ( | ) | % | [ | [^ | %b | %f | %2 | %0 | * | $ | ^ | [] | [a%]
class: a | b | . | %a | %d | %s | %w | %p | %l | %u | %x | %c | %S | %W | %. | %% | %z | [ab] | [^a] | [a-c] | [%d_] | []] | [^]a] | [a-] | [%a-z] | [+--] | [%]]
repeat: * | + | - | ?
replacement: "x" | "" | "%0%0" | "<%1>" | "%2%1" | "%%" | "%y" | 7 | { a = 1, ab = false, b = "B", [1] = "one", B = {} } | show | string.len | <weird>
flags: <flag> | <flag><flag> | <flag><flag><flag>
flag: <nothing> | <nothing> | <nothing> | - | + | \032 | # | 0
size: <nothing> | <nothing> | 1 | 7 | 12 | .0 | .1 | .3 | 9.2 | .14 | 20.17 | . | .40 | 100
whole: 0 | 1 | -1 | 42 | 255 | -1000 | 3.9 | -3.9 | 2^31 | 2^53 | -2^62 | "12"
real: <whole> | <literal> | <digit>.<digit>5 | 1/3 | -2/3 | 1e15 | 1e14 | 1e100 | 1e-5 | 0.0001 | 1/0 | -1/0 | 5e-324 | <digit>1.<digit>3e<digit> | 1<digit>/7e-1<digit>
numeral: <numeral part> | <numeral part><numeral part> | <numeral part><numeral part><numeral part> | <numeral part><numeral part><numeral part><numeral part>
numeral part: 1 | 0 | 07 | . | e | E2 | - | + | 0x | f | \032 | _ | \n | 9 | z | 0b
items: {} | { 1, 2, 3 } | { "b", "a", "c", "a" } | { 3, 1.5, 2, n = 1 } | { 1, {}, 3 } | { 1, nil, 3 } | { 1, 2, nil } | <weird>
library: (<text>):find(<pattern>) | string.find(<text>, <pattern>, <index>) | string.find(<text>, <text>, <index>, true)
 | string.match(<text>, <pattern>) | string.match(<text>, <pattern>, <index>) | string.gsub(<text>, <pattern>, <replacement>)
 | string.gsub(<text>, <pattern>, <replacement>, <index>) | all(string.gmatch(<text>, <pattern>)) | string.sub(<text>, <index>, <index>)
 | (<text>):sub(<index>) | string.byte(<text>, <index>, <index>) | string.byte(<text>, <index>) | string.char(<index>, 65) | string.rep(<text>, <index>)
 | string.reverse(<text>), string.len(<text>) | string.upper(<text>), string.lower(<text>) | <text> <comparison> <text>
 | ("%<flags><size>d|%<flags><size>i"):format(<whole>, <whole>) | ("%<flags><size>x|%<flags><size>X"):format(<whole>, <whole>)
 | ("%<flags><size>o|%<flags><size>u"):format(<whole>, <whole>) | ("%<flags><size>f|%<flags><size>e"):format(<real>, <real>)
 | ("%<flags><size>g|%<flags><size>G"):format(<real>, <real>) | ("%<flags><size>s|%q|%<flags><size>c"):format(<text>, <text>, 65)
 | string.format("%<letters>", 1) | string.format("%d %s", <index>) | tostring(<real>), (<real>) .. "", ("%g"):format(999999.7), 99999999999999.9 | tonumber("<numeral>") | "<numeral>" + 0 | - "<numeral>"
 | tonumber("<digit><digit>", <index>), tonumber(" fF ", 16), tonumber("z<digit>", 36) | tonumber(<weird>) | <real> % <real>, math.fmod(<real>, <real>)
 | math.floor(<real>), math.ceil(<real>), math.abs(<real>), math.sqrt(<real>) | math.modf(<real>) | math.frexp(<real>) | math.ldexp(<real>, <index>)
 | math.min(<real>, <index>), math.max(<index>, <real>) | math.deg(<real>), math.rad(<real>) | <small> ^ <small>, math.pow(2, <index>)
 | ("%.10g %.10g %.10g"):format(math.sin(<literal>), math.exp(<literal>), math.atan2(<small>, <literal>)) | math.random(0) | math.random(2, 1)
 | table.concat(<items>, <text>) | table.concat(<items>, "-", <index>, <index>) | unpack(<items>, <index>, <small>) | unpack(<items>) | #<items>
 | table.maxn(<items>), table.getn(<items>) | changed(table.insert, { 1, 2, 3 }, <index>, "x") | changed(table.remove, { 1, 2, 3 }, <index>)
 | changed(table.insert, { 1 }, <weird>) | changed(table.insert, {}, 1, 2, 3) | changed(table.sort, { <real>, <literal>, 2, 1 } , nil)
 | select(<index>, 1, 2, 3) | all(ipairs(<items>)) | next({}, nil), next({ 5 }), next({ 5 }, <weird>) | rawget(<items>, <index>), rawequal(<weird>, <weird>)
 | rawset(<items>, <weird>, 1) | getmetatable(setmetatable(<items>, <weird>)) | setmetatable(setmetatable({}, { __metatable = 1 }), {})
 | assert(<weird>, <weird>) | error(<weird>, <digit>) | pcall(<weird>) | xpcall(error, <weird>) | type(), 1 | tostring() | coroutine.resume(<weird>)
 | coroutine.wrap(<text> == 1) | loadstring("return <numeral>") | loadstring("<letters><letters>", "=x") | getfenv(<weird>) == nil
 | setfenv(function() return x end, { x = <real> })() | setmetatable({}, { __index = <weird> }).len | setmetatable({}, { __call = <weird> })()
`

func newGenerator(seed int) *generator {
	g := &generator{random: geom.Random(seed), rules: map[string][]string{}, holes: regexp.MustCompile(`<[a-z][a-z ]*>`)}
	for line := range strings.Lines(strings.ReplaceAll(grammar, "\n |", " |")) {
		if name, alternatives, ok := strings.Cut(strings.TrimSpace(line), ": "); ok {
			g.rules[name] = strings.Split(strings.ReplaceAll(alternatives, "| |", "|  |"), " | ")
		}
	}
	return g
}

func (g *generator) pick(choices []string) string { return choices[g.random.Int(len(choices))] }

func (g *generator) expand(template string) string {
	return g.holes.ReplaceAllStringFunc(template, func(hole string) string { return g.fill(hole[1 : len(hole)-1]) })
}

func (g *generator) fill(hole string) string {
	g.depth++
	defer func() { g.depth-- }()
	if choices, ok := g.rules[hole]; ok {
		if leaves := slices.Index(choices, ""); leaves >= 0 && g.depth > 2+g.random.Int(9) {
			choices = choices[:leaves]
		}
		for {
			if choice := g.pick(choices); choice != "" {
				return g.expand(choice)
			}
		}
	}
	switch words := strings.Fields(hole); words[0] {
	case "var":
		candidates := slices.DeleteFunc(slices.Clone(g.scope), func(name string) bool { return name[:1] != words[1] })
		if len(candidates) == 0 || g.random.Int(10) == 0 {
			return "g" + words[1]
		}
		return g.pick(candidates[max(len(candidates)-4, 0):])
	case "local":
		value := g.fill(words[2])
		return "local " + g.declare(words[1]) + " = " + value
	case "locals":
		values := g.fill("values")
		return fmt.Sprintf("local %s, %s, %s = %s", g.declare("a"), g.declare("a"), g.declare("a"), values)
	case "block":
		return g.block(g.context, "")
	case "function":
		return g.function(false)
	case "loop":
		return g.loop()
	case "coroutine":
		return g.expand(g.pick([]string{
			"do local c = coroutine.create(<body>) for i = 1, 3 do show(coroutine.resume(c, <values>)) show(coroutine.status(c)) end end",
			"do local w = coroutine.wrap(<body>) show(pcall(w, <values>)) show(pcall(w, 1, 2)) show(w()) end",
		}))
	case "exit":
		return g.either(g.context.breaks, "break", g.pick([]string{"return <number>, <values>", "return <call>", "<throw>"}))
	case "dots":
		return g.either(g.context.varargs, "...", "gn")
	case "yield":
		return g.either(g.context.yields, "coroutine.yield(<values>)", "gf(<any>)")
	case "body":
		return g.function(true)
	case "nothing":
		return ""
	}
	panic("no rule for " + hole)
}

func (g *generator) either(allowed bool, template, otherwise string) string {
	if !allowed {
		template = otherwise
	}
	return g.expand(template)
}

func (g *generator) declare(kind string) string {
	g.names++
	name := fmt.Sprint(kind, g.names%12) // so that some shadow others
	g.scope = append(g.scope, name)
	return name
}

// block writes statements and then last, which can see their locals.
func (g *generator) block(inside context, last string) string {
	scope, outside := len(g.scope), g.context
	defer func() { g.scope, g.context = g.scope[:scope], outside }()
	g.context = inside
	text := "\n"
	for range 1 + g.random.Int(max(9-g.depth, 2)) {
		text += g.fill("statement") + ";\n"
	}
	return text + g.expand(last)
}

func (g *generator) function(yields bool) string {
	scope, outside := len(g.scope), g.context
	defer func() { g.scope, g.context = g.scope[:scope], outside }()
	var parameters []string
	for range g.random.Int(3) {
		parameters = append(parameters, g.declare("a"))
	}
	inside := context{varargs: g.random.Int(2) == 0, yields: yields}
	if g.context = inside; inside.varargs {
		parameters = append(parameters, "...")
	}
	last := g.pick([]string{"return <number>", "return <number>, <values>", "return <call>"})
	first := g.expand(g.pick([]string{"", "<local n small> <local n literal>;", "<local n number> <local r record> <local s string>;"}))
	return "function(" + strings.Join(parameters, ", ") + ") count() " + first + g.block(inside, last) + " end"
}

func (g *generator) loop() string {
	scope, inside := len(g.scope), g.context
	defer func() { g.scope = g.scope[:scope] }()
	inside.breaks = true
	switch g.random.Int(5) {
	case 0:
		return g.expand("do local i = 0 while i < 3 and (<bool> or i < 1) do i = i + 1") + g.block(inside, "") + "end end"
	case 1:
		return "do local i = 0 repeat i = i + 1" + g.block(inside, "until i > 2 or <bool>") + " end"
	case 2:
		source := g.expand("ipairs({ unpack(<var l>, 1, 3) })")
		return "for " + g.declare("n") + ", " + g.declare("n") + " in " + source + " do" + g.block(inside, "") + "end"
	case 3:
		source := g.expand("function(last, i) if i < last then return i + 1, <var a> end end, <digit>, 0")
		return "for " + g.declare("n") + ", " + g.declare("a") + " in " + source + " do" + g.block(inside, "") + "end"
	}
	bounds := g.expand(g.pick([]string{"1, <small>", "3, <small>, -1", "<small>, 1, 0.75"}))
	return "for " + g.declare("n") + " = " + bounds + " do" + g.block(inside, "") + "end"
}

// program exercises the language.
func (g *generator) program() string {
	text := prelude + g.expand("local kept = {} <local n digit> <local n literal> <local o make>\n")
	for range 3 {
		text += "show(pcall(" + g.function(false) + ", 1, nil, 3))\n"
	}
	return text + "do" + g.block(context{}, "") + "end for i = 1, math.min(#kept, 20) do show(pcall(kept[i])) end"
}

// libraryCalls gives the library ordinary and odd arguments.
func (g *generator) libraryCalls() string {
	text := prelude + `local function all(...) for a, b in ... do show(a, b) end end
		local function changed(f, t, ...) show(f(t, ...)) dump(t) end` + "\n"
	for range 60 {
		text += g.expand("show(pcall(function() show(<library>) end))\n")
	}
	return text
}

// typos compiles functions in which one word has been dropped or replaced.
func (g *generator) typos() string {
	text := `local function try(source) print(((select(2, loadstring(source, "=typo")) or "ok"):gsub("near '.-[\\'\"\t].+", ""):gsub("string near.*", ""))) end `
	for range 10 {
		g.depth = 6
		words := strings.Split("return "+g.function(false), " ")
		words[g.random.Int(len(words))] = g.pick([]string{"", "", "end", "(", ")", "=", ",", "..", "'", "[=[", "1x", "{", "local"})
		text += "try [===[" + strings.Join(words, " ") + "]===]\n"
	}
	return text
}
