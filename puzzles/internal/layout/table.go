package layout

import (
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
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

// fault blames the cell with this index.
func (t Table) fault(i int, problem string) error {
	cell := puzzles.Cell{Row: i / t.size, Col: i % t.size}
	return text.Errorf(t.block[t.rows[cell.Row]].Number, "%s holds %.20q, %s", cell, t.cells[i], problem)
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
			return t.fault(i, "which is not a digit, e, o or an empty cell")
		}
		if number > t.size {
			return t.fault(i, "but the digits end at "+puzzles.Digit(t.size).String())
		}
		digitOf[i] = puzzles.Digit(number)
	}
	return nil
}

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

// Regions reads each cell as a label, or "." for none. Labels that are all
// numbers from 1 to n keep them; others are numbered as they first appear.
func (t Table) Regions() (puzzles.Grid[puzzles.Region], error) {
	regions := puzzles.NewGrid[puzzles.Region](t.size)
	regionOf := regions.Values()
	numbered := true
	for i, label := range t.cells {
		if number, ok := smallNumber(label); ok && 1 <= number && number <= t.size {
			regionOf[i] = puzzles.Region(number)
		} else if label != "." {
			numbered = false
		}
	}
	if numbered {
		return regions, nil
	}
	var labels []string
	for i, label := range t.cells {
		if label != "." && label != "" && !slices.Contains(labels, label) {
			labels = append(labels, label)
			if len(labels) > t.size {
				return regions, t.fault(i, "which is a label too many for "+counted(t.size, "region"))
			}
		}
		regionOf[i] = puzzles.Region(slices.Index(labels, label) + 1)
	}
	return regions, nil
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
			return pencil, t.fault(i, "which is not a list of different digits of this grid")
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

// Game reads a grid that came with no word on what it is: clues in numbers or
// letters, or candidates. Its boxes or regions are the ones that its lines show.
func (t Table) Game() (puzzles.Game, error) {
	p, err := puzzles.New(t.size)
	if err != nil {
		return puzzles.Game{}, err
	}
	if err := t.shape(&p); err != nil {
		return puzzles.Game{}, err
	}
	g := puzzles.NewGame(p)
	switch {
	case t.HasCandidates():
		err = t.candidates(g)
	case t.HasLetters() || t.mayBeLetters():
		err = t.Letters(p.Givens)
	case slices.Contains(t.cells, "-1") && slices.Contains(t.cells, "0"):
		err = t.fault(slices.Index(t.cells, "0"), "which beside -1 may be a digit or an empty cell: number the digits from 1")
	case t.size > 9 && t.zeroIsDigit() && !slices.Contains(t.cells, strconv.Itoa(t.size)):
		err = t.fault(slices.Index(t.cells, "0"), "which may be a digit or an empty cell: number the digits from 1")
	default:
		err = t.Numbers(p.Givens, p.Marks)
	}
	return g, err
}

// highlights are the marks that HoDoKu and forum posts put before a cell.
const highlights = "*#@^+-"

// HasCandidates reports whether the grid lists what each open cell could hold,
// in place of leaving it empty.
func (t Table) HasCandidates() bool {
	isList := func(cell string) bool {
		return len(cell) > 1 && (len(cell) > 2 || cell[0] != '-') && isNumber(strings.TrimLeft(cell, highlights+"u"))
	}
	isOpen := func(cell string) bool { return isEmpty(cell) || strings.ContainsAny(cell, "eoEO") }
	isEntry := func(cell string) bool { return len(cell) == 2 && cell[0] == 'u' }
	return t.size <= 9 && slices.ContainsFunc(t.cells, isList) &&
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
			return t.fault(i, "which is neither a digit of this grid nor a list of them")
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
