package layout

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// symbols holds the three alphabets in use: from 0, from 1 and from A.
const symbols = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXY"

// HasLetters reports whether a large grid has letters for digits.
func (t Table) HasLetters() bool {
	return t.hasOnlySymbols() && slices.ContainsFunc(t.cells, func(cell string) bool {
		return cell != "" && !strings.ContainsAny(cell, "EOXeox") && strings.Contains(symbols[10:], strings.ToUpper(cell))
	})
}

// mayBeLetters is true for a large grid whose only sign of an alphabet is an E
// or O, or a 0 that does not seem to be the empty cell. Drawn marks are no such sign.
func (t Table) mayBeLetters() bool {
	if !t.hasOnlySymbols() || t.block[t.rows[0]].boxed {
		return false
	}
	all := strings.Join(t.cells, "")
	return strings.ContainsAny(all, "EOeo") || strings.Contains(all, "0") && strings.ContainsAny(all, "._-*?")
}

func (t Table) hasOnlySymbols() bool {
	return t.size > 9 && !slices.ContainsFunc(t.cells, func(cell string) bool { return len(cell) > 1 })
}

// Letters reads the cells in the one alphabet that has them all. Its symbols
// become the digits from 1 up, in order.
func (t Table) Letters(digits puzzles.Grid[puzzles.Digit]) error {
	fromZero := symbols[:t.size]
	fromOne := symbols[1:][:t.size]
	fromA := symbols[10:][:t.size]
	alphabets := []string{fromOne, fromA, fromZero}
	if t.zeroIsDigit() {
		alphabets = []string{fromZero}
	} else if slices.Contains(t.cells, "0") {
		alphabets = alphabets[:2]
	}

	var fitting []string
	furthest := 0 // the cell at which the best alphabet fails
	for _, alphabet := range alphabets {
		stranger := slices.IndexFunc(t.cells, func(cell string) bool {
			return !isEmpty(cell) && !strings.Contains(alphabet, strings.ToUpper(cell))
		})
		furthest = max(furthest, stranger)
		if stranger < 0 {
			fitting = append(fitting, alphabet)
		}
	}
	if len(fitting) == 0 {
		return t.fault(furthest, "but the other cells use "+alphabetNames(alphabets))
	}
	if len(fitting) > 1 {
		return text.Errorf(t.block[t.rows[0]].Number,
			"the digits could be %s: write them as numbers, under a line \"grid:\"", alphabetNames(fitting))
	}
	for i, cell := range t.cells {
		if cell != "" {
			digits.Values()[i] = puzzles.Digit(strings.Index(fitting[0], strings.ToUpper(cell)) + 1)
		}
	}
	return nil
}

// zeroIsDigit is true if there is a 0, and either something else stands for
// the empty cell or the grid is full, with one 0 in each row.
func (t Table) zeroIsDigit() bool {
	if !slices.Contains(t.cells, "0") {
		return false
	}
	xIsDigit := strings.Contains(symbols[10:][:t.size], "X")
	if slices.ContainsFunc(t.cells, func(cell string) bool {
		return cell != "0" && isEmpty(cell) && (!xIsDigit || !strings.EqualFold(cell, "x"))
	}) {
		return true
	}
	for row := range slices.Chunk(t.cells, t.size) {
		all := strings.ToUpper(strings.Join(row, ""))
		if strings.Count(all, "0") != 1 || !consistsOf(all, symbols[:t.size]) {
			return false
		}
	}
	return true
}

func alphabetNames(alphabets []string) string {
	names := make([]string, len(alphabets))
	for i, alphabet := range alphabets {
		names[i] = alphabet[:1] + "–" + alphabet[len(alphabet)-1:]
	}
	return strings.Join(names, " or ")
}
