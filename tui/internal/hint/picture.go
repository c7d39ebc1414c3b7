package hint

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
)

// widestPattern is the most candidates of a cell that are marked as a pattern.
// More, as in a loose cage, would drown those that are ruled out.
const widestPattern = 4

// picture is what one page of a hint shows on the grid. It is worked out when
// the page is turned, so that a frame costs the same however long the proof.
type picture struct {
	grid.Reasoning
	game puzzles.Game // with the candidates that are spoken of pencilled in

	area    []puzzles.Cell // the houses and clues to look at
	causes  []puzzles.Cell // the cells that the reasoning rests on
	targets []puzzles.Cell // the cells that get a digit
	clues   []puzzles.Clue
	inForce []solver.Link // on the page of a link, those that hold there
}

// Light implements [part.Part]. It puts the picture of the page on the grid.
func (h *Hint) Light(s *grid.Scene) {
	if h.shown == nil {
		return
	}
	p := &h.shown.picture
	if h.shown.replacesGame {
		s.Game = p.game
	}
	s.Reasoning = p.Reasoning
	s.LitClues = p.clues
	s.OnlyLit = true
	s.Light(grid.Hinted, p.area...)
	s.Light(grid.Cause, p.causes...)
	s.Light(grid.Target, p.targets...)
}

// newPicture draws a page of a step on the game as it is before that step.
func newPicture(g puzzles.Game, step solver.Step, at page) picture {
	n := g.Puzzle.Size()
	p := picture{game: g.Clone()}
	p.Struck = puzzles.NewGrid[puzzles.Digits](n)
	p.Forced = puzzles.NewGrid[puzzles.Digits](n)
	p.Pattern = puzzles.NewGrid[puzzles.Digits](n)
	switch {
	case at.isLink():
		p.showLinks(linksInForce(step.Links, at))
	case at == whyPage:
		p.showReason(step)
	case len(step.Links) > 0: // where to look for a chain is where it starts
		p.area = []puzzles.Cell{step.Links[0].Cell}
	default:
		p.showArea(step.Houses, step.Clues)
	}
	return p
}

func (p *picture) showArea(houses []puzzles.House, clues []puzzles.Clue) {
	p.clues = clues
	for _, house := range houses {
		p.area = append(p.area, house.Cells...)
	}
	for _, clue := range clues {
		p.area = append(p.area, clue.Cells...)
	}
}

// showReason shows a whole step at once: its pattern, what it rules out and what it places.
func (p *picture) showReason(step solver.Step) {
	p.showArea(step.Houses, step.Clues)
	p.causes = append(cellsOf(step.Pattern), step.Cells...)
	p.targets = cellsOf(step.Place)
	if speaksOfCandidates(step) {
		p.showCandidates(step)
	}
	for _, placed := range step.Place {
		if p.game.Pencil.At(placed.Cell) != 0 {
			p.mark(p.Forced, placed)
		}
	}
}

func (p *picture) showCandidates(step solver.Step) {
	p.pencilIn(slices.Concat(p.causes, p.targets, cellsOf(step.Eliminate)))
	if len(step.Pattern) > 0 && len(step.Clues) == 0 {
		// That a digit has no other place in a house is seen from the rest of the house.
		p.pencilIn(p.area)
	}
	p.mark(p.Struck, step.Eliminate...)
	p.mark(p.Pattern, step.Pattern...)
	isTooWide := func(digits puzzles.Digits) bool { return digits.Len() > widestPattern }
	if slices.ContainsFunc(p.Pattern.Values(), isTooWide) {
		clear(p.Pattern.Values())
	}
}

