// Package practice is the part of the screen that goes to a point on the path of
// hints: that of a technique in a new puzzle, or any step of this one.
//
//	practice.go  the list of techniques, and the new board
//	outline.go   the path of this puzzle
package practice

import (
	"context"
	"math/rand/v2"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

const deadline = 3 * time.Minute

// Solver is what the part asks its questions of.
type Solver interface {
	Practice(context.Context, solver.Request) (puzzles.Game, error)
	Outline(context.Context, puzzles.Puzzle) (solver.Hint, error)
	Hint(context.Context, puzzles.Game) (solver.Hint, error)
}

// Practice is the part.
type Practice struct {
	part.Quiet
	screen part.Host
	solver Solver

	drill solver.Drill   // the last that was practised
	start puzzles.Puzzle // its board, with the entries that it came with
	step  solver.Step    // that is to be found there
	open  bool           // the exercise is on the board, and was not dismissed
	made  bool           // the board shows the step
}

// New returns the part.
func New(screen part.Screen, s Solver) *Practice {
	return &Practice{screen: part.Host{Screen: screen}, solver: s}
}

// Commands implements [part.Part].
func (p *Practice) Commands() []part.Command {
	return []part.Command{
		part.Files.Keyless(part.AnyMode, "practise a technique", p.showDrills).
			Explained("make a new board on which the technique is the next step").
			FoundBy("practice train drill learn tutorial x-wing swordfish pair triple chain"),
		part.Questions.Keyless(part.AnyMode, "outline the path of hints", p.findOutline).
			Explained("list every step to the solution, and jump to one").
			FoundBy("walkthrough explain"),
	}
}

// Update implements [part.Part].
func (p *Practice) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed: // once the step is made, the words go with the next digit
		p.open = p.open && msg.Cause != part.Opened && (!p.made || p.atStart())
		p.made = p.open && isMade(p.step, p.screen.Game())
	case part.Asking: // a hint only covers them for a while
		p.open = p.open && msg.Searches
	case part.SwitchMode:
		p.open = false
	}
}

func (p *Practice) atStart() bool { return part.SameClues(p.screen.Game().WithEntries(), p.start) }

func (p *Practice) telling() bool { return p.open && (p.made || p.atStart()) }

// isMade reports whether a step's digits are entered or, if it has none, its candidates are struck.
func isMade(step solver.Step, g puzzles.Game) bool {
	if len(step.Place) > 0 {
		return !slices.ContainsFunc(step.Place, func(in solver.Candidate) bool { return g.Entries.At(in.Cell) != in.Digit })
	}
	return !slices.ContainsFunc(step.Eliminate, func(out solver.Candidate) bool {
		if entry := g.Entries.At(out.Cell); entry != 0 {
			return entry == out.Digit
		}
		marks := g.Pencil.At(out.Cell)
		return marks == 0 || marks.Has(out.Digit)
	})
}

// Dismiss implements [part.Part].
func (p *Practice) Dismiss() bool {
	was := p.telling()
	p.open = false
	return was
}

// Story implements [part.Part].
func (p *Practice) Story(t *theme.Theme, _ int) prose.Section {
	if !p.telling() {
		return nil
	}
	title := canvas.Line{t.Hint.Span("Practice"), t.Faint.Span(" · "), t.Strong.Span(string(p.drill.Technique))}
	if p.made {
		return prose.Section{title, t.Good.Line("✓ The step is made."), prose.Advice(t, "Play on, or press `:` and type practise for another.")}
	}
	advice := "Find it here. `H` says where to look."
	if len(p.step.Place) == 0 {
		advice = "Strike marks with `p`. `H` says where."
	}
	return prose.Section{title, t.Text.Line(p.drill.About), prose.Advice(t, advice)}
}

// showDrills lists the techniques, with the last one first, so that Enter gives another like it.
func (p *Practice) showDrills() {
	var items []dialog.Item
	for _, d := range solver.Drills() {
		item := dialog.Item{
			Name: string(d.Technique), Aliases: string(d.Level), About: d.About, Verb: "practise",
			Refusal: d.Refusal, Run: func() { p.begin(d) },
		}
		switch d.Technique {
		case solver.Mistake, solver.Reveal:
		case p.drill.Technique:
			item.State = "again"
			items = append([]dialog.Item{item}, items...)
		default:
			items = append(items, item)
		}
	}
	p.screen.Show(dialog.NewMenu("Practise", items))
}

func (p *Practice) begin(d solver.Drill) {
	s := p.solver
	request := d.Request()
	request.Seed = rand.Uint64()
	p.screen.Start(jobs.Generating, "Making a puzzle", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, deadline)
		defer cancel()
		g, err := s.Practice(ctx, request)
		var first solver.Hint
		if err == nil {
			first, err = s.Hint(ctx, g)
		}
		return func() {
			if err != nil {
				p.screen.Fail(prose.Plain(err), "Another try may find one.")
				return
			}
			p.screen.Send(part.Begin{Game: g})
			p.drill, p.start, p.step, p.open = d, g.WithEntries(), first.Steps[0], true
		}
	})
}
