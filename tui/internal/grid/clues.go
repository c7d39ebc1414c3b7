package grid

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// plan is the puzzle's clues, sorted by how they are drawn. It knows only their shapes and looks.
type plan struct {
	sheet

	cages, outlined, lit groups
	lastGroup            int
	slants               puzzles.Grid[arms] // of the houses that run aslant through a cell
	cornerSlants         puzzles.Grid[arms] // through its top left corner
	tints                puzzles.Grid[canvas.Color]
	sums                 map[puzzles.Cell]canvas.Span // and other numbers, written above a cell
	figures              []figure
	badges               []badge
	outside              []figure // in the margin
	twins                int      // read so far
}

func newPlan(c canvas.Canvas, t *theme.Theme, l Layout, s Scene) *plan {
	if s.inMargin() {
		s.Lights = s.Lights.Clone()
		for c, light := range s.Lights.All() {
			s.Lights.Set(c, light&^(Cursor|Peer|Same))
		}
	}
	n := l.size
	p := &plan{
		sheet: sheet{Scene: s, Layout: l, canvas: c, theme: t, puzzle: s.Game.Puzzle, listed: puzzles.NewGrid[puzzles.Digits](n)},
		cages: make(groups, n*n), outlined: make(groups, n*n), lit: make(groups, n*n),
		slants: puzzles.NewGrid[arms](n), cornerSlants: puzzles.NewGrid[arms](n), tints: puzzles.NewGrid[canvas.Color](n),
		sums: map[puzzles.Cell]canvas.Span{},
	}
	if !s.Painting {
		p.readClues()
	}
	return p
}

func (p *plan) readClues() {
	// Only houses and areas are drawn from their relations. The others' would take most of a frame.
	areas := p.puzzle
	areas.Clues, areas.Magic = nil, p.puzzle.MagicSquares()
	for _, rule := range puzzles.Declared() {
		if rule.Look().Ink == puzzles.NoInk {
			areas.Rules &^= rule.Bit()
		}
	}
	for _, m := range areas.Meanings() {
		switch m.Rule.Shape() {
		case puzzles.OnGrid:
			p.readHouses(m)
		case puzzles.OnCell: // a cell draws its own parity mark
		default:
			p.readArea(m, p.isLit(m.Clue))
		}
	}
	for _, c := range p.puzzle.Clues {
		p.readClue(p.newFigure(c))
	}
	slices.SortStableFunc(p.figures, func(a, b figure) int { return a.height() - b.height() })
	if d := p.Draft; len(d.Cells) > 0 && !slices.ContainsFunc(d.Cells, func(c puzzles.Cell) bool { return !c.Within(p.size) }) {
		f := p.newFigure(d)
		f.pen = p.theme.DraftPen()
		f.lit = true
		p.readClue(f)
	}
}

func (p *plan) readClue(f figure) {
	switch {
	case isFigure(f.shape):
		if p.banded() && !f.lit && slices.ContainsFunc(p.figures, f.runsInto) {
			f.pen.Band = f.pen.OtherBand
		}
		p.figures = append(p.figures, f)
		return
	case inMargin(f.shape):
		p.outside = append(p.outside, f)
		if f.lit {
			p.slantThroughCorners(f.Cells)
		}
		return
	case f.shape == puzzles.OnTwins:
		f.Letter = twinLetters[p.twins%len(twinLetters):][:1]
		p.twins++
	}
	if f.lit {
		p.addGroup(p.lit, f.Cells)
	}
	for _, c := range f.Cells {
		if f.Ink == puzzles.Tinted {
			p.tints.Set(c, f.pen.Tint)
			p.badges = append(p.badges, cellBadge(p.theme.Charset, f, c))
		}
		if len(f.Digits) > 0 {
			p.listed.Set(c, puzzles.DigitsOf(f.Digits...))
		}
	}
}

func (p *plan) isLit(c puzzles.Clue) bool {
	if lit := slices.ContainsFunc(p.LitClues, c.Equal); lit || p.OnlyLit {
		return lit
	}
	return p.inMargin() && StandsAt(c, *p.Spot) ||
		slices.ContainsFunc(c.Cells, func(c puzzles.Cell) bool { return at(p.Lights, c)&Cursor != 0 })
}

func (p *plan) isBroken(c puzzles.Clue) bool {
	return !slices.ContainsFunc(c.Cells, func(c puzzles.Cell) bool { return at(p.Lights, c)&Clash == 0 })
}

// isFigure reports whether clues of a shape are drawn across the lines of the
// grid, as a thermometer is, and not by means of them, as a cage is.
func isFigure(shape puzzles.ClueShape) bool {
	return slices.Contains([]puzzles.ClueShape{puzzles.OnEdge, puzzles.OnCorner, puzzles.OnLine, puzzles.OnArrow}, shape)
}

// needsEveryLine reports whether a rule's clues are drawn between any two cells.
func needsEveryLine(r puzzles.Rule) bool { return isFigure(r.Shape()) || r.Look().Ink == puzzles.Caged }
