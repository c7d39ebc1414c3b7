package verdict

import (
	"context"
	"errors"
	"time"

	"oddoku/internal/warn"
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

const (
	countLimit = 1000 // the most solutions that are counted

	statusDeadline = time.Minute      // to tell none, one and several apart
	countDeadline  = 2 * time.Second  // to count on to the limit
	detailDeadline = 10 * time.Second // for each further question, such as the grade
)

// analyseClues starts a new finding about the clues, and the job that fills it in.
func (v *Verdict) analyseClues() {
	p := v.screen.Puzzle()
	wantedKind := kindToOffer(v.chosenKind, p)
	if err := p.Validate(); err != nil {
		v.screen.Jobs().Cancel(jobs.Analysing)
		v.clues = finding{err: err, wantedKind: wantedKind}
		v.warnings.current = nil
		return
	}
	// The old headline stays for the moment, so that it does not blink at each key.
	v.clues = finding{
		Report:              solver.Report{Status: v.clues.Status},
		stats:               v.clues.stats,
		stale:               true,
		asked:               v.clues.asked && v.screen.Board().SetUp,
		wantedKind:          wantedKind,
		mayLackNegativeRule: mayLackNegativeRule(p),
	}
	job := clueAnalysis{
		analysis:       analysis{solver: v.solver, puzzle: p, finding: &v.clues},
		wantedKind:     wantedKind,
		wantsRedundant: v.redundancy.wanted,
		lastEdit:       v.lastEdit,
		warnings:       &v.warnings,
		refreshEntries: v.refreshEntries,
	}
	v.screen.Start(jobs.Analysing, "Checking", job.run)
}

// refreshEntries drops the finding about the entries. In set-up it starts another
// at once. In play that would spoil the game, so there it waits for the key v.
func (v *Verdict) refreshEntries() {
	if v.screen.Board().SetUp {
		v.analyseEntries()
	} else {
		v.dropEntries()
	}
}

func (v *Verdict) dropEntries() {
	v.screen.Jobs().Cancel(jobs.CheckingEntries)
	v.entries = finding{}
}

// analyseEntries starts a new finding about the clues and entries, if that can add to the
// one about the clues. With no solution or just one, the clues decide everything.
func (v *Verdict) analyseEntries() (started bool) {
	v.dropEntries()
	p := v.screen.Game().WithEntries()
	if !v.clues.mayHaveSeveral() || part.SameClues(p, v.screen.Puzzle()) || p.Validate() != nil {
		return false
	}
	job := analysis{solver: v.solver, puzzle: p, finding: &v.entries}
	v.screen.Start(jobs.CheckingEntries, "Checking", job.run)
	return true
}

// analysis is the job that finds a puzzle's status and explains it. It runs in the
// background, so it touches its finding only in the updates that it hands to the screen.
//
// Only a failure to find the status is an error. All that follows adds detail, and
// is left out if it fails or takes too long.
type analysis struct {
	solver  Solver
	puzzle  puzzles.Puzzle
	finding *finding
}

func (a analysis) run(ctx context.Context, report func(jobs.Update)) jobs.Update {
	upToTwo, err := a.count(ctx, 2, statusDeadline)
	if err != nil {
		return a.failure(err)
	}
	report(func() { a.finding.setStatus(upToTwo) })

	status := statusOf(upToTwo)
	if status == solver.Unique {
		return nil
	}
	explanation := a.explain(ctx, status, report)
	return func() {
		a.finding.Report = explanation
		a.finding.explained = true
	}
}

func (a analysis) failure(err error) jobs.Update {
	return func() { *a.finding = finding{err: prose.Plain(err)} }
}

func (a analysis) count(ctx context.Context, limit int, deadline time.Duration) (solver.Result, error) {
	ctx, cancel := context.WithTimeout(ctx, deadline)
	defer cancel()
	return a.solver.Count(ctx, a.puzzle, limit, solver.Options{})
}

// explain returns why there is no solution, or where several differ. Several are
// counted first, since that is quicker and improves the headline.
func (a analysis) explain(ctx context.Context, status solver.Status, report func(jobs.Update)) solver.Report {
	if status == solver.Multiple {
		counted, _ := a.count(ctx, countLimit, countDeadline)
		report(func() {
			a.finding.count = max(counted.Count, 2)
			a.finding.countIsExact = counted.Complete
		})
	}
	ctx, cancel := context.WithTimeout(ctx, detailDeadline)
	defer cancel()
	explanation, _ := a.solver.Check(ctx, a.puzzle)
	explanation.Status = status // which a Check that failed has left empty
	return explanation
}

// clueAnalysis is the analysis of the clues alone. It goes further, since clues can
// be graded, repaired, added and removed.
type clueAnalysis struct {
	analysis
	wantedKind     solver.ClueKind
	wantsRedundant bool
	lastEdit       *clueEdit

	// Like the finding, these two are used only in updates.
	warnings       *warnings
	refreshEntries func()
}

// run reports the warnings and then the status, which decides what else there is to find.
func (a clueAnalysis) run(ctx context.Context, report func(jobs.Update)) jobs.Update {
	vacuous := warn.Vacuous(a.puzzle)
	report(func() { a.warnings.current = vacuous })

	upToTwo, err := a.count(ctx, 2, statusDeadline)
	if err != nil {
		return a.failure(err)
	}
	status := statusOf(upToTwo)
	report(func() {
		a.finding.setStatus(upToTwo)
		if status != solver.Multiple {
			// No solutions differ, so neither the entries nor the true candidates tell anything.
			a.refreshEntries()
			a.finding.asked = false
		}
	})

	switch status {
	case solver.None:
		return a.findRepairs(ctx, report)
	case solver.Multiple:
		return a.findClueToAdd(ctx, report)
	default:
		if a.wantsRedundant {
			redundant := findRedundant(ctx, a.solver, a.puzzle)
			report(func() { a.finding.redundant = redundant })
		}
		return a.grade(ctx)
	}
}

func (a clueAnalysis) findRepairs(ctx context.Context, report func(jobs.Update)) jobs.Update {
	explanation := a.explain(ctx, solver.None, report)
	var culprit *clueEdit
	if takeBack, helps := a.lastEdit.asRepair(ctx, a.solver); helps {
		culprit = a.lastEdit
		explanation.Repairs = culprit.putFirst(takeBack, a.puzzle, explanation.Repairs)
	}
	return func() {
		a.finding.Report = explanation
		a.finding.culprit = culprit
		a.finding.explained = true
	}
}

// findClueToAdd offers a clue of the wanted kind if one helps, and else the clue
// that came with the explanation.
func (a clueAnalysis) findClueToAdd(ctx context.Context, report func(jobs.Update)) jobs.Update {
	explanation := a.explain(ctx, solver.Multiple, report)
	noneOfKind := false
	if a.wantedKind != automatic {
		ctx, cancel := context.WithTimeout(ctx, detailDeadline)
		defer cancel()
		clue, err := a.solver.Suggest(ctx, a.puzzle, a.wantedKind)
		if err == nil {
			explanation.Repairs = []solver.Repair{clue}
		}
		noneOfKind = errors.Is(err, solver.ErrNoSuggestion)
	}
	return func() {
		a.finding.Report = explanation
		a.finding.noneOfKind = noneOfKind
		a.finding.explained = true
	}
}

func (a clueAnalysis) grade(ctx context.Context) jobs.Update {
	if n := a.puzzle.Size(); a.puzzle.Givens.Filled() == n*n {
		return nil // a full grid has no step to grade
	}
	ctx, cancel := context.WithTimeout(ctx, detailDeadline)
	defer cancel()
	grade, _ := a.solver.Grade(ctx, a.puzzle)
	return func() { a.finding.level = grade.Level }
}
