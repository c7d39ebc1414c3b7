package solver

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search"
)

// claim is a digit or a parity mark that the player has entered. Pencil marks claim
// nothing, since they may be only some of a cell's candidates.
type claim struct {
	cell    puzzles.Cell
	allowed puzzles.Digits
	isDigit bool
}

// claimsOf lists the digits before the parity marks: a wrong digit tends to be the
// cause of the others.
func claimsOf(g puzzles.Game) []claim {
	var digits, marks []claim
	for c, given := range g.Puzzle.Givens.All() {
		entry, mark := g.Entries.At(c), g.EntryMarks.At(c)
		if given == 0 && entry != 0 {
			digits = append(digits, claim{c, puzzles.DigitsOf(entry), true})
		}
		if g.Puzzle.Marks.At(c) == puzzles.Unmarked && mark != puzzles.Unmarked {
			marks = append(marks, claim{c, mark.Digits(g.Puzzle.Size()), false})
		}
	}
	return append(digits, marks...)
}

// takeBackMistake adds a step for one wrong digit or parity mark, in the given
// cell by preference, and reports whether there was any.
func (l *lesson) takeBackMistake(ctx context.Context, prefer *puzzles.Cell) (bool, error) {
	wrong, alone, err := l.wrongClaims(ctx, claimsOf(l.game))
	if err != nil || len(wrong) == 0 {
		return false, err
	}
	i := slices.IndexFunc(wrong, func(c claim) bool { return prefer != nil && c.cell == *prefer })
	step := l.mistake(wrong[max(i, 0)], alone)
	step.takeBack(l.game)
	l.Steps = append(l.Steps, step)
	return true, nil
}

// canMeet reports whether some solution meets the claims.
func (l *lesson) canMeet(ctx context.Context, claims []claim) (bool, error) {
	var literals []bilp.Literal
	for _, c := range claims {
		literals = l.oracle.Rules().Restrict(literals, c.cell, c.allowed)
	}
	solutions, err := l.oracle.Solutions(ctx, l.game.Puzzle, search.Query{Assume: literals, Limit: 1})
	return len(solutions) > 0, err
}

// wrongClaims returns the claims that no solution meets, and true. If each is
// met by some solution but none meets them all, it returns the first that does
// not fit with those before it, and false.
func (l *lesson) wrongClaims(ctx context.Context, claims []claim) (wrong []claim, alone bool, err error) {
	if l.solution.Size() != 0 {
		return slices.DeleteFunc(slices.Clone(claims), func(c claim) bool { return c.allowed.Has(l.solution.At(c.cell)) }), true, nil
	}
	fit := func(claims ...claim) bool {
		var met bool
		if err == nil {
			met, err = l.canMeet(ctx, claims)
		}
		return err != nil || met
	}
	if fit(claims...) {
		return nil, false, err
	}
	wrong = slices.DeleteFunc(slices.Clone(claims), func(c claim) bool { return fit(c) })
	if len(wrong) > 0 {
		return wrong, true, err
	}
	for i := range claims {
		if !fit(claims[:i+1]...) {
			return claims[i : i+1], false, nil
		}
	}
	return nil, false, err
}

// mistake takes back a digit or a parity mark.
func (l *lesson) mistake(c claim, alone bool) Step {
	step := Step{Technique: Mistake, Look: fmt.Sprintf("Check what you wrote in %s.", c.cell), Cells: []puzzles.Cell{c.cell}}
	why := "no solution has it"
	if !alone {
		why = "no solution has it together with the rest of what you wrote"
	}
	if c.isDigit {
		digit := l.game.Entries.At(c.cell)
		step.Eliminate = []Candidate{{c.cell, digit}}
		step.takeBack = func(g puzzles.Game) { g.Entries.Set(c.cell, 0) }
		if clash := l.clashOf(c.cell, digit, &step); clash != "" {
			why = clash
		}
		step.Text = fmt.Sprintf("The %s in %s is wrong: %s.", digit, c.cell, why)
		if marked, cause := l.missingMark(c.cell, digit); cause != "" {
			step.Text += " " + cause
			step.Cells = slices.Compact(append(step.Cells, marked))
		}
	} else {
		step.takeBack = func(g puzzles.Game) { g.EntryMarks.Set(c.cell, puzzles.Unmarked) }
		step.Text = fmt.Sprintf("Your %s mark on %s is wrong: %s.", l.game.EntryMarks.At(c.cell), c.cell, why)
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
			step.Cells = append(step.Cells, house.Cells[i])
			step.Houses = []puzzles.House{house}
			return fmt.Sprintf("%s has one already, in %s", house, house.Cells[i])
		}
	}
	return ""
}

// missingMark says which marks misled the player into a wrong entry, and where they
// stand. They did so if they left its cell no right digit, or its digit no right
// place in a house. The words are empty if the entry has some other cause.
func (l *lesson) missingMark(c puzzles.Cell, wrong puzzles.Digit) (puzzles.Cell, string) {
	if l.solution.Size() == 0 {
		return c, ""
	}
	if own := l.game.Pencil.At(c); own.Has(wrong) && !own.Has(l.solution.At(c)) {
		return c, fmt.Sprintf("It came from your pencil marks in %s, which leave out the digit that belongs there.", c)
	}
	open := l.openBesideRightEntries()
	hasRoom := func(other puzzles.Cell) bool {
		marks := l.game.Pencil.At(other)
		return other != c && open.At(other).Has(wrong) && (marks == 0 || marks.Has(wrong))
	}
	for _, house := range l.oracle.Rules().Houses {
		if len(house.Cells) < l.solution.Size() || !slices.Contains(house.Cells, c) || slices.ContainsFunc(house.Cells, hasRoom) {
			continue
		}
		at := slices.IndexFunc(house.Cells, func(other puzzles.Cell) bool { return l.solution.At(other) == wrong })
		if place := house.Cells[at]; isEmpty(l.game, place) {
			const words = "Your pencil marks leave it no other place in %s, but those in %s lack a digit that is still possible."
			return place, fmt.Sprintf(words, house, place)
		}
	}
	return c, ""
}

// openBesideRightEntries returns the candidates that the givens and the right entries leave.
func (l *lesson) openBesideRightEntries() puzzles.Grid[puzzles.Digits] {
	right := puzzles.NewGame(l.game.Puzzle)
	for c, entry := range l.game.Entries.All() {
		if entry == l.solution.At(c) {
			right.Entries.Set(c, entry)
		}
	}
	right.FillPencil()
	return right.Pencil
}
