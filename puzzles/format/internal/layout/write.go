package layout

import (
	"strings"

	"oddoku/puzzles"
)

// CellToken writes a cell as [Table.Numbers] reads it: ".", "4", "e" or "4e".
func CellToken(digit puzzles.Digit, mark puzzles.Parity) string {
	letter := [...]string{puzzles.Unmarked: "", puzzles.Even: "e", puzzles.Odd: "o"}[mark]
	switch {
	case digit != 0:
		return digit.String() + letter
	case letter != "":
		return letter
	default:
		return "."
	}
}

// JoinDigits writes a set of digits as [Table.Pencil] reads it: "125", or "1/2/15".
func JoinDigits(digits puzzles.Digits, separator string) string {
	var names []string
	for d := range digits.All() {
		names = append(names, d.String())
	}
	return strings.Join(names, separator)
}
