package library

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/ruleform"
)

const (
	largestGenerated = 16
	generateDeadline = 3 * time.Minute
)

// sizeChoice is a form's row for the size of the grid.
type sizeChoice struct{ *dialog.Option }

func newSizeChoice(largest int, about string) sizeChoice {
	option := dialog.Choice("Size", about)
	for n := puzzles.MinSize; n <= largest; n++ {
		option.Values = append(option.Values, fmt.Sprintf("%d×%[1]d", n))
	}
	option.Chosen = 9 - puzzles.MinSize
	return sizeChoice{option}
}

func (c sizeChoice) size() int { return puzzles.MinSize + c.Chosen }

// blank returns the empty grid that a form describes. A file may do without
// boxes, but in a form that is more likely an oversight.
func blank(r solver.Request) (puzzles.Puzzle, error) {
	p, err := r.Blank()
	if p.Boxes.Rows == 1 && !r.Jigsaw {
		err = fmt.Errorf("no boxes fit a %d×%[1]d grid: switch Jigsaw on, or pick another size", r.Size)
	}
	return p, err
}

// requestForm completes a form with rows for the families of rules, below its own.
// What those own rows ask for, it learns from base.
func requestForm(form *dialog.Form, families []*ruleform.Family, base func() solver.Request, submit func(solver.Request)) *dialog.Form {
	own := slices.Clip(form.Options)
	layOut := func() {
		form.Options = own
		for _, family := range families {
			form.Options = append(form.Options, family.Rows()...)
		}
	}
	request := func() solver.Request {
		r := base()
		for _, family := range families {
			r = r.With(family.Rules()...)
		}
		return r
	}
	form.Check = func() error {
		layOut()
		_, err := blank(request())
		return err
	}
	form.Submit = func(int) { submit(request()) }
	layOut()
	return form
}

func (l *Library) showNewGrid() {
	size := newSizeChoice(puzzles.MaxSize, "Clues are added on the board.")
	jigsaw := ruleform.Jigsaw(false)
	form := &dialog.Form{Title: "New empty grid", Verb: "create", Options: []*dialog.Option{size.Option, jigsaw}}
	l.screen.Show(requestForm(form, []*ruleform.Family{ruleform.WholeGrid()},
		func() solver.Request { return solver.Request{Size: size.size(), Jigsaw: jigsaw.On()} },
		func(r solver.Request) {
			p, _ := blank(r) // the form has checked it
			l.openPuzzle(p)
		}))
}

func (l *Library) showGenerator() {
	if l.generator == nil {
		l.generator = l.newGenerator()
	}
	l.screen.Show(l.generator)
}

func (l *Library) newGenerator() *dialog.Form {
	var (
		level = dialog.Choice("Level", "How hard the hardest step is.",
			string(solver.Easy), string(solver.Medium), string(solver.Hard), string(solver.Expert))
		size  = newSizeChoice(largestGenerated, "Larger grids take longer to make.")
		marks = dialog.Choice("Even-odd marks", "How many cells are marked even or odd.",
			string(solver.SomeMarks), string(solver.AllMarks), "none")
		jigsaw   = ruleform.Jigsaw(false)
		symmetry = dialog.Choice("Symmetry", "Of the pattern of the givens and marks.",
			string(solver.HalfTurn), string(solver.QuarterTurn), string(solver.Mirror), string(solver.NoSymmetry))
	)
	form := &dialog.Form{Title: "Generate a puzzle", Verb: "generate", Options: []*dialog.Option{level, size.Option, symmetry, marks, jigsaw}}
	return requestForm(form, ruleform.Families(), func() solver.Request {
		return solver.Request{
			Size: size.size(), Jigsaw: jigsaw.On(),
			Marks: [...]solver.Marking{solver.SomeMarks, solver.AllMarks, solver.NoMarks}[marks.Chosen],
			Level: solver.Level(level.Value()), Symmetry: solver.Symmetry(symmetry.Value()), Seed: rand.Uint64(),
		}
	}, l.generate)
}

func (l *Library) generate(request solver.Request) {
	s := l.solver
	l.screen.Start(jobs.Generating, "Generating a puzzle", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, generateDeadline)
		defer cancel()
		p, err := s.Generate(ctx, request)
		return func() {
			if err != nil {
				l.screen.Fail(prose.Plain(err), "`N` changes the request.")
				return
			}
			l.openPuzzle(p)
		}
	})
}

func (l *Library) openPuzzle(p puzzles.Puzzle) {
	l.open(format.Item{Game: puzzles.NewGame(p)}, files.Origin{})
}
