package library

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/ruleform"
)

const (
	usualSize        = 9
	largestGenerated = 16
	generateDeadline = 3 * time.Minute
)

// creator makes new puzzles, empty or generated, and hands them to open.
type creator struct {
	screen    part.Host
	solver    Solver
	open      func(puzzles.Puzzle)
	generator *dialog.Form // kept once it is made, so that it remembers its options
}

func (c *creator) showNewGrid() {
	size := newSizeChoice(puzzles.MaxSize, "Clues are added on the board.")
	jigsaw := ruleform.Jigsaw(false)
	form := requestForm{
		ownRows:    []*dialog.Option{size.Option, jigsaw},
		ownRequest: func() solver.Request { return solver.Request{Size: size.size(), Jigsaw: jigsaw.On()} },
		families:   []*ruleform.Family{ruleform.WholeGrid()},
	}
	c.screen.Show(form.dialog("New empty grid", "create", func(r solver.Request) {
		p, _ := blankGrid(r) // the form has checked it
		c.open(p)
	}))
}

func (c *creator) showGenerator() {
	if c.generator == nil {
		c.generator = generatorForm().dialog("Generate a puzzle", "generate", c.generate)
	}
	c.screen.Show(c.generator)
}

func generatorForm() requestForm {
	level := dialog.Choice("Level", "How hard the hardest step is.",
		string(solver.Easy), string(solver.Medium), string(solver.Hard), string(solver.Expert))
	size := newSizeChoice(largestGenerated, "Larger grids take longer to make.")
	symmetry := dialog.Choice("Symmetry", "Of the pattern of the givens and marks.",
		string(solver.HalfTurn), string(solver.QuarterTurn), string(solver.Mirror), string(solver.NoSymmetry))
	markings := []solver.Marking{solver.SomeMarks, solver.AllMarks, solver.NoMarks}
	marks := dialog.Choice("Even-odd marks", "How many cells are marked even or odd.",
		string(solver.SomeMarks), string(solver.AllMarks), "none")
	jigsaw := ruleform.Jigsaw(false)

	request := func() solver.Request {
		return solver.Request{
			Size:     size.size(),
			Jigsaw:   jigsaw.On(),
			Marks:    markings[marks.Chosen],
			Level:    solver.Level(level.Value()),
			Symmetry: solver.Symmetry(symmetry.Value()),
			Seed:     rand.Uint64(),
		}
	}
	return requestForm{
		ownRows:    []*dialog.Option{level, size.Option, symmetry, marks, jigsaw},
		ownRequest: request,
		families:   ruleform.Families(),
	}
}

// generateAnother makes a puzzle like the one on the board.
func (c *creator) generateAnother() {
	c.generate(requestLike(c.screen.Puzzle(), c.screen.Board().Record.Level))
}

// requestLike asks for a puzzle of the same size and rules, at the nearest level that is made.
func requestLike(p puzzles.Puzzle, level solver.Level) solver.Request {
	if level == solver.Extreme {
		level = solver.Expert
	}
	r := solver.Request{
		Size:     p.Size(),
		Jigsaw:   p.IsJigsaw(),
		Level:    level,
		Symmetry: solver.HalfTurn,
		Seed:     rand.Uint64(),
	}
	marks := p.Marks.Filled()
	if isFullyMarked := marks > 0 && marks+p.Givens.Filled() >= p.Size()*p.Size(); isFullyMarked {
		r.Marks = solver.AllMarks
	}
	return r.With(p.InUse()...)
}

func (c *creator) generate(request solver.Request) {
	s := c.solver
	const label = "Generating a puzzle"
	c.screen.Start(jobs.Generating, label, func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, generateDeadline)
		defer cancel()
		p, err := s.Generate(ctx, request)
		return func() {
			if err != nil {
				c.screen.Fail(prose.Plain(err), "`N` changes the request.")
				return
			}
			c.open(p)
		}
	})
}

// requestForm is a form that describes a puzzle: some rows of its own, and below them
// those of the families of rules.
type requestForm struct {
	ownRows    []*dialog.Option
	ownRequest func() solver.Request // reads those rows
	families   []*ruleform.Family
}

func (f requestForm) rows() []*dialog.Option {
	rows := slices.Clone(f.ownRows)
	for _, family := range f.families {
		rows = append(rows, family.Rows()...)
	}
	return rows
}

func (f requestForm) request() solver.Request {
	r := f.ownRequest()
	for _, family := range f.families {
		r = r.With(family.Rules()...)
	}
	return r
}

func (f requestForm) dialog(title, verb string, submit func(solver.Request)) *dialog.Form {
	form := &dialog.Form{Title: title, Verb: verb, Options: f.rows()}
	form.Check = func() error {
		form.Options = f.rows() // a family's rows depend on what is chosen in it
		_, err := blankGrid(f.request())
		return err
	}
	form.Submit = func(int) { submit(f.request()) }
	return form
}

// blankGrid returns the empty grid that a form describes. A file may do without
// boxes, but in a form that is more likely an oversight.
func blankGrid(r solver.Request) (puzzles.Puzzle, error) {
	p, err := r.Blank()
	if p.Boxes.Rows == 1 && !r.Jigsaw {
		err = fmt.Errorf("no boxes fit a %d×%[1]d grid: switch Jigsaw on, or pick another size", r.Size)
	}
	return p, err
}

// sizeChoice is a form's row for the size of the grid.
type sizeChoice struct{ *dialog.Option }

func newSizeChoice(largest int, about string) sizeChoice {
	option := dialog.Choice("Size", about)
	for n := puzzles.MinSize; n <= largest; n++ {
		option.Values = append(option.Values, fmt.Sprintf("%d×%[1]d", n))
	}
	option.Chosen = usualSize - puzzles.MinSize
	return sizeChoice{Option: option}
}

func (c sizeChoice) size() int { return puzzles.MinSize + c.Chosen }
