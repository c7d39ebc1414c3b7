package tui

import (
	"context"
	"errors"
	"strings"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
)

const (
	countLimit = 1000

	verdictDeadline = time.Minute     // to tell none, one and several apart
	countDeadline   = 2 * time.Second // to count on to the limit
	explainDeadline = 10 * time.Second
)

// verdict is what is known about the solutions of the clues, or of the clues
// and entries. It fills in as the answers arrive, the quickest first.
type verdict struct {
	solver.Report
	err       error
	stats     solver.Stats
	count     int // 0 until several have been counted
	complete  bool
	level     solver.Level
	stale     bool // the status is that of the clues before
	explained bool // the report is as full as it will get
	asked     bool // the user wants all of it shown
	repair    int  // the one on offer
}

func (m *model) judgeClues() {
	// The old headline stays for the moment, so that it does not blink at each key.
	old := m.clues
	m.clues = verdict{Report: solver.Report{Status: old.Status}, stale: true, stats: old.stats, asked: old.asked && m.board.SetUp}
	if err := m.puzzle().Validate(); err != nil {
		m.cancel(judging)
		m.clues = verdict{err: err}
		return
	}
	m.judge(judging, m.puzzle(), &m.clues)
}

// judgeEntries would spoil a game, so in play it waits to be asked.
func (m *model) judgeEntries(asked bool) {
	m.cancel(judgingEntries)
	m.entries = verdict{}
	open := m.clues.stale || m.clues.Status == solver.Multiple // else the clues decide it all
	if full := m.game().WithEntries(); open && (asked || m.board.SetUp) && !sameClues(full, m.puzzle()) && full.Validate() == nil {
		m.entries.asked = asked
		m.judge(judgingEntries, full, &m.entries)
	}
}

func (m *model) judge(lane lane, p puzzles.Puzzle, v *verdict) {
	s := m.solver
	m.start(lane, "Checking", func(ctx context.Context, report func(update)) update {
		first, err := within(ctx, verdictDeadline, func(ctx context.Context) (solver.Result, error) {
			return s.Count(ctx, p, 2, solver.Options{})
		})
		if err != nil {
			return func() { *v = verdict{err: inPlainWords(err)} }
		}
		status := [...]solver.Status{solver.None, solver.Unique, solver.Multiple}[first.Count]
		report(func() {
			v.Status, v.Solution, v.stale, v.stats, v.explained = status, first.Solution, false, first.Stats, status == solver.Unique
			if lane == judging && status != solver.Multiple {
				m.judgeEntries(false)
				v.asked = false // there are no true candidates left to show
			}
		})

		// What follows only adds detail, and is left out if it fails or takes too long.
		if status == solver.Unique {
			if lane != judging || p.Givens.Filled() == p.Size()*p.Size() {
				return nil
			}
			grade, _ := within(ctx, explainDeadline, func(ctx context.Context) (solver.Grade, error) { return s.Grade(ctx, p) })
			return func() { v.level = grade.Level }
		}
		if status == solver.Multiple {
			all, _ := within(ctx, countDeadline, func(ctx context.Context) (solver.Result, error) {
				return s.Count(ctx, p, countLimit, solver.Options{})
			})
			report(func() { v.count, v.complete = max(all.Count, 2), all.Complete })
		}
		why, _ := within(ctx, explainDeadline, func(ctx context.Context) (solver.Report, error) { return s.Check(ctx, p) })
		why.Status = status
		return func() { v.Report, v.explained = why, true }
	})
}

func within[T solver.Result | solver.Report | solver.Grade](ctx context.Context, limit time.Duration, ask func(context.Context) (T, error)) (T, error) {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	return ask(ctx)
}

func (m *model) askVerdict() {
	if m.clues.asked || m.entries.asked {
		m.withdrawQuestions()
		return
	}
	m.hint, m.storyTop = nil, 0
	if m.knowsSolution() && !sameClues(m.game().WithEntries(), m.puzzle()) {
		m.checkEntries()
		return
	}
	if m.judgeEntries(!m.board.SetUp); m.entries.asked {
		return
	}
	switch v := &m.clues; {
	case v.stale || v.Status == solver.Multiple:
		v.asked = true
	case v.Status == solver.Unique:
		m.say(good, "The clues have one solution.", "In play, `v` checks the entries you make.")
	}
}

func (m *model) withdrawQuestions() {
	m.clues.asked, m.checked, m.wrong = false, unchecked, nil
	m.judgeEntries(false)
}

// shownVerdict returns the verdict whose explanation is on the board, or nil.
func (m *model) shownVerdict() *verdict {
	switch v := &m.clues; {
	case m.hint != nil || m.tool != 0:
		return nil
	case v.Status == solver.None:
		return v
	case m.entries.asked:
		return &m.entries
	case v.Status == solver.Multiple && (v.asked || m.board.SetUp):
		return v
	default:
		return nil
	}
}

