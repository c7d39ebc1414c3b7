package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// takeCells reads a line that no format has claimed: a whole puzzle, a part of
// a typed grid, or words.
func (r *reader) takeCells(line text.Line, original string) {
	if r.delimiter != "" {
		line.Text = strings.ReplaceAll(line.Text, r.delimiter, ",")
	}
	if len(r.open) == 0 && isSpacedLine(line.Text) {
		line.Text = strings.ReplaceAll(line.Text, " ", ".")
	}
	if r.takeRecord(line) {
		return
	}
	scanned := layout.Scan(line)
	if scanned.Kind == layout.Words && r.continuesGrid(scanned) {
		scanned.Kind = layout.Row
	}
	if scanned.Kind == layout.Words {
		r.closeGrid()
		if scanned.MayBeLabels(r.awaitsLabels()) {
			scanned.Kind = layout.Row
		}
	}
	cells, isSmall := smallPuzzle(scanned)
	switch {
	case isSizeLine(line.Text) && (len(r.open) == 0 || r.open.Full()):
		r.closeGrid()
		r.release()
	case scanned.Kind == layout.Words:
		r.addWords(scanned, original)
	case scanned.Kind == layout.Blank && !r.isRowOfSpaces(line.Text):
		r.pause()
	case scanned.Kind == layout.Row && isWholePuzzle(scanned), isSmall && !r.mayBeRow(cells):
		game, err := parseCells(line.Text, line.Number)
		item := Item{Game: game, Line: line.Number}
		item.weighCandidates()
		r.sendCells(item, cells, err)
	default:
		r.gather(scanned)
	}
}

// isSizeLine is true for the "9 9" that some collections put above each puzzle.
func isSizeLine(line string) bool {
	line = strings.TrimSpace(line)
	if len(line) > len("25  25") {
		return false
	}
	words := strings.Fields(line)
	if len(words) != 2 || words[0] != words[1] {
		return false
	}
	n, err := strconv.Atoi(words[0])
	return err == nil && sideOf(n*n) == n && words[0][0] > '0'
}

// isRowOfSpaces is true for a blank line as long as the rows above it, whose empty cells are spaces.
func (r *reader) isRowOfSpaces(blank string) bool {
	return 0 < len(r.open) && len(r.open) < len(blank) && len(blank) <= 9 && !slices.ContainsFunc(r.open, func(l layout.Line) bool {
		return len(l.Text) != len(blank) || strings.Trim(l.Text, "123456789 ") != ""
	})
}

// isSpacedLine is true for 81 cells of which the empty ones are spaces. A row has fewer gaps.
func isSpacedLine(line string) bool {
	return len(line) == usualCells && strings.Trim(line, "123456789 ") == "" && strings.Contains(line, "  ") && len(strings.Fields(line)) > 9
}

// sepLine returns the delimiter that a spreadsheet's first line names, as in "sep=;".
func sepLine(line string) string {
	if sep, ok := strings.CutPrefix(strings.Trim(line, `" `), "sep="); ok && sep != "" && strings.Trim(sep, sep[:1]+`,"`) == "" {
		return sep[:1]
	}
	return ""
}

// isWholePuzzle is true for a line too long to be taken for a row, even of a
// grid above the limit.
func isWholePuzzle(line layout.Line) bool {
	return line.Width() > 8*8 || line.Holds(9*9) || line.Holds(16*16) || line.Holds(25*25)
}

// continuesGrid is true for words that have the length of the row that is due.
func (r *reader) continuesGrid(line layout.Line) bool {
	return len(r.open) > 0 && len(r.open) < maxGridLines && r.open.Count(layout.Row) > 0 &&
		!r.open.Full() && line.Holds(r.open.Width())
}

// maxGridLines is more than the largest grid has, with every line between rows.
const maxGridLines = 8 * puzzles.MaxSize

func (r *reader) gather(line layout.Line) {
	if last := len(r.open) - 1; line.Kind == layout.Row && last >= 0 && r.open[last].Kind == layout.Blank {
		// After a gap, a row of quite another length starts something new.
		if width := r.open.Width(); !line.Holds(width) && max(width-line.Width(), line.Width()-width) > 2 {
			r.closeGrid()
		}
	}
	r.size += len(line.Text) + 1
	if r.size > maxPuzzle {
		r.open = r.open[:min(len(r.open), maxGridLines)]
		if len(r.open) > 0 {
			return
		}
	}
	r.open = append(r.open, line)
	if _, isSmall := smallPuzzle(line); isSmall && len(r.open) < maxGridLines {
		if _, must := isListOfSmall(r.open); must {
			r.closeGrid()
		}
	}
}

