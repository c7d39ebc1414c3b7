// Package practice is the part of the screen that takes the player to a point on
// the path of hints: where a technique is needed in a new puzzle, or any step of
// the puzzle on the board.
//
// # What the person sees
//
// Both commands are in the list of commands, and have no key. "Practise a technique"
// offers a menu, and opens a new board on which that technique is the next step. The
// panel then says what to look for, and sees when the step has been made. "Outline
// the path of hints" lists every step to the solution, and Enter jumps to one.
//
// # State, messages and jobs
//
// The part keeps the last exercise. A [jobs.Generating] job makes its board, and
// each [part.Changed] checks whether its step has been made. The outline comes from
// a [jobs.Hinting] job, and lives only in its dialog.
//
//	practice.go  the part, the menu of techniques and the new board
//	exercise.go  the step that is to be found, and the panel's words on it
//	outline.go   the path of the puzzle on the board
package practice

import (
	"context"
	"math/rand/v2"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// deadline bounds both the making of an exercise and the search for an outline.
const deadline = 3 * time.Minute

// Solver is the subset of [solver.Solver] that the part calls.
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

	exercise      *exercise        // nil unless one is on the board and has not been dismissed
	lastTechnique solver.Technique // that of the last exercise, which the menu offers first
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
	if p.exercise == nil {
		return
	}
	switch msg := msg.(type) {
	case part.Changed:
		g := p.screen.Game()
		if msg.Cause == part.Opened || p.exercise.isLeftBehind(g) {
			p.exercise = nil
		} else {
			p.exercise.made = isMade(p.exercise.step, g)
		}
	case part.Asking:
		// A hint only covers the exercise's words for a while, but a check replaces them.
		if !msg.Searches {
			p.exercise = nil
		}
	case part.SwitchMode:
		p.exercise = nil
	}
}

func (p *Practice) isShowing() bool {
	return p.exercise != nil && (p.exercise.made || p.exercise.isAtStart(p.screen.Game()))
}

// Dismiss implements [part.Part].
func (p *Practice) Dismiss() bool {
	wasShowing := p.isShowing()
	p.exercise = nil
	return wasShowing
}

// Story implements [part.Part].
func (p *Practice) Story(t *theme.Theme, _ int) prose.Section {
	if !p.isShowing() {
		return nil
	}
	return p.exercise.story(t)
}

// showDrills lists the techniques, with the last one first, so that Enter gives another like it.
func (p *Practice) showDrills() {
	var items []dialog.Item
	for _, drill := range solver.Drills() {
		item := dialog.Item{
			Name:    string(drill.Technique),
			Aliases: string(drill.Level),
			About:   drill.About,
			Verb:    "practise",
			Refusal: drill.Refusal,
			Run:     func() { p.begin(drill) },
		}
		switch drill.Technique {
		case solver.Mistake, solver.Reveal:
			// These are kinds of hint, but nothing that a player can learn.
		case p.lastTechnique:
			item.State = "again"
			items = slices.Insert(items, 0, item)
		default:
			items = append(items, item)
		}
	}
	p.screen.Show(dialog.NewMenu("Practise", items))
}

// begin starts the job that makes a board for a drill, and opens it.
func (p *Practice) begin(drill solver.Drill) {
	s := p.solver
	p.screen.Start(jobs.Generating, "Making a puzzle", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		g, first, err := makeBoard(ctx, s, drill)
		return func() {
			if err != nil {
				p.screen.Fail(prose.Plain(err), "Another try may find one.")
				return
			}
			p.screen.Send(part.Begin{Game: g})
			p.exercise = &exercise{drill: drill, start: g.WithEntries(), step: first.Steps[0]}
			p.lastTechnique = drill.Technique
		}
	})
}

// makeBoard returns a new game for a drill, and the hint that starts with its technique.
func makeBoard(ctx context.Context, s Solver, drill solver.Drill) (puzzles.Game, solver.Hint, error) {
	ctx, cancel := context.WithTimeout(ctx, deadline)
	defer cancel()
	request := drill.Request()
	request.Seed = rand.Uint64()
	g, err := s.Practice(ctx, request)
	if err != nil {
		return puzzles.Game{}, solver.Hint{}, err
	}
	first, err := s.Hint(ctx, g)
	return g, first, err
}
