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
func (c sizeChoice) blank(rules ruleform.Switches, jigsaw *dialog.Option) (puzzles.Puzzle, error) {
	p, err := solver.Request{Size: c.size(), Rules: rules.Rules(), Jigsaw: jigsaw.On()}.Blank()
	if p.Boxes.Rows == 1 && !jigsaw.On() {
		err = fmt.Errorf("no boxes fit a %d×%[1]d grid: switch Jigsaw on, or pick another size", c.size())
	}
	return p, err
}

func (l *Library) showNewGrid() {
	size := newSizeChoice(puzzles.MaxSize, "Clues are added on the board.")
	jigsaw, named := ruleform.Jigsaw(false), ruleform.NewSwitches(0)
	l.screen.Show(&dialog.Form{
		Title: "New empty grid", Verb: "create", Options: append([]*dialog.Option{size.Option, jigsaw}, named.Options()...),
		Check: func() error {
			_, err := size.blank(named, jigsaw)
			return err
		},
		Submit: func(int) {
			p, _ := size.blank(named, jigsaw) // checked above
			l.openPuzzle(p)
		},
	})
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
		killer   = dialog.Switch("Killer", "Cages of different digits with a given sum.", false)
		named    = ruleform.NewSwitches(0)
		symmetry = dialog.Choice("Symmetry", "Of the pattern of the clues.",
			string(solver.HalfTurn), string(solver.QuarterTurn), string(solver.Mirror), string(solver.NoSymmetry))
	)
	return &dialog.Form{
		Title: "Generate a puzzle", Verb: "generate",
		Options: slices.Concat([]*dialog.Option{level, size.Option, marks, jigsaw, killer}, named.Options(), []*dialog.Option{symmetry}),
		Check: func() error {
			_, err := size.blank(named, jigsaw)
			return err
		},
		Submit: func(int) {
			l.generate(solver.Request{
				Size: size.size(), Rules: named.Rules(), Jigsaw: jigsaw.On(), Killer: killer.On(),
				Marks: [...]solver.Marking{solver.SomeMarks, solver.AllMarks, solver.NoMarks}[marks.Chosen],
				Level: solver.Level(level.Value()), Symmetry: solver.Symmetry(symmetry.Value()), Seed: rand.Uint64(),
			})
		},
	}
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
