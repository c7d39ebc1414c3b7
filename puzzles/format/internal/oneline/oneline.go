// Package oneline reads and writes a puzzle whose cells are all on one line:
//
//	..3.2.6..9..3.5..1..18.64....81.29..7.......8..67.82....26.95..8..2.3..9..5.1.3..
//
// It looks at one line alone. What depends on the lines around it is in package typed.
package oneline

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/loss"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/internal/text"
)

// ParsePlain reads n² characters from "1-9.0eo", for n up to 9. A long file is nothing
// but such lines, so this is the fast path past all other detection.
func ParsePlain(line string) (puzzles.Game, bool) {
	n := build.SideOf(len(line))
	if n == 0 || n > build.ClassicSize {
		return puzzles.Game{}, false
	}
	var digits [build.ClassicCells]puzzles.Digit
	var marks [build.ClassicCells]puzzles.Parity
	// In ASCII, '.', '/' and '0' are neighbours. One test of a range takes dots and
	// digits alike, so the processor need not guess which of them comes next.
	lastInRange := byte(n) + ('0' - '.')
	for i, b := range []byte(line) {
		switch {
		case b-'.' <= lastInRange && b != '/':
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

// Parse reads a whole puzzle in any notation from the line with this number.
func Parse(cells string, line int) (puzzles.Game, error) {
	if game, ok := ParsePlain(cells); ok {
		return game, nil
	}
	scanned := layout.ScanText(cells, line)
	if scanned.Kind == layout.Doubtful && scanned.Holds(build.ClassicCells) {
		scanned.Kind = layout.Row // an empty grid
	}
	game, err := layout.Block{scanned}.Game()
	if err != nil {
		return game, WhyNot(scanned)
	}
	return game, nil
}

// OnlyCells reports whether s is cells and nothing else, with one character to each and no spaces.
func OnlyCells(s string) bool { return s != "" && text.ConsistsOf(s, "0123456789.eo_-*xX?") }

// WhyNot explains a line that stands alone and is no puzzle.
func WhyNot(line layout.Line) error {
	if line.Overlong {
		return overlong.Error(line.Number)
	}
	written := strings.TrimSpace(line.Text)
	if line.Kind == layout.Words {
		return fmt.Errorf("%.40q is not a puzzle in any format that oddoku reads", written)
	}
	cells := line.Width()
	// A long first column is the puzzle. The others, such as a rating, do not count as cells.
	columns := strings.FieldsFunc(written, IsColumnBreak)
	if len(columns) > 0 && len(columns[0]) > puzzles.MaxSize {
		written = columns[0]
		cells = utf8.RuneCountInString(written)
	}
	if cells > puzzles.MaxSize*puzzles.MaxSize {
		return fmt.Errorf("the line has %d cells, above the limit of %d×%[2]d", cells, puzzles.MaxSize)
	}
	alone := layout.ScanText(written, line.Number)
	if _, err := (layout.Block{alone}).Game(); err != nil && build.SideOf(cells) != 0 {
		return err
	}
	if cells == 1 {
		return errors.New("one cell is not a puzzle: a 9×9 has 81")
	}
	return fmt.Errorf(
		"the line has %d cells, expected 81 for a 9×9 puzzle or the square of another size from %d to %d%s",
		cells, puzzles.MinSize, puzzles.MaxSize, alone.FirstNonCell())
}

// Write returns a game as one line, or says what that would lose.
func Write(g puzzles.Game) (string, error) {
	p := g.Puzzle
	if n := p.Size(); n > build.ClassicSize {
		return "", fmt.Errorf("the line format ends at 9×9, and this puzzle is %d×%[1]d: use odk", n)
	}
	var lost loss.List
	lost.AddRegions(p)
	lost.AddRules(p)
	isMarked := func(c puzzles.Cell) bool { return p.Marks.At(c) != puzzles.Unmarked }
	lost.AddUnderGivens(p, "the parity mark", isMarked)
	lost.AddProgress(g)
	if err := lost.Refuse("line"); err != nil {
		return "", err
	}
	var out strings.Builder
	for c, given := range p.Givens.All() {
		out.WriteString(layout.CellToken(given, p.Marks.At(c)))
	}
	return out.String() + "\n", nil
}