// pause takes a gap in the text. It ends a full grid, and is otherwise taken
// for the space between two bands.
func (r *reader) pause() {
	if len(r.open) == 0 || r.open[len(r.open)-1].Kind == layout.Blank {
		return
	}
	if may, _ := isListOfSmall(r.open); !may {
		r.closeShortGrid()
		sureRows := r.open.Count(layout.Row) >= r.open.Width() || r.open.Count(layout.Blank) == 0
		if r.open.Full() && sureRows || len(r.open) >= maxGridLines || r.open.Count(layout.Row) == 0 && r.open.Width() < puzzles.MinSize {
			r.closeGrid()
			return
		}
	}
	r.open = append(r.open, layout.Line{Kind: layout.Blank})
}

// closeShortGrid handles a grid that lacked a row and so ran on into the next
// one: it ends at the last gap.
func (r *reader) closeShortGrid() {
	if len(r.open) > maxGridLines || r.open.Legible().Count(layout.Row) <= r.open.Width() {
		return
	}
	gap := len(r.open) - 1
	for gap > 0 && (r.open[gap].Kind != layout.Blank || r.open[gap:].Count(layout.Row) == 0) {
		gap--
	}
	if _, err := r.open.Table(0); err != nil && gap > 0 && len(r.open.Split()) == 1 {
		first, rest := r.open[:gap], r.open[gap+1:]
		r.finishGrid(first)
		r.open = rest
	}
}

func (r *reader) takeSeparator(line text.Line) {
	if r.open.Legible().Count(layout.Row) > 0 && !r.open.Full() {
		if may, _ := isListOfSmall(r.open); !may {
			r.pause()
			r.gather(layout.Scan(line))
			return
		}
	}
	// Under a title, the same three characters are an underline.
	if len(r.open)+len(r.held) > 0 || r.heading.overlong() != 0 {
		r.settle()
	}
}

// closeGrid reads the lines gathered so far.
func (r *reader) closeGrid() {
	if len(r.open) == 0 {
		return
	}
	if r.size > maxPuzzle {
		r.failGrid(r.open[0].Number, errPuzzleTooLarge)
	} else {
		if may, _ := isListOfSmall(r.open); !may {
			r.closeShortGrid()
		}
		r.finishGrid(r.open)
	}
	r.open, r.size = nil, 0
}

func (r *reader) finishGrid(block layout.Block) {
	if block.Legible().IsDecoration() {
		for _, line := range block {
			if line.Overlong {
				r.addWords(line, "")
			}
		}
		return
	}
	if may, must := isListOfSmall(block); may {
		r.finishSmallPuzzles(block, must)
		return
	}
	first := slices.IndexFunc(block, func(l layout.Line) bool { return l.Kind == layout.Row })
	if _, err := block.Table(0); err != nil && first >= 0 {
		// A date or a number above a grid looks like a row until the grid is known.
		rest := block[first+1:]
		strayInList := r.lastLine != 0 && rest.Count(layout.Row) < puzzles.MinSize-1
		if strayInList || rest.IsDecoration() || !block[first].Holds(rest.Width()) && rest.Count(layout.Row) == rest.Width() {
			r.addWords(block[first], block[first].Text)
			r.finishGrid(rest)
			return
		}
	}
	for _, grid := range block.Split() {
		r.holdGrid(grid)
	}
}

func (r *reader) finishSmallPuzzles(block layout.Block, certain bool) {
	if n := block.Width(); !certain && block.Count(layout.Row) == n {
		r.failGrid(block[0].Number, fmt.Errorf(
			`these %d lines could be one %[1]d×%[1]d grid or %[1]d puzzles of %d×%[2]d: put "grid:" above them, or "===" between them`,
			n, sideOf(n)))
		return
	}
	r.open = nil
	for _, line := range block {
		if line.Overlong {
			r.sendOneLine(Item{Line: line.Number}, block.Width(), errLineTooLong(line.Number))
		} else if line.Kind == layout.Row {
			game, err := parseCells(line.Text, line.Number)
			r.sendOneLine(Item{Game: game, Line: line.Number}, block.Width(), err)
		}
	}
}

func (r *reader) failGrid(line int, err error) {
	r.release()
	item := Item{Line: line, overlong: r.heading.overlong()}
	r.heading.words, r.heading.comments = nil, nil
	r.send(item, err)
}

func tableGame(block layout.Block) (puzzles.Game, error) {
	table, err := block.Table(0)
	if err != nil {
		return puzzles.Game{}, err
	}
	return table.Game()
}

func writeGrid(g puzzles.Game) (string, error) {
	p := g.Puzzle
	drawing := Draw(p, p.Givens, false)
	var lost losses
	if p.IsJigsaw() {
		back, err := Parse(drawing)
		lost.add(err != nil || p.Validate() != nil || Draw(back.Puzzle, p.Givens, false) != drawing, "the regions that are unfinished or in pieces")
	}
	lost.addRules(p)
	lost.addProgress(g)
	if err := lost.refuse(Grid); err != nil {
		return "", err
	}
	// The title goes above the grid unless it would be read back as something else.
	if title := Clean(p.Title); scan(title, 1).Kind == layout.Words {
		if back, err := Parse(title + "\n" + drawing); err == nil && back.Puzzle.Title == title {
			drawing = title + "\n" + drawing
		}
	}
	return drawing, nil
}
