// Package practice is the part of the screen that goes to a point on the path of
// hints: that of a technique in a new puzzle, or any step of this one.
//
//	practice.go  the list of techniques, and the new board
//	outline.go   the path of this puzzle
package practice

import (
	"context"
	"math/rand/v2"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

const deadline = 3 * time.Minute

// Solver is what the part asks its questions of.
type Solver interface {
	Practice(context.Context, solver.Request) (puzzles.Game, error)
	Outline(context.Context, puzzles.Puzzle) (solver.Outline, error)
}

// Practice is the part.
type Practice struct {
	part.Quiet
	screen part.Link
	solver Solver

	drill   solver.Drill   // the last that was practised
	start   puzzles.Puzzle // its board, with the entries that it came with
	telling bool           // its words are in the panel
}

// New returns the part.
func New(screen part.Screen, s Solver) *Practice {
	return &Practice{screen: part.Link{Screen: screen}, solver: s}
}

// Commands implements [part.Part].
func (p *Practice) Commands() []part.Command {
	return []part.Command{
		part.Files.Keyless(part.AnyMode, "practise a technique on a new practice board", p.showDrills),
		part.Questions.Keyless(part.AnyMode, "outline the path of hints, and jump to a step", p.findOutline),
	}
}

// Update implements [part.Part].
func (p *Practice) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed: // the words stay while the player strikes marks, and go with the next digit
		p.telling = p.telling && msg.Cause != part.Opened && part.SameClues(p.screen.Game().WithEntries(), p.start)
	case part.Asking, part.SwitchMode:
		p.telling = false
	}
}

// Dismiss implements [part.Part].
func (p *Practice) Dismiss() bool {
	was := p.telling
	p.telling = false
	return was
}

// Story implements [part.Part].
func (p *Practice) Story(t *theme.Theme, _ int) prose.Section {
	if !p.telling {
		return nil
	}
	return prose.Section{
		{t.Hint.Span("Practice"), t.Faint.Span(" · "), t.Strong.Span(string(p.drill.Technique))},
		t.Text.Line(p.drill.About),
		prose.Advice(t, "Find it here. `H` says where to look."),
	}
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
	s, request := p.solver, d.Request()
	request.Seed = rand.Uint64()
	p.screen.Start(jobs.Generating, "Making a puzzle", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, deadline)
		defer cancel()
		g, err := s.Practice(ctx, request)
		return func() {
			if err != nil {
				p.screen.Fail(prose.Plain(err), "Another try may find one.")
				return
			}
			old := p.screen.Board()
			p.screen.Send(part.Open{Board: store.Board{
				Slot: store.NewSlot(), Previous: old.Slot, HideTimer: old.HideTimer,
				History: history.New(history.NewState(g), nil, nil),
			}})
			p.drill, p.start, p.telling = d, g.WithEntries(), true
		}
	})
}