// lightsOpenCells is false while so much is open that lighting it would say nothing.
func (v *verdict) lightsOpenCells() bool {
	return v.Status == solver.Multiple && (v.asked || v.complete)
}

// headline is a verdict in a few words.
func (m *model) headline(v *verdict, lane lane) canvas.Line {
	t, j := m.theme, m.jobs.current[lane]
	switch {
	case errors.Is(v.err, puzzles.ErrUnfinished):
		return t.Warn.Line("○ Regions unfinished")
	case v.err != nil:
		return t.Warn.Line("? No verdict")
	case j.slow() && v.stale, v.Status == "":
		return canvas.Line{m.spinner(j), t.Faint.Span(" Checking…")}
	case v.Status == solver.None:
		return t.Bad.Line("✗ No solution")
	case v.Status == solver.Unique && v.level != "":
		return canvas.Line{t.Good.Span("✓ One solution"), t.Faint.Span(" · " + string(v.level))}
	case v.Status == solver.Unique:
		return t.Good.Line("✓ One solution")
	case v.complete:
		return t.Warn.Line("? " + count(v.count, "solution"))
	case v.count > 2:
		return canvas.Line{t.Warn.Span("? Several solutions"), t.Faint.Span(" · " + grouped(v.count) + "+")}
	default:
		return t.Warn.Line("? Several solutions")
	}
}

// verdictStory explains a verdict, and says what can be done about it. It lists
// at most so many repairs.
func (m *model) verdictStory(listed int) section {
	t, v := m.theme, m.shownVerdict()
	switch err := m.clues.err; {
	case errors.Is(err, puzzles.ErrUnfinished):
		return section{t.Text.Line(dialog.Sentence(err.Error())), m.advice("In set-up, `g` paints them.")}
	case err != nil:
		return section{t.Text.Line(dialog.Sentence(err.Error())), m.advice("`S` solves with no time limit.")}
	case m.checked != unchecked || m.wrong != nil:
		return m.checkStory()
	case v == nil:
		return nil
	case v == &m.entries:
		return m.entriesStory()
	case !v.explained:
		if j := m.jobs.current[judging]; j.slow() && (v.asked || v.Status == solver.None) {
			return section{{m.spinner(j), t.Faint.Span(" Looking closer…")}}
		}
		return nil
	case v.Status == solver.None && len(v.Conflict) == 0 && len(v.Repairs) == 0:
		return section{t.Text.Line("No clue was found to blame: the rules alone may have no solution."), m.advice("In set-up, `r` changes them.")}
	case v.Status == solver.None:
		return join(m.repairStory(listed), m.slipAdvice(), section{m.conflictLine(v.Conflict, "clues")})
	case v.lightsOpenCells():
		return join(m.offerStory("Clue"), section{m.openCellsLine(v)})
	case len(v.Repairs) > 0 && v.Repairs[0].Unique:
		return m.offerStory("Clue")
	default: // most likely a puzzle that is still being typed in
		return section{m.advice("`v` shows the true candidates, and `a` adds a clue that helps.")}
	}
}

func (m *model) entriesStory() section {
	t, v := m.theme, &m.entries
	switch v.Status {
	case solver.Unique:
		return section{t.Text.Line("Every entry so far is right.")}
	case solver.None:
		return section{m.conflictLine(v.Conflict, "clues and entries"), m.advice("An entry is wrong: `H` finds it.")}
	case solver.Multiple:
		return section{m.openCellsLine(v)}
	default:
		return nil
	}
}

func (m *model) openCellsLine(v *verdict) canvas.Line {
	if len(v.Undetermined) == 0 {
		return nil
	}
	return m.theme.Text.Line(count(len(v.Undetermined), "cell") + " can go more than one way. Each shows the digits it takes in some solution.")
}

func (m *model) conflictLine(conflict []solver.Clue, noun string) canvas.Line {
	if len(conflict) == 0 {
		return nil
	}
	const mostNamed = 3
	if len(conflict) > mostNamed {
		return m.theme.Faint.Line("The " + grouped(len(conflict)) + " lit " + noun + " cannot all hold.")
	}
	var names []string
	for _, clue := range conflict {
		names = append(names, strings.ReplaceAll(clue.Cell.String()+" "+clue.String(), " ", canvas.Glue))
	}
	lead := "These cannot all hold: "
	if len(conflict) == 1 {
		lead = "This cannot hold: "
	}
	return canvas.Line{m.theme.Text.Span(lead), m.theme.Faint.Span(strings.Join(names, ", ") + ".")}
}
