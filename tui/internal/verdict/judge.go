package verdict

import (
	"context"
	"time"

	"oddoku/internal/warn"
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

const (
	countLimit = 1000

	verdictDeadline = time.Minute     // to tell none, one and several apart
	countDeadline   = 2 * time.Second // to count on to the limit
	explainDeadline = 10 * time.Second
)

func (v *Verdict) judgeClues() {
	// The old headline stays for the moment, so that it does not blink at each key.
	old := v.clues
	v.clues = finding{Report: solver.Report{Status: old.Status}, stale: true, stats: old.stats, asked: old.asked && v.screen.Board().SetUp}
	if err := v.screen.Puzzle().Validate(); err != nil {
		v.screen.Jobs().Cancel(jobs.Judging)
		v.clues = finding{err: err}
		v.warnings = nil
		return
	}
	v.judge(jobs.Judging, v.screen.Puzzle(), &v.clues)
}

// judgeEntries would spoil a game, so in play it waits to be asked.
func (v *Verdict) judgeEntries(asked bool) {
	v.screen.Jobs().Cancel(jobs.JudgingEntries)
	v.entries = finding{}
	open := v.clues.stale || v.clues.Status == solver.Multiple // else the clues decide it all
	if full := v.screen.Game().WithEntries(); open && (asked || v.screen.Board().SetUp) && !part.SameClues(full, v.screen.Puzzle()) && full.Validate() == nil {
		v.entries.asked = asked
		v.judge(jobs.JudgingEntries, full, &v.entries)
	}
}

func (v *Verdict) judge(kind jobs.Kind, p puzzles.Puzzle, f *finding) {
	s := v.solver
	trimming := v.trimming
	wanted := v.kindFor(p)
	lastEdit := v.lastEdit
	v.screen.Start(kind, "Checking", func(ctx context.Context, report func(jobs.Update)) jobs.Update {
		if kind == jobs.Judging {
			warnings := warn.Vacuous(p)
			report(func() { v.warnings = warnings })
		}
		first, err := within(ctx, verdictDeadline, func(ctx context.Context) (solver.Result, error) {
			return s.Count(ctx, p, 2, solver.Options{})
		})
		if err != nil {
			return func() { *f = finding{err: prose.Plain(err)} }
		}
		status := [...]solver.Status{solver.None, solver.Unique, solver.Multiple}[first.Count]
		report(func() {
			f.Status = status
			f.Solution = first.Solution
			f.stale = false
			f.stats = first.Stats
			f.explained = status == solver.Unique
			if kind == jobs.Judging && status != solver.Multiple {
				v.judgeEntries(false)
				f.asked = false // there are no true candidates left to show
			}
		})

		// What follows only adds detail, and is left out if it fails or takes too long.
		if status == solver.Unique {
			if kind == jobs.Judging && trimming {
				found := findSpares(ctx, s, p)
				report(func() { f.spares = found })
			}
			if kind != jobs.Judging || p.Givens.Filled() == p.Size()*p.Size() {
				return nil
			}
			grade, _ := within(ctx, explainDeadline, func(ctx context.Context) (solver.Grade, error) { return s.Grade(ctx, p) })
			return func() { f.level = grade.Level }
		}
		if status == solver.Multiple {
			all, _ := within(ctx, countDeadline, func(ctx context.Context) (solver.Result, error) {
				return s.Count(ctx, p, countLimit, solver.Options{})
			})
			report(func() {
				f.count = max(all.Count, 2)
				f.complete = all.Complete
			})
		}
		why, _ := within(ctx, explainDeadline, func(ctx context.Context) (solver.Report, error) { return s.Check(ctx, p) })
		why.Status = status
		exhausted := kind == jobs.Judging && status == solver.Multiple && wanted != "" && suggest(ctx, s, p, wanted, &why)
		var cause *edit
		if kind == jobs.Judging && status == solver.None {
			if takeBack, isCause := lastEdit.undoing(ctx, s); isCause {
				cause = lastEdit
				why.Repairs = lastEdit.putFirst(takeBack, p, why.Repairs)
			}
		}
		return func() {
			f.Report = why
			f.cause = cause
			f.exhausted = exhausted
			f.explained = true
		}
	})
}

func within[T any](ctx context.Context, limit time.Duration, ask func(context.Context) (T, error)) (T, error) {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	return ask(ctx)
}
