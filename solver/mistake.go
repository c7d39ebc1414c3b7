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

// takeBackMistake adds a step for one wrong digit or parity mark, in the given
// cell by preference, or else one for all the pencil marks that lack their digit.
func (l *lesson) takeBackMistake(ctx context.Context, prefer *puzzles.Cell) (bool, error) {
	entered, pencilled := claimsOf(l.game), []claim(nil)
	if i := slices.IndexFunc(entered, func(c claim) bool { return c.kind == pencilMarks }); i >= 0 {
		entered, pencilled = entered[:i], entered[i:]
	}
	wrong, alone, err := l.wrongClaims(ctx, entered)
	if err != nil {
		return false, err
	}
	var step Step
	if len(wrong) > 0 {
		i := slices.IndexFunc(wrong, func(c claim) bool { return prefer != nil && c.cell == *prefer })
		step = l.mistake(wrong[max(i, 0)], alone)
	} else {
		missing, err := l.missingMarks(ctx, entered, pencilled)
		if err != nil || len(missing) == 0 {
			return false, err
		}
		step = l.pencilMistake(missing)
	}
	step.takeBack(l.game)
	l.Steps = append(l.Steps, step)
	return true, nil
}

// meeting returns a solution that meets the claims, or the zero Grid.
func (l *lesson) meeting(ctx context.Context, claims []claim) (puzzles.Grid[puzzles.Digit], error) {
	var literals []bilp.Literal
	for _, c := range claims {
		literals = l.w.rules.Restrict(literals, c.cell, c.allowed)
	}
	solutions, err := l.w.solutions(ctx, l.game.Puzzle, search.Query{Assume: literals, Limit: 1})
	if len(solutions) == 0 {
		return puzzles.Grid[puzzles.Digit]{}, err
	}
	return solutions[0], err
}

// missingMarks returns the digits of a solution that the pencil marks lack. Of
// several solutions it takes one that fits what is entered and as many of the
// marks as it can, in reading order.
func (l *lesson) missingMarks(ctx context.Context, entered, pencilled []claim) ([]Candidate, error) {
	solution := l.solution
	if solution.Size() == 0 && len(pencilled) > 0 {
		kept := slices.Clone(entered)
		for _, c := range pencilled {
			if solution.Size() == 0 || !c.allowed.Has(solution.At(c.cell)) {
				other, err := l.meeting(ctx, append(kept, c))
				if err != nil {
					return nil, err
				} else if other.Size() == 0 {
					continue
				}
				solution = other
			}
			kept = append(kept, c)
		}
		if solution.Size() == 0 { // none of the marks can be kept
			var err error
			if solution, err = l.meeting(ctx, entered); err != nil {
				return nil, err
			}
		}
	}
	var missing []Candidate
	for _, c := range pencilled {
		if digit := solution.At(c.cell); !c.allowed.Has(digit) {
			missing = append(missing, Candidate{c.cell, digit})
		}
	}
	return missing, nil
}

// pencilMistake puts digits back among the pencil marks, and does not name them.
func (l *lesson) pencilMistake(missing []Candidate) Step {
	step := Step{Technique: Mistake, takeBack: func(g puzzles.Game) {
		for _, m := range missing {
			if marks := g.Pencil.At(m.Cell); marks != 0 { // alone, it would be the answer
				g.Pencil.Set(m.Cell, marks|puzzles.DigitsOf(m.Digit))
			}
		}
	}}
	var names []string
	for _, m := range missing {
		step.Cells, names = append(step.Cells, m.Cell), append(names, m.Cell.String())
	}
	const mostNamed = 6
	if len(names) > mostNamed {
		names = append(names[:mostNamed-1], fmt.Sprintf("%d more cells", len(names)-mostNamed+1))
	}
	where, fault, mend := listed(names), "leave out the digit that belongs there", "Put it back, and keep the rest."
	if len(missing) > 1 {
		fault, mend = "each "+fault, "Put those back, and keep the rest."
	}
	if l.solution.Size() == 0 {
		fault, mend = "fit no solution together with the rest of what you wrote", "Put back a digit that does, and keep the rest."
	}
	step.Look = fmt.Sprintf("Check your pencil marks in %s.", where)
	step.Text = fmt.Sprintf("The pencil marks in %s %s. %s", where, fault, mend)
	return step
}

// wrongClaims returns the claims that no solution meets, and true. If each is
// met by some solution but none meets them all, it returns the first that does
// not fit with those before it, and false.
func (l *lesson) wrongClaims(ctx context.Context, claims []claim) (wrong []claim, alone bool, err error) {
	if l.solution.Size() != 0 {
		return slices.DeleteFunc(slices.Clone(claims), func(c claim) bool { return c.allowed.Has(l.solution.At(c.cell)) }), true, nil
	}
	fit := func(claims ...claim) bool {
		var solution puzzles.Grid[puzzles.Digit]
		if err == nil {
			solution, err = l.meeting(ctx, claims)
		}
		return err != nil || solution.Size() != 0
	}
	if fit(claims...) {
		return nil, false, err
	}
	if wrong = slices.DeleteFunc(slices.Clone(claims), func(c claim) bool { return fit(c) }); len(wrong) > 0 {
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
	if c.kind == enteredDigit {
		digit := l.game.Entries.At(c.cell)
		step.Eliminate = []Candidate{{c.cell, digit}}
		step.takeBack = func(g puzzles.Game) { g.Entries.Set(c.cell, 0) }
		if clash := l.clashOf(c.cell, digit, &step); clash != "" {
			why = clash
		}
		step.Text = fmt.Sprintf("The %s in %s is wrong: %s.", digit, c.cell, why)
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
			step.Cells, step.Houses = append(step.Cells, house.Cells[i]), []puzzles.House{house}
			return fmt.Sprintf("%s has one already, in %s", house, house.Cells[i])
		}
	}
	return ""
}
