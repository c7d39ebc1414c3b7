package format

import (
	"fmt"
	"math/bits"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// A line of fewer than 81 cells may be a smaller puzzle, a 9×9 that was cut
// short, or the start of one that was wrapped.

const usualCells = 9 * 9

func isRun(s string) bool { return s != "" && strings.Trim(s, "0123456789.eo_-*xX?") == "" }

// isFragment reports whether a line is too long for a row and may be part of a 9×9.
func (r *reader) isFragment(cells string) bool {
	width := len(cells)
	if width <= puzzles.MaxSize || width >= usualCells || r.lastSide*r.lastSide == width || !isRun(cells) {
		return false
	}
	if scan(cells, 0).Kind != layout.Row {
		return false // a ruled line
	}
	game, err := parseCells(cells, 0)
	return err != nil || mayBeCut(game.Puzzle)
}

// takeFragment reads on from a line that is a fragment, and reports whether it was one.
func (r *reader) takeFragment(line text.Line) bool {
	cells := strings.TrimSpace(line.Text)
	if !r.isFragment(cells) {
		return false
	}
	width := len(cells)
	pieces := []text.Line{line}
	var whole Item
	// A list of whole lines is not wrapped, and its error need not wait for more input.
	for len(cells) < usualCells && (r.lastSide != 9 || r.wrapWidth == width) {
		next, ok := r.lines.Next()
		if !ok {
			break
		}
		more := strings.TrimSpace(next.Text)
		if next.Overlong {
			whole.noteOverlong(next)
			if isRun(startOf(next)) { // it stands for a piece
				cells += strings.Repeat(".", min(width, usualCells-len(cells)))
			}
			continue
		}
		if !isRun(more) || len(more) != min(width, usualCells-len(cells)) {
			if len(more) >= usualCells && isRun(more[:usualCells]) {
				r.lastSide = 9
			}
			r.lines.Back()
			break
		}
		pieces = append(pieces, next)
		cells += more
	}
	if whole.overlong != 0 {
		whole.Line = line.Number
		r.sendOneLine(whole, usualCells, errLineTooLong(whole.overlong))
		return true
	}
	if len(cells) == usualCells {
		pieces = []text.Line{{Text: cells, Number: line.Number}}
		r.wrapWidth = width
	}
	for _, piece := range pieces {
		cells = strings.TrimSpace(piece.Text)
		game, err := parseCells(cells, piece.Number)
		if err != nil && r.lastSide == 9 && sideOf(len(cells)) != 0 {
			err = cutShort(sideOf(len(cells)))
		}
		r.sendCells(Item{Game: game, Line: piece.Number}, piece.Text, err)
	}
	return true
}

// sendCells sends a puzzle that is a line of cells, perhaps among other columns.
func (r *reader) sendCells(item Item, written string, err error) {
	if err == nil {
		n := item.Game.Puzzle.Size()
		switch doubtful := r.lastSide == 9 && 5 < n && n < 9 && mayBeCut(item.Game.Puzzle); {
		case doubtful && !r.mixed:
			err = cutShort(n)
		case doubtful:
			item.Warnings = append(item.Warnings, fmt.Sprintf("the line was read as %d×%[1]d, but may be a 9×9 that is cut short", n))
		default:
			r.mixed = r.mixed || n < 9
			r.lastSide = n
		}
		item.doubtLetterO(strings.Count(written, "O"))
	}
	r.sendOneLine(item, len(written), err)
}

func cutShort(n int) error {
	return fmt.Errorf(`the line is cut short: it has %d of the 81 cells that its neighbours have (if it is meant as %d×%[2]d, put "grid:" before it)`, n*n, n)
}

// mayBeCut is true for a small puzzle whose cells would do as the start of a
// 9×9, unless it is a proper puzzle as it stands.
func mayBeCut(p puzzles.Puzzle) bool {
	start := placing{boxes: puzzles.Shape{Rows: 3, Cols: 3}}
	if !start.placeAll(p.Givens.Values()) {
		return false
	}
	own := placing{boxes: p.Boxes, budget: 20_000}
	return !own.placeAll(p.Givens.Values()) || own.solutions(p) != 1 || own.budget <= 0
}

// placing is a classic grid of up to 9×9, with the digits that each house has.
type placing struct {
	boxes         puzzles.Shape
	row, col, box [9]uint16
	filled        [usualCells]bool
	budget        int // of digits to try
}

func (g *placing) houses(i int) (row, col, box *uint16) {
	n := g.boxes.Rows * g.boxes.Cols
	return &g.row[i/n], &g.col[i%n], &g.box[i/n/g.boxes.Rows*g.boxes.Rows+i%n/g.boxes.Cols]
}

func (g *placing) taken(i int) uint16 {
	row, col, box := g.houses(i)
	return *row | *col | *box
}

func (g *placing) toggle(i int, bit uint16) {
	row, col, box := g.houses(i)
	*row ^= bit
	*col ^= bit
	*box ^= bit
	g.filled[i] = !g.filled[i]
}

// placeAll returns false if a digit repeats in a house.
func (g *placing) placeAll(digits []puzzles.Digit) bool {
	for i, digit := range digits {
		if digit != 0 {
			if g.taken(i)&(1<<digit) != 0 {
				return false
			}
			g.toggle(i, 1<<digit)
		}
	}
	return true
}

// solutions counts up to 2, keeping to p's parity marks.
func (g *placing) solutions(p puzzles.Puzzle) (count int) {
	best := -1
	options := uint16(0)
	for i, mark := range p.Marks.Values() {
		allowed := [...]uint16{puzzles.Unmarked: 0x3fe, puzzles.Even: 0x154, puzzles.Odd: 0x2aa}[mark] & (2<<p.Size() - 1)
		if open := allowed &^ g.taken(i); !g.filled[i] && (best < 0 || bits.OnesCount16(open) < bits.OnesCount16(options)) {
			best, options = i, open
		}
	}
	if best < 0 {
		return 1
	}
	for ; options != 0 && count < 2 && g.budget > 0; options &= options - 1 {
		g.budget--
		g.toggle(best, options&-options)
		count += g.solutions(p)
		g.toggle(best, options&-options)
	}
	return count
}
