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

// picture is what one page of a hint shows on the board. It is worked out when
// the page is turned, so that a frame costs the same however long the proof.
type picture struct {
	grid.Reasoning
	game                   puzzles.Game // with the candidates that are spoken of pencilled in
	hinted, causes, target []puzzles.Cell
	clues                  []puzzles.Clue
	standing               []solver.Link
}

// newPicture draws a page of a step on the game as it is before that step.
func newPicture(g puzzles.Game, step solver.Step, at page) picture {
	n := g.Puzzle.Size()
	p := picture{game: g.Clone()}
	p.Struck, p.Forced, p.Pattern = puzzles.NewGrid[puzzles.Digits](n), puzzles.NewGrid[puzzles.Digits](n), puzzles.NewGrid[puzzles.Digits](n)
	switch {
	case at >= firstLink:
		p.showLinks(standing(step.Links, at))
	case at == why:
		p.showReason(step)
	case len(step.Links) > 0:
		p.hinted = []puzzles.Cell{step.Links[0].Cell}
	default:
		p.lightUp(step.Houses, step.Clues)
	}
	return p
}

func (p *picture) lightUp(houses []puzzles.House, clues []puzzles.Clue) {
	p.clues = clues
	for _, house := range houses {
		p.hinted = append(p.hinted, house.Cells...)
	}
	for _, clue := range clues {
		p.hinted = append(p.hinted, clue.Cells...)
	}
}

func (p *picture) showReason(step solver.Step) {
	p.lightUp(step.Houses, step.Clues)
	p.causes, p.target = append(cellsOf(step.Pattern), step.Cells...), cellsOf(step.Place)
	if speaksOfCandidates(step) {
		p.pencilIn(slices.Concat(p.causes, p.target, cellsOf(step.Eliminate)))
		if len(step.Pattern) > 0 && len(step.Clues) == 0 { // that a digit has no other place is seen from the rest of the house
			p.pencilIn(p.hinted)
		}
		p.mark(p.Struck, step.Eliminate...)
		p.mark(p.Pattern, step.Pattern...)
		if slices.ContainsFunc(p.Pattern.Values(), func(d puzzles.Digits) bool { return d.Len() > widestPattern }) {
			clear(p.Pattern.Values())
		}
	}
	for _, in := range step.Place {
		if p.game.Pencil.At(in.Cell) != 0 {
			p.mark(p.Forced, in)
		}
	}
}

// showLinks shows the board as it would be if the links held, with the grounds of the last.
func (p *picture) showLinks(links []solver.Link) {
	n := p.game.Puzzle.Size()
	last := links[len(links)-1]
	p.standing, p.Links, p.Numbers = links, puzzles.NewGrid[grid.ChainDigit](n), puzzles.NewGrid[int](n)
	p.lightUp(last.Houses, last.Clues)
	p.causes = slices.Concat(cellsOf(last.Gone), last.Cells, []puzzles.Cell{last.Cell})
	spoken := slices.Concat(p.hinted, p.causes)
	supposing := p.game.Clone()
	for _, link := range links {
		spoken = append(spoken, link.Cell)
		if link.Holds && !link.Contradiction {
			supposing.Entries.Set(link.Cell, link.Digit)
		}
	}
	p.pencilIn(spoken)

	if last.Holds && !last.Supposed && !last.Contradiction && len(last.Houses) == 0 { // it is the last digit left
		p.Struck.Set(last.Cell, p.game.Pencil.At(last.Cell)&^puzzles.DigitsOf(last.Digit))
	}
	left := moves.Open(supposing)
	for c, marks := range p.game.Pencil.All() {
		if marks&left.At(c) != 0 {
			p.game.Pencil.Set(c, marks&left.At(c))
		} else if supposing.Entries.At(c) == 0 {
			p.Struck.Set(c, marks)
		}
	}
	for i, link := range links {
		if link.Holds && !link.Contradiction {
			p.Links.Set(link.Cell, grid.ChainDigit{Number: i + 1, Digit: link.Digit, Supposed: link.Supposed})
			p.Numbers.Set(link.Cell, 0)
		} else {
			p.Numbers.Set(link.Cell, i+1)
		}
		for _, out := range link.Gone {
			if i == len(links)-1 || !link.Holds && out.Cell == link.Cell && supposing.Entries.At(out.Cell) == 0 {
				p.mark(p.Struck, out)
			}
		}
	}
}

// pencilIn gives their candidates to those of some cells that have no marks.
func (p *picture) pencilIn(cells []puzzles.Cell) {
	open := moves.Open(p.game)
	for _, c := range cells {
		if p.game.Pencil.At(c) == 0 {
			p.game.Pencil.Set(c, open.At(c))
		}
	}
}

// mark adds candidates to one kind of mark, and sees that they show.
func (p *picture) mark(kind puzzles.Grid[puzzles.Digits], candidates ...solver.Candidate) {
	for _, c := range candidates {
		if digit := puzzles.DigitsOf(c.Digit); moves.DigitAt(p.game, c.Cell) == 0 {
			kind.Set(c.Cell, kind.At(c.Cell)|digit)
			p.game.Pencil.Set(c.Cell, p.game.Pencil.At(c.Cell)|digit)
		}
	}
}

// Light implements [part.Part].
func (h *Hint) Light(s *grid.Scene) {
	if h.shown == nil {
		return
	}
	p := h.shown.picture
	if at := h.shown.at; at.step != h.shown.made || at.page >= firstLink || !p.game.Pencil.Equal(h.shown.pencil) {
		s.Game = p.game
	}
	s.Reasoning, s.LitClues, s.OnlyLit = p.Reasoning, p.clues, true
	s.Light(grid.Hinted, p.hinted...)
	s.Light(grid.Cause, p.causes...)
	s.Light(grid.Target, p.target...)
}

// speaksOfCandidates is false of a plain single, which is seen from digits alone.
func speaksOfCandidates(step solver.Step) bool {
	return step.Technique != solver.Mistake && len(step.Eliminate)+len(step.Links) > 0 || len(step.Pattern) > len(step.Place)
}

func cellsOf(candidates []solver.Candidate) (cells []puzzles.Cell) {
	for _, c := range candidates {
		cells = append(cells, c.Cell)
	}
	return cells
}
