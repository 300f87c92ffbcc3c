package syntax

import (
	"errors"
	"strconv"
	"strings"
)

// Space holds the characters that Lua counts as white space.
const Space = " \t\n\v\f\r"

// ParseNumber reads a decimal or hexadecimal number as Lua's tonumber does, with an optional sign
// and white space around it.
func ParseNumber(text string) (float64, bool) {
	text = strings.Trim(text, Space)
	digits := strings.TrimLeft(text, "+-")
	// strconv also accepts "inf", "nan" and underscores.
	if digits == "" || !isDigit(digits[0]) && digits[0] != '.' || strings.Contains(digits, "_") {
		return 0, false
	}
	if len(digits) > 2 && digits[0] == '0' && digits[1]|0x20 == 'x' && !strings.ContainsAny(digits, "pP") {
		text += "p0"
	}
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil || errors.Is(err, strconv.ErrRange)
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' }

// ParseInteger reads a whole number in a base from 2 to 36.
func ParseInteger(text string, base int) (float64, bool) {
	digits, negative := strings.CutPrefix(strings.Trim(text, Space), "-")
	if !negative {
		digits = strings.TrimPrefix(digits, "+")
	}
	if base == 16 && len(digits) > 2 && digits[0] == '0' && digits[1]|0x20 == 'x' {
		digits = digits[2:]
	}
	number, err := strconv.ParseUint(digits, base, 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return 0, false
	}
	if negative {
		return -float64(number), true
	}
	return float64(number), true
}
