package solver

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search"
)

// claim is something that the player has written in a cell.
type claim struct {
	cell    puzzles.Cell
	allowed puzzles.Digits
	kind    claimKind
}

type claimKind uint8

const (
	enteredDigit claimKind = iota
	enteredMark
	pencilMarks
)

// claimsOf lists digits, then parity marks, then pencil marks: a wrong digit
// tends to be the cause of the others.
func claimsOf(g puzzles.Game) []claim {
	var claims []claim
	for c, given := range g.Puzzle.Givens.All() {
		entry, mark, pencil := g.Entries.At(c), g.EntryMarks.At(c), g.Pencil.At(c)
		if given == 0 && entry != 0 {
			claims = append(claims, claim{c, puzzles.DigitsOf(entry), enteredDigit})
		}
		if g.Puzzle.Marks.At(c) == puzzles.Unmarked && mark != puzzles.Unmarked {
			claims = append(claims, claim{c, mark.Digits(g.Puzzle.Size()), enteredMark})
		}
		if given == 0 && entry == 0 && pencil != 0 {
			claims = append(claims, claim{c, pencil, pencilMarks})
		}
	}
	slices.SortStableFunc(claims, func(a, b claim) int { return int(a.kind) - int(b.kind) })
	return claims
}

// takeBackMistake adds a step for one wrong claim, if there is any: one in the
// given cell by preference.
func (l *lesson) takeBackMistake(ctx context.Context, prefer *puzzles.Cell) (bool, error) {
	wrong, alone, err := l.wrongClaims(ctx)
	if len(wrong) == 0 {
		return false, err
	}
	i := slices.IndexFunc(wrong, func(c claim) bool { return prefer != nil && c.cell == *prefer })
	step := l.mistake(wrong[max(i, 0)], alone)
	step.takeBack(l.game)
	l.Steps = append(l.Steps, step)
	return true, nil
}

// wrongClaims returns the claims that no solution meets, and true. If each is
// met by some solution but none meets them all, it returns the first that does
// not fit with those before it, and false.
func (l *lesson) wrongClaims(ctx context.Context) (wrong []claim, alone bool, err error) {
	claims := claimsOf(l.game)
	if l.solution.Size() != 0 {
		return slices.DeleteFunc(claims, func(c claim) bool { return c.allowed.Has(l.solution.At(c.cell)) }), true, nil
	}
	fit := func(claims ...claim) bool {
		var literals []bilp.Literal
		for _, c := range claims {
			literals = l.w.rules.Restrict(literals, c.cell, c.allowed)
		}
		var outcome search.Outcome
		if err == nil {
			outcome, err = l.w.search(ctx, l.game.Puzzle, search.Query{Assume: literals, Limit: 1})
		}
		return err != nil || outcome.Count > 0
	}
	if fit(claims...) {
		return nil, false, err
	}
	if wrong = slices.DeleteFunc(slices.Clone(claims), func(c claim) bool { return fit(c) }); len(wrong) > 0 {
		return wrong, true, nil
	}
	for i := range claims {
		if !fit(claims[:i+1]...) {
			return claims[i : i+1], false, nil
		}
	}
	return nil, false, err
}

func (l *lesson) mistake(c claim, alone bool) Step {
	step := Step{Technique: Mistake, Look: fmt.Sprintf("Check what you wrote in %s.", c.cell), Cells: []puzzles.Cell{c.cell}}
	why := "no solution has it"
	if !alone {
		why = "no solution has it together with the rest of what you wrote"
	}
	switch c.kind {
	case enteredDigit:
		digit := l.game.Entries.At(c.cell)
		step.Eliminate = []Candidate{{c.cell, digit}}
		step.takeBack = func(g puzzles.Game) { g.Entries.Set(c.cell, 0) }
		if clash := l.clashOf(c.cell, digit, &step); clash != "" {
			why = clash
		}
		step.Text = fmt.Sprintf("The %s in %s is wrong: %s.", digit, c.cell, why)
	case enteredMark:
		step.takeBack = func(g puzzles.Game) { g.EntryMarks.Set(c.cell, puzzles.Unmarked) }
		step.Text = fmt.Sprintf("Your %s mark on %s is wrong: %s.", l.game.EntryMarks.At(c.cell), c.cell, why)
	case pencilMarks:
		step.takeBack = func(g puzzles.Game) { g.Pencil.Set(c.cell, 0) }
		step.Text = fmt.Sprintf("The pencil marks in %s leave out the digit that belongs there. Clear them and look again.", c.cell)
	}
	return step
}

// clashOf says which clue an entry plainly breaks, if any, and adds it to the step.
func (l *lesson) clashOf(c puzzles.Cell, digit puzzles.Digit, step *Step) string {
	p := l.game.Puzzle
	if mark := p.Marks.At(c); !mark.Digits(p.Size()).Has(digit) {
		return "the cell is " + mark.String()
	}
	for _, house := range p.AllHouses() {
		i := slices.IndexFunc(house.Cells, func(other puzzles.Cell) bool { return p.Givens.At(other) == digit })
		if i >= 0 && slices.Contains(house.Cells, c) {
			step.Cells, step.Houses = append(step.Cells, house.Cells[i]), []puzzles.House{house}
			return fmt.Sprintf("%s has one already, in %s", house, house.Cells[i])
		}
	}
	return ""
}
