package layout

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

var float = regexp.MustCompile(`^-?\d\d?([.,]\d*)?([eE][+-]\d+)?$`)

// Plain turns a cell as programs print it into one as people type it: "4.",
// "4.00" and "4.0e+00" are "4", and each language's "nothing" is a dot.
func Plain(cell string) string {
	switch cell {
	case "null", "NULL", "None", "nil", "nan", "NaN", "NA", "<>":
		return "."
	}
	if strings.ContainsAny(cell, ".,+") && float.MatchString(cell) {
		number, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		if err == nil && -1 <= number && number < 100 && number == float64(int(number)) {
			return strconv.Itoa(int(number))
		}
	}
	return cell
}

// plainField leaves "4." alone, which may be two cells unless its whole row is like it.
func plainField(field string) string {
	if strings.HasSuffix(field, ".") {
		return field
	}
	return Plain(field)
}

// isFloats reports whether every cell of the row was printed as a float.
func (l *Line) isFloats() bool {
	isTyped := func(token string) bool { return token != "" && (len(token) == 1 || Plain(token) == token) }
	if len(l.tokens) < puzzles.MinSize || slices.ContainsFunc(l.tokens, isTyped) {
		return false
	}
	return l.isBoxed || !strings.ContainsAny(l.Text, bars) // "1. | 2." is two cells on each side of the bar
}

func (l *Line) convertFloats() {
	for i, token := range l.tokens {
		l.tokens[i] = Plain(token)
	}
	l.chars = 0
}
