package grid

import (
	"cmp"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
)

// plan is the puzzle's clues, sorted by how they are drawn. The tracing of lines adds tints, captions,
// symbols and the numbers of dots to it.
type plan struct {
	// These show in the grid lines.
	cages    areas
	outlined areas // extra houses and magic squares
	lit      areas // the clues that are lit by a line around their cells

	slants       puzzles.Grid[glyph.Directions] // the diagonal houses that run through each cell
	cornerSlants puzzles.Grid[glyph.Directions] // the diagonals that run through each cell's top left corner

	// These belong to one cell each.
	tints           puzzles.Grid[canvas.Color]
	givenCandidates puzzles.Grid[puzzles.Digits]
	captions        map[puzzles.Cell]canvas.Span
	symbols         []symbol

	traced     []styledClue // lines and labels, in the order of their levels, and then the draft
	dotNumbers []dotNumber
	inMargin   []styledClue
}

// planner makes a plan.
type planner struct {
	*plan
	d     *drawing
	twins int // the pairs of twins that have been given a letter
}

// twinLetters tell pairs of twins apart. Letters that mean something else on the grid are left out.
const twinLetters = "ADEFGJKLNPQSTUWYZ"

func makePlan(d *drawing) plan {
	n := d.layout.Size()
	made := plan{
		cages:           newAreas(n),
		outlined:        newAreas(n),
		lit:             newAreas(n),
		slants:          puzzles.NewGrid[glyph.Directions](n),
		cornerSlants:    puzzles.NewGrid[glyph.Directions](n),
		tints:           puzzles.NewGrid[canvas.Color](n),
		givenCandidates: puzzles.NewGrid[puzzles.Digits](n),
		captions:        map[puzzles.Cell]canvas.Span{},
	}
	if d.scene.Painting {
		return made
	}
	p := planner{plan: &made, d: d}
	p.addAreas()
	for _, c := range d.scene.Game.Puzzle.Clues {
		p.addClue(p.styled(c))
	}
	byLevel := func(a, b styledClue) int { return cmp.Compare(a.level(), b.level()) }
	slices.SortStableFunc(p.traced, byLevel)
	p.addDraft(d.scene.Draft)
	return made
}

func (p *planner) styled(c puzzles.Clue) styledClue {
	scene := &p.d.scene
	t := p.d.theme
	styled := styledClue{
		Clue:  c,
		shape: c.Rule.Shape(),
		look:  lookOf(t.Charset, c.Rule),
		label: c.Label(p.d.layout.Size()),
		lit:   scene.isLit(c),
	}
	styled.pen = t.Pen(styled.look.Hue, styled.lit)
	if scene.isBroken(c) {
		styled.pen = t.BrokenPen()
	}
	return styled
}

// addDraft adds the clue that is being made, unless it has no cells yet or reaches off the grid.
func (p *planner) addDraft(draft puzzles.Clue) {
	offGrid := func(c puzzles.Cell) bool { return !c.Within(p.d.layout.Size()) }
	if len(draft.Cells) == 0 || slices.ContainsFunc(draft.Cells, offGrid) {
		return
	}
	c := p.styled(draft)
	c.pen = p.d.theme.DraftPen()
	c.lit = true
	p.addClue(c)
}

func (p *planner) addClue(c styledClue) {
	switch {
	case isTraced(c.shape):
		p.addTraced(c)
	case isInMargin(c.shape):
		p.inMargin = append(p.inMargin, c)
		if c.lit {
			p.addCornerSlants(c.Cells)
		}
	default:
		p.addToCells(c)
	}
}

// addTraced adds a line or a label. A broad line takes its pen's second colour if it would merge with an
// earlier one.
func (p *planner) addTraced(c styledClue) {
	if p.d.hasBroadLines() && !c.lit {
		for i := range p.traced {
			if c.mergesWith(&p.traced[i]) {
				c.pen.Band = c.pen.OtherBand
				break
			}
		}
	}
	p.traced = append(p.traced, c)
}

// addToCells adds a clue that shows in each of its cells, as a tint with a symbol or as given candidates.
func (p *planner) addToCells(c styledClue) {
	if c.shape == puzzles.OnTwins {
		i := p.twins % len(twinLetters)
		c.look.Letter = twinLetters[i : i+1]
		p.twins++
	}
	if c.lit {
		p.lit.add(c.Cells)
	}
	for _, cell := range c.Cells {
		if c.look.Ink == puzzles.Tinted {
			p.tints.Set(cell, c.pen.Tint)
			p.symbols = append(p.symbols, tintSymbol(p.d.theme.Charset, c.look, cell, c.pen.Stroke))
		}
		if len(c.Digits) > 0 {
			p.givenCandidates.Set(cell, puzzles.DigitsOf(c.Digits...))
		}
	}
}
