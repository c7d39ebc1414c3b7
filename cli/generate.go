package cli

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

type generateCommand struct {
	*app
	batchFlags
	request   solver.Request
	rules     []string
	marks     solver.Marking
	technique string
	count     int
	seed      func() uint64
}

func (a *app) generateCommand() *cobra.Command {
	c := &generateCommand{app: a, marks: solver.SomeMarks, request: solver.Request{Symmetry: solver.HalfTurn}}
	cmd := &cobra.Command{
		Use:   "generate",
		Short: "Print new puzzles",
		Long: `Print new puzzles as .odk, from 4×4 to 16×16. Each has exactly one solution, and
would have several without any one of its added rules.

With --technique, its path of hints has that technique, and it gets the rules
that suit it unless --rules is given. --technique list prints their names.

` + rulesHelp(),
		Example: `  oddoku generate --level hard
  oddoku generate --size 6 --rules jigsaw,even-odd --seed 7
  oddoku generate --rules thermometer,kropki --level medium
  oddoku generate --technique x-wing
  oddoku generate --count 12 | oddoku convert --to pdf -o book.pdf`,
		Args: atMost(0, "takes only flags, such as --rules killer"),
		RunE: c.run,
	}
	c.addTo(cmd)
	addRules(cmd, &c.request.Size, &c.rules, "even-odd")
	addChoice(cmd, &c.request.Level, "level", "easy, medium, hard or expert (default any)", solver.Easy, solver.Medium, solver.Hard, solver.Expert)
	addChoice(cmd, &c.request.Symmetry, "symmetry", "of givens and marks: half-turn,\nquarter-turn, mirror or none", solver.HalfTurn, solver.QuarterTurn, solver.Mirror, solver.NoSymmetry)
	addChoice(cmd, &c.marks, "marks", "on some cells or all", solver.SomeMarks, solver.AllMarks)
	cmd.Flags().StringVar(&c.technique, "technique", "", "that the path of hints must have, such as x-wing")
	completeWith(cmd, "technique", techniqueWords())
	addNumber(cmd, &c.count, "count", 1, 1, "puzzles to make")
	c.seed = addSeed(cmd)
	return cmd
}

// order is one puzzle to make.
type order struct {
	number int // from 1
	seed   uint64
}

func (c *generateCommand) run(cmd *cobra.Command, _ []string) error {
	if c.technique == "list" {
		_, err := fmt.Fprintln(cmd.OutOrStdout(), strings.Join(techniqueWords(), "\n"))
		return err
	}
	if cmd.Flags().Changed("technique") {
		if err := c.aimAtTechnique(cmd); err != nil {
			return err
		}
	}
	if err := parseRules(c.rules, &c.request); err != nil {
		return err
	}
	if c.request.Marks != solver.NoMarks {
		c.request.Marks = c.marks
	} else if cmd.Flags().Changed("marks") {
		return errors.New("--marks needs even-odd among the --rules")
	}

	// Each puzzle has a seed of its own, so it does not matter which job makes it.
	seeds := rand.New(rand.NewPCG(c.seed(), 0))
	orders := func(yield func(order) bool) {
		for i := range c.count {
			if !yield(order{i + 1, seeds.Uint64()}) {
				return
			}
		}
	}
	bar := newProgressBar(c.count)
	defer bar.erase()
	bar.advance(0)
	err := inOrder(cmd.Context(), c.jobs, orders, c.fill, func(p printed) error {
		bar.erase()
		if err := c.print(p); err != nil {
			return err
		}
		if p.status != done {
			return errReported
		}
		bar.advance(p.tasks)
		return nil
	})
	if errors.Is(err, errReported) {
		return nil
	}
	return err
}

// techniqueWords lists what --technique takes.
func techniqueWords() (words []string) {
	for _, d := range solver.Drills() {
		if d.Refusal == nil {
			words = append(words, hyphenated(string(d.Technique)))
		}
	}
	return words
}

func hyphenated(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "-")) }

// aimAtTechnique leaves to the technique whatever the flags do not say.
func (c *generateCommand) aimAtTechnique(cmd *cobra.Command) error {
	drill, ok := solver.FindDrill(c.technique)
	if !ok {
		err := fmt.Errorf("oddoku has no technique %.40q", c.technique)
		if word, ok := nearest(hyphenated(c.technique), techniqueWords()); ok {
			return guess{err, word}
		}
		return fmt.Errorf("%w; --technique list prints them", err)
	}
	told := c.request
	if !cmd.Flags().Changed("rules") {
		c.request = drill.Request()
		c.rules = nil
		c.request.Size, c.request.Level = told.Size, told.Level
	}
	c.request.Technique, c.request.Symmetry = drill.Technique, ""
	if cmd.Flags().Changed("symmetry") {
		c.request.Symmetry = told.Symmetry
	}
	return nil
}

// errReported stops a batch at a failure that the user has been told of.
var errReported = errors.New("reported")

func (c *generateCommand) fill(ctx context.Context, o order, out *printer) {
	if out.status != done {
		return
	}
	ctx, cancel := c.timeout.start(ctx)
	defer cancel()
	request := c.request
	request.Seed = o.seed
	p, err := c.solver.Generate(ctx, request)
	var text string
	if err == nil {
		text, err = format.Text(puzzles.NewGame(p), format.ODK)
	}
	switch {
	case isTimeout(err):
		out.warn("timeout: no such puzzle was found in time; try a longer --timeout, or another level or size")
		out.raise(gaveUp)
	case err != nil:
		out.warn(err.Error())
		out.raise(statusOf(err))
	case o.number == 1:
		fmt.Fprint(out, text)
	default:
		fmt.Fprint(out, "===\n", text)
	}
}
