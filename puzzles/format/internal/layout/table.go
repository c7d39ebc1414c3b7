package layout

import (
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/internal/text"
)

// Table is n×n cells that are still text.
type Table struct {
	size  int
	cells []string // in reading order
	block Block
	rows  []int // the place of each row in block
}

// Size is the number of rows.
func (t Table) Size() int { return t.size }

// lineOf returns the line that has a row.
func (t Table) lineOf(row int) *Line { return &t.block[t.rows[row]] }

// badCell is the error for the cell with this index.
func (t Table) badCell(i int, problem string) error {
	cell := build.NthCell(i, t.size)
	return text.Errorf(t.lineOf(cell.Row).Number, "%s holds %.20q, %s", cell, t.cells[i], problem)
}

// Game reads a grid that came with no word on what it is: clues in numbers or
// letters, or candidates. Its boxes or regions are the ones that its lines show.
func (t Table) Game() (puzzles.Game, error) {
	p, err := puzzles.New(t.size)
	if err != nil {
		return puzzles.Game{}, err
	}
	if err := t.setRegions(&p); err != nil {
		return puzzles.Game{}, err
	}
	g := puzzles.NewGame(p)
	const advice = "a digit or an empty cell: number the digits from 1"
	switch {
	case t.HasCandidates():
		err = t.candidates(g)
	case t.hasLetters() || t.mayBeLetters():
		err = t.letters(p.Givens)
	case slices.Contains(t.cells, "-1") && slices.Contains(t.cells, "0"):
		err = t.badCell(slices.Index(t.cells, "0"), "which beside -1 may be "+advice)
	case t.size > maxFigure && t.zeroIsDigit() && !slices.Contains(t.cells, strconv.Itoa(t.size)):
		err = t.badCell(slices.Index(t.cells, "0"), "which may be "+advice)
	default:
		err = t.Numbers(p.Givens, p.Marks)
	}
	return g, err
}

// Numbers reads each cell as a number, a parity mark, both or nothing, into
// grids of the table's size.
func (t Table) Numbers(digits puzzles.Grid[puzzles.Digit], marks puzzles.Grid[puzzles.Parity]) error {
	digitOf, markOf := digits.Values(), marks.Values()
	for i, cell := range t.cells {
		if isEmpty(cell) {
			continue
		}
		switch cell[len(cell)-1] {
		case 'e', 'E':
			markOf[i], cell = puzzles.Even, cell[:len(cell)-1]
		case 'o', 'O':
			markOf[i], cell = puzzles.Odd, cell[:len(cell)-1]
		}
		number, ok := smallNumber(cell)
		if !ok {
			return t.badCell(i, "which is not a digit, e, o or an empty cell")
		}
		if number > t.size {
			return t.badCell(i, "but the digits end at "+puzzles.Digit(t.size).String())
		}
		digitOf[i] = puzzles.Digit(number)
	}
	return nil
}

// isEmpty reports whether a cell's text stands for no digit. It decides the commonest cells without a search.
func isEmpty(cell string) bool {
	switch len(cell) {
	case 0:
		return true
	case 1:
		return cell[0] == '.' || (cell[0] < '1' || cell[0] > '9') && strings.Contains(empties, cell)
	default:
		return cell == ".." || cell == "--" || cell == "__" || cell == "-1"
	}
}

// smallNumber reads up to three decimal digits. No digits at all are 0.
func smallNumber(s string) (int, bool) {
	number := 0
	for _, b := range []byte(s) {
		if b < '0' || b > '9' {
			return 0, false
		}
		number = 10*number + int(b-'0')
	}
	return number, len(s) <= 3
}

// Pencil reads each cell as a set of digits: "125", or "1/2/15" above 9×9.
func (t Table) Pencil() (puzzles.Grid[puzzles.Digits], error) {
	pencil := puzzles.NewGrid[puzzles.Digits](t.size)
	for i, cell := range t.cells {
		if isEmpty(cell) {
			continue
		}
		digits, ok := t.digitSet(cell)
		if !ok {
			return pencil, t.badCell(i, "which is not a list of different digits of this grid")
		}
		pencil.Values()[i] = digits
	}
	return pencil, nil
}

func (t Table) digitSet(list string) (puzzles.Digits, bool) {
	separator := ""
	if t.size > 9 || strings.Contains(list, "/") {
		separator = "/"
	}
	var set puzzles.Digits
	for name := range strings.SplitSeq(list, separator) {
		number, ok := smallNumber(name)
		if !ok || number < 1 || number > t.size || set.Has(puzzles.Digit(number)) {
			return 0, false
		}
		set |= puzzles.DigitsOf(puzzles.Digit(number))
	}
	return set, set != 0
}

// highlights are the marks that HoDoKu and forum posts put before a cell.
const highlights = "*#@^+-"

// HasCandidates reports whether the grid lists what each open cell could hold, in
// place of leaving it empty. A grid that also has empty cells is taken for one with a
// mistyped digit, unless it marks an entry as SudoCue does, with "u5".
func (t Table) HasCandidates() bool {
	isList := func(cell string) bool {
		isNegative := len(cell) == 2 && cell[0] == '-'
		return len(cell) > 1 && !isNegative && isNumber(strings.TrimLeft(cell, highlights+"u"))
	}
	isOpen := func(cell string) bool { return isEmpty(cell) || strings.ContainsAny(cell, "eoEO") }
	isEntry := func(cell string) bool { return len(cell) == 2 && cell[0] == 'u' }
	return t.size <= maxFigure && slices.ContainsFunc(t.cells, isList) &&
		(!slices.ContainsFunc(t.cells, isOpen) || slices.ContainsFunc(t.cells, isEntry))
}

// candidates reads "5" as a given, "u5" as an entry and "125" as pencil marks.
func (t Table) candidates(g puzzles.Game) error {
	for i, cell := range t.cells {
		if isEmpty(cell) {
			continue
		}
		list, entered := strings.CutPrefix(strings.TrimLeft(cell, highlights), "u")
		digits, ok := t.digitSet(list)
		switch {
		case !ok || entered && len(list) > 1:
			return t.badCell(i, "which is neither a digit of this grid nor a list of them")
		case entered:
			g.Entries.Values()[i] = puzzles.Digit(list[0] - '0')
		case len(list) == 1:
			g.Puzzle.Givens.Values()[i] = puzzles.Digit(list[0] - '0')
		default:
			g.Pencil.Values()[i] = digits
		}
	}
	return nil
}
