// Package loss words a writer's refusal of a game that its format cannot hold.
//
// No writer drops a rule, a clue or progress in silence. Each lists what it has no
// place for, and returns [List.Refuse] before it writes anything.
package loss

import (
	"fmt"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
)

// List is the parts of a game that would be lost, in words such as "the cages".
type List []string

// AddIf adds something if it would be lost.
func (l *List) AddIf(lost bool, what string) {
	if lost {
		*l = append(*l, what)
	}
}

// AddRules adds the rules that go beyond rows, columns, regions and parity marks.
func (l *List) AddRules(p puzzles.Puzzle) {
	inUse := p.InUse()
	for _, r := range inUse {
		if r.Shape() == puzzles.OnGrid {
			*l = append(*l, rules.AllOf(r))
		}
	}
	for _, r := range rules.InFileOrder(inUse) {
		*l = append(*l, rules.AllOf(r))
	}
}

// AddRegions adds the regions, unless they are the usual boxes.
func (l *List) AddRegions(p puzzles.Puzzle) {
	l.AddIf(p.IsJigsaw(), "the jigsaw regions")
	l.AddIf(!p.IsJigsaw() && !build.HasUsualBoxes(p), "the "+p.Boxes.String()+" boxes")
}

// AddProgress adds all that the player has entered.
func (l *List) AddProgress(g puzzles.Game) {
	l.AddIf(g.Entries.Filled() > 0, "the player's entries")
	l.AddIf(g.EntryMarks.Filled() > 0, "the player's parity marks")
	l.AddIf(g.Pencil.Filled() > 0, "the pencil marks")
	l.AddNotes(g)
}

// AddNotes adds the player's corner notes and colours.
func (l *List) AddNotes(g puzzles.Game) {
	l.AddIf(g.Corners.Filled() > 0, "the corner notes")
	l.AddIf(g.Colours.Filled() > 0, "the player's colours")
}

// AddUnderGivens names the first given that shares its cell with something else.
func (l *List) AddUnderGivens(p puzzles.Puzzle, what string, has func(puzzles.Cell) bool) {
	for c, given := range p.Givens.All() {
		if given != 0 && has(c) {
			l.AddIf(true, what+" under the given at "+c.String())
			return
		}
	}
}

// AddHiddenEntries names the first entry that shares its cell with a given.
func (l *List) AddHiddenEntries(g puzzles.Game) {
	hasEntry := func(c puzzles.Cell) bool { return g.Entries.At(c) != 0 }
	l.AddUnderGivens(g.Puzzle, "the player's entry", hasEntry)
}

// Refuse returns the error for the format of this name, or nil if nothing would be lost.
func (l *List) Refuse(format string) error {
	if len(*l) == 0 {
		return nil
	}
	return fmt.Errorf("the %s format would lose %s: use odk, which holds everything", format, english.List(*l, "and"))
}