// showLinks shows the grid as it would be if the links held, with the grounds of the last.
func (p *picture) showLinks(links []solver.Link) {
	last := links[len(links)-1]
	p.inForce = links
	p.showArea(last.Houses, last.Clues)
	p.causes = slices.Concat(cellsOf(last.Gone), last.Cells, []puzzles.Cell{last.Cell})

	spokenOf := slices.Concat(p.area, p.causes)
	supposed := p.game.Clone() // the game with the digits of the links entered
	for _, link := range links {
		spokenOf = append(spokenOf, link.Cell)
		if placesDigit(link) {
			supposed.Entries.Set(link.Cell, link.Digit)
		}
	}
	p.pencilIn(spokenOf)

	isNakedSingle := placesDigit(last) && !last.Supposed && len(last.Houses) == 0
	if isNakedSingle {
		otherDigits := p.game.Pencil.At(last.Cell) &^ puzzles.DigitsOf(last.Digit)
		p.Struck.Set(last.Cell, otherDigits)
	}
	p.keepCandidatesOf(supposed)
	p.numberLinks(links)
	p.strikeGone(links, supposed)
}

func placesDigit(link solver.Link) bool { return link.Holds && !link.Contradiction }

// keepCandidatesOf rubs out the marks that the digits of a supposed game rule out. An empty
// cell that would lose them all shows them struck instead, since that is a contradiction.
func (p *picture) keepCandidatesOf(supposed puzzles.Game) {
	open := moves.Open(supposed)
	for c, marks := range p.game.Pencil.All() {
		if left := marks & open.At(c); left != 0 {
			p.game.Pencil.Set(c, left)
		} else if supposed.Entries.At(c) == 0 {
			p.Struck.Set(c, marks)
		}
	}
}

// numberLinks writes the number of each link in its cell, with its digit if it places one.
func (p *picture) numberLinks(links []solver.Link) {
	n := p.game.Puzzle.Size()
	p.Links = puzzles.NewGrid[grid.ChainDigit](n)
	p.Numbers = puzzles.NewGrid[int](n)
	for i, link := range links {
		if placesDigit(link) {
			p.Links.Set(link.Cell, grid.ChainDigit{Number: i + 1, Digit: link.Digit, Supposed: link.Supposed})
			p.Numbers.Set(link.Cell, 0) // the digit takes the place of an earlier link's bare number
		} else {
			p.Numbers.Set(link.Cell, i+1)
		}
	}
}

// strikeGone strikes every candidate that the last link rules out or rests on. Of an
// earlier link it strikes only what that ruled out in its own cell, if that is still empty.
func (p *picture) strikeGone(links []solver.Link, supposed puzzles.Game) {
	last := len(links) - 1
	for _, link := range links[:last] {
		if link.Holds || supposed.Entries.At(link.Cell) != 0 {
			continue
		}
		for _, gone := range link.Gone {
			if gone.Cell == link.Cell {
				p.mark(p.Struck, gone)
			}
		}
	}
	p.mark(p.Struck, links[last].Gone...)
}

// pencilIn writes their candidates in those of the cells that have no pencil marks.
func (p *picture) pencilIn(cells []puzzles.Cell) {
	open := moves.Open(p.game)
	for _, c := range cells {
		if p.game.Pencil.At(c) == 0 {
			p.game.Pencil.Set(c, open.At(c))
		}
	}
}

// mark adds candidates of empty cells to a layer, which is Struck, Forced or Pattern.
// A layer only styles pencil marks, so they are pencilled in too.
func (p *picture) mark(layer puzzles.Grid[puzzles.Digits], candidates ...solver.Candidate) {
	for _, c := range candidates {
		if moves.DigitAt(p.game, c.Cell) != 0 {
			continue
		}
		digit := puzzles.DigitsOf(c.Digit)
		layer.Set(c.Cell, layer.At(c.Cell)|digit)
		p.game.Pencil.Set(c.Cell, p.game.Pencil.At(c.Cell)|digit)
	}
}

// speaksOfCandidates reports whether a step needs candidates on the grid to be
// followed. A plain single does not, since it is seen from the digits alone.
func speaksOfCandidates(step solver.Step) bool {
	rulesOut := step.Technique != solver.Mistake && len(step.Eliminate)+len(step.Links) > 0
	hasPattern := len(step.Pattern) > len(step.Place)
	return rulesOut || hasPattern
}

func cellsOf(candidates []solver.Candidate) (cells []puzzles.Cell) {
	for _, c := range candidates {
		cells = append(cells, c.Cell)
	}
	return cells
}
