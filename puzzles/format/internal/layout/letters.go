package layout

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// Grids above 9×9 are often written with one symbol to a cell, in one of three
// alphabets. For 16×16 those are 0–F, 1–G and A–P.
const (
	capitals = "ABCDEFGHIJKLMNOPQRSTUVWXY"
	symbols  = text.Figures + capitals
)

// hasLetters reports whether a large grid has a letter that can only be a digit.
// E, O and X may also be parity marks and empty cells.
func (t Table) hasLetters() bool {
	return t.hasOnlySymbols() && slices.ContainsFunc(t.cells, func(cell string) bool {
		return cell != "" && !strings.ContainsAny(cell, "EOXeox") && strings.Contains(capitals, strings.ToUpper(cell))
	})
}

// mayBeLetters is true for a large grid whose only sign of an alphabet is an E
// or O, or a 0 that does not seem to be the empty cell. Drawn marks are no such sign.
func (t Table) mayBeLetters() bool {
	if !t.hasOnlySymbols() || t.block[t.rows[0]].isBoxed {
		return false
	}
	all := strings.Join(t.cells, "")
	return strings.ContainsAny(all, "EOeo") || strings.Contains(all, "0") && strings.ContainsAny(all, "._-*?")
}

func (t Table) hasOnlySymbols() bool {
	return t.size > maxFigure && !slices.ContainsFunc(t.cells, isLong)
}

// letters reads the cells in the one alphabet that has them all. Its symbols
// become the digits from 1 up, in order.
func (t Table) letters(digits puzzles.Grid[puzzles.Digit]) error {
	alphabets := t.possibleAlphabets()
	var fitting []string
	furthest := 0 // the cell at which the best alphabet fails
	for _, alphabet := range alphabets {
		misfit := slices.IndexFunc(t.cells, func(cell string) bool {
			return !isEmpty(cell) && !strings.Contains(alphabet, strings.ToUpper(cell))
		})
		furthest = max(furthest, misfit)
		if misfit < 0 {
			fitting = append(fitting, alphabet)
		}
	}
	if len(fitting) == 0 {
		return t.badCell(furthest, "but the other cells use "+alphabetNames(alphabets))
	}
	if len(fitting) > 1 {
		return text.Errorf(t.lineOf(0).Number,
			`the digits could be %s: write them as numbers, under a line "grid:"`, alphabetNames(fitting))
	}
	for i, cell := range t.cells {
		if cell != "" {
			// The mark of an empty cell is not in the alphabet, so it comes out as 0.
			digits.Values()[i] = puzzles.Digit(strings.Index(fitting[0], strings.ToUpper(cell)) + 1)
		}
	}
	return nil
}

// possibleAlphabets lists the alphabets that agree with what the grid means by 0.
func (t Table) possibleAlphabets() []string {
	fromZero := symbols[:t.size]
	fromOne := symbols[1 : t.size+1]
	fromA := capitals[:t.size]
	switch {
	case t.zeroIsDigit():
		return []string{fromZero}
	case slices.Contains(t.cells, "0"):
		return []string{fromOne, fromA}
	default:
		return []string{fromOne, fromA, fromZero}
	}
}

// zeroIsDigit is true if there is a 0, and either something else stands for
// the empty cell or the grid is full, with one 0 in each row.
func (t Table) zeroIsDigit() bool {
	if !slices.Contains(t.cells, "0") {
		return false
	}
	xIsDigit := strings.Contains(capitals[:t.size], "X")
	isOtherEmpty := func(cell string) bool {
		return cell != "0" && isEmpty(cell) && (!xIsDigit || !strings.EqualFold(cell, "x"))
	}
	if slices.ContainsFunc(t.cells, isOtherEmpty) {
		return true
	}
	for row := range slices.Chunk(t.cells, t.size) {
		all := strings.ToUpper(strings.Join(row, ""))
		if strings.Count(all, "0") != 1 || !text.ConsistsOf(all, symbols[:t.size]) {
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
