package solver

import (
	"context"
	"errors"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/ambiguity"
	"oddoku/solver/internal/edit"
)

// ClueKind is a kind of clue for [Solver.Suggest] to add: [DigitClue],
// [ParityClue], or the name of a rule. It is meant for the screen.
type ClueKind string

// The kinds that every puzzle can take.
const (
	DigitClue  ClueKind = "digit"
	ParityClue ClueKind = "parity mark"
)

// Noun is what one such clue is called.
func (k ClueKind) Noun() string {
	if k == DigitClue || k == ParityClue {
		return string(k)
	}
	return puzzles.Rule(k).Noun()
}

func (k ClueKind) internal() edit.Kind {
	switch k {
	case DigitClue:
		return edit.Given
	case ParityClue:
		return edit.Mark
	default:
		return edit.RuleClue
	}
}

// ClueKinds lists the kinds that suit a puzzle: digits, parity marks, and its own
// rules that have clues. It is meant for the screen.
func ClueKinds(p puzzles.Puzzle) []ClueKind {
	kinds := []ClueKind{DigitClue, ParityClue}
	for _, rule := range p.InUse() {
		if !rule.IsLayout() && !isMark(rule) {
			kinds = append(kinds, ClueKind(rule))
		}
	}
	return kinds
}

// ErrNoSuggestion says that no clue of a kind was found that rules out one
// solution and keeps another. It is meant for the screen.
var ErrNoSuggestion = errors.New("found no such clue that helps")

// Suggest finds one clue of a kind, from [ClueKinds], to add to a puzzle with several
// solutions. It is the one that the fewest of a sample of them meet, and gives one
// solution if any that was tried does. A puzzle always gets the same answer.
// It is meant for the screen.
func (s *Solver) Suggest(ctx context.Context, p puzzles.Puzzle, kind ClueKind) (Repair, error) {
	if err := p.Validate(); err != nil {
		return Repair{}, err
	}
	if !slices.Contains(ClueKinds(p), kind) {
		return Repair{}, ErrNoSuggestion
	}
	w := s.borrow()
	defer s.giveBack(w)
	suggestion, found, err := ambiguity.Suggest(ctx, w.oracle, p, kind.internal(), puzzles.Rule(kind))
	if err != nil {
		return Repair{}, err
	}
	if !found {
		return Repair{}, ErrNoSuggestion
	}
	return publicSuggestion(suggestion), nil
}
