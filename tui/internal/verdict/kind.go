package verdict

import (
	"slices"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
)

// automatic leaves the kind of clue on offer to the solver's check.
const automatic solver.ClueKind = ""

// kindToOffer returns the kind that the setter chose, if the puzzle can take it.
// Otherwise an even-odd puzzle is offered parity marks, to keep its character.
func kindToOffer(chosen solver.ClueKind, p puzzles.Puzzle) solver.ClueKind {
	switch {
	case chosen != automatic && slices.Contains(solver.ClueKinds(p), chosen):
		return chosen
	case p.Marks.Filled() > 0:
		return solver.ParityClue
	default:
		return automatic
	}
}

// showKinds opens the menu of the kinds of clue that the puzzle can take.
func (v *Verdict) showKinds() {
	var items []dialog.Item
	add := func(kind solver.ClueKind, name, about string) {
		item := dialog.Item{Name: name, About: about, Verb: "choose", Run: func() { v.chooseKind(kind) }}
		if kind == v.chosenKind {
			item.State = "chosen"
		}
		items = append(items, item)
	}
	add(automatic, "automatic", "Parity marks first in an even-odd puzzle. "+
		"Else a mark or a digit that gives one solution, or the digit that helps most.")
	for _, kind := range solver.ClueKinds(v.screen.Puzzle()) {
		add(kind, kind.Noun(), "The "+kind.Noun()+" that leaves the fewest solutions, of those tried.")
	}
	v.screen.Show(dialog.NewMenu("Clue to add", items))
}

func (v *Verdict) chooseKind(kind solver.ClueKind) {
	v.chosenKind = kind
	if !v.screen.Board().SetUp {
		v.screen.Send(part.SwitchMode{})
	}
	v.analyseClues()
	advice := "While there are several solutions, press `a` to add " + v.clues.kindPhrase() + "."
	v.screen.Say(part.Good, "Chosen.", advice)
}

// kindPhrase names what is offered, such as "a parity mark".
func (f *finding) kindPhrase() string {
	if f.wantedKind == automatic || f.noneOfKind {
		return "a clue"
	}
	return english.WithArticle(f.wantedKind.Noun())
}

// whyAnotherKind says why the clue on offer is not of the wanted kind. It is empty
// if it is, and otherwise ends in a space, for the next sentence to follow.
func (f *finding) whyAnotherKind() string {
	if !f.noneOfKind {
		return ""
	}
	return "No " + f.wantedKind.Noun() + " was found that helps. "
}
