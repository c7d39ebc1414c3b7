// Package verdict is the part of the screen that says whether the clues have one
// solution, several or none, offers repairs, and checks the player's entries.
package verdict

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// Solver is what the part asks its questions of.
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

	clues, entries finding
	checked        checkStage
	wrong          []puzzles.Cell // the entries that v has marked,
	checkedGame    puzzles.Game   // as they were then

	lastEdit  *edit    // of the clues; nil if there has been none since the board was opened
	warnings  []string // of clues that say nothing
	dismissed []string // as they were when the user had seen enough of them

	kind      solver.ClueKind             // that the setter wants offered, or "" for the usual
	trimming  bool                        // redundant clues are looked for
	spare     int                         // the one last leafed to
	untrimmed puzzles.Grid[puzzles.Digit] // the solution before the last clue was removed
}

// finding is what is known about the solutions of the clues, or of the clues
// and entries. It fills in as the answers arrive, the quickest first.
type finding struct {
	solver.Report
	err       error
	stats     solver.Stats
	count     int // 0 until several have been counted
	complete  bool
	level     solver.Level
	stale     bool  // the status is that of the clues before
	explained bool  // the report is as full as it will get
	asked     bool  // the user wants all of it shown
	repair    int   // the one on offer
	cause     *edit // if the last edit made the conflict, which the first repair then takes back
	exhausted bool  // no clue of the kind that is wanted helps
	spares    spares
}

// New returns the part, which judges the clues whenever they change.
func New(screen part.Screen, s Solver) *Verdict {
	return &Verdict{screen: part.Host{Screen: screen}, solver: s}
}

// Commands implements [part.Part].
func (v *Verdict) Commands() []part.Command {
	judging := func() bool { return v.screen.Jobs().Running(jobs.Judging) }
	awaitsVerdict := func() bool { return judging() && v.clues.stale && !v.screen.Board().SetUp }
	awaitsRepair := func() bool { return judging() && (!v.clues.explained || v.showsSpares() && !v.clues.spares.known) }
	needsRepair := func() bool { return v.clues.Status == solver.None && len(v.clues.Repairs) > 0 }
	hasClash := func() bool { return len(v.screen.Board().Clashes) > 0 && v.clues.Status != solver.None }
	return []part.Command{
		part.Questions.Key(part.NoTool, "v", "count your wrong entries, and again to mark them; with several solutions, show where they differ", v.ask).
			Briefly("check").Unless(awaitsVerdict).
			Named("check for mistakes").FoundBy("errors verify validate wrong correct unique").Ranked(part.Everyday).When(hasClash),
		part.InSetUp.Key(part.SetUp, "a", "apply the repair on offer, or add the clue on offer", v.applyRepair).
			Unless(awaitsRepair).Named("apply the repair or clue on offer").FoundBy("fix mend typo suggest forgot forgotten missing").When(needsRepair),
		part.InSetUp.Keyless(part.NoTool, "choose the kind of clue on offer", v.showKinds).
			Explained("choose what kind of clue is offered while there are several solutions").Ranked(part.Specialist),
		part.InSetUp.Keyless(part.NoTool, "show the redundant clues", v.startTrimming).
			Explained("light the clues that the puzzle can do without, to remove them one at a time").
			FoundBy("trim minimal unneeded").Ranked(part.Specialist),
	}
}

// Update implements [part.Part].
func (v *Verdict) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		if msg.Cause == part.Opened {
			v.clues = finding{}
			v.kind = ""
			v.trimming = false
			v.warnings, v.dismissed = nil, nil
		}
		if !part.SameClues(msg.Before, v.screen.Puzzle()) {
			v.lastEdit = editOf(msg)
			v.judgeClues()
			v.wrong = nil
		}
		v.keepUnmended()
		v.judgeEntries(false)
	case part.SwitchMode:
		v.trimming = false
		v.withdrawQuestions()
	case part.Leaf:
		if v.showsSpares() {
			v.leafSpares(msg)
		} else if repairs := len(v.clues.Repairs); repairs > 0 && !v.screen.Board().Hinting {
			v.clues.repair = msg.Turn(v.clues.repair, repairs)
		}
	case jobs.CrashMsg:
		if f := map[jobs.Kind]*finding{jobs.Judging: &v.clues, jobs.JudgingEntries: &v.entries}[msg.Kind]; f != nil {
			*f = finding{err: msg.Err}
		}
	}
}

// Dismiss implements [part.Part].
func (v *Verdict) Dismiss() bool {
	open := v.clues.asked || v.entries.asked || v.checked != unchecked || v.wrong != nil
	if open {
		v.withdrawQuestions()
		return true
	}
	open, v.trimming = v.trimming, false
	return open
}

// Report is what is known of the clues so far.
func (v *Verdict) Report() solver.Report { return v.clues.Report }

// Stats describes the model of the clues.
func (v *Verdict) Stats() solver.Stats { return v.clues.stats }

func (v *Verdict) ask() {
	if v.clues.asked || v.entries.asked {
		v.withdrawQuestions()
		return
	}
	v.screen.Send(part.Asking{})
	if v.knowsSolution() && !part.SameClues(v.screen.Game().WithEntries(), v.screen.Puzzle()) {
		v.checkEntries()
		return
	}
	v.judgeEntries(!v.screen.Board().SetUp)
	if v.entries.asked {
		return
	}
	switch f := &v.clues; {
	case f.stale || f.Status == solver.Multiple:
		f.asked = true
	case f.Status == solver.Unique:
		v.screen.Say(part.Good, "The clues have one solution.", "In play, `v` checks the entries you make.")
	}
}

func (v *Verdict) withdrawQuestions() {
	v.clues.asked, v.checked, v.wrong = false, unchecked, nil
	v.judgeEntries(false)
}

// shown returns the finding whose explanation is on the board, or nil.
func (v *Verdict) shown() *finding {
	switch f := &v.clues; {
	case v.screen.Board().Hinting || v.screen.Board().Mode&part.Tools != 0:
		return nil
	case f.Status == solver.None:
		return f
	case v.entries.asked:
		return &v.entries
	case f.Status == solver.Multiple && (f.asked || v.screen.Board().SetUp):
		return f
	default:
		return nil
	}
}

// lightsOpenCells is false while so much is open that lighting it would say nothing.
func (f *finding) lightsOpenCells() bool {
	return f.Status == solver.Multiple && (f.asked || f.complete)
}
