package solver

import (
	"fmt"
	"slices"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/solver/internal/ambiguity"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/repair"
)

// Repair is a set of changes after which a puzzle can be solved.
type Repair struct {
	Changes []Change
	Unique  bool // whether the repaired puzzle has exactly one solution
	// Slip is set if the changes undo one slip in typing: a key that was skipped,
	// added, or exchanged with its neighbour. It is a phrase such as "inserting a
	// skipped blank at r5c4". The changes are then in reading order.
	Slip string

	distinctive []Change // the changes that set it apart from the other repairs of its report
}

func publicRepairs(found []repair.Repair) []Repair {
	var repairs []Repair
	for _, r := range found {
		public := Repair{Unique: r.Unique, Slip: r.Slip}
		for _, change := range r.Changes {
			public.Changes = append(public.Changes, publicChange(change))
		}
		repairs = append(repairs, public)
	}
	for i := range repairs {
		repairs[i].distinctive = repairs[i].distinctiveAmong(repairs)
	}
	return repairs
}

func publicSuggestion(s ambiguity.Suggestion) Repair {
	return Repair{Changes: []Change{publicChange(edit.Adding(s.Clue))}, Unique: s.Unique}
}

// Apply returns a repaired copy of the puzzle that the repair was found for.
func (r Repair) Apply(p puzzles.Puzzle) puzzles.Puzzle {
	var changes []edit.Change
	for _, change := range r.Changes {
		changes = append(changes, change.internal(p))
	}
	return edit.Apply(p, changes...)
}

// String is a sentence such as "r4c3 = 5 instead of 4 gives one solution".
func (r Repair) String() string {
	isPlural := r.Slip == "" && len(r.Changes) > 1
	switch {
	case r.Unique && isPlural:
		return r.Summary() + " give one solution"
	case r.Unique:
		return r.Summary() + " gives one solution"
	case isPlural:
		return r.Summary() + " leave several solutions"
	default:
		return r.Summary() + " leaves several solutions"
	}
}

// mostPhrases is how many changes a summary names in full. With more, the last
// phrase only counts the rest.
const mostPhrases = 4

// Summary is [Repair.String] without the outcome. A long repair is abbreviated,
// in words that tell it from the others of its report. It is meant for the screen.
func (r Repair) Summary() string {
	if r.Slip != "" {
		return r.Slip
	}
	var phrases []string
	spare := mostPhrases - 1 - len(r.distinctive)
	for _, change := range r.Changes {
		if !r.isAbbreviated() || slices.Contains(r.distinctive, change) {
			phrases = append(phrases, change.String())
		} else if spare > 0 {
			phrases = append(phrases, change.String())
			spare--
		}
	}
	if more := len(r.Changes) - len(phrases); more == 1 {
		phrases = append(phrases, "1 more change")
	} else if more > 1 {
		phrases = append(phrases, fmt.Sprintf("%d more changes", more))
	}
	return english.List(phrases, "and")
}

func (r Repair) isAbbreviated() bool { return len(r.Changes) > mostPhrases }

// distinctiveAmong picks the changes that an abbreviated summary must name, so that
// each other repair of the same length lacks at least one of them.
func (r Repair) distinctiveAmong(others []Repair) []Change {
	if !r.isAbbreviated() {
		return nil
	}
	var distinctive []Change
	for _, other := range others {
		otherLacks := func(c Change) bool { return !slices.Contains(other.Changes, c) }
		if len(other.Changes) != len(r.Changes) || slices.ContainsFunc(distinctive, otherLacks) {
			continue
		}
		if at := slices.IndexFunc(r.Changes, otherLacks); at >= 0 {
			distinctive = append(distinctive, r.Changes[at])
		}
	}
	return distinctive
}
