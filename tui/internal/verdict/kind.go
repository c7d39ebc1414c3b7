package verdict

import (
	"context"
	"errors"
	"slices"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
)

// kindFor returns the kind of clue to offer, or "" to leave that to the check.
func (v *Verdict) kindFor(p puzzles.Puzzle) solver.ClueKind {
	switch {
	case slices.Contains(solver.ClueKinds(p), v.kind):
		return v.kind
	case p.Marks.Filled() > 0:
		return solver.ParityClue
	default:
		return ""
	}
}

// suggest puts a clue of the kind in place of the check's own. It reports whether there is none that helps.
func suggest(ctx context.Context, s Solver, p puzzles.Puzzle, kind solver.ClueKind, report *solver.Report) (exhausted bool) {
	repair, err := within(ctx, explainDeadline, func(ctx context.Context) (solver.Repair, error) { return s.Suggest(ctx, p, kind) })
	if err == nil {
		report.Repairs = []solver.Repair{repair}
	}
	return errors.Is(err, solver.ErrNoSuggestion)
}

func (v *Verdict) showKinds() {
	var items []dialog.Item
	add := func(kind solver.ClueKind, name, about string) {
		item := dialog.Item{Name: name, About: about, Verb: "choose", Run: func() { v.chooseKind(kind) }}
		if kind == v.kind {
			item.State = "chosen"
		}
		items = append(items, item)
	}
	add("", "automatic", "Parity marks first in an even-odd puzzle. Else a mark or a digit that gives one solution, or the digit that helps most.")
	for _, kind := range solver.ClueKinds(v.screen.Puzzle()) {
		add(kind, kind.Noun(), "The "+kind.Noun()+" that leaves the fewest solutions, of those tried.")
	}
	v.screen.Show(dialog.NewMenu("Clue to add", items))
}

func (v *Verdict) chooseKind(kind solver.ClueKind) {
	v.kind = kind
	if !v.screen.Board().SetUp {
		v.screen.Send(part.SwitchMode{})
	}
	v.judgeClues()
	v.screen.Say(part.Good, "Chosen.", "While there are several solutions, press `a` to add "+v.kindPhrase()+".")
}

// kindPhrase is such as "a parity mark".
func (v *Verdict) kindPhrase() string {
	kind := v.kindFor(v.screen.Puzzle())
	if kind == "" || v.clues.exhausted {
		return "a clue"
	}
	return english.WithArticle(kind.Noun())
}

// kindAdvice says why the clue on offer is of another kind than was wanted, or is empty.
func (v *Verdict) kindAdvice() string {
	if !v.clues.exhausted {
		return ""
	}
	return "No " + v.kindFor(v.screen.Puzzle()).Noun() + " was found that helps. "
}
