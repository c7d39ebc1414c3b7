package verdict

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// Solver is the subset of [solver.Solver] that the part calls.
type Solver interface {
	Count(context.Context, puzzles.Puzzle, int, solver.Options) (solver.Result, error)
	Check(context.Context, puzzles.Puzzle) (solver.Report, error)
	Grade(context.Context, puzzles.Puzzle) (solver.Grade, error)
	Redundant(context.Context, puzzles.Puzzle) ([]solver.Clue, error)
	Suggest(context.Context, puzzles.Puzzle, solver.ClueKind) (solver.Repair, error)
}

// Verdict is the part.
type Verdict struct {
	part.Quiet
	screen part.Host
	solver Solver

	clues   finding // about the clues alone
	entries finding // about the clues with the player's entries as givens

	lastEdit   *clueEdit       // nil if no clue has changed since the board was opened
	chosenKind solver.ClueKind // the kind of clue that the setter wants offered, or automatic

	mistakes   mistakeCheck
	redundancy redundancyView
	warnings   warnings
}

// New returns the part, which analyses the clues whenever they change.
func New(screen part.Screen, s Solver) *Verdict {
	v := &Verdict{screen: part.Host{Screen: screen}, solver: s}
	v.redundancy = redundancyView{screen: v.screen, clues: &v.clues}
	return v
}

// Report is what is known of the clues so far.
func (v *Verdict) Report() solver.Report { return v.clues.Report }

// Stats describes the model of the clues.
func (v *Verdict) Stats() solver.Stats { return v.clues.stats }

// Level is the grade of the clues, or "" while they have none.
func (v *Verdict) Level() solver.Level { return v.clues.level }

// Offered returns the repair or clue that one key applies, if there is one.
func (v *Verdict) Offered() (solver.Repair, bool) { return v.clues.offered() }

// Rivals returns the indexes in the report of the repairs that the story lists together.
func (v *Verdict) Rivals() []int { return v.clues.rivals() }

// Commands implements [part.Part].
func (v *Verdict) Commands() []part.Command {
	analysing := func() bool { return v.screen.Jobs().Running(jobs.Analysing) }
	awaitsStatus := func() bool { return analysing() && v.clues.stale && !v.screen.Board().SetUp }
	awaitsOffer := func() bool { return analysing() && (!v.clues.explained || v.redundancy.isSearching()) }
	needsRepair := func() bool { return v.clues.Status == solver.None && len(v.clues.Repairs) > 0 }
	entriesClash := func() bool { return len(v.screen.Board().Clashes) > 0 && v.clues.Status != solver.None }

	const checkHelp = "count your wrong entries, and again to mark them; " +
		"with several solutions, show where they differ"
	return []part.Command{
		part.Questions.Key(part.NoTool, "v", checkHelp, v.check).
			Briefly("check").
			Unless(awaitsStatus).
			Named("check for mistakes").
			FoundBy("errors verify validate wrong correct unique").
			Ranked(part.Everyday).
			When(entriesClash),
		part.InSetUp.Key(part.SetUp, "a", "apply the repair on offer, or add the clue on offer", v.applyOffer).
			Unless(awaitsOffer).
			Named("apply the repair or clue on offer").
			FoundBy("fix mend typo suggest forgot forgotten missing").
			When(needsRepair),
		part.InSetUp.Keyless(part.NoTool, "choose the kind of clue on offer", v.showKinds).
			Explained("choose what kind of clue is offered while there are several solutions").
			Ranked(part.Specialist),
		part.InSetUp.Keyless(part.NoTool, "show the redundant clues", v.showRedundant).
			Explained("light the clues that the puzzle can do without, to remove them one at a time").
			FoundBy("trim minimal unneeded").
			Ranked(part.Specialist),
	}
}

// Update implements [part.Part].
func (v *Verdict) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		v.gameChanged(msg)
	case part.SwitchMode:
		v.redundancy.wanted = false
		v.withdrawQuestions()
	case part.Browse:
		if v.redundancy.isShowing() {
			v.redundancy.turn(msg)
		} else if !v.screen.Board().Hinting { // a hint has pages of its own to turn
			v.clues.turnOffer(msg)
		}
	case jobs.CrashMsg:
		switch msg.Kind {
		case jobs.Analysing:
			v.clues = finding{err: msg.Err}
		case jobs.CheckingEntries:
			v.entries = finding{err: msg.Err}
		}
	}
}

func (v *Verdict) gameChanged(change part.Changed) {
	if change.Cause == part.Opened {
		v.clues = finding{}
		v.chosenKind = automatic
		v.redundancy.wanted = false
		v.warnings = warnings{}
	}
	if !part.SameClues(change.Before, v.screen.Puzzle()) {
		v.lastEdit = clueEditOf(change)
		v.mistakes = mistakeCheck{}
		v.analyseClues()
	}
	v.mistakes.afterMove(v.screen.Game())
	v.refreshEntries()
}

// Dismiss implements [part.Part]. It takes away the answer to v first, and the
// redundant clues when there is none.
func (v *Verdict) Dismiss() bool {
	switch {
	case v.clues.asked || v.entries.asked || v.mistakes.isShowing():
		v.withdrawQuestions()
		return true
	case v.redundancy.wanted:
		v.redundancy.wanted = false
		return true
	default:
		return false
	}
}

// check answers the key v with the most useful thing that can be said. Entries are
// compared with the solution if there is just one. If there may be several, it asks
// what the entries leave of them. With no entries it shows where the solutions differ.
func (v *Verdict) check() {
	if v.clues.asked || v.entries.asked {
		v.withdrawQuestions()
		return
	}
	v.screen.Send(part.Asking{})

	hasEntries := !part.SameClues(v.screen.Game().WithEntries(), v.screen.Puzzle())
	if hasEntries && v.clues.isKnownUnique() {
		v.mistakes.advance(v.screen.Game(), v.clues.Solution)
		return
	}
	if v.screen.Board().SetUp {
		v.refreshEntries()
	} else {
		v.entries.asked = v.analyseEntries()
	}
	switch {
	case v.entries.asked:
		// The job will answer.
	case v.clues.mayHaveSeveral():
		v.clues.asked = true
	case v.clues.Status == solver.Unique:
		v.screen.Say(part.Good, "The clues have one solution.", "In play, `v` checks the entries you make.")
	}
}

// withdrawQuestions takes away whatever the key v has shown.
func (v *Verdict) withdrawQuestions() {
	v.clues.asked = false
	v.mistakes = mistakeCheck{}
	v.refreshEntries()
}

// shown returns the finding whose explanation is on the grid and in the story, or nil.
func (v *Verdict) shown() *finding {
	board := v.screen.Board()
	switch {
	case board.Hinting || board.Mode&part.Tools != 0:
		return nil
	case v.clues.Status == solver.None:
		return &v.clues
	case v.entries.asked:
		return &v.entries
	case v.clues.Status == solver.Multiple && (v.clues.asked || board.SetUp):
		return &v.clues
	default:
		return nil
	}
}
