package tui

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

// emptyGrid returns a puzzle with no clues, or says why its rules do not fit its size.
func emptyGrid(size int, rules puzzles.Rules, jigsaw bool) (puzzles.Puzzle, error) {
	p, err := puzzles.New(size)
	if err != nil {
		return p, err
	}
	if p.Rules = rules; jigsaw {
		p.Regions = puzzles.NewGrid[puzzles.Region](size)
	} else if p.Boxes.Rows == 1 {
		return p, fmt.Errorf("no boxes fit a %d×%[1]d grid: switch Jigsaw on, or pick another size", size)
	}
	return p, checkRules(p)
}

func (m *model) showNewGrid() {
	size := newSizeChoice(puzzles.MaxSize, "Even and odd marks, cages and extra houses are added on the board.")
	jigsaw, named := jigsawSwitch(false), newRuleSwitches(0)
	m.show(&dialog.Form{
		Title: "New empty grid", Verb: "create", Options: append([]*dialog.Option{size.Option, jigsaw}, named...),
		Check: func() error {
			_, err := emptyGrid(size.size(), named.rules(), jigsaw.On())
			return err
		},
		Submit: func(int) {
			p, _ := emptyGrid(size.size(), named.rules(), jigsaw.On()) // checked above
			m.openPuzzle(p)
		},
	})
}

func (m *model) showGenerator() {
	if m.generator == nil {
		m.generator = m.newGenerator()
	}
	m.show(m.generator)
}

func (m *model) newGenerator() *dialog.Form {
	var (
		level = dialog.Choice("Level", "How hard the hardest step is.",
			string(solver.Easy), string(solver.Medium), string(solver.Hard), string(solver.Expert))
		size  = newSizeChoice(largestGenerated, "Larger grids take longer to make.")
		marks = dialog.Choice("Even-odd marks", "How many cells are marked even or odd.",
			string(solver.SomeMarks), string(solver.AllMarks), "none")
		jigsaw   = jigsawSwitch(false)
		killer   = dialog.Switch("Killer", "Cages of different digits with a given sum.", false)
		named    = newRuleSwitches(0)
		symmetry = dialog.Choice("Symmetry", "Of the pattern of the clues.",
			string(solver.HalfTurn), string(solver.QuarterTurn), string(solver.Mirror), string(solver.NoSymmetry))
	)
	return &dialog.Form{
		Title: "Generate a puzzle", Verb: "generate",
		Options: slices.Concat([]*dialog.Option{level, size.Option, marks, jigsaw, killer}, named, []*dialog.Option{symmetry}),
		Check: func() error {
			_, err := emptyGrid(size.size(), named.rules(), jigsaw.On())
			return err
		},
		Submit: func(int) {
			m.generate(solver.Request{
				Size: size.size(), Rules: named.rules(), Jigsaw: jigsaw.On(), Killer: killer.On(),
				Marks: [...]solver.Marking{solver.SomeMarks, solver.AllMarks, solver.NoMarks}[marks.Chosen],
				Level: solver.Level(level.Value()), Symmetry: solver.Symmetry(symmetry.Value()), Seed: rand.Uint64(),
			})
		},
	}
}

func (m *model) generate(request solver.Request) {
	s := m.solver
	m.start(generating, "Generating a puzzle", func(ctx context.Context, _ func(update)) update {
		ctx, cancel := context.WithTimeout(ctx, generateDeadline)
		defer cancel()
		p, err := s.Generate(ctx, request)
		return func() {
			if err != nil {
				m.fail(inPlainWords(err), "`N` changes the request.")
				return
			}
			m.openPuzzle(p)
		}
	})
}

func (m *model) openPuzzle(p puzzles.Puzzle) {
	m.open(format.Item{Game: puzzles.NewGame(p)}, files.Origin{})
}
