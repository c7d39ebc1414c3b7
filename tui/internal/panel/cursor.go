package panel

import (
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/sums"
	"oddoku/tui/internal/theme"
)

// cursor puts into words what is under the cursor, so that nothing on the grid is
// told by its colour or its shape alone.
type cursor struct {
	theme      *theme.Theme
	board      part.Board
	size       int
	candidates puzzles.Grid[puzzles.Digits] // of the verdict; the zero grid if it shows none
	sums       *sums.Lister

	inMargin bool
	// clues are those at the cursor that are told in full. Parity marks, cages and
	// houses are not among them, since a word or two is enough for those.
	clues []puzzles.Clue
}

func (p *Panel) cursor() *cursor {
	c := &cursor{
		theme:      p.Theme,
		board:      p.Screen.Board(),
		size:       p.Screen.Size(),
		candidates: p.Verdict.Candidates(),
		sums:       p.Sums,
	}
	place := c.board.Cursor
	if c.board.SetUp {
		if spot := p.Scene().Spot; spot != nil && !spot.Within(c.size) {
			place = *spot
			c.inMargin = true
		}
	}
	for _, clue := range p.Screen.Puzzle().Clues {
		if slices.Contains(clue.Cells, place) || grid.StandsAt(clue, place) {
			c.clues = append(c.clues, clue)
		}
	}
	return c
}

// section tells what the cell holds, the first rule that it breaks, what its clues
// demand, and the combinations that are left for its sums.
func (c *cursor) section(roomy bool) prose.Section {
	var unnamed []puzzles.Clue
	if !roomy {
		unnamed = c.clues // A narrow panel does not name twice what it goes on to tell in full.
	}
	rows := prose.Section{c.line(unnamed)}
	if c.board.Covered {
		return append(rows, c.demands()...)
	}
	for _, clash := range c.board.Clashes {
		if slices.Contains(clash.Cells, c.board.Cursor) {
			rows = append(rows, c.theme.Bad.Line(dialog.Sentence(clash.Reason)))
			break
		}
	}
	return slices.Concat(rows, c.demands(), c.sums.Section(c.theme, c.board))
}

// line says what is in the cell, as in "r1c2  your 5 · odd · cage of 12". It leaves out some clues.
func (c *cursor) line(unnamed []puzzles.Clue) canvas.Line {
	t := c.theme
	if c.inMargin {
		return t.Accent.Line("In the margin")
	}
	cell := c.board.Cursor
	square := c.board.History.Now().Square(cell)
	if c.board.Covered {
		square = history.Square{Given: square.Given}
	}

	facts := contentsOf(square)
	for _, meaning := range c.board.Meanings {
		if slices.ContainsFunc(unnamed, meaning.Equal) {
			continue
		}
		fact := meaningAt(meaning, cell, c.size)
		if fact != "" && !slices.Contains(facts, fact) {
			facts = append(facts, fact)
		}
	}
	isEmpty := square.Given == 0 && square.Entry == 0
	switch {
	case isEmpty && c.candidates.Size() > 0:
		facts = append(facts, "can be "+prose.Digits(c.candidates.At(cell)))
	case square.Pencil != 0:
		facts = append(facts, "pencilled "+prose.Digits(square.Pencil))
	}
	return canvas.Line{t.Accent.Span(cell.String()), t.Text.Span("  " + strings.Join(facts, " · "))}
}

// contentsOf names a cell's digit and the player's guess at its parity.
func contentsOf(square history.Square) []string {
	var facts []string
	if square.Given != 0 {
		facts = append(facts, "given "+square.Given.String())
	}
	switch {
	case square.Solved:
		facts = append(facts, "solved as "+square.Entry.String())
	case square.Entry != 0:
		facts = append(facts, "your "+square.Entry.String())
	}
	if square.EntryMark != puzzles.Unmarked {
		facts = append(facts, "you guess "+square.EntryMark.String())
	}
	return facts
}

// meaningAt names what a clue or a rule has drawn on a cell, or returns "".
func meaningAt(m puzzles.Meaning, cell puzzles.Cell, size int) string {
	// A rule of the whole grid that draws houses, such as the diagonals, is named by its house.
	if m.Rule.Shape() == puzzles.OnGrid && m.Rule.Look().Ink != puzzles.Lettered {
		for _, relation := range m.Relations {
			house, isHouse := relation.(puzzles.Different)
			if isHouse && slices.Contains(house.Cells, cell) {
				return house.Kind.String()
			}
		}
	}
	if !slices.Contains(m.Cells, cell) {
		return ""
	}
	label := m.Label(size)
	switch {
	case m.Rule.Shape() == puzzles.OnCell:
		return m.String()
	case label == strconv.Itoa(m.Value):
		return m.Rule.Noun() + " of " + label
	default:
		return strings.ToLower(m.Rule.Title())
	}
}

// demands names each clue and says what it asks, once for a run of those that ask the same.
func (c *cursor) demands() prose.Section {
	t := c.theme
	var rows prose.Section
	for i, clue := range c.clues {
		name := strings.TrimPrefix(clue.Name(), "the ")
		rows = append(rows, canvas.Line{grid.Sign(t, clue.Rule), t.Strong.Span(" " + name)})
		demand := clue.Demand(c.size)
		nextAsksTheSame := i+1 < len(c.clues) && c.clues[i+1].Demand(c.size) == demand
		if !nextAsksTheSame {
			rows = append(rows, t.Text.Line(demand))
		}
	}
	return rows
}
