package format

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// sideOf returns n if a puzzle can have n² = cells cells, and otherwise 0.
func sideOf(cells int) int {
	n := int(math.Sqrt(float64(cells)))
	if n*n != cells || n < puzzles.MinSize || n > puzzles.MaxSize {
		return 0
	}
	return n
}

// parseOneLine reads n² characters from "1-9.0eo". A large file is nothing but
// such lines, so this is the short way past all other detection.
func parseOneLine(line string) (puzzles.Game, bool) {
	n := sideOf(len(line))
	if n == 0 || n > 9 {
		return puzzles.Game{}, false
	}
	var digits [9 * 9]puzzles.Digit
	var marks [9 * 9]puzzles.Parity
	for i, b := range []byte(line) {
		// '.', '/' and '0' are neighbours, so one test takes dots and digits alike.
		switch {
		case b-'.' <= byte(n)+2 && b != '/':
			digits[i] = puzzles.Digit(max(b, '0') - '0')
		case b == 'e':
			marks[i] = puzzles.Even
		case b == 'o':
			marks[i] = puzzles.Odd
		default:
			return puzzles.Game{}, false
		}
	}
	p, err := puzzles.New(n)
	copy(p.Givens.Values(), digits[:])
	copy(p.Marks.Values(), marks[:])
	return puzzles.NewGame(p), err == nil
}

// parseCells reads a whole puzzle from one line in any notation.
func parseCells(cells string, line int) (puzzles.Game, error) {
	if game, ok := parseOneLine(cells); ok {
		return game, nil
	}
	scanned := scan(cells, line)
	if scanned.Kind == layout.Doubtful && scanned.Holds(9*9) {
		scanned.Kind = layout.Row
	}
	game, err := tableGame(layout.Block{scanned})
	if err != nil {
		return game, whyNotOneLine(scanned)
	}
	return game, nil
}

func scan(s string, line int) layout.Line { return layout.Scan(text.Line{Text: s, Number: line}) }

// sendOneLine sends a puzzle that took one line of the given length.
func (r *reader) sendOneLine(item Item, length int, err error) {
	if len(r.open) > 0 || len(r.held) > 0 {
		r.closeGrid()
		r.release()
	}
	if words := r.heading.words; len(words) > 0 {
		if r.headsOneLine() {
			r.heading.lastTitle, r.heading.comments = words[0].text, nil
			if r.sent == 0 {
				item.Warnings = append(item.Warnings, fmt.Sprintf("line %d was read as a title: %.60q", words[0].Number, words[0].text))
			}
			r.heading.giveTo(&item)
		} else {
			r.refuseEach(words)
		}
	}
	r.heading.words, r.heading.comments = nil, nil
	if r.inRuns && err == nil {
		r.takeRun(&item)
	}
	r.send(item, err)
	r.lastLine = length
}

// mayBeRow is true for a one-line 4×4 or 5×5 puzzle that could as well be a
// row of a 16×16 or 25×25 grid. No row repeats a digit, and none comes
// directly after a one-line puzzle of its own length.
func (r *reader) mayBeRow(cells string) bool {
	if len(cells) > puzzles.MaxSize {
		return false
	}
	if len(r.open) > 0 {
		return true
	}
	return r.lastLine != len(cells) && !repeatsDigit(cells)
}

func repeatsDigit(cells string) bool {
	for i, b := range []byte(cells) {
		if '1' <= b && b <= '9' && strings.IndexByte(cells[:i], b) >= 0 {
			return true
		}
	}
	return false
}

// smallPuzzle returns the line's text if it reads as a 4×4 or 5×5 puzzle.
func smallPuzzle(line layout.Line) (string, bool) {
	cells := strings.TrimSpace(line.Text)
	n := sideOf(len(cells))
	allowed := "12345"[:min(n, 5)] + ".0_-*?xXeoEO"
	return cells, line.Kind == layout.Row && n != 0 && n <= 5 && strings.Trim(cells, allowed) == ""
}

// isListOfSmall reports whether the rows of a block are small one-line puzzles,
// perhaps with a few damaged ones, and whether they could not be a grid.
func isListOfSmall(block layout.Block) (may, must bool) {
	small, repeats := 0, false
	for _, line := range block {
		cells, ok := smallPuzzle(line)
		if ok {
			small, repeats = small+1, repeats || repeatsDigit(cells)
		} else if line.Kind != layout.Blank && (line.Kind != layout.Row || strings.ContainsAny(strings.ToUpper(cells), "ABCDF")) {
			return false, false
		}
	}
	rows := block.Count(layout.Row)
	may = small > 0 && 2*small >= rows && (small == rows || rows != block.Width())
	return may, may && (repeats || rows > block.Width())
}

func isFieldBreak(r rune) bool {
	switch r {
	case ' ', '\t', ',', ';', '|', ':', '"', '\'':
		return true
	default:
		return false
	}
}

// appendFields splits a line by bytes, which in a large file is much quicker than by runes.
func appendFields(fields []string, line string) []string {
	start := 0
	for i := range len(line) {
		if b := line[i]; b-'.' > '9'-'.' && isFieldBreak(rune(b)) {
			if start < i {
				fields = append(fields, line[start:i])
			}
			start = i + 1
		}
	}
	if start < len(line) {
		fields = append(fields, line[start:])
	}
	return fields
}

// parseRecord finds the puzzle on a line with other columns, such as a hash, a
// rating or the solution. It returns false if no field is long enough to be one.
func parseRecord(line text.Line) (item Item, isRecord bool, err error) {
	item.Line = line.Number
	fields := appendFields(make([]string, 0, 16), line.Text)
	games := make([]puzzles.Game, 0, 2)
	for _, field := range fields {
		game, ok := parseOneLine(field)
		switch {
		case ok && (len(field) > puzzles.MaxSize || len(fields) <= 3 && strings.ContainsAny(line.Text, ",;\t")):
		case len(field) <= puzzles.MaxSize || strings.ContainsAny(field, "│┃║[(") || scan(field, 0).Kind != layout.Row || isHash(field):
			continue
		default:
			game, err = parseCells(field, line.Number)
			if err != nil {
				return item, true, err
			}
		}
		games = append(games, game)
	}
	if len(games) == 0 {
		return item, false, nil
	}
	if len(games) == 2 && solves(games[0].Puzzle.Givens, games[1].Puzzle) {
		slices.Reverse(games)
	}
	item.Game = games[0]
	switch {
	case len(games) == 2 && solves(games[1].Puzzle.Givens, games[0].Puzzle):
		item.Solution = games[1].Puzzle.Givens
	case len(games) > 1:
		err = errors.New("the line holds several grids that are not a puzzle and its solution")
	}
	return item, true, err
}

// withoutColumns returns the cells alone of a one-line puzzle that has a rating or the like beside it.
func withoutColumns(line string) string {
	if len(line) <= 6*6 || !strings.ContainsFunc(line, isFieldBreak) {
		return line
	}
	item, isRecord, err := parseRecord(text.Line{Text: line})
	if !isRecord || err != nil {
		return line
	}
	if cells, err := writeOneLine(item.Game); err == nil {
		return strings.TrimSpace(cells)
	}
	return line
}

// isHash is true for the hexadecimal of an MD5, SHA-1 or SHA-256 sum.
func isHash(field string) bool {
	return slices.Contains([]int{32, 40, 64}, len(field)) && strings.ContainsAny(field, "abcdf") &&
		strings.Trim(field, "0123456789abcdef") == ""
}

// solves reports whether digits fill the grid and keep p's givens.
func solves(digits puzzles.Grid[puzzles.Digit], p puzzles.Puzzle) bool {
	return digits.Filled() == len(digits.Values()) && extends(digits, p.Givens)
}

// extends reports whether more has every digit of fewer.
func extends(more, fewer puzzles.Grid[puzzles.Digit]) bool {
	return slices.EqualFunc(more.Values(), fewer.Values(), func(m, f puzzles.Digit) bool { return f == 0 || f == m })
}

// takeRecord sends the puzzle of a line with several columns, if it is one.
func (r *reader) takeRecord(line text.Line) bool {
	if len(line.Text) < puzzles.MinSize*puzzles.MinSize {
		return false
	}
	item, isRecord, err := parseRecord(line)
	if !isRecord {
		return false
	}
	hasColumns := strings.ContainsFunc(strings.TrimSpace(line.Text), isFieldBreak)
	if hasColumns && r.sent == 0 && len(r.open)+len(r.held) == 0 && r.headsOneLine() {
		item.overlong = r.heading.overlong()
		r.heading.words = nil // the names of the columns
	}
	if givens := item.Game.Puzzle.Givens; err == nil && hasColumns && item.Solution.Size() == 0 &&
		givens.Filled() == len(givens.Values()) && (r.hasSolutions || strings.ContainsAny(line.Text[:1], ",;\t")) {
		err = errors.New("the line has a solution but no puzzle")
	}
	r.hasSolutions = r.hasSolutions || item.Solution.Size() != 0
	r.sendCells(item, line.Text, err)
	return true
}

func writeOneLine(g puzzles.Game) (string, error) {
	p := g.Puzzle
	if n := p.Size(); n > 9 {
		return "", fmt.Errorf("the %s format ends at 9×9, and this puzzle is %d×%[2]d: use %s", Line, n, ODK)
	}
	var lost losses
	lost.addRegions(p)
	lost.addRules(p)
	lost.addUnderGivens(p, "the parity mark", func(c puzzles.Cell) bool { return p.Marks.At(c) != puzzles.Unmarked })
	lost.addProgress(g)
	if err := lost.refuse(Line); err != nil {
		return "", err
	}
	var out strings.Builder
	for c, given := range p.Givens.All() {
		out.WriteString(cellToken(given, p.Marks.At(c)))
	}
	return out.String() + "\n", nil
}
